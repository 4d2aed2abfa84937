using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>Who reaches whom in a digraph, for the verifiers.</summary>
internal sealed class PlainReach(Graph digraph)
{
    private readonly Buckets entering = Buckets.Of(digraph.To, digraph.VertexCount);

    /// <summary>By vertex, whether it reaches the target without some arcs. Linear time.</summary>
    public bool[] Reaching(int target, ReadOnlySpan<int> removedArcs)
    {
        bool[] isRemoved = Arrays.Flags(digraph.EdgeCount, removedArcs);
        bool[] reaches = Arrays.Flags(digraph.VertexCount, [target]);
        Stack<int> waiting = new([target]);
        while (waiting.TryPop(out int vertex))
        {
            foreach (int arc in entering[vertex])
            {
                int tail = digraph.From[arc];
                if (isRemoved[arc] || reaches[tail])
                    continue;
                reaches[tail] = true;
                waiting.Push(tail);
            }
        }
        return reaches;
    }
}
