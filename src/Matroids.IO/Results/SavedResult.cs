using System.Numerics;
using System.Text.Json;
using Matroids.IO.Tables;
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

    /// <summary>
    /// The number of <see cref="Edition.Current"/>, which the field "reading" holds. Early results have none.
    /// </summary>
    public const int Reading = 4;

    private const int ThirdReading = 3;

    private readonly JsonElement root;
    private readonly string source;
    private readonly int line;

    /// <summary>The fields that nothing has read yet.</summary>
    private readonly List<string> unread;

    private SavedResult(JsonElement root, string source, int line, Edition edition = Edition.Current)
    {
        this.root = root;
        this.source = source;
        this.line = line;
        unread = root.ValueKind == JsonValueKind.Object ? NamesIn(root) : [];
        int format = Read("format", field => field.GetInt32());
        if (format != Format)
            throw Fault($"its format is {format}, and this version reads format {Format}; upgrade matroid");
        StatesReading = Has("reading");
        EarlierEditions = StatesReading ? EditionsOfStatedReading() : [Edition.Second, Edition.First];

        Problem = Read("problem", TextOf);
        OptionNames = Read("options", NamesIn);
        Request = Read("options", field => field.Deserialize(RequestJson.Default.Request) ?? throw new JsonException());
        Request.Edition = edition;
        Input = Has("input") ? Read("input", FileOf) : null;
        GraphNumber = Has("graph") ? Read("graph", PositiveOf) : null;
        Matrices = Has("files") ? Read("files", FilesOf) : [];
        ReadMeasurements("seconds", "read", "solve");
        ReadMeasurements("queries", "insert", "delete", "query");
    }

    /// <summary>False for a result of a release that did not say by which rules it read the input.</summary>
    public bool StatesReading { get; }

    /// <summary>Those that it may rest on besides today's, the likeliest first.</summary>
    public Edition[] EarlierEditions { get; }

    public string Problem { get; }

    public Request Request { get; }

    /// <summary>The names in the field "options", known or not.</summary>
    public List<string> OptionNames { get; }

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

    /// <summary>The same result with no field read yet, and with its input to be read by these rules.</summary>
    public SavedResult Under(Edition edition) => new(root, source, line, edition);

    /// <summary>True if a field holds this int, BigInteger, string or bool.</summary>
    public bool Says(string name, object value) => Read(name, field => value switch
            {
                int number => field.ValueKind == JsonValueKind.Number
                    && field.TryGetInt32(out int found)
                    && found == number,
                BigInteger number => field.ValueKind == JsonValueKind.Number && JsonNumbers.Whole(field) == number,
                bool truth => field.ValueKind == (truth ? JsonValueKind.True : JsonValueKind.False),
                _ => field.ValueKind == JsonValueKind.String && field.ValueEquals((string)value),
            });

    /// <exception cref="InputException">The field is absent, or the conversion fails on it.</exception>
    public T Read<T>(string name, Func<JsonElement, T> convert)
    {
        if (!Has(name))
            throw Fault($"this is no matroid result: it has no field '{name}'");
        unread.Remove(name);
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

    /// <summary>Ends the reading. A field that no check has asked for must not pass as verified.</summary>
    /// <exception cref="InputException">There is such a field.</exception>
    public void RefuseUnreadFields()
    {
        if (unread is [var name, ..])
            throw Fault($"it has a field {Words.Quote(name)}, which is no part of an answer to its question");
    }

    public InputException Fault(string cause) => new(source, line, cause);

    public bool Has(string name) => root.ValueKind == JsonValueKind.Object && root.TryGetProperty(name, out _);

    /// <summary>
    /// Figures on the run that found the result. They claim nothing of the input, so only their form is checked.
    /// </summary>
    private void ReadMeasurements(string name, params string[] keys)
    {
        if (Has(name) && !Read(name, IsWellFormed))
            throw Fault($"the field '{name}' is malformed");

        bool IsWellFormed(JsonElement figures) =>
            NamesIn(figures).All(key => keys.Contains(key) && figures.GetProperty(key).GetDouble() >= 0);
    }

    /// <summary>The names in an object. One that stands twice is refused, as readers differ on which counts.</summary>
    private List<string> NamesIn(JsonElement fields)
    {
        List<string> names = [.. fields.EnumerateObject().Select(NameOf)];
        foreach (var (name, count) in names.CountBy(name => name))
        {
            if (count > 1)
                throw Fault($"it has the field {Words.Quote(name)} twice");
        }
        return names;
    }

    private Edition[] EditionsOfStatedReading()
    {
        if (Says("reading", Reading))
            return [];
        if (Says("reading", ThirdReading))
            return [Edition.Third];
        throw Fault($"its input was read by other rules than this version's, number {Reading}; upgrade matroid");
    }

    private string NameOf(JsonProperty field)
    {
        try
        {
            return field.Name;
        }
        catch (InvalidOperationException)
        {
            throw Fault("the name of a field is not valid text");
        }
    }

    private static string TextOf(JsonElement text) => text.GetString() ?? throw new FormatException();

    private static int PositiveOf(JsonElement number) =>
        number.GetInt32() > 0 ? number.GetInt32() : throw new FormatException();

    private RecordedFile FileOf(JsonElement file) =>
        NamesIn(file).Count == 2
            ? new(TextOf(file.GetProperty("path")), TextOf(file.GetProperty("hash")))
            : throw new FormatException();

    private Dictionary<string, RecordedFile> FilesOf(JsonElement files) =>
        NamesIn(files).ToDictionary(name => name, name => FileOf(files.GetProperty(name)));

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
