namespace Matroids.Solvers.Basis;

/// <summary>
/// The greedy basis of a sorted set of k positions, under changes that cost O(√k) oracle operations each
/// (sec:baseline). A position stands for an element, and a smaller one for a lighter element.
/// <para>
/// Invariant: each block's prefix holds that block and all before it, and its Basic list is what greedy picks from the
/// block.
/// </para>
/// </summary>
internal sealed class BlockBasis
{
    public const int NoReplacement = -1;

    private readonly QuerySet empty;
    private readonly int[] elementAt;
    private readonly List<Block> blocks = [];

    /// <summary>Blocks hold between half and twice this many positions.</summary>
    private readonly int blockSize;

    /// <summary>Starts from ascending <paramref name="positions"/> in <paramref name="elementAt"/>.</summary>
    public BlockBasis(QuerySet empty, int[] elementAt, int[] positions)
    {
        this.empty = empty;
        this.elementAt = elementAt;
        blockSize = (int)Math.Sqrt(positions.Length) + 1;
        foreach (int[] chunk in positions.Chunk(blockSize))
        {
            blocks.Add(new([.. chunk], empty));
            RunGreedy(blocks.Count - 1);
        }
    }

    /// <summary>The positions in the basis, ascending.</summary>
    public IEnumerable<int> Basis => blocks.SelectMany(block => block.Basic);

    /// <summary>Adds a position that the earlier ones span.</summary>
    public void Insert(int position)
    {
        int home = BlockOf(position);
        var members = blocks[home].Members;
        members.Insert(~members.BinarySearch(position), position);
        for (int i = home; i < blocks.Count; i++)
            blocks[i].Prefix = blocks[i].Prefix.Insert(elementAt[position]);
        Rebalance(home);
    }

    /// <summary>Removes a position, and returns whether it was in the basis.</summary>
    /// <param name="position">The position.</param>
    /// <param name="replacement">
    /// The position that takes its place in the basis, or <see cref="NoReplacement"/>.
    /// </param>
    public bool Delete(int position, out int replacement)
    {
        int home = BlockOf(position);
        blocks[home].Members.Remove(position);
        bool wasBasic = blocks[home].Basic.Remove(position);
        for (int i = home; i < blocks.Count; i++)
            blocks[i].Prefix = blocks[i].Prefix.Delete(elementAt[position]);
        replacement = wasBasic ? FindReplacement(home) : NoReplacement;
        Rebalance(home);
        return wasBasic;
    }

    /// <summary>The replacement lies in the first block whose prefix kept its rank.</summary>
    private int FindReplacement(int firstBlock)
    {
        for (int i = firstBlock; i < blocks.Count; i++)
        {
            var block = blocks[i];
            if (block.Prefix.Rank < block.PrefixRank)
            {
                block.PrefixRank--;
                continue;
            }

            var basicBefore = block.Basic;
            RunGreedy(i);
            int replacement = block.Basic.Except(basicBefore).FirstOrDefault(NoReplacement);
            if (replacement == NoReplacement)
                throw new MatroidAxiomException(
                    "a set kept its rank without a basis element, but nothing replaces that element"
                );
            return replacement;
        }
        return NoReplacement;
    }

    private int BlockOf(int position)
    {
        int i = 0;
        while (i + 1 < blocks.Count && blocks[i + 1].Members[0] <= position)
            i++;
        return i;
    }

    /// <summary>Rebuilds one block from the prefix before it.</summary>
    private void RunGreedy(int i)
    {
        var block = blocks[i];
        block.Prefix = i == 0 ? empty : blocks[i - 1].Prefix;
        block.PrefixRank = i == 0 ? 0 : blocks[i - 1].PrefixRank;
        block.Basic = [];
        foreach (int position in block.Members)
        {
            block.Prefix = block.Prefix.Insert(elementAt[position]);
            if (block.Prefix.Rank <= block.PrefixRank)
                continue;
            block.PrefixRank++;
            block.Basic.Add(position);
        }
    }

    private void Rebalance(int i)
    {
        if (2 * blocks[i].Members.Count < blockSize && blocks.Count > 1)
        {
            i = Math.Max(i - 1, 0);
            MergeWithNext(i);
        }
        if (blocks[i].Members.Count > 2 * blockSize)
            Split(i);
    }

    /// <summary>The later block's prefix holds both already, so this costs no oracle operation.</summary>
    private void MergeWithNext(int i)
    {
        blocks[i + 1].Members.InsertRange(0, blocks[i].Members);
        blocks[i + 1].Basic.InsertRange(0, blocks[i].Basic);
        blocks.RemoveAt(i);
    }

    private void Split(int i)
    {
        blocks.Insert(i, new(blocks[i].Members[..blockSize], empty));
        blocks[i + 1].Members.RemoveRange(0, blockSize);
        RunGreedy(i);
        RunGreedy(i + 1);
    }

    private sealed class Block(List<int> members, QuerySet prefix)
    {
        public List<int> Members { get; } = members;

        public List<int> Basic { get; set; } = [];

        public QuerySet Prefix { get; set; } = prefix;

        public int PrefixRank { get; set; }
    }
}
