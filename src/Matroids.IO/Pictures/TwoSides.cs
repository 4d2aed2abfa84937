using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Problems;
using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.IO.Pictures;

/// <summary>What is drawn as two columns of names: the rows of a matching, or rows and their options.</summary>
/// <param name="Graph">Each edge runs from the left side to the right.</param>
/// <param name="LeftCount">So many first vertices are the left side.</param>
/// <param name="NameOf">By vertex.</param>
/// <param name="PartOf">By edge: the part that has chosen it, from 1, or else 0.</param>
/// <param name="Blamed">The edges of the bottleneck.</param>
internal sealed record TwoSides(Graph Graph, int LeftCount, Func<int, string> NameOf, int[] PartOf, int[] Blamed)
{
    public required string LeftHeading { get; init; }

    public required string RightHeading { get; init; }

    /// <summary>A sentence on what an edge stands for.</summary>
    public required string Legend { get; init; }

    public int[] ChosenEdges { get; } = PartOf.IndicesWhere(part => part > 0);

    /// <summary>Takes a graph that has sides. Its edges are the elements.</summary>
    public static TwoSides OfRows(Answer answer, AnswerGraph graph)
    {
        string[] headings = answer.Formulation is MatchingFormulation matching
            ? [matching.Left.Name, matching.Right.Name]
            : [.. answer.Formulation.Rules.Cast<PartitionRule>().Select(rule => rule.Classes.Heading)];
        int[] partOf = Array.ConvertAll(Arrays.Range(graph.Graph.EdgeCount), graph.PartNumber);
        return new(graph.Graph, graph.LeftCount!.Value, graph.NameOf, partOf, answer.BlamedElements)
        {
            LeftHeading = headings[0],
            RightHeading = headings[1],
            Legend = "A line is a row.",
        };
    }

    /// <summary>One for each rule that hands out options, if any row may have one.</summary>
    public static IEnumerable<TwoSides> OfOptions(Answer answer) =>
        from column in answer.AssignedColumns
        from assigner in column.AssignerOf.OfType<IAssignment>().Distinct()
        where assigner.Name == "option"
        let sides = OfOptions(answer, column, assigner)
        where sides.Graph.EdgeCount > 0
        select sides;

    /// <summary>The left side has the rows that this rule serves, and then its rows that are left out.</summary>
    private static TwoSides OfOptions(Answer answer, AssignedColumn column, IAssignment assigner)
    {
        Applicant[] applicants = [.. Served(answer, column, assigner).Concat(LeftOut(answer, assigner))];
        bool[] isBlamed = Arrays.Flags(answer.Instance.ElementCount, answer.BlamedElements);
        var options = new FirstSeenNumbers<int>();
        var from = new IntList();
        var to = new IntList();
        var partOf = new IntList();
        var blamed = new IntList();
        foreach (var (vertex, applicant) in applicants.Index())
        {
            foreach (int option in assigner.OptionsOf(applicant.Element) ?? [])
            {
                if (isBlamed[applicant.Element])
                    blamed.Add(from.Count);
                from.Add(vertex);
                to.Add(applicants.Length + options.NumberOf(option));
                partOf.Add(option == applicant.Option ? applicant.Part : 0);
            }
        }

        int[] optionOf = options.Values();
        var graph = new Graph(applicants.Length + optionOf.Length, from.Release(), to.Release());
        return new(graph, applicants.Length, NameOf, partOf.Release(), blamed.Release())
        {
            LeftHeading = answer.Instance.Noun,
            RightHeading = "option",
            Legend = "A line is an option that a row may have.",
        };

        string NameOf(int vertex) =>
            vertex < applicants.Length
                ? answer.LabelOf(applicants[vertex].Element)
                : assigner.Show(optionOf[vertex - applicants.Length]);
    }

    private static IEnumerable<Applicant> Served(Answer answer, AssignedColumn column, IAssignment assigner)
    {
        foreach (var (part, members) in answer.Solution.Parts.Index())
        {
            if (column.AssignerOf[part] != assigner)
                continue;
            foreach (var (element, option) in members.Zip(column.Given[part]))
                yield return new(element, part + 1, option);
        }
    }

    private static IEnumerable<Applicant> LeftOut(Answer answer, IAssignment assigner) =>
        answer
            .LeftOutElements()
            .Where(element => assigner.OptionsOf(element) is not null)
            .Select(element => new Applicant(element, Part: 0, Option: null));

    /// <summary>An element with its part, from 1, and its option; or with neither.</summary>
    private readonly record struct Applicant(int Element, int Part, long? Option);
}
