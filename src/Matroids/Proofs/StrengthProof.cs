using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs.Plain;

namespace Matroids.Proofs;

/// <summary>
/// Layers are the principal partition when their levels rise, and each is evenly covered by its own bases once the
/// stronger ones are contracted (Fujishige 1980). One base of each layer makes a base of the whole, so the first level
/// can be packed and the last covers all. The first layer and the last allow no better.
/// </summary>
internal static class StrengthProof
{
    public static string? Fault(StrengthResult result, StrengthQuestion question)
    {
        if (ShapeFault(result, question.Matroid) is { } fault)
            return fault;
        int[][] bases = BasesOfLayers(result.Layers, question.Matroid);
        int rank = bases.Sum(basis => basis.Length);
        int size = question.BaseSize ?? rank;
        return LevelFault(result, bases, question.Capacities, isInPieces: size > rank)
            ?? EvenCoverProof.Fault(result, bases, question)
            ?? PackingFault(result, question, size);
    }

    private static string? ShapeFault(StrengthResult result, Matroid matroid)
    {
        var (layers, levels) = result;
        if (layers.IsDefaultOrEmpty || levels.IsDefault || layers.Length != levels.Length)
            return "there must be layers, each with one level";
        if (levels[0] < default(Fraction) || levels.Zip(levels.Skip(1)).Any(pair => pair.First >= pair.Second))
            return "the levels do not rise from 0 or more";

        var isInLayer = new bool[matroid.Size];
        for (int i = 0; i < layers.Length; i++)
        {
            if (Feasibility.SetFault(layers[i], matroid.Size, $"layer {i + 1}", isInLayer) is { } fault)
                return fault;
        }
        return matroid.PlainRank(isInLayer.IndicesOf(false)) == 0 ? null : "the layers leave an element out";
    }

    /// <summary>By layer, its part of the greedy basis that begins with the strongest.</summary>
    private static int[][] BasesOfLayers(ImmutableArray<ImmutableArray<int>> layers, Matroid matroid)
    {
        var order = new IntList(matroid.Size);
        foreach (var layer in layers.Reverse())
            order.AddRange(layer.AsSpan());
        bool[] isInBasis = Arrays.Flags(
            matroid.Size,
            order.ToArray().Pick(matroid.PlainGreedy(order.Items).IndicesOf())
        );
        return [.. layers.Select(layer => layer.Where(element => isInBasis[element]).ToArray())];
    }

    private static string? LevelFault(StrengthResult result, int[][] bases, Capacities capacities, bool isInPieces)
    {
        if (isInPieces && !result.Strength.IsZero)
            return "the graph is in pieces, so its strength is 0";
        for (int i = 0; i < bases.Length; i++)
        {
            bool hasRank = bases[i].Length > 0 || (i == 0 && isInPieces);
            if (!hasRank || capacities.Total(result.Layers[i].AsSpan()) != result.Levels[i].Times(bases[i].Length))
                return $"layer {i + 1} does not have the level {result.Levels[i]}";
        }
        return null;
    }

    /// <summary>Amounts and capacities are compared in one unit that divides all.</summary>
    private static string? PackingFault(StrengthResult result, StrengthQuestion question, int size)
    {
        if (result.Packing is null == question.WithPacking)
            return "there must be a packing exactly if one was asked for";
        if (result.Packing is not var (parts, amounts))
            return null;
        if (amounts.IsDefault || amounts.Aggregate(default(Fraction), (sum, each) => sum.Plus(each)) != result.Strength)
            return "the amounts do not add up to the strength";

        Fraction[] multiples = [.. amounts.Select(amount => amount.Over(question.Capacities.Unit))];
        var scale = multiples.Aggregate(BigInteger.One, (common, each) => common * each.Times(common).Denominator);
        ImmutableArray<BigInteger> counts = [.. multiples.Select(each => each.Times(scale).Numerator)];
        return CountedPackingProof.LoadFault(parts, counts, question.Capacities.Multiples.Times(scale))
            ?? CountedPackingProof.BasesFault(parts, question.Matroid, size);
    }
}
