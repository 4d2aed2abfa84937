using System.Numerics;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>
/// A table's column of costs or profits, and the rows that it forbids: those that are infinitely bad, dearer than the
/// question allows, or without a weight if the question lets them be skipped.
/// </summary>
internal sealed class RowWeights
{
    private readonly Table table;
    private readonly Request request;
    private readonly string column;

    public RowWeights(Table table, Request request)
    {
        this.table = table;
        this.request = request;
        column = request.WeightColumn!;
        int[] cells = table.Values(column, mayBeEmpty: true, mayBeMissing: true);
        bool[]? isAllowed = AllowedByMarks(cells);
        if (isAllowed is not null)
            cells = ZeroUnless(isAllowed, cells);
        var numbers = new Numbers(table, column, cells);
        ByRow = new(numbers.ToScaledList(negate: request.Cost is null, out var denominator));
        AreBinary = numbers.AreBinary;
        Denominator = denominator;

        AllowedRows = isAllowed?.IndicesOf();
        if (OptionWords.ToMaxCost(request.MaxCost) is { } most)
            AllowedRows = Array.FindAll(RowsUpTo(AreBinary ? NearestDouble(most) : most), row =>
                isAllowed?[row] != false
            );
        if (AllowedRows?.Length == table.RowCount)
            AllowedRows = null;
        if (AllowedRows is not null)
            NoteForbidden(table.RowCount - AllowedRows.Length);
    }

    /// <summary>The weights times <see cref="Denominator"/>. That of a forbidden row means nothing.</summary>
    public Weights ByRow { get; }

    /// <summary>It is 1 unless there are fractions such as 1/3, whose decimals never end.</summary>
    public BigInteger Denominator { get; }

    /// <summary>True for doubles that count by their binary values. See <see cref="DoubleColumn"/>.</summary>
    public bool AreBinary { get; }

    /// <summary>Ascending. Null when no row is forbidden.</summary>
    public int[]? AllowedRows { get; }

    /// <summary>How many rows are forbidden, and why. Null if none is.</summary>
    public string? ForbiddenSentence { get; private set; }

    /// <summary>The refusal of a cell that is blank, NA or NaN where a number is needed.</summary>
    public static InputException MissingFault(Table table, string column, int cell, int row)
    {
        string text = table.Pool[cell];
        string place = $"column {table.Title(column)}";
        string cause = text == "" ? $"{place} is empty" : $"{Words.Quote(text)} in {place} is not a number";
        if (cell == CellPool.Missing && table.Separator != 0)
            cause = $"the row ends before {place}";
        return table.Fault(row, $"{cause}; with --skip-missing, such a row is never chosen");
    }

    /// <summary>A limit of 0.1 must let the double 0.1 pass, which is a little more.</summary>
    private static ExactNumber NearestDouble(ExactNumber limit) =>
        double.IsFinite((double)limit) ? (ExactNumber)(double)limit : limit;

    private static int[] ZeroUnless(bool[] isAllowed, int[] cells)
    {
        var kept = Arrays.Uninitialized<int>(cells.Length);
        for (int row = 0; row < cells.Length; row++)
            kept[row] = isAllowed[row] ? cells[row] : 0;
        return kept;
    }

    /// <summary>By row. Null if every cell is meant for a number.</summary>
    private bool[]? AllowedByMarks(int[] cells)
    {
        if (!cells.AsSpan().ContainsAnyInRange(CellPool.LeastText, CellPool.Empty))
            return null;
        var isAllowed = Arrays.Filled(cells.Length, true);
        var isTextAllowed = new bool?[table.Pool.Count];
        for (int row = 0; row < cells.Length; row++)
        {
            if (CellPool.IsPlainNumber(cells[row]) || CellPool.IsNumeral(cells[row]))
                continue;
            isTextAllowed[~cells[row]] ??= IsAllowed(cells[row], row);
            isAllowed[row] = isTextAllowed[~cells[row]] == true;
        }

        return isAllowed.Contains(false) ? isAllowed : null;
    }

    private bool IsAllowed(int cell, int row)
    {
        string text = table.Pool[cell];
        if (Marks.IsMissing(text) && !request.SkipMissing)
            throw MissingFault(table, column, cell, row);

        int infinity = Marks.SignOfInfinity(text);
        if (infinity == (request.Cost is null ? 1 : -1))
            throw table.Fault(
                row,
                $"{Words.Quote(text)} in column {table.Title(column)} would make the best total infinite"
            );
        return infinity == 0 && !Marks.IsMissing(text);
    }

    /// <summary>Costs are whole multiples of a unit, so the limit is rounded down to one.</summary>
    private int[] RowsUpTo(ExactNumber most)
    {
        var unit = ByRow.Unit.Times(1);
        int lastPlace = Math.Min(unit.Exponent, most.Exponent);
        var (multiple, remainder) = BigInteger.DivRem(most.DigitsAt(lastPlace) * Denominator, unit.DigitsAt(lastPlace));
        return ByRow.Costs.IndicesUpTo(remainder < 0 ? multiple - 1 : multiple);
    }

    private void NoteForbidden(int count)
    {
        List<string> causes = request.MaxCost is { } most ? [$"above {most}"] : ["infinite"];
        if (request.SkipMissing)
            causes.Add("missing");
        string weights = request.Cost is null ? "profit" : "cost";
        string rows = table.Vertices is { Matrix: not null }
            ? Words.Count(count, "entry is", "entries are")
            : Words.Count(count, "row is", "rows are");
        ForbiddenSentence = $"{rows} left out, with a {weights} that is {string.Join(" or ", causes)}.";
        table.Remarks.Add($"{table.Source}: {ForbiddenSentence}");
    }
}
