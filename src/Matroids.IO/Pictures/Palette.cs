namespace Matroids.IO.Pictures;

/// <summary>How each part is drawn. Parts are numbered from 1, and 0 stands for none.</summary>
internal static class Palette
{
    public const string WitnessColor = "#F0E442";

    /// <summary>The dash pattern of an unbroken line.</summary>
    public const string Solid = "none";

    public const string Dotted = "2 4";

    public const string LeftOutColor = "#C4C4C4";
    public const string BandColor = "#E2E2E2";
    public const string SpareColor = "#0072B2";
    public const string FullColor = "#D55E00";

    /// <summary>For who goes without. No part has it.</summary>
    public const string RejectedColor = "#C81E1E";

    /// <summary>From weak to strong: red through amber to blue, an order that colour-blind readers see too.</summary>
    public static readonly string[] Ramp =
    [
        "#C81E1E",
        "#EE7F2D",
        "#D9B23A",
        "#7FBFA6",
        "#4C9FD0",
        "#2B66AE",
        "#23306E",
    ];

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

    /// <summary>Any number of colours, from 0. Past the palette, hues turn by the golden angle.</summary>
    public static string Distinct(int index) =>
        index < Colors.Length - 1 ? Colors[index] : $"hsl({index * 1375L / 10 % 360}, 70%, {35 + index % 3 * 10}%)";

    /// <summary>Past seven parts the colours repeat, each round with other dashes.</summary>
    public static string Dashes(int part) =>
        part == 0 ? Solid : DashPatterns[(part - 1) / Colors.Length % DashPatterns.Length];
}
