using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>
/// An answer as SVG: its graph or what can be read of it, a timeline for each schedule, who has which option, and how
/// full the quotas are.
/// </summary>
internal sealed class Picture
{
    // The legend is a grid under the heading.
    private const int HeadingHeight = 44;
    private const int KeysInRow = 8;
    private const int KeyWidth = 120;
    private const int KeyHeight = 20;
    private const int MostKeys = 40;

    private const int MostOptionFigures = 4;

    private readonly Canvas canvas;
    private readonly string title;

    public Picture(Answer answer)
    {
        canvas = new(answer);
        title = Wording.Headline(answer);
        if (answer.Instance.ForbiddenSentence is { } forbidden)
            canvas.AddCaption($"Not shown: {forbidden}");
        TwoSides[] options = [.. TwoSides.OfOptions(answer).Take(MostOptionFigures)];
        DrawElements(answer, areDrawnBelow: options.Length > 0 || Timeline.Shows(answer));
        foreach (var column in answer.AssignedColumns)
            Timeline.Draw(canvas, answer, column);
        foreach (var sides in options)
            SidesFigure.Draw(canvas, sides, answer.IsFeasible);
        foreach (var quota in Quotas.Of(answer))
            Bars.DrawQuota(canvas, quota);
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

    private void DrawElements(Answer answer, bool areDrawnBelow)
    {
        var graph = answer.ElementGraph;
        if (graph?.LeftCount is not null)
        {
            SidesFigure.Draw(canvas, TwoSides.OfRows(answer, graph), answer.IsFeasible);
            return;
        }
        bool isWhole = graph is not null && TryDrawWhole(answer, graph);
        if (graph is not null && !isWhole)
            DrawPiece(answer, graph);

        if (answer.Solution.Strength is { } strength)
            Bars.DrawLevels(canvas, answer, strength);
        else if (!isWhole && answer.Loads is { } loads)
            Bars.DrawLoads(canvas, answer, loads);
        else if (!isWhole && (graph is not null || !areDrawnBelow))
            Bars.DrawSizes(canvas, answer);
    }

    private bool TryDrawWhole(Answer answer, AnswerGraph graph)
    {
        int count = graph.Graph.EdgeCount;

        // Under a second rule, it may be the days or the colours that are too few.
        bool blamesAll = count > 0 && answer.BlamedElements.Length == count;
        bool areAllRulesGraphs = answer.Formulation.Rules.All(rule => rule.Graph is not null);
        string? caption = blamesAll && areAllRulesGraphs ? "The bottleneck is the whole graph." : null;
        return GraphFigure.TryDraw(canvas, answer, graph, Arrays.Range(count), caption);
    }

    /// <summary>The first of these that can be read: the bottleneck, a single part, or the bottleneck's hubs.</summary>
    private void DrawPiece(Answer answer, AnswerGraph graph)
    {
        string noun = answer.Instance.IsDirected ? "arc" : "edge";
        string lead = $"The graph's {Words.Count(graph.Graph.EdgeCount, noun)} are too many to draw.";
        int[] blamed = answer.BlamedElements;
        if (answer.MarkedElements.Length > 0 && TryDrawBottleneck(answer, graph, lead))
            return;
        if (
            answer.Solution.Parts is [{ IsEmpty: false } only]
            && GraphFigure.TryDraw(canvas, answer, graph, [.. only], $"{lead} These are the chosen ones.")
        )
            return;

        canvas.AddCaption(lead);
        if (blamed.Length > 0)
            Bars.DrawHubs(canvas, graph, blamed, noun);
        else if (answer.Solution.Parts.IsEmpty)
            Bars.DrawComponents(canvas, graph);
    }

    private bool TryDrawBottleneck(Answer answer, AnswerGraph graph, string lead)
    {
        const string Groups = "A large circle is a group of vertices that holds together without it.";
        int[] blamed = answer.BlamedElements;
        string caption = $"{lead} This is the bottleneck alone.";
        return answer.Solution.IsBottleneckACut
            ? GraphFigure.TryDraw(canvas, answer, graph.Contracted(blamed), blamed, $"{caption} {Groups}")
            : GraphFigure.TryDraw(canvas, answer, graph, blamed, caption);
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
