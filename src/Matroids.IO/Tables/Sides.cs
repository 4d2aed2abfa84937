using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Turns the edges of a graph file so that each runs from the left side to the right. The sides are those that the file
/// declares. Where it declares none, an undirected graph is two-coloured, and a directed one keeps its ends.
/// <para>
/// Each vertex has a twin that stands for the other side, and so has the left side itself. An edge joins each end to
/// the other's twin. The graph is bipartite until some vertex meets its own twin. Near-linear time.
/// </para>
/// </summary>
internal sealed class Sides
{
    private readonly Table table;
    private readonly Numbering vertices;
    private readonly UnionFind sameSide;

    private Sides(Table table)
    {
        this.table = table;
        vertices = new(table.Pool, table.Cells[0], table.Cells[1]);
        sameSide = new(2 * (vertices.Count + 1));
    }

    /// <summary>The node that stands for the left side. A vertex's node is twice its number.</summary>
    private int Left => 2 * vertices.Count;

    /// <exception cref="InputException">The graph is not bipartite, or not with the sides that it declares.</exception>
    public static Table Oriented(Table table)
    {
        if (table.Vertices is not { } declared)
            return table;
        if (DeclaredSides(declared) is { } isLeft)
        {
            var sides = new Sides(table);
            int conflict = sides.Colour(isLeft);
            return conflict < 0 ? sides.Turn() : throw sides.Fault(conflict, "lies within one of the declared sides");
        }

        if (TwoValues(declared.Types) is { } isLeftByType)
        {
            var sides = new Sides(table);
            if (sides.Colour(isLeftByType) < 0)
                return sides.Turn();
        }

        if (!declared.IsUndirected)
            return table;
        var coloured = new Sides(table);
        int odd = coloured.Colour(isLeft: _ => null);
        return odd < 0 ? coloured.Turn() : throw coloured.Fault(odd, "closes a cycle of odd length");
    }

    /// <summary>
    /// A table keeps its two sides. But one that has a name on both may be a graph whose edges run either way. Numbers
    /// are no sign of that, as two sides are often numbered apart, unless NetworkX wrote them.
    /// </summary>
    public static void NoteNamesOnBoth(Table table, string from, string to)
    {
        if (table.Vertices is not null || table.RowCount == 0)
            return;
        bool isFromNetworkX = table.FormatName == Table.NetworkXEdgeList;
        if (!isFromNetworkX && !table.Pool.IsWord(table.Cells[table.IndexOf(from)][0]))
            return;
        int[] left = table.Column(from);
        if (table.Pool.Sample(left).Intersect(table.Pool.Sample(table.Column(to))).FirstOrDefault() is { } name)
        {
            table.Remarks.Add(
                $"{table.Source}: {Words.Quote(name)} stands in both columns, and counts once on each side; "
                    + (table.IsInMemory ? "pass an undirected graph" : "save an undirected graph as GraphML or JSON")
                    + " to have its sides found."
            );
        }
    }

    /// <summary>By a vertex's cell, whether it is on the left, if the file says.</summary>
    private static Func<int, bool?>? DeclaredSides(Vertices declared) =>
        declared.FirstModeSize > 0 ? cell => cell <= declared.FirstModeSize : TwoValues(declared.Sides);

    /// <summary>Null unless the attribute has two values. The lesser, such as 0 or false, is the left side.</summary>
    private static Func<int, bool?>? TwoValues(Dictionary<int, string> valueOfCell)
    {
        var stated = valueOfCell.Values.Where(value => !Marks.IsMissing(value)).Select(Normalise);
        string[] values = [.. stated.Distinct().Take(3).Order(StringComparer.Ordinal)];
        if (values.Length != 2)
            return null;
        return cell =>
            valueOfCell.TryGetValue(cell, out string? value) && !Marks.IsMissing(value)
                ? Normalise(value) == values[0]
                : null;

        static string Normalise(string value) => NameColumns.WithoutPointZero(value).ToLowerInvariant();
    }

    private static int TwinOf(int node) => node ^ 1;

    /// <summary>Returns the first row that cannot run between the sides, or −1.</summary>
    private int Colour(Func<int, bool?> isLeft)
    {
        for (int vertex = 0; vertex < vertices.Count; vertex++)
        {
            if (isLeft(vertices.Cell(vertex)) is { } left)
                Join(2 * vertex, left ? Left : TwinOf(Left));
        }

        for (int row = 0; row < table.RowCount; row++)
        {
            int from = 2 * vertices.Columns[0][row];
            int to = 2 * vertices.Columns[1][row];
            if (sameSide.AreJoined(from, to))
                return row;
            Join(from, TwinOf(to));
        }

        return -1;
    }

    /// <summary>A component without a declared side has the first end of its first edge on the left.</summary>
    private Table Turn()
    {
        int[] left = [.. table.Cells[0]];
        int[] right = [.. table.Cells[1]];
        for (int row = 0; row < table.RowCount; row++)
        {
            int from = 2 * vertices.Columns[0][row];
            if (sameSide.AreJoined(from, TwinOf(Left)))
                (left[row], right[row]) = (right[row], left[row]);
            else
                Join(from, Left);
        }

        return table.WithCells([left, right, .. table.Cells[2..]]);
    }

    private void Join(int first, int second)
    {
        sameSide.Join(first, second);
        sameSide.Join(TwinOf(first), TwinOf(second));
    }

    private InputException Fault(int row, string cause)
    {
        string from = Words.Quote(table.NameOfVertex(table.Cells[0][row]));
        string to = Words.Quote(table.NameOfVertex(table.Cells[1][row]));
        return table.Fault(
            row,
            $"the graph is not bipartite: the edge from {from} to {to} {cause}; "
                + "--ends source,target takes the first and the second ends for two sides"
        );
    }
}
