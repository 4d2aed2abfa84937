using System.Globalization;
using System.Text.RegularExpressions;

namespace Matroids.IO.Tables;

/// <summary>
/// Makes columns comparable as names: two cells are then equal exactly when their names are. In a column of numbers,
/// 1.0 is the name 1, since a data frame turns whole numbers into floats wherever one is missing. Other numbers keep
/// their spelling, so that sections 1.1 and 1.10 stay two. Threads may use it together.
/// </summary>
internal sealed partial class NameColumns(CellPool pool)
{
    private readonly Dictionary<int[], int[]> namesOfColumn = [];

    /// <summary>Spelling a long id for each of its mentions would take several times as long as most solves.</summary>
    private readonly Dictionary<Numeral, int> nameOfNumeral = [];

    /// <summary>A whole number without the zeros after its decimal mark. Any other text as it is.</summary>
    public static string WithoutPointZero(string name) =>
        PointZero().Match(name) is { Success: true } match ? match.Groups["whole"].Value : name;

    /// <param name="cells">A column of the pool's table.</param>
    /// <param name="table">That table, which says how it was read.</param>
    public int[] Of(int[] cells, Table table)
    {
        bool mayHaveDecimalCommas =
            table.Separator == ';' && cells.AsSpan().ContainsAnyInRange(CellPool.LeastText, CellPool.GreatestText);
        bool hasNumerals =
            !pool.Numerals.IsEmpty && cells.AsSpan().ContainsAnyInRange(NumeralStore.FirstCell, NumeralStore.LastCell);
        if (!hasNumerals && !mayHaveDecimalCommas)
            return cells;
        lock (namesOfColumn)
        {
            if (namesOfColumn.TryGetValue(cells, out int[]? known))
                return known;
            bool dropsZeros = !table.Options.IsEarlyEdition && HoldsFloats(cells);
            int[] names = Array.ConvertAll<int, int>(cells, dropsZeros ? WholeNameOf : NameOf);
            namesOfColumn[cells] = names;
            return names;
        }
    }

    /// <summary>
    /// True for a column of numbers, unless 1.000 stands beside plain ones, and so may be a thousand.
    /// </summary>
    private bool HoldsFloats(int[] cells)
    {
        if (!pool.AllTexts(cells, text => Numbers.LooksNumeric(text) || Marks.IsMissing(text)))
            return false;
        return !Array.Exists(cells, CellPool.IsPlainNumber) || !Array.Exists(cells, MayBeThousands);
    }

    private bool MayBeThousands(int cell) =>
        CellPool.IsNumeral(cell)
            ? pool.Numerals[cell].MayBeGrouped
            : CellPool.IsText(cell) && pool[cell].EndsWith(",000", StringComparison.Ordinal);

    private int NameOf(int cell)
    {
        if (!CellPool.IsNumeral(cell))
            return cell;
        var numeral = pool.Numerals[cell];
        if (nameOfNumeral.TryGetValue(numeral, out int known))
            return known;
        int name = pool.Code(pool[cell]);
        nameOfNumeral[numeral] = name;
        return name;
    }

    private int WholeNameOf(int cell)
    {
        if (CellPool.IsText(cell))
            return pool.Code(WithoutPointZero(pool[cell]));
        if (!CellPool.IsNumeral(cell) || pool.Numerals[cell].AsWhole() is not { } whole)
            return NameOf(cell);
        Span<char> digits = stackalloc char[20];
        whole.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return pool.Code(digits[..length]);
    }

    [GeneratedRegex("^(?<whole>-?(?:0|[1-9][0-9]*))[.,]0+$")]
    private static partial Regex PointZero();
}
