using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>
/// Makes prices exact on some arcs of a network: Bellman–Ford with Tarjan's subtree disassembly (1981), which meets a
/// negative cycle as soon as it closes. Flow is then sent round that cycle. From prices that are nearly right it takes
/// about linear time.
/// <para>
/// Invariant: the attached nodes form a forest of arcs whose reduced cost is 0, kept as a ring in preorder. A node
/// whose ancestor has risen is detached, and waits until the rise reaches it.
/// </para>
/// </summary>
internal sealed class LabelCorrecting<T>
    where T : struct, IBinaryInteger<T>
{
    private const int Detached = -1;
    private const int NoParent = -1;
    private const int Ahead = 12;

    private readonly Network network;
    private readonly T[] price;

    /// <summary>By node, where its steps begin.</summary>
    private readonly int[] start;

    private readonly Step[] steps;

    /// <summary>By node, and last for the top of the ring, which has depth 0.</summary>
    private readonly TreeNode[] tree;

    private IntList pending = new();
    private IntList nextPending = new();

    /// <summary>Takes the arcs to make exact, each one's cost, and the prices, which it raises.</summary>
    public LabelCorrecting(Network network, int[] arcs, T[] costs, T[] price)
    {
        this.network = network;
        this.price = price;
        start = new int[network.NodeCount + 1];
        foreach (int arc in arcs)
        {
            start[network.Tail[arc]]++;
            start[network.Head[arc]]++;
        }
        for (int node = 1; node < start.Length; node++)
            start[node] += start[node - 1];

        // Each list is filled backwards, which turns its end into its start.
        steps = Arrays.Uninitialized<Step>(2 * arcs.Length);
        for (int i = 0; i < arcs.Length; i++)
        {
            if (i + Ahead < arcs.Length)
            {
                steps.Prefetch(start[network.Tail[arcs[i + Ahead]]] - 1);
                steps.Prefetch(start[network.Head[arcs[i + Ahead]]] - 1);
            }
            Place(arcs[i], arcs[i] < costs.Length ? costs[arcs[i]] : T.Zero);
        }

        tree = Arrays.Filled(network.NodeCount + 1, new TreeNode { Depth = Detached });
        tree[Top] = new() { Before = Top, After = Top };
    }

    private int Top => network.NodeCount;

    /// <summary>False if it has read more than <paramref name="budget"/> steps. The flow stays feasible.</summary>
    public bool TryRun(long budget)
    {
        while (AttachAllDetached())
        {
            while (nextPending.Count > 0)
            {
                (pending, nextPending) = (nextPending, pending);
                nextPending.Clear();
                for (int i = 0; i < pending.Count; i++)
                {
                    PrefetchAfter(i);
                    int node = pending[i];
                    tree[node].IsPending = false;
                    if (tree[node].Depth != Detached)
                        budget -= Scan(node);
                    if (budget < 0)
                        return false;
                }
            }
        }
        return true;
    }

    private void Place(int arc, T cost)
    {
        int tail = network.Tail[arc];
        int head = network.Head[arc];
        int flow = network.Flow[arc];
        start[tail]--;
        int forward = start[tail];
        start[head]--;
        int backward = start[head];
        steps[forward] = new(-cost, head, arc, Sister: backward) { Room = network.Capacity[arc] - flow };
        steps[backward] = new(cost, tail, ~arc, Sister: forward) { Room = flow };
    }

    private void PrefetchAfter(int place)
    {
        if (place + Ahead >= pending.Count)
            return;
        start.Prefetch(pending[place + Ahead]);
        int later = pending[place + 2 * Ahead / 3];
        steps.Prefetch(start[later]);
        steps.Prefetch(start[later + 1] - 1);
        int soon = pending[place + Ahead / 3];
        for (int step = start[soon]; step < Math.Min(start[soon + 1], start[soon] + Ahead); step++)
        {
            price.Prefetch(steps[step].Head);
            tree.Prefetch(steps[step].Head);
        }
    }

    /// <summary>At first that is every node, and later those that a cancelled cycle has left waiting.</summary>
    private bool AttachAllDetached()
    {
        for (int node = Top - 1; node >= 0; node--)
        {
            if (tree[node].Depth == Detached)
                Attach(node, Top, NoParent);
        }
        return nextPending.Count > 0;
    }

    /// <summary>Raises each neighbour that is too cheap for the node's price, and returns the work.</summary>
    private int Scan(int node)
    {
        var ownPrice = price[node];
        for (int place = start[node]; place < start[node + 1]; place++)
        {
            ref readonly var step = ref steps[place];
            var needed = ownPrice + step.Gain;
            if ((step.Room == 0) | (needed <= price[step.Head]))
                continue;
            DetachSubtree(step.Head);
            if (tree[node].Depth == Detached)
            {
                CancelCycle(node, place);
                break;
            }
            price[step.Head] = needed;
            Attach(step.Head, node, place);
        }
        return 1 + start[node + 1] - start[node];
    }

    private void Attach(int node, int parent, int place)
    {
        ref var own = ref tree[node];
        ref var above = ref tree[parent];
        own.Parent = parent;
        own.StepFromParent = place;
        own.Depth = above.Depth + 1;
        own.Before = parent;
        own.After = above.After;
        tree[above.After].Before = node;
        above.After = node;
        if (!own.IsPending)
            nextPending.Add(node);
        own.IsPending = true;
    }

    private void DetachSubtree(int root)
    {
        int depth = tree[root].Depth;
        if (depth == Detached)
            return;
        int node = root;
        do
        {
            tree[node].Depth = Detached;
            node = tree[node].After;
        } while (tree[node].Depth > depth);
        tree[node].Before = tree[root].Before;
        tree[tree[root].Before].After = node;
    }

    /// <summary>
    /// The step leads from a node to one of its ancestors. A cycle that costs holds an element, so it has room for one
    /// unit.
    /// </summary>
    private void CancelCycle(int node, int place)
    {
        int ancestor = steps[place].Head;
        SendUnit(ref steps[place]);
        for (int below = node; below != ancestor; below = tree[below].Parent)
            SendUnit(ref steps[tree[below].StepFromParent]);
    }

    private void SendUnit(ref Step step)
    {
        step.Room--;
        steps[step.Sister].Room++;
        if (step.Arc >= 0)
            network.Flow[step.Arc]++;
        else
            network.Flow[~step.Arc]--;
    }

    /// <summary>
    /// An arc, or ~arc against it. While it has room, its head's price is at least the tail's plus Gain.
    /// </summary>
    private record struct Step(T Gain, int Head, int Arc, int Sister)
    {
        public int Room { get; set; }
    }

    private struct TreeNode
    {
        public int Depth;
        public int Before;
        public int After;
        public int Parent;
        public int StepFromParent;
        public bool IsPending;
    }
}
