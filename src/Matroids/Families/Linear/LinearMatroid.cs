using System.Numerics;
using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Proofs.Plain;
using Matroids.Solvers.Basis;
using Matroids.Solvers.Context;
using Matroids.Solvers.Intersection;
using Matroids.Solvers.Loads;
using Matroids.Solvers.Matching;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids.Families.Linear;

/// <summary>
/// Vectors, independent when they are linearly independent: over the rationals (modulus 0) or modulo a prime.
/// </summary>
internal sealed class LinearMatroid
    : Matroid,
        IPlainRank,
        IAnyBasis,
        ICocircuitCost,
        ISlotModel,
        IWeakImage,
        IRestriction,
        IUnionReduction,
        ISmallOracle,
        IParallelClasses
{
    /// <summary>
    /// The most that the vectors may take when packed. Larger matrices keep only their non-zero coordinates.
    /// </summary>
    private const long MaxPackedBytes = 1L << 29;

    /// <summary>With fewer vectors or dimensions than this, a rational basis is found directly.</summary>
    private const int MinSideForModularBasis = 32;

    /// <summary>Shorter vectors are reduced as quickly as an annihilator is set up.</summary>
    private const int MinDimensionForAnnihilator = 8;

    /// <summary>2³¹ − 1, the largest prime whose vectors can be packed.</summary>
    private const int LargestPackedPrime = int.MaxValue;

    /// <summary>Vectors with at most so many non-zero coordinates on average are sparse.</summary>
    private const long MostCoordinatesOfSparse = 16;

    private readonly long modulus;
    private readonly bool fitsPacked;
    private readonly bool suitsAnnihilator;

    /// <summary>Takes each vector's ascending coordinates, and reduces them by the modulus.</summary>
    public LinearMatroid(IReadOnlyList<Coordinate[]> vectors, int dimension, long modulus, bool mayPack = true)
        : base(vectors.Count)
    {
        Dimension = dimension;
        this.modulus = modulus;
        long maxPackedEntries = modulus == 2 ? 8 * MaxPackedBytes : MaxPackedBytes / sizeof(uint);
        fitsPacked = mayPack && (long)Size * dimension <= maxPackedEntries;
        Vectors = [.. vectors.Select(vector => NewVector(dimension, ReduceAll(vector)))];
        suitsAnnihilator = SuitsAnnihilator();
    }

    /// <summary>Some of another matroid's vectors.</summary>
    private LinearMatroid(LinearMatroid whole, int[] kept)
        : base(kept.Length)
    {
        Dimension = whole.Dimension;
        modulus = whole.modulus;
        fitsPacked = whole.fitsPacked;
        Vectors = whole.Vectors.Pick(kept);
        suitsAnnihilator = SuitsAnnihilator();
    }

    /// <summary>By element. They are shared, so whoever would change one takes a copy.</summary>
    public FieldVector[] Vectors { get; }

    public int Dimension { get; }

    public CocircuitCost CocircuitCost => CocircuitCost.Pivots;

    internal override int RankBound => Math.Min(Size, Dimension);

    /// <summary>
    /// Miller–Rabin with the first twelve primes as bases, which is exact below 2⁶⁴ (Sorenson and Webster 2017).
    /// </summary>
    public static bool IsPrime(long n)
    {
        if (n < 2)
            return false;
        int[] bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        foreach (int prime in bases)
        {
            if (n % prime == 0)
                return n == prime;
            if (!IsStrongProbablePrime(n, prime))
                return false;
        }
        return true;
    }

    /// <summary>
    /// The vector with these ascending, reduced coordinates: packed where the size and the modulus allow.
    /// </summary>
    public FieldVector NewVector(int length, ReadOnlySpan<Coordinate> coordinates) =>
        modulus switch
        {
            2 when fitsPacked => new BitVector(length, coordinates),
            > 2 and <= LargestPackedPrime when fitsPacked => new ResidueVector(length, coordinates, (uint)modulus),
            _ => new SparseVector(coordinates.ToArray(), modulus),
        };

    public IEnumerable<FieldVector> UnitVectors() =>
        Enumerable.Range(0, Dimension).Select(index => NewVector(Dimension, [new(index, 1)]));

    /// <summary>The least residue that is not negative, or over the rationals the value itself.</summary>
    public BigInteger Reduce(BigInteger value)
    {
        bool isReduced = modulus == 0 || (value.Sign >= 0 && value < modulus);
        return isReduced ? value : (value % modulus + modulus) % modulus;
    }

    public int[] AnyBasis(ReadOnlySpan<int> elements)
    {
        if (modulus != 0 || Math.Min(elements.Length, Dimension) < MinSideForModularBasis)
            return this.GreedyBasis(elements);
        return ProvenModularBasis(elements) ?? this.GreedyBasis(elements);
    }

    /// <summary>Independent vectors can each take a coordinate in which they are not zero.</summary>
    public SlotModel? AsSlots() => IsSparse() ? new(Supports(Vectors), SlotFit.Relaxed) : null;

    /// <summary>
    /// Vectors that are independent modulo a prime are so over the rationals, and no entry grows there.
    /// </summary>
    public Matroid? WeakImage() =>
        modulus == 0 && Math.Min(Size, Dimension) >= MinSideForModularBasis
            ? new LinearMatroid(CoordinatesOf(Vectors), Dimension, LargestPackedPrime, mayPack: !IsSparse())
            : null;

    public Matroid Restriction(int[] kept) => new LinearMatroid(this, kept);

    public int[]? ParallelClasses(int most) => new Directions(modulus).Number(Vectors, most);

    public UnionReduction? ReduceUnion(UnionTerm[] terms, int[] partOf, SolveContext context) =>
        ParallelClassUnion.Solve(terms, partOf, context);

    public int PlainRank(ReadOnlySpan<int> elements) =>
        PlainEchelon.Rank(PlainVectors(elements.ToArray()), elements.Length, Dimension, modulus);

    internal override bool[] PlainGreedy(ReadOnlySpan<int> order) =>
        PlainEchelon.Greedy(PlainVectors(order.ToArray()), order.Length, Dimension, modulus);

    internal override GrowingSet NewGrowingSet() => suitsAnnihilator ? new Annihilator(this) : new Echelon(this);

    internal override ExchangeSearch NewCircuitSearch() => new TableauCircuits(new Tableau(this));

    internal override ExchangeSearch NewCocircuitSearch() => new TableauCocircuits(new Tableau(this));

    private protected override QuerySet NewOracle() => new FunctionalSet(this);

    /// <summary>With n − 1 = d · 2ˢ and d odd: aᵈ is 1, or becomes −1 within s − 1 squarings.</summary>
    private static bool IsStrongProbablePrime(long n, int a)
    {
        int twos = BitOperations.TrailingZeroCount(n - 1);
        var power = BigInteger.ModPow(a, (n - 1) >> twos, n);
        if (power.IsOne)
            return true;
        for (int squarings = 0; squarings < twos; squarings++)
        {
            if (power == n - 1)
                return true;
            power = power * power % n;
        }
        return false;
    }

    private static Coordinate[][] CoordinatesOf(FieldVector[] vectors) =>
        Array.ConvertAll(vectors, vector => vector.Coordinates().ToArray());

    private bool IsSparse()
    {
        int most = (int)Math.Min(Math.Min(MostCoordinatesOfSparse, Dimension / 4) * Size, int.MaxValue);
        return !Vectors.SelectMany(vector => vector.Support()).Skip(most).Any();
    }

    /// <summary>True for long rational vectors that outnumber their coordinates, and fill a quarter of them.</summary>
    private bool SuitsAnnihilator() =>
        modulus == 0
        && Dimension >= MinDimensionForAnnihilator
        && Size > Dimension
        && 4 * Vectors.Sum(vector => (long)vector.Coordinates().Count()) >= (long)Size * Dimension;

    private BipartiteGraph Supports(FieldVector[] vectors) =>
        BipartiteGraph.Build(vectors.Length, Dimension, (i, support) => support.AddRange([.. vectors[i].Support()]));

    private IEnumerable<PlainEntry[]> PlainVectors(int[] elements) =>
        elements.Select(element =>
            Vectors[element].Coordinates().Select(each => new PlainEntry(each.Index, each.Value)).ToArray()
        );

    private Coordinate[] ReduceAll(Coordinate[] vector) =>
        [.. vector.Select(each => each with { Value = Reduce(each.Value) }).Where(each => !each.Value.IsZero)];

    /// <summary>
    /// Over the rationals, a basis modulo one prime is independent, and no rank exceeds a matching of vectors to their
    /// non-zero coordinates. Where the two meet, the integers need never grow. Null where they do not.
    /// </summary>
    private int[]? ProvenModularBasis(ReadOnlySpan<int> elements)
    {
        var vectors = Vectors.Pick(elements);
        int[] mates = MaximumMatching.Find(Supports(vectors), new SolveContext()).MatesOfLeft();
        int[] matched = mates.IndicesWhere(mate => mate != MaximumMatching.Unmatched);

        int[] matchedFirst = [.. matched, .. Arrays.Complement(vectors.Length, matched)];
        int[] basis = new LinearMatroid(CoordinatesOf(vectors), Dimension, LargestPackedPrime).GreedyBasis(
            matchedFirst
        );
        return basis.Length == matched.Length ? elements.ToArray().Pick(basis) : null;
    }
}
