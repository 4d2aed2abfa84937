using System.Xml.Linq;

namespace Matroids.Tests;

public sealed class WriterTests : IDisposable
{
    /// <summary>Names that mean something to HTML, Graphviz, a spreadsheet and XML.</summary>
    private static readonly string[] Names =
    [
        "<script>alert(1)</script>",
        "say \"hi\" \\N &amp; \\",
        "=1+1",
        "]]></svg>",
    ];

    private static readonly string[] DrawnCommands =
    [
        "forests ~/g.txt -k 9 --multi",
        "match ~/g.txt",
        "arboricity ~/g.txt --pseudo --multi",
        "union ~/g.txt -m interval:1,2 -m deadline:2",
    ];

    private readonly Shell shell = new Shell().With("g.csv", CycleThroughNames());

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("out.dot")]
    [InlineData("out.graphml")]
    public void A_graph_file_reads_back_with_its_names_and_parts(string name)
    {
        var json = shell.Solve($"deadlines ~/g.csv --deadline due -o ~/{name}").Json;

        var table = Table.Read(shell[name]);
        var all = Enumerable.Range(0, Names.Length);
        var rowsInPart = all.Where(row => table[row, "part"] == "1").Select(row => table[row, "row"]);
        Assert.Equal(Names, all.Select(table.ToGraph().NameOf));
        Assert.Equal(json["parts"][0].AsArray().Select(row => row.ToString()), rowsInPart);
    }

    [Fact]
    public void Row_numbers_of_every_length_are_written_as_they_are()
    {
        Make.Trials(20, random =>
        {
            var scattered = Enumerable.Range(0, 30_000).Select(_ => random.Next(int.MaxValue) >> random.Next(31));
            int[] elements = [.. Enumerable.Range(0, 1200), .. scattered, int.MaxValue - 1];
            using var stream = new MemoryStream();

            new Matroids.IO.Writers.RowListWriter(stream, rowOf: null).WriteField("rows", elements.ToImmutableArray());

            string numbers = string.Join(',', elements.Select(element => element + 1));
            Assert.Equal($",\"rows\":[{numbers}]", System.Text.Encoding.UTF8.GetString(stream.ToArray()));
        });
    }

    [Fact]
    public void Names_stay_text_in_pictures_and_spreadsheets()
    {
        shell.Solve("deadlines ~/g.csv --deadline due -o ~/out.svg -o ~/out.html -o ~/out.csv");

        var svg = XDocument.Load(shell["out.svg"]);
        var titles = svg.Descendants().Where(element => element.Name.LocalName == "title");
        Assert.Subset(titles.Select(title => title.Value).ToHashSet(), Names.ToHashSet());
        Assert.Contains("The schedule", svg.ToString());
        Assert.DoesNotContain("<script", File.ReadAllText(shell["out.html"]));
        Assert.Contains("\n'=1+1,", File.ReadAllText(shell["out.csv"]));
    }

    [Fact]
    public void Any_small_answer_can_be_drawn()
    {
        Make.Trials(60, random =>
        {
            var graph = Make.Random(random, random.Next(1, 12), random.Next(20), loops: true);
            string edgeList = string.Concat(graph.Edges().Select(edge => $"{edge.From} {edge.To}\n"));
            using var own = new Shell().With("g.txt", edgeList);

            own.Solve($"{random.Any(DrawnCommands)} -o ~/out.svg -o ~/out.html -o ~/out.csv");

            Assert.DoesNotContain("NaN", XDocument.Load(own["out.svg"]).ToString());
        });
    }

    [Fact]
    public void A_graph_file_needs_a_graph() =>
        shell.Run("basis ~/g.csv -m uniform:2 -o ~/out.dot").Refused("no graph");

    private static string CycleThroughNames()
    {
        string[] cells = Array.ConvertAll(Names, name => $"\"{name.Replace("\"", "\"\"")}\"");
        var rows = cells.Select((cell, i) => $"{cell},{cells[(i + 1) % cells.Length]},{i + 1}\n");
        return "from,to,due\n" + string.Concat(rows);
    }
}
