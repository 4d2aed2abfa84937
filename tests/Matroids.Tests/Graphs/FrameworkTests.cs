using Matroids.Applications;
using Matroids.IO.Problems;

namespace Matroids.Tests;

/// <summary>Bars and joints in the plane, under sparse:k=2,l=3.</summary>
public class FrameworkTests
{
    private const string Spec = "sparse:k=2,l=3";

    [Fact]
    public void Components_are_the_largest_sets_of_joints_that_their_own_bars_hold()
    {
        Make.Trials(1500, random =>
        {
            var graph = Make.Random(random, random.Next(2, 9), random.Next(1, 13), loops: random.OneIn(6));
            var edges = graph.Edges();
            bool[] table = Brute.Sparse(graph, k: 2, l: 3);
            int joints = edges.SelectMany(edge => new[] { edge.From, edge.To }).Distinct().Count();

            var answer = Solve(edges, random.Any(Engine.Auto, Engine.Oracle));

            int[] rigid = [.. Enumerable.Range(0, 1 << graph.VertexCount).Where(IsRigid)];
            var largest = rigid.Where(set => !rigid.Any(other => other != set && Brute.IsSubset(set, other)));
            Assert.Equal(
                largest.Select(BarsWithin).Order(),
                answer.RigidComponents.Select(bars => Brute.Mask(bars)).Order()
            );
            Assert.Equal(Math.Max(2 * joints - 3, 0) - Brute.Rank(table), answer.DegreesOfFreedom);
            Assert.StartsWith(answer.DegreesOfFreedom == 0 ? "Rigid" : "Flexible", answer.Summary[0]);

            int BarsWithin(int set) =>
                Brute.Mask(
                    Enumerable
                        .Range(0, edges.Length)
                        .Where(bar =>
                            edges[bar].From != edges[bar].To
                            && Brute.Contains(set, edges[bar].From)
                            && Brute.Contains(set, edges[bar].To)
                        )
                );

            bool IsRigid(int set) =>
                Brute.Count(set) >= 2 && Brute.Rank(table, BarsWithin(set)) == 2 * Brute.Count(set) - 3;
        });
    }

    [Fact]
    public void Components_of_larger_frameworks_are_the_closures_that_ranks_give()
    {
        Make.Trials(60, random =>
        {
            int joints = random.Next(10, 40);
            var graph = Make.Random(random, joints, random.Next(joints, 2 * joints + 4));
            var edges = graph.Edges();
            var components = Solve(edges, Engine.Auto).RigidComponents;

            Assert.Equal(Enumerable.Range(0, edges.Length), components.SelectMany(bars => bars).Order());
            int[][] jointsOf =
            [
                .. components.Select(bars =>
                    bars.SelectMany(bar => new[] { edges[bar].From, edges[bar].To }).Distinct().ToArray()
                ),
            ];
            var matroid = Matroid.Sparse(graph, 2, 3);
            Assert.Equal(jointsOf.Select(own => 2 * own.Length - 3), components.Select(bars => matroid.Rank(bars)));

            // The sum of the components' ranks is the rank, and no joint moves with a component that does not hold it.
            Assert.Equal(matroid.Rank(), jointsOf.Sum(own => 2 * own.Length - 3));
            foreach (int[] own in jointsOf)
            {
                foreach (int other in Enumerable.Range(0, joints).Except(own))
                {
                    var braced = Graph.FromEdges([.. edges, (other, own[0]), (other, own[1])], joints);
                    Assert.True(Matroid.Sparse(braced, 2, 3).Rank() > matroid.Rank());
                }
            }
        });
    }

    /// <summary>Its few pebbles lie far from most bars, unless they are brought along.</summary>
    [Fact]
    public void A_square_grid_takes_a_few_steps_for_each_bar()
    {
        const int Side = 200;
        var across = Enumerable
            .Range(0, Side * Side)
            .Where(joint => joint % Side > 0)
            .Select(joint => (joint - 1, joint));
        var down = Enumerable.Range(Side, Side * (Side - 1)).Select(joint => (joint - Side, joint));
        var grid = Graph.FromEdges([.. across, .. down]);
        var basis = Matroid.Sparse(grid, 2, 3).Basis();

        Assert.Equal(grid.EdgeCount, RigidComponents.Of(grid, basis, patience: 100L * grid.EdgeCount)?.Length);
        Assert.Null(RigidComponents.Of(grid, basis, patience: grid.EdgeCount));
    }

    [Fact]
    public void The_rows_say_which_component_each_bar_is_in()
    {
        using var shell = new Shell().With("g.csv", "from,to\na,b\nb,c\nc,d\nc,a\n");

        string rows = shell.Run($"basis ~/g.csv -m {Spec} -o -").Output;

        Assert.Equal("from,to,part,component\na,b,1,1\nb,c,1,1\nc,d,1,2\nc,a,1,1\n", rows);
    }

    [Fact]
    public void A_saved_freedom_is_checked()
    {
        using var shell = new Shell().With("g.txt", "a b\nb c\nc d\nd a\n");
        var result = shell.Solve($"basis ~/g.txt -m {Spec}").Json;
        Assert.Equal(1, (int)result["freedom"]);

        result["freedom"] = 0;

        Assert.StartsWith(
            "Rejected",
            shell.With("forged.json", result.ToJsonString()).Run("verify ~/forged.json").Output
        );
    }

    private static Answer Solve((int From, int To)[] edges, Engine engine)
    {
        using var shell = new Shell().With(
            "g.csv",
            "from,to\n" + string.Concat(edges.Select(edge => $"j{edge.From},j{edge.To}\n"))
        );
        return new BasisProblem { Spec = Spec }.Solve(shell["g.csv"], options: new() { Engine = engine });
    }
}
