using System.Text.Json;
using Matroids.IO;
using Matroids.IO.Problems;
using Matroids.IO.Results;
using Matroids.IO.Text;
using Matroids.Native.Calls;
using Matroids.Native.Jobs;

namespace Matroids.Native.Exports;

/// <summary>One question and its answer, which the caller asks about in calls. It makes one call at a time.</summary>
internal sealed class Session
{
    private Job? job;
    private Answer? answer;

    /// <summary>The last message that <see cref="Wait"/> has seen.</summary>
    public Message? Latest { get; private set; }

    private Answer Solved => answer ?? throw new InvalidOperationException("Nothing has been solved.");

    /// <summary>Reads the call and copies its input on this thread, and leaves the rest to a worker.</summary>
    public void Start(ReadOnlySpan<byte> json)
    {
        try
        {
            var call = Parse(json);
            var table = call.Table is null ? null : InputTables.Read(call.Table);
            table?.OwnMatroids = CallersMatroids.Of(call.Matroids, table.RowCount);
            job = new(cancellation => Perform(call, table, cancellation));
            Worker.Start(job);
        }
        catch (Exception error)
        {
            job = new(_ => Message.OfFailure(error));
            job.Post(job.Run());
        }
    }

    public bool Wait(int milliseconds)
    {
        Latest = job!.Wait(milliseconds);
        return Latest is not null;
    }

    public void Reply(long value) => job!.Reply(value);

    /// <summary>Ends the call, and stops its work if that still runs.</summary>
    public void Finish()
    {
        job?.Cancel();
        job = null;
        Latest = null;
    }

    private static Call Parse(ReadOnlySpan<byte> json)
    {
        try
        {
            return JsonSerializer.Deserialize(json, CallJson.Default.Call)!;
        }
        catch (JsonException error) when (error.Path?.Split('.') is ["$", "options", var option])
        {
            throw new InputException($"{CommandLine.FlagOf(option)} is out of range");
        }
    }

    private static Message Verify(Call call, Table? table) =>
        AnswerFacts.Of(SavedResultsCheck.Run(call.Words[0], call.Path, table));

    private Message Perform(Call call, Table? table, CancellationToken cancellation) =>
        call.Action switch
        {
            "solve" => Solve(call, table, cancellation),
            "rows" => AnswerSets.AsRows(Solved, call.Name),
            "ends" => AnswerSets.AsEnds(Solved, call.Name),
            "headline" => Message.OfText(Wording.Headline(Solved)),
            "summary" => Message.OfText(string.Join('\n', Wording.Summary(Solved, Caller.Python))),
            "write" => AnswerFacts.Written(Solved, call.Name),
            "save" => Save(call.Words),
            "verify" => AnswerFacts.Of(Solved.Verify()),
            "verify saved" => Verify(call, table),
            "hint" => Message.OfText(OptionNames.Hint(call.Name, call.Words)),
            _ => throw new ArgumentOutOfRangeException(nameof(call)),
        };

    private Message Solve(Call call, Table? table, CancellationToken cancellation)
    {
        var problem = ProblemNames.Create(call.Name, call.Options);
        var options = new SolveOptions
        {
            Engine = OptionWords.ToEngine(call.Engine),
            Check = call.Check,
            CancellationToken = cancellation,
        };

        // The problem adds its own columns to those that the reader expects.
        answer = table is null
            ? problem.Solve(call.Path, (call.Options with { Expected = [] }).Reading(), options)
            : problem.SolveInMemory(table, options);
        return AnswerFacts.Heading(answer);
    }

    private Message Save(string[] paths)
    {
        Solved.Save(paths);
        return Message.OfText("");
    }
}
