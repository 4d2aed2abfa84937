using Matroids.Collections;

namespace Matroids.Families.Laminar;

/// <summary>
/// Builds a minor of a laminar matroid from copies of the groups around its elements. A copy's capacity is the room
/// that the contracted elements leave in its group.
/// </summary>
internal sealed class GroupCopies(LaminarMatroid matroid)
{
    private readonly GroupRooms rooms = new(matroid);

    /// <summary>By group, its copy.</summary>
    private readonly int[] copyOf = Arrays.Filled(matroid.Capacity.Length, GroupTree.None);

    // Both by copy.
    private readonly IntList parents = new();
    private readonly IntList capacities = new();

    public void Contract(ReadOnlySpan<int> elements) => rooms.AddAll(elements);

    /// <summary>
    /// Copies those groups around an element that have no copy yet. Returns the copy of the smallest.
    /// </summary>
    public int CopyGroupsAround(int element)
    {
        int smallest = matroid.GroupOf[element];
        int group = smallest;
        while (group != GroupTree.None && !IsCopied(group))
        {
            int copy = parents.Count;
            int parent = matroid.Groups.Parent[group];
            copyOf[group] = copy;
            capacities.Add(rooms.RoomIn(group));
            parents.Add(CopyOfParent(parent, nextCopy: copy + 1));
            group = parent;
        }
        return copyOf[smallest];
    }

    /// <summary>Takes the copy that each element lies in.</summary>
    public LaminarMatroid ToMatroid(int[] groupOf) =>
        new(groupOf, new GroupTree(parents.ToArray()), capacities.ToArray());

    private bool IsCopied(int group) => copyOf[group] != GroupTree.None;

    /// <summary>A parent that has no copy yet is the next to get one.</summary>
    private int CopyOfParent(int parent, int nextCopy)
    {
        if (parent == GroupTree.None)
            return GroupTree.None;
        return IsCopied(parent) ? copyOf[parent] : nextCopy;
    }
}
