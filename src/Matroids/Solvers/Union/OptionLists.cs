using Matroids.Collections;
using Matroids.Solvers.Matching;

namespace Matroids.Solvers.Union;

/// <summary>A transversal matroid whose options may each serve several elements.</summary>
/// <param name="Graph">From elements to their options.</param>
/// <param name="Capacity">By option.</param>
internal sealed record OptionLists(BipartiteGraph Graph, int[] Capacity)
{
    public static OptionLists Uniform(BipartiteGraph graph, int capacity) =>
        new(graph, Arrays.Filled(graph.RightCount, capacity));

    /// <summary>The lists of each term with all its copies, or null unless every term has some.</summary>
    public static OptionLists[]? OfTerms(UnionTerm[] terms)
    {
        if (terms.Length == 0 || !terms.All(term => term.Matroid is IOptionLists))
            return null;
        var listsOfTerm = new OptionLists[terms.Length];
        for (int i = 0; i < terms.Length; i++)
        {
            if (((IOptionLists)terms[i].Matroid).AsOptionLists() is not { } lists)
                return null;
            listsOfTerm[i] = lists.Times(terms[i].Copies);
        }
        return listsOfTerm;
    }

    /// <summary>
    /// In a union, an element has its options of every term (Edmonds and Fulkerson 1965). They are numbered through the
    /// terms in order.
    /// </summary>
    public static OptionLists Union(OptionLists[] listsOfTerm)
    {
        if (listsOfTerm is [var only])
            return only;
        int[] capacity = [.. listsOfTerm.SelectMany(lists => lists.Capacity)];
        return new(BipartiteGraph.Build(listsOfTerm[0].Graph.LeftCount, capacity.Length, AppendOptions), capacity);

        void AppendOptions(int element, IntList options)
        {
            int firstOption = 0;
            foreach (var (graph, _) in listsOfTerm)
            {
                foreach (int option in graph[element])
                    options.Add(firstOption + option);
                firstOption += graph.RightCount;
            }
        }
    }

    /// <summary>Those of distinct elements that the ones before them do not span.</summary>
    public int[] GreedyBasis(ReadOnlySpan<int> elements) => new IncrementalMatching(Graph, Capacity).AddAll(elements);

    private OptionLists Times(int k) =>
        new(Graph, Array.ConvertAll(Capacity, each => (int)Math.Min((long)each * k, Graph.LeftCount)));
}
