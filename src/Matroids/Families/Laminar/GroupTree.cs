using Matroids.Collections;

namespace Matroids.Families.Laminar;

/// <summary>Nested groups with their places in a preorder, so that those inside a group are a range.</summary>
internal sealed class GroupTree
{
    /// <summary>In place of a group: there is none.</summary>
    public const int None = -1;

    /// <summary>Takes each group's parent, or <see cref="None"/>.</summary>
    public GroupTree(int[] parent)
    {
        Parent = parent;
        First = new int[parent.Length];
        End = new int[parent.Length];
        int reached = NumberInPreorder();
        if (reached < parent.Length)
            throw new ArgumentException("The groups are not nested: one lies inside itself.", nameof(parent));
    }

    /// <summary>By group.</summary>
    public int[] Parent { get; }

    /// <summary>By group, its place in the preorder.</summary>
    public int[] First { get; }

    /// <summary>By group, the place after the last group inside it.</summary>
    public int[] End { get; }

    /// <summary>True if one group is the other or lies around it.</summary>
    public bool Contains(int outer, int inner) => First[outer] <= First[inner] && First[inner] < End[outer];

    /// <summary>A depth-first search from the outermost groups. Returns how many groups it reached.</summary>
    private int NumberInPreorder()
    {
        var byParentPlusOne = Buckets.Of(Array.ConvertAll(Parent, parent => parent + 1), Parent.Length + 1);

        // The stack holds g to enter a group, and ~g to leave it.
        var stack = new IntList();
        stack.AddRange(byParentPlusOne[None + 1]);
        int reached = 0;
        while (stack.Count > 0)
        {
            int group = stack.Pop();
            if (group < 0)
            {
                End[~group] = reached;
                continue;
            }
            First[group] = reached;
            reached++;
            stack.Add(~group);
            stack.AddRange(byParentPlusOne[group + 1]);
        }
        return reached;
    }
}
