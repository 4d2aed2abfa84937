using Matroids.Collections;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Formulations;

// The summary: the strength, the weakest layer, and then the densest.
internal sealed partial class StrengthFormulation
{
    private const int MostLevelsListed = 10;

    private string Density => Graph is null ? "density" : "fractional arboricity";

    private IEnumerable<string> Summary(StrengthResult result)
    {
        string bases = Graph is null ? "bases" : "spanning trees";
        string size = Graph is null ? "" : $"{GraphWords.Vertices(Graph.Graph.VertexCount)}, ";
        yield return $"The strength is {Words.Number(result.Strength)}: so many {bases} fit when fractions count "
            + $"({size}{Elements(Instance.ElementCount)}).";
        if (result.Packing is { Amounts.IsEmpty: false } packing)
            yield return CountsSentence(packing.Amounts);
    }

    private IEnumerable<string> Reasons(StrengthResult result)
    {
        var (layers, levels) = result;
        foreach (string line in layers[0].IsEmpty ? Pieces(result) : Weakest(result))
            yield return line;

        if (layers.Length > 1)
        {
            string densest =
                layers[^1].Length == 1
                    ? $" is {Listed(layers[^1])}"
                    : $"'s {Elements(layers[^1].Length)} {rule.Explain([.. layers[^1]])}";
            yield return $"The {Density} is {Words.Number(result.Density)}. The densest layer{densest}.";
            string listed = Words.List(levels.Select(Words.Exactly), levels.Length, MostLevelsListed);
            yield return $"The {Words.Number(layers.Length)} layers have the levels {listed}.";
        }
        int loops = Instance.ElementCount - layers.Sum(layer => layer.Length);
        if (loops > 0)
            yield return $"{Words.Count(loops, "loop is", "loops are")} in no layer.";
    }

    private IEnumerable<string> Pieces(StrengthResult result)
    {
        var pieces = VertexGroups.All(Graph!.Graph, Arrays.Range(Instance.ElementCount));
        string names = GraphWords.Groups(Graph, pieces);
        yield return $"The graph falls into {Words.Count(pieces.Count, "component")}: {names}.";
        if (result is { Layers: [_, var weakest, ..], Levels: [_, var level, ..] })
            yield return $"The weakest links within them have the level {Words.Number(level)}: {Listed(weakest)}.";
    }

    private IEnumerable<string> Weakest(StrengthResult result)
    {
        if (result.Layers is not [var weakest, _, ..])
            return [$"No part is weaker than the whole, so the {Density} is the same."];
        int[] others = Arrays.Complement(Instance.ElementCount, weakest.AsSpan());
        string amount = Words.Number(CapacityOf(weakest.AsSpan()));
        string thereIs = Capacities is null
            ? $"there {(weakest.Length == 1 ? "is" : "are")} {amount}"
            : $"their capacity is {amount}";
        if (Graph is null)
        {
            string needed = Words.Number(rule.Matroid.Rank() - rule.Matroid.Rank(others));
            return [$"The weakest rows: {Listed(weakest)}.", $"Each base needs {needed} of them, and {thereIs}."];
        }

        var groups = VertexGroups.All(Graph.Graph, others);
        return
        [
            $"The weakest links: {Listed(weakest)}.",
            $"Nothing else joins these {Words.Number(groups.Count)} groups of vertices, and {thereIs}.",
            $"The groups: {GraphWords.Groups(Graph, groups)}.",
        ];
    }
}
