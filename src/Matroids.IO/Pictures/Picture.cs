using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>
/// An answer as SVG: the graph, or the parts' sizes if it is too large, and a timeline for each schedule.
/// </summary>
internal sealed class Picture
{
    // The legend is a grid under the heading.
    private const int HeadingHeight = 44;
    private const int KeysInRow = 8;
    private const int KeyWidth = 120;
    private const int KeyHeight = 20;
    private const int MostKeys = 40;

    private readonly Canvas canvas;
    private readonly string title;

    public Picture(Answer answer)
    {
        canvas = new(answer.Solution.Parts.Length);
        title = answer.Summary[0];
        DrawElements(answer);
        foreach (var column in answer.AssignedColumns)
            Timeline.Draw(canvas, answer, column);
    }

    public IReadOnlyList<ShapeGroup> Groups => canvas.Groups;

    /// <summary>The figures alone, for a page that has its own heading and legend.</summary>
    public string Svg() => Svg(head: "", headHeight: 0);

    public string SvgWithLegend()
    {
        var keys = Groups.Take(MostKeys).ToList();
        string heading = Label(Canvas.Indent, 30, title, "font-size=\"18\" font-weight=\"600\"");
        int rows = (keys.Count + KeysInRow - 1) / KeysInRow;
        return Svg(heading + string.Concat(keys.Select(Key)), HeadingHeight + rows * KeyHeight);
    }

    private static string Key(ShapeGroup group, int index)
    {
        int x = Canvas.Indent + index % KeysInRow * KeyWidth;
        int y = HeadingHeight + 4 + index / KeysInRow * KeyHeight;
        return $"""<rect x="{x}" y="{y}" width="22" height="8" rx="4" fill="{group.Color}"/>"""
            + Label(x + 28, y + 8, group.Name);
    }

    /// <summary>The whole graph if it is small, or else its witness or its bottleneck, or else bars alone.</summary>
    private void DrawElements(Answer answer)
    {
        if (answer.ElementGraph is not { } graph)
        {
            DrawBars(answer, reason: "");
            return;
        }

        int edgeCount = graph.Graph.EdgeCount;
        var solution = answer.Solution;
        int[] marked = answer.BlamedElements;
        var marks = ShapeGroup.Bottleneck;
        string tooLarge =
            $"The graph has {Words.Count(edgeCount, answer.Instance.IsDirected ? "arc" : "edge")}, "
            + $"and {Words.Number(GraphFigure.MostEdges)} at most are drawn. ";
        if (edgeCount <= GraphFigure.MostEdges)
        {
            if (edgeCount > 0 && marked.Length == edgeCount)
                canvas.AddCaption($"The {marks.Name} is the whole graph.");
            GraphFigure.Draw(canvas, answer, Arrays.Range(edgeCount), (marked, marks));
        }
        else if (marked.Length is > 0 and <= GraphFigure.MostEdges)
        {
            canvas.AddCaption($"{tooLarge}This is the {marks.Name} alone.");
            GraphFigure.Draw(canvas, answer, marked, (marked, marks));
        }
        else
        {
            DrawBars(answer, tooLarge);
            return;
        }
        if (solution.Strength is not null)
            DrawBars(answer, reason: "");
    }

    private void DrawBars(Answer answer, string reason)
    {
        if (answer.Solution.Strength is { } strength)
            Bars.DrawLevels(canvas, answer, strength, reason);
        else if (answer.Loads is { } loads)
            Bars.DrawLoads(canvas, answer, loads, reason);
        else
            Bars.DrawSizes(canvas, answer, reason);
    }

    private string Svg(string head, int headHeight)
    {
        string box = $"0 0 {Canvas.Width} {Whole(canvas.Bottom + headHeight)}";
        const string Style = "font-family=\"system-ui, sans-serif\" font-size=\"13\" stroke-linecap=\"round\"";
        const string Background = """<rect width="100%" height="100%" fill="#fff"/>""";
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}" {Style} role="img">
            {Title(title)}{Background}{head}<g transform="translate(0 {headHeight})">
            {canvas.Body}</g></svg>
            """;
    }
}
