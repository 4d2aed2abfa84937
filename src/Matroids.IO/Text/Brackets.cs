namespace Matroids.IO.Text;

/// <summary>Finds the ends of brackets and strings, as Python writes them.</summary>
internal static class Brackets
{
    public static bool IsOpening(byte character) => character is (byte)'(' or (byte)'[' or (byte)'{';

    public static bool IsClosing(byte character) => character is (byte)')' or (byte)']' or (byte)'}';

    private static bool IsQuote(byte character) => character is (byte)'\'' or (byte)'"';

    /// <summary>Where the bracket that starts a text is closed, or −1. One inside a string does not count.</summary>
    public static int IndexOfClosing(ReadOnlySpan<byte> text)
    {
        int depth = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (IsOpening(text[at]))
                depth++;
            else if (IsClosing(text[at]))
                depth--;
            else if (IsQuote(text[at]) && at > 0 && "([{,: "u8.Contains(text[at - 1]))
                at += IndexOfClosingQuote(text[at..]);
            if (depth == 0)
                return at;
        }

        return -1;
    }

    /// <summary>Where the string that starts a text is closed; or the text's length, if it never is.</summary>
    public static int IndexOfClosingQuote(ReadOnlySpan<byte> text)
    {
        int at = 1;
        while (at < text.Length && text[at] != text[0])
            at += text[at] == '\\' ? 2 : 1;
        return Math.Min(at, text.Length);
    }

    /// <summary>The first <paramref name="mark"/> outside all brackets and strings; or the text's length.</summary>
    public static int IndexOutside(ReadOnlySpan<byte> text, byte mark)
    {
        int at = 0;
        while (at < text.Length && text[at] != mark)
        {
            int closing = 0;
            if (IsOpening(text[at]))
                closing = IndexOfClosing(text[at..]);
            else if (IsQuote(text[at]))
                closing = IndexOfClosingQuote(text[at..]);
            if (closing < 0)
                return text.Length;
            at += closing + 1;
        }

        return Math.Min(at, text.Length);
    }
}
