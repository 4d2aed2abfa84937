using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Matroids.Collections;

/// <summary>
/// The whole-array operations that the solvers share. A set of small integers has two forms throughout: a list of its
/// members, and "flags", a <c>bool[]</c> that is true at each member.
/// </summary>
internal static class Arrays
{
    /// <summary>Where no more than one flag in so many is wanted, a vector search for each is quickest.</summary>
    private const int SparseFlags = 32;

    public static T[] Filled<T>(int length, T value)
    {
        var array = Uninitialized<T>(length);
        array.AsSpan().Fill(value);
        return array;
    }

    /// <summary>
    /// An array that the caller fills before it reads it. At millions of entries, clearing it would show.
    /// </summary>
    public static T[] Uninitialized<T>(int length) => GC.AllocateUninitializedArray<T>(length);

    /// <summary>0, 1, ..., length − 1.</summary>
    public static int[] Range(int length)
    {
        var array = Uninitialized<int>(length);
        for (int i = 0; i < array.Length; i++)
            array[i] = i;
        return array;
    }

    /// <summary>The same numbers in a fixed pseudo-random order.</summary>
    public static int[] Shuffled(int length)
    {
        var array = Uninitialized<int>(length);
        for (int i = 0; i < array.Length; i++)
        {
            int place = (int)(Hashes.Mix(i, stream: 0) % (uint)(i + 1));
            array[i] = array[place];
            array[place] = i;
        }
        return array;
    }

    /// <summary>The values at the given indices, in their order.</summary>
    public static T[] Pick<T>(this T[] values, ReadOnlySpan<int> indices)
    {
        var picked = Uninitialized<T>(indices.Length);
        for (int i = 0; i < picked.Length; i++)
            picked[i] = values[indices[i]];
        return picked;
    }

    /// <summary>The members of all these sets, end to end.</summary>
    public static int[] Concatenated(this IReadOnlyList<ImmutableArray<int>> sets)
    {
        var members = Uninitialized<int>(sets.Sum(set => set.Length));
        int count = 0;
        foreach (var set in sets)
        {
            set.CopyTo(members, count);
            count += set.Length;
        }
        return members;
    }

    /// <summary>The flags of a set whose members lie below <paramref name="length"/>.</summary>
    public static bool[] Flags(int length, ReadOnlySpan<int> members)
    {
        var flags = new bool[length];
        foreach (int member in members)
            flags[member] = true;
        return flags;
    }

    /// <summary>The indices whose flag equals <paramref name="wanted"/>, ascending.</summary>
    public static int[] IndicesOf(this bool[] flags, bool wanted = true)
    {
        var bytes = MemoryMarshal.AsBytes(flags.AsSpan());
        int count = bytes.Count(wanted ? (byte)1 : (byte)0);
        if (count == flags.Length)
            return Range(count);
        if (count < flags.Length / SparseFlags)
            return FewIndicesOf(bytes, wanted ? (byte)1 : (byte)0, count);

        // Every index is written, and kept by moving on. A branch on the flag could not be predicted.
        var indices = Uninitialized<int>(count);
        int unwanted = wanted ? 0 : 1;
        for (int i = 0, next = 0; next < indices.Length; i++)
        {
            indices[next] = i;
            next += bytes[i] ^ unwanted;
        }
        return indices;
    }

    /// <summary>The indices whose value passes a test, ascending.</summary>
    public static int[] IndicesWhere<T>(this T[] values, Converter<T, bool> test) =>
        Array.ConvertAll(values, test).IndicesOf();

    /// <summary>
    /// The numbers below <paramref name="length"/> that are no <paramref name="members"/>, ascending.
    /// </summary>
    public static int[] Complement(int length, ReadOnlySpan<int> members) => Flags(length, members).IndicesOf(false);

    /// <summary>Turns a set's flags into those of its complement.</summary>
    public static void Invert(this bool[] flags)
    {
        foreach (ref bool flag in flags.AsSpan())
            flag = !flag;
    }

    /// <summary>Makes <paramref name="flags"/> true at exactly these members.</summary>
    public static void SetTo(this bool[] flags, ReadOnlySpan<int> members)
    {
        Array.Clear(flags);
        foreach (int member in members)
            flags[member] = true;
    }

    public static int CountTrue(this bool[] flags) => flags.AsSpan().Count(true);

    /// <summary>Wraps an array that nobody else holds, without a copy.</summary>
    public static ImmutableArray<T> Freeze<T>(this T[] array) => ImmutableCollectionsMarshal.AsImmutableArray(array);

    /// <summary>Asks for an item's cache line ahead of its use. A hint only: no index can fault.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(this T[] array, int index)
    {
        if (!Sse.IsSupported)
            return;
        byte* first = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array));
        Sse.Prefetch0(first + (nint)index * Unsafe.SizeOf<T>());
    }

    /// <summary>How many of the ascending <paramref name="values"/> are less than <paramref name="bound"/>.</summary>
    public static int CountBelow<T>(ReadOnlySpan<T> values, T bound)
        where T : IComparisonOperators<T, T, bool>
    {
        int low = 0;
        int high = values.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (values[middle] < bound)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>
    /// Follows <paramref name="links"/> to an index that links to itself, and halves the path on the way.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FollowLinks(Span<int> links, int index)
    {
        while (links[index] != index)
        {
            int twoAhead = links[links[index]];
            links[index] = twoAhead;
            index = twoAhead;
        }
        return index;
    }

    private static int[] FewIndicesOf(ReadOnlySpan<byte> flags, byte wanted, int count)
    {
        var indices = Uninitialized<int>(count);
        int start = 0;
        for (int next = 0; next < count; next++)
        {
            indices[next] = start + flags[start..].IndexOf(wanted);
            start = indices[next] + 1;
        }
        return indices;
    }
}
