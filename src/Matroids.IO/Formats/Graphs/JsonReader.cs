using System.Text.Json;
using System.Text.RegularExpressions;
using Matroids.Collections;
using Matroids.IO.Formats.Delimited;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using static Matroids.IO.Formats.Graphs.JsonSource;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// Tables in JSON: a list of pairs or other rows, a list of objects, and the columns or the "split" form of a data
/// frame. Graphs go to <see cref="JsonGraphReader"/>.
/// </summary>
internal sealed partial class JsonReader(JsonSource json, TableOptions options)
{
    private static readonly TableLayout Layout = new(Separator: 0, "JSON");

    public static bool Fits(string head) => Start().IsMatch(head);

    public static Table Read(ArraySegment<byte> text, string name, TableOptions options)
    {
        using var json = new JsonSource(text, name);
        try
        {
            var table = JsonGraphReader.TryRead(json) ?? new JsonReader(json, options).ReadTable();
            table.HasTypedNumerals = table.Vertices is null;
            return table;
        }
        catch (InvalidOperationException)
        {
            throw new InputException(name, 0, "a string in it is not valid text");
        }
    }

    private static bool IsList(JsonElement value) => value.ValueKind == JsonValueKind.Array;

    private static bool IsObject(JsonElement value) => value.ValueKind == JsonValueKind.Object;

    private Table ReadTable()
    {
        var root = json.Root;
        if (IsList(root))
            return root.EnumerateArray().Any(IsObject)
                ? ReadRecords(root.EnumerateArray())
                : ReadRows(root, names: null);
        if (Field(root, "problem") is not null && Field(root, "parts") is not null)
            throw json.Fault(root, "this is a result, and no input; matroid verify checks it");
        if (Field(root, "data") is { } data && IsList(data) && Field(root, "columns") is { } columns)
            return ReadRows(data, [.. json.Items(columns, "the columns").Select(TextOf)]);
        if (Field(root, "data") is { } records && IsList(records) && Field(root, "schema") is not null)
            return ReadRecords(records.EnumerateArray());

        string[] keys = [.. json.Fields(root, "the top value").Select(field => field.Name)];
        if (HeaderDetection.NamesColumns(keys, options.ExpectedColumns))
            return ReadColumns(root, keys);

        // A data frame may also have its rows under their labels.
        var values = root.EnumerateObject().Select(field => field.Value).ToList();
        if (
            values is [var first, ..]
            && IsObject(first)
            && HeaderDetection.NamesColumns(
                [.. first.EnumerateObject().Select(field => field.Name)],
                options.ExpectedColumns
            )
        )
            return ReadRecords(values);
        throw json.Fault(
            root,
            "this JSON is no node-link graph, list of pairs or table of named columns; "
                + "with NetworkX, write node_link_data(G)"
        );
    }

    /// <summary>Each row is a list. It may end in an object of attributes, as NetworkX's edges with data do.</summary>
    private Table ReadRows(JsonElement list, string[]? names)
    {
        if (names is null && list.EnumerateArray().Any(row => IsList(row) && row.EnumerateArray().Any(IsObject)))
            return JsonGraphReader.ReadTriples(json, list);
        var builder = new TableBuilder(json.Name, rowsShareLines: true) { KeepsEmptyRows = options.NamesGrid };
        var cells = new IntList();
        if (names is not null)
            builder.AddRow(json.LineOf(list), Array.ConvertAll(names, name => builder.Pool.Code(name)));
        foreach (var row in list.EnumerateArray())
        {
            cells.Clear();
            foreach (var value in json.Items(row, "a row").Take(Limits.Columns + 1))
                cells.Add(CellOf(value, builder.Pool));
            builder.AddRow(json.LineOf(row), cells.Items);
        }

        var rows = builder.BuildRaw();
        if (names is null || rows.Count == 0)
            return Headers.Split(rows, options, Layout);
        Headers.RefuseLongRows(rows, header: 0);
        return Headers.Below(rows, header: 0, Layout, isIndexUnnamed: false);
    }

    /// <summary>Each row is an object, whose keys are columns.</summary>
    private Table ReadRecords(IEnumerable<JsonElement> records)
    {
        var builder = new TableBuilder(json.Name, rowsShareLines: true);
        foreach (var record in records)
        {
            builder.BeginRow(json.LineOf(record));
            foreach (var field in json.Fields(record, "a row"))
                builder.Set(builder.Column(field.Name), CellOf(field.Value, builder.Pool));
        }

        return builder.Build(vertices: null);
    }

    /// <summary>Each column is a list, or an object with the rows' labels as its keys.</summary>
    private Table ReadColumns(JsonElement root, string[] names)
    {
        var builder = new TableBuilder(json.Name, rowsShareLines: true);
        var columns = root.EnumerateObject().Select(field => EntriesOf(field.Value)).ToList();
        string[] labels = [.. columns[0].Select(entry => entry.Label)];
        if (!columns.TrueForAll(column => column.Select(entry => entry.Label).SequenceEqual(labels)))
            throw json.Fault(root, "the columns do not have the same rows");
        int[] indexOf = Array.ConvertAll(names, builder.Column);
        for (int row = 0; row < labels.Length; row++)
        {
            builder.BeginRow(json.LineOf(columns[0][row].Value));
            for (int column = 0; column < columns.Count; column++)
                builder.Set(indexOf[column], CellOf(columns[column][row].Value, builder.Pool));
        }

        return builder.Build(vertices: null);
    }

    private List<(string Label, JsonElement Value)> EntriesOf(JsonElement column) =>
        IsList(column)
            ? [.. column.EnumerateArray().Select(value => ("", value))]
            : [.. json.Fields(column, "a column that is no list").Select(field => (field.Name, field.Value))];

    /// <summary>Only a number is kept as a numeral. A string may have any decimal mark.</summary>
    private static int CellOf(JsonElement value, CellPool pool) =>
        value.ValueKind == JsonValueKind.Number ? pool.CodeValue(TextOf(value)) : pool.Code(TextOf(value));

    /// <summary>An object's first key, perhaps inside a list; or a list in a list, or an empty list alone.</summary>
    [GeneratedRegex("""\A\s*(?:(?:\[\s*)?\{\s*"[^"]*"\s*:|\[\s*\[|\[\s*\]\s*\z)""")]
    private static partial Regex Start();
}
