namespace Matroids.IO.Tables;

/// <summary>
/// The rules by which an input is read. A saved result may rest on those of an earlier release, so each stays
/// available to verify with. Nothing is solved under them. A change that gives some file other rows, columns or names
/// needs a new edition; one that only reads what was refused does not.
/// </summary>
internal enum Edition
{
    Current,

    /// <summary>A number that ends each row, after a space, is no sign of the separator.</summary>
    Third,

    /// <summary>
    /// The most regular separator, and any word above numbers as a header. Names as spelt, ids before labels, the first
    /// two columns as ends and as sides, no grids, no zeros in a matrix, and options between spaces and bars.
    /// </summary>
    Second,

    /// <summary>The same, but with tables and METIS alone. It knows no index, and joins no accents.</summary>
    First,
}

internal static class Editions
{
    /// <summary>True for the first two, which differ from the later ones in most formats.</summary>
    public static bool IsEarly(this Edition edition) => edition is Edition.First or Edition.Second;
}
