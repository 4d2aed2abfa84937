using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// The cost of each further unit of flow, by shortest paths from one run of Dijkstra's search that is never restarted.
/// A path fills some arc of the search's tree, and only what hangs below that arc is searched again.
/// <para>
/// Invariant: a settled node's label is its distance from the source. Any other node's potential is its label plus the
/// radius, and it is settled when that reaches the best offer of a settled neighbour. No reduced cost is negative. The
/// root's label is 0, so the radius at which it is reached is the cost of the path.
/// </para>
/// </summary>
internal sealed class SuccessivePaths<T>
    where T : struct, IBinaryInteger<T>
{
    private const int None = -1;

    /// <summary>A node with more arcs keeps its offers in a heap, in place of asking its neighbours again.</summary>
    private const int FewArcs = 32;

    private readonly Network network;
    private readonly T[] costs;

    /// <summary>By node, the steps that leave it. Step 2a runs along arc a, and step 2a + 1 against it.</summary>
    private readonly Buckets stepsFrom;

    private readonly Node[] nodes;

    /// <summary>By node, steps by their offer. Some may have lapsed.</summary>
    private readonly MinHeap<T>?[] offersTo;

    // The nodes with an offer, by the radius at which they are due: later, or at this one.
    private readonly MinHeap<T> dueLater = new();
    private readonly IntList dueNow = new();

    private readonly IntList unsettled = new();
    private T radius;

    public SuccessivePaths(Network network, T[] costs)
    {
        this.network = network;
        this.costs = costs;
        int[] tails = new int[2 * network.ArcCount];
        for (int step = 0; step < tails.Length; step++)
            tails[step] = TailOf(step);
        stepsFrom = Buckets.Of(tails, network.NodeCount);

        radius = costs.Length == 0 ? T.Zero : costs.Min();
        nodes = new Node[network.NodeCount];
        offersTo = new MinHeap<T>?[network.NodeCount];
        for (int node = 0; node < nodes.Length; node++)
        {
            nodes[node].Label = network.IsOfFirst(node) ? -radius : T.Zero;
            nodes[node].StepIn = None;
            nodes[node].WayOut = network.IsOfFirst(node) ? None : OnlyForwardStep(node);
            offersTo[node] = stepsFrom[node].Length > FewArcs ? new() : null;
        }
    }

    /// <summary>The cost of each unit, ascending, until there are <paramref name="limit"/> or no more fit.</summary>
    public T[] MarginalCosts(int limit, SolveContext context)
    {
        List<T> marginalCosts = [];
        Settle(network.Source);
        for (long turn = 0; marginalCosts.Count < limit && TryTakeNextDue(out int node); turn++)
        {
            if (turn % 4096 == 0)
                context.Report(SolveContext.Weighing, marginalCosts.Count, limit);
            if (HasOpenWayOut(node))
            {
                Augment(node);
                marginalCosts.Add(radius);
            }
            else
            {
                Settle(node);
            }
        }
        return [.. marginalCosts];
    }

    private static int Opposite(int step) => step ^ 1;

    private int TailOf(int step) => step % 2 == 0 ? network.Tail[step / 2] : network.Head[step / 2];

    private int HeadOf(int step) => TailOf(Opposite(step));

    private int RoomOf(int step) =>
        step % 2 == 0 ? network.Capacity[step / 2] - network.Flow[step / 2] : network.Flow[step / 2];

    private bool CanOffer(int step) => RoomOf(step) > 0 && nodes[TailOf(step)].IsSettled;

    private T OfferOf(int step)
    {
        var cost = step / 2 < costs.Length ? costs[step / 2] : T.Zero;
        return nodes[TailOf(step)].Label + (step % 2 == 0 ? cost : -cost);
    }

    private int OnlyForwardStep(int node)
    {
        int only = None;
        foreach (int step in stepsFrom[node])
        {
            if (step % 2 == 0 && only != None)
                return None;
            if (step % 2 == 0)
                only = step;
        }
        return only;
    }

    /// <summary>Moves the radius on to the next node whose offer still stands.</summary>
    private bool TryTakeNextDue(out int node)
    {
        while (dueNow.Count > 0 || dueLater.Count > 0)
        {
            var due = dueNow.Count > 0 ? radius : dueLater.LeastKey;
            node = dueNow.Count > 0 ? dueNow.Pop() : dueLater.Pop();
            var own = nodes[node];
            if (own.IsSettled || own.StepIn == None || own.Offer - own.Label != due)
                continue;
            if (CanOffer(own.StepIn) && OfferOf(own.StepIn) == own.Offer)
            {
                radius = due;
                return true;
            }
            AskForOffers(node);
        }
        node = None;
        return false;
    }

    /// <summary>
    /// True if tight arcs lead straight to the root. A large group is then not scanned for each path.
    /// </summary>
    private bool HasOpenWayOut(int node)
    {
        while (node != Network.Root)
        {
            var own = nodes[node];
            if (own.IsSettled || !T.IsZero(own.Label) || own.WayOut == None || RoomOf(own.WayOut) == 0)
                return false;
            node = HeadOf(own.WayOut);
        }
        return true;
    }

    /// <summary>Arcs towards the root are offered last, so that the search follows them first.</summary>
    private void Settle(int node)
    {
        nodes[node].IsSettled = true;
        nodes[node].Label = nodes[node].Offer;
        for (int direction = 1; direction >= 0; direction--)
        {
            foreach (int step in stepsFrom[node])
            {
                if (step % 2 == direction && RoomOf(step) > 0)
                    MakeOffer(step);
            }
        }
    }

    private void MakeOffer(int step)
    {
        int head = HeadOf(step);
        if (head == network.Source)
            return;
        var offer = OfferOf(step);
        if (offersTo[head]?.Count > 2 * stepsFrom[head].Length)
            RenewOffers(head);
        offersTo[head]?.Add(offer, step);
        if (!nodes[head].IsSettled && (nodes[head].StepIn == None || offer < nodes[head].Offer))
            Accept(head, step, offer);
    }

    private void Accept(int node, int step, T offer)
    {
        nodes[node].StepIn = step;
        nodes[node].Offer = offer;
        var due = offer - nodes[node].Label;
        if (due == radius)
            dueNow.Add(node);
        else
            dueLater.Add(due, node);
    }

    private void RenewOffers(int node)
    {
        var offers = offersTo[node]!;
        offers.Clear();
        foreach (int step in stepsFrom[node])
        {
            if (CanOffer(Opposite(step)))
                offers.Add(OfferOf(Opposite(step)), Opposite(step));
        }
    }

    private void AskForOffers(int node)
    {
        nodes[node].StepIn = None;
        int best = offersTo[node] is { } offers ? BestStanding(offers) : BestOfNeighbours(node);
        if (best != None)
            Accept(node, best, OfferOf(best));
    }

    private int BestStanding(MinHeap<T> offers)
    {
        while (offers.Count > 0 && !(CanOffer(offers.LeastItem) && OfferOf(offers.LeastItem) == offers.LeastKey))
            offers.Pop();
        return offers.Count > 0 ? offers.LeastItem : None;
    }

    private int BestOfNeighbours(int node)
    {
        int best = None;
        foreach (int step in stepsFrom[node])
        {
            if (CanOffer(Opposite(step)) && (best == None || OfferOf(Opposite(step)) < OfferOf(best)))
                best = Opposite(step);
        }
        return best;
    }

    /// <summary>Sends a unit down the tree to a node that is due, and on by its way out.</summary>
    private void Augment(int last)
    {
        for (int node = last; node != Network.Root; node = HeadOf(nodes[node].WayOut))
            network.Flow[nodes[node].WayOut / 2]++;

        int highestCutOff = last;
        for (int node = last; node != network.Source; node = TailOf(nodes[node].StepIn))
        {
            int step = nodes[node].StepIn;
            network.Flow[step / 2] += step % 2 == 0 ? 1 : -1;
            if (RoomOf(step) == 0)
                highestCutOff = node;
        }

        for (int node = TailOf(nodes[highestCutOff].StepIn); node != network.Source; node = TailOf(nodes[node].StepIn))
            MakeOffer(Opposite(nodes[node].StepIn));
        if (highestCutOff != last)
            Unsettle(highestCutOff);
        AskForOffers(last);
    }

    private void Unsettle(int subtree)
    {
        unsettled.Clear();
        unsettled.Add(subtree);
        for (int i = 0; i < unsettled.Count; i++)
        {
            int node = unsettled[i];
            nodes[node].IsSettled = false;
            nodes[node].Label -= radius;
            foreach (int step in stepsFrom[node])
            {
                if (nodes[HeadOf(step)].IsSettled && nodes[HeadOf(step)].StepIn == step)
                    unsettled.Add(HeadOf(step));
            }
        }
        foreach (int node in unsettled.Items)
            AskForOffers(node);
    }

    private struct Node
    {
        public T Label;

        /// <summary>The distance through <see cref="StepIn"/>.</summary>
        public T Offer;

        public int StepIn;

        /// <summary>In the second routing, the node's forward step if it has just one.</summary>
        public int WayOut;

        public bool IsSettled;
    }
}
