using System.Numerics;
using Matroids.Collections;
using Matroids.Families.Partition;
using Matroids.Model;
using Matroids.Operations;

namespace Matroids.Applications;

/// <summary>
/// An intersection with least loads, as a plain one with more elements. Each class gains as many fillers as it may fall
/// short of its most, and must then be full. In the other matroid the fillers are one pool, whose capacity sets how
/// many true elements it takes. So the sets that meet the loads are the largest common sets, less their fillers.
/// <para>
/// If both sides have loads and any size will do, idle fillers lie in both pools, and take up the room that the others
/// leave. There is one more of them than can ever be needed, and one more than can ever be used, which ties the prices
/// of the two pools together. There are at most 3n + 2 fillers for n elements.
/// </para>
/// </summary>
internal sealed class PaddedLoads
{
    /// <summary>The elements that the second matroid prices alike: its pool, or all if it has no loads.</summary>
    private readonly Func<int, bool> setsPrice;

    /// <param name="loads">Those of the first matroid. They can be met, with this size.</param>
    /// <param name="other">The second matroid.</param>
    /// <param name="size">The number of true elements, or null for any.</param>
    public PaddedLoads(LeastLoads loads, LoadedMatroid other, int? size)
    {
        int count = loads.ClassOf.Length;
        var own = Fillers.Of(loads);
        if (other.Loads is null)
        {
            int fillers = own.ClassOf.Length;
            var pool = new PartitionMatroid(new int[fillers], [own.Rank - size ?? fillers]);
            First = new PartitionMatroid([.. loads.ClassOf, .. own.ClassOf], own.Capacities);
            Second = new DirectSum(size is { } most ? new Truncation(other.Matroid, most) : other.Matroid, pool);
            setsPrice = _ => true;
            return;
        }

        var others = Fillers.Of(other.Loads);
        int idle = size is null ? Math.Min(own.Rank, others.Rank) + 2 : 0;
        int[] inFirstPool = Arrays.Filled(others.ClassOf.Length + idle, own.Capacities.Length);
        First = new PartitionMatroid(
            [.. loads.ClassOf, .. own.ClassOf, .. inFirstPool],
            [.. own.Capacities, others.Rank - (size ?? -1)]
        );

        int secondPool = others.Capacities.Length;
        int[] classOf =
        [
            .. other.Loads.ClassOf,
            .. Arrays.Filled(own.ClassOf.Length, secondPool),
            .. others.ClassOf,
            .. Arrays.Filled(idle, secondPool),
        ];
        Second = new PartitionMatroid(classOf, [.. others.Capacities, own.Rank - (size ?? -1)]);
        setsPrice = element => element >= count && classOf[element] == secondPool;
    }

    public Matroid First { get; }

    public Matroid Second { get; }

    /// <summary>
    /// What to move from the second share to the first, for a set of any size: 0 must part what is worth having from
    /// what is not, and the dearest filler that was taken marks that place.
    /// </summary>
    public BigInteger PriceOfPool(ImmutableArray<int> chosen, WholeNumbers secondShare)
    {
        var belowAll = -(BigInteger.One << secondShare.Bits);
        return chosen.Where(setsPrice).Select(element => secondShare[element]).DefaultIfEmpty(belowAll).Max();
    }

    /// <param name="ClassOf">By filler.</param>
    /// <param name="Capacities">By class, its most, or all its elements if they are fewer.</param>
    private sealed record Fillers(int[] ClassOf, int[] Capacities)
    {
        public int Rank => Capacities.Sum();

        public static Fillers Of(LeastLoads loads)
        {
            int[] capacities = [.. loads.LoadsOf(Arrays.Range(loads.ClassOf.Length)).Zip(loads.Most, Math.Min)];
            var classOf = capacities.SelectMany((capacity, c) => Enumerable.Repeat(c, capacity - loads.Least[c]));
            return new([.. classOf], capacities);
        }
    }
}
