namespace Matroids.Bench;

/// <summary>The questions of the sweep, in the command's words: every command, family and operation.</summary>
internal static class SweepQuestions
{
    public const string Graphic = "graphic:from,to";
    public const string Rigidity = "sparse:from,to,k=2,l=3";
    public const string Linear = "linear:x,y,z";
    public const string Windows = "interval:first,last";
    public const string Classes = "partition:class";

    private static readonly string[] Specs =
    [
        "uniform:3",
        Classes,
        "laminar:class=1,group=5",
        Graphic,
        "bicircular:from,to",
        Rigidity,
        "deadline:last",
        Windows,
        "transversal:options",
        Linear,
        $"{Graphic},times=2",
        $"{Linear},times=2",
        $"{Graphic},most=5",
        $"{Graphic},most=50,times=3",
        $"{Windows},most=100",
        "dual:uniform:3",
        $"dual:{Classes}",
        $"dual:{Graphic}",
        $"dual:{Graphic},most=100",
        $"dual:{Rigidity}",
        $"dual:{Windows}",
        $"dual:{Linear}",
    ];

    /// <summary>Each is asked with and without prices.</summary>
    private static readonly string[] PricedCommands =
    [
        "trees --multi",
        "forests -k 3 --multi",
        "forests -k 1 -p 1 --multi",
        "match --ends class,last",
        "rainbow --color class",
        "deadlines --release first --deadline last",
        "arborescences --both-ways --root 0",
    ];

    private static readonly string[] OtherCommands =
    [
        "arboricity --multi",
        "arboricity --pseudo --multi",
        "shannon --multi",
        "irreducible -k 2 --multi",
        "strength --multi",
        "strength --multi --capacity capacity",
        "trees --multi --capacity capacity",
        "arborescences --both-ways --root 0 --capacity capacity",
        "match --ends class,last --cost price --all-sizes",
    ];

    public static IEnumerable<string> All() =>
        [.. PricedCommands.SelectMany(WithAndWithoutPrices), .. OtherCommands, .. Specs.SelectMany(About)];

    private static IEnumerable<string> About(string spec) =>
        [
            .. WithAndWithoutPrices($"basis -m {spec}"),
            .. WithAndWithoutPrices($"union -m {spec} -k 2"),
            .. WithAndWithoutPrices($"intersect -m {spec} -m {Classes}"),
            $"intersect -m {spec} -m graphic:from2,to2",
            $"union -m {spec} -m {Windows}",
            $"pack -m {spec}",
            $"cover -m {spec}",
        ];

    private static string[] WithAndWithoutPrices(string words) => [words, $"{words} --cost price"];
}
