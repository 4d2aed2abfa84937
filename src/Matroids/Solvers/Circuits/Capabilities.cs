namespace Matroids.Solvers.Circuits;

// What a weighted intersection asks of a family. It is optional: without it, every fundamental circuit is listed.

/// <summary>A matroid that gives all fundamental circuits of a set at once, in about linear space.</summary>
internal interface IExchangeNetwork
{
    /// <summary>Takes an independent set. Null if this instance has no such network.</summary>
    ExchangeNetwork? ExchangesAround(int[] members);
}
