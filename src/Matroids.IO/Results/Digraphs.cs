using Matroids.Collections;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Results;

/// <summary>
/// Reads an instance as a digraph: each row is an arc from its first end to its second, or one each way.
/// </summary>
internal static class Digraphs
{
    public static NamedGraph ReadDigraph(this Instance instance)
    {
        var named = instance.ReadMultigraph();
        AddReverses(instance, named);
        if (instance.Request is { Reachable: true, Root: { } root })
            KeepReachable(instance, named, named.VertexNamed(root));
        return named;
    }

    private static void AddReverses(Instance instance, NamedGraph named)
    {
        var table = instance.Table;
        int[] edges = Arrays.Range(named.Graph.EdgeCount);
        if (!instance.Request.BothWays)
        {
            edges = table.Vertices is { } file
                ? Array.FindAll(edges, edge => file.RunsBothWays(named.RowOf(edge)))
                : [];
            if (edges.Length > 0)
                table.Notes.Add(
                    $"{table.Source}: {Words.Count(edges.Length, "undirected edge gives", "undirected edges give")} an arc each way."
                );
            if (table.Vertices is { IsSilentOnDirection: true })
                table.Notes.Add(
                    $"{table.Source}: each arc runs from a vertex to its neighbour; for an undirected graph, add --both-ways."
                );
        }
        if (edges.Length > 0)
            named.AddReverses(edges);
    }

    /// <summary>An arc without capacity leads nowhere.</summary>
    private static void KeepReachable(Instance instance, NamedGraph named, int root)
    {
        bool isInward = instance.Request.Inward;
        var digraph = isInward ? named.Graph.Reversed() : named.Graph;
        bool[] isReached = digraph.ReachedFrom(root, closedEdges: instance.ReadCapacities()?.Multiples.IndicesUpTo(0));
        int reached = isReached.CountTrue();
        string reaches = $"{GraphWords.Name(named, root)} {(isInward ? "is reached from" : "reaches")}";
        if (reached == 1)
            throw instance.Table.Fault($"{reaches} no other vertex, so an arborescence has no arcs");
        if (reached == isReached.Length)
            return;
        named.KeepVertices(isReached);
        instance.Table.Notes.Add(
            $"{instance.Table.Source}: {reaches} {Words.Number(reached - 1)} of the other {GraphWords.Vertices(isReached.Length - 1)}; the rest are left out."
        );
    }
}
