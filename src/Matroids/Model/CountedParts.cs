using System.Numerics;
using System.Runtime.InteropServices;
using Matroids.Collections;

namespace Matroids.Model;

/// <summary>A set of elements, ascending, that is taken so many times.</summary>
internal readonly record struct CountedPart(int[] Members, BigInteger Count);

/// <summary>Distinct sets of elements, each with a positive count, in the order of their first mention.</summary>
internal sealed class CountedParts
{
    /// <summary>The most members that the parts may list together.</summary>
    public const int MostEntries = 100_000_000;

    private readonly List<CountedPart> parts = [];
    private readonly Dictionary<int[], int> placeOf = new(new SameMembers());
    private long entries;

    public IReadOnlyList<CountedPart> Items => parts;

    /// <summary>The sum of the counts.</summary>
    public BigInteger Total { get; private set; }

    /// <exception cref="TooLargeException">Parts with so many members in all would pass the limit.</exception>
    public static void CheckEntries(long entries)
    {
        if (entries > MostEntries)
            throw new TooLargeException("its parts would list over 100 million members in all");
    }

    /// <summary>Takes an array that nobody changes afterwards, and sorts it. A count of 0 adds nothing.</summary>
    public void Add(int[] members, BigInteger count)
    {
        if (count.IsZero)
            return;
        Total += count;
        if (!IsAscending(members))
            Array.Sort(members);
        if (placeOf.TryAdd(members, parts.Count))
        {
            entries += members.Length;
            CheckEntries(entries);
            parts.Add(new(members, count));
            return;
        }
        int place = placeOf[members];
        parts[place] = parts[place] with { Count = parts[place].Count + count };
    }

    public void AddAll(IEnumerable<CountedPart> more)
    {
        foreach (var (members, count) in more)
            Add(members, count);
    }

    /// <summary>The same parts, with each member m as originalOf[m].</summary>
    public CountedParts Renamed(int[] originalOf)
    {
        var renamed = new CountedParts();
        renamed.AddAll(parts.Select(part => part with { Members = originalOf.Pick(part.Members) }));
        return renamed;
    }

    /// <summary>By element, how often the parts use it.</summary>
    public BigInteger[] Loads(int size)
    {
        var loadOf = new BigInteger[size];
        foreach (var (members, count) in parts)
        {
            foreach (int element in members)
                loadOf[element] += count;
        }
        return loadOf;
    }

    /// <summary>As a result lists them: the most frequent first.</summary>
    public (ImmutableArray<ImmutableArray<int>> Parts, ImmutableArray<BigInteger> Counts) Freeze()
    {
        CountedPart[] sorted = [.. parts.OrderByDescending(part => part.Count)];
        return ([.. sorted.Select(part => part.Members.Freeze())], [.. sorted.Select(part => part.Count)]);
    }

    private static bool IsAscending(int[] members)
    {
        for (int i = 1; i < members.Length; i++)
        {
            if (members[i - 1] > members[i])
                return false;
        }
        return true;
    }

    private sealed class SameMembers : IEqualityComparer<int[]>
    {
        public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

        public int GetHashCode(int[] obj)
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(obj.AsSpan()));
            return hash.ToHashCode();
        }
    }
}
