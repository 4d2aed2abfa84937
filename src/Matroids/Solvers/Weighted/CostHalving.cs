using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// The cheapest largest union, by divide and conquer on costs. The witness A of the cheapest so many elements splits
/// the problem: inside A only those compete, and outside it all of those are taken, so the rest is solved with A
/// contracted. The two sides share no element, so a round of unions holds each element once.
/// <para>
/// Splitting at the middle cost takes log W rounds for W distinct costs. Splitting after as many elements as there is
/// room for is a Newton step: it ends the problem if they all fit, and where one large set is tight it takes a few
/// rounds whatever W is. A Newton step that fails to halve the problem is followed by bisections, so O(log n) bounds
/// the rounds.
/// </para>
/// </summary>
internal sealed class CostHalving
{
    private const string Stage = "weighing elements";

    /// <summary>The bisections that follow a Newton step of little use.</summary>
    private const int BisectionsAfterFailure = 3;

    private const int Never = -1;

    private readonly SolveContext context;

    // By element.
    private readonly int[] levelOf;
    private readonly int[] partOf;

    /// <summary>By element, the lowest level whose witness holds it, or Never.</summary>
    private readonly int[] witnessLevelOf;

    private int settled;

    private CostHalving(int[] levelOf, SolveContext context)
    {
        this.context = context;
        this.levelOf = levelOf;
        partOf = Placement.Empty(levelOf.Length);
        witnessLevelOf = Arrays.Filled(levelOf.Length, Never);
    }

    /// <summary>
    /// Places only the elements in <paramref name="ascending"/>, which are sorted by level. An element's level is the
    /// number of distinct costs below its own.
    /// </summary>
    public static CheapestUnion Solve(UnionTerm[] terms, int[] levelOf, int[] ascending, SolveContext context)
    {
        var halving = new CostHalving(levelOf, context);
        var sorted = UnionTerm.Map(terms, matroid => Minor.Restriction(matroid, ascending));
        halving.Solve(new(sorted, ascending, Fitting: 0, RoomIn(sorted, ascending.Length), BisectionsDue: 0));
        return new(halving.partOf, halving.NestedWitness(ascending));
    }

    private static UnionTerm[] MinorOf(UnionTerm[] terms, int[] contracted, int[] kept) =>
        UnionTerm.Map(terms, matroid => Minor.Of(matroid, contracted, kept));

    private static int RoomIn(UnionTerm[] terms, int knownBound) =>
        (int)Math.Min(knownBound, UnionTerm.RankBound(terms));

    private void Solve(Subproblem problem)
    {
        if (problem.Fitting < 0 || problem.Fitting > problem.Room)
            throw new MatroidAxiomException("the ranks of a set and of its contraction do not add up");

        var elements = problem.Elements;
        if (problem.Room == 0)
        {
            RefuseLoops(elements);
            return;
        }

        int lowestOpenLevel = levelOf[elements[Math.Min(problem.Fitting, elements.Length - 1)]];
        int highestLevel = levelOf[elements[^1]];
        bool isOneLevel = lowestOpenLevel == highestLevel;
        if (isOneLevel && (problem.Fitting == 0 || !problem.TakesNewtonStep))
            SolveLastLevel(problem);
        else if (problem.TakesNewtonStep || problem.Fitting == problem.Room)
            Split(problem, cheaper: problem.Room);
        else
            Split(problem, Arrays.CountBelow<int>(levelOf.Pick(elements), (lowestOpenLevel + highestLevel) / 2 + 1));
    }

    /// <summary>
    /// The elements that are in question all cost the same, so any largest union that keeps the others is cheapest.
    /// </summary>
    private void SolveLastLevel(Subproblem problem)
    {
        var elements = problem.Elements;
        int[] parts = Placement.Empty(elements.Length);
        bool[] witness;
        if (problem.Fitting == 0)
        {
            witness = UnionSolver.Maximise(problem.Terms, parts, context.ForStep());
        }
        else
        {
            int[] partsOfFitting = Placement.Empty(problem.Fitting);
            MaximisePrefix(problem.Terms, partsOfFitting);
            partsOfFitting.CopyTo(parts, 0);

            // The cheaper elements must stay placed, which the phases ensure and a fresh start would not.
            FirstFit.FillEmptyParts(problem.Terms, parts, context.ForStep());
            witness = SpareParts.Finish(problem.Terms, parts, BatchedUnion.Finish, context.ForStep());
        }

        Settle(elements, parts);
        if (parts.Contains(Placement.Unplaced))
            AddToWitness(elements.Pick(witness.IndicesOf()));
    }

    /// <summary>Solves the <paramref name="cheaper"/> first elements, and then both sides of their witness.</summary>
    private void Split(Subproblem problem, int cheaper)
    {
        var elements = problem.Elements;
        int[] parts = Placement.Empty(cheaper);
        bool[] witness = MaximisePrefix(problem.Terms, parts);
        int placed = Placement.PlacedCount(parts);
        if (placed == problem.Room && placed == cheaper)
        {
            SettleFull(elements, parts);
            return;
        }
        if (placed == cheaper)
        {
            Solve(problem with { Fitting = cheaper, BisectionsDue = Math.Max(problem.BisectionsDue - 1, 0) });
            return;
        }

        int[] inside = witness.IndicesOf();
        int[] outside = Arrays.Complement(elements.Length, inside);
        int placedInside = inside.Length - (cheaper - placed);
        SolveInside(problem, inside, placedInside);
        if (cheaper == elements.Length)
            Settle(elements.Pick(outside), parts.Pick(outside));
        else
            SolveOutside(problem, inside, outside, fitting: placed - placedInside, room: problem.Room - placedInside);
    }

