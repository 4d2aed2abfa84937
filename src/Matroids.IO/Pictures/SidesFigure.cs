using Matroids.Collections;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>Draws a graph with two sides as two columns of names. Of a large one, it draws an excerpt.</summary>
internal sealed class SidesFigure
{
    private const int MostOnSide = 60;
    private const int MostEdges = 400;
    private const int RowHeight = 22;
    private const int LeftX = 290;
    private const int RightX = Canvas.Width - LeftX;
    private const int LongestName = 32;

    private readonly Canvas canvas;
    private readonly TwoSides sides;

    /// <summary>By vertex, true if a chosen edge meets it. If no choice is feasible, nobody is singled out.</summary>
    private readonly bool[] isServed;

    /// <summary>By edge.</summary>
    private readonly bool[] isBlamed;

    private readonly Dictionary<int, Position> positionOf = [];

    private SidesFigure(Canvas canvas, TwoSides sides, bool isFeasible)
    {
        this.canvas = canvas;
        this.sides = sides;
        int[] chosen = sides.ChosenEdges;
        isServed = Arrays.Flags(sides.Graph.VertexCount, [.. From.Pick(chosen), .. To.Pick(chosen)]);
        if (!isFeasible)
            Array.Fill(isServed, true);

        // A mark on every edge would say nothing.
        isBlamed = Arrays.Flags(From.Length, sides.Blamed.Length < From.Length ? sides.Blamed : []);
    }

    private int LeftCount => sides.LeftCount;

    private int[] From => sides.Graph.From;

    private int[] To => sides.Graph.To;

    public static void Draw(Canvas canvas, TwoSides sides, bool isFeasible) =>
        new SidesFigure(canvas, sides, isFeasible).Draw();

    private void Draw()
    {
        int vertexCount = sides.Graph.VertexCount;
        bool isWhole = Math.Max(LeftCount, vertexCount - LeftCount) <= MostOnSide;
        int[] vertices = isWhole ? Arrays.Range(vertexCount) : SidesExcerpt.Of(sides, isServed);
        bool[] isShown = Arrays.Flags(vertexCount, vertices);
        int[] among = Arrays.Range(From.Length).IndicesWhere(edge => isShown[From[edge]] && isShown[To[edge]]);
        int[] edges = among.Length <= MostEdges ? among : [.. among.Where(IsChosen).Take(MostEdges)];

        canvas.AddCaption(Caption(vertices, isWhole, hidesEdges: edges.Length < among.Length));
        DrawHeadings();
        Place(vertices, edges);
        DrawGlow([.. edges.Where(edge => isBlamed[edge])]);
        DrawEdges(edges);
        foreach (int vertex in vertices)
            DrawVertex(vertex);
        canvas.Bottom = positionOf.Values.Select(point => point.Y).Append(canvas.Bottom).Max() + RowHeight;
    }

    private bool IsChosen(int edge) => sides.PartOf[edge] > 0;

    private string Caption(int[] vertices, bool isWhole, bool hidesEdges)
    {
        string source = sides.Blamed.Length > 0 ? "the bottleneck" : "the answer";
        string share = $"{Words.Number(vertices.Length)} of {Words.Count(sides.Graph.VertexCount, "name")}";
        string?[] sentences =
        [
            isWhole ? null : $"The two sides are too long to draw. These are {share}, from {source}.",
            hidesEdges ? "Only chosen lines are drawn, as the others are too many." : sides.Legend,
            vertices.All(vertex => isServed[vertex]) ? null : "A name in red has no partner.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private void DrawHeadings()
    {
        canvas.Bottom += RowHeight;
        const string Style = "font-weight=\"600\"";
        string left = Words.Plain(sides.LeftHeading, LongestName);
        string right = Words.Plain(sides.RightHeading, LongestName);
        canvas.Add(Label(LeftX + 5, canvas.Bottom, left, $"{Style} text-anchor=\"end\""));
        canvas.Add(Label(RightX - 5, canvas.Bottom, right, Style));
    }

    /// <summary>
    /// The bottleneck comes first on the left. A vertex on the right goes by the mean height of its partners, or else
    /// of its neighbours, so that few chosen lines cross.
    /// </summary>
    private void Place(int[] vertices, int[] edges)
    {
        var crowd = edges.Where(edge => isBlamed[edge]).Select(edge => From[edge]).ToHashSet();
        int[] left = [.. vertices.Where(vertex => vertex < LeftCount).OrderByDescending(crowd.Contains)];
        int rows = Math.Max(left.Length, vertices.Length - left.Length);
        PlaceColumn(left, LeftX, rows);

        var edgesInto = edges.ToLookup(edge => To[edge]);
        PlaceColumn([.. vertices.Where(vertex => vertex >= LeftCount).OrderBy(MeanHeight)], RightX, rows);

        double MeanHeight(int vertex)
        {
            var pulling = edgesInto[vertex].Any(IsChosen) ? edgesInto[vertex].Where(IsChosen) : edgesInto[vertex];
            return pulling.Select(edge => positionOf[From[edge]].Y).DefaultIfEmpty(double.MaxValue).Average();
        }
    }

    private void PlaceColumn(int[] column, int x, int rows)
    {
        double step = (double)RowHeight * rows / Math.Max(column.Length, 1);
        foreach (var (index, vertex) in column.Index())
            positionOf[vertex] = new(x, canvas.Bottom + RowHeight / 2 + step * (index + 0.5));
    }

    private string LabelOf(int edge) => $"{sides.NameOf(From[edge])} – {sides.NameOf(To[edge])}";

    private string PathOf(int edge) => $"M{positionOf[From[edge]]}L{positionOf[To[edge]]}";

    private void DrawGlow(int[] blamed)
    {
        if (blamed.Length == 0)
            return;
        var group = canvas.Use(ShapeGroup.Bottleneck);
        string style = $"stroke=\"{group.Color}\" stroke-opacity=\".6\" stroke-width=\"11\"";
        canvas.Add($"""<path class="{group.Class}" {style} d="{string.Concat(blamed.Select(PathOf))}"/>""");
    }

    private void DrawEdges(int[] edges)
    {
        foreach (var members in edges.GroupBy(edge => sides.PartOf[edge]).OrderBy(members => members.Key))
        {
            var group = canvas.UsePartGroup(members.Key);
            canvas.Add(
                $"""<g class="{group.Class}" stroke="{group.Color}" stroke-width="{(members.Key == 0 ? 1 : 3)}">"""
            );
            foreach (int edge in members)
                canvas.Add($"""<path d="{PathOf(edge)}">{Title(LabelOf(edge))}</path>""");
            canvas.Add("</g>");
        }
    }

    private void DrawVertex(int vertex)
    {
        var (x, y) = positionOf[vertex];
        string color = isServed[vertex] ? "#222" : Palette.RejectedColor;
        string style = $"r=\"5\" fill=\"{(isServed[vertex] ? color : "#fff")}\" stroke=\"{color}\" stroke-width=\"2\"";
        canvas.Add($"""<circle cx="{Tenths(x)}" cy="{Tenths(y)}" {style}>{Title(sides.NameOf(vertex))}</circle>""");

        string name = Words.Plain(sides.NameOf(vertex), LongestName);
        canvas.Add(
            vertex < LeftCount
                ? Label(x - 12, y + 4, name, $"fill=\"{color}\" text-anchor=\"end\"")
                : Label(x + 12, y + 4, name, $"fill=\"{color}\"")
        );
    }
}
