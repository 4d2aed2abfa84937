namespace Matroids;

/// <summary>
/// An oracle gave answers that no matroid gives. <c>Matroid.CheckAxioms</c> looks for a small counter-example.
/// </summary>
public sealed class MatroidAxiomException : Exception
{
    internal MatroidAxiomException(string evidence)
        : base($"An oracle breaks the matroid axioms: {evidence}. CheckAxioms may show a counter-example.") =>
        Evidence = evidence;

    /// <summary>What the oracle did, as a clause.</summary>
    internal string Evidence { get; }

    internal static MatroidAxiomException PathVanished() =>
        new("a path that it allowed was gone when it was asked again");

    internal static MatroidAxiomException BasisTooSmall() =>
        new("a basis of some elements is smaller than an independent set among them");

    internal static MatroidAxiomException ExchangesLeftDependentSet() =>
        new("exchanges that it allowed one by one left a dependent set");
}
