using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.IO.Results;
using Matroids.Model;

namespace Matroids.IO.Writers;

/// <summary>Writes an answer as one line of JSON. docs/formats.md describes the fields.</summary>
internal sealed class JsonResult
{
    private const int BytesBetweenFlushes = 1 << 16;
    private const int PlacesOfSeconds = 4;

    private readonly Stream stream;
    private readonly Utf8JsonWriter json;

    /// <summary>Writes to the same stream, between the other writer's fields.</summary>
    private readonly RowListWriter rows;

    private JsonResult(Stream stream, Utf8JsonWriter json, RowListWriter rows)
    {
        this.stream = stream;
        this.json = json;
        this.rows = rows;
    }

    public static void Write(Answer answer, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new() { SkipValidation = true });
        Func<int, bool>? isReverse = answer.Graph is { HasReverses: true } named ? named.IsReverse : null;
        var result = new JsonResult(stream, json, new RowListWriter(stream, answer.Instance.RowOfElement, isReverse));
        json.WriteStartObject();
        result.WriteHeading(answer.Instance);
        result.WriteSolution(answer.Instance, answer.Solution, answer.AssignedColumns);
        result.WriteQueries(answer.Usage.Queries);
        result.WriteQuestion(answer.Instance);
        if (answer.StatedGraph is { } graph)
            json.WriteNumber("graph", graph);
        result.WriteSeconds(answer.Usage);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    private void WriteHeading(Instance instance)
    {
        json.WriteNumber("format", SavedResult.Format);
        json.WriteString("problem", instance.Problem);
        json.WriteNumber("elements", instance.ElementRowCount);
        if (instance.Graph is { } named)
            json.WriteNumber("vertices", named.Graph.VertexCount);
    }

    private void WriteSolution(Instance instance, Solution solution, AssignedColumn[] columns)
    {
        WriteField("value", solution.Value);
        if (solution.IsFeasible is { } isFeasible)
            WriteField("feasible", isFeasible);
        if (solution.Total is { } total)
            WriteField("total", instance.FieldOf(total));
        if (!instance.Denominator.IsOne)
            WriteField("denominator", new ExactNumber(instance.Denominator, 0));
        if (solution.Bound is { } bound)
            WriteField("bound", bound);
        json.Flush();
        rows.WriteField("parts", solution.Parts);
        rows.WriteField("witness", solution.Witness);
        if (solution.Reversed is { } reversed)
            rows.WriteField("reversed", reversed);
        foreach (var column in columns)
            WriteField(column.Name, Enumerable.Range(0, solution.Parts.Length).Select(part => Assigned(column, part)));
        foreach (var field in solution.Fields)
            WriteField(field.Name, field.Value);

        static object Assigned(AssignedColumn column, int part) =>
            column.AssignerOf[part] is { IsNumeric: false } ? column.TextsOf(part) : column.Given[part];
    }

    private void WriteQueries(OracleCounts? queries)
    {
        if (queries is not { } counts)
            return;
        json.WriteStartObject("queries");
        json.WriteNumber("insert", counts.Inserts);
        json.WriteNumber("delete", counts.Deletes);
        json.WriteNumber("query", counts.Queries);
        json.WriteEndObject();
    }

    /// <summary>What it takes to rebuild the instance.</summary>
    private void WriteQuestion(Instance instance)
    {
        json.WriteNumber("reading", SavedResult.Reading);
        json.WritePropertyName("options");
        JsonSerializer.Serialize(json, instance.Request, RequestJson.Default.Request);
        if (instance.Input is { } input)
            WriteFile("input", input);
        if (instance.Matrices.Count == 0)
            return;

        json.WriteStartObject("files");
        foreach (var (name, matrix) in instance.Matrices)
            WriteFile(name, matrix);
        json.WriteEndObject();
    }

    private void WriteFile(string name, Table table)
    {
        json.WriteStartObject(name);
        json.WriteString("path", table.FullPath ?? "-");
        json.WriteString("hash", table.Hash);
        json.WriteEndObject();
    }

    private void WriteSeconds(Usage usage)
    {
        json.WriteStartObject("seconds");
        json.WriteNumber("read", Math.Round(usage.Reading.TotalSeconds, PlacesOfSeconds));
        json.WriteNumber("solve", Math.Round(usage.Solving.TotalSeconds, PlacesOfSeconds));
        json.WriteEndObject();
    }

    private void WriteField(string name, object value)
    {
        if (value is ElementSet set)
        {
            json.Flush();
            rows.WriteField(name, set.Elements);
            return;
        }
        if (value is ElementSets sets)
        {
            json.Flush();
            rows.WriteField(name, sets.Sets);
            return;
        }
        if (value is ExactList numbers)
        {
            json.Flush();
            ExactListWriter.WriteField(stream, name, numbers);
            return;
        }
        json.WritePropertyName(name);
        WriteValue(value);
    }

    private void WriteValue(object value)
    {
        if (json.BytesPending > BytesBetweenFlushes)
            json.Flush();
        switch (value)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case bool truth:
                json.WriteBooleanValue(truth);
                break;
            case ExactNumber exact:
                json.WriteRawValue(exact.ToString());
                break;
            case BigInteger whole:
                json.WriteRawValue(whole.ToString(CultureInfo.InvariantCulture));
                break;
            case WholeNumbers wholes:
                WriteList(wholes.Bits <= WholeNumbers.LongBits ? wholes.As<long>() : wholes.As<BigInteger>());
                break;
            case IConvertible number:
                json.WriteNumberValue(number.ToDecimal(null));
                break;
            default:
                WriteList((IEnumerable)value);
                break;
        }
    }

    private void WriteList(IEnumerable items)
    {
        json.WriteStartArray();

        // A schedule has millions of days, which should not be boxed.
        if (items is long[] days)
            Array.ForEach(days, json.WriteNumberValue);
        else
        {
            foreach (object item in items)
                WriteValue(item);
        }
        json.WriteEndArray();
    }
}
