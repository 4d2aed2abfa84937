using System.Text;
using Matroids.IO.Tables;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// How much of a table one dialect leaves unexplained. The right one gives rows of one width, cells with no separator
/// left in them, and mostly two first columns that are alike and share names. Each shortfall has a price, and the
/// misfit is their sum. The prices are on one scale: 1 is a column that is plainly cut wrong.
/// </summary>
internal sealed class Misfit
{
    /// <summary>Spaces stand inside names so often that a cut at them must earn its place.</summary>
    private const double OfSpaces = 0.2;

    // For the share of the records that are not cut at all, and that are cut to an unusual width.
    private const double OfUncutRecords = 2;
    private const double OfUnevenRecords = 0.2;
    private const double OfUnevenRecordsBetweenSpaces = 2;

    // For a column whose cells hold a space; a list, or a comma as prose has it; and anything else that should cut.
    private const double OfSpacesInCells = 0.1;
    private const double OfListsInCells = 0.25;
    private const double OfLeftovers = 1;

    /// <summary>For records of uneven width that all end in a space and a value, as a column of lists gives.</summary>
    private const double OfValuesLeftAtEnds = 1.25;

    // For the first two columns.
    private const double OfUnlikeEnds = 0.3;
    private const double OfEndsWithoutSharedNames = 0.2;
    private const double OfConstantEnd = 0.3;

    // The most that leftovers cost where both ends have them in the same way, and where the ends share names too.
    private const double OfLeftoversInLikeEnds = 0.15;
    private const double OfLeftoversInGraph = 0.05;

    /// <summary>Taken off for a cut that shows a header.</summary>
    private const double HeaderCredit = 2.5;

    /// <summary>A wide table shows its nature in its first columns.</summary>
    private const int MostColumnsJudged = 16;

    private readonly Dialect dialect;
    private readonly List<string[]> records;
    private readonly int usualWidth;

    /// <summary>The records of the usual width.</summary>
    private readonly List<string[]> rows;

    public Misfit(List<byte[]> sample, Dialect dialect, IReadOnlyList<string> expected)
    {
        this.dialect = dialect;
        records = sample.ConvertAll(record => dialect.Cut(record, MostColumnsJudged));

        // Of equally common widths, the larger.
        usualWidth = records.CountBy(cells => cells.Length).MaxBy(tally => (tally.Value, tally.Key)).Key;
        rows = records.FindAll(cells => cells.Length == usualWidth);

        var earlyRecords = sample.Take(HeaderDetection.MostTitleRows + 1).Select(record => dialect.Cut(record));
        ShowsHeader = Cuts && earlyRecords.Any(cells => IsHeader(cells, expected));
    }

    public Dialect Dialect => dialect;

    /// <summary>False if the dialect leaves most records whole.</summary>
    public bool Cuts => usualWidth > 1;

    public bool ShowsHeader { get; }

    /// <summary>The rows that the columns are judged by. The first may be a header.</summary>
    private IEnumerable<string[]> Body => rows.Skip(rows.Count > 1 ? 1 : 0);

    /// <summary>Takes a dialect that <see cref="Cuts"/>.</summary>
    public double Total(Edition edition)
    {
        double prior = dialect.Separator == Separators.Spaces ? OfSpaces : 0;
        double ofEnds = edition == Edition.Current && LeavesValuesAtEnds() ? OfValuesLeftAtEnds : 0;
        return prior + OfWidths() + OfCells() + ofEnds - (ShowsHeader ? HeaderCredit : 0);
    }

    /// <summary>True if the two give the same cells, as tabs and spaces do where no cell holds a space.</summary>
    public bool CutsLike(Misfit other) => records.Zip(other.records).All(pair => pair.First.SequenceEqual(pair.Second));

    /// <summary>
    /// A value is 9. In any other cell each stretch between separators is 9 or a, and the separators stay.
    /// </summary>
    private static string ShapeOf(string cell)
    {
        if (IsValue(cell))
            return "9";
        var shape = new StringBuilder();
        foreach (var range in cell.AsSpan().SplitAny("\t;,| "))
        {
            if (range.Start.Value > 0)
                shape.Append(cell[range.Start.Value - 1]);
            if (!cell.AsSpan(range).IsEmpty)
                shape.Append(IsValue(cell[range]) ? '9' : 'a');
        }

        return shape.ToString();
    }

    /// <summary>
    /// A number may end in its decimal mark, but a cell that does has more likely lost its neighbour.
    /// </summary>
    private static bool IsValue(string cell) => cell is not ([.., ','] or [',', ..]) && Marks.IsValue(cell);

    private static bool HasOpenBracket(string cell) =>
        cell.AsSpan().CountAny('(', '[', '{') != cell.AsSpan().CountAny(')', ']', '}');

    /// <summary>A header may leave the index unnamed, and so be one cell short.</summary>
    private bool IsHeader(string[] cells, IReadOnlyList<string> expected) =>
        cells.Length >= Math.Max(usualWidth - 1, 2) && HeaderDetection.NamesColumns(cells, expected);

    private bool LeavesValuesAtEnds() =>
        rows.Count < records.Count
        && records.Skip(1).All(cells => cells[^1].Split(' ') is [_, .., var last] && IsValue(last));

    private double OfWidths()
    {
        int uncut = records.Count(cells => cells.Length < 2);
        int uneven = records.Count - rows.Count - uncut;
        double ofUneven = dialect.Separator == Separators.Spaces ? OfUnevenRecordsBetweenSpaces : OfUnevenRecords;
        return (uncut * OfUncutRecords + uneven * ofUneven) / records.Count;
    }

    private double OfCells()
    {
        bool areEndsAlike = 2 * Body.Count(cells => ShapeOf(cells[0]) == ShapeOf(cells[1])) > Body.Count();
        bool shareNames = ColumnFacts.ShareNames(rows.Select(cells => cells[0]), rows.Select(cells => cells[1]));
        double total = (areEndsAlike ? 0 : OfUnlikeEnds) + (shareNames ? 0 : OfEndsWithoutSharedNames);
        for (int column = 0; column < Math.Min(usualWidth, MostColumnsJudged); column++)
        {
            double leftovers = Body.Average(cells => OfLeftoversIn(cells[column]));
            if (areEndsAlike && shareNames)
                leftovers = Math.Min(leftovers, OfLeftoversInGraph);
            else if (areEndsAlike && column < 2)
                leftovers = Math.Min(leftovers, OfLeftoversInLikeEnds);
            total += leftovers + Body.Average(cells => HasOpenBracket(cells[column]) ? OfLeftovers : 0);
            if (column < 2 && rows.Count > 2 && rows.TrueForAll(cells => cells[column] == rows[0][column]))
                total += OfConstantEnd;
        }

        return total;
    }

    /// <summary>The dialect's own separator is in a cell only by quotes or brackets, which explain it.</summary>
    private double OfLeftoversIn(string cell)
    {
        if (!cell.AsSpan().ContainsAny("\t;,| ") || cell.Contains((char)dialect.Separator) || IsValue(cell))
            return 0;
        int ownPlace = Array.IndexOf(Separators.All, dialect.Separator);
        int place = Array.FindIndex(Separators.All, separator => cell.Contains((char)separator));
        if (Separators.All[place] == Separators.Spaces)
            return OfSpacesInCells;
        return place > ownPlace || cell is ['(' or '[' or '{', ..] ? OfListsInCells : OfLeftovers;
    }
}
