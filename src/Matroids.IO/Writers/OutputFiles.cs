using Matroids.IO.Problems;
using Matroids.IO.Text;

namespace Matroids.IO.Writers;

/// <summary>
/// Files that answers are written to, whole or not at all. Each grows under a temporary name, and all take their own at
/// the end.
/// </summary>
internal sealed class OutputFiles : IDisposable
{
    private const int BufferBytes = 1 << 16;

    private static int openedInProcess;

    private readonly List<PendingFile> files = [];

    /// <summary>Keeps a signal handler from running between the steps of creating or renaming.</summary>
    private readonly Lock gate = new();

    private bool hasAnswer;
    private bool isInputPiped;

    /// <summary>Claims a file before the work starts, so that a bad name costs no waiting.</summary>
    /// <param name="path">The file. Its extension chooses the format.</param>
    /// <param name="inputs">The files that it must not replace.</param>
    public void Open(string path, IEnumerable<string> inputs)
    {
        var format = ResultFormats.OfPath(path);
        if (Directory.Exists(path))
            throw new InputException(path, 0, "this is a folder, not a file");
        string target = RealPaths.Of(path);
        if (inputs.Any(input => input.Length > 0 && RealPaths.AreSame(RealPaths.Of(input), target)))
            throw WouldOverwriteInput(path);
        if (files.Exists(file => RealPaths.AreSame(file.Target, target)))
            return;

        // Other processes, and other threads, may be writing the same file.
        int serial = Interlocked.Increment(ref openedInProcess);
        string temporary = $"{target}.{Environment.ProcessId}-{serial}.tmp";
        lock (gate)
            Guard(path, Create);

        void Create()
        {
            var stream = new FileStream(temporary, FileMode.Create, FileAccess.Write, FileShare.Delete, BufferBytes);
            files.Add(new(path, target, temporary, format, stream));
        }
    }

    /// <summary>The same, for the inputs that a problem will read.</summary>
    public void Open(string path, Problem problem, string? inputPath)
    {
        Open(path, problem.Request.Specs().Select(spec => spec.File).Append(inputPath).OfType<string>());
        isInputPiped = inputPath is not null && !RealPaths.IsFile(inputPath);
    }

    /// <summary>Adds an answer to every file.</summary>
    public void Write(Answer answer)
    {
        foreach (var file in files)
        {
            if (hasAnswer && file.Format != AnswerFormat.Json)
                throw new InputException(
                    file.Path,
                    0,
                    "the input holds several graphs, and only .json holds several results"
                );
            if (isInputPiped && !hasAnswer && answer.Instance.Input is { } piped)
                Guard(file.Path, () => RefuseIfSource(file, piped));
            Guard(file.Path, () => ResultFormats.Write(answer, file.Stream, file.Format));
        }
        hasAnswer = true;
    }

    /// <summary>Writes the answer's rows to standard output, as CSV. Call it before <see cref="Write"/>.</summary>
    public void Pipe(Answer answer, Stream output)
    {
        if (hasAnswer)
            throw new InputException("the input holds several graphs, and -o - writes the rows of one; use --json");
        CsvResult.WriteToPipe(answer, output);
    }

    public void Commit()
    {
        foreach (var file in files)
            Guard(file.Path, file.Stream.Dispose);
        lock (gate)
        {
            foreach (var file in files)
                Guard(file.Path, () => File.Move(file.Temporary, file.Target, overwrite: true));
        }
    }

    /// <summary>
    /// Removes whatever is not committed. Safe to call from a signal handler while a write is under way.
    /// </summary>
    public void Abandon()
    {
        lock (gate)
        {
            foreach (var file in files)
                File.Delete(file.Temporary);
        }
    }

    public void Dispose()
    {
        Abandon();
        try
        {
            foreach (var file in files)
                file.Stream.Dispose();
        }
        catch (IOException)
        {
            // Only a stream whose write already failed, and was reported, has anything left to flush.
        }
    }

    private static InputException WouldOverwriteInput(string path) =>
        new(path, 0, "-o would overwrite the input; choose another name");

    /// <summary>
    /// A pipe does not say where its bytes came from. A file that holds just the same is taken for that.
    /// </summary>
    private static void RefuseIfSource(PendingFile file, Table piped)
    {
        var old = new FileInfo(file.Target);
        if (!old.Exists || old.Length is 0 or > Limits.Bytes)
            return;
        if (InputFile.Hash(File.ReadAllBytes(file.Target)) == piped.Hash)
            throw WouldOverwriteInput(file.Path);
    }

    /// <summary>Turns a failure of the system into a message on the file as the user named it.</summary>
    private static void Guard(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "it cannot be written: permission is denied",
                _ => $"it cannot be written: {error.Message}",
            };
            throw new InputException(path, 0, cause);
        }
    }

    private sealed record PendingFile(
        string Path,
        string Target,
        string Temporary,
        AnswerFormat Format,
        FileStream Stream
    );
}
