using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>Who wins the switching game.</summary>
internal sealed class ShannonProblem(Instance instance, NamedGraph named) : Problem(instance, [])
{
    public NamedGraph Named => named;

    public (int From, int To)? Terminals { get; } = (instance.Request.From, instance.Request.To) switch
    {
        (null, null) => null,
        ({ } from, { } to) when from != to => (named.VertexNamed(from), named.VertexNamed(to)),
        _ => throw new InputException("--from and --to go together, and name two different vertices"),
    };

    /// <summary>What Short must do.</summary>
    public string Goal => Terminals is var (s, t) ? $"join {Words.Plain(named.NameOf(s))} and {Words.Plain(named.NameOf(t))}" : "span the graph";

    protected override Answer Optimise(SolveOptions options)
    {
        var result = SwitchingGame.Solve(named.Graph, Terminals, options);
        return new(Instance, Name(result.Outcome), result.Forests.Parts, result.Forests.Witness, Summary(result)) { Fields = [("barrier", result.Barrier)] };
    }

    protected override (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved)
    {
        var claimed = Enum.GetValues<GameOutcome>().FirstOrDefault(outcome => saved.Says("value", Name(outcome)));
        return (Verifier.Check(new GameResult(claimed, new(parts, witness), saved.Set("barrier", Instance)), named.Graph, Terminals), Name(claimed));
    }

    private static string Name(GameOutcome outcome) => outcome switch { GameOutcome.Short => "short", GameOutcome.First => "first", _ => "cut" };

    private IEnumerable<string> Summary(GameResult result)
    {
        yield return $"{(result.Outcome == GameOutcome.First ? "Whoever moves first wins" : $"{result.Outcome} wins, whoever moves first,")} the game in which Short must {Goal}.";
        if (result.Outcome != GameOutcome.Cut)
        {
            string region = Terminals is var (s, _) && GraphRule.Groups(named, result.Barrier.AsSpan(),
                touchedOnly: true).Find(group => group.Contains(s)) is { Count: > 0 } held && result.Outcome == GameOutcome.Short
                ? $"{Words.Count(held.Count, "vertex", "vertices")} that include both: {GraphRule.Names(named, held)}"
                : Terminals is null ? "the graph" : "a part of the graph that holds both";
            yield return result.Outcome == GameOutcome.Short
                ? $"Short mends each cut in one of two edge-disjoint trees with an edge of the other. They span {region}."
                : $"Short, moving first, supplies the one edge that two edge-disjoint trees lack to span {region}.";
        }
        if (result.Outcome == GameOutcome.Short) yield break;
        string cut = result.Outcome == GameOutcome.Cut ? "Cut" : "Cut, moving first,";
        if (Terminals is null)
        {
            foreach (string line in GraphRule.Bottleneck(named, result.Forests.Witness, 2, $"{cut} deletes only edges between groups")) yield return line;
            yield break;
        }
        yield return $"{cut} concedes {Elements(result.Forests.Witness.Length)}. The others split into two forests, and Cut keeps both from joining the terminals.";
    }
}
