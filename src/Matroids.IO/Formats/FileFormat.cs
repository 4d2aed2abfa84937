using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>
/// A format that can be read. To add one, write its reader, give it a field here, and list that in <see cref="All"/>.
/// To have it recognised without --format, also give it a test in <see cref="FormatDetection"/>.
/// </summary>
/// <param name="Name">Its name for --format.</param>
/// <param name="Read">
/// Gives a file's tables. It may parse lazily, but takes the input's bytes or text at once, or else streams the file
/// and sets each table's hash.
/// </param>
internal sealed record FileFormat(string Name, Func<FormatInput, IEnumerable<Table>> Read)
{
    public static readonly FileFormat AnyTable = Delimited("table", separator: null);
    public static readonly FileFormat Csv = Delimited("csv", Separators.Comma);
    public static readonly FileFormat Tsv = Delimited("tsv", Separators.Tab);
    public static readonly FileFormat Ssv = Delimited("ssv", Separators.Semicolon);
    public static readonly FileFormat Psv = Delimited("psv", Separators.Bar);
    public static readonly FileFormat Edges = Delimited("edges", Separators.Spaces);
    public static readonly FileFormat Workbook = new("xlsx", input =>
        [WorkbookReader.Read(input.Bytes, input.Name, input.Options)]
    );
    public static readonly FileFormat Metis = new("metis", input => [MetisReader.Read(input.Text, input.Name)]);
    public static readonly FileFormat MatrixMarket = new("mtx", input =>
        [MatrixMarketReader.Read(input.Text, input.Name)]
    );
    public static readonly FileFormat Dimacs = new("dimacs", input => [DimacsReader.Read(input.Text, input.Name)]);
    public static readonly FileFormat Graph6 = new("graph6", input => Graph6Reader.Read(input.File));
    public static readonly FileFormat Sparse6 = Graph6 with { Name = "sparse6" };
    public static readonly FileFormat GraphML = new("graphml", input =>
        GraphMLReader.Read(XmlText.Open(input), input.Name)
    );
    public static readonly FileFormat Gml = new("gml", input => GmlReader.Read(Characters(input)));
    public static readonly FileFormat Pajek = new("pajek", input => PajekReader.Read(input.Text, input.Name));
    public static readonly FileFormat Dot = new("dot", input => DotReader.Read(Characters(input)));

    /// <summary>In the order in which help and messages list them.</summary>
    public static readonly FileFormat[] All =
    [
        AnyTable,
        Csv,
        Tsv,
        Ssv,
        Psv,
        Edges,
        Workbook,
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
        new(name, input => [DelimitedReader.Read(input.Text, input.Name, input.Options, separator)]);

    private static CharReader Characters(FormatInput input) => new(Encoding.UTF8.GetString(input.Text), input.Name);
}
