using Matroids.Collections;
using Matroids.Solvers.Context;
using Matroids.Solvers.Matching;

namespace Matroids.Solvers.Intersection;

/// <summary>
/// The most elements that can each take a slot of their own on two sides: the intersection of two transversal matroids,
/// as one bipartite matching.
/// </summary>
internal sealed class SlotMatching
{
    private const int Ahead = 16;

    private readonly BipartiteGraph secondSlots;

    /// <summary>By slot of the second side, whether it is in the matching's vertex cover.</summary>
    private readonly ReadOnlyMemory<bool> isInCover;

    private SlotMatching(BipartiteGraph secondSlots, ReadOnlyMemory<bool> isInCover)
    {
        this.secondSlots = secondSlots;
        this.isInCover = isInCover;
    }

    /// <summary>
    /// Takes each element's slots on each side, and writes the elements into the empty set <paramref name="isChosen"/>.
    /// </summary>
    public static SlotMatching Find(
        BipartiteGraph firstSlots,
        BipartiteGraph secondSlots,
        bool[] isChosen,
        SolveContext context
    )
    {
        var isInCover = (firstSlots.UniformDegree, secondSlots.UniformDegree) switch
        {
            (1, 1) => MatchPairs(firstSlots, secondSlots, isChosen, context),
            (1, _) => MatchClasses(firstSlots.Transposed, secondSlots, isChosen, context),
            _ => MatchThroughElements(firstSlots, secondSlots, isChosen, context),
        };
        return new(secondSlots, isInCover);
    }

    /// <summary>
    /// By element, whether it counts on the first side. The others have all their second slots in the cover, which
    /// bounds their rank there.
    /// </summary>
    public bool[] Witness()
    {
        var inWitness = Arrays.Uninitialized<bool>(secondSlots.LeftCount);
        var covered = isInCover.Span;
        if (secondSlots.UniformDegree == 1)
        {
            // A partition's one slot for each element needs no inner loop.
            int[] slotOf = secondSlots.Neighbours;
            for (int element = 0; element < inWitness.Length; element++)
                inWitness[element] = !covered[slotOf[element]];
            return inWitness;
        }

        for (int element = 0; element < inWitness.Length; element++)
        {
            bool allCovered = true;
            foreach (int slot in secondSlots[element])
                allCovered &= covered[slot];
            inWitness[element] = !allCovered;
        }
        return inWitness;
    }

    /// <summary>Each element has one slot on each side, and so is an edge between them.</summary>
    private static ReadOnlyMemory<bool> MatchPairs(
        BipartiteGraph firstSlots,
        BipartiteGraph secondSlots,
        bool[] isChosen,
        SolveContext context
    )
    {
        int[] leftOf = firstSlots.Neighbours;
        int[] rightOf = secondSlots.Neighbours;
        var graph = new BipartiteGraph(
            Buckets.OfValues(leftOf, rightOf, firstSlots.RightCount),
            secondSlots.RightCount
        );
        var matching = MaximumMatching.Find(graph, context);

        // Of the elements between two mates, the first is chosen. No branch here could be predicted.
        int[] wantedOf = matching.MatesOfLeft();
        for (int element = 0; element < isChosen.Length; element++)
        {
            ref int wanted = ref wantedOf[leftOf[element]];
            isChosen[element] = wanted == rightOf[element];
            wanted |= -Branchless.OneIf(wanted == rightOf[element]);
        }
        return matching.RightCover();
    }

    /// <summary>
    /// Each element has one first slot, its class. So classes are matched to the second slots of their elements.
    /// </summary>
    private static ReadOnlyMemory<bool> MatchClasses(
        BipartiteGraph elementsOfClass,
        BipartiteGraph slotsOf,
        bool[] isChosen,
        SolveContext context
    )
    {
        var slotsOfClass =
            slotsOf.UniformDegree == 0
                ? JoinLists(elementsOfClass, slotsOf)
                : JoinUniformLists(elementsOfClass, slotsOf);
        var matching = MaximumMatching.Find(new(slotsOfClass, slotsOf.RightCount), context);
        int[] slotOfClass = matching.MatesOfLeft();
        TwoCores.Halves(isChosen.Length, elementsOfClass.LeftCount, (firstClass, endClass) =>
        {
            for (int c = firstClass; c < endClass; c++)
            {
                if (slotOfClass[c] == MaximumMatching.Unmatched)
                    continue;
                int entry = slotsOfClass.Items.AsSpan(slotsOfClass.Start[c]).IndexOf(slotOfClass[c]);
                isChosen[ElementAtEntry(elementsOfClass[c], slotsOf, entry)] = true;
            }
        });
        return matching.RightCover();
    }

