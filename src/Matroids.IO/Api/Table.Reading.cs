using Matroids.IO.Formats;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO;

// From files to tables, and from tables to graphs and matroids.
public sealed partial class Table
{
    /// <summary>
    /// Reads a file in linear time. Its format, compression, encoding, separator and header are detected.
    /// </summary>
    /// <exception cref="InputException">
    /// The file is absent, malformed or past a limit, or holds several graphs.
    /// </exception>
    public static Table Read(string path, TableOptions? options = null) => TableFiles.ReadOne(path, options ?? new());

    /// <summary>
    /// Reads a stream to its end and disposes of it. <paramref name="name"/> serves messages, and its extension is a
    /// hint.
    /// </summary>
    /// <exception cref="InputException">The content is malformed or past a limit, or holds several graphs.</exception>
    public static Table Read(Stream stream, string name, TableOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var file = new InputFile(stream, name);
        return TableFiles.Only(Readers.Read(file, options ?? new()), name);
    }

    /// <summary>Reads each graph of a file that may hold several, as it is asked for.</summary>
    public static IEnumerable<Table> ReadAll(string path, TableOptions? options = null) =>
        TableFiles.ReadAll(path, options ?? new());

    /// <summary>The graph whose edges are the rows, in linear time.</summary>
    /// <param name="ends">
    /// The endpoint columns; by default source and target, or from and to, or else the first two
    /// that are no index or attribute.
    /// </param>
    /// <param name="simple">
    /// Merge repeated edges into the first, and drop loops. With weights the first need not be the best: see
    /// <see cref="ToWeightedGraph"/>.
    /// </param>
    public NamedGraph ToGraph((string From, string To)? ends = null, bool simple = false)
    {
        var graph = GraphWith(ends, weights: [], out var table);
        if (simple)
            graph.Simplify();
        if (graph.MergingNote() is { } merged)
        {
            string advice = graph.Repeats == 0 ? "" : "; the first of each stays, and ToWeightedGraph keeps the best";
            table.Remarks.Add($"{merged}{advice}.");
        }
        Remarks.AddRange(table.Remarks);
        return graph;
    }

    /// <summary>The same with a column's numbers as its <see cref="NamedGraph.Weights"/>, in linear time.</summary>
    /// <param name="column">The costs, or the profits. A row whose weight is infinitely bad is no edge.</param>
    /// <param name="isProfit">True if greater numbers are better.</param>
    /// <param name="ends">The endpoint columns, as for <see cref="ToGraph"/>.</param>
    /// <param name="simple">Merge repeated edges into the one with the best weight, and drop loops.</param>
    public NamedGraph ToWeightedGraph(
        string column,
        bool isProfit = false,
        (string From, string To)? ends = null,
        bool simple = false
    )
    {
        ArgumentNullException.ThrowIfNull(column);
        var whole = GraphWith(ends, [column], out var table);
        var weights = new RowWeights(table, isProfit ? new() { Profit = column } : new() { Cost = column });
        var graph = weights.AllowedRows is { } allowed ? whole.WithOnly(allowed) : whole;
        if (simple)
            graph.Simplify(weights.ByRow);
        if (graph.MergingNote() is { } merged)
            table.Remarks.Add($"{merged}.");
        graph.Weights = graph.Rows is { } rows ? weights.ByRow.Pick(rows) : weights.ByRow;
        Remarks.AddRange(table.Remarks);
        return graph;
    }

    /// <summary>
    /// The matroid on the rows that a SPEC describes, such as "graphic:from,to" or "partition:team,cap=2". Linear time.
    /// </summary>
    /// <exception cref="InputException">The SPEC is malformed, or a cell does not suit it.</exception>
    public Matroid ToMatroid(string spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        var parsed = new Spec(spec);
        parsed.RefuseLeastLoads();
        var table = Asked([.. parsed.Columns], roleColumns: []);
        var rule = SpecRules.Build(parsed, table, path => Read(path));
        Remarks.AddRange(table.Remarks);
        return rule.Matroid;
    }

    /// <summary>A column's numbers, exactly, as weights need them. Linear time.</summary>
    /// <exception cref="InputException">
    /// A cell is empty, is no number, has endless decimals, or has more than 28 digits.
    /// </exception>
    public ImmutableArray<decimal> ToDecimals(string column) => NumbersOf(column).ToDecimals();

    /// <summary>A column's numbers with all their digits, as weights take them. Linear time.</summary>
    /// <exception cref="InputException">A cell is empty, is no number, or is past the limit of a weight.</exception>
    public IReadOnlyList<ExactNumber> ToExactNumbers(string column) => NumbersOf(column).ToList();

    private Numbers NumbersOf(string column)
    {
        ArgumentNullException.ThrowIfNull(column);
        Expect([column]);
        return new(this, column);
    }

    /// <summary>The table as one question sees it. Its notes are for the caller to pass on.</summary>
    private Table Asked(string[] columns, string[] roleColumns)
    {
        Expect(columns);
        return ForQuestion(columns, roleColumns);
    }

    private NamedGraph GraphWith((string From, string To)? ends, string[] weights, out Table table)
    {
        table = Asked(ends is { } named ? [named.From, named.To, .. weights] : weights, roleColumns: weights);
        if (new GridDetection(table, asked: weights) { NeedsEnds = ends is null }.Find() is not null)
            throw Fault("this is a grid, and no list of edges; read it with --format matrix, or name the ends");
        var (from, to) = ends ?? DefaultEnds.Of(table);
        return new(table, from, to);
    }
}
