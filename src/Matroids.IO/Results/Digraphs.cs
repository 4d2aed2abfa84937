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
        int[] twoWay = instance.Request.BothWays
            ? Arrays.Range(named.Graph.EdgeCount)
            : UndirectedEdges(instance.Table, named);
        if (twoWay.Length == named.Graph.EdgeCount)
            named.NoteIfListedBothWays();
        if (twoWay.Length > 0)
            named.AddReverses(twoWay);
        if (instance.Request is { Reachable: true, Root: { } root } && named.Graph.VertexCount > 1)
            KeepReachable(instance, named, named.VertexNamed(root));
        return named;
    }

    /// <summary>
    /// The edges that the file says have no direction. A user hears of them, and of a format that cannot say.
    /// </summary>
    private static int[] UndirectedEdges(Table table, NamedGraph named)
    {
        if (table.Vertices is not { } file)
            return [];
        int[] edges = Array.FindAll(Arrays.Range(named.Graph.EdgeCount), edge => file.RunsBothWays(named.RowOf(edge)));
        string give = Words.Count(edges.Length, "undirected edge gives", "undirected edges give");
        if (edges.Length > 0)
            table.Remarks.Add($"{table.Source}: {give} an arc each way.");
        if (file.IsSilentOnDirection)
            table.Remarks.Add(
                $"{table.Source}: arcs run from a vertex to its neighbours; --both-ways makes them edges."
            );
        if (table.HasColumnNamed("dir"))
            table.Remarks.Add($"{table.Source}: the attribute 'dir' only draws arrows, and turns no arc.");
        return edges;
    }

    /// <summary>An arc without capacity leads nowhere.</summary>
    private static void KeepReachable(Instance instance, NamedGraph named, int root)
    {
        bool isInward = instance.Request.Inward;
        var digraph = isInward ? named.Graph.Reversed() : named.Graph;
        bool[] isReached = digraph.ReachedFrom(root, closedEdges: instance.ReadCapacities()?.Empty());
        int reached = isReached.CountTrue();
        string reaches = $"{GraphWords.Name(named, root)} {(isInward ? "is reached from" : "reaches")}";
        if (reached == 1)
            throw instance.Table.Fault($"{reaches} no other vertex, so an arborescence has no arcs");
        if (reached == isReached.Length)
            return;
        named.KeepVertices(isReached);
        string others = $"{Words.Number(reached - 1)} of the other {GraphWords.Vertices(isReached.Length - 1)}";
        instance.Table.Remarks.Add($"{instance.Table.Source}: {reaches} {others}; the rest are left out.");
    }
}
