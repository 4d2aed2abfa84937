namespace Matroids.Tests;

/// <summary>What only size shows: the depth of the stack, the use of memory, and the work on two cores.</summary>
public class LargeGraphTests
{
    [Fact]
    public void A_path_of_five_million_vertices_overflows_no_stack()
    {
        const int VertexCount = 5_000_000;
        var path = Enumerable.Range(1, VertexCount - 1).Select(v => (v - 1, v));
        var cycle = path.Append((0, VertexCount - 1));

        Assert.Equal(1, Graph.FromEdges(path).PackSpanningTrees().Count);
        Assert.Equal(2, Graph.FromEdges(cycle).Arboricity().Count);
    }

    [Fact]
    public void Memory_follows_the_edges()
    {
        const int Huge = 2_000_000_000;
        var triangle = Graph.FromEdges([(0, Huge), (0, 7), (7, Huge)]);

        long bytesBefore = GC.GetAllocatedBytesForCurrentThread();
        var cover = triangle.Arboricity();
        var trees = triangle.PackSpanningTrees(limit: Huge);
        long bytesAllocated = GC.GetAllocatedBytesForCurrentThread() - bytesBefore;

        Assert.Equal(2, cover.Count);
        Assert.Equal(0, trees.Count);
        Assert.InRange(bytesAllocated, 0, 100_000);
    }

    [Fact]
    public void Results_repeat_exactly()
    {
        var graph = Make.Random(new Random(1), n: 60_000, m: 240_000);

        var firstRun = graph.PackForests(4);
        var secondRun = graph.PackForests(4);

        Assert.Equal(EdgesInOrder(firstRun), EdgesInOrder(secondRun));
    }

    /// <summary>On a mesh the greedy start leaves a few gaps, and at this size every two-core branch runs.</summary>
    [Theory]
    [InlineData(40)]
    [InlineData(57)]
    [InlineData(260)]
    public void Large_meshes_are_proved_and_repeat_exactly(int side)
    {
        var random = new Random(side);
        var mesh = ShuffledTorusWithDiagonals(random, side);
        var graphic = Matroid.Graphic(mesh);
        var otherGraph = Matroid.Graphic(Make.Random(random, mesh.VertexCount, mesh.EdgeCount));
        var colours = Zoo.Of("colours", random, mesh.EdgeCount).Matroid;
        int[] firstDays = random.Numbers(mesh.EdgeCount, bound: mesh.VertexCount);
        var windows = Matroid.Interval(firstDays.Select(day => ((long)day, day + 30L)));

        var firstRun = mesh.PackForests(3);
        var secondRun = mesh.PackForests(3);

        Verifier.Check(firstRun, graphic.Copies(3)).Proved();
        Assert.Equal(EdgesInOrder(firstRun), EdgesInOrder(secondRun));
        Assert.All([otherGraph, colours, windows], other =>
        {
            var common = Matroid.Intersect(graphic, other);
            Verifier.Check(common, graphic, other).Proved();
        });
    }

    private static Graph ShuffledTorusWithDiagonals(Random random, int side)
    {
        int vertexCount = side * side;
        var diagonals = Enumerable.Range(0, vertexCount).Select(v => (v, (v + side + 1) % vertexCount));
        var edges = Make.Torus(side).Edges().Concat(diagonals);
        return Graph.FromEdges(random.Shuffled(edges));
    }

    private static IEnumerable<int> EdgesInOrder(UnionResult forests) => forests.Parts.SelectMany(forest => forest);
}
