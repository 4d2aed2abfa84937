using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Loads;

// What the solvers in this folder ask of a family. It is optional: without it, a flow or ScaledUnion answers.

/// <summary>A matroid that can fit capacities into many independent sets without listing those.</summary>
internal interface ILoadFitting
{
    /// <inheritdoc cref="LoadFit.Of" path="/summary"/>
    LoadFit FitLoads(WholeNumbers capacities, BigInteger count, SolveContext context);
}
