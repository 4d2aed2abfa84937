using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;
using static Matroids.Applications.Directed.NestedSets;

namespace Matroids.Applications.Directed;

/// <summary>
/// The cheapest loads with K into each vertex but the root, and at most K(|S| − 1) within each set S of a laminar
/// family. That is a minimum-cost flow: an arc runs from its least set to its head, and what a set leaves of its budget
/// passes to its parent.
/// <para>
/// Invariant: under the prices, nothing that can carry more has a negative reduced cost. A new set starts at its
/// parent's price and overdrawn, and shortest paths from nodes with some to spare make that good.
/// </para>
/// </summary>
internal sealed class BudgetFlow<T>
    where T : struct, IBinaryInteger<T>
{
    private readonly Graph digraph;
    private readonly T[] capacityOf;
    private readonly T[] costOf;
    private readonly SolveContext context;
    private readonly Buckets entering;

    /// <summary>By set, what it passes to its parent.</summary>
    private readonly T[] unspentOf;

    /// <summary>By node, what it has to spare; negative if it is overdrawn.</summary>
    private readonly T[] balanceOf;

    // By set, the arcs whose least set it is, and its children.
    private Buckets arcsWithin;
    private Buckets childrenOf;

    // Dijkstra's search, which runs backwards from an overdrawn set.
    private readonly MinHeap<T> heap = new();
    private readonly IntList labelled = new();
    private readonly Label?[] labelOf;

    /// <summary>
    /// Takes arcs that are no loops, of which K or more enters each vertex but the root, and none that.
    /// </summary>
    public BudgetFlow(Graph digraph, T[] capacities, T[] costs, T count, SolveContext context)
    {
        this.digraph = digraph;
        this.context = context;
        capacityOf = capacities;
        costOf = costs;
        Family = new(digraph);
        LoadOf = new T[digraph.EdgeCount];
        int nodes = Family.ParentOf.Length;
        PriceOf = new T[nodes];
        unspentOf = new T[nodes];
        balanceOf = new T[nodes];
        labelOf = new Label?[nodes];
        entering = Buckets.Of(Sorting.Ascending(WholeNumbers.Of(costs)), digraph.To, digraph.VertexCount);
        for (int vertex = 0; vertex < digraph.VertexCount; vertex++)
            TakeCheapestInto(vertex, count);
    }

    public NestedSets Family { get; }

    /// <summary>By arc.</summary>
    public T[] LoadOf { get; }

    /// <summary>By node. A set's is no lower than its parent's, and higher only if it spends all its budget.</summary>
    public T[] PriceOf { get; }

    /// <summary>
    /// Leaves only the tight sets. The others have their parents' prices, so the loads stay cheapest.
    /// </summary>
    public void DropSlackSets()
    {
        int[] slack = [.. Family.Sets.Where(set => !T.IsZero(unspentOf[set]))];
        foreach (int set in slack)
            unspentOf[set] = T.Zero;
        if (slack.Length > 0)
            Family.Remove(slack);
    }

    /// <summary>
    /// Adds overloaded sets, each as some children of one node, and makes the loads the cheapest again.
    /// </summary>
    public void Enforce(List<int[]> groups, T count)
    {
        int[] added = Family.Add(groups);
        int nodes = PriceOf.Length;
        arcsWithin = Buckets.Of(Family.ParentOf.Pick(Family.Siblings.From), nodes);
        childrenOf = Buckets.Of(Family.ParentOf, nodes);
        foreach (int set in added)
        {
            var balance = count * T.CreateChecked(childrenOf[set].Length - 1);
            foreach (int arc in arcsWithin[set])
                balance -= LoadOf[arc];
            int parent = Family.ParentOf[set];
            PriceOf[set] = PriceOf[parent];
            balanceOf[set] += balance;
            balanceOf[parent] -= balance;
        }
        foreach (int set in added)
        {
            while (T.IsNegative(balanceOf[set]))
                Repay(set);
        }
    }

    private void TakeCheapestInto(int vertex, T count)
    {
        var missing = count;
        foreach (int arc in entering[vertex])
        {
            if (T.IsZero(missing))
                return;
            LoadOf[arc] = T.Min(missing, capacityOf[arc]);
            missing -= LoadOf[arc];
            PriceOf[vertex] = costOf[arc];
        }
    }

    /// <summary>
    /// One shortest path. The nodes that are nearer than its start rise in price, so that it costs nothing.
    /// </summary>
    private void Repay(int set)
    {
        context.ThrowIfCancelled();
        int start = FindNearestSpare(set);
        var amount = T.Min(balanceOf[start], -balanceOf[set]);
        for (int node = start; node != set; node = labelOf[node]!.Value.Next)
            amount = RoomOfStep(node) is { } room ? T.Min(amount, room) : amount;
        for (int node = start; node != set; node = labelOf[node]!.Value.Next)
            TakeStep(node, amount);
        balanceOf[start] -= amount;
        balanceOf[set] += amount;

        var length = labelOf[start]!.Value.Distance;
        foreach (int node in labelled.Items)
        {
            PriceOf[node] += T.Max(length - labelOf[node]!.Value.Distance, T.Zero);
            labelOf[node] = null;
        }
    }

    private int FindNearestSpare(int set)
    {
        heap.Clear();
        labelled.Clear();
        Reach(set, new(T.Zero, Next: None, Arc: None));
        while (true)
        {
            var distance = heap.LeastKey;
            int node = heap.Pop();
            if (distance != labelOf[node]!.Value.Distance)
                continue;
            if (balanceOf[node] > T.Zero)
                return node;
            if (node < Family.Top)
                ScanVertex(node, distance - PriceOf[node]);
            else
                ScanSet(node, distance - PriceOf[node]);
        }
    }

    /// <summary>A vertex can take more from the least set of any arc into it that is not full.</summary>
    private void ScanVertex(int vertex, T offset)
    {
        foreach (int arc in entering[vertex])
        {
            int set = Family.LeastSetOf(arc);
            if (LoadOf[arc] < capacityOf[arc])
                Reach(set, new(offset + costOf[arc] + PriceOf[set], vertex, arc));
        }
    }

    /// <summary>A set can take back a load within it, take more from a child, or pass less to its parent.</summary>
    private void ScanSet(int set, T offset)
    {
        foreach (int arc in arcsWithin[set])
        {
            int head = digraph.To[arc];
            if (!T.IsZero(LoadOf[arc]))
                Reach(head, new(offset - costOf[arc] + PriceOf[head], set, arc));
        }
        foreach (int child in childrenOf[set])
        {
            if (child > Family.Top)
                Reach(child, new(offset + PriceOf[child], set, None));
        }
        int parent = Family.ParentOf[set];
        if (!T.IsZero(unspentOf[set]))
            Reach(parent, new(offset + PriceOf[parent], set, None));
    }

    private void Reach(int node, Label label)
    {
        if (labelOf[node] is not { } known)
            labelled.Add(node);
        else if (known.Distance <= label.Distance)
            return;
        labelOf[node] = label;
        heap.Add(label.Distance, node);
    }

    /// <summary>Null for a step up to a parent, which has no limit.</summary>
    private T? RoomOfStep(int node)
    {
        var (_, next, arc) = labelOf[node]!.Value;
        if (arc != None)
            return node < Family.Top ? LoadOf[arc] : capacityOf[arc] - LoadOf[arc];
        return Family.ParentOf[node] == next ? null : unspentOf[next];
    }

    private void TakeStep(int node, T amount)
    {
        var (_, next, arc) = labelOf[node]!.Value;
        if (arc != None)
            LoadOf[arc] += node < Family.Top ? -amount : amount;
        else if (Family.ParentOf[node] == next)
            unspentOf[node] += amount;
        else
            unspentOf[next] -= amount;
    }

    /// <summary>The way on from a node to the overdrawn set: by an arc, or else between a set and its parent.</summary>
    private readonly record struct Label(T Distance, int Next, int Arc);
}
