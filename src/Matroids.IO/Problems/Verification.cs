using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>The outcome of checking answers against their input. Each member takes constant time.</summary>
public sealed class Verification
{
    private readonly string problem;
    private readonly int resultCount;

    internal Verification(string? fault, string problem, int resultCount)
    {
        Fault = fault;
        this.problem = problem;
        this.resultCount = resultCount;
    }

    /// <summary>True if the answers are valid, and their proofs show that nothing better exists.</summary>
    public bool IsValid => Fault is null;

    /// <summary>The first thing found wrong, or null.</summary>
    public string? Fault { get; }

    /// <summary>The outcome, for a person.</summary>
    public override string ToString()
    {
        if (Fault is not null)
            return $"Rejected: {Fault}.";
        string subject = resultCount == 1 ? $"the {problem} result is" : $"all {Words.Number(resultCount)} results are";
        return $"Verified: {subject} valid, and the proof shows that nothing better exists.";
    }
}
