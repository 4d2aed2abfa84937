using Matroids.IO.Problems;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>
/// Draws some edges of an answer's graph: marked ones with a glow, each in its <see cref="Colouring"/>, and the
/// vertices on top. Parts that share edges follow one by one, in small.
/// </summary>
internal sealed class GraphFigure
{
    private const int MostEdges = 3000;

    /// <summary>Past this length of all lines together, they cover each other: a mesh stays below it.</summary>
    private const int MostInk = 90_000;

    private const int MostBoldEdges = 300;
    private const int MostLabels = 150;
    private const int MostFigures = 60;
    private const int MostSmallParts = 9;
    private const int SmallPartsInRow = 3;

    /// <summary>An arrow's length, in widths of the usual line.</summary>
    private const double ArrowLength = 4;

    private const string LabelStyle =
        "text-anchor=\"middle\" stroke=\"#fff\" stroke-width=\"4\" stroke-linejoin=\"round\" paint-order=\"stroke\"";

    private readonly Canvas canvas;
    private readonly Answer answer;
    private readonly AnswerGraph graph;
    private readonly int[] edges;
    private readonly EdgeRoutes routes;
    private readonly Colouring colouring;
    private readonly double stroke;

    private GraphFigure(Canvas canvas, Answer answer, AnswerGraph graph, int[] edges)
    {
        this.canvas = canvas;
        this.answer = answer;
        this.graph = graph;
        this.edges = edges;
        routes = new(graph, edges, withLoneVertices: DrawsAll && graph.Graph.VertexCount <= MostEdges);
        colouring = Colouring.ForPicture(answer, graph);
        stroke = edges.Length <= MostBoldEdges ? 3 : 1.2;
    }

    private bool DrawsAll => edges.Length == graph.Graph.EdgeCount && graph.SizeOf is null;

    /// <summary>Draws nothing, and returns false, if the edges are too many or too tangled to be read.</summary>
    public static bool TryDraw(Canvas canvas, Answer answer, AnswerGraph graph, int[] edges, string? caption)
    {
        if (edges.Length > MostEdges)
            return false;
        var figure = new GraphFigure(canvas, answer, graph, edges);
        if (edges.Length > MostBoldEdges && edges.Sum(figure.routes.LengthOf) > MostInk)
            return false;
        string[] sentences = [.. new[] { caption, figure.colouring.Caption }.OfType<string>()];
        if (sentences.Length > 0)
            canvas.AddCaption(string.Join(' ', sentences));
        figure.Draw();
        return true;
    }

    private void Draw()
    {
        canvas.Add($"""<g transform="translate(0 {Tenths(canvas.Bottom)})">""");
        DrawGlow();
        DrawEdges();
        DrawFigures();
        DrawVertices(answer.Solution.Roots?.Distinct().Take(2).ToArray() is [int root] ? root : null);
        DrawNames();
        canvas.Add("</g>");
        canvas.Bottom += routes.Height;
        if (answer.Solution.Counts is not null && DrawsAll && edges.Length <= MostBoldEdges)
            DrawSmallParts();
    }

    /// <summary>A glow under every edge would say nothing.</summary>
    private void DrawGlow()
    {
        int[] marked = [.. answer.BlamedElements.Intersect(edges)];
        if (marked.Length == 0 || marked.Length == edges.Length)
            return;
        var group = canvas.Use(ShapeGroup.Bottleneck);
        string style = $"stroke=\"{group.Color}\" stroke-opacity=\".6\" stroke-width=\"{Tenths(5.5 * stroke)}\"";
        canvas.Add(
            $"""<path class="{group.Class}" fill="none" {style} d="{string.Concat(marked.Select(routes.PathOf))}"/>"""
        );
    }

    private void DrawEdges()
    {
        foreach (var members in edges.GroupBy(colouring.GroupOf).OrderBy(members => members.Key.Order))
        {
            var group = canvas.Use(members.Key);
            canvas.Add(
                $"""<g class="{group.Class}" fill="none" stroke="{group.Color}" stroke-dasharray="{group.Dashes}">"""
            );
            foreach (int edge in members)
                DrawEdge(edge, group);
            canvas.Add("</g>");
        }
    }

    private void DrawEdge(int edge, ShapeGroup group)
    {
        string path = routes.PathOf(edge);
        double band = colouring.BandOf(edge) * stroke;
        if (band > 0)
            canvas.Add($"""<path d="{path}" stroke="{Palette.BandColor}" stroke-width="{Tenths(band)}"/>""");
        string title = colouring.FigureOf(edge) is { } figure
            ? $"{answer.LabelOf(edge)}: {figure}"
            : answer.LabelOf(edge);
        string ownColor = colouring.OwnColorOf(edge) is { } color ? $" stroke=\"{color}\"" : "";
        string width = Tenths(colouring.WidthOf(edge) * stroke);
        canvas.Add($"""<path d="{path}"{ownColor} stroke-width="{width}">{Title(title)}</path>""");

        // An orientation gives no direction to the edges that it leaves out.
        if (graph.IsDirected && (group.Order > 0 || answer.Instance.IsDirected))
            DrawArrow(edge, group.Color, stroke * (ArrowLength + colouring.WidthOf(edge) - 1));
    }

