using Matroids.Collections;
using Matroids.IO.Problems;

namespace Matroids.IO.Pictures;

/// <summary>Where some edges of an answer's graph and their vertices lie, centred on the canvas from its top.</summary>
internal sealed class EdgeRoutes
{
    private const int Margin = 50;

    /// <summary>How much further each pair of parallel edges bows out.</summary>
    private const int Bow = 20;

    /// <summary>The same for arcs. Each bows to its own right, so that two opposite ones lie apart.</summary>
    private const int ArcBow = 26;

    private readonly AnswerGraph graph;
    private readonly Dictionary<int, Position> positionOf;

    /// <summary>By edge, the control point of its curve.</summary>
    private readonly Dictionary<int, Position> controlOf = [];

    /// <summary>By edge, its place from 1 among those with the same ends.</summary>
    private readonly Dictionary<int, int> placeOf = [];

    public EdgeRoutes(AnswerGraph graph, int[] edges, bool withLoneVertices)
    {
        this.graph = graph;
        var whole = graph.Graph;
        Vertices = withLoneVertices
            ? Arrays.Range(whole.VertexCount)
            : [.. whole.From.Pick(edges).Union(whole.To.Pick(edges)).Order()];
        positionOf = Place(edges);
        Height = positionOf.Values.Select(point => point.Y).Append(Margin).Max() + Margin;
        Route(edges);
    }

    /// <summary>Ascending.</summary>
    public int[] Vertices { get; }

    public double Height { get; }

    public Position PositionOf(int vertex) => positionOf[vertex];

    /// <summary>The distance between its ends.</summary>
    public double LengthOf(int edge)
    {
        var (from, to) = graph.Graph[edge];
        return double.Hypot(positionOf[from].X - positionOf[to].X, positionOf[from].Y - positionOf[to].Y);
    }

    /// <summary>As SVG. A loop is a small ring.</summary>
    public string PathOf(int edge)
    {
        var (from, to) = graph.DirectedEnds(edge);
        int radius = 6 + 3 * placeOf[edge];
        return from == to
            ? $"M{positionOf[from]}a{radius} {radius} 0 1 1 .1 0"
            : $"M{positionOf[from]}Q{controlOf[edge]} {positionOf[to]}";
    }

    /// <summary>A point of its curve, from 0 at its start to 1 at its end.</summary>
    public Position PointOn(int edge, double share)
    {
        var (from, to) = graph.DirectedEnds(edge);
        return Between(
            Between(positionOf[from], controlOf[edge], share),
            Between(controlOf[edge], positionOf[to], share),
            share
        );
    }

    private static Position Between(Position first, Position second, double share) =>
        new(double.Lerp(first.X, second.X, share), double.Lerp(first.Y, second.Y, share));

    private Dictionary<int, Position> Place(int[] edges)
    {
        var drawn = new Graph(Vertices.Length, Renumbered(graph.Graph.From), Renumbered(graph.Graph.To));
        var layout = Layout.Of(drawn, width: Canvas.Width - 2 * Margin, height: Canvas.Width * 0.7);
        double left = (Canvas.Width - layout.Select(point => point.X).Append(0).Max()) / 2;
        return Vertices.Zip(layout.Select(point => new Position(point.X + left, point.Y + Margin))).ToDictionary();

        int[] Renumbered(int[] ends) => Array.ConvertAll(ends.Pick(edges), end => Array.BinarySearch(Vertices, end));
    }

    /// <summary>
    /// Parallel edges bow out by turns, and the first is straight. So is an arc with none against it.
    /// </summary>
    private void Route(int[] edges)
    {
        var between = edges.Select(graph.DirectedEnds).ToHashSet();
        Dictionary<(int, int), int> drawnBetween = [];
        foreach (int edge in edges)
        {
            var (from, to) = graph.DirectedEnds(edge);
            bool isOpposed = graph.IsDirected && between.Contains((to, from));
            var ends = isOpposed || from < to ? (First: from, Second: to) : (First: to, Second: from);
            int nth = drawnBetween.GetValueOrDefault(ends) + 1;
            drawnBetween[ends] = nth;
            placeOf[edge] = nth;
            int distance = isOpposed ? nth * ArcBow : nth / 2 * (nth % 2 == 0 ? Bow : -Bow);
            controlOf[edge] = Beside(positionOf[ends.First], positionOf[ends.Second], distance);
        }
    }

    /// <summary>So far from the middle of a line, but no further than a short line can bear.</summary>
    private static Position Beside(Position first, Position second, int distance)
    {
        double dx = second.X - first.X;
        double dy = second.Y - first.Y;
        double scale = distance / Math.Max(double.Hypot(dx, dy), 4 * Bow);
        return new((first.X + second.X) / 2 - dy * scale, (first.Y + second.Y) / 2 + dx * scale);
    }
}
