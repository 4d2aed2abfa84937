using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Matroids.Collections;

namespace Matroids.IO;

/// <summary>The number Digits · 10^Exponent, with no zero at the end of Digits unless Exponent is 0.</summary>
internal readonly record struct Exact(BigInteger Digits, int Exponent);

/// <summary>
/// Reads one column's numbers exactly. Whether a point or a comma marks decimals is settled for the whole column: by the option,
/// by any cell that can be read only one way, or by the kind of file.
/// </summary>
internal sealed partial class Numbers
{
    private const int MostDigits = 5000;

    private readonly Table table;
    private readonly string column;
    private readonly Dictionary<int, Exact> known = [];
    private readonly char mark;

    public Numbers(Table table, string column)
    {
        (this.table, this.column, Cells) = (table, column, table.Column(column));
        mark = table.Options.DecimalMark ?? Evidence(Cells) ?? Convention();
    }

    public int[] Cells { get; }

    public Exact this[int row]
    {
        get
        {
            int cell = Cells[row];
            if (cell >= 0) return new(cell, 0);
            if (known.TryGetValue(cell, out var value)) return value;
            return known[cell] = Parse(table.Pool[cell], mark == '?' ? Marks(table.Pool[cell]) == '?'
                ? throw Fault(row, "could have a decimal mark or a thousands separator; add --decimal comma or --decimal point") : '.' : mark)
                ?? throw Fault(row, Parse(table.Pool[cell], mark == ',' ? '.' : ',') is null ? "is not a number"
                : $"does not have the decimal {(mark == ',' ? "comma" : "point")} of the other numbers");
        }
    }

    public static bool LooksNumeric(string text) => Shape().IsMatch(text);

    /// <summary>Null unless the text is a number with this decimal mark, and with any other separators between thousands.</summary>
    public static Exact? Parse(string text, char mark)
    {
        if (text.Length > MostDigits || Shape().Match(text) is not { Success: true } match) return null;
        string[] halves = match.Groups["digits"].Value.Split(mark);
        string fraction = halves.Length > 1 ? halves[1].TrimEnd('0') : "";
        int exponent = 0;
        if (halves.Length > 2 || !fraction.All(char.IsAsciiDigit) || (!halves[0].All(char.IsAsciiDigit) && !Grouped().IsMatch(halves[0]))
            || (match.Groups["power"].Success && (!int.TryParse(match.Groups["power"].ValueSpan, CultureInfo.InvariantCulture, out exponent)
            || exponent is < -MostDigits or > MostDigits))) return null;
        var digits = BigInteger.Parse(string.Concat(("0" + halves[0] + fraction).Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);
        for (exponent -= fraction.Length; exponent < 0 && digits % 10 == 0; exponent++) digits /= 10;
        return new((text[0] is '-' or '\u2212' ? -digits : digits) * BigInteger.Pow(10, Math.Max(exponent, 0)), Math.Min(exponent, 0));
    }

    public InputException Fault(int row, string cause) => table.Fault(row, $"{Words.Quote(table.Pool[Cells[row]])} in column {table.Title(column)} {cause}");

    public long Whole(int row, long least, long most) => Cells[row] >= Math.Max(least, 0) && Cells[row] <= most ? Cells[row]
        : this[row] is { Exponent: 0, Digits: var value } && value >= least && value <= most ? (long)value
        : throw Fault(row, $"must be a whole number from {Words.Number(least)} to {Words.Number(most)}");

    public decimal Decimal(int row) => Cells[row] >= 0 ? Cells[row]
        : this[row] is { Exponent: >= -28 } value && BigInteger.Abs(value.Digits).GetBitLength() <= 96 ? Decimals.Of((Int128)value.Digits, -value.Exponent)
        : throw Fault(row, "would overflow: a weight has 28 digits at most");

    /// <summary>The one decimal mark with which the text is a number; '?' if either will do and they differ; else 0.</summary>
    private static char Marks(string text) => !text.AsSpan().ContainsAny('.', ',') ? '\0' : (Parse(text, '.'), Parse(text, ',')) switch
    {
        (null, null) => '\0',
        (_, null) => '.',
        (null, _) => ',',
        _ => '?',
    };

    private char? Evidence(int[] cells) => cells.Where(cell => cell < 0).Select(cell => Marks(table.Pool[cell]))
        .FirstOrDefault(found => found is '.' or ',') is not '\0' and var settled ? settled : null;

    /// <summary>1.234 is a decimal, except between semicolons. 1,234 could be either, anywhere.</summary>
    private char Convention()
    {
        var unsure = Cells.Where(cell => cell < 0).Distinct().Select(cell => table.Pool[cell]).Where(text => Marks(text) == '?').ToList();
        if (unsure.Count == 0 || (table.Separator != ';' && !unsure.Exists(text => text.Contains(',', StringComparison.Ordinal)))) return '.';
        return table.Cells.Where(cells => cells.All(cell => cell >= 0 || CellPool.IsBlank(cell) || LooksNumeric(table.Pool[cell])))
            .Select(Evidence).OfType<char>().Distinct().ToList() is [var only] ? only : '?';
    }

    [GeneratedRegex(@"^[-+\u2212]?(?<digits>[0-9][0-9.,'\u2019 \u00A0\u202F]*|[.,][0-9]+)(?:[eEdD](?<power>[-+]?[0-9]+))?$")]
    private static partial Regex Shape();

    /// <summary>In threes, or in the Indian twos and a three.</summary>
    [GeneratedRegex(@"^[1-9][0-9]{0,2}([^0-9])(?:(?:[0-9]{3}\1)*|(?:[0-9]{2}\1)+)[0-9]{3}$")]
    private static partial Regex Grouped();
}
