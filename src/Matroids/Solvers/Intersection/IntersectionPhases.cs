using Matroids.Collections;
using Matroids.Solvers.Context;

namespace Matroids.Solvers.Intersection;

/// <summary>
/// Blocking-flow phases for matroid intersection (alg:blocking-flow). Invariant: the chosen set is independent in both
/// matroids. Each phase lengthens the shortest augmenting path, so there are O(√r) of them.
/// <para>
/// Where layers grow fast, most of the last ones lead nowhere. So once a layer is wide, a second search runs back from
/// the sinks until the two meet, and the first goes on only through what the second has reached. Every shortest path
/// lies there, so the bound on the phases holds.
/// </para>
/// </summary>
/// <param name="first">It is searched for cocircuits: which elements can enter for a member.</param>
/// <param name="second">It is searched for circuits: which members can leave for an element.</param>
/// <param name="isChosen">By element. The phases change it.</param>
/// <param name="wideLayer">So many elements in one step start the backward search.</param>
/// <param name="context">The solver's settings.</param>
internal sealed class IntersectionPhases(
    Matroid first,
    Matroid second,
    bool[] isChosen,
    int wideLayer,
    SolveContext context
)
{
    /// <summary>As a width: the search runs from the source alone, as in the paper.</summary>
    public const int NeverWide = int.MaxValue;

    /// <summary>Paths cut each other off, so the searches go on until they share so many elements for each.</summary>
    private const long MeetingsPerPath = 4;

    /// <summary>The depth-first pass meets the forward search's elements again, which makes them dearer.</summary>
    private const long ForwardCost = 2;

    private readonly LayerSearch forward = new(first.NewCocircuitSearch(), second.NewCircuitSearch(), isChosen.Length);

    /// <summary>Null until a layer is wide.</summary>
    private LayerSearch? backward;

    /// <summary>True if it was the backward search that showed that no path is left.</summary>
    private bool isBackwardWitness;

    /// <summary>
    /// Runs one phase, and returns how many elements it added: <paramref name="room"/> at most, and 0 only if the set
    /// is within <paramref name="mostMissing"/> of a largest.
    /// </summary>
    public int Augment(int room, int mostMissing = 0)
    {
        int[] members = isChosen.IndicesOf();
        forward.Load(members);
        if (!LabelLayers(members, room, mostMissing))
            return 0;

        forward.Seal();
        var layers = new LayersByDepth(forward.Steps / 2, forward.StepOf);
        return new BlockingFlow(forward.Cocircuits, forward.Circuits, isChosen, context).Push(layers, room);
    }

    /// <summary>
    /// After a phase that added nothing: by element, whether it lies on the sinks' side of a cut. Its members and the
    /// last layer span that side in the first matroid, and the other members span the rest in the second. So it is a
    /// witness, which overshoots by that layer at most.
    /// </summary>
    public bool[] Witness() =>
        isBackwardWitness
            ? Array.ConvertAll(backward!.StepOf, step => step != LayerSearch.Unreached)
            : Array.ConvertAll(forward.StepOf, step => step == LayerSearch.Unreached);

    /// <summary>
    /// False when a layer before the first sink has at most <paramref name="mostMissing"/> members. Of d layers, one
    /// has at most 1/d of the set (lemma:approx).
    /// </summary>
    private bool LabelLayers(int[] members, int room, int mostMissing)
    {
        // The paper stops at the first sink. Searches that allow it go on, until there are two for each path wanted, as
        // other paths will use up or cut off many.
        bool passesSinks = forward.Cocircuits.SearchesPastSinks && forward.Circuits.SearchesPastSinks;
        long enoughSinks = passesSinks ? 2L * room : 1;

        // Searches from both ends pass sinks too, and they count no layer's members.
        bool mayUseBothEnds = passesSinks && mostMissing == 0;
        while (!forward.IsLayerWhole || (!forward.Frontier.IsEmpty && forward.Sinks < enoughSinks))
        {
            if (mayUseBothEnds && forward.Steps > 0 && forward.Frontier.Length >= wideLayer)
                return LabelFromBothEnds(members, room);
            Advance(forward);
            if (forward.IsLayerWhole && forward.Sinks == 0 && forward.Frontier.Length <= mostMissing)
                return false;
        }
        return true;
    }

    private bool LabelFromBothEnds(int[] members, int room)
    {
        backward ??= new(second.NewCocircuitSearch(), first.NewCircuitSearch(), isChosen.Length);
        backward.Load(members);
        if (!TryMeet(backward, room))
        {
            isBackwardWitness = backward.Frontier.IsEmpty;
            return false;
        }

        int stepsLeft = backward.Steps;
        forward.NarrowTo(backward, stepsLeft);
        while (!forward.Frontier.IsEmpty || !forward.IsLayerWhole)
        {
            Advance(forward);
            stepsLeft--;
            forward.NarrowTo(backward, stepsLeft);
        }
        return true;
    }

    /// <summary>Advances the narrower search until the two have enough in common. False if one ends apart.</summary>
    private bool TryMeet(LayerSearch fromSinks, int room)
    {
        long meetings = 0;
        while (meetings < MeetingsPerPath * room && !forward.Frontier.IsEmpty && !fromSinks.Frontier.IsEmpty)
        {
            bool isForwardNarrower = ForwardCost * forward.Frontier.Length < fromSinks.Frontier.Length;
            var (narrower, other) = isForwardNarrower ? (forward, fromSinks) : (fromSinks, forward);
            Advance(narrower);
            meetings += narrower.CountMeetings(other);
        }
        return meetings > 0;
    }

    private void Advance(LayerSearch search)
    {
        context.ThrowIfCancelled();
        search.Advance();
    }

    /// <summary>Step d of a path lies in layer d + 1. No path goes on from an element that was dropped.</summary>
    private readonly struct LayersByDepth(int layers, int[] stepOf) : IPathLayers
    {
        public int OfMember(int member, int depth) => depth < layers ? OfEntering(member, depth) : IPathLayers.None;

        public int OfEntering(int element, int depth) =>
            stepOf[element] == LayerSearch.Unreached ? IPathLayers.None : depth + 1;

        public bool MayEvict(int element) => true;
    }
}
