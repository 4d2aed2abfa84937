using Matroids.Collections;

namespace Matroids.Families.Graphic.Oracle;

/// <summary>
/// A graphic or bicircular query set: a spanning forest in Euler tours, and the spare edges, which are the set's
/// others, in cut sketches. An operation on any version takes O(log³ n) expected time, with no amortising.
/// <para>
/// When no sketch row names a replacement edge, the spare edges are scanned, so that costs time only. A rank is wrong
/// only if a fingerprint hides a cut, with probability 2⁻⁶⁴ for each deletion over the choice of the hash, whose seed
/// is fixed.
/// </para>
/// </summary>
internal sealed class EdgeSet : QuerySet
{
    private readonly Graph graph;
    private readonly bool countsCycles;
    private readonly PersistentArray<TourNode> nodes;
    private readonly PersistentSet spareEdges;

    /// <summary>
    /// The empty set. With <paramref name="countsCycles"/>, each component that holds a cycle adds one to the rank.
    /// </summary>
    public EdgeSet(Graph graph, bool countsCycles)
    {
        this.graph = graph;
        this.countsCycles = countsCycles;
        nodes = EulerTours.Empty(graph);
        spareEdges = new(graph.EdgeCount);
    }

    private EdgeSet(EdgeSet previous, EulerTours tours, PersistentSet spareEdges, int rank)
    {
        graph = previous.graph;
        countsCycles = previous.countsCycles;
        nodes = tours.Save();
        this.spareEdges = spareEdges;
        Rank = rank;
    }

    public override int Rank { get; }

    public override QuerySet Insert(int element)
    {
        var tours = new EulerTours(graph, nodes);
        var spare = spareEdges;
        int rank = Rank - RankOfCycles(tours, element);
        if (JoinsTwoTrees(tours, element))
        {
            tours.Link(element);
            rank++;
        }
        else
        {
            SketchAtEnds(tours, element, change: 1);
            spare = spare.Toggle(element);
        }
        rank += RankOfCycles(tours, element);
        return new EdgeSet(this, tours, spare, rank);
    }

    public override QuerySet Delete(int element)
    {
        var tours = new EulerTours(graph, nodes);
        var spare = spareEdges;
        int rank = Rank - RankOfCycles(tours, element);
        int? noLongerSpare = element;
        if (!spare.Contains(element))
            noLongerSpare = CutAndReplace(tours, element);

        if (noLongerSpare is { } edge)
        {
            SketchAtEnds(tours, edge, change: -1);
            spare = spare.Toggle(edge);
        }
        else
        {
            rank--;
        }
        rank += RankOfCycles(tours, element);
        return new EdgeSet(this, tours, spare, rank);
    }

    /// <summary>Cuts a forest edge. If a spare edge crosses the cut, it links and returns one.</summary>
    private int? CutAndReplace(EulerTours tours, int edge)
    {
        tours.Cut(edge);
        var side = tours.SketchOf(tours.TreeOf(graph.From[edge]));
        if (side is not { HasLeavingEdge: true })
            return null;
        int replacement = FindReplacement(tours, side);
        tours.Link(replacement);
        return replacement;
    }

    /// <summary>Spare edges lie within trees, so one that joins two trees crosses the cut just made.</summary>
    private int FindReplacement(EulerTours tours, CutSketch side)
    {
        foreach (int candidate in side.Candidates(graph.EdgeCount))
        {
            if (spareEdges.Contains(candidate) && JoinsTwoTrees(tours, candidate))
                return candidate;
        }
        return spareEdges.ToArray().First(edge => JoinsTwoTrees(tours, edge));
    }

    private bool JoinsTwoTrees(EulerTours tours, int edge) =>
        tours.TreeOf(graph.From[edge]) != tours.TreeOf(graph.To[edge]);

    /// <summary>Adds a spare edge to the sketches if <paramref name="change"/> is 1, and removes it if −1.</summary>
    private void SketchAtEnds(EulerTours tours, int edge, int change)
    {
        var end = CutSketch.OfEnd(edge, change, graph.EdgeCount);
        tours.AddToVertex(graph.From[edge], end);
        tours.AddToVertex(graph.To[edge], end);
    }

    /// <summary>What the components at an edge's ends add to the rank by holding cycles.</summary>
    private int RankOfCycles(EulerTours tours, int edge)
    {
        if (!countsCycles)
            return 0;
        int fromTree = tours.TreeOf(graph.From[edge]);
        int toTree = tours.TreeOf(graph.To[edge]);
        int withCycles = 0;
        if (tours.SketchOf(fromTree) is not null)
            withCycles++;
        if (toTree != fromTree && tours.SketchOf(toTree) is not null)
            withCycles++;
        return withCycles;
    }
}
