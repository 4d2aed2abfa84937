using Matroids.IO.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// Records from the start of a text table and from all along it, which are neither blank nor comments. A record is a
/// line, or the lines that a cell in quotes runs over.
/// </summary>
internal static class TableSample
{
    /// <summary>A sample holds about this much for each record asked for, and so fewer of a wide table's.</summary>
    private const int BytesPerRecord = 200;

    private const int LeastRecords = 8;
    private const int MostLinesInRecord = 50;

    /// <summary>Up to <paramref name="count"/> from the start, and then as many spread evenly over the rest.</summary>
    public static List<byte[]> Of(ReadOnlySpan<byte> text, string name, int count)
    {
        List<byte[]> records = [];
        var reader = new LineReader(text, name);
        long bytesLeft = (long)count * BytesPerRecord;
        bool anySpansLines = false;
        while (records.Count < count && (bytesLeft > 0 || records.Count < LeastRecords) && reader.TryNextContentLine())
        {
            int line = reader.LineNumber;
            records.Add(ReadRecord(ref reader));
            anySpansLines |= reader.LineNumber > line;
            bytesLeft -= records[^1].Length;
        }

        // In the middle of such a file, there is no telling where a record starts.
        if (!anySpansLines)
            AddSpread(text[reader.NextLineStart..], records);
        return records;
    }

    private static byte[] ReadRecord(ref LineReader reader)
    {
        if (!EndsInQuotes(reader.Line, startsInQuotes: false))
            return reader.Line.ToArray();
        List<byte> record = [.. reader.Line];
        var ahead = reader;
        while (ahead.LineNumber - reader.LineNumber < MostLinesInRecord && ahead.TryNextLine())
        {
            record.Add((byte)' ');
            record.AddRange(ahead.Line);
            if (EndsInQuotes(ahead.Line, startsInQuotes: true))
                continue;
            reader = ahead;
            return [.. record];
        }

        return reader.Line.ToArray();
    }

    /// <summary>A quote opens only where a cell could start.</summary>
    private static bool EndsInQuotes(ReadOnlySpan<byte> line, bool startsInQuotes)
    {
        bool isInQuotes = startsInQuotes;
        for (int at = line.IndexOf((byte)'"'); at >= 0 && at < line.Length; at++)
        {
            if (line[at] == '"')
                isInQuotes = !isInQuotes && (at == 0 || "\t;,| \""u8.Contains(line[at - 1]));
        }

        return isInQuotes;
    }

    private static void AddSpread(ReadOnlySpan<byte> text, List<byte[]> records)
    {
        int step = text.Length / Math.Max(records.Count, 1);
        int mostLength = Math.Max(BytesPerRecord, 2 * records.Select(record => record.Length).DefaultIfEmpty().Max());
        while (!text.IsEmpty)
        {
            int lineFeed = text.IndexOf((byte)'\n');
            var line = text[..(lineFeed < 0 ? text.Length : lineFeed)].TrimEnd((byte)'\r');
            bool isContent = !line.Trim(" \t"u8).IsEmpty && !LineReader.IsComment(line);
            if (isContent && line.Length <= mostLength && !EndsInQuotes(line, startsInQuotes: false))
                records.Add(line.ToArray());

            int landing = Math.Min(Math.Max(step - 1, 0), text.Length);
            int toNextLine = text[landing..].IndexOf((byte)'\n');
            text = toNextLine < 0 ? [] : text[(landing + toNextLine + 1)..];
        }
    }
}
