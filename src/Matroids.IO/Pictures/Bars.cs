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
        if (answer.BlamedElements.Length > 0)
            DrawSize(canvas.Use(ShapeGroup.Bottleneck), answer.BlamedElements.Length);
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
            $"The bottleneck is spread over {Words.Count(bottleneck.Length, noun)} and {GraphWords.Vertices(met.Length)}. "
                + "These vertices have the most of it:"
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

    /// <summary>Each value's rows within its limit. Many values of one row each share a bar.</summary>
    public static void DrawQuota(Canvas canvas, Quota quota)
    {
        int[] values = Arrays.Range(quota.Count);
        int full = values.Count(quota.IsFull);
        string title = Words.Plain(quota.Title);
        if (IsOneEach(quota))
        {
            canvas.AddCaption($"The quota {title}, of one row for each value:");
            var group = canvas.Use(full == quota.Count ? ShapeGroup.Full : ShapeGroup.Spare);
            string figure = $"{Words.Number(full)} of {Words.Number(quota.Count)}";
            Draw(canvas, new(group, "values taken", (double)full / quota.Count, figure, Track: 1));
        }
        else
        {
            string count = quota.Count > 1 ? $" is full for {Words.Number(full)} of {Words.Number(quota.Count)}" : "";
            string shown = quota.Count > MostValues ? $". These {MostValues} have the most room" : "";
            canvas.AddCaption($"The quota {title}{count}{shown}:");
            DrawValues(canvas, quota, quota.Count > MostValues ? [.. values.OrderByDescending(Room).Take(MostValues)] : values);
        }
        canvas.Bottom += Gap;

        long Room(int value) => quota.LimitOf(value) - quota.UsedOf[value];
    }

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
        foreach (int element in Arrays.Range(elements).OrderByDescending(colouring.ShareUsed).Take(MostBars))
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

    /// <summary>True if <see cref="DrawQuota"/> gives every value a bar.</summary>
    public static bool ShowsEachValue(Quota quota) => quota.Count <= MostValues && !IsOneEach(quota);

    private static bool IsOneEach(Quota quota) =>
        quota.Count > MostSingles && quota.LeastOf is null && Enumerable.Range(0, quota.Count).All(value => quota.LimitOf(value) == 1);

    private static void DrawValues(Canvas canvas, Quota quota, int[] values)
    {
        double greatest = values.Select(quota.LimitOf).Append(1).Max();
        foreach (int value in values)
        {
            var group = canvas.Use(quota.IsFull(value) ? ShapeGroup.Full : ShapeGroup.Spare);
            string name = Words.Plain(quota.NameOf(value), LongestName);
            string least = quota.LeastOf?[value] is > 0 and int fewest ? $", at least {Words.Number(fewest)}" : "";
            double track = quota.LimitOf(value) / greatest;
            Draw(canvas, new(group, name, quota.UsedOf[value] / greatest, quota.FillOf(value) + least, track));
        }
    }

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
