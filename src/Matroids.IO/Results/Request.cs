using System.Text.Json.Serialization;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>The options that decide what a problem means. A result records them, so that it can be verified.</summary>
internal sealed record Request
{
    public int? K { get; set; }

    public int? P { get; set; }

    public bool Pseudo { get; set; }

    public bool Multi { get; set; }

    public bool LargestComponent { get; set; }

    public string? Ends { get; set; }

    public string? From { get; set; }

    public string? To { get; set; }

    public string? Color { get; set; }

    public string? Release { get; set; }

    public string? Deadline { get; set; }

    public string[]? Matroids { get; set; }

    public string? Cost { get; set; }

    public string? Profit { get; set; }

    public int? Size { get; set; }

    public bool AllSizes { get; set; }

    public string? Format { get; set; }

    public bool? Header { get; set; }

    public string? Sheet { get; set; }

    public string? Decimal { get; set; }

    public string? Dates { get; set; }

    public string? Start { get; set; }

    public Spec[] Specs() => Array.ConvertAll(Matroids ?? [], text => new Spec(text ?? ""));

    public (string From, string To)? EndColumns() => Ends?.Split(',') switch
    {
        null => null,
        [{ Length: > 0 } from, { Length: > 0 } to] => (from, to),
        _ => throw new InputException($"--ends takes two columns, as in --ends from,to, not {Words.Quote(Ends)}"),
    };

    public TableOptions TableOptions() => new()
    {
        Format = Format,
        HasHeader = Header,
        ExpectedColumns = [.. Ends?.Split(',') ?? [], .. new[] { Color, Release, Deadline, Cost, Profit }.OfType<string>(),
            .. Specs().SelectMany(spec => spec.Columns)],
        Sheet = Sheet,
        Start = Start,
        DecimalMark = Decimal switch
        {
            null => null,
            "point" => '.',
            "comma" => ',',
            _ => throw new InputException($"--decimal is point or comma, not {Words.Quote(Decimal)}"),
        },
        DateOrder = Dates switch
        {
            null => null,
            "dmy" => DateOrder.DayMonthYear,
            "mdy" => DateOrder.MonthDayYear,
            "ymd" => DateOrder.YearMonthDay,
            "numbers" => DateOrder.Numbers,
            _ => throw new InputException($"--dates is dmy, mdy, ymd or numbers, not {Words.Quote(Dates)}"),
        },
    };
}

[JsonSerializable(typeof(Request))]
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault)]
internal sealed partial class RequestJson : JsonSerializerContext;
