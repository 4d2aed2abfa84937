using Matroids.IO.Problems;
using Matroids.IO.Text;

namespace Matroids.Tests;

/// <summary>A table read by the library gives what the command gives, in the library's own words.</summary>
public sealed class LibraryParityTests : IDisposable
{
    private readonly Shell shell = new();

    private static string Pipes => Path.Join(Shell.Root, "samples", "pipes.csv");

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData(false, "--cost")]
    [InlineData(true, "--profit")]
    public void Of_two_repeated_edges_the_better_one_stays(bool isProfit, string flag)
    {
        var table = Table.Read(Pipes);

        var named = table.ToWeightedGraph("cost", isProfit, simple: true);

        decimal total = Matroid.Graphic(named.Graph).BestBasis(named.Weights).Total;
        Assert.Equal((decimal)shell.Solve($"trees samples/pipes.csv -k 1 {flag} cost").Json["total"], total);
        Assert.Contains("repeated", Assert.Single(table.Notes));
    }

    /// <summary>The larger size is merged on two cores.</summary>
    [Theory]
    [InlineData(30, 6)]
    [InlineData(50_000, 300)]
    public void The_first_of_the_cheapest_repeats_stays(int count, int vertices) => Make.Trials(3, random =>
        {
            var edges = Enumerable
                .Range(0, count)
                .Select(row => (Row: row, From: random.Next(vertices), To: random.Next(vertices), Cost: random.Next(3)))
                .ToList();
            string text = string.Concat(edges.Select(edge => $"{edge.From},{edge.To},{edge.Cost}\n"));
            using var own = new Shell().With("g.csv", "from,to,cost\n" + text);

            var named = Table.Read(own["g.csv"]).ToWeightedGraph("cost", simple: true);

            var repeats = edges
                .Where(edge => edge.From != edge.To)
                .GroupBy(edge => (Math.Min(edge.From, edge.To), Math.Max(edge.From, edge.To)));
            Assert.Equal(
                repeats.Select(alike => alike.MinBy(edge => edge.Cost).Row).Order(),
                Enumerable.Range(0, named.Graph.EdgeCount).Select(named.RowOf)
            );
        });

    [Fact]
    public void A_header_is_found_by_the_names_that_are_asked_for()
    {
        var table = Table.Read(shell.With("g.csv", "Ash,Birch\nBirch,Cedar\nCedar,Ash\n")["g.csv"]);

        var named = table.ToGraph(("Ash", "Birch"));

        Assert.Equal(2, named.Graph.EdgeCount);
        Assert.Equal(2, table.RowCount);
        Assert.Equal("2", shell.Solve("forests ~/g.csv -k 9 --ends Ash,Birch").Value);
    }

    [Fact]
    public void An_exception_names_properties_and_no_flags()
    {
        var fault = Assert.Throws<InputException>(() => new RainbowProblem().Solve(Pipes));

        Assert.Contains("Color", fault.Message);
        Assert.DoesNotContain("--", fault.Message);
    }

    [Theory]
    [InlineData("add --both-ways.", "add BothWays.", "add both_ways=True.")]
    [InlineData("give --ends a,b", "give Ends = (\"a\", \"b\")", "give ends=(\"a\", \"b\")")]
    [InlineData("or --decimal comma", "or TableOptions.DecimalMark = ','", "or decimal=\"comma\"")]
    [InlineData("no column '--cost' in a-k.csv", "no column '--cost' in a-k.csv", "no column '--cost' in a-k.csv")]
    public void An_option_has_the_name_that_its_caller_knows(string message, string inLibrary, string inPython)
    {
        Assert.Equal(message, OptionNames.For(Caller.Command, message));
        Assert.Equal(inLibrary, OptionNames.For(Caller.Library, message));
        Assert.Equal(inPython, OptionNames.For(Caller.Python, message));
    }

    [Fact]
    public void No_result_prints_as_the_name_of_a_type()
    {
        var table = Table.Read(Pipes);
        var graph = Make.Complete(4);
        var forests = Matroid.Graphic(graph);
        var weights = Weights.Cost(Enumerable.Range(1, 6));
        object[] printed =
        [
            table,
            table.ToGraph(),
            graph,
            forests,
            weights,
            new TreesProblem { K = 2 },
            forests.BestBasis(weights),
            Matroid.Intersect(forests, Matroid.Uniform(6, 2)),
            Matroid.Intersect(forests, Matroid.Uniform(6, 2), weights),
            Matroid.Union([forests, forests]),
            forests.Pack(),
            forests.Cover(),
            graph.Rigidity(2),
            graph.Strength(),
        ];

        Assert.All(printed, item => Assert.DoesNotMatch(@"Matroids\.|System\.|`1", item.ToString()));
    }
}
