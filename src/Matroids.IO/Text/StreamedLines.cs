namespace Matroids.IO.Text;

/// <summary>Walks a file by lines, reading only as far as the lines asked for. The last line may be empty.</summary>
internal sealed class StreamedLines(InputFile file)
{
    private byte[] buffer = new byte[1 << 16];
    private Range line;
    private int unreadStart;
    private int unreadEnd;
    private bool isLastLine;

    /// <summary>The number of the current line, from 1.</summary>
    public int LineNumber { get; private set; }

    /// <summary>The current line without its line feed. The next move overwrites it.</summary>
    public ReadOnlySpan<byte> Line => buffer.AsSpan(line);

    private ReadOnlySpan<byte> Unread => buffer.AsSpan(unreadStart..unreadEnd);

    public bool TryNextLine()
    {
        if (isLastLine)
            return false;
        LineNumber++;

        int length = Unread.IndexOf((byte)'\n');
        while (length < 0 && TryReadMore())
            length = Unread.IndexOf((byte)'\n');
        isLastLine = length < 0;
        if (isLastLine)
            length = Unread.Length;

        line = unreadStart..(unreadStart + length);
        unreadStart += length + 1;
        return true;
    }

    /// <summary>Moves the unfinished line to the front of the buffer, and reads on behind it.</summary>
    private bool TryReadMore()
    {
        int kept = Unread.Length;
        if (kept > Limits.LineBytes)
            throw file.Fault(LineNumber, Limits.LineTooLong);
        Unread.CopyTo(buffer);
        if (kept == buffer.Length)
            Array.Resize(ref buffer, 2 * kept);

        int added = file.Read(buffer.AsSpan(kept));
        unreadStart = 0;
        unreadEnd = kept + added;
        return added > 0;
    }
}
