using Matroids.Collections;
using Matroids.Exchange;
using static Matroids.Families.Graphic.Searches.CutScanner;

namespace Matroids.Families.Graphic.Searches;

/// <summary>
/// Cocircuit search in a forest, by scanning the smaller side of each cut.
/// <para>
/// Labelling removes each edge that it is asked about, so the forest's pieces only shrink and a phase costs O(m log n).
/// After each layer, every live edge lies within one piece. The depth-first pass runs on <see cref="LayerMinors"/>.
/// </para>
/// </summary>
internal sealed class ForestCuts(Graph graph) : ExchangeSearch
{
    /// <summary>A sweep passes about this many edges in the time that a walk takes for one.</summary>
    private const int SweptPerWalked = 16;

    /// <summary>The number of arcs that a cut still to be scanned is expected to walk.</summary>
    private const long ExpectedWorkPerCut = 8;

    private readonly CutScanner scanner = new(graph);
    private readonly LayerMinors minors = new(graph);

    /// <summary>By vertex.</summary>
    private readonly ForestNode[] nodes = Arrays.Uninitialized<ForestNode>(graph.VertexCount + 1);

    // The rooted forest by position, so that a sweep reads it in order.
    private readonly int[] vertexAt = new int[graph.VertexCount + 1];
    private readonly int[] parentAt = new int[graph.VertexCount + 1];
    private readonly int[] edgeAt = new int[graph.VertexCount + 1];

    /// <summary>By vertex, its tree in what is left of the forest.</summary>
    private readonly int[] pieceOf = new int[graph.VertexCount];

    private int pieceCount;

    public override void Load(ReadOnlySpan<int> members)
    {
        Array.Clear(scanner.Kinds);
        foreach (int member in members)
            scanner.Kinds[member] = Kind.Tree;

        RootedForest.Build(graph, members, nodes, vertexAt);
        for (int position = 0; position < vertexAt.Length; position++)
        {
            ref readonly var node = ref nodes[vertexAt[position]];
            parentAt[position] = node.Parent;
            edgeAt[position] = node.Edge;
        }
        minors.Clear();
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int firstFound = found.Count;
        if (asked is [Source])
        {
            Sweep(found);
            minors.AddSourceLayer(found.Items[firstFound..], pieceOf);
        }
        else
        {
            RemoveAll(asked, found);
            minors.AddLayer(asked, found.Items[firstFound..], pieceOf);
        }
        return 0;
    }

    public override void Seal() => minors.Seal();

    public override Swap Find(int element, int layer) =>
        element == Source ? minors.FindForSource() : minors.FindAcrossCut(element, layer);

    public override void Discard(Swap swap, int layer) => minors.Discard(swap);

    public override void Apply(int element, Swap swap, int layer) => minors.Apply(element, swap);

    /// <summary>
    /// Removes forest edges, and labels the live edges that cross their cuts: cut by cut while that is the cheaper way,
    /// and then all that are left in one sweep.
    /// </summary>
    private void RemoveAll(ReadOnlySpan<int> members, IntList found)
    {
        long workLimit = scanner.Work + graph.EdgeCount / SweptPerWalked;
        while (!members.IsEmpty && scanner.Work + ExpectedWorkPerCut * members.Length < workLimit)
        {
            ScanCut(members[0], found);
            members = members[1..];
        }
        if (members.IsEmpty)
            return;

        foreach (int member in members)
            scanner.Kinds[member] = Kind.Gone;
        Sweep(found);
    }

    private void ScanCut(int member, IntList found)
    {
        int firstFound = found.Count;
        scanner.Split(member, pieceOf, pieceCount, found);
        pieceCount++;
        foreach (int edge in found.Items[firstFound..])
            scanner.Kinds[edge] = Kind.Gone;
    }

    /// <summary>Labels every live edge between two pieces, in time linear in the graph.</summary>
    private void Sweep(IntList found)
    {
        RenumberPieces();
        var kinds = scanner.Kinds;
        int[] from = graph.From;
        int[] to = graph.To;
        for (int edge = 0; edge < kinds.Length; edge++)
        {
            // One branch for both tests, as neither alone could be predicted.
            bool crosses = (kinds[edge] == Kind.Live) & (pieceOf[from[edge]] != pieceOf[to[edge]]);
            if (!crosses)
                continue;
            kinds[edge] = Kind.Gone;
            found.Add(edge);
        }
    }

    /// <summary>Parents come first, so a vertex either takes its parent's piece or starts one.</summary>
    private void RenumberPieces()
    {
        var kinds = scanner.Kinds;
        pieceCount = 0;
        for (int position = 1; position < vertexAt.Length; position++)
        {
            int edge = edgeAt[position];
            if (edge >= 0 && kinds[edge] == Kind.Tree)
            {
                pieceOf[vertexAt[position]] = pieceOf[parentAt[position]];
            }
            else
            {
                pieceOf[vertexAt[position]] = pieceCount;
                pieceCount++;
            }
        }
    }
}
