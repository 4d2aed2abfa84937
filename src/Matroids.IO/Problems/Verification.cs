namespace Matroids.IO.Problems;

/// <summary>The outcome of checking answers against their input. Each member takes constant time.</summary>
public sealed class Verification
{
    /// <summary>What was checked, as the start of a sentence: "the trees result is".</summary>
    private readonly string subject;

    internal Verification(string? fault, string subject)
    {
        Fault = fault;
        this.subject = subject;
    }

    /// <summary>True if the answers are valid, and their proofs show that nothing better exists.</summary>
    public bool IsValid => Fault is null;

    /// <summary>The first thing found wrong, or null.</summary>
    public string? Fault { get; }

    /// <summary>The outcome, for a person.</summary>
    public override string ToString() =>
        Fault is null
            ? $"Verified: {subject} valid, and the proof shows that nothing better exists."
            : $"Rejected: {Fault}.";
}
