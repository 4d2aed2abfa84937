using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Loads;

// What the solvers in this folder ask of a family. Each is optional.

/// <summary>A matroid that can fit capacities into many independent sets without listing those.</summary>
internal interface ILoadFitting
{
    /// <inheritdoc cref="LoadFit.Of" path="/summary"/>
    LoadFit FitLoads(WholeNumbers capacities, BigInteger count, SolveContext context);
}

/// <summary>A matroid that can tell which of its elements are parallel.</summary>
internal interface IParallelClasses
{
    /// <summary>
    /// By element, its class, numbered from 0 without a gap. The loops are a class. Null if it cannot tell, or if there
    /// are more classes than <paramref name="most"/>.
    /// </summary>
    int[]? ParallelClasses(int most);
}

/// <summary>A matroid that can tell which of its elements are parallel in its dual.</summary>
internal interface ISeriesClasses
{
    /// <summary>By element, its class, numbered from 0 without a gap.</summary>
    int[] SeriesClasses();
}