    /// <summary>It stands on the curve short of the end, where those into one vertex do not cover each other.</summary>
    private void DrawArrow(int edge, string color, double length)
    {
        if (graph.Graph.IsLoop(edge))
            return;
        var behind = routes.PointOn(edge, 0.7);
        var point = routes.PointOn(edge, 0.72);
        double angle = double.RadiansToDegrees(Math.Atan2(point.Y - behind.Y, point.X - behind.X));
        string place = $"translate({point}) rotate({Whole(angle)}) scale({Tenths(length)})";
        canvas.Add(
            $"""<path class="tip" d="M-.5 -.45L.6 0L-.5 .45z" transform="{place}" fill="{color}" stroke="none"/>"""
        );
    }

    private void DrawFigures()
    {
        if (edges.Length > MostFigures || colouring is not (ByLoad or ByValue))
            return;
        foreach (int edge in edges)
        {
            var (x, y) = routes.PointOn(edge, graph.IsDirected ? 0.4 : 0.5);
            string style = $"class=\"{colouring.GroupOf(edge).Class}\" font-size=\"10\" fill=\"#444\" {LabelStyle}";
            canvas.Add(Label(x, y + 3, colouring.FigureOf(edge)!, style));
        }
    }

    /// <summary>A root is filled.</summary>
    private void DrawVertices(int? root, double scale = 1)
    {
        foreach (int vertex in routes.Vertices)
        {
            var (x, y) = routes.PositionOf(vertex);
            double radius = scale * (vertex == root ? 2.6 * stroke : RadiusOf(vertex));
            string outline = $"stroke=\"#222\" stroke-width=\"{Tenths(scale * stroke / 2)}\"";
            string style = $"r=\"{Tenths(radius)}\" fill=\"{(vertex == root ? "#222" : "#fff")}\" {outline}";
            canvas.Add($"""<circle cx="{Tenths(x)}" cy="{Tenths(y)}" {style}>{Title(graph.NameOf(vertex))}</circle>""");
        }
    }

    /// <summary>A group grows with the logarithm of its size.</summary>
    private double RadiusOf(int vertex) => stroke * (1.8 + Math.Log(graph.SizeOf?[vertex] ?? 1));

    private void DrawNames()
    {
        if (routes.Vertices.Length > MostLabels)
            return;
        foreach (int vertex in routes.Vertices)
        {
            var (x, y) = routes.PositionOf(vertex);
            canvas.Add(Label(x, y - RadiusOf(vertex) - 6, Words.Plain(graph.NameOf(vertex), 24), LabelStyle));
        }
    }

    /// <summary>The parts that are used most, each on the same layout.</summary>
    private void DrawSmallParts()
    {
        const double Scale = 1.0 / SmallPartsInRow;
        var parts = answer.Solution.Parts;
        int[] roots = [.. answer.Solution.Roots?.Take(MostSmallParts) ?? []];
        if (parts.Length > MostSmallParts)
            canvas.AddCaption($"The {MostSmallParts} parts that are used most, of {Words.Number(parts.Length)}:");
        foreach (int[] row in Enumerable.Range(0, Math.Min(parts.Length, MostSmallParts)).Chunk(SmallPartsInRow))
        {
            canvas.Bottom += 24;
            foreach (var (column, part) in row.Index())
            {
                double left = column * Canvas.Width * Scale;
                canvas.Add(
                    Label(
                        left + Canvas.Width * Scale / 2,
                        canvas.Bottom,
                        $"part {part + 1} × {Words.Exactly(answer.Counts[part])}",
                        "text-anchor=\"middle\""
                    )
                );
                canvas.Add(
                    FormattableString.Invariant(
                        $"""<g transform="translate({Tenths(left)} {Tenths(canvas.Bottom)}) scale({Scale:0.###})">"""
                    )
                );
                DrawSmallPart(parts[part], 1 / Scale / 1.5);
                DrawVertices(roots.Length > 0 ? roots[part] : null, 1 / Scale / 1.5);
                canvas.Add("</g>");
            }
            canvas.Bottom += routes.Height * Scale;
        }
    }

    private void DrawSmallPart(ImmutableArray<int> members, double scale)
    {
        string paths = string.Concat(members.Select(routes.PathOf));
        canvas.Add(
            $"""<path fill="none" stroke="{Palette.SpareColor}" stroke-width="{Tenths(scale * stroke)}" d="{paths}"/>"""
        );
        foreach (int edge in graph.IsDirected ? members : [])
            DrawArrow(edge, Palette.SpareColor, scale * stroke * ArrowLength);
    }
}
