using System.Numerics;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Matroids.IO.Problems;

namespace Matroids.Tests;

/// <summary>Direction, capacities and strength, from the files that users have to the files that they get.</summary>
public sealed class NetworkCommandTests : IDisposable
{
    private const string Triangle = "from,to,rate,km\na,b,4,1\nb,c,3,2\nc,a,2,3\n";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("g.dot", "graph { a -- b; b -- c; c -- a }", "a", 2)]
    [InlineData("g.dot", "digraph { a -> b; b -> c; c -> a }", "a", 1)]
    [InlineData("g.g6", "Bw\n", "0", 2)]
    [InlineData("g.graph", "3 3\n2 3\n1 3\n1 2\n", "1", 2)]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 3\n2 1\n3 1\n3 2\n", "1", 2)]
    [InlineData("g.mtx", "%%MatrixMarket matrix coordinate pattern general\n3 3 3\n2 1\n3 1\n3 2\n", "1", 0)]
    [InlineData("g.csv", ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "a", 2)]
    [InlineData("g.net", "*Vertices 3\n*Arcs\n1 2\n1 3\n*Edges\n2 3\n", "1", 2)]
    [InlineData("g.net", "*Vertices 3\n*Edges\n2 3\n*Arcs\n2 1\n3 1\n", "1", 0)]
    [InlineData("g.gr", "p sp 3 3\na 1 2 1\ne 2 3 1\na 1 3 1\n", "1", 2)]
    [InlineData("g.adjlist", "a b c\nb c\nc\n", "a", 1)]
    [InlineData("g.adjlist", "a b c\nb a c\nc a b\n", "c", 2)]
    public void An_edge_runs_both_ways_just_where_the_file_says_so(string name, string text, string root, int trees) =>
        Assert.Equal($"{trees}", shell.With(name, text).Solve($"arborescences ~/{name} --root {root}").Value);

    [Fact]
    public void A_reverse_arc_has_the_negative_of_its_row_and_is_noted()
    {
        shell.With(
            "g.graphml",
            """
            <graphml><graph edgedefault="directed"><node id="a"/><node id="b"/><node id="c"/>
            <edge source="a" target="b"/><edge source="c" target="b" directed="false"/></graph></graphml>
            """
        );

        var outcome = shell.Solve("arborescences ~/g.graphml --root a -o ~/plan.csv");

        Assert.Equal("[[1,-2]]", outcome.Json["parts"].ToJsonString());
        Assert.Equal(2, (int)outcome.Json["elements"]);
        Assert.Contains("1 undirected edge gives an arc each way", outcome.Errors);
        Assert.Equal("source,target,part,reverse_part\na,b,1,\nc,b,,1\n", File.ReadAllText(shell["plan.csv"]));
        AssertRejected(outcome.Json, "parts", "[[-1,-2]]");
        AssertRejected(outcome.Json, "parts", "[[1,2]]");
    }

    [Fact]
    public void The_vertices_that_the_root_misses_are_named_or_left_out()
    {
        shell.With("g.csv", "from,to,rate\na,b,2\nb,c,0\nd,a,5\n");

        Assert.Contains(
            "does not reach 2 vertices: c, d",
            shell.Run("arborescences ~/g.csv --root a --capacity rate").Output
        );
        var reachable = shell.Solve("arborescences ~/g.csv --root a --capacity rate --reachable");
        Assert.Equal(("2", 2), (reachable.Value, (int)reachable.Json["vertices"]));
        Assert.Contains("a reaches 1 of the other 3 vertices", reachable.Errors);
        Assert.Equal("d", (string)shell.Solve("arborescences ~/g.csv").Json["root"]);
        Assert.Equal("c", (string)shell.Solve("arborescences ~/g.csv --inward").Json["root"]);
    }

    [Theory]
    [InlineData("10000000000.0", "1e10", "15000000000")]
    [InlineData("1e30", "1e30", "1500000000000000000000000000000")]
    public void Capacities_are_whole_numbers_however_they_are_written(string first, string others, string trees)
    {
        shell.With("g.csv", $"from,to,rate\na,b,{first}\nb,c,{others}\nc,a,{others}\n");

        var outcome = shell.Solve("trees ~/g.csv --capacity rate");

        Assert.Equal(trees, outcome.Json["value"].ToJsonString());
        Assert.Equal(3, outcome.Json["counts"].AsArray().Count);
        Assert.Equal("5000000000", shell.Solve("trees ~/g.csv --capacity rate -k 5000000000").Value);
    }

    [Theory]
    [InlineData("trees", "-1", "is negative")]
    [InlineData("strength", "-0.5", "is negative")]
    [InlineData("trees", "2.5", "no whole number")]
    [InlineData("arborescences", "1/3", "no whole number")]
    [InlineData("pack -m graphic", "1e-3", "no whole number")]
    [InlineData("strength", "inf", "infinite")]
    [InlineData("trees", "", "--skip-missing")]
    [InlineData("trees", "fast", "not a number")]
    public void A_bad_capacity_is_refused_with_its_line(string command, string cell, string cause) =>
        shell
            .With("g.csv", $"from,to,rate\na,b,4\nb,c,{cell}\nc,a,2\n")
            .Run($"{command} ~/g.csv --capacity rate")
            .Refused("g.csv", "line 3", cause);

    [Theory]
    [InlineData("g.csv", "from,to,rate\na,b,2\nb,a,2\n", "trees --capacity rate", "counts twice")]
    [InlineData("g.col", "p edge 2 2\ne 1 2\ne 2 1\n", "arborescences", "counts twice")]
    [InlineData("g.dot", "digraph { a -> b [dir=both] }", "arborescences", "'dir'")]
    [InlineData("g.csv", "from,to,rate\na,b,2\nb,c,0\n", "trees --capacity rate --largest-component", "2 of the 3")]
    public void A_reading_that_may_surprise_gets_a_note(string name, string text, string question, string note) =>
        Assert.Contains(note, shell.With(name, text).Solve($"{question} ~/{name}").Errors);

    [Fact]
    public void Levels_that_lie_close_together_are_told_apart()
    {
        shell.With("g.csv", "from,to,rate\na,b,1.0000001\nb,c,1.0000002\nc,d,7/3\n");

        Assert.Contains("levels 1.0000001, 1.0000002, 7/3.", shell.Run("strength ~/g.csv --capacity rate").Output);
    }

    [Fact]
    public void A_part_cannot_be_listed_twice()
    {
        var result = shell.With("g.csv", "from,to,rate\na,b,2\n").Solve("trees ~/g.csv --capacity rate").Json;

        result["counts"] = new JsonArray(1, 1);

        AssertRejected(result, "parts", "[[1],[1]]");
    }

    [Fact]
    public void A_missing_capacity_may_count_as_none()
    {
        var outcome = shell
            .With("g.csv", "from,to,rate\na,b,4\nb,c,NA\nc,a,2\n")
            .Solve("trees ~/g.csv --capacity rate --skip-missing");

        Assert.Equal("2", outcome.Value);
        Assert.Contains("1 row has no capacity", outcome.Errors);
    }

    [Theory]
    [InlineData("arborescences --root z", "no vertex 'z'")]
    [InlineData("arborescences --root a --every-root", "not both")]
    [InlineData("arborescences --reachable", "needs --root")]
    [InlineData("arborescences --engine oracle", "--engine")]
    [InlineData("strength --cost km", "no weights")]
    [InlineData("strength -m graphic -m graphic", "one -m SPEC")]
    [InlineData("strength -m graphic --largest-component", "for a graph")]
    [InlineData("strength -m uniform:0", "rank 0")]
    public void A_question_that_makes_no_sense_is_refused(string question, string cause) =>
        shell.With("g.csv", Triangle).Run($"{question} ~/g.csv").Refused(cause);

    [Fact]
    public void A_result_too_large_to_hold_is_refused()
    {
        const int Vertices = 20_000;
        var ring = Enumerable.Range(0, Vertices).Select(vertex => $"{vertex} {(vertex + 1) % Vertices} {Vertices}\n");

        shell
            .With("ring.txt", string.Concat(ring))
            .Run("arborescences ~/ring.txt --every-root --capacity 3")
            .Refused("ring.txt", "too large");
    }

    [Fact]
    public void Each_row_gets_its_level_and_the_summary_names_the_weakest()
    {
        shell.With("g.csv", "from,to,rate\na,b,1/3\nb,c,2.5\nc,d,2\nd,b,2.5\nd,d,9\n");

        var outcome = shell.Solve("strength ~/g.csv --capacity rate --packing -o ~/plan.csv");

        Assert.Equal("""["1/3","7/2"]""", outcome.Json["levels"].ToJsonString());
        string[] lines = File.ReadAllLines(shell["plan.csv"]);
        Assert.Equal("from,to,rate,part,load,layer,level,level_decimal", lines[0]);
        Assert.EndsWith(",2,7/2,3.5", lines[2]);
        Assert.Equal("d,d,9,,0,,,", lines[5]);
        Assert.Contains("The weakest links: a-b", shell.Run("strength ~/g.csv --capacity rate").Output);
    }

    [Fact]
    public void A_row_of_several_bases_gets_a_day_in_each()
    {
        shell.With("jobs.csv", "job,due,times\np,1,2\nq,2,3\nr,2,1\n");

        Assert.Equal("3", shell.Solve("pack ~/jobs.csv -m deadline:due --capacity times -o ~/plan.csv").Value);

        Assert.Matches(@"^q,2,3,1\|2,\d\|\d,3$", File.ReadAllLines(shell["plan.csv"])[2]);
    }

    [Theory]
    [InlineData("arborescences --both-ways --root a", "tip")]
    [InlineData("arborescences --both-ways --every-root --capacity rate", "full")]
    [InlineData("trees --capacity rate --cost km", "full")]
    [InlineData("pack -m uniform:2 --capacity rate", "full")]
    [InlineData("strength --capacity rate", "l0")]
    [InlineData("strength -m partition:from --capacity rate", "l6")]
    public void Pictures_show_arrows_loads_and_layers_and_keep_names_as_text(string question, string shownClass)
    {
        shell.With("g.csv", Triangle.Replace("b", "<b>"));

        shell.Solve($"{question} ~/g.csv -o ~/plan.svg -o ~/plan.html");

        var svg = XDocument.Load(shell["plan.svg"]);
        Assert.Contains(shownClass, svg.Descendants().Attributes("class").Select(name => name.Value));
        Assert.DoesNotContain("<b>", File.ReadAllText(shell["plan.html"]));
    }

    [Theory]
    [InlineData("dot")]
    [InlineData("graphml")]
    public void A_graph_file_holds_each_arc_with_its_load_and_reads_back(string extension)
    {
        shell
            .With("g.csv", Triangle)
            .Solve($"arborescences ~/g.csv --both-ways --root a --capacity rate -o ~/plan.{extension}");

        var again = shell.Solve($"arborescences ~/plan.{extension} --root a --capacity load");

        Assert.Equal(("5", 6), (again.Value, (int)again.Json["elements"]));
    }

    [Fact]
    public void The_library_gives_counts_roots_layers_and_directions()
    {
        string path = shell.With("g.csv", Triangle)["g.csv"];

        var gathered = new ArborescencesProblem
        {
            EveryRoot = true,
            BothWays = true,
            Capacity = "rate",
        }.Solve(path);
        var inward = new ArborescencesProblem { Root = "c", Inward = true }.Solve(path);
        var layers = new StrengthProblem { Capacity = "rate" }.Solve(path);

        Assert.Equal(new BigInteger(2), gathered.Value);
        Assert.Equal(["a", "b", "c"], gathered.Roots.Distinct().Order());
        Assert.Equal(6, gathered.Counts.Sum(count => (double)count));
        Assert.Equal(["a → b", "b → c"], inward.Chosen.Select(row => row.ToString()));
        Assert.Equal([new Fraction(9, 2)], layers.Levels.AsEnumerable());
        Assert.Equal([0, 1, 2], layers.Layers[0].AsEnumerable());
    }

    private void AssertRejected(JsonNode result, string field, string spoiled)
    {
        result[field] = JsonNode.Parse(spoiled);
        Assert.Equal(
            Outcome.NotVerified,
            shell.With("forged.json", result.ToJsonString()).Run("verify ~/forged.json").Status
        );
    }
}
