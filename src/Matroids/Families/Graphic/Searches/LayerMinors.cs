using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;
using static Matroids.Families.Graphic.Searches.CutScanner;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// The depth-first pass of <see cref="ForestCuts"/>. Each layer has a minor of its own, on copies of the pieces that it
/// left, where the edges asked about are the forest. The minors lie side by side in one graph, and a swap's handle is
/// its partner's number there.
/// <para>
/// Swaps rejoin pieces, so scanning smaller sides has no bound of O(m log n) here. Once the scans after the first swap
/// have cost a multiple of the minors' size, the remaining swaps wait for the next phase.
/// </para>
/// <para>
/// In a mesh a few cuts have very large sides, and most paths can do without them. So after the first swap, a side may
/// cost one path's share of the work. That share grows from phase to phase, for the paths that cannot.
/// </para>
/// </summary>
internal sealed class LayerMinors(Graph graph)
{
    // The arcs that may be walked after the first swap: so many for each edge of the minors, and a few more.
    private const long WorkPerEdge = 64;
    private const int ExtraWork = 1024;

    /// <summary>A side of so many arcs is always scanned.</summary>
    private const int SmallSide = 64;

    private const long ShareGrowth = 4;

    /// <summary>By piece, its latest copy, or −1. The copies are the minors' vertices.</summary>
    private readonly int[] copyOfPiece = new int[2 * graph.VertexCount + 1];

    /// <summary>By edge of the graph, its number in the minors.</summary>
    private readonly int[] minorEdgeOf = new int[graph.EdgeCount];

    // By edge of the minors: its number in the graph, and its ends.
    private readonly IntList original = new();
    private readonly IntList from = new();
    private readonly IntList to = new();

    /// <summary>The edges of the minors that were asked about.</summary>
    private readonly IntList forest = new();

    /// <summary>By layer, the cut that it scanned last.</summary>
    private readonly List<ScannedCut> lastCuts = [];

    private int copyCount;

    // The source's partners are the first edges of the minors. Those before the next one are used up.
    private int sourcePartnerCount;
    private int nextSourcePartner;

    /// <summary>The copies, as joined by the edges that the source has added.</summary>
    private UnionFind joinedBySource;

    /// <summary>Over the minors. Null until they are sealed.</summary>
    private CutScanner? scanner;

    private int[] markOfCopy = [];
    private int lastMark;
    private long workLimit;

    /// <summary>The arcs for each edge of the minors that this phase shares out among the source's partners.</summary>
    private long sharePerEdge = 2;

    private long MostArcsOfSide =>
        workLimit == long.MaxValue
            ? long.MaxValue
            : sharePerEdge * original.Count / (sourcePartnerCount + 1) + SmallSide;

    public void Clear()
    {
        Array.Fill(copyOfPiece, -1);
        original.Clear();
        from.Clear();
        to.Clear();
        forest.Clear();
        copyCount = 0;
        sourcePartnerCount = 0;
        nextSourcePartner = 0;
    }

    /// <summary>Adds the first layer, which holds the edges that the forest accepts as it is.</summary>
    public void AddSourceLayer(ReadOnlySpan<int> partners, int[] pieceOf)
    {
        sourcePartnerCount = partners.Length;
        AddLayer([], partners, pieceOf);
    }

    /// <summary>Adds the forest edges that a layer removed and their partners, given each vertex's piece.</summary>
    public void AddLayer(ReadOnlySpan<int> asked, ReadOnlySpan<int> partners, int[] pieceOf)
    {
        int firstCopy = copyCount;
        foreach (int partner in partners)
            AddEdge(partner, pieceOf, firstCopy);
        foreach (int member in asked)
        {
            forest.Add(original.Count);
            AddEdge(member, pieceOf, firstCopy);
        }
    }

    public void Seal()
    {
        scanner = new(new Graph(copyCount, from.ToArray(), to.ToArray()));
        foreach (int edge in forest.Items)
            scanner.Kinds[edge] = Kind.Tree;
        markOfCopy = new int[copyCount];
        lastMark = 0;
        joinedBySource = new(copyCount);
        workLimit = long.MaxValue;
        sharePerEdge = Math.Min(ShareGrowth * sharePerEdge, int.MaxValue);
        lastCuts.Clear();
    }

    /// <summary>Finds an edge of the first layer that the forest still accepts.</summary>
    public Swap FindForSource()
    {
        for (; nextSourcePartner < sourcePartnerCount; nextSourcePartner++)
        {
            if (!joinedBySource.AreJoined(from[nextSourcePartner], to[nextSourcePartner]))
                return new(original[nextSourcePartner], nextSourcePartner);
        }
        return Swap.None;
    }

    /// <summary>Finds an edge across a forest edge's cut, which is scanned when it is first asked about.</summary>
    public Swap FindAcrossCut(int member, int layer)
    {
        while (lastCuts.Count <= layer)
            lastCuts.Add(new());
        var cut = lastCuts[layer];
        if (cut.Member != member)
        {
            if (scanner!.Work > workLimit)
                return Swap.None;
            cut.Member = member;
            cut.Untried.Clear();
            lastMark++;
            scanner.Split(minorEdgeOf[member], markOfCopy, lastMark, cut.Untried, MostArcsOfSide);
        }

        if (cut.Untried.Count == 0)
            return Swap.None;
        int edge = cut.Untried.Pop();
        return new(original[edge], edge);
    }

    public void Discard(Swap swap)
    {
        scanner!.Kinds[swap.Handle] = Kind.Gone;
        if (swap.Handle < sourcePartnerCount)
            nextSourcePartner++;
    }

    public void Apply(int element, Swap swap)
    {
        scanner!.Kinds[swap.Handle] = Kind.Tree;
        if (element == ExchangeSearch.Source)
            joinedBySource.Join(from[swap.Handle], to[swap.Handle]);
        workLimit = Math.Min(workLimit, scanner.Work + WorkPerEdge * original.Count + ExtraWork);
    }

    private void AddEdge(int edge, int[] pieceOf, int firstCopy)
    {
        minorEdgeOf[edge] = original.Count;
        original.Add(edge);
        from.Add(CopyOf(pieceOf[graph.From[edge]], firstCopy));
        to.Add(CopyOf(pieceOf[graph.To[edge]], firstCopy));
    }

    /// <summary>A piece's copy in the layer whose copies start at <paramref name="firstCopy"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CopyOf(int piece, int firstCopy)
    {
        ref int copy = ref copyOfPiece[piece];
        if (copy < firstCopy)
        {
            copy = copyCount;
            copyCount++;
        }
        return copy;
    }

    private sealed class ScannedCut
    {
        /// <summary>The forest edge of the graph, or −1 before the first scan.</summary>
        public int Member { get; set; } = -1;

        /// <summary>The edges of the minors that cross its cut and have not been offered.</summary>
        public IntList Untried { get; } = new();
    }
}
