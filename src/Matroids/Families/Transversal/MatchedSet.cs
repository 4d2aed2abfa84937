using Matroids.Collections;
using Matroids.Solvers.Matching;

namespace Matroids.Families.Transversal;

/// <summary>
/// A transversal query set: a persistent maximum matching of its members, which one alternating search restores after
/// each change.
/// </summary>
internal sealed class MatchedSet : QuerySet
{
    private const int Unmatched = -1;

    private readonly BipartiteGraph options;
    private readonly PersistentSet members;
    private readonly Mates optionOf;
    private readonly Mates holderOf;

    /// <summary>The empty set.</summary>
    public MatchedSet(BipartiteGraph options)
        : this(options, new(options.LeftCount), Mates.None(options.LeftCount), Mates.None(options.RightCount), rank: 0)
    { }

    private MatchedSet(BipartiteGraph options, PersistentSet members, Mates optionOf, Mates holderOf, int rank)
    {
        this.options = options;
        this.members = members;
        this.optionOf = optionOf;
        this.holderOf = holderOf;
        Rank = rank;
    }

    public override int Rank { get; }

    public override QuerySet Insert(int element)
    {
        var newOptionOf = optionOf;
        var newHolderOf = holderOf;
        bool grew = TryAugment(element, options, _ => true, ref newOptionOf, ref newHolderOf);
        return new MatchedSet(options, members.Toggle(element), newOptionOf, newHolderOf, grew ? Rank + 1 : Rank);
    }

    public override QuerySet Delete(int element)
    {
        var rest = members.Toggle(element);
        int freed = optionOf[element];
        if (freed == Unmatched)
            return new MatchedSet(options, rest, optionOf, holderOf, Rank);

        var newOptionOf = optionOf.With(element, Unmatched);
        var newHolderOf = holderOf.With(freed, Unmatched);
        bool refilled = TryAugment(freed, options.Transposed, rest.Contains, ref newHolderOf, ref newOptionOf);
        return new MatchedSet(options, rest, newOptionOf, newHolderOf, refilled ? Rank : Rank - 1);
    }

    /// <summary>
    /// Matches the left vertex <paramref name="root"/> along a shortest alternating path, through the right vertices
    /// that are present. The elements may be either side.
    /// </summary>
    private static bool TryAugment(
        int root,
        BipartiteGraph graph,
        Func<int, bool> isPresent,
        ref Mates mateOfLeft,
        ref Mates mateOfRight
    )
    {
        var reachedFrom = new Dictionary<int, int>();
        var queue = new Queue<int>([root]);
        while (queue.TryDequeue(out int left))
        {
            foreach (int right in graph[left])
            {
                if (!isPresent(right) || !reachedFrom.TryAdd(right, left))
                    continue;
                int mate = mateOfRight[right];
                if (mate == Unmatched)
                {
                    FlipPath(right, reachedFrom, ref mateOfLeft, ref mateOfRight);
                    return true;
                }
                queue.Enqueue(mate);
            }
        }
        return false;
    }

    private static void FlipPath(int end, Dictionary<int, int> reachedFrom, ref Mates mateOfLeft, ref Mates mateOfRight)
    {
        int right = end;
        while (right != Unmatched)
        {
            int left = reachedFrom[right];
            int formerMate = mateOfLeft[left];
            mateOfRight = mateOfRight.With(right, left);
            mateOfLeft = mateOfLeft.With(left, right);
            right = formerMate;
        }
    }

    /// <summary>One side's mates. It stores each plus one, since a persistent array starts out as zeros.</summary>
    private readonly struct Mates(PersistentArray<int> matePlusOne)
    {
        public int this[int vertex] => matePlusOne[vertex] - 1;

        public static Mates None(int vertexCount) => new(new PersistentArray<int>(vertexCount));

        public Mates With(int vertex, int mate) => new(matePlusOne.With(vertex, mate + 1));
    }
}
