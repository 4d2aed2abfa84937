using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>
/// Makes a table of a program's own values. Nothing about it is guessed: its columns have the names given, numerals
/// among them, and its rows are numbered from 0.
/// </summary>
internal sealed class MemoryTables
{
    /// <summary>The least whole number that is not its own cell.</summary>
    private const long FirstUnplain = 1_000_000_000;

    private readonly string source;
    private readonly CellPool pool = new(composesAccents: false);

    /// <summary>By code.</summary>
    private readonly int[] cellOfText;

    /// <param name="kind">What the values were, such as "data frame".</param>
    /// <param name="texts">By code, for all columns of texts.</param>
    public MemoryTables(string kind, string[] texts)
    {
        source = $"the {kind}";
        cellOfText = Array.ConvertAll(texts, text => pool.Code(text));
    }

    public void RefuseIfTooLarge(long rows, int columns)
    {
        if (rows > Limits.Elements)
            throw Fault($"there are more rows than the limit of {Words.Number(Limits.Elements)}");
        if (rows * columns > Limits.Cells)
            throw Fault(Limits.TooManyCells);
    }

    public void RefuseIfTooWide(long rowsAndColumns)
    {
        if (rowsAndColumns > Limits.Elements)
            throw Fault($"its rows and columns together pass the limit of {Words.Number(Limits.Elements)}");
    }

    /// <summary>The cells of every <paramref name="stride"/>-th value.</summary>
    public int[] CellsOf(ReadOnlySpan<long> values, int stride)
    {
        var cells = Arrays.Uninitialized<int>((values.Length + stride - 1) / stride);
        for (int row = 0; row < cells.Length; row++)
        {
            long value = values[row * stride];
            cells[row] = (ulong)value < FirstUnplain ? (int)value : pool.CodeValue(Numeral.Of(value));
        }
        return cells;
    }

    /// <summary>It keeps the array. NaN is a blank.</summary>
    public int[] CellsOf(double[] values)
    {
        // Ids become floats beside any column of fractions, and as plain numbers they need no spelling.
        if (Array.TrueForAll(values, IsPlainNumber))
            return Array.ConvertAll(values, value => (int)value);

        int first = pool.Numerals.AddDoubles(values);
        var cells = Arrays.Uninitialized<int>(values.Length);
        for (int row = 0; row < cells.Length; row++)
        {
            double value = values[row];
            cells[row] = double.IsFinite(value) && value != 0 ? first + row : CellOfSpecial(value);
        }
        return cells;
    }

    /// <summary>A negative code is a blank.</summary>
    public int[] CellsOfTexts(ReadOnlySpan<int> codes)
    {
        var cells = Arrays.Uninitialized<int>(codes.Length);
        for (int row = 0; row < cells.Length; row++)
            cells[row] = codes[row] < 0 ? CellPool.Empty : cellOfText[codes[row]];
        return cells;
    }

    public Table Rows(string[] names, int[][] columns, int rowCount) => Rows(source, names, columns, rowCount, pool);

    /// <summary>The first two columns are the ends, and the first texts are the names of all vertices.</summary>
    public Table Graph(
        string[] names,
        int[][] columns,
        int vertexCount,
        bool isDirected,
        Dictionary<string, string[]> attributesOfVertices
    )
    {
        var table = Rows(names, columns, columns[0].Length);
        table.Vertices = new() { Declared = cellOfText[..vertexCount], IsUndirected = !isDirected };
        foreach (var (attribute, values) in attributesOfVertices)
        {
            foreach (var (cell, value) in cellOfText.Zip(values))
                table.Vertices.NoteSide(cell, attribute, value);
        }
        return table;
    }

    /// <summary>Takes what <see cref="StoredMatrix"/> does.</summary>
    public Table Matrix(GridNames names, Buckets? columnsOfRow, int[] values) =>
        new StoredMatrix(source, pool, names, columnsOfRow, values).AsGiven();

    public static Table Rows(string source, string[] names, int[][] columns, int rowCount, CellPool pool) =>
        new(source, names, columns, rowCount, pool, RowsFromZero())
        {
            IsInMemory = true,
            HasTypedNumerals = true,
            FormatName = source,
        };

    private static bool IsPlainNumber(double value) => value is >= 0 and < FirstUnplain && double.IsInteger(value);

    private static LineMap RowsFromZero()
    {
        var lines = new LineMap();
        lines.Add(row: 0, line: 0);
        return lines;
    }

    private int CellOfSpecial(double value) =>
        value switch
        {
            0 => 0,
            double.PositiveInfinity => pool.Code("inf"),
            double.NegativeInfinity => pool.Code("-inf"),
            _ => CellPool.Empty,
        };

    private InputException Fault(string cause) => new(source, 0, cause);
}
