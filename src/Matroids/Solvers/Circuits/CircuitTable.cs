using Matroids.Collections;

namespace Matroids.Solvers.Circuits;

/// <summary>
/// The fundamental circuits of a changing independent set, by independence queries alone. A circuit C among r members
/// takes O(|C| log r) queries, by halving, and is kept for as long as its members stay.
/// <para>
/// When members of a circuit leave, their own circuits take their place. What then occurs once is on the new circuit,
/// by strong circuit elimination, so only what occurs more often is asked about, and those queries are on small sets.
/// </para>
/// <para>
/// A long list of which a sample is all on the circuit is kept whole. That spares dense matroids r queries for
/// each element. The arcs too many do no harm until a path fails, and then <see cref="Recheck"/> removes them.
/// </para>
/// </summary>
internal sealed class CircuitTable(Matroid matroid)
{
    private const int SampleSize = 8;

    /// <summary>By element outside the set. Null if the set accepts it.</summary>
    private readonly Circuit?[] circuitOf = new Circuit?[matroid.Size];

    /// <summary>By member, how often the circuits being merged hold it. All 0 between calls.</summary>
    private readonly int[] occurrences = new int[matroid.Size];

    private int[] members = [];
    private bool[] isMember = new bool[matroid.Size];
    private QuerySet whole = matroid.Oracle;

    public ExchangeNetwork Around(int[] newMembers)
    {
        bool[] wasMember = isMember;
        int[] oldMembers = members;
        members = newMembers;
        isMember = Arrays.Flags(matroid.Size, members);
        int[] left = Array.FindAll(oldMembers, element => !isMember[element]);
        whole = whole.DeleteAll(left).InsertAll(Array.FindAll(members, element => !wasMember[element]));

        foreach (int element in left)
            circuitOf[element] = FindAfresh(element);
        foreach (int element in isMember.IndicesOf(false))
        {
            if (!wasMember[element])
                circuitOf[element] = circuitOf[element] is { } old ? Renew(element, old) : FindAfresh(element);
        }
        return ToNetwork();
    }

    /// <summary>Makes the element's circuit exact. False if it was, or if it has none.</summary>
    public bool Recheck(int element)
    {
        if (isMember[element] || circuitOf[element] is not { IsExact: false } guess)
            return false;
        circuitOf[element] = Narrow(element, [], guess.Members, SetOf(guess.Members), guessing: false);
        return true;
    }

    private ExchangeNetwork ToNetwork()
    {
        var network = new ExchangeNetwork(matroid.Size) { IsInOrder = true };
        foreach (int element in isMember.IndicesOf(false))
        {
            foreach (int head in circuitOf[element]?.Members ?? [network.Sink])
                network.Add(element, head);
        }
        return network;
    }

    private Circuit? FindAfresh(int element) =>
        whole.Insert(element).IsIndependent(members.Length + 1)
            ? null
            : Narrow(element, [], members, whole, guessing: true);

    private Circuit? Renew(int element, Circuit old)
    {
        List<Circuit> merged = [old];
        long length = old.Members.Length;
        foreach (int member in old.Members)
        {
            if (isMember[member])
                continue;
            if (circuitOf[member] is not { } replacement)
                return FindAfresh(element);
            merged.Add(replacement);
            length += replacement.Members.Length;
        }
        if (merged.Count == 1)
            return old;
        if (length > 4L * members.Length)
            return FindAfresh(element);

        int[] candidates = CountOccurrences(merged);
        bool areExact = merged.TrueForAll(circuit => circuit.IsExact);
        int[] certain = Array.FindAll(candidates, member => areExact && occurrences[member] == 1);
        int[] doubtful = Array.FindAll(candidates, member => !areExact || occurrences[member] > 1);
        foreach (int member in candidates)
            occurrences[member] = 0;

        // In a binary matroid, whatever occurs twice cancels.
        var ofCertain = SetOf(certain);
        if (doubtful.Length == 0 || !ofCertain.Insert(element).IsIndependent(certain.Length + 1))
            return new(certain, IsExact: true);
        return Narrow(element, certain, doubtful, ofCertain.InsertAll(doubtful), guessing: true);
    }

    /// <summary>Returns the members that occur.</summary>
    private int[] CountOccurrences(List<Circuit> circuits)
    {
        var distinct = new IntList();
        foreach (var circuit in circuits)
        {
            foreach (int member in circuit.Members)
            {
                if (!isMember[member])
                    continue;
                if (occurrences[member] == 0)
                    distinct.Add(member);
                occurrences[member]++;
            }
        }
        return distinct.ToArray();
    }

    private QuerySet SetOf(int[] elements) => matroid.Oracle.InsertAll(elements);

    /// <summary>Takes the set of the certain and the doubtful members, which spans the element.</summary>
    private static Circuit Narrow(int element, int[] certain, int[] doubtful, QuerySet spanning, bool guessing)
    {
        var dependent = new Counted(spanning.Insert(element), certain.Length + doubtful.Length + 1);
        if (guessing && doubtful.Length > 2 * SampleSize && IsSampleOnCircuit(element, doubtful, dependent))
            return new(certain.Length == 0 ? doubtful : [.. certain, .. doubtful], IsExact: false);

        var circuit = new IntList();
        circuit.AddRange(certain);
        KeepNeeded(dependent, doubtful, circuit);
        return new(circuit.ToArray(), IsExact: true);
    }

    private static bool IsSampleOnCircuit(int element, int[] doubtful, Counted dependent)
    {
        for (int i = 0; i < SampleSize; i++)
        {
            int member = doubtful[(uint)Hashes.Mix(element, i) % doubtful.Length];
            if (!dependent.Without([member]).IsIndependent)
                return false;
        }
        return true;
    }

    /// <summary>
    /// Lists those of some members that the set's circuit needs, and returns the set without the others.
    /// </summary>
    private static Counted KeepNeeded(Counted dependent, ReadOnlySpan<int> some, IntList circuit)
    {
        if (some.IsEmpty)
            return dependent;
        var smaller = dependent.Without(some);
        return smaller.IsIndependent ? SplitNeeded(dependent, some, circuit) : smaller;
    }

    /// <summary>The same where at least one is needed. If the first half has none, the second needs no query.</summary>
    private static Counted SplitNeeded(Counted dependent, ReadOnlySpan<int> some, IntList circuit)
    {
        if (some is [int only])
        {
            circuit.Add(only);
            return dependent;
        }
        int foundBefore = circuit.Count;
        int half = some.Length / 2;
        var rest = KeepNeeded(dependent, some[..half], circuit);
        return circuit.Count == foundBefore
            ? SplitNeeded(rest, some[half..], circuit)
            : KeepNeeded(rest, some[half..], circuit);
    }

    /// <summary>The members on an element's circuit and, unless it is exact, perhaps others.</summary>
    private sealed record Circuit(int[] Members, bool IsExact);

    private readonly record struct Counted(QuerySet Set, int Count)
    {
        public bool IsIndependent => Set.IsIndependent(Count);

        public Counted Without(ReadOnlySpan<int> elements) => new(Set.DeleteAll(elements), Count - elements.Length);
    }
}
