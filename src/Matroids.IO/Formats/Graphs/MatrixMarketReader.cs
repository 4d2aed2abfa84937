using System.Runtime.CompilerServices;
using System.Text;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The Matrix Market exchange format (Boisvert, Pozo and Remington 1996). Each stored entry that is not zero is a row:
/// source is its row and target its column, then its value, and for a complex one the imaginary part.
/// </summary>
internal ref struct MatrixMarketReader
{
    private const int ValueColumn = 2;
    private const int ImaginaryColumn = 3;

    /// <summary>Null for a file that has lost its banner, which is then a general matrix of coordinates.</summary>
    private readonly MatrixMarketBanner? banner;

    private readonly bool isArray;
    private readonly Symmetry symmetry;
    private readonly int rowCount;
    private readonly int columnCount;
    private readonly long entryCount;
    private readonly bool keepsZeros;
    private readonly TableBuilder builder;
    private LineReader reader;
    private int valuesPerEntry;
    private long zeroCount;

    // The place of the current entry, from 1.
    private int row;
    private int column;

    /// <summary>Reads the banner and the size line.</summary>
    private MatrixMarketReader(ReadOnlySpan<byte> text, string name, bool keepsZeros)
    {
        this.keepsZeros = keepsZeros;
        reader = new(text, name);
        builder = TableBuilder.ForEdges(name);
        if (MatrixMarketBanner.IsAtStartOf(text))
        {
            banner = MatrixMarketBanner.Read(ref reader);
            isArray = banner.IsArray;
            symmetry = banner.Symmetry;
            AddValueColumns(banner.ValuesPerEntry);
        }

        if (!reader.TryNextContentLine())
            throw reader.Fault("the line with the matrix's size is missing");
        rowCount = reader.ReadInteger("the number of rows");
        columnCount = reader.ReadInteger("the number of columns");
        if (symmetry != Symmetry.General && rowCount != columnCount)
            throw reader.Fault($"a symmetric matrix is square, not {rowCount} by {columnCount}");
        if (isArray)
            entryCount = EntriesInArray();
        else
            entryCount = reader.ReadInteger("the number of entries");

        // One place before an array's first entry.
        column = 1;
        row = FirstStoredRow() - 1;
    }

    private readonly string PromisedEntries => Words.Count(entryCount, "entry", "entries");

    /// <summary>True for a size line and as many entries as it promises, with the banner lost.</summary>
    public static bool HasSizeLine(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        if (!reader.TryNextContentLine())
            return false;
        if (!reader.TryReadInteger(out int rows) || !reader.TryReadInteger(out int columns))
            return false;
        if (!reader.TryReadInteger(out int promised) || reader.HasWord)
            return false;

        int listed = 0;
        while (reader.TryNextContentLine())
        {
            if (!reader.TryReadInteger(out int row) || !reader.TryReadInteger(out int column))
                return false;
            if (row < 1 || row > rows || column < 1 || column > columns)
                return false;
            listed++;
        }
        return listed == promised;
    }

    public static Table Read(ArraySegment<byte> text, string name)
    {
        var matrix = new MatrixMarketReader(text, name, keepsZeros: false);
        var table = matrix.ReadTable();
        if (matrix.zeroCount > 0)
            table.Vertices = table.Vertices! with { Matrix = new Zeros(text, name, matrix.zeroCount, !matrix.isArray) };
        return table;
    }

    /// <summary>True if a number has no digit but 0 before its power of ten.</summary>
    public static bool IsZero(ReadOnlySpan<byte> number)
    {
        int power = number.IndexOfAny("eEdD"u8);
        var significand = power < 0 ? number : number[..power];
        return significand.TrimStart("+-"u8).Trim("0."u8).IsEmpty;
    }

    /// <summary>A loose test. <see cref="Numbers"/> makes the strict one, if the values are ever used.</summary>
    private static bool LooksLikeNumber(ReadOnlySpan<byte> word)
    {
        var magnitude = word.TrimStart("+-"u8);
        bool isFinite =
            magnitude.ContainsAnyInRange((byte)'0', (byte)'9')
            && magnitude[0] is (byte)'.' or (>= (byte)'0' and <= (byte)'9')
            && magnitude.Trim("0123456789+-.eEdD"u8).IsEmpty;
        return isFinite
            || Ascii.EqualsIgnoreCase(magnitude, "nan"u8)
            || Ascii.EqualsIgnoreCase(magnitude, "inf"u8)
            || Ascii.EqualsIgnoreCase(magnitude, "infinity"u8);
    }

    private Table ReadTable()
    {
        long entriesRead = 0;
        while (reader.TryNextContentLine())
        {
            if (entriesRead == entryCount)
                throw reader.Fault($"the size line promises {PromisedEntries}, but there are more");
            if (isArray)
                MoveToNextArrayEntry();
            else
                ReadCoordinates();

            // Without a banner, the first entry shows whether entries have values.
            if (entriesRead == 0 && banner is null && reader.HasWord)
                AddValueColumns(1);
            ReadValues();
            entriesRead++;
        }
        if (entriesRead < entryCount)
            throw reader.Fault($"the file ends after {Words.Number(entriesRead)} of {PromisedEntries}");
        var table = builder.Build(
            new()
            {
                Numbered = rowCount,
                MatrixColumns = columnCount,
                Symmetry = symmetry,
            }
        );
        table.FormatName = "Matrix Market";
        return table;
    }

    private void AddValueColumns(int count)
    {
        valuesPerEntry = count;
        if (count > 0)
            builder.Column("value");
        if (count > 1)
            builder.Column("imaginary");
    }

    private readonly long EntriesInArray() =>
        symmetry switch
        {
            Symmetry.Symmetric => (long)rowCount * (rowCount + 1) / 2,
            Symmetry.SkewSymmetric => (long)rowCount * (rowCount - 1) / 2,
            _ => (long)rowCount * columnCount,
        };

    /// <summary>Where an array starts the current column: at the top, on the diagonal, or just below that.</summary>
    private readonly int FirstStoredRow() =>
        symmetry switch
        {
            Symmetry.Symmetric => column,
            Symmetry.SkewSymmetric => column + 1,
            _ => 1,
        };

    private void MoveToNextArrayEntry()
    {
        row++;
        if (row <= rowCount)
            return;
        column++;
        row = FirstStoredRow();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadCoordinates()
    {
        row = reader.ReadInteger("the row", 1, rowCount);
        column = reader.ReadInteger("the column", 1, columnCount);
    }

    /// <summary>Reads the rest of the current entry, and adds it unless it is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadValues()
    {
        scoped var real = "1"u8;
        scoped var imaginary = "0"u8;
        if (valuesPerEntry > 0)
            real = ReadNumber();
        if (valuesPerEntry > 1)
            imaginary = ReadNumber();
        if (isArray && reader.HasWord)
            throw reader.Fault("an array has one entry on each line");
        if (!keepsZeros && IsZero(real) && IsZero(imaginary))
        {
            zeroCount++;
            return;
        }

        builder.AddEdge(reader.LineNumber, row, column);
        if (valuesPerEntry > 0)
            builder.Set(ValueColumn, builder.Pool.CodeValue(real));
        if (valuesPerEntry > 1)
            builder.Set(ImaginaryColumn, builder.Pool.CodeValue(imaginary));
    }

    private ReadOnlySpan<byte> ReadNumber()
    {
        var word = reader.ReadWord();
        if (word.IsEmpty)
            throw reader.Fault("the entry has no value");
        if (!LooksLikeNumber(word))
            throw reader.Fault($"the value {LineReader.Quote(word)} is not a number");
        return word;
    }

    /// <summary>
    /// Keeps the text of a matrix with zeros, to read it again for a question in which they are rows.
    /// </summary>
    private sealed record Zeros(ArraySegment<byte> Text, string Name, long ZeroCount, bool AreZerosListed) : IMatrix
    {
        public bool DiffersAs(MatrixUse use) => false;

        public Table ToTable(MatrixUse use, bool withZeros) =>
            new MatrixMarketReader(Text, Name, withZeros).ReadTable();
    }
}
