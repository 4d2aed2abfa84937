using Matroids.IO.Tables;

namespace Matroids.IO.Writers;

/// <summary>A column of the input with a type of GraphML, so that other programs read numbers as numbers.</summary>
/// <param name="Type">"long", "double" or "string".</param>
/// <param name="TextOfRow">As that type is spelt. It is empty where a value is missing.</param>
internal sealed record TypedColumn(string Type, Func<int, string> TextOfRow)
{
    private const int MostLongDigits = 18;

    /// <summary>
    /// A column of weights is numbers however they are written. Any other is only if nothing is lost, as the zeros of
    /// 007 would be.
    /// </summary>
    public static TypedColumn Of(Table table, int index, bool isWeight)
    {
        int[] cells = table.Cells[index];
        var asText = new TypedColumn("string", row => table.Pool[cells[row]]);
        if (ColumnFacts.AreBlank(cells) || !(isWeight || table.Pool.AllTexts(cells, text => IsPlainValue(text, table))))
            return asText;
        try
        {
            return OfNumbers(table, index, isWeight) ?? asText;
        }
        catch (InputException)
        {
            // Its decimal mark is in doubt.
            return asText;
        }
    }

    private static bool IsPlainValue(string text, Table table) =>
        MarkOf(text) is not null
        || (table.Separator == ';' && text.Contains(',', StringComparison.Ordinal) && Numbers.LooksNumeric(text));

    /// <summary>How GraphML spells a mark, or null if the text is none.</summary>
    private static string? MarkOf(string text) =>
        Marks.SignOfInfinity(text) switch
        {
            1 => "INF",
            -1 => "-INF",
            _ => Marks.IsMissing(text) ? "" : null,
        };

    /// <summary>Null if a fraction has no exact decimal, or if a whole number that is no weight fits no long.</summary>
    private static TypedColumn? OfNumbers(Table table, int index, bool isWeight)
    {
        int[] cells = table.Cells[index];
        if (!cells.AsSpan().ContainsAnyInRange(int.MinValue, CellPool.Empty))
            return new("long", row => table.Pool[cells[row]]);
        string?[] markOfRow = Array.ConvertAll(cells, cell =>
            CellPool.IsText(cell) || CellPool.IsBlank(cell) ? MarkOf(table.Pool[cell]) : null
        );
        int[] unmarked = [.. cells.Select((cell, row) => markOfRow[row] is null ? cell : 0)];
        var numbers = new Numbers(table, table.ColumnAt(index), unmarked);
        bool areLongs = true;
        for (int row = 0; row < cells.Length; row++)
        {
            var value = numbers[row];
            bool hasPoint = CellPool.IsNumeral(cells[row]) && table.Pool.Numerals[cells[row]].Exponent != 0;
            bool isWhole = value.IsWhole && (!hasPoint || table.Separator == ';');
            bool isLong = isWhole && value.Rounded().IsWithin(MostLongDigits);
            if (!value.IsDecimal || (isWhole && !isLong && !isWeight))
                return null;
            areLongs &= isLong && markOfRow[row] is null or "";
        }

        return areLongs
            ? new("long", row => markOfRow[row] ?? FormattableString.Invariant($"{numbers[row].Digits}"))
            : new("double", row => markOfRow[row] ?? numbers[row].ToString());
    }
}
