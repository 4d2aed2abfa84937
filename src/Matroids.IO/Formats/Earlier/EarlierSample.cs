using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Earlier;

/// <summary>The start of a text table, from which <see cref="EarlierSeparators"/> judges how it is cut.</summary>
internal sealed class EarlierSample
{
    private const int MostLines = 200;
    private const int MostBytes = 1 << 20;

    /// <summary>Stands for a quoted stretch. Any letter would do.</summary>
    private const char QuotedStretch = 'q';

    public EarlierSample(ReadOnlySpan<byte> text, string name)
    {
        var reader = new LineReader(text, name);
        while (Lines.Count < MostLines && reader.NextLineStart < MostBytes && reader.TryNextContentLine())
            Lines.Add(Encoding.UTF8.GetString(reader.Line));
        Records = MaskQuotes(Lines);
    }

    /// <summary>The first lines that are neither blank nor comments.</summary>
    public List<string> Lines { get; } = [];

    /// <summary>
    /// The same with each quoted stretch reduced to one letter, so that a record may span lines. There is at least one.
    /// </summary>
    public List<string> Records { get; }

    private static List<string> MaskQuotes(List<string> lines)
    {
        var records = new List<string>();
        var record = new StringBuilder();
        bool isInQuotes = false;
        foreach (string line in lines)
        {
            for (int i = 0; i < line.Length; i++)
            {
                if (isInQuotes)
                {
                    isInQuotes = line[i] != '"';
                    continue;
                }
                isInQuotes = OpensQuotes(line, i);
                record.Append(isInQuotes ? QuotedStretch : line[i]);
            }
            if (isInQuotes)
                continue;
            records.Add(record.ToString());
            record.Clear();
        }
        if (records.Count == 0)
            records.Add(record.ToString());
        return records;
    }

    /// <summary>A quote straight after a letter or a digit, as in 5", opens nothing.</summary>
    private static bool OpensQuotes(string line, int at) =>
        line[at] == '"' && (at == 0 || !char.IsLetterOrDigit(line[at - 1]));
}
