using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;

namespace Matroids.Proofs;

/// <summary>
/// The checks that come before any proof. Like every check in this folder, each returns the first fault, or null.
/// </summary>
internal static class Feasibility
{
    /// <summary>So many parts are quickest to check one by one.</summary>
    private const int FewParts = 4;

    /// <summary>
    /// The work in ranks of these matroids, for <see cref="TwoCores"/>. It is 0 for a user's code, which is never
    /// called from two threads.
    /// </summary>
    public static int StepsToShare(params IReadOnlyList<Matroid> matroids) =>
        matroids.Count > 0 && matroids.Distinct().All(matroid => matroid.IsCertain()) ? matroids[0].Size : 0;

    /// <summary>The first fault of two checks that need not wait for each other.</summary>
    public static string? FirstOfBoth(int steps, Func<string?> first, Func<string?> second)
    {
        string? firstFault = null;
        string? secondFault = null;
        TwoCores.Both(steps, () => firstFault = first(), () => secondFault = second());
        return firstFault ?? secondFault;
    }

    /// <summary>Checks that a set holds distinct numbers below <paramref name="size"/>.</summary>
    public static string? SetFault(ImmutableArray<int> set, int size, string name) =>
        SetFault(set, size, name, new bool[size]);

    /// <summary>Checks that a set is independent in both matroids.</summary>
    public static string? CommonSetFault(ImmutableArray<int> set, Matroid first, Matroid second) =>
        SetFault(set, first.Size, "the set")
        ?? FirstOfBoth(
            Math.Min(StepsToShare(first, second), set.Length),
            () => first.IsPlainlyIndependent(set.AsSpan()) ? null : "the set is not independent in the first matroid",
            () => second.IsPlainlyIndependent(set.AsSpan()) ? null : "the set is not independent in the second matroid"
        );

    /// <summary>
    /// Checks that there is one part for each matroid, independent in it, and that the parts are disjoint.
    /// </summary>
    public static string? PartsFault(
        ImmutableArray<ImmutableArray<int>> parts,
        IReadOnlyList<Matroid> matroids,
        int size
    )
    {
        if (parts.IsDefault || parts.Length != matroids.Count)
            return $"there must be {matroids.Count} parts";
        var isUsed = new bool[size];
        for (int i = 0; i < parts.Length; i++)
        {
            if (SetFault(parts[i], matroids[i].Size, $"part {i + 1}", isUsed) is { } fault)
                return fault;
        }

        bool areCopies = parts.Length > FewParts && matroids.All(matroid => matroid == matroids[0]);
        if (areCopies && matroids[0] is IPlainParts family && family.TryCheckPlainly(parts, out int? dependent))
            return dependent is { } index ? NotIndependent(index) : null;

        int half = parts.Length / 2;
        int steps = half == 0 ? 0 : StepsToShare(matroids);
        return FirstOfBoth(steps, () => DependentPart(0, half), () => DependentPart(half, parts.Length));

        string? DependentPart(int start, int end)
        {
            for (int i = start; i < end; i++)
            {
                if (!parts[i].IsEmpty && !matroids[i].IsPlainlyIndependent(parts[i].AsSpan()))
                    return NotIndependent(i);
            }
            return null;
        }
    }

    /// <summary>The same for any number of parts, all in one matroid.</summary>
    public static string? PartsFault(ImmutableArray<ImmutableArray<int>> parts, Matroid matroid) =>
        parts.IsDefault
            ? "the parts are missing"
            : PartsFault(parts, Arrays.Filled(parts.Length, matroid), matroid.Size);

    /// <summary>The same for a set that must avoid the elements in use, and then joins them.</summary>
    public static string? SetFault(ImmutableArray<int> set, int size, string name, bool[] isUsed)
    {
        if (set.IsDefault)
            return $"{name} is missing";
        foreach (int element in set)
        {
            if ((uint)element >= (uint)size)
                return $"{name} names an element that does not exist";
            if (isUsed[element])
                return $"{name} uses an element a second time";
            isUsed[element] = true;
        }
        return null;
    }

    private static string NotIndependent(int part) => $"part {part + 1} is not independent";
}
