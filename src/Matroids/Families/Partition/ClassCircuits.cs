using System.Runtime.CompilerServices;
using Matroids.Collections;
using Matroids.Exchange;

namespace Matroids.Families.Partition;

/// <summary>
/// Circuit search in a partition: an element's partners are the members of its class, and the class's free places are
/// sinks. Each partner costs constant time. A swap's handle is its class.
/// </summary>
internal sealed class ClassCircuits(int[] classOf, int[] capacity) : ExchangeSearch
{
    private const int Unlabelled = 0;
    private const int NoLink = -1;
    private const int Ahead = 8;

    private readonly ClassState[] classes = Arrays.Uninitialized<ClassState>(capacity.Length);

    /// <summary>Each class's members are a linked list: its state holds the first link, and this the others.</summary>
    private Link[] links = [];

    private static Link EndOfList => new(Swap.Nothing, NoLink);

    public override void Load(ReadOnlySpan<int> members)
    {
        for (int c = 0; c < classes.Length; c++)
            classes[c] = new() { Room = capacity[c], First = EndOfList };

        // The set grows from phase to phase, so leave some slack.
        if (links.Length < members.Length)
            links = Arrays.Uninitialized<Link>(members.Length + members.Length / 8);
        for (int i = 0; i < members.Length; i++)
        {
            ref var state = ref classes[classOf[members[i]]];
            links[i] = state.First;
            state.First = new(members[i], Next: state.First.IsEnd ? NoLink : i);
            state.Room--;
        }
    }

    public override int Label(ReadOnlySpan<int> asked, int layer, IntList found)
    {
        long sinks = 0;
        for (int i = 0; i < asked.Length; i++)
        {
            LookAhead(asked, i);
            ref var state = ref classes[classOf[asked[i]]];
            if (state.Layer != Unlabelled)
                continue;
            state.Layer = layer;
            sinks += state.Room;
            for (var link = state.First; !link.IsEnd; link = After(link))
                found.Add(link.Member);
        }
        return (int)Math.Min(sinks, int.MaxValue);
    }

    public override Swap Find(int element, int layer)
    {
        int c = classOf[element];
        ref var state = ref classes[c];
        if (state.Layer != layer)
            return Swap.None;
        return new(state.Room > 0 ? Swap.Sink : state.First.Member, Handle: c);
    }

    public override void Discard(Swap swap, int layer) => UseUpPartner(ref classes[swap.Handle]);

    public override void Apply(int element, Swap swap, int layer) => UseUpPartner(ref classes[swap.Handle]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UseUpPartner(ref ClassState state)
    {
        if (state.Room > 0)
            state.Room--;
        else
            state.First = After(state.First);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Link After(Link link) => link.Next == NoLink ? EndOfList : links[link.Next];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LookAhead(ReadOnlySpan<int> asked, int i)
    {
        if (i + 2 * Ahead >= asked.Length)
            return;
        classOf.Prefetch(asked[i + 2 * Ahead]);
        classes.Prefetch(classOf[asked[i + Ahead]]);
    }

    /// <summary>A member, and the index of the link after it.</summary>
    private readonly record struct Link(int Member, int Next)
    {
        public bool IsEnd => Member < 0;
    }

    /// <summary>With the first link inside, a class of one member costs one cache line.</summary>
    private record struct ClassState(int Layer, int Room, Link First);
}
