using System.Text.Json;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>One result read back from JSON. Nothing in it is trusted.</summary>
internal sealed class SavedResult
{
    private readonly JsonElement root;
    private readonly string source;
    private readonly int line;

    private SavedResult(JsonElement root, string source, int line)
    {
        (this.root, this.source, this.line) = (root, source, line);
        int format = Read("format", field => field.GetInt32());
        if (format != JsonResult.Format) throw Fault($"its format is {format}, and this version reads format {JsonResult.Format}; upgrade matroid");
        Problem = Read("problem", field => field.GetString() ?? "");
        Request = Read("options", field => field.Deserialize(RequestJson.Default.Request) ?? throw new JsonException());
        if (Has("input")) Input = Read("input", FileOf);
        Files = Has("files") ? Read("files",
            field => field.EnumerateObject().DistinctBy(file => file.Name).ToDictionary(file => file.Name, file => FileOf(file.Value))) : [];
    }

    public string Problem { get; }

    public Request Request { get; }

    public (string Path, string Hash)? Input { get; }

    /// <summary>The matrices that SPECs read, by the name that they give.</summary>
    public Dictionary<string, (string Path, string Hash)> Files { get; }

    /// <summary>The results in a file: one for each graph, on any number of lines.</summary>
    public static IEnumerable<SavedResult> ReadAll(string path)
    {
        using var file = InputFile.Open(path);
        var text = Encodings.ToUtf8(file.ReadAll(), file.Name);
        int line = 1;
        do
        {
            var root = Parse(text, file.Name, line, out int used);
            yield return new(root, file.Name, line);
            used = text.Count - text.AsSpan(used).TrimStart(" \t\r\n"u8).Length;
            line += text.AsSpan(0, used).Count((byte)'\n');
            text = text[used..];
        }
        while (text.Count > 0);
    }

    public bool Has(string name) => root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out _);

    /// <summary>True if a field holds this int, string or bool.</summary>
    public bool Says(string name, object value) => Read(name, field => value switch
    {
        int number => field.ValueKind == JsonValueKind.Number && field.TryGetInt32(out int found) && found == number,
        bool truth => field.ValueKind == (truth ? JsonValueKind.True : JsonValueKind.False),
        _ => field.ValueKind == JsonValueKind.String && field.ValueEquals((string)value),
    });

    public ImmutableArray<int> Set(string name, Instance instance) => Read(name, field => Elements(field, instance));

    public ImmutableArray<ImmutableArray<int>> Sets(string name, Instance instance) =>
        Read(name, field => field.EnumerateArray().Select(set => Elements(set, instance)).ToImmutableArray());

    public decimal Total => Read("total", total => total.GetDecimal());

    public ImmutableArray<decimal> Decimals(string name) =>
        Read(name, field => field.EnumerateArray().Select(number => number.GetDecimal()).ToImmutableArray());

    /// <summary>Lists of names or numbers, as text.</summary>
    public string[][] Texts(string name) =>
        Read(name, field => field.EnumerateArray().Select(list => list.EnumerateArray().Select(item => item.ToString()).ToArray()).ToArray());

    public T Read<T>(string name, Func<JsonElement, T> convert)
    {
        if (!Has(name)) throw Fault($"this is no matroid result: it has no field '{name}'");
        try
        {
            return convert(root.GetProperty(name));
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or KeyNotFoundException or JsonException or OverflowException)
        {
            throw Fault($"the field '{name}' is malformed");
        }
    }

    public InputException Fault(string cause) => new(source, line, cause);

    private static (string Path, string Hash) FileOf(JsonElement file) =>
        (file.GetProperty("path").GetString() ?? "", file.GetProperty("hash").GetString() ?? "");

    /// <summary>A number that is no element's row becomes a negative element, which the verifier rejects.</summary>
    private static ImmutableArray<int> Elements(JsonElement rows, Instance instance) =>
        [.. rows.EnumerateArray().Select(row => (int)Math.Clamp(row.GetInt64(), 0, int.MaxValue) - 1)
            .Select(row => instance.Graph?.Rows is { } kept ? Array.BinarySearch(kept, row) : row)];

    private static JsonElement Parse(ReadOnlySpan<byte> text, string name, int line, out int used)
    {
        try
        {
            var reader = new Utf8JsonReader(text, new() { AllowMultipleValues = true });
            var value = JsonElement.ParseValue(ref reader);
            used = (int)reader.BytesConsumed;
            return value;
        }
        catch (JsonException error)
        {
            throw new InputException(name, line + (error.LineNumber ?? 0), "this is no matroid result: it is not whole, valid JSON");
        }
    }
}
