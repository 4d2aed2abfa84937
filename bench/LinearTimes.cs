using System.Numerics;

namespace Matroids.Bench;

/// <summary>
/// Times the intersection of two linear matroids, as a ratio to the time for their ranks. The start is optimal for
/// random vectors alone.
/// </summary>
internal static class LinearTimes
{
    private const int Rationals = 0;
    private const int Runs = 3;

    public static Table Run(string filter)
    {
        var table = new Table("Vectors", "Field", "The start misses", "Both ranks", "Intersection", "Ratio");
        foreach (int modulus in (int[])[2, int.MaxValue, Rationals])
        {
            string field = modulus == Rationals ? "rationals" : $"GF({modulus})";
            int dimension = modulus == Rationals ? 100 : 500;
            int count = 10 * dimension;
            var paths = Repeated(Make.Paths(pairs: dimension * 9 / 10), count);
            int[] own = [.. Enumerable.Range(0, count)];

            Add($"random, {count:N0} by {dimension}", side => Dense(own, dimension, modulus, seed: side));
            Add($"paths, {count:N0} by {dimension}", side => Dense(Ends(paths, side), dimension, modulus, seed: side));
            Add("two graphs, 20,000 by 10,000", side => Incidences(Make.Random(10_000, 20_000, seed: side), modulus));

            void Add(string name, Func<int, Matroid> make)
            {
                if ($"{name}, {field}".Contains(filter, StringComparison.Ordinal))
                    table.Add([name, field, .. Measure(make(1), make(2))]);
            }
        }
        return table;
    }

    private static string[] Measure(Matroid first, Matroid second)
    {
        var ranks = Timing.BestOf(Runs, () => first.Rank() + second.Rank());
        var firstReport = new FirstReport();
        var options = new SolveOptions { Progress = firstReport };
        var common = Timing.BestOf(Runs, () => Matroid.Intersect(first, second, options).Count);
        return
        [
            $"{common.Value - (firstReport.Done ?? common.Value)}",
            $"{Table.Seconds(ranks.Seconds)} s",
            $"{Table.Seconds(common.Seconds)} s",
            $"{common.Seconds / ranks.Seconds:0.0}",
        ];
    }

    private static Graph Repeated(Graph graph, int edges) =>
        Graph.FromEdges(Enumerable.Range(0, edges).Select(edge => graph[edge % graph.EdgeCount]));

    private static int[] Ends(Graph graph, int side) =>
        [.. graph.Edges().Select(edge => side == 1 ? edge.From : edge.To)];

    /// <summary>A random vector for each class. Over the rationals, its entries are digits.</summary>
    private static Matroid Dense(int[] classOf, int dimension, int modulus, int seed)
    {
        int bound = modulus == Rationals ? 10 : modulus;
        int[][] vectors = [.. Make.Numbers((classOf.Max() + 1) * dimension, bound, seed).Chunk(dimension)];
        return Matroid.Linear(classOf.Select(each => vectors[each]), modulus);
    }

    private static Matroid Incidences(Graph graph, int modulus)
    {
        var tails = graph.Edges().Select((edge, row) => (row, edge.From, BigInteger.One));
        var heads = graph.Edges().Select((edge, row) => (row, edge.To, BigInteger.MinusOne));
        return Matroid.Linear(graph.EdgeCount, tails.Concat(heads), modulus);
    }

    /// <summary>The first report comes when the start has ended short.</summary>
    private sealed class FirstReport : IProgress<SolveProgress>
    {
        public long? Done { get; private set; }

        public void Report(SolveProgress value) => Done ??= value.Done;
    }
}
