using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.IO.Problems;

/// <summary>
/// Who wins the Shannon switching game. The value is "short" or "cut" if that player wins whoever starts, and otherwise
/// "first". There are no weights. It costs two disjoint forests.
/// </summary>
public sealed class ShannonProblem() : GraphProblem("shannon")
{
    /// <summary>One of the two vertices that Short must join. Without them, Short must span the graph.</summary>
    public string? From
    {
        get => Request.From;
        init => Request = Request with { From = value };
    }

    /// <summary>The other one.</summary>
    public string? To
    {
        get => Request.To;
        init => Request = Request with { To = value };
    }

    internal override Formulation Formulate(Instance instance)
    {
        var named = instance.ReadGraph();
        return new Game(instance, named, TerminalsIn(named));
    }

    private (int From, int To)? TerminalsIn(NamedGraph graph)
    {
        if (From is null && To is null)
            return null;
        if (From is null || To is null || From == To)
            throw new InputException("--from and --to go together, and name two different vertices");
        return (graph.VertexNamed(From), graph.VertexNamed(To));
    }

    private sealed class Game(Instance instance, NamedGraph named, (int From, int To)? terminals)
        : Formulation(instance, rules: [])
    {
        public override string PartName => "forest";

        public override bool ArePartsAProof => true;

        public override Solution Solve(SolveOptions options) =>
            Describe(SwitchingGame.Solve(named.Graph, terminals, options));

        public override Solution Read(Claim claim)
        {
            var outcome = Enum.GetValues<GameOutcome>().FirstOrDefault(each => claim.Says("value", ValueOf(each)));
            return Describe(new(outcome, new(claim.Parts, claim.Witness), claim.Elements("barrier")));
        }

        private static string ValueOf(GameOutcome outcome) =>
            outcome switch
            {
                GameOutcome.Short => "short",
                GameOutcome.First => "first",
                _ => "cut",
            };

        private Solution Describe(GameResult result) =>
            new(ValueOf(result.Outcome), result.Forests.Parts, result.Forests.Witness)
            {
                Check = () => Verifier.Check(result, named.Graph, terminals),
                Summary = Summary(result),
                Bottleneck = () => TargetsOfCut(result),
                IsBottleneckACut = true,
                Fields = [ResultField.OfElements("barrier", result.Barrier)],
            };

        /// <summary>The edges between the groups that Cut keeps apart, in a game to span the graph.</summary>
        private int[] TargetsOfCut(GameResult result) =>
            terminals is null && result.Outcome != GameOutcome.Short
                ? VertexGroups.EdgesBetween(named.Graph, result.Forests.Witness.AsSpan())
                : [];

        private IEnumerable<string> Summary(GameResult result)
        {
            string winner =
                result.Outcome == GameOutcome.First
                    ? "Whoever moves first wins"
                    : $"{result.Outcome} wins, whoever moves first,";
            yield return $"{winner} the game in which Short must {GraphWords.Goal(named, terminals)}.";
            if (result.Outcome != GameOutcome.Cut)
                yield return StrategyOfShort(result);
            if (result.Outcome == GameOutcome.Short)
                yield break;
            foreach (string line in StrategyOfCut(result))
                yield return line;
        }

        private string StrategyOfShort(GameResult result) =>
            result.Outcome == GameOutcome.Short
                ? "Short mends each cut in one of two edge-disjoint trees with an edge of the other. "
                    + $"They span {Region(result)}."
                : "Short, moving first, supplies the one edge that two edge-disjoint trees lack "
                    + $"to span {Region(result)}.";

        /// <summary>What Short's two trees span.</summary>
        private string Region(GameResult result)
        {
            if (terminals is not { } ends)
                return "the graph";
            var held = VertexGroups
                .Touched(named.Graph, result.Barrier.AsSpan())
                .Find(group => group.Contains(ends.From));
            return result.Outcome == GameOutcome.Short && held.Count > 0
                ? $"{GraphWords.Vertices(held.Count)} that include both: {GraphWords.Names(named, held)}"
                : "a part of the graph that holds both";
        }

        private string[] StrategyOfCut(GameResult result)
        {
            string cut = result.Outcome == GameOutcome.Cut ? "Cut" : "Cut, moving first,";
            var conceded = result.Forests.Witness;
            if (terminals is null)
                return GraphWords.Bottleneck(named, conceded, trees: 2, $"{cut} deletes only edges between groups");
            return
            [
                $"{cut} concedes {Elements(conceded.Length)}. "
                    + "The others split into two forests, and Cut keeps both from joining the terminals.",
            ];
        }
    }
}
