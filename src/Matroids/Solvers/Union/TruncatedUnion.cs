using Matroids.Collections;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Minors;

namespace Matroids.Solvers.Union;

/// <summary>
/// The union of k copies of a matroid that is truncated to t elements. Independent sets can be evened out, as a larger
/// one always has an element that a smaller one accepts. So this is the union of the whole copies, truncated to kt.
/// </summary>
internal sealed class TruncatedUnion(ITruncation truncation, int copies, SolveContext context)
{
    private const int ShortestPrefix = 64;

    private long Room => (long)copies * truncation.MaxSize;

    /// <summary>Writes a largest union into <paramref name="partOf"/>, and returns the witness.</summary>
    public bool[] Maximise(int[] partOf)
    {
        var union = Solve(Arrays.Range(partOf.Length), prefix => Largest(prefix, partOf.Length));
        union.PartOf.CopyTo(partOf, 0);
        return Arrays.Flags(partOf.Length, union.NestedWitness);
    }

    /// <summary>Places what it can of distinct elements, the cheapest first.</summary>
    /// <param name="order">The elements, ascending by cost.</param>
    /// <param name="solveWhole">Does the same for the first of them, in the copies that are not truncated.</param>
    public CheapestUnion Solve(int[] order, Func<int[], CheapestUnion> solveWhole)
    {
        // Few elements may fill the room, so the prefix only doubles until they do.
        CheapestUnion union;
        long length = Math.Max(Room, ShortestPrefix);
        do
        {
            length *= 2;
            union = solveWhole(order[..(int)Math.Min(length, order.Length)]);
        } while (length < order.Length && Placement.PlacedCount(union.PartOf) < Room);

        union = WithinRoom(union, order);
        EvenOut(union.PartOf);
        return union;
    }

    private CheapestUnion Largest(int[] prefix, int size)
    {
        int[] partOfPrefix = Placement.Empty(prefix.Length);
        var matroid = prefix.Length == size ? truncation.Inner : Minor.Restriction(truncation.Inner, prefix);
        bool[] witness = UnionSolver.Maximise([new(matroid, copies)], partOfPrefix, context);
        return new([.. partOfPrefix, .. Placement.Empty(size - prefix.Length)], witness.IndicesOf());
    }

    /// <summary>Drops what comes after the room is full. From there on, all elements so far are a witness.</summary>
    private CheapestUnion WithinRoom(CheapestUnion union, int[] order)
    {
        int fitting = 0;
        for (long room = Room; fitting < order.Length && room > 0; fitting++)
        {
            if (union.PartOf[order[fitting]] != Placement.Unplaced)
                room--;
        }
        if (fitting == order.Length)
            return union;

        foreach (int element in order.AsSpan(fitting))
            union.PartOf[element] = Placement.Unplaced;
        var isFitting = Arrays.Flags(union.PartOf.Length, order.AsSpan(0, fitting));
        int[] earlier = [.. union.NestedWitness.TakeWhile(element => isFitting[element])];
        var isListed = Arrays.Flags(union.PartOf.Length, earlier);
        int[] unlisted = Array.FindAll(order[..fitting], element => !isListed[element]);
        return union with { NestedWitness = [.. earlier, order[fitting], .. unlisted, .. order[(fitting + 1)..]] };
    }

    /// <summary>Moves the surplus of each part to those with room, the emptiest first.</summary>
    private void EvenOut(int[] partOf)
    {
        int most = truncation.MaxSize;
        var parts = Buckets.Of(partOf, copies);
        var membersOf = new List<int>[copies];
        for (int part = 0; part < copies; part++)
            membersOf[part] = [.. parts[part]];

        var takers = new Queue<int>(Enumerable.Range(0, copies).OrderBy(part => membersOf[part].Count));
        foreach (var giver in membersOf)
        {
            while (giver.Count > most)
            {
                context.ThrowIfCancelled();
                int taker = takers.Peek();
                foreach (int element in Give(giver, membersOf[taker]))
                    partOf[element] = taker;
                if (membersOf[taker].Count == most)
                    takers.Dequeue();
            }
        }
    }

    /// <summary>
    /// Of any t independent elements, a set of s accepts t − s. So the cost is that of a basis of 2t elements, however
    /// large the giver is. Returns what has moved.
    /// </summary>
    private int[] Give(List<int> giver, List<int> taker)
    {
        int most = truncation.MaxSize;
        int wanted = Math.Min(giver.Count - most, most - taker.Count);
        int[] offered = [.. giver[^most..]];
        int[] moved = Accepted(taker, offered)[..wanted];
        giver.RemoveRange(giver.Count - most, most);
        giver.AddRange(offered.Except(moved));
        taker.AddRange(moved);
        return moved;
    }

    private int[] Accepted(List<int> independent, int[] offered)
    {
        if (independent.Count == 0)
            return offered;
        int[] both = [.. independent, .. offered];
        int[] basis = Minor.Restriction(truncation.Inner, both).GreedyBasis(Arrays.Range(both.Length));
        if (basis.Length < offered.Length)
            throw MatroidAxiomException.BasisTooSmall();
        return both.Pick(basis.AsSpan(independent.Count));
    }
}
