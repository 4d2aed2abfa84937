using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>Bar charts: of the parts' sizes, of loads, of the layers' levels, of a quota, and of hubs.</summary>
internal static class Bars
{
    private const int MostBars = 40;
    private const int MostValues = 24;
    private const int MostSingles = 8;
    private const int MostHubs = 12;
    private const int Left = 190;
    private const double FullLength = Canvas.Width - 400;
    private const int RowHeight = 24;
    private const int Gap = 16;
    private const int LongestName = 22;

    // No part and no value has a grey.
    private static readonly ShapeGroup FullQuota = new("filled", "quota is full", "#46505A", Order: 2);
    private static readonly ShapeGroup OpenQuota = new("unfilled", "quota has room", "#97A5B3", Order: 1);

    /// <summary>The sizes of the parts, of what is left out, and of the bottleneck.</summary>
    public static void DrawSizes(Canvas canvas, Answer answer)
    {
        var parts = answer.Solution.Parts;
        int elements = answer.Instance.ElementCount;
        string shown = parts.Length > MostBars ? $", with the first {MostBars} parts" : "";
        canvas.AddCaption($"Out of {Words.Count(elements, answer.Instance.Noun)}{shown}:");

        foreach (var (part, members) in parts.Take(MostBars).Index())
            DrawSize(canvas.UsePartGroup(part + 1), members.Length);
        int placed = parts.Sum(part => part.Length);
        if (placed < elements)
            DrawSize(canvas.UsePartGroup(0), elements - placed);
        if (answer.MarkedElements.Length > 0)
            DrawSize(canvas.Use(ShapeGroup.Bottleneck), answer.MarkedElements.Length);
        canvas.Bottom += Gap;

        void DrawSize(ShapeGroup group, int size) =>
            Draw(canvas, new(group, group.Name, (double)size / Math.Max(elements, 1), Words.Number(size)));
    }

    /// <summary>The vertices at which most of a bottleneck's edges meet.</summary>
    public static void DrawHubs(Canvas canvas, AnswerGraph graph, int[] bottleneck, string noun)
    {
        var degreeOf = new int[graph.Graph.VertexCount];
        foreach (int edge in bottleneck)
        {
            degreeOf[graph.Graph.From[edge]]++;
            degreeOf[graph.Graph.To[edge]]++;
        }
        int[] met = degreeOf.IndicesWhere(degree => degree > 0);
        canvas.AddCaption(
            $"The bottleneck is spread over {Words.Count(bottleneck.Length, noun)} "
                + $"and {GraphWords.Vertices(met.Length)}. These vertices have the most of it:"
        );
        double greatest = degreeOf.Max();
        foreach (int vertex in met.OrderByDescending(vertex => degreeOf[vertex]).Take(MostHubs))
        {
            string name = Words.Plain(graph.NameOf(vertex), LongestName);
            var group = canvas.Use(ShapeGroup.Bottleneck);
            Draw(canvas, new(group, name, degreeOf[vertex] / greatest, Words.Count(degreeOf[vertex], noun)));
        }
        canvas.Bottom += Gap;
    }

    /// <summary>The largest components, unless there is only one.</summary>
    public static void DrawComponents(Canvas canvas, AnswerGraph graph)
    {
        var components = VertexGroups.All(graph.Graph, Arrays.Range(graph.Graph.EdgeCount));
        if (components.Count < 2)
            return;
        canvas.AddCaption($"It has {Words.Count(components.Count, "component")}. The largest, each by one vertex:");
        foreach (var vertices in components.Take(MostHubs))
        {
            string name = Words.Plain(graph.NameOf(vertices[0]), LongestName);
            double share = (double)vertices.Count / components[0].Count;
            Draw(canvas, new(canvas.UsePartGroup(0), name, share, GraphWords.Vertices(vertices.Count)));
        }
        canvas.Bottom += Gap;
    }

    /// <summary>Each value's rows within its limit. Of many values, those that are equally full share a bar.</summary>
    public static void DrawQuota(Canvas canvas, Quota quota)
    {
        int full = quota.Count - quota.Unfilled().Length;
        string count =
            quota.Count > 1 ? $" is full for {Words.Number(full)} of {Words.Number(quota.Count)} values" : "";
        canvas.AddCaption($"The quota {Words.Plain(quota.Title)}{count}:");
        if (ShowsEachValue(quota))
            DrawValues(canvas, quota);
        else
            DrawCommonFills(canvas, quota);
        canvas.Bottom += Gap;
    }

    /// <summary>True if <see cref="DrawQuota"/> gives every value a bar.</summary>
    public static bool ShowsEachValue(Quota quota) =>
        quota.Count
        <= (Enumerable.Range(0, quota.Count).All(value => quota.LimitOf(value) == 1) ? MostSingles : MostValues);

