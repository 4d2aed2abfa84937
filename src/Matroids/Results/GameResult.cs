using System.Text.Json.Serialization;
using Matroids.Results;

namespace Matroids;

/// <summary>A player of the Shannon switching game.</summary>
public enum Player
{
    /// <summary>Claims edges, to connect.</summary>
    Short,

    /// <summary>Deletes edges, to separate.</summary>
    Cut,
}

/// <summary>Who wins a switching game with best play.</summary>
public enum GameOutcome
{
    /// <summary>Short, whoever starts.</summary>
    Short,

    /// <summary>The player who starts.</summary>
    First,

    /// <summary>Cut, whoever starts.</summary>
    Cut,
}

/// <summary>
/// A solved switching game (Lehman 1964). To span the graph, the outcome is the number of edges that two forests lack
/// of two spanning trees: none, one, or more. Between terminals, it is how many of two extra edges between them would
/// still fit.
/// </summary>
/// <param name="Outcome">The winner.</param>
/// <param name="Forests">
/// A largest pair of disjoint forests. Between terminals, as few of the two as possible join them.
/// </param>
/// <param name="Barrier">
/// Between terminals, unless Cut wins: with the two extra edges, the witness that no more of them fit.
/// </param>
public sealed record GameResult(GameOutcome Outcome, UnionResult Forests, ImmutableArray<int> Barrier)
{
    /// <summary>The two vertices that Short must join. Null in the game to span the graph.</summary>
    [JsonIgnore]
    public (int From, int To)? Terminals { get; internal init; }

    internal Question<GameResult> Question { get; init; }

    /// <inheritdoc cref="IntersectionResult.Verify"/>
    public Verdict Verify() => Question.Check(this);

    /// <summary>Who wins.</summary>
    public override string ToString() => Outcome == GameOutcome.First ? "Whoever moves first wins" : $"{Outcome} wins";
}
