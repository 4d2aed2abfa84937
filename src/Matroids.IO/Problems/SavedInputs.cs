using Matroids.IO.Formats;
using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// Finds the files that saved results were found for. A file that the user names is always read: it stands for the
/// matrix that has its content, or else for the input.
/// </summary>
/// <param name="first">The first of the results.</param>
/// <param name="resultPath">Where they were read from.</param>
/// <param name="namedPath">The file that the user named, if any.</param>
/// <param name="mayReadAgain">True if the files may be asked for more than once, so that a stream must be kept.</param>
internal sealed class SavedInputs(SavedResult first, string resultPath, string? namedPath, bool mayReadAgain)
{
    /// <summary>The named file, if it is a stream that has been kept.</summary>
    private (ArraySegment<byte> Bytes, string Name)? kept;

    /// <summary>A program's own values, which then are the input.</summary>
    public Table? InMemory { get; init; }

    /// <summary>The hash of the named file if it is a matrix, and null if it stands for the input.</summary>
    private Lazy<string?> NamedMatrixHash => field ??= new(HashAsMatrix);

    /// <summary>The input's graphs, each read as it is asked for. A single null when only SPECs name files.</summary>
    public IEnumerable<Table?> ReadTables(Request request)
    {
        if (InMemory is not null)
        {
            InMemory.Options = request.Reading();
            return [InMemory];
        }
        if (first.Input is not { } input)
            return first.Matrices.Count > 0 ? [null] : throw first.Fault("it names no input");
        bool isNamed = namedPath is not null && NamedMatrixHash.Value is null;
        return isNamed
            ? ReadNamed(request.Reading(), mayReadAgain).Cast<Table?>()
            : request.ReadTables(Find(input.Path));
    }

    /// <summary>
    /// Null if a result lists just the files that its SPECs name, and the named file is one that it lists.
    /// </summary>
    public string? ListFault(SavedResult saved)
    {
        var namedBySpecs = saved.Request.Specs().Select(spec => spec.File).OfType<string>();
        if (!saved.Matrices.Keys.ToHashSet().SetEquals(namedBySpecs))
            return "the files that it lists are not those that its SPECs name";
        if (NamedMatrixHash.Value is { } hash && saved.Matrices.Values.All(recorded => recorded.Hash != hash))
            return NotTheInput(kept?.Name ?? namedPath!);
        return null;
    }

    /// <summary>
    /// The matrix that a SPEC calls by this name. The result's list has passed <see cref="ListFault"/>.
    /// </summary>
    public Table ReadMatrix(SavedResult saved, string name, TableOptions reading)
    {
        var recorded = saved.Matrices[name];
        return NamedMatrixHash.Value == recorded.Hash
            ? TableFiles.Only(ReadNamed(reading, keepsStream: true), namedPath!)
            : TableFiles.ReadOne(Find(recorded.Path), reading);
    }

    public static string? HashFault(Table table, RecordedFile? recorded) =>
        table.Hash == recorded?.Hash ? null : NotTheInput(table.Source);

    private static string NotTheInput(string name) =>
        $"{Words.Plain(name, 300)} is not the input that the result was found for: its hash differs";

    private string? HashAsMatrix()
    {
        if (namedPath is null || first.Matrices.Count == 0)
            return null;

        // With an input too it could be either, and a stream is taken for the input.
        if (first.Input is not null && IsStream(namedPath))
            return null;
        using var file = OpenNamed(keepsStream: true);
        string hash = InputFile.Hash(file.ReadAll());
        bool isMatrix = hash != first.Input?.Hash && first.Matrices.Values.Any(matrix => matrix.Hash == hash);
        return isMatrix || first.Input is null ? hash : null;
    }

    private IEnumerable<Table> ReadNamed(TableOptions reading, bool keepsStream) =>
        TableFiles.ReadAll(namedPath!, reading, () => OpenNamed(keepsStream));

    private InputFile OpenNamed(bool keepsStream)
    {
        if (!keepsStream || !IsStream(namedPath!))
            return InputFile.Open(namedPath!);
        if (kept is null)
        {
            using var stream = InputFile.Open(namedPath!);
            kept = (stream.ReadAll(), stream.Name);
        }

        return new(kept.Value.Bytes.AsStream(), kept.Value.Name);
    }

    private static bool IsStream(string path) => path == "-" || !RealPaths.IsFile(path);

    /// <summary>
    /// A recorded file where it was, or else beside the results. It may have been recorded on another system.
    /// </summary>
    private string Find(string recordedPath)
    {
        if (recordedPath == "-")
            throw first.Fault(
                "it was solved from standard input, a stream or a program's values; name the input after the result"
            );
        if (File.Exists(recordedPath))
            return recordedPath;

        string fileName = recordedPath[(recordedPath.LastIndexOfAny(['/', '\\']) + 1)..];
        string beside = Path.Join(Path.GetDirectoryName(resultPath), fileName);
        if (File.Exists(beside))
            return beside;
        throw first.Fault($"its input {Words.Plain(recordedPath, 300)} is not there; name the input after the result");
    }
}