    /// <summary>Each element's load within its capacity, the fullest first.</summary>
    public static void DrawLoads(Canvas canvas, Answer answer, ElementLoads loads)
    {
        int elements = answer.Instance.ElementCount;
        var colouring = new ByLoad(loads, elements);
        string shown =
            elements > MostBars
                ? $"the {MostBars} fullest of {Words.Count(elements, answer.Instance.Noun)}"
                : $"each {answer.Instance.Noun}";
        canvas.AddCaption($"The bars show the load of {shown}, against its capacity.");
        var blamedFirst = answer.MarkedElements.Union(Arrays.Range(elements));
        foreach (int element in blamedFirst.OrderByDescending(colouring.ShareUsed).Take(MostBars))
        {
            double track = colouring.ShareOfGreatest(element);
            string name = Words.Plain(answer.LabelOf(element), LongestName);
            string figure = $"{Words.Exactly(loads.LoadOf(element))} of {Words.Exactly(loads.CapacityOf(element))}";
            Draw(
                canvas,
                new(canvas.Use(colouring.GroupOf(element)), name, track * colouring.ShareUsed(element), figure, track)
            );
        }
        canvas.Bottom += Gap;
    }

    /// <summary>
    /// Each layer's level, with its size or its one element. Of many layers, the weakest and the densest.
    /// </summary>
    public static void DrawLevels(Canvas canvas, Answer answer, StrengthResult strength)
    {
        var (layers, levels) = strength;
        var colouring = new ByLayer(answer);
        string shown =
            layers.Length > MostBars
                ? $"the {MostBars - 1} weakest layers and the densest, of {Words.Number(layers.Length)}"
                : "each layer";
        canvas.AddCaption($"The bars show the level of {shown}.");
        foreach (int layer in Enumerable.Range(0, layers.Length - 1).Take(MostBars - 1).Append(layers.Length - 1))
        {
            if (layers[layer].IsEmpty)
                continue;
            string name = layers[layer] is [int only]
                ? Words.Plain(answer.LabelOf(only), LongestName)
                : Words.Count(layers[layer].Length, answer.Instance.Noun);
            double share = strength.Density.IsZero ? 0 : (double)levels[layer].Over(strength.Density);
            Draw(canvas, new(canvas.Use(colouring.GroupOfLayer(layer)), name, share, Words.Exactly(levels[layer])));
        }
        canvas.Bottom += Gap;
    }

    private static void DrawValues(Canvas canvas, Quota quota)
    {
        int[] values = Arrays.Range(quota.Count);
        double greatest = values.Select(quota.LimitOf).Append(1).Max();
        foreach (int value in values)
        {
            string name = Words.Plain(quota.NameOf(value), LongestName);
            int fewest = quota.LeastOf?[value] ?? 0;
            string figure = quota.FillOf(value) + (fewest > 0 ? $", at least {Words.Number(fewest)}" : "");
            double track = quota.LimitOf(value) / greatest;
            Draw(canvas, new(UseGroup(canvas, quota, value), name, quota.UsedOf[value] / greatest, figure, track));
        }
    }

    private static void DrawCommonFills(Canvas canvas, Quota quota)
    {
        var fills = Enumerable.Range(0, quota.Count).GroupBy(value => (quota.UsedOf[value], quota.LimitOf(value)));
        foreach (
            var alike in fills.OrderByDescending(alike => alike.Count()).Take(MostValues).OrderBy(alike => alike.Key)
        )
        {
            int value = alike.First();
            double share = (double)alike.Count() / quota.Count;
            string figure = Words.Count(alike.Count(), "value");
            Draw(canvas, new(UseGroup(canvas, quota, value), $"{quota.FillOf(value)} taken", share, figure, Track: 1));
        }
    }

    private static ShapeGroup UseGroup(Canvas canvas, Quota quota, int value) =>
        canvas.Use(quota.IsFull(value) ? FullQuota : OpenQuota);

    private static void Draw(Canvas canvas, Bar bar)
    {
        double baseline = canvas.Bottom + 18;
        string top = Whole(canvas.Bottom + 5);
        string name = Label(Canvas.Indent, baseline, bar.Name);
        string track = bar.Track > 0 ? Rectangle(bar.Track, Palette.BandColor) : "";
        string figure = Label(Left + 8 + FullLength * Math.Max(bar.Length, bar.Track), baseline, bar.Figure);
        canvas.Add(
            $"""<g class="{bar.Group.Class}">{name}{track}{Rectangle(bar.Length, bar.Group.Color)}{figure}</g>"""
        );
        canvas.Bottom += RowHeight;

        string Rectangle(double length, string color) =>
            $"""<rect x="{Left}" y="{top}" width="{Tenths(FullLength * length)}" height="16" fill="{color}"/>""";
    }

    /// <summary>Its length, and that of a pale track under it, run from 0 to 1.</summary>
    private sealed record Bar(ShapeGroup Group, string Name, double Length, string Figure, double Track = 0);
}
