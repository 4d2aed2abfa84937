using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Matching;

namespace Matroids.Solvers.Union;

/// <summary>
/// Greedy in a union of matroids that list their options. It costs one <see cref="IncrementalMatching"/>, in which
/// copies only raise capacities, so neither time nor space grows with their number.
/// </summary>
internal sealed class OptionUnion
{
    private const int ElementsPerReport = 1 << 12;

    private readonly UnionTerm[] terms;
    private readonly OptionLists[] listsOfTerm;

    /// <summary>From elements to the options of all terms.</summary>
    private readonly BipartiteGraph options;

    private readonly IncrementalMatching matching;

    private OptionUnion(UnionTerm[] terms, OptionLists[] listsOfTerm)
    {
        this.terms = terms;
        this.listsOfTerm = listsOfTerm;
        var union = OptionLists.Union(listsOfTerm);
        options = union.Graph;
        matching = new(options, union.Capacity);
    }

    /// <summary>Places what it can of distinct elements, in order. Null unless every term lists its options.</summary>
    public static CheapestUnion? Greedy(UnionTerm[] terms, int[] order, SolveContext context) =>
        OptionLists.OfTerms(terms) is { } lists ? new OptionUnion(terms, lists).Place(order, context) : null;

    private CheapestUnion Place(int[] order, SolveContext context)
    {
        var refused = new IntList();
        for (int i = 0; i < order.Length; i++)
        {
            if (i % ElementsPerReport == 0)
                context.Report(UnionSolver.Stage, i, order.Length);
            if (!matching.TryAdd(order[i]))
                refused.Add(order[i]);
        }
        return new(Parts(), Circuits(refused.Items));
    }

    /// <summary>Given to a term's parts in turn, each option's holders spread as evenly as they can.</summary>
    private int[] Parts()
    {
        int[] partOf = Placement.Empty(options.LeftCount);
        var holders = new IntList();
        int firstOption = 0;
        int firstPart = 0;
        for (int term = 0; term < terms.Length; term++)
        {
            int optionCount = listsOfTerm[term].Graph.RightCount;
            holders.Clear();
            for (int option = 0; option < optionCount; option++)
                matching.AppendMates(firstOption + option, holders);
            for (int turn = 0; turn < holders.Count; turn++)
                partOf[holders[turn]] = firstPart + turn % terms[term].Copies;
            firstOption += optionCount;
            firstPart += terms[term].Copies;
        }
        return partOf;
    }

    /// <summary>Each refused element, followed by the members of its circuit that no earlier one has.</summary>
    private int[] Circuits(ReadOnlySpan<int> refused)
    {
        var reached = new IntList();
        var isOptionReached = new bool[options.RightCount];
        int head = 0;
        foreach (int element in refused)
        {
            reached.Add(element);
            for (; head < reached.Count; head++)
            {
                foreach (int option in options[reached[head]])
                {
                    if (!isOptionReached[option])
                        matching.AppendMates(option, reached);
                    isOptionReached[option] = true;
                }
            }
        }
        return reached.ToArray();
    }
}
