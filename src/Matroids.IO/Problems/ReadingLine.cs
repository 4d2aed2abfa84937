using Matroids.IO.Formulations;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// The last line of every summary: the format, the columns taken, and how many rows and vertices they held.
/// </summary>
internal static class ReadingLine
{
    private const int MostColumnsListed = 6;
    private const int LongestName = 24;

    public static string Of(Formulation formulation)
    {
        var instance = formulation.Instance;
        var table = instance.Table;
        var sources = instance.Input is null ? instance.Matrices.Values : instance.Matrices.Values.Prepend(table);
        string formats = string.Join(" and ", sources.Select(source => source.FormatName).Distinct());
        string?[] facts = [ColumnsOf(sources.First()), Words.Count(table.RowCount, "row"), VerticesOf(formulation)];
        return $"Read as {formats}: {string.Join("; ", facts.OfType<string>())}.";
    }

    private static string? ColumnsOf(Table table)
    {
        int[] taken = [.. Enumerable.Range(0, table.Cells.Length).Where(index => table.IsTaken[index])];
        if (taken.Length == 0)
            return null;
        var names = taken.Select(index =>
            table.Header?[index] is { Length: > 0 } name
                ? Words.Plain(name, LongestName)
                : $"{(table.HasHeader ? "unnamed " : "")}{index + 1}"
        );
        string list =
            $"{(taken.Length == 1 ? "column" : "columns")} {Words.List(names, taken.Length, MostColumnsListed)}";
        return table.HasHeader ? list : $"{list}, with no header";
    }

    private static string? VerticesOf(Formulation formulation)
    {
        var named = formulation.Instance.Graph
            ?? formulation.Rules.Select(rule => rule.Graph).OfType<NamedGraph>().FirstOrDefault();
        if (named is not null)
            return GraphWords.Vertices(named.AllVertexCount);
        return formulation is { Instance.Problem: "match", Rules: [PartitionRule left, PartitionRule right] }
            ? $"{Words.Number(left.Classes.Count)} and {GraphWords.Vertices(right.Classes.Count)} on the two sides"
            : null;
    }
}
