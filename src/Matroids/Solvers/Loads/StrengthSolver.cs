using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Results;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;

namespace Matroids.Solvers.Loads;

/// <summary>
/// The principal partition, by Fujishige's decomposition (1980). A minor's mean level is its capacity over its rank.
/// If all its capacity fits into so many bases, it is one layer. Otherwise the witness holds its stronger layers, and
/// the restriction and the contraction are solved apart. That is under two fits for each layer, on ever smaller minors.
/// </summary>
internal sealed class StrengthSolver
{
    private const string Stage = "finding layers";

    private readonly Matroid matroid;
    private readonly WholeNumbers capacities;
    private readonly SolveContext context;

    /// <summary>The weakest first.</summary>
    private readonly List<Layer> layers = [];

    private StrengthSolver(Matroid matroid, WholeNumbers capacities, SolveContext context)
    {
        this.matroid = matroid;
        this.capacities = capacities;
        this.context = context;
    }

    /// <summary>The entry point.</summary>
    /// <exception cref="ArgumentException">A base is empty.</exception>
    public static StrengthResult Solve(StrengthQuestion question, SolveContext context)
    {
        var solver = new StrengthSolver(context.View(question.Matroid), question.Capacities.Multiples, context);
        solver.FindLayers(question.BaseSize);
        var layers = solver.layers;
        var unit = question.Capacities.Unit;
        var result = new StrengthResult(
            [.. layers.Select(layer => layer.Elements.Freeze())],
            [.. layers.Select(layer => layer.Level.Times(unit))]
        )
        {
            Packing = question.WithPacking ? solver.PackFractionally(unit) : null,
            Evidence = solver.Evidence(),
            Question = new(answer => StrengthProof.Fault(answer, question)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    private void FindLayers(int? baseSize)
    {
        int[] elements = matroid.SpannedBy([]).IndicesOf(false);
        int rank = matroid.RankOf(elements);
        if ((baseSize ?? rank) == 0)
            throw new ArgumentException(Arguments.RankZero);
        if (baseSize > rank)
            layers.Add(new([], Rank: 0, Level: default, Fit: null));

        Stack<Piece> pending = [];
        if (rank > 0)
            pending.Push(new(Minor.Restriction(matroid, elements), elements, rank));
        int done = 0;
        while (pending.TryPop(out var piece))
        {
            context.Report(Stage, done, elements.Length);
            var layer = AtMeanLevel(piece);
            if (layer.Fit is { } fit && fit.Total < layer.Level.Numerator * piece.Rank)
            {
                Divide(piece, fit.Witness, pending);
                continue;
            }
            Append(layer);
            done += piece.Elements.Length;
        }
    }

    /// <summary>At the level p/q, it fits q times the capacities into p bases.</summary>
    private Layer AtMeanLevel(Piece piece)
    {
        var level = new Fraction(capacities.Sum(piece.Elements), piece.Rank);
        if (level.IsZero)
            return new(piece.Elements, piece.Rank, level, Fit: null);
        var scaled = capacities.Pick(piece.Elements).Times(level.Denominator);
        return new(piece.Elements, piece.Rank, level, LoadFit.Of(piece.Minor, scaled, level.Numerator, context));
    }

    /// <summary>The weaker piece comes to lie on top.</summary>
    private static void Divide(Piece piece, bool[] isStronger, Stack<Piece> pending)
    {
        int[] stronger = isStronger.IndicesOf();
        int[] weaker = isStronger.IndicesOf(false);
        int rank = piece.Minor.RankOf(stronger);
        if (rank == 0 || rank >= piece.Rank)
            throw new MatroidAxiomException("a set that blocks a packing has too high or too low a rank for that");
        pending.Push(new(Minor.Of(piece.Minor, [], stronger), piece.Elements.Pick(stronger), rank));
        pending.Push(new(Minor.Of(piece.Minor, stronger, weaker), piece.Elements.Pick(weaker), piece.Rank - rank));
    }

    /// <summary>A witness may hold some of a layer at the mean level, which then comes in two pieces.</summary>
    private void Append(Layer layer)
    {
        if (layers is not [.., var last] || last.Level != layer.Level)
        {
            layers.Add(layer);
            return;
        }
        int[] elements = [.. last.Elements.Concat(layer.Elements).Order()];
        int[] stronger = Arrays.Complement(
            matroid.Size,
            [.. layers.SelectMany(each => each.Elements), .. layer.Elements]
        );
        layers[^1] = AtMeanLevel(new(Minor.Of(matroid, stronger, elements), elements, last.Rank + layer.Rank));
    }

    private LayerEvidence Evidence()
    {
        BigInteger[] bases = [.. layers.Select(layer => layer.Level.Numerator)];
        if (matroid is not ILoadFitting)
        {
            var packings = layers.Select(layer => layer.Fit?.Bases(context).Renamed(layer.Elements).Items ?? []);
            return new(bases, Orientation: null, [.. packings.SelectMany(parts => parts)]);
        }
        var shares = layers.Select(layer => layer.Fit?.Orientation ?? WholeNumbers.Of(new long[layer.Elements.Length]));
        return new(bases, WholeNumbers.Concatenated([.. shares]), Parts: []);
    }

    /// <summary>At the strength p/q, p bases fit into q times the capacities.</summary>
    private FractionalPacking PackFractionally(Fraction unit)
    {
        var strength = layers[0].Level;
        if (strength.IsZero)
            return new([], []);
        var fit = LoadFit.Of(matroid, capacities.Times(strength.Denominator), strength.Numerator, context);
        var (parts, counts) = fit.FewBases(matroid, context).Freeze();
        return new(parts, [.. counts.Select(count => new Fraction(count, strength.Denominator).Times(unit))]);
    }

    /// <summary>A minor without loops, whose elements are these of the matroid, ascending.</summary>
    private sealed record Piece(Matroid Minor, int[] Elements, int Rank);

    /// <summary>Its level is in the capacities' unit, and it has a fit unless that is 0.</summary>
    private sealed record Layer(int[] Elements, int Rank, Fraction Level, LoadFit? Fit);
}
