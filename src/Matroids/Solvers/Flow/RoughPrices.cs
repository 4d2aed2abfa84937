using Matroids.Collections;

namespace Matroids.Solvers.Flow;

/// <summary>
/// A flow's prices as doubles, which judge an element several times faster than wide integers do. They rank elements,
/// and clear those whose reduced cost is positive by more than any rounding. What is left needs the exact prices.
/// </summary>
/// <param name="ofFirst">By node of the first routing, its price to within 2^−51 of itself.</param>
/// <param name="ofSecond">The same for the second.</param>
/// <param name="isSourceSide">By node of the first routing, true on the source's side of a least cut.</param>
/// <param name="isSinkSide">By node of the second routing, true on the other side.</param>
internal sealed class RoughPrices(double[] ofFirst, double[] ofSecond, bool[] isSourceSide, bool[] isSinkSide)
{
    /// <summary>2^−48 of their sizes covers the errors of three rough numbers, and of their sum.</summary>
    private const double ErrorShare = 1.0 / (1L << 48);

    private readonly double[] mostEarned = Array.ConvertAll(ofFirst, price => price + ErrorShare * Math.Abs(price));
    private readonly double[] leastPaid = Array.ConvertAll(ofSecond, price => price - ErrorShare * Math.Abs(price));
    private readonly bool canWidenCut = isSourceSide.AsSpan().Contains(true) && isSinkSide.AsSpan().Contains(true);

    /// <summary>Offers each element at its reduced cost to a group, which is its node in one of the routings.</summary>
    public void Offer(RoutingPair routings, double[] costs, int[] groupOf, LeastOfGroups best)
    {
        var (firstNodeOf, secondNodeOf) = (routings.First.EntryOf, routings.Second.EntryOf);
        var (earned, paid) = (ofFirst, ofSecond);
        for (int element = 0; element < costs.Length; element++)
        {
            double reducedCost = costs[element] + paid[secondNodeOf[element]] - earned[firstNodeOf[element]];
            best.Offer(groupOf[element], reducedCost, element);
        }
    }

    /// <summary>
    /// The elements of a range that may have a negative reduced cost, or that widen the cut. A number past the doubles
    /// makes the sum NaN, which clears nothing.
    /// </summary>
    public IntList Suspects(RoutingPair routings, double[] costs, int first, int end)
    {
        var suspects = new IntList();
        var (firstNodeOf, secondNodeOf) = (routings.First.EntryOf, routings.Second.EntryOf);
        var (earned, paid, checksCut) = (mostEarned, leastPaid, canWidenCut);
        for (int element = first; element < end; element++)
        {
            int firstNode = firstNodeOf[element];
            int secondNode = secondNodeOf[element];
            double leastCost = costs[element] - ErrorShare * Math.Abs(costs[element]);
            bool isClear = leastCost + paid[secondNode] - earned[firstNode] >= 0;
            if (!isClear || (checksCut && isSourceSide[firstNode] & isSinkSide[secondNode]))
                suspects.Add(element);
        }
        return suspects;
    }
}
