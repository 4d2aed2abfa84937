using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>
/// Bar charts: of the parts' sizes, of the loads, or of the layers' levels. A caption opens with a reason.
/// </summary>
internal static class Bars
{
    private const int MostBars = 40;
    private const int Left = 190;
    private const double FullLength = Canvas.Width - 400;
    private const int RowHeight = 24;
    private const int Gap = 16;
    private const int LongestName = 22;

    /// <summary>The sizes of the parts and of the witness.</summary>
    public static void DrawSizes(Canvas canvas, Answer answer, string reason)
    {
        var parts = answer.Solution.Parts;
        int elements = answer.Instance.ElementCount;
        string shown = parts.Length > MostBars ? $"the first {MostBars} parts" : "the parts";
        canvas.AddCaption(
            $"{reason}The bars show {shown} and the witness, out of {Words.Count(elements, answer.Instance.Noun)}."
        );

        foreach (var (part, members) in parts.Take(MostBars).Index())
            DrawSize(canvas.UsePartGroup(part + 1), members.Length);
        DrawSize(canvas.Use(ShapeGroup.Witness), answer.Solution.Witness.Length);
        canvas.Bottom += Gap;

        void DrawSize(ShapeGroup group, int size) =>
            Draw(canvas, new(group, group.Name, (double)size / Math.Max(elements, 1), Words.Number(size)));
    }

    /// <summary>Each element's load within its capacity, the fullest first.</summary>
    public static void DrawLoads(Canvas canvas, Answer answer, ElementLoads loads, string reason)
    {
        int elements = answer.Instance.ElementCount;
        var colouring = new ByLoad(loads, elements);
        string shown =
            elements > MostBars
                ? $"the {MostBars} fullest of {Words.Count(elements, answer.Instance.Noun)}"
                : $"each {answer.Instance.Noun}";
        canvas.AddCaption($"{reason}The bars show the load of {shown}, against its capacity.");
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
    public static void DrawLevels(Canvas canvas, Answer answer, StrengthResult strength, string reason)
    {
        var (layers, levels) = strength;
        var colouring = new ByLayer(answer);
        string shown =
            layers.Length > MostBars
                ? $"the {MostBars - 1} weakest layers and the densest, of {Words.Number(layers.Length)}"
                : "each layer";
        canvas.AddCaption($"{reason}The bars show the level of {shown}.");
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
