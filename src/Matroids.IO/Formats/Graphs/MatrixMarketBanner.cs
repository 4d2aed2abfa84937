using System.Text;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>A Matrix Market file's first line, such as "%%MatrixMarket matrix coordinate real general".</summary>
/// <param name="IsArray">True if every entry is listed, column by column; false if each has its coordinates.</param>
/// <param name="ValuesPerEntry">0 for a pattern, 1 for real numbers, 2 for complex ones.</param>
/// <param name="Symmetry">What the entries imply about their mirrors.</param>
internal sealed record MatrixMarketBanner(bool IsArray, int ValuesPerEntry, Symmetry Symmetry)
{
    private static ReadOnlySpan<byte> Keyword => "MatrixMarket"u8;

    public static bool IsAtStartOf(ReadOnlySpan<byte> text)
    {
        var line = text.TrimStart(" \t\r\n"u8);
        if (line is not [(byte)'%', ..])
            return false;
        var words = line.TrimStart("% "u8);
        return words.Length > Keyword.Length && Ascii.EqualsIgnoreCase(words[..Keyword.Length], Keyword);
    }

    /// <summary>Reads the first line that is not blank.</summary>
    public static MatrixMarketBanner Read(ref LineReader reader)
    {
        while (reader.TryNextLine())
        {
            if (reader.HasWord)
                break;
        }
        string line = Encoding.UTF8.GetString(reader.Line).ToLowerInvariant();
        string[] words = line.Split([' ', '\t', '%'], StringSplitOptions.RemoveEmptyEntries);
        if (words is not [_, "matrix", ("coordinate" or "array") and string layout, string field, ..])
            throw reader.Fault(
                "the banner must go on with 'matrix', then 'coordinate' or 'array', and the kind of number"
            );

        bool isArray = layout == "array";
        int valuesPerEntry = field switch
        {
            "pattern" when !isArray => 0,
            "integer" or "real" or "double" or "unsigned-integer" => 1,
            "complex" => 2,
            _ => throw reader.Fault($"a {layout} matrix cannot hold {Words.Quote(field)} entries"),
        };

        string symmetryName = words.Length > 4 ? words[4] : "general";
        var symmetry = symmetryName switch
        {
            "general" or "asymmetric" or "unsymmetric" => Symmetry.General,
            "symmetric" or "hermitian" => Symmetry.Symmetric,
            "skew-symmetric" => Symmetry.SkewSymmetric,
            _ => throw reader.Fault(
                $"the symmetry is general, symmetric, skew-symmetric or hermitian, not {Words.Quote(symmetryName)}"
            ),
        };
        return new(isArray, valuesPerEntry, symmetry);
    }
}
