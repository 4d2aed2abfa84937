using Matroids.Exchange;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Intersection;

/// <summary>The layer in which each element of a path is asked about. Depth counts the path's steps from 0.</summary>
internal interface IPathLayers
{
    /// <summary>As a layer: no path goes on from here.</summary>
    const int None = 0;

    int OfMember(int member, int depth);

    int OfEntering(int element, int depth);

    /// <summary>False if the element may only be added outright.</summary>
    bool MayEvict(int element);
}

/// <summary>
/// The depth-first pass of alg:blocking-flow, over two labelled and sealed searches. A path alternates between an
/// element that the first matroid takes in and a member that the second gives up for it, until the second accepts one
/// outright.
/// </summary>
internal sealed class BlockingFlow(
    ExchangeSearch cocircuits,
    ExchangeSearch circuits,
    bool[] isChosen,
    SolveContext context
)
{
    private Step[] path = new Step[16];

    /// <summary>
    /// Takes up to <paramref name="room"/> paths, and returns how many. The labelling has shown that there is one.
    /// </summary>
    public int Push<TLayers>(TLayers layers, int room)
        where TLayers : struct, IPathLayers
    {
        int added = 0;
        while (added < room && TryFindPath(layers, out int steps))
        {
            Augment(path.AsSpan(0, steps));
            added++;
            if (added % 64 == 0)
                context.ThrowIfCancelled();
        }
        return added > 0 ? added : throw MatroidAxiomException.PathVanished();
    }

    /// <summary>Searches from the source to a sink, and discards each dead end on the way.</summary>
    private bool TryFindPath<TLayers>(TLayers layers, out int steps)
        where TLayers : struct, IPathLayers
    {
        path[0] = new(ExchangeSearch.Source, layer: 1);
        int depth = 0;
        while (depth >= 0)
        {
            if (depth + 1 == path.Length)
                Array.Resize(ref path, 2 * path.Length);
            ref var step = ref path[depth];
            if (!TryAdvance(ref step, layers, depth))
            {
                depth--;
                if (depth >= 0)
                    circuits.Discard(path[depth].Evicted, path[depth].EvictedLayer);
            }
            else if (step.Evicted.IsSink)
            {
                steps = depth + 1;
                return true;
            }
            else
            {
                depth++;
                int member = step.Evicted.Partner;
                int layer = layers.MayEvict(step.Entering.Partner) ? layers.OfMember(member, depth) : IPathLayers.None;
                path[depth] = new(member, layer);
            }
        }
        steps = 0;
        return false;
    }

    /// <summary>Finds the step's next pair of an entering element and what that evicts.</summary>
    private bool TryAdvance<TLayers>(ref Step step, TLayers layers, int depth)
        where TLayers : struct, IPathLayers
    {
        if (step.EnteringLayer == IPathLayers.None)
            return false;
        while (true)
        {
            if (step.Entering.IsNone)
                step.Entering = cocircuits.Find(step.Member, step.EnteringLayer);
            if (step.Entering.IsNone)
                return false;

            step.EvictedLayer = layers.OfEntering(step.Entering.Partner, depth);
            if (step.EvictedLayer != IPathLayers.None)
            {
                step.Evicted = circuits.Find(step.Entering.Partner, step.EvictedLayer);
                if (!step.Evicted.IsNone)
                    return true;
            }
            cocircuits.Discard(step.Entering, step.EnteringLayer);
            step.Entering = Swap.None;
        }
    }

    private void Augment(ReadOnlySpan<Step> steps)
    {
        foreach (ref readonly var step in steps)
        {
            cocircuits.Apply(step.Member, step.Entering, step.EnteringLayer);
            circuits.Apply(step.Entering.Partner, step.Evicted, step.EvictedLayer);
            isChosen[step.Entering.Partner] = true;
            if (step.Member != ExchangeSearch.Source)
                isChosen[step.Member] = false;
        }
    }

    /// <summary>
    /// A member that leaves, the element that enters for it, and the member that must leave for that.
    /// </summary>
    private struct Step(int member, int layer)
    {
        public readonly int Member = member;
        public readonly int EnteringLayer = layer;
        public Swap Entering = Swap.None;
        public int EvictedLayer;
        public Swap Evicted = Swap.None;
    }
}
