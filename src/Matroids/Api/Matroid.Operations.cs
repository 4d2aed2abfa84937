using Matroids.Collections;
using Matroids.Model;
using Matroids.Operations;
using Matroids.Solvers.Minors;
using Matroids.Solvers.Union;

namespace Matroids;

// Matroids made from matroids.
public abstract partial class Matroid
{
    /// <summary>
    /// The matroid in which a set is independent when the other elements still span this one. Its searches cost what
    /// this one's do.
    /// </summary>
    public Matroid Dual() => DualMatroid.Of(this);

    /// <summary>The same independent sets, up to <paramref name="most"/> elements. Constant time.</summary>
    public Matroid Truncate(int most)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(most);
        return this is Truncation truncation
            ? new Truncation(truncation.Inner, Math.Min(most, truncation.MaxSize))
            : new Truncation(this, most);
    }

    /// <summary>
    /// The matroid of sets that split into <paramref name="k"/> independent sets. Where the family is closed under that
    /// it costs the same; for graphs it is a count matroid; otherwise each test is one union phase.
    /// </summary>
    public Matroid Times(int k)
    {
        Arguments.CheckPartCount(k);
        int copies = Math.Min(k, Math.Max(Size, 1));
        return copies switch
        {
            0 => Uniform(Size, 0),
            1 => this,
            _ => UnionMatroid.OfCopies(this, copies),
        };
    }

    /// <summary>
    /// The matroid of sets that split into one independent set for each of <paramref name="matroids"/>. Each test is
    /// one union phase.
    /// </summary>
    public static Matroid UnionOf(IReadOnlyList<Matroid> matroids)
    {
        Arguments.CheckParts(matroids);
        return new UnionMatroid(UnionTerm.Group(matroids));
    }

    /// <summary>
    /// The matroids side by side: the elements of each follow those of the one before. A step costs O(log k) more.
    /// </summary>
    public static Matroid DirectSum(params IReadOnlyList<Matroid> matroids)
    {
        ArgumentNullException.ThrowIfNull(matroids);
        foreach (var matroid in matroids)
            ArgumentNullException.ThrowIfNull(matroid, nameof(matroids));
        return matroids.Count == 0 ? Uniform(0, 0) : Operations.DirectSum.Of([.. matroids]);
    }

    /// <summary>Only <paramref name="elements"/>, renumbered from 0 in the order given. Linear time.</summary>
    public Matroid Restrict(IEnumerable<int> elements) => Minor.Restriction(this, Arguments.Elements(elements, Size));

    /// <summary>
    /// The other elements, renumbered in order, and independent when they add their number to the rank of
    /// <paramref name="elements"/>. One basis.
    /// </summary>
    public Matroid Contract(IEnumerable<int> elements)
    {
        int[] contracted = Arguments.Elements(elements, Size);
        return Minor.Of(this, contracted, kept: Arrays.Complement(Size, contracted));
    }

    /// <summary>
    /// This matroid inside a larger ground set, whose other elements are loops: for unions over different ground sets.
    /// Linear time.
    /// </summary>
    /// <param name="size">The size of the larger set.</param>
    /// <param name="positions">Each element's number in it, all different.</param>
    public Matroid Embed(int size, IEnumerable<int> positions)
    {
        int[] positionOf = Arguments.Elements(positions, size);
        Arguments.CheckLength(Size, positionOf.Length, nameof(positions));
        return Minor.Embedding(this, size, positionOf);
    }
}
