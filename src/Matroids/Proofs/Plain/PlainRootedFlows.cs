using System.Numerics;
using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Checks that each vertex of an oriented graph can draw a demand from the roots, by shortest augmenting paths. A
/// vertex that has drawn it lies behind no smaller cut, and counts as a root from then on. In a random order, most
/// paths are short.
/// </summary>
internal sealed class PlainRootedFlows<T>
    where T : struct, IBinaryInteger<T>
{
    private const int Unseen = -1;

    /// <summary>An arc is thin if it holds so many bits less than what is missing. Those are left for last.</summary>
    private const int ThinBits = 3;

    /// <summary>Arc 2e leads along edge e to its second end, and arc 2e + 1 to its first.</summary>
    private readonly int[] headOf;

    private readonly T[] capacityOf;
    private readonly Buckets entering;
    private readonly bool[] isRoot;

    /// <summary>By vertex of a search, its arc towards the vertex that draws.</summary>
    private readonly int[] arcOutOf;

    private readonly IntList seen = new();

    /// <summary>Takes each arc's head and capacity, and changes the capacities.</summary>
    public PlainRootedFlows(int[] headOf, T[] capacityOf, bool[] isRoot)
    {
        this.headOf = headOf;
        this.capacityOf = capacityOf;
        this.isRoot = isRoot;
        arcOutOf = Arrays.Filled(isRoot.Length, Unseen);
        entering = Buckets.Of(MergeParallelEdges(), isRoot.Length);
    }

    public bool AllCanDraw(T demand)
    {
        foreach (int vertex in Arrays.Shuffled(isRoot.Length))
        {
            if (!isRoot[vertex] && !CanDraw(vertex, demand))
                return false;
            isRoot[vertex] = true;
        }
        return true;
    }

    /// <summary>
    /// Gives the capacities of edges with the same ends to the first of them, as each search would pass all those that
    /// have run dry. Returns each arc's head, or −1 for the arcs of the others.
    /// </summary>
    private int[] MergeParallelEdges()
    {
        int[] keptHeadOf = [.. headOf];
        var arcsInto = Buckets.Of(headOf, isRoot.Length);
        var lastArcFrom = Arrays.Filled(isRoot.Length, Unseen);
        foreach (int arc in arcsInto.Items)
        {
            ref int earlier = ref lastArcFrom[headOf[arc ^ 1]];
            if (earlier == Unseen || headOf[earlier] != headOf[arc])
            {
                earlier = arc;
                continue;
            }
            capacityOf[earlier] += capacityOf[arc];
            keptHeadOf[arc] = -1;
        }
        return keptHeadOf;
    }

    private bool CanDraw(int vertex, T demand)
    {
        var missing = demand;
        var thin = demand;
        while (!T.IsZero(missing))
        {
            thin = T.Min(thin, missing >> ThinBits);
            var drawn = DrawOnce(vertex, missing, thin);
            if (T.IsZero(drawn) && T.IsZero(thin))
                return false;
            if (T.IsZero(drawn))
                thin >>= ThinBits;
            missing -= drawn;
        }
        return true;
    }

    /// <summary>
    /// One breadth-first search over the arcs that are not thin. It draws from each root that it meets, until a path of
    /// its own has run dry.
    /// </summary>
    private T DrawOnce(int vertex, T wanted, T thin)
    {
        var drawn = T.Zero;
        bool goesOn = true;
        seen.Clear();
        seen.Add(vertex);
        for (int next = 0; next < seen.Count && goesOn; next++)
        {
            int head = seen[next];
            foreach (int arc in entering[head])
            {
                int tail = headOf[arc ^ 1];
                if (capacityOf[arc] <= thin || tail == vertex || arcOutOf[tail] != Unseen)
                    continue;
                if (!isRoot[tail])
                {
                    arcOutOf[tail] = arc;
                    seen.Add(tail);
                    continue;
                }
                var amount = Augment(arc, vertex, wanted - drawn);
                drawn += amount;
                goesOn = !T.IsZero(amount) && drawn < wanted;
                if (!goesOn || (head != vertex && T.IsZero(capacityOf[arcOutOf[head]])))
                    break;
            }
        }
        foreach (int each in seen.Items)
            arcOutOf[each] = Unseen;
        return drawn;
    }

    /// <summary>Sends what fits along the search's path from an arc to the vertex that draws.</summary>
    private T Augment(int first, int vertex, T most)
    {
        var amount = most;
        for (int arc = first; arc != Unseen; arc = ArcAfter(arc, vertex))
            amount = T.Min(amount, capacityOf[arc]);
        for (int arc = first; arc != Unseen; arc = ArcAfter(arc, vertex))
        {
            capacityOf[arc] -= amount;
            capacityOf[arc ^ 1] += amount;
        }
        return amount;
    }

    private int ArcAfter(int arc, int vertex) => headOf[arc] == vertex ? Unseen : arcOutOf[headOf[arc]];
}
