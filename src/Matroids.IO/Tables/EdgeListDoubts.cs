using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Refuses a table without a header whose first two columns are about to be taken for ends, if something other than an
/// edge list explains it better. Each message names the flags that settle it.
/// </summary>
internal static class EdgeListDoubts
{
    private const string AsLists = "--format adjlist reads each row as a vertex and its neighbours";
    private const string AsEdgeList = "--ends 1,2 reads the first two columns as an edge list";

    /// <summary>A square of numbers this wide is no edge list by chance.</summary>
    private const int WideSquare = 5;

    public static void Raise(Table table)
    {
        if (table.HasHeader || table.Cells.Length < 3 || table.Options.IsFormat("edges"))
            return;
        int unevenRow = FirstUnevenRow(table);
        bool mayBeLists = unevenRow >= 0 && LooksLikeAdjacencyList(table);
        if (table.Separator == ' ' && (unevenRow >= 0 ? HasWordsPastEnds(table) : HasNamesOfTwoWords(table)))
        {
            throw table.Fault(
                Math.Max(unevenRow, 0),
                "names seem to hold spaces, so put them in quotes, or put commas or tabs between them; "
                    + (mayBeLists ? $"or {AsLists}, and {AsEdgeList}" : $"or {AsEdgeList}")
            );
        }

        if (mayBeLists)
            throw table.Fault(unevenRow, $"the rows differ in length; {AsLists}, and {AsEdgeList}");

        if (unevenRow < 0 && LooksLikeGrid(table))
        {
            string size = $"{Words.Number(table.RowCount)} by {Words.Number(table.Cells.Length)}";
            throw table.Fault($"this looks like a grid of {size} numbers; --format matrix reads one, and {AsEdgeList}");
        }
    }

    /// <summary>The first row that is longer or shorter than the first, or −1.</summary>
    private static int FirstUnevenRow(Table table)
    {
        if (!table.Cells[^1].Contains(CellPool.Missing))
            return -1;
        var changes = table.Cells.Select(cells =>
            cells[0] == CellPool.Missing
                ? cells.AsSpan().IndexOfAnyExcept(CellPool.Missing)
                : cells.AsSpan().IndexOf(CellPool.Missing)
        );
        return changes.Where(row => row >= 0).DefaultIfEmpty(-1).Min();
    }

    /// <summary>No vertex starts two rows, and the further cells look like more neighbours.</summary>
    private static bool LooksLikeAdjacencyList(Table table)
    {
        string[] heads = table.Pool.Sample(table.Cells[0]);
        if (!ColumnFacts.AreDistinct(heads))
            return false;
        HashSet<string> vertices = [.. heads, .. table.Pool.Sample(table.Cells[1])];
        var further = table.Cells.Skip(2).SelectMany(cells => table.Pool.Sample(cells)).Where(text => text != "");
        int known = further.Count(vertices.Contains);
        bool areLongListsOfIds = table.Cells.Length > 3 && further.All(text => text.All(char.IsAsciiDigit));
        return areLongListsOfIds || (known > 0 && 2 * known >= further.Count());
    }

    private static bool HasWordsPastEnds(Table table) =>
        !table.Pool.HasNoWord(table.Cells[2])
        && !(table.Pool.HasNoWord(table.Cells[0]) && table.Pool.HasNoWord(table.Cells[1]));

    /// <summary>True if the third and fourth words of some row are the first two of another.</summary>
    private static bool HasNamesOfTwoWords(Table table)
    {
        if (table.Cells.Length < 4 || !table.Pool.IsWord(table.Cells[0][0]) || !table.Pool.IsWord(table.Cells[2][0]))
            return false;
        return ColumnFacts.ShareNames(Pairs(0), Pairs(2));

        IEnumerable<string> Pairs(int first) =>
            table.Pool.Sample(table.Cells[first]).Zip(table.Pool.Sample(table.Cells[first + 1]), (a, b) => $"{a} {b}");
    }

    /// <summary>
    /// As an edge list it would have two vertices, or fractions for names, or just as many rows as cells.
    /// </summary>
    private static bool LooksLikeGrid(Table table)
    {
        int[][] cells = table.Cells;
        int width = cells.Length;
        bool isSquare = table.RowCount == width;
        bool hasZeroDiagonal = isSquare && Enumerable.Range(0, width).All(row => table.Pool.IsZero(cells[row][row]));
        bool isSuspect =
            (isSquare && width >= WideSquare)
            || hasZeroDiagonal
            || (table.RowCount > 2 && Array.TrueForAll(cells, column => table.Pool.AreZerosAndOnes(column)))
            || (HasFraction(cells[0]) && HasFraction(cells[1]) && !SharesNames());
        return isSuspect && Array.TrueForAll(cells, column => table.Pool.HasNoWord(column));

        bool HasFraction(int[] column) =>
            column.Take(width).Any(cell => CellPool.IsNumeral(cell) && table.Pool.Numerals[cell].IsFraction);

        bool SharesNames() => ColumnFacts.ShareNames(table.Pool.Sample(cells[0]), table.Pool.Sample(cells[1]));
    }
}
