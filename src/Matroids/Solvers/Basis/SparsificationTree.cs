using System.Numerics;

namespace Matroids.Solvers.Basis;

/// <summary>
/// The lightest basis of a set that loses elements (thm:decremental-basis, sec:sparsification). Building it takes Õ(n)
/// oracle operations and a deletion Õ(√r), at rank r.
/// <para>
/// Invariant: each node keeps the basis of its children's bases, so it holds O(r) elements, and the root keeps the
/// answer. A leaf holds a run of about 2r elements, as splitting further would gain nothing.
/// </para>
/// </summary>
internal sealed class SparsificationTree
{
    private const int Root = 1;

    /// <summary>In heap order: node v has the children 2v and 2v + 1, and the second half are the leaves.</summary>
    private readonly BlockBasis[] nodes;

    private readonly int[] elementAt;
    private readonly Dictionary<int, int> positionOf = [];
    private readonly int leafSize;

    /// <summary>Takes a matroid's empty query set, and distinct elements from the lightest up.</summary>
    public SparsificationTree(QuerySet empty, int[] elements)
    {
        elementAt = elements;
        for (int position = 0; position < elements.Length; position++)
            positionOf[elements[position]] = position;

        int rank = Math.Max(empty.InsertAll(elements).Rank, 0);
        leafSize = 2 * rank + 2;
        int leaves = (int)BitOperations.RoundUpToPowerOf2((uint)(elements.Length / leafSize + 1));
        nodes = new BlockBasis[2 * leaves];
        for (int v = nodes.Length - 1; v >= Root; v--)
        {
            int[] positions =
                v >= leaves ? PositionsOfLeaf(v - leaves) : [.. nodes[2 * v].Basis, .. nodes[2 * v + 1].Basis];
            nodes[v] = new(empty, elements, positions);
        }
    }

    /// <summary>The elements of the basis now, lightest first.</summary>
    public IEnumerable<int> Basis => nodes[Root].Basis.Select(position => elementAt[position]);

    public bool Contains(int element) => positionOf.ContainsKey(element);

    /// <summary>
    /// Removes an element of the set, and returns the one that enters the basis in its place, if any does.
    /// </summary>
    public int? Delete(int element)
    {
        positionOf.Remove(element, out int position);
        int replacement = BlockBasis.NoReplacement;
        for (int v = nodes.Length / 2 + position / leafSize; v >= Root; v /= 2)
        {
            // The child's replacement is spanned while the element is still there, so it goes in first.
            if (replacement != BlockBasis.NoReplacement)
                nodes[v].Insert(replacement);
            bool wasBasic = nodes[v].Delete(position, out replacement);
            if (!wasBasic)
                return null;
        }
        return replacement == BlockBasis.NoReplacement ? null : elementAt[replacement];
    }

    private int[] PositionsOfLeaf(int leaf)
    {
        int first = (int)Math.Min((long)leaf * leafSize, elementAt.Length);
        return [.. Enumerable.Range(first, Math.Min(leafSize, elementAt.Length - first))];
    }
}
