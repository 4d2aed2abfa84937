using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// Splits a network that is known to hold so many arborescences into few distinct ones: at most as many as its arcs
/// and its vertices but the root. It holds the choice among the three methods.
/// </summary>
internal static class ArborescenceSplit
{
    public const string Stage = "packing trees";

    /// <summary>Arcs this narrow are copied and traded at once, as peeling would save hardly any trees.</summary>
    private const int FewCopies = 4;

    /// <summary>Arcs up to this width are copied when peeling has found no tree.</summary>
    private const int MostCopies = 64;

    private const int StepsOfProgress = 1000;

    /// <summary>The entry point. The digraph has a vertex besides the root.</summary>
    public static CountedParts Solve(
        Graph digraph,
        int root,
        WholeNumbers capacities,
        BigInteger count,
        SolveContext context
    )
    {
        if (count.IsZero)
            return new();
        var merged = new MergedArcs(digraph, root, capacities);
        var widths = merged.Capacities.AtMost(count);
        int bits = WholeNumbers.BitsOf(count) + WholeNumbers.BitsOf(widths.Length);
        var trees =
            bits <= WholeNumbers.LongBits
                ? Split(merged.Digraph, root, widths.As<long>(), (long)count, context)
                : Split(merged.Digraph, root, widths.As<BigInteger>(), count, context);
        return merged.Separate(trees);
    }

    /// <summary>The arcs in turn, each as often as its capacity says.</summary>
    private static int[] Copies<T>(T[] capacities, T most)
        where T : struct, IBinaryInteger<T> =>
        [.. capacities.SelectMany((capacity, arc) => Enumerable.Repeat(arc, int.CreateChecked(T.Min(capacity, most))))];

    /// <summary>Counts in the greatest unit that divides all capacities, such as 155 Mbit/s.</summary>
    private static IEnumerable<CountedPart> Split<T>(Graph digraph, int root, T[] widths, T count, SolveContext context)
        where T : struct, IBinaryInteger<T>
    {
        var unit = widths.Append(count).Select(BigInteger.CreateChecked).Aggregate(BigInteger.GreatestCommonDivisor);
        T[] inUnits = Array.ConvertAll(widths, width => width / T.CreateChecked(unit));
        var units = count / T.CreateChecked(unit);
        var trees = Peel(digraph, root, inUnits, units, context);
        if (trees is null)
        {
            trees = new();
            trees.AddAll(new LovaszGrowth<T>(digraph, root, inUnits, units, context).Trees());
        }
        return trees.Items.Select(tree => tree with { Count = tree.Count * unit });
    }

    /// <summary>
    /// Null if that takes more distinct trees than Lovász's growth can, as many digits on few arcs may.
    /// </summary>
    private static CountedParts? Peel<T>(Graph digraph, int root, T[] capacities, T count, SolveContext context)
        where T : struct, IBinaryInteger<T>
    {
        int mostTrees = digraph.EdgeCount + digraph.SpanningTreeSize;
        var peeling = new WidePeeling<T>(digraph, root, capacities, count, context);
        var trees = new CountedParts();
        bool mayTrade = true;
        while (!T.IsZero(peeling.Remaining) && trees.Items.Count <= mostTrees)
        {
            var done = StepsOfProgress * trees.Total / BigInteger.CreateChecked(count);
            context.Report(Stage, (long)done, StepsOfProgress);
            var widest = T.Min(peeling.Capacities.Max(), peeling.Remaining);
            var peeled = mayTrade && widest <= T.CreateChecked(FewCopies) ? [] : peeling.TakeSome();
            if (peeled.Count > 0)
            {
                trees.AddAll(peeled);
            }
            else if (mayTrade && widest <= T.CreateChecked(MostCopies))
            {
                mayTrade = false;
                if (Trade(digraph, root, peeling, context) is { } rest)
                {
                    trees.AddAll(rest.Items);
                    break;
                }
            }
            else
            {
                var grown = new LovaszGrowth<T>(digraph, root, peeling.Capacities, peeling.Remaining, context)
                    .Trees()
                    .First();
                peeling.Take(grown);
                trees.Add(grown.Members, grown.Count);
            }
        }
        return trees.Items.Count <= mostTrees ? trees : null;
    }

    /// <summary>The trees that remain, or null if trading gives up.</summary>
    private static CountedParts? Trade<T>(Graph digraph, int root, WidePeeling<T> peeling, SolveContext context)
        where T : struct, IBinaryInteger<T>
    {
        int[] copies = Copies(peeling.Capacities, most: peeling.Remaining);
        var trading = new ArcTrading(digraph.Subgraph(copies), root, context);
        while (trading.Count < int.CreateChecked(peeling.Remaining))
        {
            if (!trading.TryAddTree())
                return null;
        }
        return trading.ToParts().Renamed(copies);
    }
}
