namespace Matroids.Solvers.Union;

/// <summary>A cheapest union with its proof.</summary>
/// <param name="PartOf">By element.</param>
/// <param name="NestedWitness">In the order of <see cref="WeightedUnion.Witness"/>.</param>
internal sealed record CheapestUnion(int[] PartOf, int[] NestedWitness);
