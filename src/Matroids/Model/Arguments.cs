using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Matroids.Collections;

namespace Matroids.Model;

/// <summary>Argument checks for the public surface. Nothing behind it checks again.</summary>
internal static class Arguments
{
    public const string RankZero = "The rank is 0: the empty set is a base, and it packs without limit.";

    /// <summary>The array inside, without a copy.</summary>
    public static T[] Unwrap<T>(
        ImmutableArray<T> values,
        [CallerArgumentExpression(nameof(values))] string name = ""
    ) => ImmutableCollectionsMarshal.AsArray(values) ?? throw new ArgumentNullException(name);

    /// <summary>An array that the caller cannot change afterwards: its own if it is immutable, else a copy.</summary>
    public static T[] Snapshot<T>(IEnumerable<T> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(values, name);
        return values is ImmutableArray<T> frozen ? Unwrap(frozen, name) : [.. values];
    }

    /// <summary>The distinct elements named, in their first order.</summary>
    public static int[] Elements(
        IEnumerable<int> elements,
        int size,
        [CallerArgumentExpression(nameof(elements))] string name = ""
    )
    {
        int[] given = Snapshot(elements, name);
        bool ascending = true;
        for (int i = 0; i < given.Length; i++)
        {
            CheckElement(given[i], size, name);
            ascending &= i == 0 || given[i - 1] < given[i];
        }
        return ascending ? given : [.. given.Distinct()];
    }

    /// <summary>The same, where null stands for every element.</summary>
    public static int[] ElementsOrAll(
        IEnumerable<int>? elements,
        int size,
        [CallerArgumentExpression(nameof(elements))] string name = ""
    ) => elements is null ? Arrays.Range(size) : Elements(elements, size, name);

    /// <summary>At least <paramref name="needed"/> capacities, none of them negative.</summary>
    public static int[] Capacities(IEnumerable<int> capacities, int needed)
    {
        int[] given = Snapshot(capacities);
        if (given.Length < needed)
            throw new ArgumentException($"{needed} capacities are needed, but got {given.Length}.", nameof(capacities));
        if (given.AsSpan().ContainsAnyExceptInRange(0, int.MaxValue))
            throw new ArgumentOutOfRangeException(nameof(capacities), "No capacity can be negative.");
        return given;
    }

    /// <summary>One more than the largest id.</summary>
    public static int IdBound(ReadOnlySpan<int> ids, string name)
    {
        // As unsigned numbers, negative ids are the largest of all.
        uint largest = Max(MemoryMarshal.Cast<int, uint>(ids));
        if (largest >= int.MaxValue)
            throw new ArgumentOutOfRangeException(
                name,
                $"Numbers run from 0 to {int.MaxValue - 1}, not {(int)largest}."
            );
        return ids.IsEmpty ? 0 : (int)largest + 1;
    }

    public static void CheckElement(int element, int size, [CallerArgumentExpression(nameof(element))] string name = "")
    {
        if ((uint)element >= (uint)size)
            throw new ArgumentOutOfRangeException(
                name,
                $"There is no element {element} among {size}, numbered from 0."
            );
    }

    public static void CheckLength(int expected, int found, string name)
    {
        if (expected != found)
            throw new ArgumentException($"Expected one entry for each of {expected} elements, but got {found}.", name);
    }

    public static void CheckPartCount(long count, [CallerArgumentExpression(nameof(count))] string name = "")
    {
        if (count is < 0 or > Matroid.MaxParts)
            throw new ArgumentOutOfRangeException(
                name,
                $"The number of parts must be from 0 to {Matroid.MaxParts}, not {count}."
            );
    }

    /// <summary>Checks the matroids of a union, one for each part.</summary>
    public static void CheckParts(IReadOnlyList<Matroid> matroids)
    {
        ArgumentNullException.ThrowIfNull(matroids);
        CheckPartCount(matroids.Count, nameof(matroids));
        foreach (var matroid in matroids)
            ArgumentNullException.ThrowIfNull(matroid, nameof(matroids));
    }

    public static void CheckSameElements(Matroid first, Matroid second)
    {
        ArgumentNullException.ThrowIfNull(first);
        ArgumentNullException.ThrowIfNull(second);
        if (first.Size != second.Size)
            throw new ArgumentException(
                $"The matroids have {first.Size} and {second.Size} elements, and must have the same.",
                nameof(second)
            );
    }

    public static void CheckWeights(int size, Weights weights)
    {
        ArgumentNullException.ThrowIfNull(weights);
        CheckLength(size, weights.Costs.Length, nameof(weights));
    }

    /// <summary>Checks what a packing may be given besides its capacities.</summary>
    public static void CheckLimitAndWeights(int size, BigInteger? limit, Weights? weights)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(limit ?? 0, nameof(limit));
        if (weights is not null)
            CheckWeights(size, weights);
    }

    /// <summary>The capacities of so many elements, for a packing.</summary>
    public static WholeNumbers WholeCapacities(int size, Capacities capacities)
    {
        ArgumentNullException.ThrowIfNull(capacities);
        CheckLength(size, capacities.Multiples.Length, nameof(capacities));
        int fractional = capacities.FirstFractional();
        if (fractional >= 0)
            throw new ArgumentException(
                $"The capacity of element {fractional} is no whole number.",
                nameof(capacities)
            );
        return capacities.AsWhole();
    }

    /// <summary>Checks that there is a weight for each element of the largest matroid.</summary>
    public static void CheckWeights(IReadOnlyList<Matroid> matroids, Weights weights)
    {
        ArgumentNullException.ThrowIfNull(matroids);
        ArgumentNullException.ThrowIfNull(weights);
        if (matroids.Count > 0)
            CheckWeights(matroids.Max(matroid => matroid.Size), weights);
    }

    private static uint Max(ReadOnlySpan<uint> values)
    {
        var vectors = MemoryMarshal.Cast<uint, Vector<uint>>(values);
        var maxOfLane = Vector<uint>.Zero;
        foreach (var vector in vectors)
            maxOfLane = Vector.Max(maxOfLane, vector);

        uint largest = 0;
        for (int lane = 0; lane < Vector<uint>.Count; lane++)
            largest = Math.Max(largest, maxOfLane[lane]);
        foreach (uint value in values[(vectors.Length * Vector<uint>.Count)..])
            largest = Math.Max(largest, value);
        return largest;
    }
}
