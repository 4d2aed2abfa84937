namespace Matroids.IO.Tables;

/// <summary>What a stored entry off a matrix's diagonal implies about its mirror.</summary>
internal enum Symmetry
{
    /// <summary>Nothing.</summary>
    General,

    /// <summary>The mirror is the same.</summary>
    Symmetric,

    /// <summary>The mirror is the entry negated.</summary>
    SkewSymmetric,
}
