using System.Text.Json;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>Rebuilds the instance of each saved result, and checks the result against it.</summary>
internal static class VerifyCommand
{
    public static int Run(string resultPath, string? inputPath, bool json, Streams streams)
    {
        var results = SavedResult.ReadAll(resultPath).ToList();
        var first = results[0];
        string? path = first.Input is { } input
            ? inputPath ?? Locate(first, input.Path, resultPath)
            : first.Files.Count > 0 ? null : throw first.Fault("it names no input");
        string Matrix(string name) => first.Input is null && first.Files.Count == 1 && inputPath is not null
            ? inputPath : Locate(first, first.Files.GetValueOrDefault(name).Path ?? name, resultPath);
        using var tables = SolveCommand.Inputs(path, first.Request).GetEnumerator();
        string? fault = null;
        for (int i = 0; i < results.Count && fault is null; i++)
        {
            fault = tables.MoveNext()
                ? Fault(results[i], new(results[i].Problem, results[i].Request, path, tables.Current) { Locate = Matrix })
                : "the input has no graph for it";
            if (fault is not null && results.Count > 1) fault = $"result {i + 1}: {fault}";
        }
        if (fault is null && tables.MoveNext()) fault = "the input has more graphs than there are results";

        if (json) streams.Say(fault is null ? """{"valid":true}""" : $$"""{"valid":false,"fault":"{{JsonEncodedText.Encode(fault)}}"}""");
        else if (fault is not null) streams.Say($"Rejected: {fault}.");
        else streams.Say($"Verified: {(results.Count == 1 ? $"the {first.Problem} result is" : $"all {Words.Number(results.Count)} results are")} valid, and the proof shows that nothing better exists.");
        return fault is null ? 0 : 1;
    }

    /// <summary>A recorded file where it was, or else beside the result.</summary>
    private static string Locate(SavedResult saved, string recorded, string resultPath)
    {
        if (recorded == "-") throw saved.Fault("it was solved from standard input; name the input after the result");
        string beside = Path.Join(Path.GetDirectoryName(resultPath), recorded[(recorded.LastIndexOfAny(['/', '\\']) + 1)..]);
        return File.Exists(recorded) ? recorded
            : File.Exists(beside) ? beside
            : throw saved.Fault($"its input {Words.Plain(recorded, 300)} is not there; name the input after the result");
    }

    private static string? Fault(SavedResult saved, Instance instance)
    {
        static string? Changed(Table table, string? hash) =>
            table.Hash == hash ? null : $"{table.Source} is not the input that the result was found for: its hash differs";
        if (instance.Path is not null && Changed(instance.Table, saved.Input?.Hash) is { } changed) return changed;
        var problem = Reductions.Build(instance);
        foreach (var (name, file) in instance.Files)
            if (Changed(file.Table, saved.Files.GetValueOrDefault(name).Hash) is { } other) return other;
        var (fault, value) = problem.Check(saved);
        if (fault is not null) return fault;
        if (!saved.Says("value", value)) return $"the value must be {value.ToString()!.ToLowerInvariant()}";
        if (!saved.Says("elements", instance.Elements)) return $"the input has {instance.Elements} elements";
        return instance.Graph is { Graph.VertexCount: var vertices } && !saved.Says("vertices", vertices) ? $"the input has {vertices} vertices" : null;
    }
}
