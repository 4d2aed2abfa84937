namespace Matroids.Tests;

/// <summary>Random matroids of every family and operation, by the name of their kind.</summary>
internal static class Zoo
{
    /// <summary>The kinds that the solvers search directly. These stay fast at hundreds of elements.</summary>
    public static readonly string[] Families =
    [
        "uniform",
        "partition",
        "colours",
        "laminar",
        "graphic",
        "bicircular",
        "deadline",
        "interval",
        "far",
        "transversal",
        "binary",
        "modular",
        "huge-prime",
        "rational",
    ];

    /// <summary>The kinds that are built from other matroids.</summary>
    public static readonly string[] Operations =
    [
        "dual",
        "truncated",
        "times",
        "union",
        "restricted",
        "contracted",
        "embedded",
        "sum",
        "rank",
        "independence",
    ];

    public static readonly string[] All = [.. Families, "sparse", "gammoid", .. Operations];

    public static TheoryData<string> Kinds => [.. All];

    public static bool IsFamily(string kind) => Families.Contains(kind);

    /// <summary>
    /// A matroid on n elements. Up to <paramref name="depth"/> more operations may nest inside an operation.
    /// </summary>
    public static Specimen Of(string kind, Random random, int n, int depth = 1)
    {
        // The number of classes, days, vertices or dimensions, which the rank follows.
        int width = random.Next(1, n * 2 / 3 + 3);
        return Operations.Contains(kind)
            ? new OperationSpecimens(random, n, width, depth).Draw(kind)
            : new FamilySpecimens(random, n, width).Draw(kind);
    }

    /// <summary>A matroid on n elements, of a random one of these kinds.</summary>
    public static Specimen OfAny(string[] kinds, Random random, int n) => Of(random.Any(kinds), random, n);
}
