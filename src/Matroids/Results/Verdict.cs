namespace Matroids;

/// <summary>What a verifier concluded.</summary>
/// <param name="Fault">The first thing found wrong, or null when the answer is proved.</param>
public sealed record Verdict(string? Fault)
{
    /// <summary>True when the answer is feasible and its proof shows that none is better.</summary>
    public bool IsValid => Fault is null;

    /// <summary>"Valid", or the fault.</summary>
    public override string ToString() => IsValid ? "Valid" : $"Invalid: {Fault}";
}
