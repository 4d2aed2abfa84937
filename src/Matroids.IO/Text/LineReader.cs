using System.Runtime.CompilerServices;
using System.Text;

namespace Matroids.IO.Text;

/// <summary>
/// Walks UTF-8 text by lines, and a line by words, knowing where it is for messages. Spaces and control characters
/// separate words.
/// </summary>
internal ref struct LineReader(ReadOnlySpan<byte> text, string name)
{
    /// <summary>Enough of a word for all that a message shows of it.</summary>
    private const int MostBytesQuoted = 200;

    private readonly ReadOnlySpan<byte> text = text;

    /// <summary>The number of the current line, from 1.</summary>
    public int LineNumber { get; private set; }

    public int NextLineStart { get; private set; }

    /// <summary>The current line without its ending.</summary>
    public ReadOnlySpan<byte> Line { get; private set; }

    /// <summary>What is unread of the current line, with no space in front.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; }

    /// <summary>True if the current line has more words.</summary>
    public readonly bool HasWord => !Rest.IsEmpty;

    public readonly bool IsAtDigit => Rest is [>= (byte)'0' and <= (byte)'9', ..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsComment(ReadOnlySpan<byte> line) => line is [(byte)'#' or (byte)'%', ..];

    /// <summary>A word as messages show it.</summary>
    public static string Quote(ReadOnlySpan<byte> word)
    {
        var start = word[..Math.Min(word.Length, MostBytesQuoted)];
        return Words.Quote(Encoding.UTF8.GetString(start));
    }

    public bool TryNextLine()
    {
        if (NextLineStart >= text.Length)
            return false;
        var unread = text[NextLineStart..];
        int length = unread.IndexOf((byte)'\n');
        if (length < 0)
            length = unread.Length;

        LineNumber++;
        if (length > Limits.LineBytes)
            throw Fault(Limits.LineTooLong);
        Line = unread[..length].TrimEnd((byte)'\r');
        NextLineStart = Math.Min(NextLineStart + length + 1, text.Length);
        MoveToWord(Line, 0);
        return true;
    }

    /// <summary>Moves to the next line that is neither blank nor a comment.</summary>
    public bool TryNextContentLine()
    {
        while (TryNextLine())
        {
            if (HasWord && !IsComment(Line))
                return true;
        }
        return false;
    }

    /// <summary>The next word, or an empty span at the end of the line.</summary>
    public ReadOnlySpan<byte> ReadWord()
    {
        var rest = Rest;
        int length = 0;
        while (length < rest.Length && rest[length] > ' ')
            length++;
        MoveToWord(rest, length);
        return rest[..length];
    }

    /// <summary>The same, but a word in double quotes may hold spaces, and "" for a quote.</summary>
    public ReadOnlySpan<byte> ReadQuotedWord()
    {
        var rest = Rest;
        if (rest is not [(byte)'"', ..])
            return ReadWord();

        int closing = IndexOfClosingQuote(rest);
        if (closing < 0)
            throw Fault("a quote is never closed");
        if (closing + 1 < rest.Length && rest[closing + 1] > ' ')
            throw Fault("text follows a closing quote");
        MoveToWord(rest, closing + 1);
        return UndoubleQuotes(rest[1..closing]);
    }

    /// <summary>Reads the next word, and tells whether it is an int, with or without a sign.</summary>
    public bool TryReadInteger(out int value) => int.TryParse(ReadWord(), out value);

    /// <summary>
    /// The next word as a whole number from <paramref name="least"/> to <paramref name="most"/>. Messages call it
    /// <paramref name="what"/>.
    /// </summary>
    public int ReadInteger(string what, int least = 0, int most = Limits.Elements)
    {
        var word = ReadWord();
        if (word.IsEmpty)
            throw Fault($"{what} is missing");

        long value = 0;
        foreach (byte digit in word)
        {
            if (digit is < (byte)'0' or > (byte)'9')
                throw Fault($"{what} must be a whole number, not {Quote(word)}");

            // The cap lies above every int, and keeps any number of digits from overflowing.
            value = Math.Min(value * 10 + digit - '0', uint.MaxValue);
        }

        if (value >= least && value <= most)
            return (int)value;
        if (most == Limits.Elements && value > most)
            throw Fault($"{what} is {Quote(word)}, past the limit of {Words.Number(most)}");
        throw Fault($"{what} must be from {least} to {most}, not {Quote(word)}");
    }

    public readonly InputException Fault(string cause) => new(name, Math.Max(LineNumber, 1), cause);

    /// <summary>Where the quote that opens <paramref name="quoted"/> is closed, or −1.</summary>
    private static int IndexOfClosingQuote(ReadOnlySpan<byte> quoted)
    {
        int at = 1;
        while (at < quoted.Length)
        {
            if (quoted[at] != '"')
                at++;
            else if (at + 1 < quoted.Length && quoted[at + 1] == '"')
                at += 2;
            else
                return at;
        }
        return -1;
    }

    private static ReadOnlySpan<byte> UndoubleQuotes(ReadOnlySpan<byte> inside)
    {
        if (!inside.Contains((byte)'"'))
            return inside;
        string undoubled = Encoding.UTF8.GetString(inside).Replace("\"\"", "\"", StringComparison.Ordinal);
        return Encoding.UTF8.GetBytes(undoubled);
    }

    /// <summary>
    /// Makes <see cref="Rest"/> start at the first word of <paramref name="line"/> from an offset on.
    /// </summary>
    private void MoveToWord(ReadOnlySpan<byte> line, int offset)
    {
        while (offset < line.Length && line[offset] <= ' ')
            offset++;
        Rest = line[offset..];
    }
}
