using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>Decodes an XML file, which may declare its own encoding.</summary>
internal static partial class XmlText
{
    /// <summary>How much of a file is searched for the declaration.</summary>
    private const int DeclarationBytes = 200;

    public static StreamReader Open(FormatInput input)
    {
        var text = input.Text;
        if (DeclaredCodePage(input.Bytes) is { } codePage)
            return new(input.Bytes.AsStream(), codePage);

        // XML allows no white space before its declaration.
        int leadingSpace = text.Count - text.AsSpan().TrimStart(" \t\r\n"u8).Length;
        return new(text[leadingSpace..].AsStream(), Encoding.UTF8);
    }

    /// <summary>
    /// It counts only for bytes that are not UTF-8: editors re-save a file and leave its declaration.
    /// </summary>
    private static Encoding? DeclaredCodePage(ReadOnlySpan<byte> bytes)
    {
        string start = Encoding.ASCII.GetString(bytes[..Math.Min(bytes.Length, DeclarationBytes)]);
        var declaration = Declaration().Match(start);
        if (!declaration.Success || Utf8.IsValid(bytes))
            return null;
        return CodePagesEncodingProvider.Instance.GetEncoding(declaration.Groups["encoding"].Value);
    }

    [GeneratedRegex("""\A<\?xml[^>]*encoding\s*=\s*["'](?<encoding>[-\w]+)""")]
    private static partial Regex Declaration();
}