    private void SolveInside(Subproblem problem, int[] inside, int rank)
    {
        int[] tight = problem.Elements.Pick(inside);
        int fitting = Arrays.CountBelow<int>(inside, problem.Fitting);
        int surplus = inside.Length - rank;
        int formerSurplus = problem.Elements.Length - problem.Room;

        // A problem with no known surplus has only learnt its rank.
        bool hasHalved = 2L * surplus <= formerSurplus || formerSurplus == 0;
        Solve(new(MinorOf(problem.Terms, [], inside), tight, fitting, rank, problem.BisectionsDueAfter(hasHalved)));
        AddToWitness(tight);
    }

    private void SolveOutside(Subproblem problem, int[] inside, int[] outside, int fitting, int room)
    {
        var terms = MinorOf(problem.Terms, inside, outside);
        int[] elements = problem.Elements.Pick(outside);

        // What the witness spans needs no union, and would make the room a poor guide.
        bool[] isLoop = LoopFlags(terms);
        if (isLoop.Contains(true))
        {
            int[] others = isLoop.IndicesOf(false);
            RefuseLoops(elements.Pick(isLoop.IndicesOf()));
            terms = MinorOf(terms, [], others);
            elements = elements.Pick(others);
        }

        room = RoomIn(terms, Math.Min(room, elements.Length));
        bool hasHalved = 2L * elements.Length <= problem.Elements.Length;
        Solve(new(terms, elements, fitting, room, problem.BisectionsDueAfter(hasHalved)));
    }

    /// <summary>By element, whether it is dependent on its own in every term.</summary>
    private static bool[] LoopFlags(UnionTerm[] terms)
    {
        var isLoop = Arrays.Filled(UnionTerm.ElementCount(terms), true);
        foreach (var term in terms)
        {
            var empty = term.Matroid.NewGrowingSet();
            for (int element = 0; element < isLoop.Length; element++)
                isLoop[element] = isLoop[element] && !empty.Accepts(element);
        }
        return isLoop;
    }

    /// <summary>A largest union of as many of the first elements as <paramref name="parts"/> has entries.</summary>
    private bool[] MaximisePrefix(UnionTerm[] terms, int[] parts)
    {
        bool isWhole = parts.Length == UnionTerm.ElementCount(terms);
        return UnionSolver.Maximise(
            isWhole ? terms : MinorOf(terms, [], Arrays.Range(parts.Length)),
            parts,
            context.ForStep()
        );
    }

    /// <summary>The first elements fill the room. They are tight from the first one that is left out.</summary>
    private void SettleFull(int[] elements, int[] partsOfFirst)
    {
        int room = partsOfFirst.Length;
        Settle(elements.AsSpan(0, room), partsOfFirst);
        if (room == elements.Length)
            return;
        AddToWitness(elements.AsSpan(0, room + 1));
        RefuseLoops(elements.AsSpan(room));
    }

    private void Settle(ReadOnlySpan<int> elements, int[] parts)
    {
        for (int i = 0; i < parts.Length; i++)
            partOf[elements[i]] = parts[i];
        settled += elements.Length;
        context.Report(Stage, settled, levelOf.Length);
    }

    /// <summary>An element that the witness spans joins it at its own level.</summary>
    private void RefuseLoops(ReadOnlySpan<int> elements)
    {
        foreach (int element in elements)
            witnessLevelOf[element] = levelOf[element];
        settled += elements.Length;
    }

    /// <summary>A tight set, ascending by cost, is in the witness from the level of its dearest element on.</summary>
    private void AddToWitness(ReadOnlySpan<int> tight)
    {
        foreach (int element in tight)
        {
            if (witnessLevelOf[element] == Never)
                witnessLevelOf[element] = levelOf[tight[^1]];
        }
    }

    /// <summary>Level by level. Each level's dearest comes first, so that no lower level takes a part of it.</summary>
    private int[] NestedWitness(int[] ascending)
    {
        int[] descending = [.. ascending];
        Array.Reverse(descending);
        int levels = descending.Length == 0 ? 0 : levelOf[descending[0]] + 1;
        return Buckets.Of(descending, witnessLevelOf, levels).Items;
    }

    /// <param name="Terms">Minors, whose element i is Elements[i].</param>
    /// <param name="Elements">Ascending by cost.</param>
    /// <param name="Fitting">So many of the first are known to fit together.</param>
    /// <param name="Room">No more than so many fit together, nor are there fewer elements.</param>
    /// <param name="BisectionsDue">The rounds to go before the next Newton step.</param>
    private sealed record Subproblem(UnionTerm[] Terms, int[] Elements, int Fitting, int Room, int BisectionsDue)
    {
        public bool TakesNewtonStep => BisectionsDue == 0;

        public int BisectionsDueAfter(bool hasHalved)
        {
            if (!TakesNewtonStep)
                return BisectionsDue - 1;
            return hasHalved ? 0 : BisectionsAfterFailure;
        }
    }
}
