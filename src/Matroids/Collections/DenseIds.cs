namespace Matroids.Collections;

/// <summary>A list of ids, renumbered if need be so that an array over them is no larger than the list.</summary>
/// <param name="Numbers">The number of each entry's id.</param>
/// <param name="Count">A bound on the numbers.</param>
/// <param name="IdOfNumber">The way back, or null where each id is its own number.</param>
internal sealed record DenseIds(int[] Numbers, int Count, int[]? IdOfNumber)
{
    /// <summary>Takes ids that lie below <paramref name="bound"/>.</summary>
    public static DenseIds Of(int[] ids, int bound)
    {
        if (AreDense(bound, ids.Length))
            return new(ids, bound, null);
        var distinct = new FirstSeenNumbers<int>();
        int[] numbers = Array.ConvertAll(ids, distinct.NumberOf);
        return new(numbers, distinct.Count, distinct.Values());
    }

    public static bool AreDense(int bound, int entries) => bound <= 2L * entries + 16;
}
