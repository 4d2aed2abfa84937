using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// Checks a file of saved results. It finds the input, rebuilds each result's matroids as solving would, and has the
/// verifier check what the result claims. The results follow the graphs of one input, in order, unless a lone one names
/// its graph.
/// </summary>
internal sealed class SavedResultsCheck(string resultPath, string? inputPath)
{
    private readonly List<SavedResult> results = SavedResult.ReadAll(resultPath);

    private SavedResult First => results[0];

    /// <summary>The graph that a lone result says it answers, from 1.</summary>
    private int? StatedGraph => results.Count == 1 ? First.GraphNumber : null;

    private string Subject
    {
        get
        {
            if (results.Count > 1)
                return $"all {Words.Number(results.Count)} results are";
            return StatedGraph is { } graph
                ? $"the {First.Problem} result for graph {Words.Number(graph)} is"
                : $"the {First.Problem} result is";
        }
    }

    public Verification Run() => new(FirstFault(), Subject);

    private static string? Fault(SavedResult saved, Instance instance)
    {
        if (instance.Input is { } input && HashFault(input, saved.Input) is { } inputFault)
            return inputFault;
        var formulation = ProblemNames.Create(saved.Problem, saved.Request).Formulate(instance);
        foreach (var (name, matrix) in instance.Matrices)
        {
            if (HashFault(matrix, saved.Matrices.GetValueOrDefault(name)) is { } matrixFault)
                return matrixFault;
        }

        var claim = new Claim(saved, instance);
        var solution = formulation.Read(claim);
        return formulation.Fault(solution, claim.TextLists) ?? FigureFault(claim, solution, instance);
    }

    private static string? HashFault(Table table, RecordedFile? recorded) =>
        table.Hash == recorded?.Hash
            ? null
            : $"{table.Source} is not the input that the result was found for: its hash differs";

    /// <summary>The figures that a result states beside its parts.</summary>
    private static string? FigureFault(Claim claim, Solution solution, Instance instance)
    {
        if (!claim.Says("value", solution.Value))
            return $"the value must be {solution.Value.ToString()!.ToLowerInvariant()}";
        if (!claim.Says("elements", instance.ElementCount))
            return $"the input has {instance.ElementCount} elements";
        if (instance.Graph is { Graph.VertexCount: int vertices } && !claim.Says("vertices", vertices))
            return $"the input has {vertices} vertices";
        return null;
    }

    private string? FirstFault()
    {
        var all = First.Request.ReadTables(FindInput());
        using var tables = (StatedGraph is { } graph ? all.Skip(graph - 1).Take(1) : all).GetEnumerator();
        foreach (var (index, saved) in results.Index())
        {
            bool hasGraph = tables.MoveNext();
            string? fault = hasGraph
                ? Fault(saved, new Instance(saved.Problem, saved.Request, tables.Current) { Locate = FindMatrix })
                : "the input has no graph for it";
            if (fault is not null)
                return results.Count > 1 ? $"result {index + 1}: {fault}" : fault;
        }
        bool hasMoreGraphs = tables.MoveNext();
        return hasMoreGraphs ? "the input has more graphs than there are results" : null;
    }

    /// <summary>Null when only SPECs name files.</summary>
    private string? FindInput()
    {
        if (First.Input is { } input)
            return inputPath ?? Find(input.Path);
        return First.Matrices.Count > 0 ? null : throw First.Fault("it names no input");
    }

    private string FindMatrix(string name)
    {
        bool isOnlyFile = First.Input is null && First.Matrices.Count == 1;
        if (isOnlyFile && inputPath is not null)
            return inputPath;
        return Find(First.Matrices.GetValueOrDefault(name)?.Path ?? name);
    }

    /// <summary>
    /// A recorded file where it was, or else beside the results. It may have been recorded on another system.
    /// </summary>
    private string Find(string recordedPath)
    {
        if (recordedPath == "-")
            throw First.Fault("it was solved from standard input or a stream; name the input after the result");
        if (File.Exists(recordedPath))
            return recordedPath;

        string fileName = recordedPath[(recordedPath.LastIndexOfAny(['/', '\\']) + 1)..];
        string beside = Path.Join(Path.GetDirectoryName(resultPath), fileName);
        if (File.Exists(beside))
            return beside;
        throw First.Fault($"its input {Words.Plain(recordedPath, 300)} is not there; name the input after the result");
    }
}
