namespace Matroids.Tests;

/// <summary>Assertions on what the verifier says.</summary>
internal static class VerdictAssertions
{
    /// <summary>Asserts that the verifier accepted the result. A failure shows the fault that it found.</summary>
    public static void Proved(this Verdict verdict) => Assert.Null(verdict.Fault);

    public static void Rejected(this Verdict verdict) => Assert.False(verdict.IsValid);
}
