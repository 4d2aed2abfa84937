using System.Numerics;
using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Flow;

/// <summary>
/// A cheapest flow with exact prices, for costs of any width. It scales ε down in 64-bit integers, and stops as soon as
/// the prices can be made exact, which is mostly long before the last digit. If the leading bits do not settle it, the
/// next <b>stage</b> works on the leading bits of the reduced costs that they leave.
/// <para>
/// Costs get so many bits of fraction that a unit exceeds the number of nodes. At ε = 1 no cycle can then be negative.
/// </para>
/// </summary>
/// <typeparam name="T">Holds a few costs for each node.</typeparam>
internal sealed class MinimumCostFlow<T>
    where T : struct, IBinaryInteger<T>
{
    /// <summary>Within a stage, no price moves as far as this. So a greater reduced cost may be cut to it.</summary>
    private const int FarBits = 59;

    /// <summary>
    /// A stage's first error times the number of nodes has at most so many bits. A price moves by a few errors for each
    /// node, and by one longest bid.
    /// </summary>
    private const int StageBits = 52;

    /// <summary>Each scale divides ε by 2 to this power.</summary>
    private const int BitsPerScale = 4;

    // Exact prices are tried once ε is 2 to this power below a unit of cost, or a scale changes no more than this
    // share.
    private const int FineBits = 3;
    private const double SettledShare = 1.0 / 256;

    /// <summary>Errors add up along paths, so arcs matter up to a reduced cost of ε times 2 to this power.</summary>
    private const int ReachBits = 7;

    private readonly Network network;
    private readonly T[] costs;
    private readonly int costBits;
    private readonly SolveContext context;
    private readonly int fractionBits;

    /// <summary>By node, as the stages so far have left it.</summary>
    private T[] price;

    /// <summary>No arc with room has a reduced cost below −2 to this power, with the bits of fraction.</summary>
    private int errorBits;

    // Where the leading bits say nothing, every scale looks settled. So the wait doubles after each vain try.
    private int nextTryBits = int.MaxValue;
    private int bitsToWait = BitsPerScale;

    public MinimumCostFlow(Network network, T[] costs, SolveContext context)
    {
        this.network = network;
        this.costs = costs;
        this.context = context;
        costBits = WholeNumbers.Of(costs).Bits;
        fractionBits = WholeNumbers.BitsOf(network.NodeCount);
        price = new T[network.NodeCount];
        errorBits = costBits + fractionBits;
    }

    /// <summary>By node, and exact, once the flow is cheapest.</summary>
    public T[]? Prices { get; private set; }

    /// <summary>
    /// The low bits that this stage leaves out. Only the last stage has any of the fraction, so prices stay whole.
    /// </summary>
    private int Shift
    {
        get
        {
            int tooMany = errorBits + fractionBits - StageBits;
            return tooMany <= 0 || errorBits <= fractionBits + 1 ? 0 : Math.Max(tooMany, fractionBits);
        }
    }

    /// <summary>False if the auction gives up. It may end with the flow found and <see cref="Prices"/> not.</summary>
    public bool TryAuction(RoutingPair routings) =>
        TryStage(new Auction<LeadingBits>(network, routings, new(this), context));

    /// <summary>Runs stages of cost scaling until the prices are exact, and returns them.</summary>
    public T[] Scale(ResidualGraph graph)
    {
        while (Prices is null)
        {
            graph.Load(new LeadingBits(this));
            TryStage(new CostScaling(graph, context));
        }
        return Prices;
    }

    private bool TryStage(IRefinement refinement)
    {
        int allBits = costBits + fractionBits;
        int shift = Shift;
        int epsilonBits = errorBits - shift;
        do
        {
            epsilonBits = Math.Max(epsilonBits - BitsPerScale, 0);
            context.Report(SolveContext.Weighing, allBits - shift - epsilonBits, allBits);
            if (!refinement.TryRefine(1L << epsilonBits))
                return false;

            bool isFine = epsilonBits + shift <= Math.Max(fractionBits - FineBits, 0);
            bool looksSettled = refinement.ShareChanged <= SettledShare && epsilonBits + shift <= nextTryBits;
            if (isFine || looksSettled)
                TryExactPrices(refinement, shift, epsilonBits + shift);
        } while (Prices is null && epsilonBits > 0);

        if (Prices is null)
            EndStage(refinement, shift);
        return true;
    }

    private void EndStage(IRefinement refinement, int shift)
    {
        // Leaving the low bits out has added an error of one unit.
        price = WithStage(refinement.Prices(), shift);
        errorBits = shift + 1;
        refinement.SaveFlow();
    }

    /// <summary>Rounds the last stage's prices down.</summary>
    private T[] WithStage(long[] stagePrice, int shift)
    {
        int up = Math.Max(shift - fractionBits, 0);
        int down = Math.Max(fractionBits - shift, 0);
        var sum = Arrays.Uninitialized<T>(price.Length);
        for (int node = 0; node < sum.Length; node++)
            sum[node] = price[node] + (T.CreateTruncating(stagePrice[node] >> down) << up);
        return sum;
    }

    private void TryExactPrices(IRefinement refinement, int shift, int epsilonBits)
    {
        refinement.SaveFlow();
        T[] near = WithStage(refinement.Prices(), shift);
        var reach = T.One << Math.Max(epsilonBits - fractionBits + ReachBits, 0);
        if (ExactPrices.TryFind(network, costs, near, reach, mustFinish: epsilonBits == 0))
            Prices = near;
        nextTryBits = epsilonBits - bitsToWait;
        bitsToWait *= 2;
    }

    /// <summary>The reduced costs, without the bits that a stage leaves out.</summary>
    private readonly struct LeadingBits(MinimumCostFlow<T> flow) : IArcCosts
    {
        private readonly T[] costs = flow.costs;
        private readonly int up = Math.Max(flow.fractionBits - flow.Shift, 0);
        private readonly int down = Math.Max(flow.Shift - flow.fractionBits, 0);
        private readonly bool isFirstStage = flow.errorBits == flow.costBits + flow.fractionBits;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Of(int arc)
        {
            var cost = arc < costs.Length ? costs[arc] : T.Zero;
            return (isFirstStage ? long.CreateTruncating(cost >> down) : Reduced(arc, cost)) << up;
        }

        private long Reduced(int arc, T cost)
        {
            var reduced = cost + flow.price[flow.network.Head[arc]] - flow.price[flow.network.Tail[arc]];
            long far = 1L << (FarBits - up);
            return Math.Clamp(long.CreateSaturating(reduced >> down), -far, far);
        }
    }
}
