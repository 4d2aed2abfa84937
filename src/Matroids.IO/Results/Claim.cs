using System.Numerics;
using System.Text.Json;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.Model;

namespace Matroids.IO.Results;

/// <summary>
/// What a saved result claims, in the elements of an instance that has been read. A field that is absent or malformed
/// is bad input.
/// </summary>
internal sealed class Claim
{
    private readonly SavedResult saved;
    private readonly BigInteger denominator;

    /// <summary>By row, its element or −1. Null when every row is an element.</summary>
    private readonly int[]? elementOfRow;

    public Claim(SavedResult saved, Instance instance)
    {
        this.saved = saved;
        denominator = instance.Denominator;
        if (instance.RowOfElement is { } rows)
        {
            elementOfRow = Arrays.Filled(instance.Table.RowCount, -1);
            for (int element = 0; element < rows.Length; element++)
                elementOfRow[rows[element]] = element;
        }
        Parts = saved.Read("parts", field => ListOf(field, ElementsOf));
        Witness = Elements("witness");
    }

    public ImmutableArray<ImmutableArray<int>> Parts { get; }

    public ImmutableArray<int> Witness { get; }

    /// <summary>The total in the terms of the elements' weights.</summary>
    public ExactNumber Total() => saved.Read("total", ScaledTotalOf);

    /// <summary>The same for the total at each size.</summary>
    public ExactList Totals() =>
        denominator.IsOne
            ? Numbers("totals")
            : saved.Read("totals", field => ExactList.Of(ListOf(field, ScaledTotalOf).AsEnumerable()));

    public ExactNumber Number(string name) => saved.Read(name, JsonNumbers.One);

    /// <inheritdoc cref="SavedResult.Says"/>
    public bool Says(string name, object value) => saved.Says(name, value);

    public long Whole(string name) => saved.Read(name, field => field.GetInt64());

    public int Count(string name) => saved.Read(name, field => field.GetInt32());

    public ImmutableArray<int> Elements(string name) => saved.Read(name, ElementsOf);

    public ExactList Numbers(string name) =>
        saved.Read(name, field => CommonUnit.Of(new JsonNumbers(field), negate: false));

    /// <summary>A list of names or numbers, as text.</summary>
    public string[] Texts(string name) => saved.Read(name, TextsOf);

    public string[][] TextLists(string name) => [.. saved.Read(name, field => ListOf(field, TextsOf))];

    private static ImmutableArray<T> ListOf<T>(JsonElement list, Func<JsonElement, T> convert) =>
        [.. list.EnumerateArray().Select(convert)];

    private static string[] TextsOf(JsonElement list) => [.. ListOf(list, TextOf)];

    private static string TextOf(JsonElement item) =>
        item.ValueKind is JsonValueKind.String or JsonValueKind.Number ? item.ToString() : throw new FormatException();

    /// <summary>A total whose decimals never end is a fraction, as text.</summary>
    private ExactNumber ScaledTotalOf(JsonElement total)
    {
        var value =
            total.ValueKind == JsonValueKind.String
                ? new Amount(total.GetString()!, Unit: "").AsFraction()
                : Exact.Of(JsonNumbers.One(total));
        bool fits =
            value is { } exact
            && denominator % exact.Divisor == 0
            && exact.IsDecimal == (total.ValueKind == JsonValueKind.Number);
        return fits ? value!.Value.Times(denominator) : throw new FormatException();
    }

    private ImmutableArray<int> ElementsOf(JsonElement rowNumbers)
    {
        var elements = new IntList(rowNumbers.GetArrayLength());
        foreach (var rowNumber in rowNumbers.EnumerateArray())
            elements.Add(ElementOf(rowNumber));
        return elements.Release().Freeze();
    }

    /// <summary>
    /// A number that is no element's row becomes an element out of range, which the verifier rejects.
    /// </summary>
    private int ElementOf(JsonElement rowNumber)
    {
        int row = (int)Math.Clamp(rowNumber.GetInt64(), 0, int.MaxValue) - 1;
        if (elementOfRow is null)
            return row;
        return (uint)row < (uint)elementOfRow.Length ? elementOfRow[row] : -1;
    }
}
