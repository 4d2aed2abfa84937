using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;
using Matroids.Results;

namespace Matroids.Proofs;

/// <summary>
/// The checks that least loads add to those of an intersection. Linear time, and one rank for a shortage.
/// </summary>
internal static class LeastLoadProof
{
    /// <summary>Takes a set whose elements exist.</summary>
    public static string? LoadFault(ImmutableArray<int> set, LeastLoads? first, LeastLoads? second)
    {
        if (first?.ShortIn(set.AsSpan()) is [_, ..])
            return "the set does not meet a least load of the first matroid";
        return second?.ShortIn(set.AsSpan()) is [_, ..]
            ? "the set does not meet a least load of the second matroid"
            : null;
    }

    public static string? ShortageFault(Shortage shortage, LoadedMatroid first, LoadedMatroid second, int? size)
    {
        string? fault = Feasibility.SetFault(
            shortage.OfFirst.Freeze(),
            first.Loads?.Least.Length ?? 0,
            "the first list of values"
        )
            ?? Feasibility.SetFault(
                shortage.OfSecond.Freeze(),
                second.Loads?.Least.Length ?? 0,
                "the second list of values"
            );
        if (fault is not null)
            return fault;

        int count = first.Matroid.Size;
        bool[] isInFirst = Shortage.Members(first.Loads, shortage.OfFirst, count);
        bool[] isInSecond = Shortage.Members(second.Loads, shortage.OfSecond, count);
        long need = (first.Loads?.Need(shortage.OfFirst) ?? 0) + (second.Loads?.Need(shortage.OfSecond) ?? 0);
        int servingBoth = isInSecond.Pick(isInFirst.IndicesOf()).CountTrue();
        bool isProved =
            need - servingBoth > size
            || (shortage.OfSecond.Length == 0 && need > second.Matroid.PlainRank(isInFirst.IndicesOf()))
            || (shortage.OfFirst.Length == 0 && need > first.Matroid.PlainRank(isInSecond.IndicesOf()));
        return isProved ? null : "the values that are said to be short need no more than they can have";
    }

    /// <summary>
    /// A set that meets the loads is cheapest among those that do if no single change improves it: a swap inside a
    /// class, or a move from a class above its least to one below its most. For any size, either half of such a move
    /// is a change too.
    /// </summary>
    public static bool IsCheapest<T>(ImmutableArray<int> set, LeastLoads bounds, T[] costs, bool anySize)
        where T : struct, IBinaryInteger<T>
    {
        bool[] isMember = Arrays.Flags(costs.Length, set.AsSpan());
        var dearestMemberOf = new T?[bounds.Least.Length];
        var cheapestOtherOf = new T?[bounds.Least.Length];
        for (int element = 0; element < costs.Length; element++)
        {
            int c = bounds.ClassOf[element];
            if (isMember[element])
                dearestMemberOf[c] = Greater(dearestMemberOf[c], costs[element]);
            else
                cheapestOtherOf[c] = Lesser(cheapestOtherOf[c], costs[element]);
        }

        int[] loads = bounds.LoadsOf(set.AsSpan());
        T? dearestSpare = anySize ? T.Zero : null;
        T? cheapestWithRoom = anySize ? T.Zero : null;
        for (int c = 0; c < loads.Length; c++)
        {
            if (IsSaving(dearestMemberOf[c], cheapestOtherOf[c]))
                return false;
            if (loads[c] > bounds.Least[c] && dearestMemberOf[c] is { } spare)
                dearestSpare = Greater(dearestSpare, spare);
            if (loads[c] < bounds.Most[c] && cheapestOtherOf[c] is { } other)
                cheapestWithRoom = Lesser(cheapestWithRoom, other);
        }

        return !IsSaving(dearestSpare, cheapestWithRoom);

        static T Greater(T? known, T cost) => T.Max(known ?? cost, cost);

        static T Lesser(T? known, T cost) => T.Min(known ?? cost, cost);

        static bool IsSaving(T? leaving, T? entering) => leaving is { } dear && entering is { } cheap && cheap < dear;
    }
}
