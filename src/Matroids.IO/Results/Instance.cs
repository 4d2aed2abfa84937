using System.Numerics;
using Matroids.Collections;
using Matroids.IO.Formats;
using Matroids.IO.Rules;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>
/// A question put to one table. A problem reads it once, as a graph, as two sides or under SPECs, and that settles
/// which rows are the elements. A row that its weight forbids is none.
/// </summary>
/// <param name="problem">The command's name.</param>
/// <param name="request">Its options.</param>
/// <param name="input">The table, or null when only SPECs name files.</param>
internal sealed class Instance(string problem, Request request, Table? input)
{
    /// <summary>Reading adds notes, and those belong to this question alone.</summary>
    private Table? table = input is null ? null : TableView.Of(input, problem, request);

    private RowWeights? rowWeights;
    private Capacities? rowCapacities;

    public string Problem => problem;

    public Request Request => request;

    /// <summary>The table as it was given, if one was.</summary>
    public Table? Input => input;

    /// <summary>The table whose rows the answer speaks of.</summary>
    public Table Table => table ?? throw Needs("a FILE");

    /// <summary>The graph of a graph command.</summary>
    public NamedGraph? Graph { get; private set; }

    /// <summary>The matrices that SPECs read, by the name that they give.</summary>
    public Dictionary<string, Table> Matrices { get; } = [];

    /// <summary>Reads the file that a SPEC names, wherever that is now.</summary>
    public Func<string, TableOptions, Table> LoadMatrix { get; init; } = TableFiles.ReadOne;

    public int ElementCount => RowOfElement?.Length ?? Table.RowCount;

    /// <summary>
    /// The rows that are elements. An edge that runs both ways is two elements, and counts once here.
    /// </summary>
    public int ElementRowCount => Graph is { HasReverses: true } ? RowOfElement!.Distinct().Count() : ElementCount;

    /// <summary>What one element is called.</summary>
    public string Noun =>
        (Graph, IsDirected) switch
        {
            (null, _) => "row",
            (_, true) => "arc",
            _ => "edge",
        };

    /// <summary>True if the elements are the arcs of a digraph.</summary>
    public bool IsDirected => problem == "arborescences";

    /// <summary>By element, ascending. Null when every row is an element.</summary>
    public int[]? RowOfElement => Graph is null ? RowWeights?.AllowedRows : Graph.Rows;

    /// <summary>The files that were read.</summary>
    public IEnumerable<string> Paths => Matrices.Values.Append(input).Select(read => read?.FullPath).OfType<string>();

    /// <summary>What a user should hear of the reading of all those.</summary>
    public IEnumerable<string> Notes => Matrices.Values.Prepend(Table).SelectMany(read => read.Remarks).Distinct();

    /// <summary>What the elements' weights have been multiplied by, so that their decimals end.</summary>
    public BigInteger Denominator => RowWeights?.Denominator ?? 1;

    /// <inheritdoc cref="RowWeights.AreBinary"/>
    public bool HasBinaryWeights => RowWeights?.AreBinary == true;

    /// <inheritdoc cref="RowWeights.ForbiddenSentence"/>
    public string? ForbiddenSentence => RowWeights?.ForbiddenSentence;

    /// <summary>Null unless a column of weights was named.</summary>
    private RowWeights? RowWeights => request.WeightColumn is null ? null : rowWeights ??= new(Table, request);

    /// <summary>A sum of the elements' weights, in the table's own terms.</summary>
    public Exact Unscaled(ExactNumber total) => Exact.Of(total).Over(Denominator);

    /// <summary>The same for a JSON result: a number, or a fraction as text if its decimals never end.</summary>
    public object FieldOf(ExactNumber total)
    {
        var number = Unscaled(total);
        return number.IsDecimal ? number.Rounded() : number.ToString();
    }

    public int RowOf(int element) => RowOfElement is { } rows ? rows[element] : element;

    /// <summary>Negative for a row that was merged or dropped. Of an edge that runs both ways, the first arc.</summary>
    public int ElementOf(int row)
    {
        int element = RowOfElement is { } rows ? Array.BinarySearch(rows, row) : row;
        return element > 0 && IsReverse(element) ? element - 1 : element;
    }

    /// <inheritdoc cref="NamedGraph.IsReverse"/>
    public bool IsReverse(int element) => Graph?.IsReverse(element) == true;

    /// <summary>
    /// What a person calls an element that is no edge: its first cell if that is a text, or else its row.
    /// </summary>
    public string LabelOfRow(int element)
    {
        int row = RowOf(element);
        int firstCell = Table.Cells[0][row];
        bool isName = CellPool.IsText(firstCell) || (Table.IsInMemory && Table.Options.HasIndex == true);
        return isName ? Table.Pool[firstCell] : $"row {Table.NumberOf(row)}";
    }

    public InputException Needs(string what) => new($"{problem} needs {what}");

    /// <summary>Reads the table as a graph in which every row that is allowed is an edge.</summary>
    public NamedGraph ReadMultigraph()
    {
        var (from, to) = request.EndColumns() ?? DefaultEnds.Of(Table);
        var whole = new NamedGraph(Table, from, to);
        Graph = RowWeights?.AllowedRows is { } rows ? whole.WithOnly(rows) : whole;
        return Graph;
    }

