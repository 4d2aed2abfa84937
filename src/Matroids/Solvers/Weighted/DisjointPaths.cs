using System.Runtime.InteropServices;
using Matroids.Collections;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Finds paths of tight arcs that share no element, by blocking flows in layers (Dinic 1970), from the paths' ends
/// backwards. A layer counts elements only, so the first path has no shortcut, and can always be taken.
/// </summary>
/// <param name="tight">The arcs.</param>
/// <param name="isSource">By element, whether a path may start there without the hub.</param>
internal sealed class DisjointPaths(TightArcs tight, bool[] isSource)
{
    /// <summary>As a layer: not labelled, or a dead end.</summary>
    private const int None = 0;

    /// <summary>Later blocking flows find few paths, and those seldom fit beside the others.</summary>
    private const int MostPhases = 8;

    /// <summary>By node.</summary>
    private readonly Visit[] visits = new Visit[tight.NodeCount];

    /// <summary>The lists of the nodes that have been labelled, end to end.</summary>
    private readonly List<TightArc> arcs = [];

    private readonly IntList labelled = new();
    private readonly IntList stack = new();

    /// <summary>How many nodes have been labelled, in all phases.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// Returns up to <paramref name="room"/> paths, as their flips. With <paramref name="exit"/>, each ends in that
    /// set's hub.
    /// </summary>
    public List<Flip[]> FindTo(int[] ends, Half? exit, int room)
    {
        List<Flip[]> paths = [];
        for (int phase = 0; phase < MostPhases; phase++)
        {
            int foundBefore = paths.Count;
            LabelLayers(ends);
            foreach (int end in ends)
            {
                if (paths.Count < room && visits[end].Layer != None && TryFindPath(end))
                    paths.Add(TakePath(exit));
            }
            if (paths.Count == foundBefore || paths.Count == Math.Min(room, ends.Length))
                break;
        }
        return paths;
    }

    private bool IsElement(int node) => node < tight.ElementCount;

    private bool IsStart(int node) => IsElement(node) && (isSource[node] || visits[node].HubHalf is not null);

    private void LabelLayers(int[] ends)
    {
        foreach (int node in labelled.Items)
            visits[node].Layer = None;
        labelled.Clear();
        var nextLayer = new IntList();
        nextLayer.AddRange(ends);
        for (int layer = 1; nextLayer.Count > 0; layer++)
        {
            int first = labelled.Count;
            foreach (int element in nextLayer.Items)
                Label(element, layer);
            nextLayer.Clear();
            for (int i = first; i < labelled.Count; i++)
                LabelTails(labelled[i], layer, nextLayer);
        }
        Work += labelled.Count;
    }

    private void LabelTails(int node, int layer, IntList nextLayer)
    {
        if (IsStart(node))
            return;
        for (int place = visits[node].FirstArc; place < visits[node].EndArc; place++)
        {
            int tail = arcs[place].Tail;
            if (IsElement(tail))
                nextLayer.Add(tail);
            else
                Label(tail, layer);
        }
    }

    private void Label(int node, int layer)
    {
        ref var visit = ref visits[node];
        if (visit.Layer != None || visit.IsUsed)
            return;
        if (!visit.IsListed)
            List(node, ref visit);
        visit.Layer = layer;
        visit.NextArc = visit.FirstArc;
        labelled.Add(node);
    }

    /// <summary>
    /// Shuffles the arcs. Lists in one order would send all paths through elements that exclude each other.
    /// </summary>
    private void List(int node, ref Visit visit)
    {
        visit.IsListed = true;
        visit.FirstArc = arcs.Count;
        tight.AppendTo(arcs, node);
        visit.EndArc = arcs.Count;
        var list = CollectionsMarshal.AsSpan(arcs)[visit.FirstArc..];
        for (int i = 0; i < list.Length; i++)
        {
            if (list[i].Tail == TightArcs.Hub)
                visit.HubHalf = list[i].Half;
            int other = (int)((uint)Hashes.Mix(node, i) % (i + 1));
            (list[i], list[other]) = (list[other], list[i]);
        }
    }

    /// <summary>A depth-first search, which leaves the path on the stack.</summary>
    private bool TryFindPath(int end)
    {
        Push(end);
        while (stack.Count > 0 && !IsStart(stack.Last))
        {
            ref var visit = ref visits[stack.Last];
            while (visit.NextArc < visit.EndArc && !IsOpen(arcs[visit.NextArc].Tail, visit.Layer))
                visit.NextArc++;
            if (visit.NextArc < visit.EndArc)
            {
                Push(arcs[visit.NextArc].Tail);
                continue;
            }
            visit.Layer = None;
            visit.IsOnStack = false;
            stack.Pop();
        }
        return stack.Count > 0;
    }

    private void Push(int node)
    {
        visits[node].IsOnStack = true;
        stack.Add(node);
    }

    private bool IsOpen(int tail, int layerOfHead) =>
        visits[tail].Layer == layerOfHead + Branchless.OneIf(IsElement(tail)) && !visits[tail].IsOnStack;

    /// <summary>Each arc flips the elements at its ends, in its own half.</summary>
    private Flip[] TakePath(Half? exit)
    {
        List<Flip> flips = [];
        if (exit is { } last)
            flips.Add(new(stack[0], last, IsTrade: false));
        for (int i = 0; i + 1 < stack.Count; i++)
        {
            var arc = arcs[visits[stack[i]].NextArc];
            if (IsElement(stack[i]))
                flips.Add(new(stack[i], arc.Half));
            if (IsElement(arc.Tail))
                flips.Add(new(arc.Tail, arc.Half));
        }
        if (!isSource[stack.Last])
            flips.Add(new(stack.Last, visits[stack.Last].HubHalf!.Value, IsTrade: false));

        foreach (int node in stack.Items)
        {
            ref var visit = ref visits[node];
            visit.IsOnStack = false;
            visit.IsUsed = IsElement(node);
            if (visit.IsUsed)
                visit.Layer = None;
        }
        stack.Clear();
        return [.. flips];
    }

    private struct Visit
    {
        public int Layer;
        public int FirstArc;
        public int NextArc;
        public int EndArc;

        /// <summary>The half whose hub has a tight arc to the node.</summary>
        public Half? HubHalf;

        public bool IsListed;
        public bool IsOnStack;
        public bool IsUsed;
    }
}
