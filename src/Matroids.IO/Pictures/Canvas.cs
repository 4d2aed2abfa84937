using System.Text;

namespace Matroids.IO.Pictures;

/// <summary>Shapes that a page can show or hide together.</summary>
/// <param name="Class">Their class in the SVG: "witness", or "p0", "p1" and so on.</param>
/// <param name="Name">What a legend calls them. It holds no text of a user's.</param>
/// <param name="Color">Their colour.</param>
/// <param name="Order">Higher groups are drawn later. Those at 0 stay in the background.</param>
internal sealed record ShapeGroup(string Class, string Name, string Color, int Order)
{
    public string Dashes { get; init; } = Palette.Solid;

    public static ShapeGroup Witness { get; } = new("witness", "witness", Palette.WitnessColor, Order: 0);

    public static ShapeGroup Bottleneck { get; } = Witness with { Name = "bottleneck" };

    /// <summary>Takes a part's number from 1, or 0 for the elements in none.</summary>
    public static ShapeGroup OfPart(int part, int partCount)
    {
        string name = partCount == 1 ? "chosen" : $"part {part}";
        return new($"p{part}", part == 0 ? "left out" : name, Palette.Color(part), part)
        {
            Dashes = Palette.Dashes(part),
        };
    }
}

/// <summary>The body of a picture, which grows downward as each figure is drawn under the last.</summary>
internal sealed class Canvas(int partCount)
{
    public const int Width = 1000;

    /// <summary>The left edge of captions and legends.</summary>
    public const int Indent = 20;

    private const int CaptionHeight = 28;
    private const int CaptionDescent = 8;

    private readonly StringBuilder body = new();

    /// <summary>Where the next figure starts.</summary>
    public double Bottom { get; set; } = 10;

    /// <summary>The groups that were drawn, in the order of their first use.</summary>
    public List<ShapeGroup> Groups { get; } = [];

    public string Body => body.ToString();

    public void Add(string markup) => body.AppendLine(markup);

    public void AddCaption(string text)
    {
        Bottom += CaptionHeight;
        Add(Markup.Label(Indent, Bottom - CaptionDescent, text, "fill=\"#555\""));
    }

    /// <inheritdoc cref="ShapeGroup.OfPart"/>
    public ShapeGroup UsePartGroup(int part) => Use(ShapeGroup.OfPart(part, partCount));

    /// <summary>Gives a group its place in the legend.</summary>
    public ShapeGroup Use(ShapeGroup group)
    {
        if (!Groups.Contains(group))
            Groups.Add(group);
        return group;
    }
}
