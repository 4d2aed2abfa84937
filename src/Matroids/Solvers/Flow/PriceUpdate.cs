using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>
/// The global price update (Goldberg 1997): Dial's search against the arcs, from the deficits and the root, in steps of
/// ε. Afterwards each excess has a path of admissible arcs to one of those, and no reduced cost is below −ε. It takes
/// linear time, and spares the quadratic number of relabellings that a long path would need.
/// </summary>
internal sealed class PriceUpdate(ResidualGraph graph)
{
    private const int None = -1;

    /// <summary>By node, in steps of ε.</summary>
    private readonly int[] distance = new int[graph.NodeCount];

    /// <summary>By distance, the latest entry of its bucket.</summary>
    private readonly int[] lastEntry = Arrays.Filled(graph.NodeCount + 1, None);

    // By entry. One whose node has come nearer since is skipped.
    private readonly IntList nodeOfEntry = new();
    private readonly IntList entryBefore = new();

    /// <summary>The nodes at the distance that is being scanned.</summary>
    private readonly IntList level = new();

    private int farthestBucket;

    /// <summary>The search ends here, so a node that reaches no deficit rises by this many steps.</summary>
    private int Horizon => graph.NodeCount;

    /// <summary>Excess at a price of <paramref name="ceiling"/> or more is not waited for.</summary>
    public void Run(long epsilon, long ceiling)
    {
        int waiting = Begin(ceiling);
        int radius = Search(BitOperations.Log2((ulong)epsilon), waiting, ceiling);
        for (int node = 0; node < distance.Length; node++)
            graph.Nodes[node].Price += Math.Min(distance[node], radius) * epsilon;
        lastEntry.AsSpan(0, farthestBucket + 1).Fill(None);
    }

    /// <summary>Returns how many nodes have excess.</summary>
    private int Begin(long ceiling)
    {
        nodeOfEntry.Clear();
        entryBefore.Clear();
        level.Clear();
        farthestBucket = 0;
        int waiting = 0;
        for (int node = 0; node < distance.Length; node++)
        {
            distance[node] = Horizon;
            if (node == Network.Root || graph.Nodes[node].Excess < 0)
            {
                distance[node] = 0;
                level.Add(node);
            }
            else if (graph.Nodes[node].Excess > 0 && graph.Nodes[node].Price < ceiling)
            {
                waiting++;
            }
        }
        return waiting;
    }

    /// <summary>Returns the distance at which the last excess is reached.</summary>
    private int Search(int epsilonBits, int waiting, long ceiling)
    {
        for (int radius = 0; radius <= farthestBucket; radius++)
        {
            for (int entry = lastEntry[radius]; entry != None; entry = entryBefore[entry])
            {
                if (distance[nodeOfEntry[entry]] == radius)
                    level.Add(nodeOfEntry[entry]);
            }
            for (int i = 0; i < level.Count; i++)
            {
                graph.PrefetchAfter(level.Items, i, distance);
                int node = level[i];
                if (node != Network.Root && graph.Nodes[node].Excess > 0 && graph.Nodes[node].Price < ceiling)
                    waiting--;
                if (waiting == 0)
                    return radius;
                Scan(node, radius, epsilonBits);
            }
            level.Clear();
        }
        return Horizon;
    }

    private void Scan(int node, int radius, int epsilonBits)
    {
        var nodes = graph.Nodes;
        int[] distanceOf = distance;
        long ownPrice = nodes[node].Price;
        foreach (ref var arc in graph.ArcsOf(node))
        {
            if (arc.BackRoom == 0 || distanceOf[arc.Head] <= radius)
                continue;
            long reducedCost = ownPrice - arc.Cost - nodes[arc.Head].Price;
            long through = radius + (reducedCost >> epsilonBits) + 1;
            if (through < distanceOf[arc.Head])
                Reach(arc.Head, (int)through, radius);
        }
    }

    private void Reach(int node, int through, int radius)
    {
        distance[node] = through;
        if (through == radius)
        {
            level.Add(node);
            return;
        }
        entryBefore.Add(lastEntry[through]);
        lastEntry[through] = nodeOfEntry.Count;
        nodeOfEntry.Add(node);
        farthestBucket = Math.Max(farthestBucket, through);
    }
}
