using System.Text.Json;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>A file that a result was found for.</summary>
/// <param name="Path">Where it was, or "-" for a stream.</param>
/// <param name="Hash">Of its content.</param>
internal sealed record RecordedFile(string Path, string Hash);

/// <summary>
/// One result read back from JSON: its question, its files, and the way to its other fields. Nothing in it is trusted.
/// </summary>
internal sealed class SavedResult
{
    /// <summary>
    /// The format that is written. Raise it only with a migration here: every saved result must keep opening.
    /// </summary>
    public const int Format = 1;

    private readonly JsonElement root;
    private readonly string source;
    private readonly int line;

    private SavedResult(JsonElement root, string source, int line)
    {
        this.root = root;
        this.source = source;
        this.line = line;
        int format = Read("format", field => field.GetInt32());
        if (format != Format)
            throw Fault($"its format is {format}, and this version reads format {Format}; upgrade matroid");
        Problem = Read("problem", field => field.GetString() ?? "");
        Request = Read("options", field => field.Deserialize(RequestJson.Default.Request) ?? throw new JsonException());
        Input = Has("input") ? Read("input", FileOf) : null;
        GraphNumber = Has("graph") ? Read("graph", PositiveOf) : null;
        Matrices = Has("files") ? Read("files", FilesOf) : [];
    }

    public string Problem { get; }

    public Request Request { get; }

    public RecordedFile? Input { get; }

    /// <summary>Which graph of the input it answers, from 1, if it says so.</summary>
    public int? GraphNumber { get; }

    /// <summary>The matrices that SPECs read, by the name that they give.</summary>
    public Dictionary<string, RecordedFile> Matrices { get; }

    /// <summary>The results in a file: one for each graph, on any number of lines. There is at least one.</summary>
    public static List<SavedResult> ReadAll(string path)
    {
        using var file = InputFile.Open(path);
        ReadOnlySpan<byte> text = Encodings.ToUtf8(file.ReadAll(), file.Name);
        List<SavedResult> results = [];
        int line = 1;
        do
        {
            var root = Parse(text, file.Name, line, out int length);
            results.Add(new(root, file.Name, line));
            var rest = text[length..].TrimStart(" \t\r\n"u8);
            line += text[..^rest.Length].Count((byte)'\n');
            text = rest;
        } while (!text.IsEmpty);
        return results;
    }

    /// <summary>True if a field holds this int, string or bool.</summary>
    public bool Says(string name, object value) => Read(name, field => value switch
            {
                int number => field.ValueKind == JsonValueKind.Number
                    && field.TryGetInt32(out int found)
                    && found == number,
                bool truth => field.ValueKind == (truth ? JsonValueKind.True : JsonValueKind.False),
                _ => field.ValueKind == JsonValueKind.String && field.ValueEquals((string)value),
            });

    /// <exception cref="InputException">The field is absent, or the conversion fails on it.</exception>
    public T Read<T>(string name, Func<JsonElement, T> convert)
    {
        if (!Has(name))
            throw Fault($"this is no matroid result: it has no field '{name}'");
        try
        {
            return convert(root.GetProperty(name));
        }
        catch (Exception error)
            when (error
                    is InvalidOperationException
                        or FormatException
                        or KeyNotFoundException
                        or JsonException
                        or OverflowException
            )
        {
            throw Fault($"the field '{name}' is malformed");
        }
    }

    public InputException Fault(string cause) => new(source, line, cause);

    private bool Has(string name) => root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out _);

    private static int PositiveOf(JsonElement number) =>
        number.GetInt32() > 0 ? number.GetInt32() : throw new FormatException();

    private static RecordedFile FileOf(JsonElement file) =>
        new(file.GetProperty("path").GetString() ?? "", file.GetProperty("hash").GetString() ?? "");

    private static Dictionary<string, RecordedFile> FilesOf(JsonElement files) =>
        files
            .EnumerateObject()
            .DistinctBy(file => file.Name)
            .ToDictionary(file => file.Name, file => FileOf(file.Value));

    private static JsonElement Parse(ReadOnlySpan<byte> text, string name, int line, out int length)
    {
        try
        {
            var reader = new Utf8JsonReader(text, new() { AllowMultipleValues = true });
            var value = JsonElement.ParseValue(ref reader);
            length = (int)reader.BytesConsumed;
            return value;
        }
        catch (JsonException error)
        {
            throw new InputException(
                name,
                line + (error.LineNumber ?? 0),
                "this is no matroid result: it is not whole, valid JSON"
            );
        }
    }
}
