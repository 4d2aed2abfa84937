using System.Numerics;
using System.Runtime.CompilerServices;
using Matroids.Collections;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// A residual graph for many flows in a row, each from one vertex to the nearest vertices that have room. A flow costs
/// what it visits, and stays in the graph.
/// <para>
/// It is Dinic's algorithm with sinks in every layer, and with the links that run forward within a layer. A phase stops
/// labelling once it has seen enough room, but labels a quarter more vertices than the one before. So after O(log n)
/// phases each is whole, and a flow takes O(n) phases at worst for each digit of its amount.
/// </para>
/// <para>A pair p of links runs forward as link 2p, and back as link 2p + 1.</para>
/// </summary>
internal sealed partial class LocalFlow<T>
    where T : struct, IBinaryInteger<T>
{
    private const int None = -1;

    /// <summary>In <see cref="Link.Next"/>, of a link that is in no list.</summary>
    private const int Unlisted = -2;

    /// <summary>
    /// A flow that lasts so long is held up by thin links on its shortest paths, of which each phase clears one. From
    /// then on it leaves links for last that hold <see cref="ThinBits"/> bits less than the amount.
    /// </summary>
    private const int FirstScaledPhase = 6;

    private const int ThinBits = 3;

    private readonly Node[] nodes;
    private readonly Link[] links;

    public LocalFlow(int vertexCount, int pairCount)
    {
        nodes = Arrays.Uninitialized<Node>(vertexCount);
        links = Arrays.Uninitialized<Link>(2 * pairCount);
        queue = Arrays.Uninitialized<int>(vertexCount + 1);
        firstStepOf = Arrays.Uninitialized<int>(vertexCount + 1);
        leadsToRoom = Arrays.Uninitialized<bool>(vertexCount + 1);
        cursorOf = Arrays.Uninitialized<int>(vertexCount);

        // A pair is a step one way at most. The last is written and not kept.
        steps = Arrays.Uninitialized<Step>(pairCount + 1);
        Clear();
    }

    /// <summary>As the room of a vertex: it takes any amount.</summary>
    public static T Unlimited => -T.One;

    /// <summary>
    /// After a flow that fell short, the vertices that it reached. None has room, and no link leaves them.
    /// </summary>
    public ReadOnlySpan<int> Reached => queue.AsSpan(0, labelled);

    /// <summary>How many vertices the phases have labelled in all.</summary>
    public long Work { get; private set; }

    /// <summary>Takes away all links and all room.</summary>
    public void Clear() => Array.Fill(nodes, new() { First = None });

    public ref T RoomAt(int vertex) => ref nodes[vertex].Room;

    /// <summary>What a pair can still carry forward.</summary>
    public ref T Forward(int pair) => ref links[2 * pair].Residual;

    /// <summary>What it has carried forward, and so can carry back.</summary>
    public T Backward(int pair) => links[2 * pair + 1].Residual;

    /// <summary>Adds a pair that is not in the graph, from a vertex that is not merged.</summary>
    public void Connect(int pair, int from, int to, T capacity)
    {
        links[2 * pair] = new()
        {
            Residual = capacity,
            Target = to,
            Next = nodes[from].First,
        };
        links[2 * pair + 1] = new() { Target = from, Next = Unlisted };
        nodes[from].First = 2 * pair;
    }

    /// <summary>Takes pairs out of the graph, in time linear in all of it.</summary>
    public void Disconnect(ReadOnlySpan<int> pairs)
    {
        foreach (int pair in pairs)
        {
            links[2 * pair].Residual = T.Zero;
            links[2 * pair + 1].Residual = T.Zero;
        }
        foreach (ref var node in nodes.AsSpan())
        {
            ref int place = ref node.First;
            while (place != None)
            {
                if (!TryUnlist(ref place))
                    place = ref links[place].Next;
            }
        }
    }

    /// <summary>Sends an amount from a vertex without room, and returns what could not be sent.</summary>
    public T Send(int source, T amount)
    {
        int leastLabelled = 0;
        var thin = T.Zero;
        for (int phase = 1; !T.IsZero(amount); phase++)
        {
            thin = T.Min(phase == FirstScaledPhase ? amount : thin, amount >> ThinBits);
            if (LabelLayers(source, amount, thin, leastLabelled))
            {
                DropDeadEnds();
                amount = PushBlockingFlow(amount);
                leastLabelled = labelled + labelled / 4 + 1;
            }
            else if (T.IsZero(thin))
            {
                break;
            }
            else
            {
                thin >>= ThinBits;
            }
        }
        return amount;
    }

    /// <summary>
    /// Merges all of <see cref="Reached"/> into the source. The links between them are never used again.
    /// </summary>
    public void MergeReached()
    {
        int source = queue[0];
        foreach (int vertex in Reached[1..])
            nodes[vertex] = new() { First = None, Label = ~source };
        nodes[source].First = None;
    }

    /// <summary>The vertex that this one was merged into, or itself.</summary>
    public int GroupOf(int vertex)
    {
        int group = vertex;
        while (nodes[group].Label < 0)
            group = ~nodes[group].Label;
        while (vertex != group)
        {
            int next = ~nodes[vertex].Label;
            nodes[vertex].Label = ~group;
            vertex = next;
        }
        return group;
    }

    /// <summary>If the link at a place in a list is empty, the next takes its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryUnlist(ref int place)
    {
        ref var link = ref links[place];
        if (!T.IsZero(link.Residual))
            return false;
        place = link.Next;
        link.Next = Unlisted;
        return true;
    }

    /// <summary>Moves an amount along a link, to the vertex that is its target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Carry(int link, int target, T amount)
    {
        links[link].Residual -= amount;
        ref var back = ref links[link ^ 1];
        back.Residual += amount;
        if (back.Next != Unlisted)
            return;
        back.Next = nodes[target].First;
        nodes[target].First = link ^ 1;
    }

    private struct Node
    {
        public T Room;

        /// <summary>The head of its list, which holds every link out of it that is not empty.</summary>
        public int First;

        /// <summary>
        /// Its place in the queue of the last phase that reached it, plus that phase's first label. For a merged
        /// vertex, the complement of the one that it was merged into.
        /// </summary>
        public int Label;
    }

    private struct Link
    {
        public T Residual;
        public int Target;
        public int Next;
    }
}