    /// <summary>By class, the slots of its elements, end to end.</summary>
    private static Buckets JoinLists(BipartiteGraph elementsOfClass, BipartiteGraph slotsOf)
    {
        var start = new int[elementsOfClass.LeftCount + 1];
        var slots = Arrays.Uninitialized<int>(slotsOf.Neighbours.Length);
        int next = 0;
        for (int c = 0; c < elementsOfClass.LeftCount; c++)
        {
            foreach (int element in elementsOfClass[c])
            {
                foreach (int slot in slotsOf[element])
                {
                    slots[next] = slot;
                    next++;
                }
            }
            start[c + 1] = next;
        }
        return new(start, slots);
    }

    /// <summary>The same where all lists have one length. Every place is then known, so two cores can copy.</summary>
    private static Buckets JoinUniformLists(BipartiteGraph elementsOfClass, BipartiteGraph slotsOf)
    {
        int degree = slotsOf.UniformDegree;
        var start = Arrays.Uninitialized<int>(elementsOfClass.LeftCount + 1);
        for (int c = 0; c < start.Length; c++)
            start[c] = degree * elementsOfClass.StartOf(c);

        int[] elements = elementsOfClass.Neighbours;
        var slots = Arrays.Uninitialized<int>(slotsOf.Neighbours.Length);
        TwoCores.Halves(elements.Length, elements.Length, (first, end) =>
        {
            int[] source = slotsOf.Neighbours;
            for (int i = first; i < end; i++)
            {
                source.Prefetch(degree * elements[Math.Min(i + Ahead, end - 1)]);
                for (int j = 0; j < degree; j++)
                    slots[degree * i + j] = source[degree * elements[i] + j];
            }
        });
        return new(start, slots);
    }

    /// <summary>The element that gave a class's joined list its entry.</summary>
    private static int ElementAtEntry(ReadOnlySpan<int> elements, BipartiteGraph slotsOf, int entry)
    {
        if (slotsOf.UniformDegree > 0)
            return elements[entry / slotsOf.UniformDegree];
        int i = 0;
        while (entry >= slotsOf[elements[i]].Length)
        {
            entry -= slotsOf[elements[i]].Length;
            i++;
        }
        return elements[i];
    }

    /// <summary>
    /// Each of the n elements gets a vertex on both sides, matched to each other while it is unchosen. It is chosen
    /// when a first slot has taken its right vertex and its left vertex has taken a second slot. The slots are numbered
    /// from n.
    /// </summary>
    private static ReadOnlyMemory<bool> MatchThroughElements(
        BipartiteGraph firstSlots,
        BipartiteGraph secondSlots,
        bool[] isChosen,
        SolveContext context
    )
    {
        int n = firstSlots.LeftCount;
        int entriesOfElements = n + secondSlots.Neighbours.Length;
        var start = Arrays.Uninitialized<int>(n + firstSlots.RightCount + 1);
        var neighbours = Arrays.Uninitialized<int>(entriesOfElements + firstSlots.Neighbours.Length);
        TwoCores.Both(n, ListElements, ListFirstSlots);

        var graph = new BipartiteGraph(new Buckets(start, neighbours), n + secondSlots.RightCount);
        var matching = MaximumMatching.Find(graph, context, prematched: n);
        for (int slot = n; slot < graph.RightCount; slot++)
        {
            int element = matching.MateOfRight(slot);
            if (element != MaximumMatching.Unmatched)
                isChosen[element] = matching.MateOfRight(element) >= n;
        }
        return matching.RightCover().AsMemory(n);

        void ListElements()
        {
            int next = 0;
            for (int element = 0; element < n; element++)
            {
                start[element] = next;
                neighbours[next] = element;
                next++;
                foreach (int slot in secondSlots[element])
                {
                    neighbours[next] = n + slot;
                    next++;
                }
            }
        }

        void ListFirstSlots()
        {
            var elementsOfSlot = firstSlots.Transposed;
            elementsOfSlot.Neighbours.CopyTo(neighbours, entriesOfElements);
            for (int slot = 0; slot <= firstSlots.RightCount; slot++)
                start[n + slot] = entriesOfElements + elementsOfSlot.StartOf(slot);
        }
    }
}
