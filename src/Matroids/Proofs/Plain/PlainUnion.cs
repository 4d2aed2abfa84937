namespace Matroids.Proofs.Plain;

/// <summary>
/// Greedy in a union, for the verifiers: Edmonds' partition method, one shortest path for each element, on plain ranks
/// alone.
/// </summary>
internal sealed class PlainUnion(Matroid[] matroids)
{
    private const int None = -1;

    private readonly List<int>[] parts = Array.ConvertAll(matroids, _ => new List<int>());

    /// <summary>What failed searches reached. No later path passes through it.</summary>
    private readonly HashSet<int> blocked = [];

    public static bool[] Greedy(Matroid[] matroids, ReadOnlySpan<int> order) =>
        Array.ConvertAll(order.ToArray(), new PlainUnion(matroids).TryAdd);

    private bool TryAdd(int newElement)
    {
        var reached = new Dictionary<int, Eviction> { [newElement] = new(None, None) };
        var queue = new Queue<int>([newElement]);
        while (queue.TryDequeue(out int element))
        {
            for (int part = 0; part < parts.Length; part++)
            {
                if (part == reached[element].Part)
                    continue;
                if (matroids[part].IsPlainlyIndependent([.. parts[part], element]))
                {
                    Augment(element, part, reached);
                    return true;
                }
                while (TryFindPartner(part, element, IsKnown, out int member))
                {
                    reached[member] = new(part, element);
                    queue.Enqueue(member);
                }
            }
        }
        blocked.UnionWith(reached.Keys);
        return false;

        bool IsKnown(int member) => reached.ContainsKey(member) || blocked.Contains(member);
    }

    private void Augment(int last, int acceptingPart, Dictionary<int, Eviction> reached)
    {
        parts[acceptingPart].Add(last);
        for (int element = last; reached[element].Part != None; element = reached[element].Replacement)
        {
            var part = parts[reached[element].Part];
            part[part.IndexOf(element)] = reached[element].Replacement;
        }
    }

    /// <summary>Put after the element and the known members, the member that completes the circuit is on it.</summary>
    private bool TryFindPartner(int part, int element, Func<int, bool> isKnown, out int partner)
    {
        int[] order = [element, .. parts[part].Where(isKnown), .. parts[part].Where(member => !isKnown(member))];
        int closing = Array.IndexOf(matroids[part].PlainGreedy(order), false);
        if (closing < 0)
            throw new MatroidAxiomException("a dependent set can be built up one independent step at a time");
        partner = order[closing];
        return !isKnown(partner);
    }

    /// <summary>A member's part, and the element that would take its place there.</summary>
    private readonly record struct Eviction(int Part, int Replacement);
}