    /// <summary>A rule over all the table's rows, as one over the elements.</summary>
    public Rule OnElements(Rule rule) => RowOfElement is { } rows ? rule.RestrictedTo(rows) : rule;

    /// <summary>Reads the table as a graph: a simple one, and all of it, unless the options say otherwise.</summary>
    public NamedGraph ReadGraph()
    {
        var named = ReadMultigraph();
        if (request.Capacity is not null)
            named.NoteIfListedBothWays();
        else if (!request.Multi)
            Simplify(named);
        if (request.LargestComponent)
            KeepLargestComponent(named);
        return named;
    }

    /// <summary>
    /// Reads the two end columns as separate sides. A symmetric matrix gains the entries that it implies, and the
    /// edges of a graph file are turned to run from left to right, unless the ends are named.
    /// </summary>
    public (PartitionRule Left, PartitionRule Right) ReadSides()
    {
        bool findsSides = request.Ends is null && !request.Edition.IsEarly() && Table.Vertices is { IsMatrix: false };
        table = findsSides ? Sides.Oriented(Table) : Table.WithMirrors();
        var (from, to) = request.EndColumns() ?? DefaultEnds.Of(table);

        // A fault in a column is raised here, so that the message does not depend on which thread is quicker.
        table.Column(from);
        table.Column(to);

        PartitionRule? left = null;
        PartitionRule? right = null;
        TwoCores.Both(
            table.RowCount,
            () => left = PartitionRule.Of(table, from),
            () => right = PartitionRule.Of(table, to)
        );
        if (request.Ends is null)
            Sides.NoteNamesOnBoth(table, from, to);
        return ((PartitionRule)OnElements(left!), (PartitionRule)OnElements(right!));
    }

    /// <summary>
    /// Builds one rule for each of <paramref name="count"/> SPECs. Without a table, the rows are those of their
    /// matrices.
    /// </summary>
    public Rule[] ReadRules(int count)
    {
        if (request.Matroids?.Length != count)
            throw Needs(count == 1 ? "one -m SPEC" : "two matroids, each as -m SPEC");

        // A SPEC given twice is one matroid, so that a union sees copies.
        var specs = request.Specs();
        if (problem != "intersect")
            Array.ForEach(specs, spec => spec.RefuseLeastLoads());
        var ruleOfText = specs.DistinctBy(spec => spec.Text).ToDictionary(spec => spec.Text, ReadRule);
        var rules = Array.ConvertAll(specs, spec => ruleOfText[spec.Text]);

        table ??= RowNumbers(Matrices.Values.First().Source, rules[0].Matroid.Size);
        foreach (var (spec, rule) in specs.Zip(rules))
        {
            if (rule.Matroid.Size == table.RowCount)
                continue;
            throw spec.Fault(
                $"it has {Words.Count(rule.Matroid.Size, "row")}, but {table.Source} has {Words.Number(table.RowCount)}"
            );
        }
        var onElements = rules.Distinct().ToDictionary(rule => rule, OnElements);
        return Array.ConvertAll(rules, rule => onElements[rule]);
    }

    /// <summary>The elements' weights, if a column of them was named.</summary>
    public Weights? ReadWeights() => RowOfElement is { } rows ? RowWeights?.ByRow.Pick(rows) : RowWeights?.ByRow;

    /// <summary>The elements' capacities, if a column of them was named.</summary>
    public Capacities? ReadCapacities()
    {
        if (request.Capacity is not { } column)
            return null;
        rowCapacities ??= RowCapacities.Read(Table, column, request.SkipMissing, mustBeWhole: problem != "strength");
        return RowOfElement is { } rows ? rowCapacities.Pick(rows) : rowCapacities;
    }

    private static Table RowNumbers(string source, int rows) =>
        new(
            source,
            ["row"],
            [
                [.. Enumerable.Range(1, rows)],
            ],
            rows,
            new(composesAccents: false),
            new()
        );

    private void Simplify(NamedGraph named)
    {
        named.Simplify(RowWeights?.ByRow);
        if (named.MergingNote() is { } merged)
            Table.Remarks.Add($"{merged}; --multi keeps every row.");
    }

    private void KeepLargestComponent(NamedGraph named)
    {
        int before = named.Graph.VertexCount;
        named.KeepLargestComponent(idleEdges: ReadCapacities()?.Empty());
        int after = named.Graph.VertexCount;
        if (after == before)
            return;
        Table.Remarks.Add(
            $"{Table.Source}: the largest component has {Words.Number(after)} "
                + $"of the {Words.Number(before)} vertices."
        );
    }

    private Rule ReadRule(Spec spec) =>
        request.EmptyIsOutside && table is not null
            ? SpecRules.BuildOnFilledRows(spec, table, ReadMatrix)
            : SpecRules.Build(spec, table, ReadMatrix);

    private Table ReadMatrix(string name)
    {
        if (!Matrices.ContainsKey(name))
            Matrices[name] = LoadMatrix(name, request.MatrixReading(isOnlyInput: input is null));
        return Matrices[name];
    }
}
