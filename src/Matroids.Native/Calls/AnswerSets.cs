using Matroids.Collections;
using Matroids.IO.Problems;
using Matroids.Native.Jobs;

namespace Matroids.Native.Calls;

/// <summary>An answer's sets of elements, by name, in terms that lead back to the caller's own.</summary>
internal static class AnswerSets
{
    /// <summary>
    /// The number of sets, their sizes, and then their members. A member is a row of the input, or an entry of its
    /// matrix. It is complemented if the answer takes it from its second end to its first.
    /// </summary>
    public static Message AsRows(Answer answer, string name)
    {
        var sets = Named(answer, name);
        var numbers = new IntList(1 + sets.Length + sets.Sum(set => set.Length));
        numbers.Add(sets.Length);
        foreach (var set in sets)
            numbers.Add(set.Length);

        int[]? entryOfRow = answer.Table.Vertices?.EntryOfRow;
        bool[]? isTurned = TurnedElements(answer);
        foreach (var set in sets)
        {
            foreach (int element in set)
            {
                int row = answer.Instance.RowOf(element);
                int origin = entryOfRow?[row] ?? row;
                numbers.Add(isTurned?[element] == true ? ~origin : origin);
            }
        }
        return Message.OfNumbers(numbers.Items);
    }

    /// <summary>JSON: for each set, the names of each member's two ends.</summary>
    public static Message AsEnds(Answer answer, string name) =>
        Message.OfJson(json =>
        {
            var graph = answer.ElementGraph!;
            json.WriteStartArray();
            foreach (var set in Named(answer, name))
            {
                json.WriteStartArray();
                foreach (var (from, to) in set.Select(graph.DirectedEnds))
                {
                    json.WriteStartArray();
                    json.WriteStringValue(graph.NameOf(from));
                    json.WriteStringValue(graph.NameOf(to));
                    json.WriteEndArray();
                }
                json.WriteEndArray();
            }
            json.WriteEndArray();
        });

    private static ImmutableArray<ImmutableArray<int>> Named(Answer answer, string name) =>
        name switch
        {
            "parts" => answer.Solution.Parts,
            "witness" => [answer.Solution.Witness],
            "layers" => answer.Solution.Strength?.Layers ?? [],
            "left out" => [answer.LeftOutElements().Freeze()],
            "bottleneck" => [answer.BlamedElements.Freeze()],
            "components" => answer.Solution.Framework?.Components ?? [],
            _ => throw new ArgumentOutOfRangeException(nameof(name)),
        };

    /// <summary>By element. Null if the answer turns none.</summary>
    private static bool[]? TurnedElements(Answer answer)
    {
        var instance = answer.Instance;
        if (answer.Solution.Reversed is { } reversed)
            return Arrays.Flags(instance.ElementCount, reversed.AsSpan());
        if (instance.Graph is { HasReverses: true })
            return Array.ConvertAll(Arrays.Range(instance.ElementCount), instance.IsReverse);

        // A matching has the edges of a graph run from left to right.
        bool hasOwnEnds = instance.Input is { Vertices: { Matrix: null, IsMatrix: false } };
        if (!hasOwnEnds || answer.Table.Cells[0] == instance.Input!.Cells[0])
            return null;
        int[] rows = instance.RowOfElement ?? Arrays.Range(instance.ElementCount);
        return Array.ConvertAll(rows, row => answer.Table.Cells[0][row] != instance.Input.Cells[0][row]);
    }
}
