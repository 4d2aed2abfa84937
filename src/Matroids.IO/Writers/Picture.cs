using System.Text;
using Matroids.Collections;
using Matroids.IO.Text;
using static System.FormattableString;

namespace Matroids.IO;

/// <summary>
/// An answer as SVG: the graph, or the parts' sizes if it is too large, and a timeline for each schedule. Each part is a group of class
/// "p1", "p2", ...
/// </summary>
internal sealed class Picture
{
    public const string WitnessColor = "#F0E442";

    private const int Width = 1000, Margin = 50, MostEdges = 3000, MostLabels = 150, MostBars = 40, MostJobs = 200;

    private readonly StringBuilder body = new();
    private readonly Answer answer;
    private double y = 10;

    public Picture(Answer answer)
    {
        this.answer = answer;
        var drawing = Drawing.Of(answer);
        if (drawing is { Graph.EdgeCount: <= MostEdges }) DrawGraph(drawing, Arrays.Range(drawing.Graph.EdgeCount));
        else if (drawing is not null && answer.Witness.Length is > 0 and <= MostEdges) DrawGraph(drawing, [.. answer.Witness]);
        else DrawSizes(drawing is null
            ? ""
            : $"The graph has {Words.Number(drawing.Graph.EdgeCount)} edges, and {Words.Number(MostEdges)} at most are drawn. ");
        foreach (var column in answer.Assigned.Where(column => column.By.Any(by => by is DayRule))) DrawTimeline(column, drawing);
    }

    /// <summary>The groups that were drawn: their class, name and colour.</summary>
    public List<(string Class, string Name, string Color)> Groups { get; } = [];

    public static void Write(Answer answer, Stream stream)
    {
        using var writer = Drawing.Open(stream);
        writer.WriteLine(new Picture(answer).Svg(answer.Summary.First(), legend: true));
    }

