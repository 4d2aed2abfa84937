using Matroids.Collections;
using Matroids.IO;
using Matroids.IO.Rules;
using Matroids.IO.Tables;
using Matroids.Native.Jobs;

namespace Matroids.Native.Calls;

/// <summary>
/// Matroids whose code is the caller's, or whose vectors are. A query is the number of its matroid, a
/// <see cref="Step"/>, and that step's arguments. python/matroids/_matroid.py answers it.
/// </summary>
internal static class CallersMatroids
{
    private enum Step
    {
        /// <summary>The rank, or the independence, of the elements that follow.</summary>
        Evaluate = 0,

        /// <summary>The same of the set in a slot.</summary>
        Read = 1,

        // From the set in a slot and an element, to a set in a second slot.
        Insert = 2,
        Delete = 3,
    }

    public static OwnMatroid[] Of(MatroidData[] matroids, int rowCount) =>
        [.. matroids.Select((data, number) => new OwnMatroid(Of(data, number, rowCount), data.Rows))];

    private static Matroid Of(MatroidData data, int number, int rowCount)
    {
        int size = data.Rows?.Length ?? rowCount;
        return data.Kind switch
        {
            "matrix" => Linear(data.Vectors!),
            "rank" => Matroid.FromRank(size, set => Evaluate(number, set)),
            "independence" => Matroid.FromIndependence(size, set => Evaluate(number, set) != 0),
            "rank oracle" => Matroid.FromOracle(size, new RankSet(CallersSet.Empty(number))),
            _ => Matroid.FromOracle(size, new TestedSet(CallersSet.Empty(number))),
        };
    }

    private static Matroid Linear(VectorData vectors)
    {
        if (vectors.Modulus is { } modulus && LinearRule.ModulusFault(modulus, $"{modulus}") is { } fault)
            throw new InputException(fault);
        var entries = InputTables.Read(vectors.Matrix);
        if (entries.Vertices!.Matrix is StoredMatrix { BlankCount: > 0 })
            throw entries.Fault("a vector cannot hold NaN");
        var rule = LinearRule.OfStored(entries, vectors.Order.Length, vectors.Modulus ?? LinearRule.Rationals);
        bool isInOrder = vectors.Order.AsSpan().SequenceEqual(Arrays.Range(vectors.Order.Length));
        return isInOrder ? rule.Matroid : rule.Matroid.Restrict(vectors.Order);
    }

    private static int Evaluate(int matroid, ImmutableArray<int> set) =>
        int.CreateSaturating(Job.Ask([matroid, (int)Step.Evaluate, .. set]));

    /// <summary>A set of a dynamic oracle, which the caller keeps in a slot for as long as this object lives.</summary>
    private sealed class CallersSet
    {
        private readonly int matroid;
        private readonly Slots slots;
        private readonly int slot;

        private CallersSet(int matroid, Slots slots)
        {
            this.matroid = matroid;
            this.slots = slots;
            slot = slots.Claim(this);
        }

        /// <summary>It has slot 0.</summary>
        public static CallersSet Empty(int matroid) => new(matroid, new());

        public int Read() => int.CreateSaturating(Job.Ask([matroid, (int)Step.Read, slot]));

        public CallersSet Changed(Step step, int element)
        {
            var changed = new CallersSet(matroid, slots);
            Job.Ask([matroid, (int)step, slot, element, changed.slot]);
            GC.KeepAlive(this);
            return changed;
        }
    }

    private sealed class RankSet(CallersSet set) : QuerySet
    {
        public override int Rank => set.Read();

        public override QuerySet Insert(int element) => new RankSet(set.Changed(Step.Insert, element));

        public override QuerySet Delete(int element) => new RankSet(set.Changed(Step.Delete, element));
    }

    private sealed class TestedSet(CallersSet set) : IndependenceSet
    {
        public override bool IsIndependent => set.Read() != 0;

        public override IndependenceSet Insert(int element) => new TestedSet(set.Changed(Step.Insert, element));

        public override IndependenceSet Delete(int element) => new TestedSet(set.Changed(Step.Delete, element));
    }
}
