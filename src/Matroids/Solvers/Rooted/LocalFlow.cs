using System.Numerics;
using Matroids.Collections;

namespace Matroids.Solvers.Rooted;

/// <summary>
/// A residual graph for many flows in a row, each from one vertex to the nearest vertices that have room. A flow costs
/// what it visits, and stays in the graph.
/// <para>
/// It is Dinic's algorithm with sinks in every layer. A phase stops labelling once it has seen enough room, but labels
/// a quarter more vertices than the one before. So after O(log n) phases each is whole, and a flow takes O(n) phases at
/// worst, whatever the amounts.
/// </para>
/// <para>A pair p of links runs forward as link 2p, and back as link 2p + 1.</para>
/// </summary>
internal sealed class LocalFlow<T>
    where T : struct, IBinaryInteger<T>
{
    private const int None = -1;

    /// <summary>In <see cref="Link.Next"/>, of a link that is in no list.</summary>
    private const int Unlisted = -2;

    /// <summary>Labels only rise, so that none has to be cleared. Past this they start again.</summary>
    private const int LastFirstLabel = 1 << 30;

    private readonly Node[] nodes;
    private readonly Link[] links;
    private readonly int[] queue;
    private Step[] path = new Step[16];
    private int labelled;

    /// <summary>Above every label that was given.</summary>
    private int nextLabel = 1;

    public LocalFlow(int vertexCount, int pairCount)
    {
        nodes = Arrays.Uninitialized<Node>(vertexCount);
        links = Arrays.Uninitialized<Link>(2 * pairCount);
        queue = Arrays.Uninitialized<int>(vertexCount);
        Clear();
    }

    /// <summary>As the room of a vertex: it takes any amount.</summary>
    public static T Unlimited => -T.One;

    /// <summary>
    /// After a flow that fell short, the vertices that it reached. None has room, and no link leaves them.
    /// </summary>
    public ReadOnlySpan<int> Reached => queue.AsSpan(0, labelled);

    /// <summary>Takes away all links and all room.</summary>
    public void Clear() => Array.Fill(nodes, new() { First = None, MergedInto = None });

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

    /// <summary>Sends an amount from a vertex without room, and returns what could not be sent.</summary>
    public T Send(int source, T amount)
    {
        int leastLabelled = 0;
        while (!T.IsZero(amount) && LabelLayers(source, amount, leastLabelled))
        {
            amount = PushBlockingFlow(source, amount);
            leastLabelled = labelled + labelled / 4 + 1;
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
            nodes[vertex].MergedInto = source;
        nodes[source].First = None;
    }

    /// <summary>The vertex that this one was merged into, or itself.</summary>
    public int GroupOf(int vertex)
    {
        int group = vertex;
        while (nodes[group].MergedInto != None)
            group = nodes[group].MergedInto;
        while (vertex != group)
        {
            int next = nodes[vertex].MergedInto;
            nodes[vertex].MergedInto = group;
            vertex = next;
        }
        return group;
    }

    /// <summary>
    /// Labels vertices by their distance, until the links into those with room could carry the amount and so many are
    /// labelled. Empty links leave their lists. False if no vertex with room can be reached.
    /// </summary>
    private bool LabelLayers(int source, T amount, int leastLabelled)
    {
        int firstLabel = StartLabels();
        nodes[source].Label = firstLabel;
        queue[0] = source;
        int count = 1;
        var unplaced = amount;
        for (int head = 0; head < count && (unplaced > T.Zero || count < leastLabelled); head++)
        {
            ref var node = ref nodes[queue[head]];
            if (T.IsNegative(node.Room))
                continue;
            int label = node.Label + 1;
            ref int place = ref node.First;
            while (place != None)
            {
                ref var link = ref links[place];
                if (T.IsZero(link.Residual))
                {
                    place = link.Next;
                    link.Next = Unlisted;
                    continue;
                }
                place = ref link.Next;
                if (nodes[link.Target].MergedInto != None)
                    link.Target = GroupOf(link.Target);
                ref var target = ref nodes[link.Target];
                if (target.Label < firstLabel)
                {
                    target.Label = label;
                    target.Cursor = None;
                    queue[count] = link.Target;
                    count++;
                }
                if (!T.IsZero(target.Room) && target.Label == label && unplaced > T.Zero)
                    unplaced -= WithinRoom(link.Residual, target.Room);
            }
            node.Cursor = node.First;
        }
        labelled = count;
        nextLabel = nodes[queue[count - 1]].Label + 1;
        return unplaced != amount;
    }

    private int StartLabels()
    {
        if (nextLabel < LastFirstLabel)
            return nextLabel;
        foreach (ref var node in nodes.AsSpan())
            node.Label = 0;
        return 1;
    }

    /// <summary>
    /// A depth-first search that offers each vertex all that can reach it, so that one descent fills many small rooms.
    /// Returns what is left.
    /// </summary>
    private T PushBlockingFlow(int source, T amount)
    {
        int depth = 0;
        path[0] = new()
        {
            Vertex = source,
            Offered = amount,
            Left = amount,
        };
        while (true)
        {
            var step = path[depth];
            int link = T.IsZero(step.Left) ? None : NextAdmissible(ref nodes[step.Vertex]);
            if (link != None)
            {
                depth++;
                Advance(depth, links[link].Target, T.Min(step.Left, links[link].Residual));
            }
            else if (depth > 0)
            {
                depth--;
                Retreat(ref path[depth], step);
            }
            else
            {
                return step.Left;
            }
        }
    }

    private int NextAdmissible(ref Node node)
    {
        int link = node.Cursor;
        while (link != None && (T.IsZero(links[link].Residual) || nodes[links[link].Target].Label != node.Label + 1))
            link = links[link].Next;
        node.Cursor = link;
        return link;
    }

    private void Advance(int depth, int vertex, T offered)
    {
        ref var room = ref nodes[vertex].Room;
        var taken = WithinRoom(offered, room);
        if (!T.IsNegative(room))
            room -= taken;
        if (depth == path.Length)
            Array.Resize(ref path, 2 * depth);
        path[depth] = new()
        {
            Vertex = vertex,
            Offered = offered,
            Left = offered - taken,
        };
    }

    /// <summary>Books what the vertex below has taken. If it left some, it is blocked and loses its label.</summary>
    private void Retreat(ref Step above, Step below)
    {
        ref var node = ref nodes[below.Vertex];
        if (!T.IsZero(below.Left))
            node.Label = 0;
        var moved = below.Offered - below.Left;
        if (T.IsZero(moved))
            return;

        int link = nodes[above.Vertex].Cursor;
        above.Left -= moved;
        links[link].Residual -= moved;
        ref var back = ref links[link ^ 1];
        back.Residual += moved;
        if (back.Next != Unlisted)
            return;
        back.Next = node.First;
        node.First = link ^ 1;
    }

    private static T WithinRoom(T amount, T room) => T.IsNegative(room) ? amount : T.Min(amount, room);

    private struct Node
    {
        public T Room;

        /// <summary>The head of its list, which holds every link out of it that is not empty.</summary>
        public int First;

        /// <summary>The link that a blocking flow tries next.</summary>
        public int Cursor;
        public int Label;
        public int MergedInto;
    }

    private struct Link
    {
        public T Residual;
        public int Target;
        public int Next;
    }

    /// <summary>A vertex on the path of a blocking flow.</summary>
    private struct Step
    {
        public int Vertex;
        public T Offered;
        public T Left;
    }
}
