using System.Numerics;
using Matroids.Collections;
using static Matroids.Solvers.Branching.Digraph;

namespace Matroids.Solvers.Branching;

/// <summary>
/// Reads a branching and its proof from a contraction forest, each in one pass from the outermost sets inwards. Linear
/// time. The expansion is that of Camerini, Fratta and Maffioli (1979).
/// </summary>
internal sealed class Expansion<T>(Digraph digraph, ContractionForest<T> forest)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>What the sets around a node have settled for it.</summary>
    private enum Entry : byte
    {
        Open,
        EnteredFromOutside,
        HoldsRoot,
    }

    /// <summary>
    /// By edge, the cheapest branching at a moment. A node keeps its arc unless an outer set's arc enters it, or it
    /// holds a root. A set's root lies in its closing child, where the sum of the duals is largest.
    /// </summary>
    public bool[] BranchingAt(Moment<T> moment)
    {
        var isChosen = new bool[digraph.EdgeCount];
        var entryOf = new Entry[forest.NodeCount];
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            if (entryOf[node] == Entry.EnteredFromOutside)
                continue;
            int arc = forest.ArcOf[node];
            bool holdsRoot = entryOf[node] == Entry.HoldsRoot || arc == None || forest.HappensAfter(node, moment);
            if (!holdsRoot)
                isChosen[arc] = true;
            if (node < forest.VertexCount)
                continue;

            if (holdsRoot)
            {
                entryOf[forest.ClosingChildOf(node)] = Entry.HoldsRoot;
                continue;
            }
            for (int inner = digraph.HeadOf[arc]; inner != node; inner = forest.ParentOf[inner])
                entryOf[inner] = Entry.EnteredFromOutside;
        }
        return isChosen;
    }

    /// <summary>
    /// By edge, one side of Frank's weight split at a time. An arc's share in the partition is the sum of the duals of
    /// the sets that hold its head. That is the time itself at a root, and no more elsewhere. Its share in the graph is
    /// then at least minus the duals of the sets that hold both its ends, and exactly that if it is chosen.
    /// </summary>
    public T[] SharesAt(T time, T[] costs, bool ofGraph)
    {
        var dualSumOf = DualSumsAt(time);
        int[] headOf = digraph.HeadOf;
        var shares = Arrays.Uninitialized<T>(costs.Length);
        TwoCores.Halves(shares.Length, shares.Length, (start, end) =>
        {
            for (int edge = start; edge < end; edge++)
            {
                var inPartition = headOf[edge] == None ? PartitionShareOfLoop(edge) : dualSumOf[headOf[edge]];
                shares[edge] = ofGraph ? costs[edge] - inPartition : inPartition;
            }
        });
        return shares;

        // A loop of one matroid gains nothing in the other.
        T PartitionShareOfLoop(int edge) => digraph.Graph.IsLoop(edge) ? time : costs[edge];
    }

    /// <summary>
    /// By edge, one side of the witness that no branching is larger, if the duals grew without a horizon. The graph's
    /// side has its loops and the arcs inside the sets that no arc enters. Its rank falls one short of each such set's
    /// vertices, and every other vertex is one class of the partition's side.
    /// </summary>
    public bool[] Witness(bool ofGraph)
    {
        var isInSource = new bool[forest.NodeCount];
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            int parent = forest.ParentOf[node];
            isInSource[node] = parent == None ? forest.ArcOf[node] == None : isInSource[parent];
        }

        int[] headOf = digraph.HeadOf;
        var isInWitness = Arrays.Uninitialized<bool>(headOf.Length);
        for (int edge = 0; edge < headOf.Length; edge++)
        {
            bool isOnGraphSide = headOf[edge] == None ? digraph.Graph.IsLoop(edge) : isInSource[headOf[edge]];
            isInWitness[edge] = isOnGraphSide == ofGraph;
        }
        return isInWitness;
    }

    /// <summary>By node, its dual and those of the sets around it. A cycle's dual grows from when it closes.</summary>
    private T[] DualSumsAt(T time)
    {
        var dualSumOf = Arrays.Uninitialized<T>(forest.NodeCount);
        for (int node = forest.NodeCount - 1; node >= 0; node--)
        {
            var dual = T.Min(forest.TimeOf[node], time);
            if (node >= forest.VertexCount)
                dual -= T.Min(forest.TimeOf[forest.ClosingChildOf(node)], time);
            int parent = forest.ParentOf[node];
            dualSumOf[node] = parent == None ? dual : dual + dualSumOf[parent];
        }
        return dualSumOf;
    }
}
