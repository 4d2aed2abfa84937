using System.Numerics;
using Matroids.Model;
using Matroids.Solvers.Loads;

namespace Matroids;

// The problems in which an element may be used several times, or in part.
public abstract partial class Matroid
{
    /// <summary>
    /// As many bases as fit when each element may be used as often as its capacity says, as few distinct ones with
    /// counts. It takes a few small unions for each binary digit of the answer, and with weights O(log n) times that.
    /// </summary>
    /// <param name="capacities">Whole numbers.</param>
    /// <param name="weights">
    /// Among the largest packings, the best is found. An element counts each time it is used.
    /// </param>
    /// <param name="limit">The most bases that are wanted.</param>
    /// <param name="options">How the solver runs.</param>
    /// <exception cref="ArgumentException">A capacity is not whole, or the rank is 0 and there is no limit.</exception>
    /// <exception cref="TooLargeException">The parts would list over 100 million elements.</exception>
    public CountedPacking PackWithin(
        Capacities capacities,
        Weights? weights = null,
        BigInteger? limit = null,
        SolveOptions? options = null
    ) => CountedPackingSolver.Solve(PackingQuestion(baseSize: null, capacities, weights, limit), new(options));

    /// <summary>
    /// The most bases when fractions of one count, the fractional covering number, and every layer between. It costs
    /// about two packings within capacities for each layer, on ever smaller minors.
    /// </summary>
    /// <param name="capacities">Any numbers from 0 up; by default 1.</param>
    /// <param name="withPacking">Also find bases whose amounts add up to the strength.</param>
    /// <param name="options">How the solver runs.</param>
    /// <exception cref="ArgumentException">The rank is 0.</exception>
    /// <exception cref="TooLargeException">
    /// Bases that the answer or its proof needs would list over 100 million elements.
    /// </exception>
    public StrengthResult Strength(
        Capacities? capacities = null,
        bool withPacking = false,
        SolveOptions? options = null
    ) => StrengthSolver.Solve(StrengthQuestion(baseSize: null, capacities, withPacking), new(options));

    internal PackingQuestion PackingQuestion(int? baseSize, Capacities capacities, Weights? weights, BigInteger? limit)
    {
        Arguments.CheckLimitAndWeights(Size, limit, weights);
        return new(this, Arguments.WholeCapacities(Size, capacities))
        {
            BaseSize = baseSize,
            Limit = limit,
            Weights = weights,
        };
    }

    internal StrengthQuestion StrengthQuestion(int? baseSize, Capacities? capacities, bool withPacking)
    {
        capacities ??= Capacities.Ones(Size);
        Arguments.CheckLength(Size, capacities.Multiples.Length, nameof(capacities));
        return new(this, capacities) { BaseSize = baseSize, WithPacking = withPacking };
    }
}
