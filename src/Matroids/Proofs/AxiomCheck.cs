namespace Matroids.Proofs;

/// <summary>Looks for a counter-example to the matroid axioms among an oracle's sets, at random from a seed.</summary>
internal sealed class AxiomCheck(QuerySet empty, int size, int seed)
{
    private readonly Random random = new(seed);

    /// <summary>Returns a counter-example in words, or null if the trials met none.</summary>
    public string? Fault(int trials)
    {
        try
        {
            return SubsetFault(trials) ?? RankFault(trials);
        }
        catch (MatroidAxiomException error)
        {
            return error.Evidence;
        }
    }

    /// <summary>
    /// For an independence oracle, whose greedy ranks would hide a dependent set inside an independent one.
    /// </summary>
    private string? SubsetFault(int trials)
    {
        if (!empty.IsIndependent(0))
            return "the empty set is dependent";
        for (int trial = 0; trial < trials && size > 0; trial++)
        {
            // Small sets come first, so that a counter-example is short.
            int draws = random.Next(1, Math.Min(size, trial / 8 + 2) + 1);
            int[] members = [.. Enumerable.Range(0, draws).Select(_ => random.Next(size)).Distinct()];
            var set = empty.InsertAll(members);
            if (set.IsIndependent(members.Length) && !set.Delete(members[0]).IsIndependent(members.Length - 1))
                return $"{Show(members)} is independent, but its subset {Show(members[1..])} is not";
        }
        return null;
    }

    /// <summary>
    /// A random walk from the empty set. Each step changes the newest set, or an older one, by one element.
    /// </summary>
    private string? RankFault(int trials)
    {
        if (empty.Rank != 0)
            return $"the empty set has rank {empty.Rank}";
        List<VisitedSet> visited = [new(empty, [], 0)];
        for (int trial = 0; trial < trials && size > 0; trial++)
        {
            var (set, members, rank) = random.Next(2) == 0 ? visited[^1] : visited[random.Next(visited.Count)];
            if (set.Rank != rank)
                return $"the rank of {Show(members)} changed from {rank} to {set.Rank}: older sets must stay valid";

            int element = random.Next(size);
            int other = random.Next(size);
            if (members.Contains(element))
            {
                set = set.Delete(element);
                members = Array.FindAll(members, member => member != element);
            }
            else
            {
                if (GainFault(set, members, element, members.Contains(other) ? element : other) is { } fault)
                    return fault;
                set = set.Insert(element);
                members = [.. members, element];
            }

            random.Shuffle(members);
            int rebuiltRank = empty.InsertAll(members).Rank;
            if (rebuiltRank != set.Rank)
                return $"{Show(members)} has rank {set.Rank} or {rebuiltRank}, "
                    + "depending on the order in which it is built";
            visited.Add(new(set, members, rebuiltRank));
        }
        return null;
    }

    /// <summary>An element adds 0 or 1 to the rank, and no more after another has come: submodularity.</summary>
    private static string? GainFault(QuerySet set, int[] members, int element, int other)
    {
        int rank = set.Rank;
        int gain = set.Insert(element).Rank - rank;
        if (gain is not (0 or 1))
            return $"{Show(members)} has rank {rank}, but with {element} it has rank {rank + gain}";

        var larger = element == other ? set : set.Insert(other);
        int laterGain = larger.Insert(element).Rank - larger.Rank;
        if (laterGain <= gain)
            return null;
        return $"{element} does not raise the rank of {Show(members)}, "
            + $"but it raises that of {Show([.. members, other])}";
    }

    private static string Show(int[] members) => $"{{{string.Join(", ", members.Order())}}}";

    private sealed record VisitedSet(QuerySet Set, int[] Members, int Rank);
}
