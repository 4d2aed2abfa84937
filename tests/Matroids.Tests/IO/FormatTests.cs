using System.Text;

namespace Matroids.Tests;

public sealed class FormatTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> Graphs => [.. Specimens.Graphs.Keys];

    public void Dispose() => shell.Dispose();

    [Theory]
    [MemberData(nameof(Graphs))]
    public void Every_format_gives_the_same_graph_by_name_or_by_content(string name)
    {
        string text = Specimens.Graphs[name];
        shell.With(name, text);
        shell.With("nameless", text.ReplaceLineEndings("\r\n"));
        shell.With("wide", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]);
        foreach (string file in new[] { name, "nameless", "wide" })
        {
            var json = shell.Solve($"forests ~/{file} -k 1 --cost 3 --multi").Json;
            Assert.Equal(
                (4, 3, 12m, "[[1,2]]"),
                ((int)json["vertices"], (int)json["elements"], (decimal)json["total"], json["parts"].ToJsonString())
            );
        }
    }

    [Fact]
    public void Each_line_of_graph6_is_a_graph()
    {
        var graphs = Table
            .ReadAll(shell.With("many", Specimens.Others["g.g6"] + Specimens.Others["g.s6"])["many"])
            .Select(table => Make.Print(table.ToGraph().Graph));
        Assert.Equal(
            [
                "4 vertices: (0, 1) (0, 2) (1, 2)",
                "5 vertices: (0, 2) (1, 3) (0, 4) (3, 4)",
                "7 vertices: (0, 1) (0, 2) (1, 2) (5, 6)",
                "5 vertices: (0, 2) (0, 4) (3, 1) (3, 4)",
            ],
            graphs
        );

        shell.With("long.g6", string.Concat(Enumerable.Repeat("DQc\n", 30_000)));
        Assert.Equal(30_000, shell.Solve("arboricity ~/long.g6").Output.Count('\n'));
    }

    [Fact]
    public void A_symmetric_matrix_implies_its_mirror()
    {
        shell.With("a.mtx", Specimens.Graphs["g.mtx"]).With("skew.mtx", Specimens.Graphs["array.mtx"]);
        Assert.Equal("3", shell.Solve("match ~/a.mtx").Value);
        Assert.Equal("3", shell.Solve("basis -m linear:file=~/a.mtx").Value);
        Assert.Equal("2", shell.Solve("basis -m linear:file=~/a.mtx,mod=2").Value);
        Assert.Equal("2", shell.Solve("basis -m linear:file=~/skew.mtx").Value);
        Assert.Contains(
            "hash differs",
            shell.With("skew.mtx", Specimens.Graphs["g.mtx"]).Run("verify ~/saved.json").Output
        );
    }

    [Fact]
    public void A_workbook_gives_the_sheet_that_fits()
    {
        shell.With(
            "book.xlsx",
            Specimens.Workbook(
                ("Notes", "Survey"),
                ("Links", "Title\nFrom,To,Km\na,b,0.1\nb,c,2.25"),
                ("Old", "from,to,km\na,b,9")
            )
        );
        Assert.Equal("2.35", shell.Solve("trees ~/book.xlsx --cost km").Json["total"].ToString());
        Assert.Equal("9", shell.Solve("trees ~/book.xlsx --cost km --sheet old").Json["total"].ToString());
        shell.Run("trees ~/book.xlsx --sheet New").Refused("Notes, Links, Old");
    }

    [Theory]
    [InlineData("a.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1\n", "line 3", "1 of 2")]
    [InlineData("a.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 3 1\n", "line 3", "column")]
    [InlineData("a.mtx", "%%MatrixMarket matrix coordinate pattern general\n2 3 1\n1 3\n", "a.mtx", "square")]
    [InlineData("a.mtx", "%%MatrixMarket matrix array real general\n2000000000 2000000000\n", "line 2", "limit")]
    [InlineData("a.col", "p edge 2000000000 1\ne 1 2\n", "line 1", "limit")]
    [InlineData("a.col", "p edge 90000000 1\ne 1 2\n", "a.col", "limit")]
    [InlineData("a.col", "p edge 3 3\ne 1 2\n", "line 1", "promises 3")]
    [InlineData("a.g6", "Cw\nD?\n", "line 2", "5 vertices")]
    [InlineData("a.s6", ":~~~~~~~~\n", "line 1", "limit")]
    [InlineData("a.net", "*Vertices 2\n*Edges\n1 3\n", "line 3", "vertex")]
    [InlineData("a.gml", "graph [\nedge [ source 1 ] ]", "line 2", "target")]
    [InlineData("a.gml", "graph [\nnode [ id 1 ]", "line 1", "never closed")]
    [InlineData("a.dot", "graph {\na -- ; }", "line 2", "name")]
    [InlineData("a.graphml", "<graphml>\n<graph><edge source='a'/></graph></graphml>", "line 2", "target")]
    [InlineData(
        "a.graphml",
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM 'secret.txt'>]>\n"
            + "<graphml><graph><node id='a'><data key='label'>&x;</data></node></graph></graphml>",
        "line 2",
        "entity"
    )]
    [InlineData("a.xlsx", "PK\u0003\u0004 cut short", "a.xlsx", "damaged")]
    public void A_malformed_file_gets_its_line_and_cause(string name, string text, string place, string cause)
    {
        var outcome = shell.With(name, text).With("secret.txt", "hidden").Run($"forests ~/{name} -k 1 -o ~/out.json");
        (outcome with { Output = "" }).Refused(place, cause);
        Assert.False(File.Exists(shell["out.json"]));
    }

    [Theory]
    [InlineData("a.dot", "graph {", "{")]
    [InlineData("a.gml", "graph [", " a [")]
    [InlineData("a.graphml", "<graphml><graph>", "<node id='a'><graph>")]
    public void Deep_nesting_is_refused(string name, string start, string step) =>
        shell
            .With(name, start + string.Concat(Enumerable.Repeat(step, 100_000)))
            .Run($"arboricity ~/{name}")
            .Refused("nested deeper");
}
