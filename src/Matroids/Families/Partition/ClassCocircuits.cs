using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;
using Matroids.Solvers.Matching;

namespace Matroids.Families.Partition;

/// <summary>
/// Cocircuit search in a partition: a member's partners are the rest of its class, and the source's are the rest of the
/// classes with room. Each partner costs constant time. A swap's handle is its class.
/// </summary>
internal sealed class ClassCocircuits(int[] classOf, int[] capacity, BipartiteGraph elementsOfClass) : ExchangeSearch
{
    private const int Unlabelled = 0;
    private const int Ahead = 8;

    private readonly ClassState[] classes = Arrays.Uninitialized<ClassState>(capacity.Length);

    /// <summary>By element, whether it was in the set when the phase began.</summary>
    private readonly bool[] isMember = new bool[classOf.Length];

    /// <summary>The classes that the source labelled. Those before the cursor have nothing left for it.</summary>
    private readonly IntList sourceClasses = new();

    private int sourceCursor;

    /// <summary>All elements, class after class.</summary>
    private int[] Elements => elementsOfClass.Neighbours;

    public override void Load(ReadOnlySpan<int> members)
    {
        for (int c = 0; c < classes.Length; c++)
            classes[c] = new(Unlabelled, capacity[c], elementsOfClass.StartOf(c), elementsOfClass.StartOf(c + 1));
        Array.Clear(isMember);
        foreach (int member in members)
        {
            isMember[member] = true;
            classes[classOf[member]].Room--;
        }
        sourceClasses.Clear();
        sourceCursor = 0;
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        for (int i = 0; i < asked.Length; i++)
        {
            LookAhead(asked, i);
            if (asked[i] == Source)
                LabelClassesWithRoom(layer, found);
            else
                LabelClass(ref classes[classOf[asked[i]]], layer, found);
        }
        return 0;
    }

    public override Swap Find(int element, int layer) =>
        element == Source ? FindForSource(layer) : FindInClass(classOf[element], layer);

    public override void Discard(Swap swap, int layer) => classes[swap.Handle].Next++;

    public override void Apply(int element, Swap swap, int layer)
    {
        ref var state = ref classes[swap.Handle];
        state.Next++;
        if (element == Source)
            state.Room--;
    }

    private void LabelClassesWithRoom(int layer, IntList found)
    {
        for (int c = 0; c < classes.Length; c++)
        {
            ref var state = ref classes[c];
            if (state.Room == 0 || state.Next == state.End)
                continue;
            sourceClasses.Add(c);
            LabelClass(ref state, layer, found);
        }
    }

    private void LabelClass(ref ClassState state, int layer, IntList found)
    {
        if (state.Layer != Unlabelled)
            return;
        state.Layer = layer;
        foreach (int element in Elements.AsSpan(state.Next..state.End))
        {
            if (!isMember[element])
                found.Add(element);
        }
    }

    private Swap FindForSource(int layer)
    {
        for (; sourceCursor < sourceClasses.Count; sourceCursor++)
        {
            int c = sourceClasses[sourceCursor];
            if (classes[c].Room <= 0)
                continue;
            var swap = FindInClass(c, layer);
            if (swap.HasElement)
                return swap;
        }
        return Swap.None;
    }

    private Swap FindInClass(int c, int layer)
    {
        ref var state = ref classes[c];
        if (state.Layer != layer)
            return Swap.None;
        for (; state.Next < state.End; state.Next++)
        {
            int element = Elements[state.Next];
            if (!isMember[element])
                return new(element, Handle: c);
        }
        return Swap.None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LookAhead(ReadOnlySpan<int> asked, int i)
    {
        if (i + 3 * Ahead >= asked.Length)
            return;
        classOf.Prefetch(asked[i + 3 * Ahead]);
        classes.Prefetch(classOf[asked[i + 2 * Ahead]]);
        Elements.Prefetch(classes[classOf[asked[i + Ahead]]].Next);
    }

    /// <summary>Elements[Next..End] are the class's elements that have not been tried.</summary>
    private record struct ClassState(int Layer, int Room, int Next, int End);
}
