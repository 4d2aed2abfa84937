using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>A parsed JSON text that knows the line of each value. Values on lines of their own are one list.</summary>
internal sealed class JsonSource : IDisposable
{
    private static readonly SearchValues<byte> TokenStarts = SearchValues.Create("\"[]{}NI-"u8);

    private readonly ReadOnlyMemory<byte> text;
    private readonly JsonDocument document;

    // Where the last value that was asked about starts. Values are mostly asked about in order.
    private int lastOffset;
    private int lastLine = 1;

    public JsonSource(ArraySegment<byte> utf8, string name)
    {
        Name = name;
        text = ToStrictJson(utf8);
        try
        {
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, MaxDepth = Limits.Nesting };
            document = JsonDocument.Parse(text, options);
        }
        catch (JsonException error)
        {
            string cause = $"this starts as JSON, but is not whole and valid, or nests deeper than {Limits.Nesting}";
            throw new InputException(name, 1 + (error.LineNumber ?? 0), cause);
        }

        Root =
            document.RootElement.GetArrayLength() == 1 && !IsRow(document.RootElement[0])
                ? document.RootElement[0]
                : document.RootElement;
    }

    public string Name { get; }

    public JsonElement Root { get; }

    /// <summary>A field of an object, or null if it has none or is no object.</summary>
    public static JsonElement? Field(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var field) ? field : null;

    /// <summary>A value as a cell. A list or an object is its JSON on one line, so a tuple is one name.</summary>
    public static string TextOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => "",
            JsonValueKind.String => value.GetString()!.Trim(),
            JsonValueKind.Array => $"[{string.Join(", ", value.EnumerateArray().Select(ItemOf))}]",
            _ => value.GetRawText().ReplaceLineEndings(" "),
        };

    public int LineOf(JsonElement value)
    {
        text.Span.Overlaps(JsonMarshal.GetRawUtf8Value(value), out int offset);
        lastLine +=
            offset >= lastOffset
                ? text.Span[lastOffset..offset].Count((byte)'\n')
                : -text.Span[offset..lastOffset].Count((byte)'\n');
        lastOffset = offset;
        return lastLine;
    }

    public InputException Fault(JsonElement value, string cause) => new(Name, LineOf(value), cause);

    /// <summary>The items of a value that must be a list. Messages call it <paramref name="what"/>.</summary>
    public JsonElement.ArrayEnumerator Items(JsonElement list, string what) =>
        list.ValueKind == JsonValueKind.Array ? list.EnumerateArray() : throw Fault(list, $"{what} must be a list");

    /// <summary>The fields of a value that must be an object.</summary>
    public JsonElement.ObjectEnumerator Fields(JsonElement owner, string what) =>
        owner.ValueKind == JsonValueKind.Object
            ? owner.EnumerateObject()
            : throw Fault(owner, $"{what} must be an object");

    public void Dispose() => document.Dispose();

    private static string ItemOf(JsonElement item) =>
        item.ValueKind == JsonValueKind.String ? item.GetRawText() : TextOf(item);

    /// <summary>True for a lone line of JSON Lines: an object of plain values.</summary>
    private static bool IsRow(JsonElement value) =>
        value.ValueKind == JsonValueKind.Object
        && value
            .EnumerateObject()
            .All(field => field.Value.ValueKind is not (JsonValueKind.Array or JsonValueKind.Object));

    /// <summary>
    /// A list of the text's values, on the same lines. The NaN and Infinity that Python writes become strings.
    /// </summary>
    private static ReadOnlyMemory<byte> ToStrictJson(ReadOnlySpan<byte> text)
    {
        var strict = new MemoryStream(text.Length + 2);
        strict.WriteByte((byte)'[');
        int depth = 0;
        while (!text.IsEmpty)
        {
            int length = LengthOfToken(text);
            var token = text[..length];
            bool isNonFinite = token.SequenceEqual("NaN"u8) || token.EndsWith("Infinity"u8);
            strict.Write(isNonFinite ? [(byte)'"', .. token, (byte)'"'] : token);
            depth += Brackets.IsOpening(token[0]) ? 1 : 0;
            depth -= Brackets.IsClosing(token[0]) ? 1 : 0;
            if (depth == 0 && Brackets.IsClosing(token[0]))
                strict.WriteByte((byte)',');
            text = text[length..];
        }

        strict.WriteByte((byte)']');
        return strict.GetBuffer().AsMemory(0, (int)strict.Length);
    }

    /// <summary>
    /// A token is a string, a bracket, a word that may be no number, or a stretch with none of those.
    /// </summary>
    private static int LengthOfToken(ReadOnlySpan<byte> text)
    {
        if (text[0] == '"')
            return Math.Min(Brackets.IndexOfClosingQuote(text) + 1, text.Length);
        if (Brackets.IsOpening(text[0]) || Brackets.IsClosing(text[0]))
            return 1;
        foreach (string word in (ReadOnlySpan<string>)["NaN", "Infinity", "-Infinity"])
        {
            if (text.Length >= word.Length && Ascii.Equals(text[..word.Length], word))
                return word.Length;
        }

        int next = text[1..].IndexOfAny(TokenStarts);
        return next < 0 ? text.Length : next + 1;
    }
}
