using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// Checks a file of saved results. It rebuilds each result's matroids as solving would, and checks every field that the
/// result states. The results follow the graphs of one input, in order, unless a lone one names its graph.
/// </summary>
internal sealed class SavedResultsCheck
{
    private readonly List<SavedResult> results;
    private readonly SavedInputs inputs;
    private readonly Findings findings = new();

    private SavedResultsCheck(List<SavedResult> results, SavedInputs inputs)
    {
        this.results = results;
        this.inputs = inputs;
    }

    /// <summary>The graph that a lone result says it answers, from 1.</summary>
    private int? StatedGraph => results is [var only] ? only.GraphNumber : null;

    /// <summary>
    /// Results of an earlier release may rest on an earlier edition of the rules for reading. If they fail under
    /// today's, they are tried under each that they allow. If they fail under all, today's outcome stands.
    /// </summary>
    public static Verification Run(string resultPath, string? inputPath, Table? inMemory = null)
    {
        var results = SavedResult.ReadAll(resultPath);
        bool mayBeEarlier = results.TrueForAll(saved => saved.EarlierEditions.Length > 0);
        var inputs = new SavedInputs(results[0], resultPath, inputPath, mayReadAgain: mayBeEarlier)
        {
            InMemory = inMemory,
        };
        try
        {
            var outcome = new SavedResultsCheck(results, inputs).Conclude();
            return outcome.IsValid || !mayBeEarlier ? outcome : UnderEarlierEditions(results, inputs) ?? outcome;
        }
        catch (InputException) when (mayBeEarlier)
        {
            if (UnderEarlierEditions(results, inputs) is { } valid)
                return valid;
            throw;
        }
    }

    /// <summary>The first outcome that is valid, or null.</summary>
    private static Verification? UnderEarlierEditions(List<SavedResult> results, SavedInputs inputs)
    {
        foreach (var edition in results[0].EarlierEditions)
        {
            try
            {
                var outcome = new SavedResultsCheck(
                    results.ConvertAll(saved => saved.Under(edition)),
                    inputs
                ).Conclude();
                if (outcome.IsValid)
                    return outcome;
            }
            catch (InputException)
            {
                // This edition cannot read the input, so the results do not rest on it.
            }
        }

        return null;
    }

    /// <summary>This comes first, as a result whose rows are numbered otherwise fails every other check too.</summary>
    private static string? SizeFault(SavedResult saved, Instance instance)
    {
        if (!saved.Says("elements", instance.ElementRowCount))
            return CountsOtherwise(Words.Count(instance.ElementRowCount, "element"));
        if (instance.Graph is { Graph.VertexCount: int vertices } && !saved.Says("vertices", vertices))
            return CountsOtherwise(GraphWords.Vertices(vertices));
        return null;

        static string CountsOtherwise(string count) => $"the input is read as {count}, and the result counts otherwise";
    }

    /// <summary>
    /// The columns of days and options, for parts that are valid. Earlier results have none for times=.
    /// </summary>
    private static string? ColumnFault(SavedResult saved, Claim claim, Formulation formulation)
    {
        foreach (var planned in formulation.PlanColumns(claim.Parts.Length, withSharing: saved.StatesReading))
        {
            if (planned.Read(claim.Parts, claim.TextLists(planned.Name)) is not { } column)
                return $"the field '{planned.Name}' does not hold just what the members of each part may be given";
            if (column.Fault(claim.Parts) is { } fault)
                return fault;
        }
        return null;
    }

    /// <summary>What a result states beside its parts and their proof.</summary>
    private static string? FigureFault(Claim claim, Solution solution, Instance instance)
    {
        if (!instance.Denominator.IsOne && claim.Number("denominator") != new ExactNumber(instance.Denominator, 0))
            return $"the denominator must be {instance.Denominator}";
        if (!claim.Says("value", solution.Value))
            return $"the value must be {Words.Value(solution.Value)}";

        // A weighted union has its witness from its nested one, and a strength from its layers.
        bool isSameWitness =
            claim.Witness == solution.Witness || claim.Witness.Sort().SequenceEqual(solution.Witness.Sort());
        return isSameWitness ? null : "the witness is not the one that the rest of the proof gives";
    }

