using Matroids.IO.Formats;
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
    /// <param name="simple">Merge repeated edges into the first, and drop loops.</param>
    public NamedGraph ToGraph((string From, string To)? ends = null, bool simple = false)
    {
        var table = ForQuestion(ends is { } named ? [named.From, named.To] : [], roleColumns: []);
        if (new GridDetection(table, asked: []) { NeedsEnds = ends is null }.Find() is not null)
            throw Fault("this is a grid, and no list of edges; read it with the format \"matrix\", or name the ends");
        var (from, to) = ends ?? DefaultEnds.Of(table);
        var graph = new NamedGraph(table, from, to);
        if (simple)
            graph.Simplify();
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
        return SpecRules.Build(parsed, ForQuestion([.. parsed.Columns], roleColumns: []), path => Read(path)).Matroid;
    }

    /// <summary>A column's numbers, exactly, as weights need them. Linear time.</summary>
    /// <exception cref="InputException">
    /// A cell is empty, is no number, has endless decimals, or has more than 28 digits.
    /// </exception>
    public ImmutableArray<decimal> ToDecimals(string column) => new Numbers(this, column).ToDecimals();

    /// <summary>A column's numbers with all their digits, as weights take them. Linear time.</summary>
    /// <exception cref="InputException">A cell is empty, is no number, or is past the limit of a weight.</exception>
    public IReadOnlyList<ExactNumber> ToExactNumbers(string column) => new Numbers(this, column).ToList();
}
