namespace Matroids.Bench;

/// <summary>
/// The native command, built into a temporary folder that also takes its inputs. If the variable MATROID names a built
/// command, such as an earlier release, that is used instead.
/// </summary>
internal sealed class NativeCommand : IDisposable
{
    /// <summary>The command's exit status for a question that it refuses.</summary>
    private const int Refused = 2;

    private readonly string folder = Directory.CreateTempSubdirectory("matroids-").FullName;

    public NativeCommand() => Program = Environment.GetEnvironmentVariable("MATROID") ?? Build();

    public string Program { get; }

    public string PathOf(string name) => Path.Join(folder, name);

    /// <summary>What the command prints for these words, separated by spaces, and this file.</summary>
    public string Run(string words, string file) =>
        Subprocess.OutputOf(Program, [.. words.Split(' '), file])
        ?? throw new InvalidOperationException($"matroid {words} failed.");

    /// <summary>The same without a word printed. False if the command refuses the question.</summary>
    /// <exception cref="TimeoutException">It took too long, and was stopped.</exception>
    public bool TryRun(string words, string file, TimeSpan patience) =>
        Subprocess.StatusOf(patience, Program, [.. words.Split(' '), file]) switch
        {
            0 => true,
            Refused => false,
            _ => throw new InvalidOperationException($"matroid {words} failed on {Path.GetFileName(file)}."),
        };

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private string Build()
    {
        string project = Repository.PathOf("src", "Matroids.Cli");
        if (Subprocess.OutputOf("dotnet", "publish", project, "-c", "Release", "-o", folder) is null)
            throw new InvalidOperationException("The command did not build.");
        return PathOf("matroid");
    }
}
