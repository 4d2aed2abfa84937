using System.Text;

namespace Matroids.IO.Formats.Delimited;

/// <summary>
/// The dialect with the least <see cref="Misfit"/>, and any other that explains the table about as well.
/// </summary>
internal sealed record DialectChoice(Dialect Best, Dialect? Rival = null)
{
    // How many records are judged from the start, and again from the rest: at first, and if that leaves a doubt.
    private const int SmallSample = 60;
    private const int LargeSample = 5000;

    /// <summary>Misfits that are closer than this leave a doubt.</summary>
    private const double Margin = 0.15;

    /// <summary>With a <paramref name="separator"/>, only the rest of the dialect is chosen.</summary>
    public static DialectChoice For(ReadOnlySpan<byte> text, string name, byte? separator, TableOptions options)
    {
        var sample = TableSample.Of(text, name, SmallSample);
        var choice = Among(sample, separator, options);
        bool hasMore = sample.Count > SmallSample;
        return choice.Rival is not null && hasMore
            ? Among(TableSample.Of(text, name, LargeSample), separator, options)
            : choice;
    }

    private static DialectChoice Among(List<byte[]> sample, byte? separator, TableOptions options)
    {
        var expected = options.ExpectedColumns;
        if (sample.Count == 0)
            return new(new Dialect(separator ?? Separators.Spaces));
        var cutting = Candidates(sample, separator)
            .Select(dialect => new Misfit(sample, dialect, expected))
            .Where(misfit => misfit.Cuts)
            .ToList();

        // A table of one column is cut at tabs, which keeps its cells whole.
        if (separator is null && !cutting.Exists(misfit => misfit.ShowsHeader) && IsOneName(sample[0], expected))
            return new(new Dialect(Separators.Tab));
        if (cutting.Count == 0)
            return new(new Dialect(separator ?? (sample.Exists(IsPhrase) ? Separators.Tab : Separators.Spaces)));

        // Of candidates that give the same cells, the first stands for all.
        cutting.RemoveAll(misfit => cutting.Find(misfit.CutsLike) != misfit);
        if (cutting is [var only])
            return new(only.Dialect);
        var ranked = cutting
            .Select(misfit => (misfit.Dialect, Total: misfit.Total(options.Edition)))
            .OrderBy(each => each.Total)
            .ToList();
        var (best, next) = (ranked[0], ranked[1]);

        // A tab is never there by chance.
        bool isInDoubt =
            next.Total - best.Total < Margin
            && best.Dialect.Separator != Separators.Tab
            && next.Dialect.Separator != best.Dialect.Separator;
        return new(best.Dialect, isInDoubt ? next.Dialect : null);
    }

    private static IEnumerable<Dialect> Candidates(List<byte[]> sample, byte? given)
    {
        bool isWrapped = sample.TrueForAll(record => CellCutter.IsWrapped(record));
        bool hasBrackets = sample.Exists(record => record.AsSpan().ContainsAny("([{"u8));
        foreach (byte separator in given is { } only ? [only] : Separators.All)
        {
            var marks = separator == Separators.Spaces ? " \t"u8.ToArray() : [separator];
            if (!sample.Exists(record => record.AsSpan().ContainsAny(marks)))
                continue;
            if (isWrapped)
                yield return new(separator) { IsWrapped = true, GroupsBrackets = true };
            else
                yield return new(separator);
            if (!isWrapped && hasBrackets && separator != Separators.Spaces)
                yield return new(separator) { GroupsBrackets = true };
        }
    }

    private static bool IsOneName(byte[] record, IReadOnlyList<string> expected)
    {
        string name = Encoding.UTF8.GetString(record).Trim('"', ' ');
        return expected.Any(column => Table.SameName(column, name));
    }

    /// <summary>Several words with spaces between, and a letter among them.</summary>
    private static bool IsPhrase(byte[] record) =>
        new Dialect(Separators.Spaces).Cut(record).Length > 1
        && !record.Contains(Separators.Tab)
        && Encoding.UTF8.GetString(record).Any(char.IsLetter);
}
