using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;
using static Matroids.Solvers.Rooted.DisjointTrees;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// Packs arborescences of unit arcs, one after another. The next grows breadth first along free arcs. Where none leads
/// on, it takes an arc from a whole tree that can do without it.
/// <para>
/// Invariant: the earlier trees span, and all trees are disjoint. So each step is one that Lovász's proof (1976)
/// allows, with the trees themselves as the evidence, and no flow is needed. For a second tree such a trade always
/// exists. For later ones it may take a chain of trades, which is looked for at random, and so this method may give up.
/// </para>
/// </summary>
internal sealed class ArcTrading(Graph digraph, int root, SolveContext context)
{
    /// <summary>
    /// The vertices that a first try at a release may search. Each further round has four times as many.
    /// </summary>
    private const int FirstBudget = 8;

    private const int MostRounds = 40;

    /// <summary>
    /// The releases for one tree may look at each arc about so often before flows ask whether it exists.
    /// </summary>
    private const int WorkPerArcBeforeCut = 8;

    /// <summary>And so often after they have said that it does.</summary>
    private const int WorkPerArcAfterCut = 100;

    private const int LeastWork = 100_000;

    private readonly DisjointTrees trees = new(digraph, root);

    /// <summary>The growing tree's vertices, in the order in which they joined it.</summary>
    private readonly IntList joined = new(digraph.VertexCount);

    private readonly bool[] isJoined = new bool[digraph.VertexCount];

    /// <summary>Arcs out of the growing tree that their owners have not given up.</summary>
    private readonly IntList refused = new();

    private int[] arcInto = [];

    // So many of the joined vertices have had their free arcs followed, and their other arcs asked for.
    private int followed;
    private int asked;

    /// <summary>The next arc to ask for, out of the vertex at <see cref="asked"/>.</summary>
    private int nextArc;

    public int Count => trees.Count;

    /// <summary>After a tree could not be added, the cut that forbids it. Null if the method gave up.</summary>
    public RootedCut? Cut { get; private set; }

    private bool Spans => joined.Count == digraph.VertexCount;

    public CountedParts ToParts() => trees.ToParts();

    /// <summary>After a failure it is not called again.</summary>
    public bool TryAddTree()
    {
        StartTree();
        Spread();
        AskInRounds(WorkPerArcBeforeCut);
        if (!Spans)
            Cut ??= FindCut();
        AskInRounds(WorkPerArcAfterCut);
        if (Spans)
            trees.Add(arcInto);
        return Spans;
    }

    private void StartTree()
    {
        arcInto = Arrays.Filled(digraph.VertexCount, None);
        isJoined.SetTo([root]);
        joined.Clear();
        joined.Add(root);
        refused.Clear();
        followed = 0;
        asked = 0;
        nextArc = 0;
    }

    /// <summary>Follows all free arcs, and asks once for each other arc when those have run out.</summary>
    private void Spread()
    {
        FollowFreeArcs();
        while (!Spans && asked < joined.Count)
        {
            int arc = Math.Max(nextArc, trees.FirstArcOut[joined[asked]]);
            if (arc == trees.FirstArcOut[joined[asked] + 1])
            {
                asked++;
                nextArc = 0;
                continue;
            }
            nextArc = arc + 1;
            if (!TryTake(arc, FirstBudget, chain: 0))
                refused.Add(arc);
        }
    }

    private void FollowFreeArcs()
    {
        int[] firstArcOut = trees.FirstArcOut;
        int[] headOf = trees.HeadOf;
        int[] ownerOf = trees.OwnerOf;
        for (; followed < joined.Count && !Spans; followed++)
        {
            int vertex = joined[followed];
            for (int arc = firstArcOut[vertex]; arc < firstArcOut[vertex + 1]; arc++)
            {
                if (ownerOf[arc] == Free && !isJoined[headOf[arc]])
                    Join(arc);
            }
        }
    }

    /// <summary>It stops when the tree spans, or too few arcs leave it for it ever to do so.</summary>
    private void AskInRounds(int workPerArc)
    {
        long mostWork = trees.Work + LeastWork + (long)workPerArc * digraph.EdgeCount;
        for (int round = 1; round <= MostRounds && !Spans && Cut is null && trees.Work < mostWork; round++)
        {
            int leaving = refused.ToArray().Count(arc => !isJoined[trees.HeadOf[arc]]);
            if (leaving == Count)
                Cut = new(isJoined.IndicesOf(false), leaving);
            else
                AskAgain(round, mostWork);
        }
    }

    /// <summary>
    /// Tries the refused arcs harder. Those that are refused meanwhile get their turn in the same round.
    /// </summary>
    private void AskAgain(int round, long mostWork)
    {
        int budget = (int)Math.Min(digraph.VertexCount, FirstBudget * Math.Pow(4, round - 1));
        int kept = 0;
        for (int i = 0; i < refused.Count && !Spans; i++)
        {
            if (trees.Work < mostWork && TryTake(refused[i], budget, chain: round))
            {
                Spread();
                continue;
            }
            refused[kept] = refused[i];
            kept++;
        }
        refused.Shorten(kept);
    }

    /// <summary>True if the arc's head is in the growing tree afterwards.</summary>
    private bool TryTake(int arc, int budget, int chain)
    {
        if (isJoined[trees.HeadOf[arc]])
            return true;
        context.ThrowIfCancelled();
        if (!TryFree(arc, budget, chain))
            return false;
        Join(arc);
        FollowFreeArcs();
        return true;
    }

    /// <summary>
    /// Where the owner has no way round the arc, so many other arcs in a row may be freed to open one.
    /// </summary>
    private bool TryFree(int arc, int budget, int chain)
    {
        if (trees.OwnerOf[arc] == Free || trees.TryRelease(arc, budget, out int obstacle))
            return true;
        return chain > 0 && obstacle != None && TryFree(obstacle, budget, chain - 1) && TryFree(arc, budget, chain: 0);
    }

    private void Join(int arc)
    {
        int head = trees.HeadOf[arc];
        trees.OwnerOf[arc] = trees.Count;
        arcInto[head] = arc;
        isJoined[head] = true;
        joined.Add(head);
    }

    /// <summary>A joined vertex has a path in each tree, so only the others can lie behind a cut.</summary>
    private RootedCut? FindCut() =>
        new RootedCuts<long>(digraph, context)
            .Below(Arrays.Filled(digraph.EdgeCount, 1L), joined.ToArray(), bound: Count + 1)
            .FirstOrDefault();
}
