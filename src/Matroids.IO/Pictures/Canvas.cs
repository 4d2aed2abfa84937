using System.Text;
using Matroids.IO.Problems;

namespace Matroids.IO.Pictures;

/// <summary>Shapes that a page can show or hide together.</summary>
/// <param name="Class">Their class in the SVG: "witness", or "p0", "p1" and so on.</param>
/// <param name="Name">What a legend calls them. It holds no text of a user's.</param>
/// <param name="Color">Their colour.</param>
/// <param name="Order">Higher groups are drawn later. Those at 0 stay in the background.</param>
internal sealed record ShapeGroup(string Class, string Name, string Color, int Order)
{
    public string Dashes { get; init; } = Palette.Solid;

    public static ShapeGroup Bottleneck { get; } = new("witness", "bottleneck", Palette.WitnessColor, Order: 0);

    /// <summary>Takes a part's number from 1, or 0 for the elements in none.</summary>
    public static ShapeGroup OfPart(int part, Answer answer)
    {
        string name = answer.Solution.Parts.Length == 1 ? "chosen" : $"{answer.Formulation.PartName} {part}";
        return new($"p{part}", part == 0 ? "left out" : name, Palette.Color(part), part)
        {
            Dashes = Palette.Dashes(part),
        };
    }
}

/// <summary>The body of a picture, which grows downward as each figure is drawn under the last.</summary>
internal sealed class Canvas(Answer answer)
{
    public const int Width = 1000;

    /// <summary>The left edge of captions and legends.</summary>
    public const int Indent = 20;

    private const int LineHeight = 18;
    private const int CaptionMargin = 6;
    private const int CharactersInLine = 135;

    private readonly StringBuilder body = new();

    /// <summary>Where the next figure starts.</summary>
    public double Bottom { get; set; } = 10;

    /// <summary>The groups that were drawn, in the order of their first use.</summary>
    public List<ShapeGroup> Groups { get; } = [];

    public string Body => body.ToString();

    public void Add(string markup) => body.AppendLine(markup);

    public void AddCaption(string text)
    {
        Bottom += CaptionMargin;
        foreach (string line in Wrapped(text))
        {
            Bottom += LineHeight;
            Add(Markup.Label(Indent, Bottom, line, "fill=\"#555\""));
        }
        Bottom += CaptionMargin;
    }

    /// <inheritdoc cref="ShapeGroup.OfPart"/>
    public ShapeGroup UsePartGroup(int part) => Use(ShapeGroup.OfPart(part, answer));

    /// <summary>Gives a group its place in the legend.</summary>
    public ShapeGroup Use(ShapeGroup group)
    {
        if (!Groups.Exists(used => used.Class == group.Class))
            Groups.Add(group);
        return group;
    }

    /// <summary>SVG breaks no lines by itself.</summary>
    private static IEnumerable<string> Wrapped(string text)
    {
        List<string> words = [];
        foreach (string word in text.Split(' '))
        {
            if (words.Sum(earlier => earlier.Length + 1) + word.Length > CharactersInLine)
            {
                yield return string.Join(' ', words);
                words.Clear();
            }
            words.Add(word);
        }
        yield return string.Join(' ', words);
    }
}
