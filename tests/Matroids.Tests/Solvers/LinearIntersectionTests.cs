using System.Numerics;

namespace Matroids.Tests;

/// <summary>
/// Intersections of vectors in enough dimensions for the ways that sparse and rational matrices take.
/// </summary>
public class LinearIntersectionTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    [InlineData(int.MaxValue)]
    public void Incidence_vectors_answer_as_their_graph_does(long modulus) => Make.Trials(30, random =>
        {
            int vertices = random.Next(70, 300);
            var graph = Make.Random(random, vertices, random.Next(vertices, 3 * vertices), loops: true);
            var tails = graph.Edges().Select((edge, row) => (row, edge.From, BigInteger.One));
            var heads = graph.Edges().Select((edge, row) => (row, edge.To, BigInteger.MinusOne));
            var vectors = Matroid.Linear(graph.EdgeCount, tails.Concat(heads), modulus);
            var forests = Matroid.Graphic(graph);
            var other = Zoo.OfAny(["colours", "partition", "graphic", "interval"], random, graph.EdgeCount).Matroid;

            Verifier.Check(Matroid.Intersect(vectors, other), forests, other).Proved();
            Verifier.Check(ByPhases(vectors, other), forests, other).Proved();
            Verifier.Check(ByPhases(other, vectors), other, forests).Proved();
            Verifier.Check(Matroid.Union([vectors, other]), [forests, other]).Proved();
        });

    [Fact]
    public void Sparse_vectors_that_fill_in_are_proved() => Make.Trials(30, random =>
        {
            int dimension = random.Next(130, 250);
            int count = random.Next(dimension, 2 * dimension);
            var first = Sparse(random, count, dimension, modulus: random.Any(2, 5), 1, 2, 3);
            var second = Sparse(random, count, dimension, modulus: random.Any(2, 5), 1, 2, 3);

            Verifier.Check(Matroid.Intersect(first, second), first, second).Proved();
            Verifier.Check(ByPhases(first, second), first, second).Proved();
        });

    [Fact]
    public void Rational_vectors_are_exact_where_a_prime_would_mislead() => Make.Trials(40, random =>
        {
            int dimension = random.Next(32, 45);
            int count = random.Next(dimension, 2 * dimension);
            var vectors = Sparse(random, count, dimension, modulus: 0, 1, int.MaxValue, int.MaxValue);
            var other = Zoo.OfAny(["colours", "graphic", "uniform"], random, count).Matroid;

            Verifier.Check(Matroid.Intersect(vectors, other), vectors, other).Proved();
        });

    private static IntersectionResult ByPhases(Matroid first, Matroid second) =>
        Internals.IntersectByPhases(first, second, first.Size, wideLayer: int.MaxValue, afterPhase: _ => { });

    /// <summary>Three entries for each vector.</summary>
    private static Matroid Sparse(Random random, int count, int dimension, long modulus, params BigInteger[] values)
    {
        var entries = Enumerable
            .Range(0, 3 * count)
            .Select(entry => (entry / 3, random.Next(dimension), random.Any(values)));
        return Matroid.Linear(count, [.. entries], modulus);
    }
}
