using Matroids.Collections;

namespace Matroids.IO.Tables;

/// <summary>Which rows have no direction, in a format that lets arcs and edges stand side by side.</summary>
internal sealed class EdgeDirections
{
    /// <summary>The rows at which edges follow arcs, or arcs follow edges. Rows start as arcs.</summary>
    private readonly IntList changes = new();

    /// <summary>Says it of this row, and of those after it until the next call.</summary>
    public void Note(int row, bool isDirected)
    {
        if (isDirected != int.IsEvenInteger(changes.Count))
            changes.Add(row);
    }

    public bool IsUndirected(int row) => int.IsOddInteger(Arrays.CountBelow<int>(changes.Items, row + 1));
}
