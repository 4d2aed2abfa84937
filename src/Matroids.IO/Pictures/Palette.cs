namespace Matroids.IO.Pictures;

/// <summary>How each part is drawn. Parts are numbered from 1, and 0 stands for none.</summary>
internal static class Palette
{
    public const string WitnessColor = "#F0E442";

    /// <summary>The dash pattern of an unbroken line.</summary>
    public const string Solid = "none";

    private const string LeftOutColor = "#C4C4C4";

    /// <summary>
    /// The palette of Okabe and Ito (2008), which colour-blind readers can tell apart. Its yellow is the witness's.
    /// </summary>
    private static readonly string[] Colors =
    [
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#000000",
    ];

    private static readonly string[] DashPatterns = [Solid, "8 4", "2 3"];

    public static string Color(int part) => part == 0 ? LeftOutColor : Colors[(part - 1) % Colors.Length];

    /// <summary>Past seven parts the colours repeat, each round with other dashes.</summary>
    public static string Dashes(int part) =>
        part == 0 ? Solid : DashPatterns[(part - 1) / Colors.Length % DashPatterns.Length];
}
