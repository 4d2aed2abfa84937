using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>From a path to its tables. The path "-" is standard input.</summary>
internal static class TableFiles
{
    /// <summary>Each table is read as it is asked for.</summary>
    public static IEnumerable<Table> ReadAll(string path, TableOptions options) =>
        ReadAll(path, options, () => InputFile.Open(path));

    /// <summary>The same, for a path whose content comes from <paramref name="open"/>.</summary>
    public static IEnumerable<Table> ReadAll(string path, TableOptions options, Func<InputFile> open)
    {
        using var file = open();
        string? fullPath = path == "-" ? null : Path.GetFullPath(path);
        foreach (var (index, table) in Readers.Read(file, options).Index())
        {
            table.FullPath = fullPath;
            table.GraphNumber = index + 1;
            yield return table;
        }
    }

    public static Table ReadOne(string path, TableOptions options) => Only(ReadAll(path, options), path);

    /// <summary>The one table of a file. Reading stops at a second.</summary>
    public static Table Only(IEnumerable<Table> tables, string name)
    {
        var firstTwo = tables.Take(2).ToList();
        if (firstTwo.Count != 1)
            throw new InputException(name, 0, "it holds several graphs, and one is needed here");
        firstTwo[0].GraphNumber = null;
        return firstTwo[0];
    }
}
