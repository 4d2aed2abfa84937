using Matroids.Collections;

namespace Matroids.Solvers.Union;

/// <summary>
/// Disjoint parts in the form that the solvers work on: <c>partOf</c>, an array of each element's part.
/// </summary>
internal static class Placement
{
    /// <summary>The part of an element that lies in none.</summary>
    public const int Unplaced = -1;

    /// <summary>So many elements, all unplaced.</summary>
    public static int[] Empty(int size) => Arrays.Filled(size, Unplaced);

    /// <summary>One part, which holds the given elements.</summary>
    public static int[] OnePart(int size, ReadOnlySpan<int> members)
    {
        int[] partOf = Empty(size);
        foreach (int element in members)
            partOf[element] = 0;
        return partOf;
    }

    public static int[] FromParts(ImmutableArray<ImmutableArray<int>> parts, int size)
    {
        int[] partOf = Empty(size);
        for (int part = 0; part < parts.Length; part++)
        {
            foreach (int element in parts[part])
                partOf[element] = part;
        }
        return partOf;
    }

    /// <summary>Each part's elements, ascending.</summary>
    public static ImmutableArray<ImmutableArray<int>> ToParts(ReadOnlySpan<int> partOf, int partCount) =>
        Buckets.Of(partOf, partCount).Freeze();

    public static int[] PlacedElements(int[] partOf) => partOf.IndicesWhere(part => part != Unplaced);

    /// <summary>By element, whether it is unplaced.</summary>
    public static bool[] UnplacedFlags(int[] partOf) => Array.ConvertAll(partOf, part => part == Unplaced);

    /// <summary>By part, whether it holds an element.</summary>
    public static bool[] UsedParts(ReadOnlySpan<int> partOf, int partCount)
    {
        var isUsed = new bool[partCount];
        foreach (int part in partOf)
        {
            if (part != Unplaced)
                isUsed[part] = true;
        }
        return isUsed;
    }

    public static int PlacedCount(ReadOnlySpan<int> partOf) => partOf.Length - partOf.Count(Unplaced);
}
