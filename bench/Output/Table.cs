using System.Text.RegularExpressions;

namespace Matroids.Bench;

/// <summary>A Markdown table, printed as it grows, with the plot that goes with it.</summary>
internal sealed class Table
{
    private readonly List<string> lines = [];

    public Table(params string[] header)
    {
        Add(header);
        Add([.. header.Select(_ => "---")]);
    }

    public Plot? Plot { get; init; }

    /// <summary>The page of the manual that shows it.</summary>
    public string Page { get; init; } = "performance.md";

    /// <summary>A time as a cell, with more decimals the shorter it is.</summary>
    public static string Seconds(double seconds) =>
        seconds switch
        {
            < 0.01 => $"{seconds:0.0000}",
            < 1 => $"{seconds:0.000}",
            _ => $"{seconds:0.0}",
        };

    public void Add(params object[] cells)
    {
        string line = $"| {string.Join(" | ", cells)} |";
        lines.Add(line);
        Console.WriteLine(line);
    }

    /// <summary>Replaces the table that follows the page's comment with this name, and the plot of this name.</summary>
    public void Publish(string name)
    {
        string pagePath = Repository.PathOf("docs", Page);
        var rowsAfterComment = new Regex($@"(?<=<!-- {name} -->\n)(\|.*\n)*");
        string rows = string.Join('\n', lines) + "\n";
        string page = rowsAfterComment.Replace(File.ReadAllText(pagePath), _ => rows);
        File.WriteAllText(pagePath, page);

        if (Plot is not null)
            File.WriteAllText(Repository.PathOf("docs", "images", $"{name}.svg"), Plot.ToSvg());
    }
}
