using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Graphic.Searches;

/// <summary>A forest that only grows, as in Kruskal's algorithm: near-constant time for each edge.</summary>
internal sealed class GrowingForest(Graph graph) : GrowingSet
{
    private readonly int[] from = graph.From;
    private readonly int[] to = graph.To;
    private readonly UnionFind trees = new(graph.VertexCount);

    public override bool Accepts(int element) => !trees.AreJoined(from[element], to[element]);

    public override bool TryAdd(int element) => trees.Join(from[element], to[element]);

    protected override void Prefetch(int soon, int later)
    {
        trees.Prefetch(from[soon], from[later]);
        trees.Prefetch(to[soon], to[later]);
    }
}
