using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Laminar;

/// <summary>
/// Circuit search among nested groups: an element's partners are the members of the smallest full group around it.
/// <para>
/// The members are sorted by the preorder of their groups, so that those of one group are a range: all together while
/// labelling, and layer by layer after the seal. A swap's handle is its partner's index among them.
/// </para>
/// </summary>
internal sealed class GroupCircuits(LaminarMatroid matroid) : ExchangeSearch
{
    private const int NotFound = -1;

    /// <summary>The labelled members, layer by layer.</summary>
    private readonly IntList labelled = new();

    /// <summary>Entry ℓ − 1 is where layer ℓ ends.</summary>
    private readonly IntList layerEnd = new();

    /// <summary>The elements that the set accepted when they were labelled.</summary>
    private readonly HashSet<int> accepted = [];

    private GroupRooms rooms = new(matroid);

    // By index: a member, its group's place in the preorder, and a link that leads past the members that are gone.
    private int[] sorted = [];
    private int[] placeAt = [];
    private int[] towardsLive = [];

    public override void Load(ReadOnlySpan<int> members)
    {
        rooms = new(matroid);
        rooms.AddAll(members);
        labelled.Clear();
        layerEnd.Clear();
        accepted.Clear();
        SortStretches(members.ToArray(), [members.Length]);
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        int acceptedBefore = accepted.Count;
        while (layerEnd.Count < layer)
            layerEnd.Add(labelled.Count);
        foreach (int element in asked)
        {
            int group = rooms.BlockingGroup(element);
            if (group == GroupTree.None)
                accepted.Add(element);
            else
                LabelMembersOf(group, found);
        }
        layerEnd[layer - 1] = labelled.Count;
        return accepted.Count - acceptedBefore;
    }

    public override void Seal() => SortStretches(labelled.ToArray(), layerEnd.Items);

    /// <summary>An element that was accepted had no circuit to label, so it may only ever be added.</summary>
    public override Swap Find(int element, int layer)
    {
        int group = rooms.BlockingGroup(element);
        if (group == GroupTree.None)
            return Swap.ToSink;
        if (layer > layerEnd.Count || accepted.Contains(element))
            return Swap.None;

        int layerStart = layer == 1 ? 0 : layerEnd[layer - 2];
        int index = FindLiveMember(group, layerStart, layerEnd[layer - 1]);
        return index == NotFound ? Swap.None : new(sorted[index], Handle: index);
    }

    public override void Discard(Swap swap, int layer) => Drop(swap.Handle);

    public override void Apply(int element, Swap swap, int layer)
    {
        rooms.Add(element);
        if (swap.IsSink)
            return;
        rooms.Remove(swap.Partner);
        Drop(swap.Handle);
    }

    /// <summary>Starts over with these members, all live, and sorts each stretch of them on its own.</summary>
    private void SortStretches(int[] members, ReadOnlySpan<int> stretchEnds)
    {
        sorted = members;
        placeAt = matroid.PreorderPlaces(members);
        towardsLive = Arrays.Range(members.Length + 1);
        int start = 0;
        foreach (int end in stretchEnds)
        {
            Array.Sort(placeAt, sorted, start, end - start);
            start = end;
        }
    }

    private void LabelMembersOf(int group, IntList found)
    {
        while (true)
        {
            int index = FindLiveMember(group, 0, sorted.Length);
            if (index == NotFound)
                return;
            found.Add(sorted[index]);
            labelled.Add(sorted[index]);
            Drop(index);
        }
    }

    /// <summary>
    /// The first index in the stretch [start, end) of a member that lies in the group and is not gone.
    /// </summary>
    private int FindLiveMember(int group, int start, int end)
    {
        int groupStart = start + Arrays.CountBelow<int>(placeAt.AsSpan(start..end), matroid.Groups.First[group]);
        int index = Arrays.FollowLinks(towardsLive, groupStart);
        return index < end && placeAt[index] < matroid.Groups.End[group] ? index : NotFound;
    }

    private void Drop(int index) => towardsLive[index]++;
}