    public string Svg(string title, bool legend)
    {
        var head = new StringBuilder(legend ? Text(20, 30, title, "font-size=\"18\" font-weight=\"600\"") : "");
        var keys = legend ? Groups.Take(MostBars).ToList() : [];
        foreach (var (i, (_, name, color)) in keys.Index())
            head.Append(Invariant($"""<rect x="{20 + i % 8 * 120}" y="{48 + i / 8 * 20}" width="22" height="8" rx="4" fill="{color}"/>"""))
                .Append(Text(48 + i % 8 * 120, 56 + i / 8 * 20, name));
        int top = legend ? 44 + (keys.Count + 7) / 8 * 20 : 0;
        return Invariant($"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width} {y + top:0}" font-family="system-ui, sans-serif" font-size="13" stroke-linecap="round" role="img">
            <title>{Drawing.Markup(title)}</title><rect width="100%" height="100%" fill="#fff"/>{head}<g transform="translate(0 {top})">
            {body}</g></svg>
            """);
    }

    private static string Text(double x, double y, string text, string style = "") =>
        Invariant($"""<text x="{x:0.#}" y="{y:0.#}" {style}>{Drawing.Markup(text)}</text>""");

    private void Caption(string text) => body.AppendLine(Text(20, (y += 28) - 8, text, "fill=\"#555\""));

    private string Group(int part)
    {
        (string Class, string, string) group = (part < 0 ? "witness" : $"p{part}", part < 0 ? "witness" : part == 0 ? "left out"
            : answer.Parts.Length == 1 ? "chosen" : $"part {part}", part < 0 ? WitnessColor : Drawing.Color(part));
        if (!Groups.Contains(group)) Groups.Add(group);
        return group.Class;
    }

    private void DrawGraph(Drawing drawing, int[] edges)
    {
        var whole = drawing.Graph;
        bool all = edges.Length == whole.EdgeCount;
        int marked = edges.Count(edge => drawing.InWitness[edge]);
        if (!all) Caption($"The graph has {Words.Number(whole.EdgeCount)} edges, and {Words.Number(MostEdges)} at most are drawn. This is the witness alone.");
        else if (marked > 0 && marked == edges.Length) Caption("The witness is the whole graph.");
        int[] vertices = all && whole.VertexCount <= MostEdges
            ? Arrays.Range(whole.VertexCount)
            : [.. whole.From.Pick(edges).Union(whole.To.Pick(edges)).Order()];
        int[] Local(int[] ends) => Array.ConvertAll(ends.Pick(edges), v => Array.BinarySearch(vertices, v));
        var graph = new Graph(vertices.Length, Local(whole.From), Local(whole.To));
        var at = Layout.Of(graph, Width - 2 * Margin, Width * 0.7);
        double left = (Width - at.Select(point => point.X).Append(0).Max()) / 2, top = y + Margin * 0.7, stroke = edges.Length <= 300 ? 3 : 1.2;
        at = Array.ConvertAll(at, point => (point.X + left, point.Y + top));
        y = at.Select(point => point.Y).Append(top).Max() + Margin * 0.7;

        // Parallel edges bow out by turns, and a loop is a small ring.
        var seen = new Dictionary<(int, int), int>();
        string[] paths = [.. edges.Select((edge, i) =>
        {
            var (u, v) = (Math.Min(graph.From[i], graph.To[i]), Math.Max(graph.From[i], graph.To[i]));
            int rank = seen[(u, v)] = seen.GetValueOrDefault((u, v)) + 1;
            double dx = at[v].X - at[u].X, dy = at[v].Y - at[u].Y, bow = rank / 2 * (rank % 2 == 0 ? 20 : -20) / Math.Max(double.Hypot(dx, dy), 1);
            var (a, b) = drawing.Ends(edge).From == vertices[u] ? (at[u], at[v]) : (at[v], at[u]);
            return u == v
                ? Invariant($"M{a.X:0.#} {a.Y:0.#}a{6 + 3 * rank} {6 + 3 * rank} 0 1 1 .1 0")
                : Invariant($"M{a.X:0.#} {a.Y:0.#}Q{(a.X + b.X) / 2 - dy * bow:0.#} {(a.Y + b.Y) / 2 + dx * bow:0.#} {b.X:0.#} {b.Y:0.#}");
        })];

        if (marked > 0 && marked < edges.Length)
            body.AppendLine(Invariant($"""<path class="{Group(-1)}" fill="none" stroke="{WitnessColor}" stroke-opacity=".6" stroke-width="{4.5 * stroke:0.#}" d="{string.Concat(paths.Where((_, i) => drawing.InWitness[edges[i]]))}"/>"""));
        if (drawing.IsReversed is not null)
            body.AppendLine("""<marker id="tip" viewBox="0 0 6 6" refX="9" refY="3" markerWidth="4" markerHeight="4" orient="auto"><path d="M0 0L6 3L0 6z" fill="#333"/></marker>""");
        foreach (var part in edges.Index().GroupBy(edge => drawing.PartOf[edge.Item]).OrderBy(part => part.Key))
        {
            string tips = drawing.IsReversed is null || part.Key == 0 ? "" : " marker-end=\"url(#tip)\"";
            body.AppendLine(Invariant($"""<g class="{Group(part.Key)}" fill="none" stroke="{Drawing.Color(part.Key)}" stroke-dasharray="{Drawing.Dashes(part.Key)}" stroke-width="{(part.Key == 0 ? stroke / 2 : stroke):0.#}"{tips}>"""));
            foreach (var (i, edge) in part)
                body.AppendLine(Invariant($"""<path d="{paths[i]}"><title>{Drawing.Markup(Label(edge, drawing))}</title></path>"""));
            body.AppendLine("</g>");
        }
        foreach (var (v, (x, down)) in vertices.Zip(at))
        {
            body.AppendLine(Invariant($"""<circle cx="{x:0.#}" cy="{down:0.#}" r="{1.8 * stroke:0.#}" fill="#fff" stroke="#222" stroke-width="{stroke / 2:0.#}"><title>{Drawing.Markup(drawing.NameOf(v))}</title></circle>"""));
            if (vertices.Length <= MostLabels)
                body.AppendLine(Text(x, down - 11, Words.Plain(drawing.NameOf(v), 24),
                    "text-anchor=\"middle\" stroke=\"#fff\" stroke-width=\"4\" stroke-linejoin=\"round\" paint-order=\"stroke\""));
        }
    }

    private void DrawSizes(string reason)
    {
        Caption($"{reason}The bars show {(answer.Parts.Length > MostBars ? $"the first {MostBars} parts" : "the parts")} and the witness, out of {Words.Count(answer.Instance.Elements, answer.Instance.Noun)}.");
        foreach (var (part, size) in answer.Parts.Take(MostBars).Select((part, i) => (i + 1, part.Length)).Append((-1, answer.Witness.Length)))
        {
            string group = Group(part);
            double length = (Width - 260.0) * size / Math.Max(answer.Instance.Elements, 1);
            body.AppendLine(Invariant($"""<g class="{group}">{Text(20, y + 18, Groups[^1].Name)}<rect x="110" y="{y + 5:0}" width="{length:0.#}" height="16" fill="{Groups[^1].Color}"/>{Text(118 + length, y + 18, Words.Number(size))}</g>"""));
            y += 24;
        }
        y += 16;
    }

    /// <summary>Each job is a row: its window as a bar, and its day as a dot.</summary>
    private void DrawTimeline(Assigned column, Drawing? drawing)
    {
        var all = answer.Parts.Index().Where(part => column.By[part.Index] is DayRule)
            .SelectMany(part => part.Item.Zip(column.Given[part.Index],
            (job, day) => (Part: part.Index + 1, Job: job, Day: day, ((DayRule)column.By[part.Index]!).Windows))).OrderBy(job => job.Day).ToList();
        if (all.Count == 0) return;
        var jobs = all[..Math.Min(all.Count, MostJobs)];
        Caption($"The schedule ({column.Name}){(all.Count > MostJobs ? $", first {MostJobs} of {Words.Number(all.Count)}" : "")}: a bar is a window, and a dot its day.");
        long first = jobs[0].Day, last = Math.Max(jobs[^1].Day, Math.Min(jobs.Max(job => job.Windows.Last[job.Job]), jobs[^1].Day + jobs.Count / 2));
        double X(long day) => 240 + (Width - 360.0) * (Math.Clamp(day, first, last) - first) / Math.Max(last - first, 1);
        foreach (var (part, job, day, windows) in jobs)
        {
            y += 20;
            body.AppendLine(Invariant($"""<g class="{Group(part)}">{Text(225, y, Words.Plain(Label(job, drawing), 30), "text-anchor=\"end\"")}<path d="M{X(windows.First[job]):0.#} {y - 4:0}H{X(windows.Last[job]):0.#}" stroke="#E2E2E2" stroke-width="14"/>"""))
                .AppendLine(Invariant($"""<circle cx="{X(day):0.#}" cy="{y - 4:0}" r="5" fill="{Drawing.Color(part)}"/>{Text(Width - 100, y, windows.Show(day))}</g>"""));
        }
        y += 24;
    }

    private string Label(int element, Drawing? drawing) => drawing is not null
        ? $"{drawing.NameOf(drawing.Graph.From[element])} – {drawing.NameOf(drawing.Graph.To[element])}"
        : answer.Instance.Table.Cells[0][element] is < 0 and var cell ? answer.Instance.Table.Pool[cell] : $"row {element + 1}";
}
