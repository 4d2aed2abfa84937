using System.Text;
using System.Text.RegularExpressions;
using Matroids.Cli.Commands;
using Matroids.Cli.Terminal;

namespace Matroids.Tests;

/// <summary>
/// Runs the command in this process, on files in a folder of its own. In a command line, ~/ is that folder and samples/
/// is the repository's.
/// </summary>
internal sealed partial class Shell : IDisposable
{
    /// <summary>The root of the repository.</summary>
    public static string Root { get; } = FindRoot();

    public string Folder { get; } = Directory.CreateTempSubdirectory("matroids-").FullName;

    /// <summary>The path of a file in <see cref="Folder"/>.</summary>
    public string this[string name] => Path.Join(Folder, name);

    /// <summary>Writes a file in <see cref="Folder"/>, and returns this shell.</summary>
    public Shell With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public Shell With(string name, byte[] bytes)
    {
        File.WriteAllBytes(this[name], bytes);
        return this;
    }

    /// <summary>Runs a command line, with <paramref name="typed"/> as a person's replies.</summary>
    public Outcome Run(string line, string typed = "")
    {
        string[] arguments = [.. Word().Matches(line).Select(word => Expand(word.Value))];
        var input = new Lazy<TextReader>(new StringReader(typed));
        using var output = new MemoryStream();
        using var errors = new StringWriter();

        int status = App.Run(arguments, new Streams(input, output, errors, IsProcess: false));

        string printed = Encoding.UTF8.GetString(output.ToArray()).ReplaceLineEndings("\n");
        return new Outcome(status, printed, errors.ToString());
    }

    /// <summary>Solves, saves the result as ~/saved.json, and asserts that verify accepts it.</summary>
    public Outcome Solve(string line)
    {
        var solving = Run($"{line} --json -o ~/saved.json");
        Assert.True(solving.Status == Outcome.Success, solving.Errors);

        var verifying = Run("verify ~/saved.json");
        Assert.StartsWith("Verified", verifying.Output);
        return solving;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private string Expand(string word) =>
        word.Trim('"').Replace("~/", Folder + "/").Replace("samples/", Root + "/samples/");

    private static string FindRoot()
    {
        string folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Join(folder, "Matroids.slnx")))
            folder = Directory.GetParent(folder).FullName;
        return folder;
    }

    /// <summary>Text in double quotes, or a run of characters without a space.</summary>
    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Word();
}
