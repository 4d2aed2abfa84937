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

    private readonly Instance instance;

    /// <summary>By row, its first element or −1. Null when every row is an element.</summary>
    private readonly int[]? elementOfRow;

    public Claim(SavedResult saved, Instance instance)
    {
        this.saved = saved;
        this.instance = instance;
        denominator = instance.Denominator;
        if (instance.RowOfElement is { } rows)
        {
            elementOfRow = Arrays.Filled(instance.Table.RowCount, -1);
            for (int element = rows.Length - 1; element >= 0; element--)
                elementOfRow[rows[element]] = element;
        }
        Parts = ElementLists("parts");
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

    public ImmutableArray<ImmutableArray<int>> ElementLists(string name) =>
        saved.Read(name, field => ListOf(field, ElementsOf));

    public bool Has(string name) => saved.Has(name);

    public ImmutableArray<BigInteger> Wholes(string name) =>
        saved.Read(name, field => ListOf(field, JsonNumbers.Whole));

    public ImmutableArray<Fraction> Fractions(string name) =>
        saved.Read(name, field => ListOf(field, JsonNumbers.FractionOf));

    public string Text(string name) => saved.Read(name, TextOf);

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
        int number = int.CreateSaturating(rowNumber.GetInt64());
        if (number >= 0)
            return ElementOfRow(number - 1);

        // A negative number is the reverse of a row's arc, which comes right after that.
        int reverse = ElementOfRow(~number) + 1;
        return reverse < instance.ElementCount && instance.IsReverse(reverse) ? reverse : -1;
    }

    private int ElementOfRow(int row)
    {
        if (elementOfRow is null)
            return row < instance.ElementCount ? row : -1;
        return (uint)row < (uint)elementOfRow.Length ? elementOfRow[row] : -1;
    }
}
