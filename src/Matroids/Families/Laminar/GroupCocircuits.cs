using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Laminar;

/// <summary>
/// Cocircuit search among nested groups: a member's partners are the elements that a group around it blocks.
/// <para>
/// The elements outside the set lie in buckets. Bucket g + 1 holds those whose smallest full group is g, and bucket 0
/// those that no group blocks, as if it were a group around all others. A swap's handle is its partner's bucket.
/// </para>
/// </summary>
internal sealed class GroupCocircuits(LaminarMatroid matroid) : ExchangeSearch
{
    private const int Unlabelled = 0;
    private const int Unblocked = 0;
    private const int NoBucket = -1;

    /// <summary>By bucket.</summary>
    private readonly int[] layerOf = new int[matroid.Capacity.Length + 1];

    private GroupRooms rooms = new(matroid);
    private Buckets buckets;

    /// <summary>By bucket, the index of its first element that has not been tried.</summary>
    private int[] cursor = [];

    public override void Load(ReadOnlySpan<int> members)
    {
        rooms = new(matroid);
        rooms.AddAll(members);

        var bucketOf = new int[matroid.Size];
        for (int element = 0; element < bucketOf.Length; element++)
            bucketOf[element] = BucketOfGroup(rooms.BlockingGroup(element));
        foreach (int member in members)
            bucketOf[member] = NoBucket;
        buckets = Buckets.Of(bucketOf, layerOf.Length);
        cursor = [.. buckets.Start];
        Array.Clear(layerOf);
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        foreach (int member in asked)
        {
            int bucket = InnermostBucket(member);
            while (bucket != NoBucket && layerOf[bucket] == Unlabelled)
            {
                layerOf[bucket] = layer;
                found.AddRange(buckets[bucket]);
                bucket = BucketAround(bucket);
            }
        }
        return 0;
    }

    /// <summary>An element that earlier swaps left blocked elsewhere waits for the next phase.</summary>
    public override Swap Find(int element, int layer)
    {
        int bucket = InnermostBucket(element);
        while (bucket != NoBucket && layerOf[bucket] == layer)
        {
            for (; cursor[bucket] < buckets.Start[bucket + 1]; cursor[bucket]++)
            {
                int partner = buckets.Items[cursor[bucket]];
                if (CanReplace(partner, element))
                    return new(partner, Handle: bucket);
            }
            bucket = BucketAround(bucket);
        }
        return Swap.None;
    }

    public override void Discard(Swap swap, int layer) => cursor[swap.Handle]++;

    public override void Apply(int element, Swap swap, int layer)
    {
        cursor[swap.Handle]++;
        rooms.Add(swap.Partner);
        if (element != Source)
            rooms.Remove(element);
    }

    private static int BucketOfGroup(int group) => group + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanReplace(int entering, int leaving)
    {
        int blocking = rooms.BlockingGroup(entering);
        if (blocking == GroupTree.None)
            return true;
        return leaving != Source && matroid.Groups.Contains(blocking, matroid.GroupOf[leaving]);
    }

    private int InnermostBucket(int member) => member == Source ? Unblocked : BucketOfGroup(matroid.GroupOf[member]);

    private int BucketAround(int bucket) =>
        bucket == Unblocked ? NoBucket : BucketOfGroup(matroid.Groups.Parent[bucket - 1]);
}
