using Matroids.IO.Problems;
using Matroids.IO.Text;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>Draws the sizes of an answer's parts and of its witness, as bars.</summary>
internal static class SizeBars
{
    private const int MostParts = 40;
    private const int Left = 110;
    private const double FullLength = Canvas.Width - 260;
    private const int RowHeight = 24;

    /// <summary>The caption opens with <paramref name="reason"/>, which says why no graph is drawn.</summary>
    public static void Draw(Canvas canvas, Answer answer, string reason)
    {
        var parts = answer.Solution.Parts;
        int elements = answer.Instance.ElementCount;
        string shown = parts.Length > MostParts ? $"the first {MostParts} parts" : "the parts";
        canvas.AddCaption(
            $"{reason}The bars show {shown} and the witness, out of {Words.Count(elements, answer.Instance.Noun)}."
        );

        foreach (var (part, members) in parts.Take(MostParts).Index())
            DrawBar(canvas, canvas.UsePartGroup(part + 1), members.Length, elements);
        DrawBar(canvas, canvas.UseWitnessGroup(), answer.Solution.Witness.Length, elements);
        canvas.Bottom += 16;
    }

    private static void DrawBar(Canvas canvas, ShapeGroup group, int size, int elements)
    {
        double length = FullLength * size / Math.Max(elements, 1);
        double baseline = canvas.Bottom + 18;
        string top = Whole(canvas.Bottom + 5);
        string name = Label(Canvas.Indent, baseline, group.Name);
        string bar = $"""<rect x="{Left}" y="{top}" width="{Tenths(length)}" height="16" fill="{group.Color}"/>""";
        string figure = Label(Left + 8 + length, baseline, Words.Number(size));
        canvas.Add($"""<g class="{group.Class}">{name}{bar}{figure}</g>""");
        canvas.Bottom += RowHeight;
    }
}
