namespace Matroids.Tests;

/// <summary>Random choices. Some tests pin a seed, so a change in the order of draws changes what they test.</summary>
internal static class RandomDraws
{
    public static T Any<T>(this Random random, params T[] items) => items[random.Next(items.Length)];

    public static Engine AnyEngine(this Random random) => random.Any(Enum.GetValues<Engine>());

    /// <summary>True once in so many times, on average.</summary>
    public static bool OneIn(this Random random, int times) => random.Next(times) == 0;

    /// <summary>Numbers from 0 to <paramref name="bound"/> − 1, which may repeat.</summary>
    public static int[] Numbers(this Random random, int count, int bound) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(bound))];

    /// <summary>About half of the numbers from 0 to <paramref name="size"/> − 1, in random order.</summary>
    public static int[] Subset(this Random random, int size) =>
        random.Shuffled(Enumerable.Range(0, size).Where(_ => random.OneIn(2)));

    public static T[] Shuffled<T>(this Random random, IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];
}
