using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>From a file to its tables: in the format that the options name, or else in the one detected.</summary>
internal static class Readers
{
    /// <summary>What --format accepts.</summary>
    public static readonly string[] Names = Array.ConvertAll(FileFormat.All, format => format.Name);

    /// <summary>The tables of a file, one at a time. Most formats hold one.</summary>
    public static IEnumerable<Table> Read(InputFile file, TableOptions options)
    {
        var input = new FormatInput(file, options);
        var format = options.Format is null ? FormatDetection.Detect(input) : FormatNamed(options.Format);
        var tables = format.Read(input);
        return WithHashAndOptions(tables, input.Hash, options, format.Title);
    }

    private static FileFormat FormatNamed(string name)
    {
        name = name.ToLowerInvariant();
        int index = Array.IndexOf(Names, name);
        if (index < 0)
            throw new InputException(
                $"--format must be one of {string.Join(", ", Names)}, not {Words.Quote(name)}"
                    + Spelling.Hint(name, Names)
            );
        return FileFormat.All[index];
    }

    /// <summary>
    /// Apart from <see cref="Read"/>, so that the file's bytes are not kept while its table is solved.
    /// </summary>
    private static IEnumerable<Table> WithHashAndOptions(
        IEnumerable<Table> tables,
        string? fileHash,
        TableOptions options,
        string title
    )
    {
        foreach (var table in tables)
        {
            // A format that is streamed has no hash of the whole file, and gives each table its own.
            if (fileHash is not null)
                table.Hash = fileHash;
            table.Options = options;
            table.FormatName ??= title;
            if (!options.IsEarlyEdition)
                table.PreferInputColor();
            table.MarkAsRead();
            yield return table;
        }
    }
}
