using System.Text.Json.Serialization;
using Matroids.IO.Formats;
using Matroids.IO.Rules;
using Matroids.IO.Tables;

namespace Matroids.IO.Results;

/// <summary>
/// The options that decide what a problem means, as a result records them so that it can be verified. The names and
/// their order are those of the field "options" in docs/formats.md.
/// </summary>
internal sealed record Request
{
    // The setters are for the JSON reader. All other code makes a changed copy.

    public long? K { get; set; }

    public int? P { get; set; }

    public bool Pseudo { get; set; }

    public bool Multi { get; set; }

    public bool LargestComponent { get; set; }

    public string? Ends { get; set; }

    public string? From { get; set; }

    public string? To { get; set; }

    public string? Root { get; set; }

    public bool EveryRoot { get; set; }

    public bool Inward { get; set; }

    public bool Reachable { get; set; }

    public bool BothWays { get; set; }

    public string? Color { get; set; }

    public string? Release { get; set; }

    public string? Deadline { get; set; }

    public string[]? Matroids { get; set; }

    /// <summary>
    /// A row whose cells for a SPEC are all empty lies outside that matroid. Every union of several SPECs sets it, and
    /// one that was saved without it keeps its meaning.
    /// </summary>
    public bool EmptyIsOutside { get; set; }

    public string? Capacity { get; set; }

    public bool Packing { get; set; }

    public string? Cost { get; set; }

    public string? Profit { get; set; }

    public string? MaxCost { get; set; }
    public bool SkipMissing { get; set; }
    public int? Size { get; set; }

    public bool AllSizes { get; set; }

    public double? Epsilon { get; set; }

    public string? Format { get; set; }

    public bool? Header { get; set; }

    public bool? Index { get; set; }
    public string? Sheet { get; set; }

    public string? Decimal { get; set; }

    public string? Dates { get; set; }

    public string? Start { get; set; }
    public string? Slot { get; set; }

    /// <summary>
    /// The names by which the header was looked for, if they were not just the question's own columns.
    /// </summary>
    public string[]? Expected { get; set; }

    /// <summary>The rules of reading. Only a saved result is ever tried under earlier ones.</summary>
    [JsonIgnore]
    public Edition Edition { get; set; }

    [JsonIgnore]
    public string? WeightColumn => Cost ?? Profit;

    /// <summary>K for a question without capacities, to which the largest int is as good as any more.</summary>
    [JsonIgnore]
    public int? SmallK => K is { } k ? int.CreateSaturating(k) : null;

    public Spec[] Specs() => Array.ConvertAll(Matroids ?? [], text => new Spec(text ?? ""));

    public (string From, string To)? EndColumns() => OptionWords.ToEnds(Ends);

    public Request WithSpecs(IReadOnlyList<string> specs)
    {
        ArgumentNullException.ThrowIfNull(specs);
        return this with { Matroids = specs.Count == 0 ? null : [.. specs] };
    }

    public Request WithSpec(string? spec) => WithSpecs(spec is null ? [] : [spec]);

    public Request WithEnds((string From, string To)? ends) => this with { Ends = OptionWords.Of(ends) };

    /// <summary>The same question, of a table that has been read in this way.</summary>
    public Request OfTableRead(TableOptions reading) =>
        WithSettings(reading) with
        {
            Expected = [.. reading.ExpectedColumns],
        };

    /// <summary>
    /// The same question, of a table that will be read in this way and with the question's columns in view.
    /// </summary>
    public Request OfTableToRead(TableOptions reading) =>
        WithSettings(reading) with
        {
            Expected = reading.ExpectedColumns.Count == 0 ? null : [.. NamedColumns(), .. reading.ExpectedColumns],
        };

    /// <summary>How to read the table. A first row that holds one of the question's columns is a header.</summary>
    public TableOptions Reading() =>
        new()
        {
            Format = Format,
            Edition = Edition,
            HasHeader = Header,
            HasIndex = Index,
            ExpectedColumns = Expected ?? NamedColumns(),
            Sheet = Sheet,
            Start = Start,
            Slot = OptionWords.ToSlot(Slot),
            DecimalMark = OptionWords.ToDecimalMark(Decimal),
            DateOrder = OptionWords.ToDateOrder(Dates),
        };

    /// <summary>
    /// How to read a matrix that a SPEC names. With no other input, what is said of labels is said of it.
    /// </summary>
    public TableOptions MatrixReading(bool isOnlyInput) =>
        isOnlyInput && !Edition.IsEarly()
            ? new() { HasHeader = Header, HasIndex = Index }
            : new() { Edition = Edition };

    /// <summary>The columns that the question names.</summary>
    public string[] NamedColumns() =>
        [.. Ends?.Split(',') ?? [], .. FlaggedColumns(), .. Specs().SelectMany(spec => spec.Columns)];

    /// <summary>Those of them that can be no default end.</summary>
    public string[] RoleColumns() => [.. FlaggedColumns(), .. Specs().SelectMany(spec => spec.RoleColumns)];

    /// <summary>True if the two would read an input that holds several graphs in the same way.</summary>
    public bool ReadsLike(Request other) => other.WithSettings(Reading()) == other;

    /// <summary>The tables of an input, each read as it is asked for. Without an input, a single null.</summary>
    public IEnumerable<Table?> ReadTables(string? path) =>
        path is null ? [null] : TableFiles.ReadAll(path, Reading()).Cast<Table?>();

    private IEnumerable<string> FlaggedColumns() =>
        ((string?[])[Color, Release, Deadline, Capacity, Cost, Profit]).OfType<string>();

    private Request WithSettings(TableOptions reading) =>
        this with
        {
            Format = reading.Format,
            Header = reading.HasHeader,
            Index = reading.HasIndex,
            Sheet = reading.Sheet,
            Decimal = OptionWords.Of(reading.DecimalMark),
            Dates = OptionWords.Of(reading.DateOrder),
            Start = reading.Start,
            Slot = OptionWords.Of(reading.Slot),
        };
}

[JsonSerializable(typeof(Request))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault
)]
internal sealed partial class RequestJson : JsonSerializerContext;
