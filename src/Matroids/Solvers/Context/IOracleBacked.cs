namespace Matroids.Solvers.Context;

/// <summary>A matroid for which a dynamic oracle may answer even under the default engine.</summary>
internal interface IOracleBacked
{
    /// <summary>
    /// False if a user's code or a randomised oracle may answer. A result is then verified before it is returned.
    /// </summary>
    bool IsCertain { get; }

    /// <summary>False if only independence queries are cheap.</summary>
    bool HasRankQueries { get; }
}

/// <summary>
/// Asks <see cref="IOracleBacked"/> of any matroid. One that answers from its own structure is certain, and has a rank.
/// </summary>
internal static class OracleBacking
{
    public static bool IsCertain(this Matroid matroid) => matroid is not IOracleBacked { IsCertain: false };

    public static bool HasRankQueries(this Matroid matroid) => matroid is not IOracleBacked { HasRankQueries: false };
}
