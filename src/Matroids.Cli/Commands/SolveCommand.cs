using System.CommandLine;
using Matroids.Cli.Options;
using Matroids.Cli.Terminal;
using Matroids.IO;
using Matroids.IO.Problems;
using Matroids.IO.Text;
using Matroids.IO.Writers;

namespace Matroids.Cli.Commands;

/// <summary>Runs a problem on an input, and checks, shows and writes its answer, once for each graph there.</summary>
internal sealed class SolveCommand(Problem problem, string? path, Settings settings, Streams streams)
{
    private const int RowsWorthAThread = 20_000;

    public static Command Build(Entry entry, Flags flags, Streams streams)
    {
        var file = entry.Options.Contains(flags.Specs) ? flags.OptionalFile : flags.File;
        var command = new Command(entry.Name, entry.Question) { file };
        foreach (var option in entry.Options.Concat(flags.Common))
            command.Add(option);
        command.SetAction(line =>
            new SolveCommand(entry.ToProblem(line), line.GetValue(file), new Settings(flags, line), streams).Run()
        );
        return command;
    }

    public int Run()
    {
        var progress = ProgressBar.For(streams, mayAwaitTyping: Streams.MayBeTyped(path));
        var options = new SolveOptions { Engine = settings.Engine, Progress = progress };
        using var answers = problem.SolveAll(path, settings.Reading, options).GetEnumerator();
        CheckSettings();
        streams.CheckReadable(path);

        using var files = new OutputFiles();
        using var interrupts = Interrupts.For(streams, files.Abandon);
        foreach (string output in settings.OutputFiles)
            files.Open(output, problem, path);
        while (progress?.ShowDuring(answers.MoveNext) ?? answers.MoveNext())
        {
            Deliver(answers.Current, files, progress);
            if (settings.Play)
                Play(answers.Current.Graph!);
        }
        files.Commit();
        return ExitStatus.Answered;
    }

    private static string SummaryOf(Answer answer) =>
        string.Join(Environment.NewLine, Wording.Summary(answer, Caller.Command));

    private void CheckSettings()
    {
        if (settings.PipesRows && settings.Json)
            throw new InputException("--json and -o - both take standard output; write one of them to a file");
        if (settings.Play && (settings.Json || settings.PipesRows))
            throw new InputException("--play talks to a person, so it does not go with --json or -o -");
        if (settings.Play && path == "-")
            throw new InputException("--play reads moves from standard input, so the graph must be a file");
        if (settings.Side is not null && !(settings.Play && settings.Side is "short" or "cut"))
            throw new InputException("--as is short or cut, and goes with --play");
    }

    /// <summary>
    /// The check runs beside the writing. Until it has passed, standard output is held back, and the files have their
    /// temporary names.
    /// </summary>
    private void Deliver(Answer answer, OutputFiles files, ProgressBar? progress)
    {
        foreach (string note in Wording.Notes(answer, Caller.Command))
            streams.Errors.WriteLine(note);

        var check = StartCheck(answer);
        using var output = new GatedStream(streams.Output, check);
        try
        {
            if (settings.PipesRows)
                files.Pipe(answer, output);
            files.Write(answer);
            if (settings.Json)
                answer.Write(output, AnswerFormat.Json);
            else if (!settings.PipesRows)
                (streams with { Output = output }).Say(SummaryOf(answer));
        }
        finally
        {
            // A wrong answer may have made a writer fail, and then the check has the true cause.
            progress?.ShowUntilEnd(check, "checking the answer");
            check.GetAwaiter().GetResult();
        }
        output.Release();

        // The rows alone do not say that the answer is no.
        if (settings.PipesRows)
            streams.Errors.WriteLine(Wording.Headline(answer));
    }

    private Task StartCheck(Answer answer)
    {
        if (!settings.Check)
            return Task.CompletedTask;
        if (answer.Table.RowCount >= RowsWorthAThread)
            return Task.Run(answer.ThrowIfInvalid);
        answer.ThrowIfInvalid();
        return Task.CompletedTask;
    }

    private void Play(NamedGraph board)
    {
        (int From, int To)? terminals = problem is ShannonProblem { From: { } from, To: { } to }
            ? (board.VertexNamed(from), board.VertexNamed(to))
            : null;
        new Game(board, terminals, streams).Play(settings.Side);
    }
}
