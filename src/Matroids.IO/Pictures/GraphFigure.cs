using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>
/// Draws some edges of an answer's graph: the witness as a glow, each part in its colour, and the vertices on top.
/// </summary>
internal sealed class GraphFigure
{
    public const int MostEdges = 3000;

    private const int MostBoldEdges = 300;
    private const int MostLabels = 150;
    private const int SideMargin = 50;
    private const double EndMargin = SideMargin * 0.7;

    /// <summary>How much further each pair of parallel edges bows out.</summary>
    private const int Bow = 20;

    private const string ArrowTip =
        """<marker id="tip" viewBox="0 0 6 6" refX="9" refY="3" markerWidth="4" markerHeight="4" orient="auto">"""
        + """<path d="M0 0L6 3L0 6z" fill="#333"/></marker>""";

    private const string LabelStyle =
        "text-anchor=\"middle\" stroke=\"#fff\" stroke-width=\"4\" stroke-linejoin=\"round\" paint-order=\"stroke\"";

    private readonly Canvas canvas;
    private readonly AnswerGraph graph;
    private readonly int[] edges;

    /// <summary>The vertices that are drawn, ascending.</summary>
    private readonly int[] vertices;

    private readonly double stroke;

    private GraphFigure(Canvas canvas, AnswerGraph graph, int[] edges)
    {
        this.canvas = canvas;
        this.graph = graph;
        this.edges = edges;
        var whole = graph.Graph;
        bool drawsAll = edges.Length == whole.EdgeCount && whole.VertexCount <= MostEdges;
        vertices = drawsAll
            ? Arrays.Range(whole.VertexCount)
            : [.. whole.From.Pick(edges).Union(whole.To.Pick(edges)).Order()];
        stroke = edges.Length <= MostBoldEdges ? 3 : 1.2;
    }

    public static void Draw(Canvas canvas, Answer answer, AnswerGraph graph, int[] edges)
    {
        var figure = new GraphFigure(canvas, graph, edges);
        var positionOf = figure.Place();
        var pathOf = figure.Route(positionOf);
        figure.DrawWitness(pathOf);
        figure.DrawParts(pathOf, answer);
        figure.DrawVertices(positionOf);
    }

    /// <summary>
    /// Each vertex's position, centred under what is drawn so far. It makes room for them on the canvas.
    /// </summary>
    private Dictionary<int, Position> Place()
    {
        var drawn = new Graph(vertices.Length, Renumbered(graph.Graph.From), Renumbered(graph.Graph.To));
        var layout = Layout.Of(drawn, width: Canvas.Width - 2 * SideMargin, height: Canvas.Width * 0.7);
        double left = (Canvas.Width - layout.Select(point => point.X).Append(0).Max()) / 2;
        double top = canvas.Bottom + EndMargin;
        var placed = Array.ConvertAll(layout, point => new Position(point.X + left, point.Y + top));
        canvas.Bottom = placed.Select(point => point.Y).Append(top).Max() + EndMargin;
        return vertices.Zip(placed).ToDictionary();

        int[] Renumbered(int[] ends) => Array.ConvertAll(ends.Pick(edges), end => Array.BinarySearch(vertices, end));
    }

    /// <summary>Each edge's SVG path. Parallel edges bow out by turns, and a loop is a small ring.</summary>
    private Dictionary<int, string> Route(Dictionary<int, Position> positionOf)
    {
        Dictionary<(int, int), int> drawnBetween = [];
        Dictionary<int, string> pathOf = [];
        foreach (int edge in edges)
        {
            var (from, to) = graph.DirectedEnds(edge);
            int lower = Math.Min(from, to);
            int upper = Math.Max(from, to);
            int nth = drawnBetween.GetValueOrDefault((lower, upper)) + 1;
            drawnBetween[(lower, upper)] = nth;

            var start = positionOf[from];
            pathOf[edge] =
                from == to
                    ? $"M{start}a{6 + 3 * nth} {6 + 3 * nth} 0 1 1 .1 0"
                    : $"M{start}Q{ControlPoint(positionOf[lower], positionOf[upper], nth)} {positionOf[to]}";
        }
        return pathOf;
    }

    /// <summary>Beside the middle of the line, for the nth edge between two vertices. The first is straight.</summary>
    private static Position ControlPoint(Position first, Position second, int nth)
    {
        double dx = second.X - first.X;
        double dy = second.Y - first.Y;
        int distance = nth / 2 * (nth % 2 == 0 ? Bow : -Bow);
        double scale = distance / Math.Max(double.Hypot(dx, dy), 1);
        return new((first.X + second.X) / 2 - dy * scale, (first.Y + second.Y) / 2 + dx * scale);
    }

    /// <summary>A glow under every edge would say nothing.</summary>
    private void DrawWitness(Dictionary<int, string> pathOf)
    {
        int[] marked = Array.FindAll(edges, edge => graph.IsInWitness[edge]);
        if (marked.Length == 0 || marked.Length == edges.Length)
            return;
        var group = canvas.UseWitnessGroup();
        string style = $"stroke=\"{group.Color}\" stroke-opacity=\".6\" stroke-width=\"{Tenths(4.5 * stroke)}\"";
        string paths = string.Concat(marked.Select(edge => pathOf[edge]));
        canvas.Add($"""<path class="{group.Class}" fill="none" {style} d="{paths}"/>""");
    }

    private void DrawParts(Dictionary<int, string> pathOf, Answer answer)
    {
        if (graph.IsDirected)
            canvas.Add(ArrowTip);
        foreach (var members in edges.GroupBy(graph.PartNumber).OrderBy(members => members.Key))
        {
            int part = members.Key;
            var group = canvas.UsePartGroup(part);
            string width = Tenths(part == 0 ? stroke / 2 : stroke);
            string style = $"stroke=\"{group.Color}\" stroke-dasharray=\"{Palette.Dashes(part)}\"";
            string tips = graph.IsDirected && part != 0 ? " marker-end=\"url(#tip)\"" : "";
            canvas.Add($"""<g class="{group.Class}" fill="none" {style} stroke-width="{width}"{tips}>""");
            foreach (int edge in members)
                canvas.Add($"""<path d="{pathOf[edge]}">{Title(answer.LabelOf(edge))}</path>""");
            canvas.Add("</g>");
        }
    }

    private void DrawVertices(Dictionary<int, Position> positionOf)
    {
        string style =
            $"r=\"{Tenths(1.8 * stroke)}\" fill=\"#fff\" stroke=\"#222\" " + $"stroke-width=\"{Tenths(stroke / 2)}\"";
        foreach (int vertex in vertices)
        {
            var (x, y) = positionOf[vertex];
            string name = graph.NameOf(vertex);
            canvas.Add($"""<circle cx="{Tenths(x)}" cy="{Tenths(y)}" {style}>{Title(name)}</circle>""");
            if (vertices.Length <= MostLabels)
                canvas.Add(Label(x, y - 11, Words.Plain(name, 24), LabelStyle));
        }
    }
}
