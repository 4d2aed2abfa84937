using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Cuts one line into cells, in any <see cref="Dialect"/>. A quote or a bracket counts only at the start of a cell, and
/// only if its partner ends that cell. Any other is part of the text, as the inch mark in 5" pipe is. Linear time.
/// </summary>
internal ref struct CellCutter
{
    private const byte Quote = (byte)'"';
    private const byte Apostrophe = (byte)'\'';
    private const byte CommentMark = (byte)'#';

    private readonly Dialect dialect;
    private ReadOnlySpan<byte> rest;
    private int cellsCut;
    private bool isAtEnd;

    /// <summary>Turned off at the first bracket that groups nothing, so that no stretch is searched twice.</summary>
    private bool groupsBrackets;

    public CellCutter(ReadOnlySpan<byte> line, Dialect dialect)
    {
        this.dialect = dialect;
        rest = dialect.IsWrapped && IsWrapped(line) ? Unwrapped(line)[1..^1] : line;
        groupsBrackets = dialect.GroupsBrackets;
    }

    /// <summary>Why the cells so far cannot be trusted, if they cannot.</summary>
    public string? Fault { get; private set; }

    private readonly bool IsCutAtSpaces => dialect.Separator == Separators.Spaces;

    /// <summary>True for a line that is one pair of brackets, perhaps with a comma after it.</summary>
    public static bool IsWrapped(ReadOnlySpan<byte> line)
    {
        var bare = Unwrapped(line);
        return bare is [(byte)'(' or (byte)'[', ..] && Brackets.IndexOfClosing(bare) == bare.Length - 1;
    }

    /// <summary>Takes off spaces, tabs and no-break spaces, which are C2 A0 in UTF-8.</summary>
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> cell)
    {
        if (cell is [] or [> (byte)' ' and < 0x80] or [> (byte)' ' and < 0x80, .., > (byte)' ' and < 0x80])
            return cell;
        cell = cell.Trim(" \t"u8);
        while (cell is [0xC2, 0xA0, ..])
            cell = cell[2..].TrimStart((byte)' ');
        while (cell is [.., 0xC2, 0xA0])
            cell = cell[..^2].TrimEnd((byte)' ');
        return cell;
    }

    public bool TryNext(out ReadOnlySpan<byte> cell)
    {
        cell = [];
        rest = rest[IndexPastSpace(0)..];
        if (isAtEnd || (IsCutAtSpaces && rest.IsEmpty))
            return false;
        if (IsCutAtSpaces && IsAtCommentWord())
            return false;

        if (rest is [Quote or Apostrophe, ..] && IndexOfClosingQuote() is > 0 and int closing)
        {
            cell = Trim(Unescape(rest[1..closing], rest[0]));
            MovePast(closing + 1);
            return true;
        }

        int length = LengthOfGroup() ?? LengthOfPlainCell();
        cell = Trim(rest[..length]);
        MovePast(length);
        return true;
    }

    private static ReadOnlySpan<byte> Unwrapped(ReadOnlySpan<byte> line) => line.Trim(" \t"u8).TrimEnd((byte)',');

    /// <summary>A quote inside quotes is doubled, or as R writes it, has a backslash in front.</summary>
    private static ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> inside, byte quote)
    {
        if (!inside.Contains(quote))
            return inside;
        string mark = ((char)quote).ToString();
        string text = Encoding.UTF8.GetString(inside);
        string escaped = text.Contains(mark + mark, StringComparison.Ordinal) ? mark + mark : "\\" + mark;
        return Encoding.UTF8.GetBytes(text.Replace(escaped, mark, StringComparison.Ordinal));
    }

    private readonly bool IsAtCommentWord() =>
        rest[0] == CommentMark
        && (dialect.HasTrailingComments ? cellsCut > 0 : cellsCut > 1 && rest is [_] or [_, <= (byte)' ', ..]);

    /// <summary>The quote that closes the cell, or −1 if the one that starts it is just text.</summary>
    private int IndexOfClosingQuote()
    {
        if (rest[0] == Apostrophe && !IsCutAtSpaces && !dialect.IsWrapped)
            return -1;
        int closing = IndexOfLoneQuote(skipsEscapes: true);
        if (closing < 0 || !EndsCell(closing + 1))
            closing = IndexOfLoneQuote(skipsEscapes: false);
        if (closing >= 0 && EndsCell(closing + 1))
            return closing;

        if (rest[0] == Quote && closing < 0)
            Fault ??= "a quote is never closed";
        else if (rest[0] == Quote && rest[..closing].Contains(dialect.Separator))
            Fault ??= "text follows a closing quote; a quote inside a cell is written \"\", with the cell in quotes";
        return -1;
    }

    private readonly int IndexOfLoneQuote(bool skipsEscapes)
    {
        byte quote = rest[0];
        for (int at = 1; at < rest.Length; at++)
        {
            bool isBeforeQuote = at + 1 < rest.Length && rest[at + 1] == quote;
            if (isBeforeQuote && (rest[at] == quote || (skipsEscapes && rest[at] == '\\')))
                at++;
            else if (rest[at] == quote)
                return at;
        }

        return -1;
    }

    private int? LengthOfGroup()
    {
        if (!groupsBrackets || rest.IsEmpty || !Brackets.IsOpening(rest[0]))
            return null;
        int length = Brackets.IndexOfClosing(rest) + 1;
        groupsBrackets = length > 0 && EndsCell(length);
        return groupsBrackets ? length : null;
    }

    private readonly int LengthOfPlainCell()
    {
        int length = 0;
        if (IsCutAtSpaces)
        {
            while (length < rest.Length && rest[length] > ' ')
                length++;
            return length;
        }

        length = rest.IndexOf(dialect.Separator);
        if (length < 0)
            length = rest.Length;
        int comment = dialect.HasTrailingComments ? rest[..length].IndexOf(" #"u8) : -1;
        return comment > 0 ? comment : length;
    }

    private readonly bool EndsCell(int at)
    {
        if (IsCutAtSpaces)
            return at == rest.Length || rest[at] <= ' ';
        int next = IndexPastSpace(at);
        return next == rest.Length
            || rest[next] == dialect.Separator
            || (dialect.HasTrailingComments && rest[next] == CommentMark);
    }

    /// <summary>Moves past a cell of this length, and past the separator after it.</summary>
    private void MovePast(int length)
    {
        cellsCut++;
        if (IsCutAtSpaces)
        {
            rest = rest[length..];
            return;
        }

        int next = IndexPastSpace(length);
        isAtEnd = next == rest.Length || rest[next] != dialect.Separator;
        rest = isAtEnd ? [] : rest[(next + 1)..];
    }

    private readonly int IndexPastSpace(int at)
    {
        while (at < rest.Length && rest[at] <= ' ' && (IsCutAtSpaces || rest[at] != dialect.Separator))
            at++;
        return at;
    }
}
