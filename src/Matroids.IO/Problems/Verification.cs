using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// The outcome of checking answers against their input. A saved result states its own question, so read
/// <see cref="Question"/> to see that it is yours. Each member takes constant time.
/// </summary>
public sealed class Verification
{
    internal Verification(string question, string? fault)
    {
        Question = question;
        Fault = fault;
    }

    /// <summary>True if each answer is right for its question, as its proof shows.</summary>
    public bool IsValid => Fault is null;

    /// <summary>The first thing found wrong, or null.</summary>
    public string? Fault { get; }

    /// <summary>
    /// What was asked, as a command line with the file that was read. It is empty if a fault came before that was
    /// known.
    /// </summary>
    public string Question { get; }

    /// <summary>What was found right, in a sentence or two. Null if there is a fault.</summary>
    public string? Answer { get; internal init; }

    /// <summary>The fields that have no proof, and were checked by solving for them again.</summary>
    public ImmutableArray<string> Recomputed { get; internal init; } = [];

    /// <summary>The fields that have no proof, and were left unchecked.</summary>
    public ImmutableArray<string> Unchecked { get; internal init; } = [];

    /// <summary>
    /// True for a saved result that is right only for its input as an earlier release read it. That reading has been
    /// corrected, so the question should be solved again.
    /// </summary>
    public bool RestsOnOlderReading { get; internal init; }

    /// <summary>What else the outcome rests on, for a person.</summary>
    public ImmutableArray<string> Notes { get; internal init; } = [];

    internal int AnswerCount { get; init; }

    /// <summary>The outcome, the question and the answer, for a person.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Lines());

    private IEnumerable<string> Lines()
    {
        string proviso = RestsOnOlderReading ? ", but only under an older reading of the input" : "";
        if (Fault is not null)
            yield return $"Rejected: {Fault}.";
        else if (AnswerCount > 1)
            yield return $"Verified: all {Words.Number(AnswerCount)} results are right for this question{proviso}.";
        else
            yield return $"Verified: this is a right answer to this question{proviso}.";

        if (Question.Length > 0)
            yield return $"Question: {Question}";
        if (Answer is not null)
            yield return $"Answer: {Answer}";
        foreach (string note in Notes)
            yield return note;
    }
}
