using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;
using static Matroids.Solvers.Branching.Digraph;

namespace Matroids.Solvers.Branching;

/// <summary>
/// Edmonds' contraction (1967) with Tarjan's meldable heaps (1977), in O(m log m) time. A path grows backwards along
/// tight arcs. If it meets itself, the cycle is contracted and the path goes on from there. If it meets a finished set,
/// or no arc enters its last set, none of its sets can lie on a cycle, and all are finished.
/// </summary>
/// <remarks>
/// A set's heap holds its vertices, not their arcs. A vertex's key is the time at which its cheapest queued arc becomes
/// tight if the set's dual goes on growing. That arc may have come to lie inside the set, which shows when it is least.
/// </remarks>
internal sealed class CycleContraction<T>
    where T : struct, IBinaryInteger<T>
{
    private const string Stage = "contracting cycles";
    private const int StepsPerReport = 1 << 14;

    private readonly SolveContext context;
    private readonly ContractionForest<T> forest;
    private readonly UnionFind sets;
    private readonly EnteringArcs<T> entering;
    private readonly PairingHeaps<T> heaps;

    /// <summary>By the representative of a set.</summary>
    private readonly SetState[] stateOf;

    /// <summary>The representatives of the sets on the path. Each set's arc comes from the next.</summary>
    private readonly IntList path = new();

    /// <summary>The nodes of the cycle that is being contracted.</summary>
    private readonly IntList children = new();

    private int verticesReached;
    private int steps;

    private CycleContraction(Digraph digraph, T[] costs, T horizon, SolveContext context)
    {
        int vertexCount = digraph.VertexCount;
        this.context = context;
        forest = new(vertexCount, horizon);
        sets = new(vertexCount);
        heaps = new(vertexCount);
        stateOf = Arrays.Uninitialized<SetState>(vertexCount);

        Buckets byHead = default;
        TwoCores.Both(
            digraph.EdgeCount,
            () => FindCheapestArcs(digraph, costs),
            () => byHead = Buckets.Of(digraph.HeadOf, vertexCount)
        );
        entering = new(digraph, costs, byHead, sets);
    }

    private enum Visit
    {
        Unreached,
        OnPath,
        Finished,
    }

    /// <summary>Grows the duals until the time <paramref name="horizon"/>.</summary>
    public static ContractionForest<T> Run(Digraph digraph, T[] costs, T horizon, SolveContext context)
    {
        context.Report(Stage, 0, digraph.VertexCount);
        var contraction = new CycleContraction<T>(digraph, costs, horizon, context);
        for (int vertex = 0; vertex < digraph.VertexCount; vertex++)
        {
            if (contraction.stateOf[vertex].Visit == Visit.Unreached)
                contraction.GrowPathFrom(vertex);
        }
        return contraction.forest;
    }

    /// <summary>Gives each vertex its arc and its time, in one pass over the edges as they lie.</summary>
    private void FindCheapestArcs(Digraph digraph, T[] costs)
    {
        int[] headOf = digraph.HeadOf;
        int[] arcOf = forest.ArcOf;
        var timeOf = forest.TimeOf;
        for (int edge = 0; edge < headOf.Length; edge++)
        {
            int head = headOf[edge];
            if (head == None || costs[edge] >= timeOf[head])
                continue;
            timeOf[head] = costs[edge];
            arcOf[head] = edge;
        }

        for (int vertex = 0; vertex < stateOf.Length; vertex++)
        {
            int tail = arcOf[vertex] == None ? None : digraph.TailOf(arcOf[vertex], vertex);
            stateOf[vertex] = new(vertex, tail, Heap: None, Visit.Unreached);
        }
    }

    private void GrowPathFrom(int start)
    {
        Reach(start);
        while (stateOf[path.Last].Tail != None)
        {
            int next = sets.Find(stateOf[path.Last].Tail);
            var visit = stateOf[next].Visit;
            if (visit == Visit.Finished)
                break;
            if (visit == Visit.Unreached)
                Reach(next);
            else
                ContractCycleFrom(next);
        }

        foreach (int set in path.Items)
            stateOf[set].Visit = Visit.Finished;
        path.Clear();
    }

    private void Reach(int vertex)
    {
        stateOf[vertex].Visit = Visit.OnPath;
        path.Add(vertex);
        verticesReached++;
        CountStep();
    }

    /// <summary>Replaces the end of the path, from one of its sets on, by their union.</summary>
    private void ContractCycleFrom(int first)
    {
        int start = path.Count - 1;
        while (path[start] != first)
            start--;
        var members = path.Items[start..];

        children.Clear();
        foreach (int member in members)
        {
            children.Add(stateOf[member].Node);
            sets.Join(first, member);
        }
        int cycle = forest.AddCycle(children.Items);
        int union = sets.Find(first);
        int heap = MeldHeaps(members, union, now: forest.TimeOf[forest.ClosingChildOf(cycle)]);

        stateOf[union] = new(cycle, Tail: None, DropInnerArcs(heap, union), Visit.OnPath);
        TakeCheapestArc(ref stateOf[union]);
        path.Shorten(start);
        path.Add(union);
        CountStep();
    }

    /// <summary>A member's dual has stood still since its own time, which delays all its arcs by that long.</summary>
    private int MeldHeaps(ReadOnlySpan<int> members, int union, T now)
    {
        int melded = None;
        foreach (int member in members)
        {
            int node = stateOf[member].Node;
            int heap = node < forest.VertexCount ? NewHeap(member, union) : stateOf[member].Heap;
            if (heap == None)
                continue;
            heaps.Shift(heap, now - forest.TimeOf[node]);
            melded = heaps.Meld(melded, heap);
        }
        return melded;
    }

    private int NewHeap(int vertex, int set)
    {
        entering.Fill(vertex, set);
        return entering.IsEmpty(vertex) ? None : heaps.Insert(None, vertex, entering.Cheapest(vertex).Cost);
    }

    /// <summary>Returns the heap, once its least arc comes from outside the set or lies past the horizon.</summary>
    private int DropInnerArcs(int heap, int set)
    {
        while (IsBeforeHorizon(heap) && sets.Find(entering.Cheapest(heap).Tail) == set)
        {
            int vertex = heap;
            var delay = heaps.LeastKey(heap) - entering.Cheapest(vertex).Cost;
            heap = heaps.RemoveLeast(heap);
            entering.DropInnerArcs(vertex, set);
            if (!entering.IsEmpty(vertex))
                heap = heaps.Insert(heap, vertex, entering.Cheapest(vertex).Cost + delay);
            CountStep();
        }
        return heap;
    }

    private void TakeCheapestArc(ref SetState set)
    {
        if (!IsBeforeHorizon(set.Heap))
            return;
        ref readonly var arc = ref entering.Cheapest(set.Heap);
        set.Tail = arc.Tail;
        forest.ArcOf[set.Node] = arc.Edge;
        forest.TimeOf[set.Node] = heaps.LeastKey(set.Heap);
    }

    private bool IsBeforeHorizon(int heap) => heap != None && heaps.LeastKey(heap) < forest.Horizon;

    private void CountStep()
    {
        steps++;
        if (steps % StepsPerReport == 0)
            context.Report(Stage, verticesReached, forest.VertexCount);
    }

    /// <param name="Node">The set's node in the forest.</param>
    /// <param name="Tail">The tail of that node's arc, or <see cref="None"/>.</param>
    /// <param name="Heap">The heap of its vertices. A single vertex has none.</param>
    /// <param name="Visit">How far the search has come with it.</param>
    private record struct SetState(int Node, int Tail, int Heap, Visit Visit);
}
