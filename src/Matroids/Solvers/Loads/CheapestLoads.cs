using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Minors;

namespace Matroids.Solvers.Loads;

/// <summary>
/// The cheapest greatest load on K independent sets. Greedy gives each element in turn all that still fits (Edmonds
/// 1970). Here the order is halved instead: the witness of the cheaper half is solved on its own and contracted, and
/// the other cheap elements fit in full. That is O(log n) levels of fits on disjoint minors.
/// </summary>
internal sealed class CheapestLoads
{
    private readonly WholeNumbers capacities;
    private readonly BigInteger count;
    private readonly SolveContext context;
    private readonly BigInteger[] loadOf;
    private readonly IntList nested = new();

    public CheapestLoads(
        Matroid matroid,
        WholeNumbers capacities,
        BigInteger count,
        WholeNumbers costs,
        SolveContext context
    )
    {
        this.capacities = capacities;
        this.count = count;
        this.context = context;
        loadOf = [.. capacities.As<BigInteger>()];
        int[] ascending = Sorting.Ascending(costs);
        Settle(Minor.Restriction(matroid, ascending), ascending, fitting: 0);
    }

    /// <summary>By element.</summary>
    public WholeNumbers Loads => WholeNumbers.Narrowest(loadOf);

    /// <summary>The tight sets, each after those within it.</summary>
    public int[] Nested => nested.ToArray();

    /// <summary>Sets the loads of a minor's elements, and returns those that lie in none of its tight sets.</summary>
    /// <param name="minor">It has the elements in this order.</param>
    /// <param name="elements">The cheapest first.</param>
    /// <param name="fitting">So many of the first are known to fit in full together.</param>
    private int[] Settle(Matroid minor, int[] elements, int fitting)
    {
        while (fitting < elements.Length)
        {
            context.Report(SolveContext.Weighing, nested.Count, loadOf.Length);
            int half = fitting + (elements.Length - fitting + 1) / 2;
            var cheaper = Minor.Restriction(minor, Arrays.Range(half));
            var fit = LoadFit.Of(cheaper, capacities.Pick(elements.AsSpan(0, half)), count, context);
            int[] tight = fit.Witness.IndicesOf();
            int[] tightElements = elements.Pick(tight);
            int tightFitting = Arrays.CountBelow<int>(tight, fitting);

            var gain = fit.Total - capacities.Sum(elements.AsSpan(0, fitting));
            if (gain.IsZero || half == fitting + 1)
            {
                foreach (int element in elements.AsSpan(fitting..half))
                    loadOf[element] = gain;
                nested.AddRange(tightElements);
            }
            else
            {
                nested.AddRange(Settle(Minor.Restriction(cheaper, tight), tightElements, tightFitting));
            }

            int[] others = Arrays.Complement(elements.Length, tight);
            minor = Minor.Of(minor, tight, others);
            elements = elements.Pick(others);
            fitting = half - tight.Length;
        }
        return elements;
    }
}
