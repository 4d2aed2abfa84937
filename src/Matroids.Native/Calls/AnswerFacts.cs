using System.Text.Json;
using Matroids.IO.Problems;
using Matroids.IO.Text;
using Matroids.IO.Writers;
using Matroids.Native.Jobs;

namespace Matroids.Native.Calls;

/// <summary>What the caller is told of an answer, besides its sets.</summary>
internal static class AnswerFacts
{
    /// <summary>JSON: what takes constant time, and so comes with every answer.</summary>
    public static Message Heading(Answer answer) =>
        Message.OfJson(json =>
        {
            json.WriteStartObject();
            WriteValue(json, answer.Value);
            json.WriteString("total", answer.Solution.Total is { } sum ? $"{answer.Instance.Unscaled(sum)}" : null);
            json.WriteBoolean("feasible", answer.IsFeasible);
            if (answer.Bound is { } bound)
                json.WriteNumber("bound", bound);
            json.WriteNumber("read", answer.Usage.Reading.TotalSeconds);
            json.WriteNumber("solve", answer.Usage.Solving.TotalSeconds);
            json.WriteStartArray("notes");
            foreach (string note in Wording.Notes(answer, Caller.Python))
                json.WriteStringValue(note);
            json.WriteEndArray();
            json.WriteEndObject();
        });

    /// <summary>Its JSON result, its rows as CSV, or a piece of a notebook's page.</summary>
    public static Message Written(Answer answer, string format)
    {
        using var bytes = new MemoryStream();
        if (format == "json")
            answer.Write(bytes, AnswerFormat.Json);
        else if (format == "csv")
            CsvResult.WriteToPipe(answer, bytes);
        else
            HtmlResult.WriteFragment(answer, bytes);
        return new(MessageKind.Done, bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
    }

    public static Message Of(Verification verification) =>
        Message.OfJson(json =>
        {
            json.WriteStartObject();
            json.WriteString("fault", verification.Fault);
            json.WriteString("text", verification.ToString());
            json.WriteEndObject();
        });

    private static void WriteValue(Utf8JsonWriter json, object value)
    {
        json.WritePropertyName("value");
        if (value is string text)
            json.WriteStringValue(text);
        else
            json.WriteRawValue(Words.Value(value));
    }
}