    private Verification Conclude() => findings.Conclude(FirstFault(), StatedGraph);

    private string? FirstFault()
    {
        // Every result's options are known to be sound before any file is opened for them.
        var problems = results.ConvertAll(ProblemNames.Create);
        var all = inputs.ReadTables(results[0].Request);
        using var tables = (StatedGraph is { } graph ? all.Skip(graph - 1).Take(1) : all).GetEnumerator();
        foreach (var (index, saved) in results.Index())
        {
            bool hasGraph = tables.MoveNext();
            string? fault = hasGraph
                ? PlaceFault(saved, index) ?? Fault(saved, problems[index], tables.Current)
                : "the input has no graph for it: a file of results has one for each graph of one input";
            if (fault is not null)
                return results.Count > 1 ? $"result {index + 1}: {fault}" : fault;
        }
        bool hasMoreGraphs = tables.MoveNext();
        return hasMoreGraphs ? "the input has more graphs than there are results" : null;
    }

    /// <summary>What a result says of its input must hold of the one that is read for all of them.</summary>
    private string? PlaceFault(SavedResult saved, int index)
    {
        if (results.Count > 1 && saved.GraphNumber is { } stated && stated != index + 1)
            return $"it says that it answers graph {stated}";
        if (!saved.Request.ReadsLike(results[0].Request) || saved.Input?.Path != results[0].Input?.Path)
            return "its input, or how that is read, differs from the first result's";
        return inputs.ListFault(saved);
    }

    private string? Fault(SavedResult saved, Problem problem, Table? table)
    {
        if (table is not null && SavedInputs.HashFault(table, saved.Input) is { } inputFault)
            return inputFault;
        var instance = new Instance(saved.Problem, saved.Request, table)
        {
            LoadMatrix = (name, reading) => inputs.ReadMatrix(saved, name, reading),
        };
        var formulation = problem.Formulate(instance);
        findings.AddQuestion(instance);
        foreach (var (name, matrix) in instance.Matrices)
        {
            if (SavedInputs.HashFault(matrix, saved.Matrices[name]) is { } matrixFault)
                return matrixFault;
        }
        NoteEmptyCells(instance, problem);
        if (saved.Request.Edition != Edition.Current)
            findings.AddEarlierReading(formulation);
        return SizeFault(saved, instance) ?? AnswerFault(saved, formulation);
    }

    private string? AnswerFault(SavedResult saved, Formulation formulation)
    {
        var claim = new Claim(saved, formulation.Instance);
        var solution = formulation.Read(claim);
        string? fault = solution.Check().Fault
            ?? ColumnFault(saved, claim, formulation)
            ?? FigureFault(claim, solution, formulation.Instance);
        if (fault is not null)
            return fault;

        saved.RefuseUnreadFields();
        findings.AddAnswer(solution);
        if (solution.Unproved is not { } field)
            return null;
        findings.AddRecomputed(field.Name);
        return field.FindFault();
    }

    /// <summary>
    /// Without the option, a row of empty cells is a loop of a transversal matroid, and so is in its dual.
    /// </summary>
    private void NoteEmptyCells(Instance instance, Problem problem)
    {
        if (problem is not UnionProblem { Specs.Count: > 1 } || instance.Request.EmptyIsOutside)
            return;
        foreach (var spec in instance.Request.Specs())
        {
            if (!spec.IsDual || SpecRules.FilledRows(spec, instance.Table).Length == instance.ElementCount)
                continue;
            findings.AddNote(
                $"It rests on an older reading, in which rows with only empty cells for {Words.Quote(spec.Text)} "
                    + "lie within that matroid. Solve again to have them outside."
            );
        }
    }
}
