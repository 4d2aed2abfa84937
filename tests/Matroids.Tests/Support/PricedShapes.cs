namespace Matroids.Tests;

/// <summary>Pairs of matroids with a structure, and prices with one.</summary>
internal static class PricedShapes
{
    public static readonly string[] Names =
    [
        "path",
        "grid",
        "square",
        "oblong",
        "few groups",
        "stars",
        "nested windows",
        "opposite deadlines",
        "rainbow",
        "two forests",
    ];

    /// <summary>Two matroids on about n elements.</summary>
    public static (Matroid First, Matroid Second) Pair(string shape, Random random, int n)
    {
        int side = (int)Math.Sqrt(n) + 1;
        var torus = Make.Torus(side / 2 * 2 + 2);
        return shape switch
        {
            "path" => (Classes(n, i => i / 2), Classes(n, i => (i + 1) / 2)),
            "grid" => Dominoes(side),
            "square" => (Classes(side * side, i => i / side), Classes(side * side, i => i % side)),
            "oblong" => (Classes(n, i => i / 50, capacity: 2), Classes(n, i => i % 50)),
            "few groups" => (Classes(n, i => i / 2), Classes(n, _ => random.Next(3), capacity: n / 7)),
            "stars" => (Classes(n, i => i % 2 * i), Classes(n, i => (1 - i % 2) * i)),
            "nested windows" => (Windows(n, i => i / 4, i => n / 2 - i / 4), Classes(n, _ => random.Next(n / 2))),
            "opposite deadlines" => (Windows(n, _ => 0, i => i / 2), Windows(n, _ => 0, i => (n - i) / 2)),
            "rainbow" => (Matroid.Graphic(torus), Classes(torus.EdgeCount, _ => random.Next(torus.VertexCount))),
            "two forests" => (
                Matroid.Graphic(torus).Times(2),
                Classes(torus.EdgeCount, edge => torus[edge].To, random.Next(1, 3))
            ),
            _ => throw new ArgumentException(shape, nameof(shape)),
        };
    }

    /// <summary>Equal, few, rising, falling, signed, long or with some that stand for "never".</summary>
    public static decimal[] Prices(Random random, int n)
    {
        Func<int, decimal> priceOf = random.Any<Func<int, decimal>>(
            _ => 7,
            _ => random.Next(2),
            i => i,
            i => (n - i) * (n - i),
            _ => random.Next(-1000, 1000),
            _ => random.NextInt64() * 1e-17m,
            _ => random.OneIn(5) ? 1e18m : random.Next(100),
            _ => random.Next(-1, 3) * 1e18m + random.Next(3)
        );
        return [.. Enumerable.Range(0, n).Select(priceOf)];
    }

    private static Matroid Classes(int n, Func<int, int> classOf, int capacity = 1) =>
        Matroid.Partition([.. Enumerable.Range(0, n).Select(classOf)], capacity);

    private static Matroid Windows(int n, Func<int, long> first, Func<int, long> last) =>
        Matroid.Interval(Enumerable.Range(0, n).Select(job => (first(job), last(job))));

    /// <summary>The black squares of a board against their white neighbours.</summary>
    private static (Matroid Black, Matroid White) Dominoes(int side)
    {
        (int Black, int White)[] dominoes =
        [
            .. from row in Enumerable.Range(0, side)
            from column in Enumerable.Range(0, side)
            where (row + column) % 2 == 0
            from next in new[] { (row + 1, column), (row - 1, column), (row, column + 1), (row, column - 1) }
            where Math.Min(next.Item1, next.Item2) >= 0 && Math.Max(next.Item1, next.Item2) < side
            select ((row * side + column) / 2, (next.Item1 * side + next.Item2) / 2),
        ];
        return (Classes(dominoes.Length, i => dominoes[i].Black), Classes(dominoes.Length, i => dominoes[i].White));
    }
}
