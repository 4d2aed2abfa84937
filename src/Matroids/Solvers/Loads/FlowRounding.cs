using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Rooted;

namespace Matroids.Solvers.Loads;

/// <summary>
/// Splits a flow into K whole flows, each within one of its K-th part on every arc, as Birkhoff's theorem does for
/// matchings. One such rounding is taken until the mean of what is left is whole on one more arc, and a path then mends
/// it. So there is at most one distinct flow for each arc, and each costs a pass over the network.
/// </summary>
internal sealed class FlowRounding<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly Graph network;

    /// <summary>By arc, what is left of its flow.</summary>
    private readonly T[] flowOf;

    /// <summary>By arc, the rounding in hand.</summary>
    private readonly int[] roundedOf;

    /// <summary>By node, what the rounding must still send on. It is negative where too little arrives.</summary>
    private readonly int[] excessOf;

    private readonly LocalFlow<long> mending;

    /// <summary>The arcs whose mean is not whole. One that is whole stays so.</summary>
    private readonly IntList fractional = new();

    private T remaining;

    /// <summary>Takes a flow in which each node's balance is a multiple of the count.</summary>
    public FlowRounding(Graph network, T[] flows, T count)
    {
        this.network = network;
        flowOf = [.. flows];
        remaining = count;
        roundedOf = new int[flows.Length];
        mending = new(network.VertexCount, flows.Length);
        fractional.AddRange(Arrays.Range(flows.Length));
        var supplyOf = new T[network.VertexCount];
        for (int arc = 0; arc < flows.Length; arc++)
        {
            supplyOf[network.From[arc]] += flows[arc];
            supplyOf[network.To[arc]] -= flows[arc];
        }
        excessOf = Array.ConvertAll(supplyOf, supply => int.CreateChecked(supply / count));
    }

    /// <summary>Each rounding, as those of so many first arcs that it uses.</summary>
    public IEnumerable<CountedPart> Split(int keptArcs, SolveContext context)
    {
        while (!T.IsZero(remaining))
        {
            context.ThrowIfCancelled();
            OfferFractionalArcs();
            Mend();
            var copies = TakeCopies();
            yield return new(roundedOf[..keptArcs].IndicesWhere(units => units > 0), BigInteger.CreateChecked(copies));
        }
    }

    /// <summary>
    /// Brings each arc within its bounds. One with a choice can carry a unit of mending, one way or the other.
    /// </summary>
    private void OfferFractionalArcs()
    {
        mending.Clear();
        int kept = 0;
        foreach (int arc in fractional.Items)
        {
            var (quotient, remainder) = T.DivRem(flowOf[arc], remaining);
            int floor = int.CreateChecked(quotient);
            bool isUp = !T.IsZero(remainder) && roundedOf[arc] > floor;
            Change(arc, floor + Convert.ToInt32(isUp) - roundedOf[arc]);
            if (T.IsZero(remainder))
                continue;
            var (tail, head) = network[arc];
            mending.Connect(arc, isUp ? head : tail, isUp ? tail : head, capacity: 1);
            fractional[kept] = arc;
            kept++;
        }
        fractional.Shorten(kept);
    }

    private void Mend()
    {
        for (int node = 0; node < excessOf.Length; node++)
            mending.RoomAt(node) = Math.Max(-excessOf[node], 0);
        for (int node = 0; node < excessOf.Length; node++)
            mending.Send(node, Math.Max(excessOf[node], 0));
        foreach (int arc in fractional.Items)
        {
            if (mending.Backward(arc) > 0)
                Change(arc, T.IsNegative(Surplus(arc)) ? -1 : 1);
        }
    }

    /// <summary>As many as leave every arc's mean within its bounds.</summary>
    private T TakeCopies()
    {
        var copies = remaining;
        foreach (int arc in fractional.Items)
            copies = T.Min(copies, remaining - T.Abs(Surplus(arc)));
        foreach (int arc in fractional.Items)
            flowOf[arc] -= copies * T.CreateChecked(roundedOf[arc]);
        remaining -= copies;
        return copies;
    }

    /// <summary>What an arc would have left if all that remain were the rounding in hand.</summary>
    private T Surplus(int arc) => flowOf[arc] - remaining * T.CreateChecked(roundedOf[arc]);

    private void Change(int arc, int units)
    {
        roundedOf[arc] += units;
        excessOf[network.From[arc]] -= units;
        excessOf[network.To[arc]] += units;
    }
}
