using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Union;

/// <summary>
/// Finishes a union by offering the unplaced elements to the phases in batches no larger than the answer, so that a
/// phase never pays for a dense input's other elements.
/// <para>
/// What a stuck batch reaches is tight: every part spans it. No later path enters it, so it joins the witness, and so
/// does whatever it spans in every matroid. Elements that are placed already stay placed.
/// </para>
/// </summary>
internal sealed class BatchedUnion
{
    private const int SmallestBatch = 16;

    private readonly UnionTerm[] terms;
    private readonly int[] partOf;
    private readonly SolveContext context;
    private readonly UnionPhases phases;
    private readonly SourceBatch batch = new();

    /// <summary>By element.</summary>
    private readonly bool[] inWitness;

    /// <summary>By term, the span of what stuck batches reached. Null until there is one.</summary>
    private GrowingSet[]? witnessSpans;

    /// <summary>The first element that no batch has considered.</summary>
    private int next;

    private BatchedUnion(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        this.terms = terms;
        this.partOf = partOf;
        this.context = context;
        phases = new(terms, partOf, context);
        inWitness = new bool[partOf.Length];
    }

    /// <summary>
    /// Grows the independent parts in <paramref name="partOf"/> to a largest union, and returns the witness. An element
    /// that is placed stays in some part.
    /// </summary>
    public static bool[] Finish(UnionTerm[] terms, int[] partOf, SolveContext context)
    {
        // If all are placed, the empty set is a witness. If the parts are full, the set of all elements is.
        long rankBound = UnionTerm.RankBound(terms);
        int placed = Placement.PlacedCount(partOf);
        if (placed == partOf.Length)
            return new bool[partOf.Length];
        if (placed == rankBound)
            return Arrays.Filled(partOf.Length, true);
        return new BatchedUnion(terms, partOf, context).OfferAll(rankBound);
    }

    private bool[] OfferAll(long rankBound)
    {
        while (next < partOf.Length)
        {
            FillBatch();
            while (batch.Count > 0 && phases.Augment(batch) > 0)
            {
                context.Report(UnionSolver.Stage, phases.PlacedCount, Math.Min(rankBound, partOf.Length));
                if (phases.PlacedCount == rankBound)
                    return Arrays.Filled(partOf.Length, true);
            }
            if (batch.Count > 0)
                AddReachedToWitness();
        }
        return inWitness;
    }

    private void FillBatch()
    {
        batch.Clear();
        int size = Math.Max(phases.PlacedCount / 2, SmallestBatch);
        for (; next < partOf.Length && batch.Count < size; next++)
        {
            if (partOf[next] != Placement.Unplaced)
                continue;
            if (IsSpannedByWitness(next))
                inWitness[next] = true;
            else
                batch.Add(next);
        }
    }

    private void AddReachedToWitness()
    {
        int[] newlyReached = Array.FindAll(phases.Reached.ToArray(), element => !inWitness[element]);
        foreach (int element in newlyReached)
            inWitness[element] = true;

        bool hasMoreToOffer = partOf.AsSpan(next).Contains(Placement.Unplaced);
        if (!hasMoreToOffer)
            return;
        witnessSpans ??= Array.ConvertAll(terms, term => term.Matroid.NewGrowingSet());
        foreach (var span in witnessSpans)
            span.AddAll(newlyReached);
    }

    private bool IsSpannedByWitness(int element)
    {
        if (witnessSpans is null)
            return false;
        foreach (var span in witnessSpans)
        {
            if (span.Accepts(element))
                return false;
        }
        return true;
    }
}
