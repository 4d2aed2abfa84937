using Matroids.Collections;

namespace Matroids.IO;

/// <summary>The line that each row stands on, stored as runs of rows on consecutive lines.</summary>
internal sealed class LineMap
{
    private readonly IntList firstRow = new(), firstLine = new();

    /// <summary>Rows dropped from the front of the table since they were recorded.</summary>
    public int Dropped { get; set; }

    public int this[int row]
    {
        get
        {
            row += Dropped;
            int run = firstRow.Items.BinarySearch(row);
            if (run < 0) run = ~run - 1;
            return run < 0 ? 0 : firstLine[run] + (RowsShareLines ? 0 : row - firstRow[run]);
        }
    }

    /// <summary>True for formats that put many rows on a line: a run is then the rows of one line.</summary>
    public bool RowsShareLines { get; init; }

    /// <summary>Records a row's line. Rows not recorded continue the last run.</summary>
    public void Add(int row, int line)
    {
        int last = firstRow.Count - 1;
        if (last >= 0 && line == firstLine[last] + (RowsShareLines ? 0 : row - firstRow[last])) return;
        firstRow.Add(row);
        firstLine.Add(line);
    }
}
