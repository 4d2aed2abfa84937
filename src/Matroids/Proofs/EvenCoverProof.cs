using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;
using Matroids.Results;

namespace Matroids.Proofs;

/// <summary>
/// Checks <see cref="LayerEvidence"/>. A graph lists no trees: if K enters each vertex but one root in each component,
/// and each can draw K from its root, then K arborescences use up the orientation (Edmonds 1973).
/// </summary>
internal static class EvenCoverProof
{
    /// <summary>Takes layers that have their levels, and a basis of each after the stronger ones.</summary>
    public static string? Fault(StrengthResult result, int[][] bases, StrengthQuestion question)
    {
        if (result.Evidence is not { } evidence || evidence.Bases.Length != bases.Length)
            return "each layer must have its number of bases";
        var layers = new Layer[bases.Length];
        for (int i = 0; i < layers.Length; i++)
        {
            var level = result.Levels[i];
            var count = evidence.Bases[i];
            if (count.Sign != level.Numerator.Sign || Loads(result.Layers[i], count, level, question) is not { } loads)
                return $"layer {i + 1} cannot be split into {count} bases";
            layers[i] = new([.. result.Layers[i]], bases[i], count, loads);
        }

        if (evidence.Orientation is null)
            return PartsFault(layers, evidence.Parts, question.Matroid);
        return question.Matroid is IPlainGraph { Graph: var graph }
            ? OrientationFault(layers, evidence.Orientation, graph)
            : "only a graph has an orientation";
    }

    /// <summary>
    /// By place in a layer, how many of its bases must hold the element. Null unless those are whole.
    /// </summary>
    private static BigInteger[]? Loads(
        ImmutableArray<int> layer,
        BigInteger count,
        Fraction level,
        StrengthQuestion question
    )
    {
        var capacities = question.Capacities;
        var scale = level.IsZero ? level : capacities.Unit.Times(count).Over(level);
        var loads = new BigInteger[layer.Length];
        for (int place = 0; place < loads.Length; place++)
        {
            loads[place] = BigInteger.DivRem(
                capacities.Multiples[layer[place]] * scale.Numerator,
                scale.Denominator,
                out var rest
            );
            if (!rest.IsZero)
                return null;
        }
        return loads;
    }

    private static string? PartsFault(Layer[] layers, CountedPart[] parts, Matroid matroid)
    {
        int next = 0;
        for (int i = 0; i < layers.Length; i++)
        {
            int first = next;
            var missing = layers[i].Count;
            for (; missing > 0 && next < parts.Length; next++)
                missing -= parts[next].Count;
            int[] stronger = [.. layers.Skip(i + 1).SelectMany(layer => layer.Basis)];
            if (!missing.IsZero || !CoverEvenly(parts[first..next], layers[i], stronger, matroid))
                return $"the bases of layer {i + 1} do not cover it evenly";
        }
        return next == parts.Length ? null : "there are bases of no layer";
    }

    /// <summary>Parts of the right size that keep within the loads use them up, as the layer has its level.</summary>
    private static bool CoverEvenly(CountedPart[] parts, Layer layer, int[] stronger, Matroid matroid)
    {
        var leftOf = layer.Elements.Zip(layer.Loads).ToDictionary();
        var unused = layer.Elements.Where(element => leftOf[element].IsZero).ToList();
        foreach (var (members, count) in parts)
        {
            bool isSetOfLayer = members.All(leftOf.ContainsKey) && members.Distinct().Count() == members.Length;
            if (count <= 0 || !isSetOfLayer || members.Length != layer.Basis.Length || !ExtendsStronger(members))
                return false;
            foreach (int element in members)
                leftOf[element] -= count;
        }

        // An element without capacity is in no base, and must not belong with the stronger layers.
        return leftOf.Values.All(left => left.IsZero) && unused.All(element => ExtendsStronger([element]));

        bool ExtendsStronger(int[] members) => matroid.IsPlainlyIndependent([.. stronger, .. members]);
    }

    private static string? OrientationFault(Layer[] layers, WholeNumbers orientation, Graph graph)
    {
        int end = layers.Sum(layer => layer.Elements.Length);
        if (orientation.Length != end)
            return "the orientation must have one number for each edge of the layers";
        var stronger = new PlainComponents(graph.VertexCount, graph.EdgeCount);
        for (int i = layers.Length - 1; i >= 0; i--)
        {
            int[] edges = layers[i].Elements;
            end -= edges.Length;
            var groups = new FirstSeenNumbers<int>();
            var headOf = new int[2 * edges.Length];
            var capacityOf = new BigInteger[2 * edges.Length];
            for (int place = 0; place < edges.Length; place++)
            {
                headOf[2 * place] = groups.NumberOf(stronger.Lowest(graph.To[edges[place]]));
                headOf[2 * place + 1] = groups.NumberOf(stronger.Lowest(graph.From[edges[place]]));
                capacityOf[2 * place] = orientation[end + place];
                capacityOf[2 * place + 1] = layers[i].Loads[place] - capacityOf[2 * place];
                if (headOf[2 * place] == headOf[2 * place + 1])
                    return $"layer {i + 1} has an edge that belongs with the stronger ones";
            }
            if (!HoldsArborescences(groups.Count, headOf, capacityOf, layers[i].Count))
                return $"the orientation of layer {i + 1} does not show that it is evenly strong";
            foreach (int edge in layers[i].Basis)
                stronger.Join(graph.From[edge], graph.To[edge]);
        }
        return null;
    }

    /// <summary>As the layer has its level, the vertices that nothing enters are as many as its components.</summary>
    private static bool HoldsArborescences(int vertexCount, int[] headOf, BigInteger[] capacityOf, BigInteger count)
    {
        var entering = new BigInteger[vertexCount];
        for (int arc = 0; arc < headOf.Length; arc++)
            entering[headOf[arc]] += capacityOf[arc];
        if (capacityOf.Any(capacity => capacity.Sign < 0) || entering.Any(sum => !sum.IsZero && sum != count))
            return false;

        bool[] isRoot = Array.ConvertAll(entering, sum => sum.IsZero);
        return WholeNumbers.BitsOf(count) < WholeNumbers.LongBits
            ? new PlainRootedFlows<long>(headOf, WholeNumbers.Of(capacityOf).As<long>(), isRoot).AllCanDraw((long)count)
            : new PlainRootedFlows<BigInteger>(headOf, capacityOf, isRoot).AllCanDraw(count);
    }

    /// <summary>
    /// A layer with a basis, how many bases it must split into, and by place how many must hold each element.
    /// </summary>
    private sealed record Layer(int[] Elements, int[] Basis, BigInteger Count, BigInteger[] Loads);
}
