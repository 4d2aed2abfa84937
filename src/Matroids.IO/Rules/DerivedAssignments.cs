using Matroids.Collections;

namespace Matroids.IO.Rules;

/// <summary>Another rule's assignment, under other numbers for its elements.</summary>
/// <param name="inner">That assignment.</param>
/// <param name="innerOf">Negative for an element that it does not know.</param>
internal class RenumberedAssignment(IAssignment inner, Converter<int, int> innerOf) : IAssignment
{
    public string Name => inner.Name;

    public bool IsNumeric => inner.IsNumeric;

    public virtual long? Sharing => inner.Sharing;

    public virtual long[] Assign(int[] independent) => inner.Assign(Array.ConvertAll(independent, innerOf));

    public string Show(long given) => inner.Show(given);

    public long? Read(int element, string text) => inner.Read(innerOf(element), text);

    public bool Allows(int element, long given) => inner.Allows(innerOf(element), given);

    public Stretch? WindowOf(int element) => innerOf(element) < 0 ? null : inner.WindowOf(innerOf(element));

    public int[]? OptionsOf(int element) => innerOf(element) < 0 ? null : inner.OptionsOf(innerOf(element));
}

/// <summary>
/// The assignment under times=: a set is split into independent sets, and each is assigned by itself.
/// </summary>
internal sealed class SharedAssignment(IAssignment single, Matroid matroid, int times)
    : RenumberedAssignment(single, element => element)
{
    public override long? Sharing => Math.Min(times * (base.Sharing ?? 1), int.MaxValue);

    public override long[] Assign(int[] independent)
    {
        var copies = Arrays.Filled(Math.Min(times, independent.Length), matroid.Restrict(independent));
        var given = new long[independent.Length];
        foreach (var places in Matroid.Union(copies).Parts.Where(part => !part.IsEmpty))
        {
            foreach (var (place, each) in places.Zip(base.Assign(independent.Pick(places.AsSpan()))))
                given[place] = each;
        }

        return given;
    }
}
