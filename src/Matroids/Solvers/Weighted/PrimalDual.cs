using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// The primal-dual method for weighted intersection (Frank 1981; Brezovec, Cornuéjols and Glover 1986), many paths at a
/// time. Each matroid keeps a cheapest set for its own shares. When the two sets agree, that set is the answer, and the
/// shares are its proof.
/// <para>
/// A <b>round</b> is one run of Dijkstra's search, which moves the shares until paths become tight, and blocking flows
/// along those. Each path ends one or two disagreements.
/// </para>
/// </summary>
internal sealed class PrimalDual<T>(CheapestSet<T> first, CheapestSet<T> second, SolveContext context)
    where T : struct, IBinaryInteger<T>
{
    private bool searchesFromFirst;

    /// <summary>
    /// What a member's share is lowered by while it is one. With a discount, undoing a swap costs something, so long
    /// paths are dear and few, and the answer is within twice the discount for each member (Gabow and Xu 1996).
    /// </summary>
    public T Discount { get; set; }

    public int Size => first.IsMember.CountTrue();

    public int Disagreements => OnlyIn(first, second).CountTrue() + OnlyIn(second, first).CountTrue();

    /// <summary>
    /// One round for sets that disagree. Rounds take turns in direction, since a search leaves one great tree of tight
    /// arcs, which would let the next search in that direction find few paths.
    /// </summary>
    public void Reconcile()
    {
        searchesFromFirst = !searchesFromFirst;
        var (near, far) = searchesFromFirst ? (first, second) : (second, first);
        if (!OnlyIn(far, near).AsSpan().Contains(true))
            (near, far) = (far, near);
        bool[] isSource = OnlyIn(near, far);
        int[] targets = OnlyIn(far, near).IndicesOf();

        var distances = Search(near, far);
        distances.StartAt(isSource.IndicesOf());
        distances.StartAtHub(Half.Near);
        distances.StartAtHub(Half.Far);
        distances.RunUntilSettled(targets);
        distances.MoveShares(distances.Radius);

        var paths = new DisjointPaths(distances.Tight, isSource).FindTo(targets, exit: null, int.MaxValue);
        int[] kept = CompatiblePaths.Choose(paths, near, far, groupEnd: _ => paths.Count);
        Take(paths, kept, near, far);
    }

    /// <summary>
    /// One round for sets that agree, which adds up to <paramref name="change"/> elements, or removes as many if it is
    /// negative. A path runs from one hub to the other. Any k paths cost at least the k least distances at which a path
    /// can end, so those may all be taken in one round for as long as their paths fit together.
    /// </summary>
    /// <returns>The length of each path taken, ascending, and the rise of the reward for an element.</returns>
    public Resizing Resize(int change)
    {
        var (start, exit) = change > 0 ? (Half.Near, Half.Far) : (Half.Far, Half.Near);
        var distances = Search(first, second);
        distances.StartAtHub(start);
        distances.RunToEnd();

        int[] ends = Array.FindAll(Arrays.Range(first.Share.Length), element =>
            distances.IsSettled(element) && (change > 0 ? distances.FarSetAccepts(element) : first.IsMember[element])
        );
        T[] lengths = Array.ConvertAll(ends, end =>
            distances[end] + (change > 0 ? second.Share[end] : -first.Share[end])
        );
        var nearest = new NearestExits<T>(distances.Tight, ends, lengths, exit, Math.Abs(change));
        int[] kept = CompatiblePaths.Choose(nearest.Paths, first, second, nearest.GroupEnd);

        var radius = kept.Length == 0 ? T.Zero : nearest.Lengths[kept[^1]];
        distances.MoveShares(radius);
        if (change > 0)
            AddToAll(second.Share, -radius);
        else
            AddToAll(first.Share, radius);
        Take(nearest.Paths, kept, first, second);
        return new(Array.ConvertAll(kept, path => nearest.Lengths[path]), change > 0 ? radius : -radius);
    }

    /// <summary>By element.</summary>
    private static bool[] OnlyIn(CheapestSet<T> set, CheapestSet<T> other)
    {
        var (isMember, isInOther) = (set.IsMember, other.IsMember);
        var isOnlyInSet = Arrays.Uninitialized<bool>(isMember.Length);
        for (int element = 0; element < isMember.Length; element++)
            isOnlyInSet[element] = isMember[element] & !isInOther[element];
        return isOnlyInSet;
    }

    private static void AddToAll(T[] shares, T amount)
    {
        foreach (ref var share in shares.AsSpan())
            share = checked(share + amount);
    }

    /// <summary>The first path has no shortcut, so it fails only on a circuit that was guessed wrongly.</summary>
    private static void RecheckCircuits(List<Flip[]> paths, CheapestSet<T> near, CheapestSet<T> far, bool mustFindOne)
    {
        bool foundGuess = false;
        foreach (var flip in paths.SelectMany(path => path))
            foundGuess |= (flip.Half == Half.Near ? near : far).Recheck(flip.Element);
        if (mustFindOne && !foundGuess)
            throw MatroidAxiomException.PathVanished();
    }

    private ExchangeDistances<T> Search(CheapestSet<T> near, CheapestSet<T> far)
    {
        context.CountRound();
        return new(near, far);
    }

    private void Take(List<Flip[]> paths, int[] kept, CheapestSet<T> near, CheapestSet<T> far)
    {
        if (kept.Length < Math.Max(paths.Count, 1))
        {
            List<Flip[]> dropped = [.. Arrays.Complement(paths.Count, kept).Select(path => paths[path])];
            RecheckCircuits(dropped, near, far, mustFindOne: kept.Length == 0);
        }
        foreach (int path in kept)
        {
            foreach (var flip in paths[path])
                (flip.Half == Half.Near ? near : far).Flip(flip.Element, Discount);
        }
    }

    internal sealed record Resizing(T[] PathLengths, T RewardRise);
}
