using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>A question about one table: the command, its options, and which rows are its elements.</summary>
/// <param name="problem">The command.</param>
/// <param name="request">Its options.</param>
/// <param name="path">The input as the user named it: "-" for standard input, or null when only SPECs name files.</param>
/// <param name="table">The input.</param>
internal sealed class Instance(string problem, Request request, string? path, Table? table)
{
    private ImmutableArray<decimal> weightOfRow;

    public string Problem { get; } = problem;

    public Request Request { get; } = request;

    public string? Path { get; } = path;

    public Table Table => table ?? throw new InputException($"{Problem} needs a FILE");

    /// <summary>The graph of a graph command.</summary>
    public NamedGraph? Graph { get; private set; }

    /// <summary>The matrices that SPECs read, by the name that they give.</summary>
    public Dictionary<string, (string Path, Table Table)> Files { get; } = [];

    /// <summary>Where the file that a SPEC names is now.</summary>
    public Func<string, string> Locate { get; init; } = name => name;

    public int Elements => Graph?.Graph.EdgeCount ?? Table.RowCount;

    /// <summary>What one element is called.</summary>
    public string Noun => Graph is null ? "row" : "edge";

    public string? WeightColumn => Request.Cost ?? Request.Profit;

    public int RowOf(int element) => Graph?.RowOf(element) ?? element;

    /// <summary>Reads the table as a graph; a simple one if <paramref name="merge"/> is set and --multi is not.</summary>
    public NamedGraph ReadGraph(bool merge)
    {
        var (from, to) = Request.EndColumns() ?? Table.DefaultEnds();
        var graph = Graph = new(Table, from, to);
        if (merge && !Request.Multi)
            graph.Simplify(WeightColumn is null ? null : (a, b) => Request.Cost is null ? WeightOfRow(a) > WeightOfRow(b) : WeightOfRow(a) < WeightOfRow(b));
        if (graph.Repeats + graph.Loops > 0)
            Table.Notes.Add($"{Table.Source}: merged {Words.Count(graph.Repeats, "repeated edge")} and dropped {Words.Count(graph.Loops, "loop")}; --multi keeps every row.");
        int whole = graph.Graph.VertexCount;
        if (Request.LargestComponent) graph.KeepLargestComponent();
        if (graph.Graph.VertexCount < whole)
            Table.Notes.Add($"{Table.Source}: the largest component has {Words.Number(graph.Graph.VertexCount)} of the {Words.Number(whole)} vertices.");
        return graph;
    }

    /// <summary>Reads the two end columns as separate sides. A symmetric matrix gains the entries that it implies.</summary>
    public (ClassRule Left, ClassRule Right) ReadSides()
    {
        table = Table.WithMirrors();
        var (from, to) = Request.EndColumns() ?? Table.DefaultEnds();
        ClassRule? left = null, right = null;
        _ = (Table.Column(from), Table.Column(to));
        TwoCores.Both(Table.RowCount, () => left = ClassRule.Partition(Table, from), () => right = ClassRule.Partition(Table, to));
        return (left!, right!);
    }

    /// <summary>Builds the SPECs. Without a FILE, the rows are those of their matrices.</summary>
    public Rule[] ReadRules()
    {
        Table Read(string name) => (Files.TryGetValue(name, out var known) ? known : Files[name] = (Locate(name), Table.Read(Locate(name)))).Table;
        var built = new Dictionary<string, Rule>();
        Rule[] rules = [.. (Request.Matroids ?? []).Zip(Request.Specs(),
            (text, spec) => built.GetValueOrDefault(text) ?? (built[text] = spec.Build(table, Read)))];
        int size = table?.RowCount ?? rules[0].Matroid.Size;
        table ??= new(Files.Values.First().Table.Source, ["row"], [[.. Enumerable.Range(1, size)]], size, new(), new());
        foreach (var (text, rule) in built)
            if (rule.Matroid.Size != size)
                throw new InputException($"-m {Words.Plain(text, 100)}: it has {Words.Count(rule.Matroid.Size, "row")}, but {table.Source} has {Words.Number(size)}");
        return rules;
    }

    /// <summary>The elements' weights, if a column of them was named.</summary>
    public Weights? ReadWeights()
    {
        if (WeightColumn is null) return null;
        var values = new decimal[Elements];
        for (int element = 0; element < values.Length; element++) values[element] = WeightOfRow(RowOf(element));
        try
        {
            return Request.Cost is null ? Weights.Profit(values.Freeze()) : Weights.Cost(values.Freeze());
        }
        catch (WeightOverflowException error)
        {
            throw Table.Fault(RowOf(error.Element),
                $"with this row's {Words.Quote(Table[RowOf(error.Element), WeightColumn])}, a total could overflow: the weights must add up within 27 digits, decimals included");
        }
    }

    private decimal WeightOfRow(int row) => (weightOfRow.IsDefault ? weightOfRow = Table.ToDecimals(WeightColumn!) : weightOfRow)[row];
}
