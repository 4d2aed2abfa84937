namespace Matroids.Proofs.Plain;

/// <summary>
/// A matching of elements to options, for the verifiers: Kuhn's method, one breadth-first search for each element.
/// </summary>
internal sealed class PlainMatching(Func<int, ReadOnlySpan<int>> optionsOf)
{
    /// <summary>In place of an option: the new element itself.</summary>
    private const int NewElement = -1;

    private readonly Dictionary<int, int> holderOf = [];

    /// <summary>By option seen, the option whose holder can move to it. What a failed search saw stays seen.</summary>
    private readonly Dictionary<int, int> previous = [];

    /// <summary>Gives the element an option, moving others if need be. False if that cannot be done.</summary>
    public bool TryAdd(int element)
    {
        List<int> seen = [NewElement];
        for (int head = 0; head < seen.Count; head++)
        {
            int from = seen[head];
            foreach (int option in optionsOf(from == NewElement ? element : holderOf[from]))
            {
                if (!previous.TryAdd(option, from))
                    continue;
                seen.Add(option);
                if (holderOf.ContainsKey(option))
                    continue;

                Augment(option, element);
                seen.ForEach(each => previous.Remove(each));
                return true;
            }
        }
        return false;
    }

    private void Augment(int freeOption, int element)
    {
        int option = freeOption;
        while (previous[option] != NewElement)
        {
            holderOf[option] = holderOf[previous[option]];
            option = previous[option];
        }
        holderOf[option] = element;
    }
}
