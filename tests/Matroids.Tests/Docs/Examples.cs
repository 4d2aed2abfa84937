using Matroids.IO.Problems;

namespace Matroids.Tests;

/// <summary>The manual's C#, word for word. <see cref="ManualTests"/> looks for each of its code blocks here.</summary>
public class Examples
{
    [Fact]
    public void Packing_trees()
    {
        var graph = Graph.FromEdges([(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)]);
        var trees = graph.PackSpanningTrees();
        bool proved = trees.Verify().IsValid;

        Assert.Equal(2, trees.Count);
        Assert.True(proved);
    }

    [Fact]
    public void Intersecting()
    {
        var routes = Graph.FromEdges([(0, 1), (1, 2), (2, 0), (2, 3)]);
        var acyclic = Matroid.Graphic(routes);
        var onePerAirline = Matroid.Partition([0, 1, 2, 0]);

        var most = Matroid.Intersect(acyclic, onePerAirline);
        var cheapest = Matroid.Intersect(acyclic, onePerAirline, Weights.Cost([5, 2.5m, 4, 1]), size: 2);
        var nearly = Matroid.Approximate(acyclic, onePerAirline, epsilon: 0.01);
        bool proved = most.Verify().IsValid;

        Assert.Equal(3, most.Count);
        Assert.Equal(3, nearly.Bound);
        Assert.Equal(3.5m, cheapest.Total);
        Assert.True(proved);
    }

    [Fact]
    public void Packing_a_network()
    {
        var links = Graph.FromEdges([(0, 1), (1, 2), (0, 2), (2, 1)]);
        var rates = Capacities.Of([40, 10, 25, 100]);

        var broadcast = links.PackArborescences(new() { Root = 0, Capacities = rates });
        var trees = links.PackSpanningTreesWithin(rates);
        var layers = links.Strength(rates);

        Assert.Equal(35, broadcast.Count);
        Assert.Equal(65, trees.Count);
        Assert.Equal(new Fraction(110, 1), layers.Density);
    }

    [Fact]
    public void Playing()
    {
        var board = Graph.FromEdges([(0, 1), (1, 2), (2, 0)]);
        var outcome = SwitchingGame.Solve(board).Outcome;
        var game = new SwitchingGame(board);
        game.Play(Player.Short, game.BestMove(Player.Short));

        Assert.Equal(GameOutcome.First, outcome);
        Assert.Null(game.Winner);
    }

    [Fact]
    public void Reading_a_file()
    {
        string path = Path.Join(Shell.Root, "samples", "backbone.csv");

        var table = Table.Read(path);
        var network = table.ToGraph(simple: true);
        var backbone = network.Graph.PackSpanningTrees(limit: 2);
        var picks = Matroid.Intersect(
            table.ToMatroid("graphic:from,to"),
            table.ToMatroid("partition:carrier"),
            Weights.Cost(table.ToDecimals("km"))
        );

        Assert.Equal(2, backbone.Count);
        Assert.Equal(10, picks.Count);
    }

    [Fact]
    public void Solving_a_problem()
    {
        using var shell = new Shell();
        string path = Path.Join(Shell.Root, "samples", "shifts.csv");
        string plan = shell["plan.csv"];

        var answer = new MatchProblem { Ends = ("crew", "shift"), Cost = "hours" }.Solve(path);
        var rota = answer.Chosen.Select(row => $"{row["crew"]} works {row["shift"]}");
        bool proved = answer.Verify().IsValid;
        answer.Save(plan);

        Assert.Equal(answer.Value, rota.Count());
        Assert.Contains(rota, line => line.StartsWith("Red works ", StringComparison.Ordinal));
        Assert.True(proved);
        Assert.StartsWith("crew,shift,hours,part\n", File.ReadAllText(plan));
    }

    [Fact]
    public void A_matroid_from_a_lambda()
    {
        // Three of ten items at most, of which one at most is even.
        var mine = Matroid.FromIndependence(10, set => set.Length <= 3 && set.Count(item => item % 2 == 0) <= 1);
        var common = Matroid.Intersect(mine, Matroid.Partition([0, 0, 1, 1, 2, 2, 3, 3, 4, 4]));

        Assert.Equal(3, common.Count);
    }

    [Fact]
    public void Checking_the_axioms()
    {
        // The matchings of a path with three edges are no matroid.
        var matchings = Matroid.FromIndependence(3, set => set.Length < 2 || !set.Contains(1));
        string? fault = matchings.CheckAxioms().Fault;

        Assert.Contains("raises that of {", fault);
    }
}
