namespace Matroids.Results;

/// <summary>
/// Without these arcs, only some vertices reach one. No other has more arborescences than the arcs hold.
/// </summary>
internal sealed record ArcCut(ImmutableArray<int> Arcs, int Missed);
