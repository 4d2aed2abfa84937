using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// The cheapest largest union, by halving the range of costs. The cheaper half's witness A splits the problem: inside A
/// only that half competes, and outside it all of that half is taken, so the rest is solved with A contracted. The two
/// sides share no element, and W distinct costs take log W rounds of unions that together hold each element once.
/// </summary>
internal sealed class CostHalving
{
    private readonly SolveContext context;

    /// <summary>By element, how many distinct costs lie below its own.</summary>
    private readonly int[] levelOf;

    private readonly int[] partOf;
    private readonly IntList nestedWitness = new();
    private int settled;

    private CostHalving(Int128[] costs, int[] ascending, SolveContext context)
    {
        this.context = context;
        partOf = Placement.Empty(costs.Length);
        levelOf = new int[costs.Length];
        for (int i = 1; i < ascending.Length; i++)
        {
            bool isDearer = costs[ascending[i]] > costs[ascending[i - 1]];
            levelOf[ascending[i]] = levelOf[ascending[i - 1]] + (isDearer ? 1 : 0);
        }
    }

    /// <summary>Places only the elements in <paramref name="ascending"/>, which are sorted by cost.</summary>
    public static CheapestUnion Solve(UnionTerm[] terms, Int128[] costs, int[] ascending, SolveContext context)
    {
        var halving = new CostHalving(costs, ascending, context);
        halving.Solve(new(MinorOf(terms, [], ascending), ascending, Fitting: 0));
        return new(halving.partOf, halving.nestedWitness.ToArray());
    }

    private static UnionTerm[] MinorOf(UnionTerm[] terms, int[] contracted, int[] kept) =>
        UnionTerm.Map(terms, matroid => Minor.Of(matroid, contracted, kept));

    private void Solve(Subproblem problem)
    {
        var (terms, elements, fitting) = problem;
        if (elements.Length == 0)
            return;
        if (terms.All(term => term.Matroid.RankBound == 0))
        {
            nestedWitness.AddRange(elements);
            return;
        }

        int lowestOpenLevel = levelOf[elements[Math.Min(fitting, elements.Length - 1)]];
        int highestLevel = levelOf[elements[^1]];
        if (lowestOpenLevel == highestLevel)
            SolveLastLevel(problem);
        else
            Split(problem, (lowestOpenLevel + highestLevel) / 2);
    }

    /// <summary>
    /// The elements that are in question all cost the same, so any largest union that keeps the others is cheapest.
    /// </summary>
    private void SolveLastLevel(Subproblem problem)
    {
        var (terms, elements, fitting) = problem;
        int[] parts = Placement.Empty(elements.Length);
        bool[] witness;
        if (fitting == 0)
        {
            witness = UnionSolver.Maximise(terms, parts, context.ForStep());
        }
        else
        {
            int[] partsOfFitting = Placement.Empty(fitting);
            MaximisePrefix(terms, partsOfFitting);
            partsOfFitting.CopyTo(parts, 0);

            // The cheaper elements must stay placed, which the phases ensure and a fresh start would not.
            witness = BatchedUnion.Finish(terms, parts, context.ForStep());
        }

        for (int i = 0; i < parts.Length; i++)
            partOf[elements[i]] = parts[i];
        CompleteWitness(elements.Pick(witness.IndicesOf()), nestedWitness.Count);
        settled += elements.Length;
        context.Report(WeightSplit.Stage, settled, levelOf.Length);
    }

    private void Split(Subproblem problem, int middleLevel)
    {
        var (terms, elements, fitting) = problem;
        int cheaper = Arrays.CountBelow<int>(levelOf.Pick(elements), middleLevel + 1);
        int[] parts = Placement.Empty(cheaper);
        bool[] witness = MaximisePrefix(terms, parts);
        int[] inside = parts.Contains(Placement.Unplaced) ? witness.IndicesOf() : [];
        int[] outside = Arrays.Complement(elements.Length, inside);

        int witnessStart = nestedWitness.Count;
        Solve(new(MinorOf(terms, [], inside), elements.Pick(inside), Arrays.CountBelow<int>(inside, fitting)));
        CompleteWitness(elements.Pick(inside), witnessStart);
        Solve(new(MinorOf(terms, inside, outside), elements.Pick(outside), cheaper - inside.Length));
    }

    /// <summary>A largest union of as many of the first elements as <paramref name="parts"/> has entries.</summary>
    private bool[] MaximisePrefix(UnionTerm[] terms, int[] parts) =>
        UnionSolver.Maximise(MinorOf(terms, [], Arrays.Range(parts.Length)), parts, context.ForStep());

    /// <summary>
    /// Completes the witnesses since <paramref name="start"/> to a tight set. Its dearest comes first, so no cheaper
    /// threshold takes a part of it.
    /// </summary>
    private void CompleteWitness(int[] tight, int start)
    {
        if (nestedWitness.Count - start == tight.Length)
            return;
        HashSet<int> listed = [.. nestedWitness.Items[start..]];
        for (int i = tight.Length - 1; i >= 0; i--)
        {
            if (!listed.Contains(tight[i]))
                nestedWitness.Add(tight[i]);
        }
    }

    /// <param name="Terms">Minors, whose element i is Elements[i].</param>
    /// <param name="Elements">Ascending by cost.</param>
    /// <param name="Fitting">So many of the first are known to fit together.</param>
    private sealed record Subproblem(UnionTerm[] Terms, int[] Elements, int Fitting);
}
