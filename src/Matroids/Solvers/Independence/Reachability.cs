using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Solvers.Independence;

/// <summary>
/// One augmenting path in Õ(n√r) expected independence queries (Blikstad, van den Brand, Mukhopadhyay and Nanongkai
/// 2021).
/// <para>
/// An element is heavy while it is a sink or has about √r arcs to unvisited members, and light once its arcs are
/// listed. Each round searches back from all heavy elements to something visited, so it visits √r more members.
/// Sampling only chooses which arcs to list: a wrong guess costs time, never the answer.
/// </para>
/// </summary>
internal sealed class Reachability
{
    private const int None = -1;

    private readonly CommonSet set;
    private readonly int[] members;
    private readonly List<int> heavy;
    private readonly HashSet<int> sinks;

    /// <summary>The members not visited yet. Leaf i is members[i].</summary>
    private readonly ExchangeTree unvisited;

    /// <summary>By element, whether the source is known to reach it.</summary>
    private readonly bool[] isVisited;

    /// <summary>
    /// By visited element, the one before it on a path from the source, or <see cref="None"/> for the source itself.
    /// </summary>
    private readonly int[] parent;

    /// <summary>
    /// By element that the backward search reached, the next on its way to a heavy one, or <see cref="None"/> at that.
    /// </summary>
    private readonly int[] next;

    /// <summary>By light element, the members that it had arcs to when they were listed.</summary>
    private readonly List<int>?[] lightArcs;

    private int samplesDrawn;

    public Reachability(CommonSet set)
    {
        this.set = set;
        members = set.IsMember.IndicesOf();
        heavy = [.. set.IsMember.IndicesOf(false)];
        sinks = [.. heavy.Where(set.IsSink)];
        unvisited = set.ArcsOut(members);
        isVisited = new bool[set.ElementCount];
        parent = new int[set.ElementCount];
        next = new int[set.ElementCount];
        lightArcs = new List<int>?[set.ElementCount];
        ReachesHeavy = new bool[set.ElementCount];
    }

    /// <summary>
    /// By element. When there is no path, this set holds every sink and no source, so it is a witness.
    /// </summary>
    public bool[] ReachesHeavy { get; }

    /// <summary>The elements of an augmenting path, or null if there is none.</summary>
    public List<int>? FindPath()
    {
        while (true)
        {
            heavy.RemoveAll(element => isVisited[element]);
            Categorise();
            int entry = SearchBack();
            if (entry == None)
                return null;
            int sink = VisitPath(entry);
            if (sink != None)
                return ChordlessPathTo(sink);
        }
    }

    /// <summary>Lists the arcs of the heavy elements that sampling shows to have few, which makes them light.</summary>
    private void Categorise()
    {
        int rounds = 2 * int.Log2(set.ElementCount) + 2;
        var hits = new int[set.ElementCount];
        for (int round = 0; round < rounds; round++)
            CountHitsOfSample(hits);

        foreach (int element in heavy)
        {
            if (!sinks.Contains(element) && 2 * hits[element] <= rounds)
                lightArcs[element] = ListArcs(element);
        }
        heavy.RemoveAll(element => lightArcs[element] is not null);
    }

    /// <summary>An element with many arcs often meets a random 1/√r of the members, which one query tells.</summary>
    private void CountHitsOfSample(int[] hits)
    {
        ulong oneIn = (ulong)Math.Sqrt(set.Size) + 1;
        int[] sample = Array.FindAll(members, member =>
            !isVisited[member] && Hashes.Mix(member, samplesDrawn) % oneIn == 0
        );
        samplesDrawn++;

        var rest = set.InSecond.DeleteAll(sample);
        foreach (int element in heavy)
        {
            if (rest.Insert(element).IsIndependent(set.Size - sample.Length + 1))
                hits[element]++;
        }
    }

