using System.Numerics;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids.Results;

/// <summary>
/// Shows that no part of a layer is weaker than the whole. With the stronger layers contracted, a layer splits into so
/// many bases, of which the share capacity / level holds each element.
/// </summary>
/// <param name="Bases">By layer, that number. It is 0 at the level 0.</param>
/// <param name="Orientation">
/// For a graph, by edge of the layers in a row: in how many of the bases it leads to its second end. Else null.
/// </param>
/// <param name="Parts">Without an orientation, the bases of the layers in a row.</param>
internal sealed record LayerEvidence(BigInteger[] Bases, WholeNumbers? Orientation, CountedPart[] Parts);
