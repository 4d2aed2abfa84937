using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Families.Graphic.Starts;

/// <summary>
/// The classes of edges that lie on the same cycles, so that any two of a class are a cut, or all are bridges.
/// Near-linear time.
/// <para>
/// In a depth-first forest, a tree edge is on the cycles of the back edges that pass over it. It has the class of the
/// back edge if there is just one. It has the class of a tree edge above it if as many pass over both, and all its own
/// reach beyond that one.
/// </para>
/// </summary>
internal sealed class SeriesClasses
{
    private const int None = -1;

    private readonly Graph graph;

    /// <summary>The vertices in depth-first order.</summary>
    private readonly IntList preorder = new();

    // By vertex. All but the depth are of the tree edge above it.
    private readonly int[] depthOf;
    private readonly int[] edgeAbove;
    private readonly int[] passingCount;

    /// <summary>Of the back edges that pass, the one that ends lowest.</summary>
    private readonly int[] shortestPassing;

    private SeriesClasses(Graph graph)
    {
        this.graph = graph;
        depthOf = Arrays.Filled(graph.VertexCount, None);
        edgeAbove = Arrays.Filled(graph.VertexCount, None);
        passingCount = new int[graph.VertexCount];
        shortestPassing = Arrays.Filled(graph.VertexCount, None);
    }

    /// <summary>By edge, its class. The classes are numbered from 0, in order of their first edges.</summary>
    public static int[] Of(Graph graph)
    {
        var classes = new SeriesClasses(graph);
        classes.SearchDepthFirst();
        int[] backEdges = Arrays.Complement(graph.EdgeCount, Array.FindAll(classes.edgeAbove, edge => edge != None));
        classes.CountPassing(backEdges);
        classes.FindShortestPassing(backEdges);
        return Array.ConvertAll(classes.Leaders(), new FirstSeenNumbers<int>().NumberOf);
    }

    private void SearchDepthFirst()
    {
        var adjacency = new Adjacency(graph);
        int[] nextArcOf = [.. adjacency.Start];
        for (int root = 0; root < graph.VertexCount; root++)
        {
            if (depthOf[root] != None)
                continue;
            Visit(root, depth: 0, edge: None);
            int vertex = root;
            while (vertex != None)
            {
                if (nextArcOf[vertex] == adjacency.Start[vertex + 1])
                {
                    vertex = ParentOf(vertex);
                    continue;
                }
                var arc = adjacency.Arcs[nextArcOf[vertex]];
                nextArcOf[vertex]++;
                if (depthOf[arc.Vertex] != None)
                    continue;
                Visit(arc.Vertex, depthOf[vertex] + 1, arc.Edge);
                vertex = arc.Vertex;
            }
        }
    }

    private void Visit(int vertex, int depth, int edge)
    {
        depthOf[vertex] = depth;
        edgeAbove[vertex] = edge;
        preorder.Add(vertex);
    }

    private void CountPassing(int[] backEdges)
    {
        foreach (int edge in backEdges)
        {
            passingCount[LowerEnd(edge)]++;
            passingCount[UpperEnd(edge)]--;
        }
        for (int place = preorder.Count - 1; place >= 0; place--)
        {
            int vertex = preorder[place];
            if (edgeAbove[vertex] != None)
                passingCount[ParentOf(vertex)] += passingCount[vertex];
        }
    }

    /// <summary>From the lowest upper end up, each back edge claims the tree edges that it is first to pass.</summary>
    private void FindShortestPassing(int[] backEdges)
    {
        int[] heights = Array.ConvertAll(backEdges, edge => graph.VertexCount - 1 - depthOf[UpperEnd(edge)]);
        int[] towardsUnclaimed = Arrays.Range(graph.VertexCount);
        foreach (int edge in backEdges.Pick(Buckets.Of(heights, graph.VertexCount).Items))
        {
            int vertex = Arrays.FollowLinks(towardsUnclaimed, LowerEnd(edge));
            while (depthOf[vertex] > depthOf[UpperEnd(edge)])
            {
                shortestPassing[vertex] = edge;
                towardsUnclaimed[vertex] = ParentOf(vertex);
                vertex = Arrays.FollowLinks(towardsUnclaimed, vertex);
            }
        }
    }

    /// <summary>By edge, one edge of its class, or None for a bridge.</summary>
    private int[] Leaders()
    {
        int[] leaderOf = Arrays.Range(graph.EdgeCount);

        // By number of passing edges, the lowest vertex on the path from the root that has it. Each vertex on that
        // path remembers the one that it hides.
        var lowestWith = Arrays.Filled(graph.EdgeCount + 1, None);
        var hiddenBy = new int[graph.VertexCount];
        var path = new IntList();
        foreach (int vertex in preorder.Items)
        {
            while (path.Count > depthOf[vertex])
            {
                int left = path.Pop();
                lowestWith[passingCount[left]] = hiddenBy[left];
            }
            int above = lowestWith[passingCount[vertex]];
            hiddenBy[vertex] = above;
            lowestWith[passingCount[vertex]] = vertex;
            path.Add(vertex);

            if (edgeAbove[vertex] == None)
                continue;
            if (passingCount[vertex] <= 1)
                leaderOf[edgeAbove[vertex]] = shortestPassing[vertex];
            else if (above != None && depthOf[UpperEnd(shortestPassing[vertex])] < depthOf[above])
                leaderOf[edgeAbove[vertex]] = leaderOf[edgeAbove[above]];
        }
        return leaderOf;
    }

    private int ParentOf(int vertex) => edgeAbove[vertex] == None ? None : graph.OtherEnd(edgeAbove[vertex], vertex);

    private int LowerEnd(int edge) =>
        depthOf[graph.From[edge]] > depthOf[graph.To[edge]] ? graph.From[edge] : graph.To[edge];

    private int UpperEnd(int edge) => graph.OtherEnd(edge, LowerEnd(edge));
}
