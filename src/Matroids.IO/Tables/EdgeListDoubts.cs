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

    /// <summary>A taller table of a few columns is an edge list with attributes.</summary>
    private const int MostRowsOfSmallGrid = 100;

    public static void Raise(Table table)
    {
        if (table.MayBeNeighbours)
            DoubtKeys(table);
        if (table.IsInMemory)
            DoubtArray(table);
        if (table.HasHeader || table.RowCount == 0 || table.Options.IsFormat("edges"))
            return;
        DoubtCounts(table);
        if (
            table
                .Cells[0]
                .Take(MostRowsOfSmallGrid)
                .All(cell => CellPool.IsText(cell) && table.Pool[cell].EndsWith(':'))
        )
            throw table.Fault(0, $"each row starts with a name and a colon; {AsLists}");
        if (table.Cells.Length < 3)
            return;
        int unevenRow = FirstUnevenRow(table);
        bool mayBeLists = unevenRow >= 0 && LooksLikeAdjacencyList(table);
        bool maySplitNames =
            table.Separator == ' ' && (unevenRow >= 0 ? HasWordsPastEnds(table) : HasNamesOfTwoWords(table));
        if (maySplitNames && unevenRow >= 0 && AreFurtherWordsLabels(table))
        {
            table.Remarks.Add(
                $"{table.Source}: words past the second are read as attributes; put a name that holds spaces in quotes."
            );
        }
        else if (maySplitNames)
        {
            throw table.Fault(
                Math.Max(unevenRow, 0),
                "names seem to hold spaces, so put them in quotes, or put commas or tabs between them; "
                    + (mayBeLists ? $"or {AsLists}, and {AsEdgeList}" : $"or {AsEdgeList}")
            );
        }

        if (mayBeLists)
            throw table.Fault(unevenRow, $"the rows differ in length; {AsLists}, and {AsEdgeList}");

        if (unevenRow < 0)
            DoubtGrid(table);
    }

    /// <summary>
    /// A table of three columns or more. It gets a note if the signs are weak, and is refused if not.
    /// </summary>
    private static void DoubtGrid(Table table)
    {
        if (LooksLikeGrid(table) && HoldsOnlyNumbers(table))
        {
            string size = $"{Words.Number(table.RowCount)} by {Words.Number(table.Cells.Length)}";
            throw table.Fault($"this looks like a grid of {size} numbers; --format matrix reads one, and {AsEdgeList}");
        }

        bool hasUnusedColumns = table.Cells.Length - table.RoleColumns.Length > 3;
        if (hasUnusedColumns && table.RowCount <= MostRowsOfSmallGrid && HoldsOnlyNumbers(table))
            table.Remarks.Add(
                $"{table.Source}: columns 1 and 2 are taken for ends; if this is a grid, add --format matrix."
            );
    }

    /// <summary>
    /// A program's numbers are a list of edges if two columns are whole, and the question accounts for the others, or
    /// for all but one.
    /// </summary>
    private static void DoubtArray(Table table)
    {
        int[][] columns = table.Cells[IndexColumn.CountNamed(table)..];
        if (table.RowCount == 0 || !Array.TrueForAll(columns, cells => HoldsOnlyNumbers(table, cells)))
            return;
        int spare = columns.Length - table.RoleColumns.Length - 2;
        bool isSquare = table.RowCount == columns.Length;
        bool mayBeMatrix =
            spare > 1
            || (spare == 1 && (isSquare || Array.TrueForAll(columns, cells => cells.All(table.Pool.IsZeroOrOne))))
            || columns.Count(cells => !HasFraction(table, cells.Take(MostRowsOfSmallGrid))) < 2;
        string ends = table.IsPositional ? AsEdgeList : "--ends names the two columns of an edge list";
        if (mayBeMatrix)
            throw table.Fault($"this may be a matrix or a list of edges; --format matrix reads one, and {ends}");
    }

    /// <summary>A dictionary of lists may as well give each vertex its neighbours.</summary>
    private static void DoubtKeys(Table table)
    {
        if (ColumnWords.FindUsualEnds(table.ColumnNames) is not null)
            return;
        throw table.Fault(
            "its keys may be columns, or vertices with their neighbours; "
                + "--ends names two columns, and otherwise pass the edges as tuples"
        );
    }

    private static bool HasFraction(Table table, IEnumerable<int> cells) =>
        cells.Any(cell => CellPool.IsNumeral(cell) && table.Pool.Numerals[cell].IsFraction);

    private static bool HoldsOnlyNumbers(Table table) =>
        Array.TrueForAll(table.Cells, cells => HoldsOnlyNumbers(table, cells));

    private static bool HoldsOnlyNumbers(Table table, int[] cells) =>
        table.Pool.AllTexts(cells, text => Marks.IsValue(text) && !Dates.LooksLikeDate(text));

    /// <summary>Some lists start with their numbers of vertices and edges. A shorter such line is refused.</summary>
    private static void DoubtCounts(Table table)
    {
        if (
            table.Cells is not [[> 1 and var vertices, ..] from, [> 1 and var edges, ..] to, ..]
            || edges != table.RowCount - 1
        )
            return;
        if (from.AsSpan(1).ContainsAnyExceptInRange(0, vertices) || to.AsSpan(1).ContainsAnyExceptInRange(0, vertices))
            return;
        if (table.Cells[^1] is [CellPool.Missing, not CellPool.Missing, ..])
            throw table.Fault(
                0,
                $"this line seems to count the vertices and edges; put a # before it, or {AsEdgeList}"
            );
        if (table.Options.HasHeader is null)
        {
            table.Remarks.Add(
                $"{table.Source}: line {table.Lines[0]} is read as an edge; "
                    + "if it counts the vertices and edges, add --header."
            );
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
        var further = FurtherCells(table).ToList();
        int known = further.Count(vertices.Contains);
        bool areLongListsOfIds = table.Cells.Length > 3 && further.All(text => text.All(char.IsAsciiDigit));
        return areLongListsOfIds || (known > 0 && 2 * known >= further.Count);
    }

    /// <summary>
    /// True if the first two columns make a graph by themselves, and no further word is one of its vertices.
    /// </summary>
    private static bool AreFurtherWordsLabels(Table table)
    {
        string[] from = table.Pool.Sample(table.Cells[0]);
        string[] to = table.Pool.Sample(table.Cells[1]);
        return ColumnFacts.ShareNames(from, to) && !ColumnFacts.ShareNames([.. from, .. to], FurtherCells(table));
    }

    private static IEnumerable<string> FurtherCells(Table table) =>
        table.Cells.Skip(2).SelectMany(cells => table.Pool.Sample(cells)).Where(text => text != "");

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
    /// As an edge list it would have two vertices, or fractions for names, or hardly more rows than cells.
    /// </summary>
    private static bool LooksLikeGrid(Table table)
    {
        int[][] cells = table.Cells;
        var pool = table.Pool;
        int width = cells.Length;
        bool isSquare = table.RowCount == width;
        bool areEndsFractions = StartsWithFraction(cells[0]) && StartsWithFraction(cells[1]);
        if (areEndsFractions && !ColumnFacts.ShareNames(pool.Sample(cells[0]), pool.Sample(cells[1])))
            return true;
        if (table.RowCount > 2 && Array.TrueForAll(cells, column => column.All(pool.IsZeroOrOne)))
            return true;
        if (isSquare && Enumerable.Range(0, width).All(row => pool.IsZero(cells[row][row])))
            return true;

        // Whole ends beside fractions are an edge list's. A question that names a further column wants one too.
        bool isOfOneKind = areEndsFractions || !cells.Any(StartsWithFraction);
        return width >= WideSquare && table.RowCount <= width && isOfOneKind && table.RoleColumns.Length == 0;

        bool StartsWithFraction(int[] column) => HasFraction(table, column.Take(width));
    }
}
