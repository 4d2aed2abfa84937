namespace Matroids.Proofs.Plain;

/// <summary>Chains of links in a dictionary, for the verifiers. The solvers have their own, in arrays.</summary>
internal static class PlainLinks
{
    /// <summary>
    /// The end of the chain from <paramref name="start"/>. Each key on the way then links straight to it.
    /// </summary>
    public static T Follow<T>(Dictionary<T, T> linkOf, T start)
        where T : IEquatable<T>
    {
        var end = start;
        while (linkOf.TryGetValue(end, out var next))
            end = next;

        var key = start;
        while (!key.Equals(end))
        {
            var next = linkOf[key];
            linkOf[key] = end;
            key = next;
        }
        return end;
    }
}
