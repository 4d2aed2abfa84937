using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Proofs;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Loads;

/// <summary>
/// Packs bases within capacities. A set A allows at most c(U∖A) / (R − r(A)) bases of size R. A fit that falls short
/// has a witness that allows fewer, which is the next number to try: Newton's method, as for plain packings.
/// </summary>
internal static class CountedPackingSolver
{
    private const string Stage = "counting bases";

    /// <summary>The entry point.</summary>
    public static CountedPacking Solve(PackingQuestion question, SolveContext context)
    {
        var matroid = context.View(question.Matroid);
        var capacities = question.Capacities;
        int[] all = Arrays.Range(matroid.Size);
        int rank = matroid.RankOf(all);
        int size = question.BaseSize ?? rank;
        var most = size switch
        {
            0 => new(question.Limit ?? throw new ArgumentException(Arguments.RankZero), Witness: [], Fit: null),
            _ when size > rank => new(Count: 0, Witness: question.Limit == 0 ? [] : all, Fit: null),
            _ => CountBases(matroid, capacities, rank, question.Limit, context),
        };

        var bases = new CountedParts();
        int[] nested = [];
        if (most.Fit is null)
        {
            bases.Add([], most.Count);
        }
        else if (question.Weights is { } weights)
        {
            var cheapest = new CheapestLoads(matroid, capacities, most.Count, weights.Costs, context);
            nested = cheapest.Nested;
            bases = LoadFit.Of(matroid, cheapest.Loads, most.Count, context).FewBases(matroid, context);
        }
        else
        {
            bases = most.Fit.FewBases(matroid, context);
        }

        var (parts, counts) = bases.Freeze();
        var result = new CountedPacking(parts, counts, most.Witness.Freeze())
        {
            Total = question.Weights?.Total(bases.Items),
            Nested = nested.Freeze(),
            Question = new(answer => CountedPackingProof.Fault(answer, question)),
        };
        context.CheckIfWanted(result.Verify);
        return result;
    }

    private static MostBases CountBases(
        Matroid matroid,
        WholeNumbers capacities,
        int rank,
        BigInteger? limit,
        SolveContext context
    )
    {
        var count = capacities.Sum() / rank;
        count = BigInteger.Min(count, limit ?? count);
        int[] witness = [];
        int neededOutside = rank;
        while (!count.IsZero)
        {
            context.Report(Stage, rank - neededOutside, rank);
            var fit = LoadFit.Of(matroid, capacities, count, context, wanted: count * rank);
            if (fit.Total == count * rank)
                return new(count, witness, fit);

            witness = fit.Witness.IndicesOf();
            neededOutside = rank - matroid.RankOf(witness);
            var outside = capacities.Sum(fit.Witness.IndicesOf(false));
            if (outside >= count * neededOutside)
                throw new MatroidAxiomException("a set that blocks a packing has too high a rank for that");
            count = outside / neededOutside;
        }
        return new(count, witness, Fit: null);
    }

    /// <summary>How many bases there are, why no more, and their fit unless there is nothing to fit.</summary>
    private sealed record MostBases(BigInteger Count, int[] Witness, LoadFit? Fit);
}
