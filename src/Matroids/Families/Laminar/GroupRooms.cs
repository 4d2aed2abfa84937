using Matroids.Exchange;

namespace Matroids.Families.Laminar;

/// <summary>The room that an independent set leaves in each group.</summary>
internal sealed class GroupRooms(LaminarMatroid matroid) : GrowingSet
{
    // Both by group.
    private readonly int[] room = [.. matroid.Capacity];
    private readonly int[] parent = matroid.Groups.Parent;

    public int RoomIn(int group) => room[group];

    /// <summary>The smallest full group around an element, or <see cref="GroupTree.None"/>.</summary>
    public int BlockingGroup(int element)
    {
        int group = matroid.GroupOf[element];
        while (group >= 0 && room[group] > 0)
            group = parent[group];
        return group;
    }

    public override bool Accepts(int element) => BlockingGroup(element) == GroupTree.None;

    public override bool TryAdd(int element)
    {
        if (!Accepts(element))
            return false;
        Add(element);
        return true;
    }

    /// <summary>Adds an element without a test.</summary>
    public void Add(int element) => ChangeRoomAround(element, -1);

    public void Remove(int member) => ChangeRoomAround(member, 1);

    private void ChangeRoomAround(int element, int by)
    {
        for (int group = matroid.GroupOf[element]; group >= 0; group = parent[group])
            room[group] += by;
    }
}
