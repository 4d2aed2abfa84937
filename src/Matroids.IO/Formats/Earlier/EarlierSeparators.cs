using System.Buffers;
using static Matroids.IO.Formats.Delimited.Separators;

namespace Matroids.IO.Formats.Earlier;

/// <summary>
/// The separator as earlier editions find it: whatever cuts most of its first lines into the same number.
/// </summary>
internal static class EarlierSeparators
{
    /// <summary>Spaces must be strictly the more regular to win, so their score is scaled by this.</summary>
    private const double SpacesDiscount = 0.8;

    /// <summary>
    /// Added to the score of a cut that shows a header. It outweighs any regularity, which is 1 at most.
    /// </summary>
    private const double HeaderBonus = 1.5;

    /// <summary>A cut with this score shows a header, and is fairly regular too.</summary>
    private const double ConvincingScore = 2;

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789+-.,eE");

    public static byte Detect(ReadOnlySpan<byte> text, string name, IReadOnlyList<string> expected)
    {
        var sample = new EarlierSample(text, name);
        if (sample.Lines.Count == 0)
            return Spaces;

        double[] scores = Array.ConvertAll(All, separator => Score(sample, separator, expected));
        double bestScore = scores.Max();
        byte best = All[Array.IndexOf(scores, bestScore)];

        // A table of one column is cut at tabs, which keeps its cells whole.
        if (bestScore < ConvincingScore && IsOneExpectedName(sample.Lines[0], expected))
            return Tab;
        if (bestScore == 0)
            return sample.Records.Any(IsPhrase) ? Tab : Spaces;
        return AreNumbersBetweenSpaces(sample.Records, rival: best) ? Spaces : best;
    }

    /// <summary>
    /// How regularly the separator cuts the records, plus a bonus if it shows a header. 0 if it leaves them whole more
    /// often than it gives any other width.
    /// </summary>
    private static double Score(EarlierSample sample, byte separator, IReadOnlyList<string> expected)
    {
        int[] widths = [.. sample.Records.Select(record => Cut(record, separator).Length)];

        // Of equally common widths, the larger.
        var (usualWidth, usualCount) = widths.CountBy(width => width).MaxBy(tally => (tally.Value, tally.Key));
        if (usualWidth < 2)
            return 0;

        double regularity = Regularity(widths, usualCount, separator);
        var earlyLines = sample.Lines.Take(EarlierHeaders.MostTitleRows + 1);
        bool showsHeader = earlyLines.Any(line => IsHeader(Cut(line, separator), usualWidth, expected));
        return showsHeader ? regularity + HeaderBonus : regularity;
    }

    /// <summary>The share of records with the usual width, adjusted for the kind of separator.</summary>
    private static double Regularity(int[] widths, int usualCount, byte separator)
    {
        if (separator == Spaces)
            return (double)usualCount / widths.Length * SpacesDiscount;

        // Rows may leave off trailing cells, and a title may have none: a record cut at all earns nine tenths.
        int cutCount = widths.Count(width => width > 1);
        return (usualCount + 9.0 * cutCount) / 10 / widths.Length;
    }

    private static bool IsHeader(string[] cells, int usualWidth, IReadOnlyList<string> expected)
    {
        if (cells.Length < usualWidth)
            return false;
        string[] names = Array.ConvertAll(cells, cell => cell.Trim().Trim('"'));
        return EarlierHeaders.NamesColumns(names, expected);
    }

    private static bool IsOneExpectedName(string line, IReadOnlyList<string> expected) =>
        expected.Any(column => Table.SameName(column, line.Trim('"', ' ')));

    /// <summary>Several words with spaces between, and a letter among them.</summary>
    private static bool IsPhrase(string record) =>
        Cut(record, Spaces).Length > 1 && !record.Contains('\t', StringComparison.Ordinal) && record.Any(char.IsLetter);

    /// <summary>Evenly many numbers with white space between, whatever tabs or decimal commas are among them.</summary>
    private static bool AreNumbersBetweenSpaces(List<string> records, byte rival)
    {
        if (rival is not (Tab or Comma))
            return false;
        int width = Cut(records[0], Spaces).Length;
        return width > 1 && records.All(record => IsRowOfNumbers(record, width, rival));
    }

    private static bool IsRowOfNumbers(string record, int width, byte rival)
    {
        string[] words = Cut(record, Spaces);
        if (words.Length != width || words[0].Contains(',', StringComparison.Ordinal))
            return false;

        // More cells between tabs than words means empty cells, which a cut at spaces would lose.
        if (rival == Tab && Cut(record.TrimEnd(), Tab).Length > width)
            return false;
        return words.All(MayBeNumber);
    }

    private static bool MayBeNumber(string word) =>
        !word.AsSpan().ContainsAnyExcept(NumberCharacters) && word[0] != ',' && word[^1] != ',';

    private static string[] Cut(string record, byte separator) =>
        separator == Spaces
            ? record.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)
            : record.Split((char)separator);
}
