using Matroids.Collections;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Greedy for elements with options, for the verifiers. A new element takes the seat that looks nearest to a free one,
/// and whoever sat there does the same (local search allocation, Khosla 2013). It is kept when a free seat is taken.
/// <para>
/// Invariant: a seat's distance is at most the number of moves that would free it. The distances only guide the walk,
/// unless they are Blocked: then every option that the holder can reach is full for good. A walk that grows long takes
/// turns with a breadth-first search, which finds such options. Near-linear on random graphs and on chains.
/// </para>
/// </summary>
internal sealed class PlainMatching
{
    private const int Nobody = -1;
    private const int Blocked = int.MaxValue - 1;
    private const long FirstBudget = 256;

    /// <summary>A search may scan this many times fewer options than the walk before it.</summary>
    private const int SearchDiscount = 4;

    /// <summary>From this budget on it may scan as many, since the walk is likely to fail.</summary>
    private const long LargeBudget = 1 << 16;

    private readonly Buckets optionsOf;

    // By option. Its seats are a binary heap with the least distance first, and that is the option's distance.
    private readonly int[] firstSeat;
    private readonly int[] distanceOf;
    private readonly bool[] isSeen;

    private readonly Seat[] seats;
    private readonly IntList seen = new();
    private readonly IntList depthOfSeen = new();

    private PlainMatching(Buckets optionsOf, int optionCount, int copies)
    {
        this.optionsOf = optionsOf;
        distanceOf = new int[optionCount];
        isSeen = new bool[optionCount];
        firstSeat = new int[optionCount + 1];
        foreach (int option in optionsOf.Items)
            firstSeat[option + 1]++;
        for (int option = 0; option < optionCount; option++)
            firstSeat[option + 1] = firstSeat[option] + Math.Min(firstSeat[option + 1], copies);
        seats = Arrays.Filled(firstSeat[^1], new Seat(Nobody, Distance: 0, NextChoice: 0));
    }

    /// <summary>Each of the options, which lie below <paramref name="optionBound"/>, serves so many elements.</summary>
    public static bool[] Greedy(
        Func<int, ReadOnlySpan<int>> optionsOf,
        int optionBound,
        int copies,
        ReadOnlySpan<int> order
    )
    {
        var start = new int[order.Length + 1];
        var listed = new IntList();
        for (int i = 0; i < order.Length; i++)
        {
            listed.AddRange(optionsOf(order[i]));
            start[i + 1] = listed.Count;
        }

        var options = DenseIds.Of(listed.Release(), optionBound);
        var matching = new PlainMatching(new(start, options.Numbers), options.Count, copies);
        var isKept = new bool[order.Length];
        for (int i = 0; i < order.Length; i++)
            isKept[i] = matching.TryAdd(i);
        return isKept;
    }

    /// <summary>
    /// If it fails, another member of the circuit may be the one left standing. The span is the same.
    /// </summary>
    private bool TryAdd(int element)
    {
        var standing = new Seat(element, Distance: 1, NextChoice: 0);
        long budget = FirstBudget;
        long work = 0;
        while (standing.Holder != Nobody)
        {
            if (work > budget)
            {
                Search(standing.Holder, budget < LargeBudget ? budget / SearchDiscount : budget);
                budget *= 2;
            }
            int option = Choose(ref standing, ref work);
            if (option == Nobody)
                return false;
            standing = Sit(standing, option);
        }
        return true;
    }

    /// <summary>
    /// The nearest option that is not blocked, and the distance of the seat there. No option is nearer than one less
    /// than the seat just left, so a scan stops at such a one, and the next scan resumes from it.
    /// </summary>
    private int Choose(ref Seat standing, ref long work)
    {
        var options = optionsOf[standing.Holder];
        int best = Nobody;
        int least = Blocked;
        int secondLeast = Blocked;
        int choice = standing.NextChoice;
        for (int scanned = 0; scanned < options.Length; scanned++)
        {
            work++;
            int distance = distanceOf[options[choice]];
            if (distance < standing.Distance)
            {
                standing.NextChoice = choice;
                standing.Distance = distance + 1;
                return options[choice];
            }
            secondLeast = Math.Min(secondLeast, Math.Max(least, distance));
            if (distance < least)
            {
                least = distance;
                best = options[choice];
            }
            choice = choice + 1 < options.Length ? choice + 1 : 0;
        }
        standing.Distance = Math.Min(secondLeast + 1, Blocked);
        return best;
    }

    /// <summary>Takes the option's first seat, and returns what was there.</summary>
    private Seat Sit(Seat newcomer, int option)
    {
        var heap = SeatsOf(option);
        var evicted = heap[0];
        int place = 0;
        for (int child = 1; child < heap.Length; child = 2 * place + 1)
        {
            if (child + 1 < heap.Length && heap[child + 1].Distance < heap[child].Distance)
                child++;
            if (heap[child].Distance >= newcomer.Distance)
                break;
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = newcomer;
        distanceOf[option] = heap[0].Distance;
        return evicted;
    }

    /// <summary>
    /// Searches until a free seat or the end of the budget, and raises the distances of the options that it passed.
    /// If it meets neither, they are all blocked.
    /// </summary>
    private void Search(int element, long budget)
    {
        seen.Clear();
        depthOfSeen.Clear();
        bool isExhaustive = TrySee(element, depth: 0, ref budget);
        int passed = 0;
        while (isExhaustive && passed < seen.Count)
        {
            isExhaustive = TryPass(seen[passed], depthOfSeen[passed], ref budget);
            if (isExhaustive)
                passed++;
        }

        for (int i = 0; i < passed; i++)
            Raise(seen[i], isExhaustive ? Blocked : depthOfSeen[passed] + 1 - depthOfSeen[i]);
        foreach (int option in seen.Items)
            isSeen[option] = false;
    }

    private bool TryPass(int option, int depth, ref long budget)
    {
        foreach (var seat in SeatsOf(option))
        {
            if (!TrySee(seat.Holder, depth + 1, ref budget))
                return false;
        }
        return true;
    }

    /// <summary>Lists an element's options. False at one with a free seat, or at the end of the budget.</summary>
    private bool TrySee(int element, int depth, ref long budget)
    {
        foreach (int option in optionsOf[element])
        {
            budget--;
            if (distanceOf[option] == 0 || budget < 0)
                return false;
            if (isSeen[option] || distanceOf[option] == Blocked)
                continue;
            isSeen[option] = true;
            seen.Add(option);
            depthOfSeen.Add(depth);
        }
        return true;
    }

    private void Raise(int option, int distance)
    {
        foreach (ref var seat in SeatsOf(option))
            seat.Distance = Math.Max(seat.Distance, distance);
        distanceOf[option] = Math.Max(distanceOf[option], distance);
    }

    private Span<Seat> SeatsOf(int option) =>
        seats.AsSpan(firstSeat[option], firstSeat[option + 1] - firstSeat[option]);

    /// <param name="Holder">Its element, or Nobody.</param>
    /// <param name="Distance">0 just while it is free.</param>
    /// <param name="NextChoice">Where in the holder's list its next scan starts.</param>
    private record struct Seat(int Holder, int Distance, int NextChoice);
}
