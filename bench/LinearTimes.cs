namespace Matroids.Bench;

/// <summary>Times the intersection of two random linear matroids, as a ratio to the time for their ranks.</summary>
internal static class LinearTimes
{
    private const int VectorCount = 5000;
    private const int Dimension = 500;
    private const int Runs = 100;

    private static readonly int[] Primes = [2, int.MaxValue];

    public static Table Run()
    {
        var table = new Table("Field", "Both ranks", "Intersection", "Ratio (target ≤ 5)");
        foreach (int prime in Primes)
        {
            var first = RandomVectors(prime, seed: 1);
            var second = RandomVectors(prime, seed: 2);

            double ranks = Timing.BestOf(Runs, () => first.Rank() + second.Rank()).Seconds;
            double common = Timing.BestOf(Runs, () => Matroid.Intersect(first, second).Count).Seconds;

            table.Add(
                $"GF({prime})",
                $"{Table.Seconds(ranks)} s",
                $"{Table.Seconds(common)} s",
                $"{common / ranks:0.0}"
            );
        }
        return table;
    }

    private static Matroid RandomVectors(int prime, int seed)
    {
        int[] entries = Make.Numbers(VectorCount * Dimension, bound: prime, seed);
        return Matroid.Linear(entries.Chunk(Dimension), prime);
    }
}
