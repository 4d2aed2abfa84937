using System.Numerics;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// A network with its parallel arcs as one, and without the arcs that no arborescence can use: loops, arcs into the
/// root, and arcs of capacity 0.
/// </summary>
internal sealed class MergedArcs
{
    private const int Unusable = -1;

    private readonly WholeNumbers given;

    /// <summary>By merged arc, the given ones.</summary>
    private readonly Buckets members;

    public MergedArcs(Graph digraph, int root, WholeNumbers capacities)
    {
        given = capacities;
        var pairs = new FirstSeenNumbers<(int Tail, int Head)>();
        var mergedOf = Arrays.Filled(digraph.EdgeCount, Unusable);
        for (int arc = 0; arc < mergedOf.Length; arc++)
        {
            if (IsUsable(arc, digraph, capacities, root))
                mergedOf[arc] = pairs.NumberOf(digraph[arc]);
        }
        members = Buckets.Of(mergedOf, pairs.Count);
        int[] all = Arrays.Range(pairs.Count);
        Digraph = digraph.Subgraph(Array.ConvertAll(all, merged => members[merged][0]));
        Capacities = WholeNumbers.Narrowest(Array.ConvertAll(all, merged => capacities.Sum(members[merged])));
    }

    public Graph Digraph { get; }

    public WholeNumbers Capacities { get; }

    /// <summary>False for an arc that no arborescence can use. Without a root, any vertex may be entered.</summary>
    public static bool IsUsable(int arc, Graph digraph, WholeNumbers capacities, int? root) =>
        !digraph.IsLoop(arc) && digraph.To[arc] != root && !capacities[arc].IsZero;

    /// <summary>
    /// Trees of merged arcs as trees of the given ones. Parallel arcs are used up in turn, so each adds one distinct
    /// tree at most.
    /// </summary>
    public CountedParts Separate(IEnumerable<CountedPart> trees)
    {
        // By merged arc: the place of the member in use, and what is left of that.
        int[] placeOf = members.Start[..^1];
        BigInteger[] leftOf = Array.ConvertAll(placeOf, place => given[members.Items[place]]);
        var separated = new CountedParts();
        foreach (var (arcs, count) in trees)
        {
            var missing = count;
            while (!missing.IsZero)
            {
                var copies = missing;
                foreach (int arc in arcs)
                {
                    if (leftOf[arc].IsZero)
                    {
                        placeOf[arc]++;
                        leftOf[arc] = given[members.Items[placeOf[arc]]];
                    }
                    copies = BigInteger.Min(copies, leftOf[arc]);
                }
                foreach (int arc in arcs)
                    leftOf[arc] -= copies;
                separated.Add(members.Items.Pick(placeOf.Pick(arcs)), copies);
                missing -= copies;
            }
        }
        return separated;
    }
}
