using System.Xml.Linq;

namespace Matroids.Tests;

public sealed class WriterTests : IDisposable
{
    private static readonly string[] Names =
    [
        "<script>alert(1)</script>",
        "say \"hi\" \\N &amp; \\",
        "=1+1",
        "]]></svg>",
    ];

    private readonly Shell shell = new Shell().With(
        "g.csv",
        "from,to,due\n"
            + string.Concat(
                Names.Select(
                    (name, i) =>
                        $"\"{name.Replace("\"", "\"\"")}\",\"{Names[(i + 1) % 4].Replace("\"", "\"\"")}\",{i + 1}\n"
                )
            )
    );

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("out.dot")]
    [InlineData("out.graphml")]
    public void A_graph_file_reads_back_with_its_names_and_parts(string name)
    {
        var json = shell.Solve($"deadlines ~/g.csv --deadline due -o ~/{name}").Json;
        var table = Table.Read(shell[name]);
        Assert.Equal(Names, Enumerable.Range(0, 4).Select(table.ToGraph().NameOf));
        Assert.Equal(
            json["parts"][0].AsArray().Select(row => row.ToString()),
            Enumerable.Range(0, 4).Where(row => table[row, "part"] == "1").Select(row => table[row, "row"])
        );
    }

    [Fact]
    public void Names_stay_text_in_pictures_and_spreadsheets()
    {
        shell.Solve("deadlines ~/g.csv --deadline due -o ~/out.svg -o ~/out.html -o ~/out.csv");
        var svg = XDocument.Load(shell["out.svg"]);
        Assert.Subset(
            svg.Descendants()
                .Where(element => element.Name.LocalName == "title")
                .Select(title => title.Value)
                .ToHashSet(),
            Names.ToHashSet()
        );
        Assert.Contains("The schedule", svg.ToString());
        Assert.DoesNotContain("<script", File.ReadAllText(shell["out.html"]));
        Assert.Contains("\n'=1+1,", File.ReadAllText(shell["out.csv"]));
    }

    [Fact]
    public void A_large_graph_is_drawn_as_its_witness_or_as_bars()
    {
        shell.With("path.txt", string.Concat(Enumerable.Range(0, 4000).Select(v => $"{v} {v + 1}\n")) + "0 2\n");
        shell.Solve("forests ~/path.txt -k 2 -o ~/bars.svg");
        shell.Solve("arboricity ~/path.txt -o ~/witness.svg");
        Assert.Contains("The bars show", File.ReadAllText(shell["bars.svg"]));
        Assert.Contains("the witness alone", File.ReadAllText(shell["witness.svg"]));
    }

    [Fact]
    public void Any_small_answer_can_be_drawn() => Make.Trials(60, random =>
        {
            using var own = new Shell().With(
                "g.txt",
                string.Concat(
                    Make.Random(random, random.Next(1, 12), random.Next(20), loops: true)
                        .Edges()
                        .Select(edge => $"{edge.From} {edge.To}\n")
                )
            );
            own.Solve(
                $"{random.Any("forests ~/g.txt -k 9 --multi", "match ~/g.txt", "arboricity ~/g.txt --pseudo --multi", "union ~/g.txt -m interval:1,2 -m deadline:2")} -o ~/out.svg -o ~/out.html -o ~/out.csv"
            );
            Assert.DoesNotContain("NaN", XDocument.Load(own["out.svg"]).ToString());
        });

    [Fact]
    public void A_graph_file_needs_a_graph() =>
        shell.Run("basis ~/g.csv -m uniform:2 -o ~/out.dot").Refused("no graph");
}