    /// <summary>Takes the element's partners out of the tree one by one, and then puts them back.</summary>
    private List<int> ListArcs(int element)
    {
        List<int> leaves = [];
        for (int leaf = unvisited.Find(element); leaf != ExchangeTree.NotFound; leaf = unvisited.Find(element))
        {
            leaves.Add(leaf);
            unvisited.Delete(leaf);
        }
        foreach (int leaf in leaves)
            unvisited.Replace(leaf, members[leaf]);
        return leaves.ConvertAll(leaf => members[leaf]);
    }

    /// <summary>
    /// Searches backwards from the heavy elements. Returns one that the source or a visited member has an arc to, or
    /// <see cref="None"/>.
    /// </summary>
    private int SearchBack()
    {
        var lightTailsOf = UnvisitedLightTails();
        var unreached = set.ArcsIn(members);
        var queue = new Queue<int>(heavy);
        Array.Clear(ReachesHeavy);
        foreach (int element in heavy)
            Reach(element, None);

        while (queue.TryDequeue(out int element))
        {
            parent[element] = None;
            if (set.IsSource(element))
                return element;
            for (int leaf = unreached.Find(element); leaf != ExchangeTree.NotFound; leaf = unreached.Find(element))
            {
                int member = unreached[leaf];
                parent[element] = member;
                if (isVisited[member])
                    return element;

                Reach(member, element);
                foreach (int tail in lightTailsOf[member].Where(tail => !ReachesHeavy[tail]))
                {
                    Reach(tail, member);
                    queue.Enqueue(tail);
                }
                unreached.Delete(leaf);
            }
        }
        return None;
    }

    private void Reach(int element, int successor)
    {
        ReachesHeavy[element] = true;
        next[element] = successor;
    }

    /// <summary>By member, the unvisited light elements that have an arc to it.</summary>
    private ILookup<int, int> UnvisitedLightTails()
    {
        var arcs =
            from tail in Enumerable.Range(0, set.ElementCount)
            where !isVisited[tail]
            from head in lightArcs[tail] ?? []
            select (Tail: tail, Head: head);
        return arcs.ToLookup(arc => arc.Head, arc => arc.Tail);
    }

    /// <summary>
    /// Visits the way from an element to a heavy one, and every member next to it. Returns a sink met, or
    /// <see cref="None"/>.
    /// </summary>
    private int VisitPath(int first)
    {
        int element = first;
        while (true)
        {
            isVisited[element] = true;
            if (sinks.Contains(element))
                return element;
            while (unvisited.TryTake(element, out int partner))
            {
                isVisited[partner] = true;
                parent[partner] = element;
            }

            int member = next[element];
            if (member == None)
                return None;
            element = next[member];
            parent[element] = member;
        }
    }

    /// <summary>
    /// Takes every shortcut, first in one matroid and then in the other. Only a path without them can be augmented
    /// along.
    /// </summary>
    private List<int> ChordlessPathTo(int sink)
    {
        List<int> fromSink = [];
        for (int element = sink; element != None; element = parent[element])
            fromSink.Add(element);
        var fromSource = TakeShortcuts(fromSink, set.ArcsIn, set.IsSource);
        return TakeShortcuts(fromSource, set.ArcsOut, set.IsSink);
    }

    /// <summary>
    /// Jumps from each element to the farthest member on its circuit, and returns what is left in reverse.
    /// </summary>
    private static List<int> TakeShortcuts(
        List<int> path,
        Func<IEnumerable<int>, ExchangeTree> treeOver,
        Func<int, bool> isEnd
    )
    {
        // Members stand at the odd places. The tree holds them from the last, as it finds its first leaf.
        var tree = treeOver(path.Where((_, place) => place % 2 == 1).Reverse());
        List<int> kept = [path[0]];
        int current = 0;
        while (!isEnd(path[current]))
        {
            int leaf = tree.Find(path[current]);
            int afterMember = path.Count - 1 - 2 * leaf;
            if (leaf == ExchangeTree.NotFound || afterMember <= current)
                throw MatroidAxiomException.PathVanished();
            current = afterMember;
            kept.Add(path[current - 1]);
            kept.Add(path[current]);
        }
        kept.Reverse();
        return kept;
    }
}
