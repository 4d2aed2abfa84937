using System.Text;
using Matroids.IO.Formats.Delimited;
using Matroids.IO.Formats.Earlier;
using Matroids.IO.Formats.Graphs;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>
/// A format that can be read. To add one, write its reader, give it a field here, and list that in <see cref="All"/>.
/// To have it recognised without --format, also give it a test in <see cref="FormatDetection"/>.
/// </summary>
/// <param name="Name">Its name for --format.</param>
/// <param name="Title">What a summary calls it, unless the reader says more.</param>
/// <param name="Read">
/// Gives a file's tables. It may parse lazily, but takes the input's bytes or text at once, or else streams the file
/// and sets each table's hash.
/// </param>
internal sealed record FileFormat(string Name, string Title, Func<FormatInput, IEnumerable<Table>> Read)
{
    public static readonly FileFormat AnyTable = Delimited("table", separator: null);
    public static readonly FileFormat Csv = Delimited("csv", Separators.Comma);
    public static readonly FileFormat Tsv = Delimited("tsv", Separators.Tab);
    public static readonly FileFormat Ssv = Delimited("ssv", Separators.Semicolon);
    public static readonly FileFormat Psv = Delimited("psv", Separators.Bar);
    public static readonly FileFormat Edges = Delimited("edges", Separators.Spaces);
    public static readonly FileFormat Workbook = new("xlsx", "a workbook", input =>
        [WorkbookReader.Read(input.Bytes, input.Name, input.Options)]
    );
    public static readonly FileFormat Metis = new("metis", "METIS", input =>
        [MetisReader.Read(input.Text, input.Name)]
    );
    public static readonly FileFormat MatrixMarket = new("mtx", "Matrix Market", input =>
        [MatrixMarketReader.Read(input.Text, input.Name)]
    );
    public static readonly FileFormat Dimacs = new("dimacs", "DIMACS", input =>
        [DimacsReader.Read(input.Text, input.Name)]
    );
    public static readonly FileFormat Graph6 = new("graph6", "graph6", input => Graph6Reader.Read(input.File));
    public static readonly FileFormat Sparse6 = Graph6 with { Name = "sparse6" };
    public static readonly FileFormat GraphML = new("graphml", "GraphML", input =>
        GraphMLReader.Read(XmlText.Open(input), input.Name)
    );
    public static readonly FileFormat Gml = new("gml", "GML", input =>
        GmlReader.Read(Characters(input), input.Options.Edition)
    );
    public static readonly FileFormat Pajek = new("pajek", "Pajek", input =>
        PajekReader.Read(input.Text, input.Name, input.Options.Edition)
    );
    public static readonly FileFormat Dot = new("dot", "DOT", input =>
        DotReader.Read(Characters(input), input.Options.Edition)
    );
    public static readonly FileFormat Json = new("json", "JSON", input =>
        [JsonReader.Read(input.Text, input.Name, input.Options)]
    );
    public static readonly FileFormat AdjacencyList = new("adjlist", "an adjacency list", input =>
        [AdjacencyListReader.Read(input.Text, input.Name)]
    );
    public static readonly FileFormat Lgl = new("lgl", "LGL", input => [LglReader.Read(input.Text, input.Name)]);
    public static readonly FileFormat Matrix = new("matrix", "a grid", input =>
        [AsGrid(FormatDetection.DetectGrid(input).Read(input).First(), input.Options)]
    );

    /// <summary>In the order in which help and messages list them.</summary>
    public static readonly FileFormat[] All =
    [
        AnyTable,
        Csv,
        Tsv,
        Ssv,
        Psv,
        Edges,
        Matrix,
        Workbook,
        Json,
        AdjacencyList,
        Lgl,
        Metis,
        MatrixMarket,
        Dimacs,
        Graph6,
        Sparse6,
        GraphML,
        Gml,
        Pajek,
        Dot,
    ];

    private static FileFormat Delimited(string name, byte? separator) =>
        new(name, "a table", input => [ReadText(input, separator)]);

    private static Table ReadText(FormatInput input, byte? separator)
    {
        if (input.Options.IsEarlyEdition)
            return EarlierTables.Read(input.Text, input.Name, input.Options, separator);
        return AttributeListReader.Fits(input.Text, input.Name)
            ? AttributeListReader.Read(input.Text, input.Name)
            : DelimitedReader.Read(input.Text, input.Name, input.Options, separator);
    }

    /// <summary>A Matrix Market file is a matrix already.</summary>
    private static Table AsGrid(Table table, TableOptions options)
    {
        if (table.Vertices is not null)
            return table;
        table.Options = options;
        var grid = new Grid(table, GridLabels.HasRowLabels(table));
        table.Remarks.AddRange(grid.Notes());
        return grid.ToTable(MatrixUse.Arcs, withZeros: false).InPlaceOf(table);
    }

    private static CharReader Characters(FormatInput input) => new(Encoding.UTF8.GetString(input.Text), input.Name);
}
