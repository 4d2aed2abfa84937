using Matroids.Collections;
using Matroids.Families.Graphic.Starts;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Packing;
using Matroids.Solvers.Union;

namespace Matroids.Families.Graphic;

/// <summary>
/// The first step in covering a graph by forests or by pseudoforests: the least k for which the edges can be directed
/// with k at most leaving each vertex. That many pseudoforests suffice, and mostly that many forests.
/// <para>
/// It starts at the k that degrees prove, which is about half of the last at worst. While some vertex stays over its
/// room, what that vertex reaches proves a larger k. Every vertex then gets more room, and the same orientation is
/// mended. The union for the last k, or for any larger one, needs no other core and no other orientation.
/// </para>
/// </summary>
internal sealed class CoveringStart
{
    private readonly Matroid matroid;
    private readonly Graph graph;
    private readonly bool countsCycles;

    /// <summary>Takes the matroid of a compact graph's forests, or of its pseudoforests if it counts cycles.</summary>
    public CoveringStart(Matroid matroid, Graph graph, bool countsCycles, SolveContext context)
    {
        this.matroid = matroid;
        this.graph = graph;
        this.countsCycles = countsCycles;
        var adjacency = new Adjacency(graph);
        Dense = DegreeBounds.DensestCore(graph, adjacency, rankDeficit: countsCycles ? 0 : 1);
        PartOfPeeled = Placement.Empty(graph.EdgeCount);

        // Every loop counts, so that none is left out for a k that proves too small.
        Core = KCore.Of(graph, adjacency, Dense.PartsNeeded, loopParts: int.MaxValue, PartOfPeeled);
        bool willBeMerged = !countsCycles && new GraphicMatroid(Core.Graph).ParallelClasses(int.MaxValue) is not null;
        if (!willBeMerged)
            Orientation = OrientWithLeastRoom(context);
    }

    /// <summary>The set that proves k.</summary>
    public DenseSet Dense { get; private set; }

    public KCore Core { get; }

    /// <summary>By edge of the whole graph. Those of the core are unplaced.</summary>
    public int[] PartOfPeeled { get; }

    /// <summary>Of the core. Null for forests whose edges repeat so often that the union merges them instead.</summary>
    public Orientation? Orientation { get; }

    /// <summary>
    /// For pseudoforests: by edge of the whole graph, whether it leaves its second end. At most one edge of each part
    /// leaves a vertex.
    /// </summary>
    public bool[] ReversedEdges()
    {
        // A peeled edge leaves the end that went first, which has the lower number. In the core that end is To.
        int[] numberOf = Core.NumberOf;
        var isReversed = Arrays.Uninitialized<bool>(graph.EdgeCount);
        for (int edge = 0; edge < isReversed.Length; edge++)
            isReversed[edge] = numberOf[graph.To[edge]] < numberOf[graph.From[edge]];

        int[] tailOf = Orientation!.TailOf;
        for (int edge = 0; edge < tailOf.Length; edge++)
            isReversed[Core.Original[edge]] ^= tailOf[edge] != Core.Graph.To[edge];
        return isReversed;
    }

    private Orientation OrientWithLeastRoom(SolveContext context)
    {
        var orientation = Orientation.WithinRoom(Core.Graph, RoomFor(Dense.PartsNeeded), context);
        while (orientation.IsOverfull)
        {
            int formerParts = Dense.PartsNeeded;
            int[] crowded = Core.Original.Pick(orientation.CrowdedEdges().IndicesOf());
            int[] ascending = Arrays.Flags(matroid.Size, crowded).IndicesOf();
            Dense = DenseSet.Of(matroid, ascending);
            orientation.AddRoom(RoomFor(Dense.PartsNeeded - formerParts), context);
        }
        return orientation;
    }

    private int[] RoomFor(int parts) =>
        countsCycles ? Core.RoomFor(forests: 0, pseudoforests: parts) : Core.RoomFor(forests: parts, pseudoforests: 0);
}
