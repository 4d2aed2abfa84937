using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;

namespace Matroids.IO.Pictures;

/// <summary>A point of a picture. As text, it has the form that an SVG path takes.</summary>
internal readonly record struct Position(double X, double Y)
{
    public override string ToString() => $"{Markup.Tenths(X)} {Markup.Tenths(Y)}";
}

/// <summary>Places vertices by MSAGL's multidimensional scaling.</summary>
internal static class Layout
{
    /// <summary>Up to this many vertices, the quadratic refinement is worth its time.</summary>
    private const int MostRefined = 700;

    private const double MostMagnified = 3;

    /// <summary>
    /// By vertex, a point within a box from (0, 0), at most <paramref name="width"/> by <paramref name="height"/>, and
    /// wider than tall where that is a choice.
    /// </summary>
    public static Position[] Of(Graph graph, double width, double height)
    {
        if (graph.VertexCount == 0)
            return [];
        bool refines = graph.VertexCount <= MostRefined;
        var geometry = GeometryOf(graph, roomForLabels: refines);
        var settings = new MdsLayoutSettings
        {
            IterationsWithMajorization = refines ? 60 : 0,
            RemoveOverlaps = refines,
            RunInParallel = false,
            ScaleX = 90,
            ScaleY = 90,
            PackingAspectRatio = width / height,
        };
        new MdsGraphLayout(settings, geometry).Run();
        return Fit([.. geometry.Nodes.Select(node => new Position(node.Center.X, node.Center.Y))], width, height);
    }

    /// <summary>The graph without its loops and repeats.</summary>
    private static GeometryGraph GeometryOf(Graph graph, bool roomForLabels)
    {
        var geometry = new GeometryGraph();
        int boxWidth = roomForLabels ? 40 : 4;
        int boxHeight = roomForLabels ? 16 : 4;
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
            geometry.Nodes.Add(new Node(CurveFactory.CreateRectangle(boxWidth, boxHeight, new Point())));

        var pairs = graph.From.Zip(graph.To, (u, v) => (Math.Min(u, v), Math.Max(u, v)));
        foreach (var (u, v) in pairs.Distinct())
        {
            if (u != v)
                geometry.Edges.Add(new Edge(geometry.Nodes[u], geometry.Nodes[v]));
        }
        return geometry;
    }

    private static Position[] Fit(Position[] points, double width, double height)
    {
        double left = points.Min(point => point.X);
        double top = points.Min(point => point.Y);
        double across = points.Max(point => point.X) - left + 1;
        double down = points.Max(point => point.Y) - top + 1;
        double scale = Math.Min(
            MostMagnified,
            Math.Min(width / Math.Max(across, down), height / Math.Min(across, down))
        );

        var scaled = Array.ConvertAll(points, point => new Position((point.X - left) * scale, (point.Y - top) * scale));
        return down > across ? Array.ConvertAll(scaled, point => new Position(point.Y, point.X)) : scaled;
    }
}
