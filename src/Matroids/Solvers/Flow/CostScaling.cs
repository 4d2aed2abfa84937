using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// A method that turns a flow which is optimal within some ε into one which is so within a smaller ε: no arc with room
/// then has a reduced cost below −ε.
/// </summary>
internal interface IRefinement
{
    /// <summary>How many elements the last scale took or dropped, for each one that is chosen.</summary>
    double ShareChanged { get; }

    /// <summary>Takes a power of two. False if the method gives up.</summary>
    bool TryRefine(long epsilon);

    /// <summary>Writes the flow to the network.</summary>
    void SaveFlow();

    /// <summary>By node of the network.</summary>
    long[] Prices();
}

/// <summary>
/// Cost scaling on any network (Goldberg and Tarjan 1990). The root keeps its price, so one pass pushes the excesses,
/// and another on the reversed graph fills the deficits that are left, as the reverse bids of an auction do (Bertsekas
/// and Castañon 1992).
/// </summary>
internal sealed class CostScaling : IRefinement
{
    private readonly ResidualGraph graph;
    private readonly PreflowPush preflow;

    /// <summary>By element, as the last scale left it.</summary>
    private bool[] wasChosen = [];

    /// <summary>Takes a graph that is loaded, and in which some flow meets all supplies.</summary>
    public CostScaling(ResidualGraph graph, SolveContext context)
    {
        this.graph = graph;
        preflow = new(graph, context);
    }

    public double ShareChanged { get; private set; }

    public bool TryRefine(long epsilon)
    {
        for (int node = Network.Root + 1; node < graph.NodeCount; node++)
            RestoreSlackness(node, epsilon);
        preflow.Drain(epsilon);
        if (Array.FindLastIndex(graph.Nodes, node => node.Excess < 0) > Network.Root)
        {
            graph.Reverse();
            preflow.Drain(epsilon);
            graph.Reverse();
        }
        MeasureChange();
        return true;
    }

    public void SaveFlow() => graph.SaveFlow();

    public long[] Prices() => Array.ConvertAll(graph.Nodes, node => node.Price);

    private void MeasureChange()
    {
        bool[] isChosen = graph.ChosenElements();
        int changed = 0;
        for (int element = 0; element < wasChosen.Length; element++)
            changed += Branchless.OneIf(isChosen[element] != wasChosen[element]);
        ShareChanged = wasChosen.Length == 0 ? 1 : changed / (isChosen.CountTrue() + 1.0);
        wasChosen = isChosen;
    }

    /// <summary>
    /// Brings the arcs to lower nodes within ε, by lowering the node's price and emptying the arcs that are then too
    /// dear. Filling the cheap ones would do as well, but floods the network wherever capacities are large.
    /// </summary>
    private void RestoreSlackness(int node, long epsilon)
    {
        var nodes = graph.Nodes;
        var arcs = graph.ArcsOf(node);
        long lowered = nodes[node].Price;
        foreach (ref var arc in arcs)
        {
            if (arc.Head < node && arc.Room > 0)
                lowered = Branchless.Min(lowered, arc.Cost + nodes[arc.Head].Price + epsilon);
        }
        nodes[node].Price = lowered;
        foreach (ref var arc in arcs)
        {
            if (arc.Head < node && arc.BackRoom > 0 && arc.Cost + nodes[arc.Head].Price - lowered > epsilon)
                graph.Push(node, ref arc, -arc.BackRoom);
        }
    }
}
