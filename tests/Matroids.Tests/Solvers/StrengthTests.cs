using System.Numerics;

namespace Matroids.Tests;

/// <summary>The layers are the principal partition, and their ends agree with packing and covering.</summary>
public class StrengthTests
{
    [Theory]
    [MemberData(nameof(Zoo.Kinds), MemberType = typeof(Zoo))]
    public void Layers_match_brute_force(string kind) => Make.Trials(100, random =>
        {
            var specimen = Zoo.Of(kind, random, random.Next(1, 8));
            long[] capacities = Networks.AnyCapacities(random, specimen.Matroid.Size);
            if (Brute.Rank(specimen.Table) == 0)
                return;

            var options = new SolveOptions { Engine = random.AnyEngine() };
            var result = specimen.Matroid.Strength(Capacities.Of(capacities), withPacking: random.OneIn(2), options);

            result.Verify().Proved();
            Assert.Equal(
                DensestFirst(specimen.Table, capacities).Reverse(),
                result.Layers.Select(layer => Brute.Mask(layer)).Zip(result.Levels)
            );
        });

    [Fact]
    public void The_first_level_rounds_down_to_the_trees_and_the_last_up_to_the_arboricity() =>
        Make.Trials(1500, random =>
        {
            int vertices = random.Next(2, random.Any(8, 80));
            var graph = Make.Random(random, vertices, random.Next(vertices * random.Any(2, 8)));

            var result = graph.Strength(withPacking: random.OneIn(4));

            result.Verify().Proved();
            Assert.Equal(graph.PackSpanningTrees().Count, result.Strength.Numerator / result.Strength.Denominator);
            var (top, bottom) = (result.Density.Numerator, result.Density.Denominator);
            Assert.Equal(graph.Arboricity().Count, (top + bottom - 1) / bottom);
        });

    [Fact]
    public void A_graphs_own_method_gives_the_layers_that_the_oracle_does() => Make.Trials(150, random =>
        {
            var graph = Make.Random(random, random.Next(2, 15), random.Next(40), loops: true);
            var capacities = Capacities.Of(random.Numbers(graph.EdgeCount, 50).Select(number => number / 8m));

            var own = graph.Strength(capacities, withPacking: true, new() { Check = true });
            var general = graph.Strength(capacities, options: new() { Engine = Engine.Oracle, Check = true });

            Assert.Equal(general.Levels, own.Levels.AsEnumerable());
            Assert.Equal(general.Layers.Select(layer => layer.ToArray()), own.Layers.Select(layer => layer.ToArray()));
        });

    /// <summary>
    /// Nearly all of these lies close to one level, so that room runs out far from where it is needed.
    /// </summary>
    [Theory]
    [InlineData("mesh")]
    [InlineData("random")]
    [InlineData("grown")]
    public void Graphs_whose_flows_grow_long_are_proved(string shape) => Make.Trials(3, random =>
        {
            const int Side = 110;
            const int Vertices = Side * Side;
            var graph = shape switch
            {
                "mesh" => Graph.FromEdges(
                    Make.Torus(Side).Edges().Where(edge => edge.From > Vertices / 3 || !random.OneIn(40))
                ),
                "random" => Make.Random(random, Vertices, 2 * Vertices),
                _ => Graph.FromEdges(
                    Enumerable
                        .Range(4, 4 * Vertices - 4)
                        .Select(edge => (edge / 4, random.Next(random.Next(edge / 4) + 1)))
                ),
            };

            var result = graph.Strength();

            result.Verify().Proved();
            var (top, bottom) = (result.Density.Numerator, result.Density.Denominator);
            Assert.Equal(graph.Arboricity().Count, (top + bottom - 1) / bottom);
        });

    [Fact]
    public void Doubles_of_any_size_count_exactly()
    {
        var result = Make.Complete(3).Strength(Capacities.Of([0.5, 0.25, 1e300]), withPacking: true);

        result.Verify().Proved();
        Assert.Equal(new Fraction(3, 4), result.Strength);
        Assert.Equal(1e300, (double)result.Density);
    }

    [Fact]
    public void A_graph_in_pieces_starts_with_an_empty_layer()
    {
        var result = Graph.FromEdges([(0, 1), (2, 3), (2, 3)]).Strength();

        result.Verify().Proved();
        Assert.Equal(["0", "1", "2"], result.Levels.Select(level => level.ToString()));
        Assert.Empty(result.Layers[0]);
    }

    [Fact]
    public void Fractions_are_in_lowest_terms()
    {
        Assert.Equal("-7/2", new Fraction(14, -4).ToString());
        Assert.Equal(default, new Fraction(0, 5));
        Assert.Equal(1.0 / 3, (double)new Fraction(BigInteger.Pow(7, 900), 3 * BigInteger.Pow(7, 900) + 1));
        Assert.Throws<DivideByZeroException>(() => new Fraction(1, 0));
    }

    /// <summary>
    /// Each layer with its level: the largest of the densest sets, once those before it are contracted.
    /// </summary>
    private static IEnumerable<(int, Fraction)> DensestFirst(bool[] table, long[] capacities)
    {
        int[] rankOf = [.. Enumerable.Range(0, table.Length).Select(set => Brute.Rank(table, set))];
        int done = Enumerable.Range(0, table.Length).Last(set => rankOf[set] == 0);
        while (rankOf[done] < rankOf[^1])
        {
            int layer = Enumerable
                .Range(0, table.Length)
                .Where(set => (set & done) == 0 && rankOf[set | done] > rankOf[done])
                .MaxBy(set => (Level(set), set));
            yield return (layer, Level(layer));
            done |= layer;
        }

        Fraction Level(int set) =>
            new(Networks.Total(capacities, Brute.Members(set)), rankOf[set | done] - rankOf[done]);
    }
}
