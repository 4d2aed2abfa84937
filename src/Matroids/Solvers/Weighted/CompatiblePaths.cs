using System.Numerics;
using Matroids.Collections;
using Matroids.Solvers.Basis;

namespace Matroids.Solvers.Weighted;

/// <summary>
/// Chooses paths that can be taken together. Tight swaps leave a set's total as it is, so the result is a cheapest set
/// again whenever it is independent, and a greedy pass tells whether it is.
/// </summary>
internal static class CompatiblePaths
{
    /// <summary>Dropping a path can spoil another. After so many passes, each further one halves the paths.</summary>
    private const int PatientPasses = 16;

    /// <summary>
    /// Returns the places of the paths to take, ascending. There is one at least if the first can be taken alone.
    /// </summary>
    /// <param name="paths">Paths that share no element.</param>
    /// <param name="near">One set.</param>
    /// <param name="far">The other.</param>
    /// <param name="groupEnd">By path, the place from which all paths go if that one does.</param>
    public static int[] Choose<T>(List<Flip[]> paths, CheapestSet<T> near, CheapestSet<T> far, Func<int, int> groupEnd)
        where T : struct, IBinaryInteger<T>
    {
        int[] kept = DropFailures(Arrays.Range(paths.Count), paths, near, far, groupEnd);

        // The first path can be blamed for a clash with later ones, which then go too.
        return kept.Length == 0 && paths.Count > 1 ? DropFailures([0], paths, near, far, groupEnd) : kept;
    }

    private static int[] DropFailures<T>(
        int[] kept,
        List<Flip[]> paths,
        CheapestSet<T> near,
        CheapestSet<T> far,
        Func<int, int> groupEnd
    )
        where T : struct, IBinaryInteger<T>
    {
        for (int pass = 1; ; pass++)
        {
            var fails = new bool[paths.Count];
            MarkFailures(paths, kept, near, Half.Near, fails);
            MarkFailures(paths, kept, far, Half.Far, fails);
            int firstFailure = Array.IndexOf(fails, true);
            if (firstFailure < 0)
                return kept;

            int end = groupEnd(firstFailure);
            kept = Array.FindAll(kept, path => !fails[path] && path < end);
            if (pass >= PatientPasses)
                kept = kept[..((kept.Length + 1) / 2)];
        }
    }

    /// <summary>
    /// Offers the members that stay, and then what the paths bring in. A path fails if that is refused. Only trades at
    /// one share can clash, so in order of share, and with additions last, no element takes the room of another trade.
    /// </summary>
    private static void MarkFailures<T>(List<Flip[]> paths, int[] kept, CheapestSet<T> set, Half half, bool[] fails)
        where T : struct, IBinaryInteger<T>
    {
        bool[] stays = [.. set.IsMember];
        var traded = new IntList();
        var added = new IntList();
        foreach (int path in kept)
        {
            foreach (var flip in paths[path])
            {
                if (flip.Half == half && set.IsMember[flip.Element])
                    stays[flip.Element] = false;
                else if (flip.Half == half)
                    (flip.IsTrade ? traded : added).Add(flip.Element);
            }
        }
        if (traded.Count + added.Count == 0)
            return;

        int[] byShare = traded.ToArray().Pick(Sorting.Ascending(WholeNumbers.Of(set.Share.Pick(traded.Items))));
        int[] basis = set.Matroid.GreedyBasis([.. stays.IndicesOf(), .. byShare, .. added.Items]);
        var fits = Arrays.Flags(stays.Length, basis);
        foreach (int path in kept)
        {
            foreach (var flip in paths[path])
                fails[path] |= flip.Half == half && !set.IsMember[flip.Element] && !fits[flip.Element];
        }
    }
}
