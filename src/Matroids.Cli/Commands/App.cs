using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>From a command line to an exit status: 0 for an answer, 1 for a rejected result, 2 for bad usage or input.</summary>
internal static class App
{
    public static int Run(string[] arguments, Streams streams)
    {
        try
        {
            var parsed = Build(streams).Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
            if (parsed.Action is ParseErrorAction) throw new InputException(Usage(parsed));
            using var text = new StreamWriter(streams.Output, leaveOpen: true);
            return parsed.Invoke(new() { Output = text, Error = streams.Errors, EnableDefaultExceptionHandler = false });
        }
        catch (Exception error) when (error is InputException or OutOfMemoryException or IOException or MatroidAxiomException)
        {
            streams.Errors.WriteLine($"matroid: {(error is OutOfMemoryException ? "the input needs more memory than this machine has" : error.Message)}");
            return 2;
        }
    }

    private static string Usage(ParseResult parsed)
    {
        string command = parsed.CommandResult.Command is RootCommand ? "" : parsed.CommandResult.Command.Name + " ";
        string? stray = parsed.UnmatchedTokens.Count == 0 ? null : parsed.Tokens.Select(token => token.Value)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !parsed.CommandResult.Command.Options.Any(option => option.Name == word))
            ?? parsed.UnmatchedTokens[0];
        string cause = stray is null ? parsed.Errors[0].Message.TrimEnd('.')
            : command == "" ? $"there is no command {Words.Quote(parsed.UnmatchedTokens[0])}"
            : $"{command}does not take {Words.Quote(stray)}{(stray is "--cost" or "--profit" ? ": its question has no weights" : "")}";
        return $"{cause}; see matroid {command}--help";
    }

    private static RootCommand Build(Streams streams)
    {
        var flags = new Flags();
        var entries = Catalogue.Entries(flags);
        var root = new RootCommand("Exact matroid optimisation, each answer with a proof.");
        foreach (var entry in entries)
        {
            var file = entry.Options.Contains(flags.Matroids) ? flags.OptionalFile : flags.File;
            var command = new Command(entry.Name, entry.Question) { file };
            foreach (var option in entry.Options.Concat(flags.Common)) command.Add(option);
            command.SetAction(parsed => new SolveCommand(entry.Name, flags.ToRequest(parsed), parsed.GetValue(file), streams)
            {
                Engine = flags.ToEngine(parsed),
                Play = parsed.GetValue(flags.Play),
                Side = parsed.GetValue(flags.Side),
                Json = parsed.GetValue(flags.Json),
                Outputs = parsed.GetValue(flags.Outputs) ?? [],
            }.Run());
            root.Add(command);
        }

        Argument<string> result = new("RESULT.json") { Description = "A result saved with --json or -o" };
        Argument<string> input = new("FILE") { Description = "Its input, if that has moved", Arity = ArgumentArity.ZeroOrOne };
        var verify = new Command("verify", "Recheck a saved result against its input, without solving") { result, input, flags.Json };
        verify.SetAction(parsed => VerifyCommand.Run(parsed.GetRequiredValue(result), parsed.GetValue(input), parsed.GetValue(flags.Json), streams));
        root.Add(verify);

        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!, entries);
        return root;
    }

    private sealed class HelpWithExamples(HelpAction standard, Entry[] entries) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            standard.Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            var output = parseResult.InvocationConfiguration.Output;
            output.WriteLine("Examples:");
            foreach (var (name, example) in entries.Select(entry => (entry.Name, entry.Example)).Append(("verify", "verify plan.json")))
                if (command is RootCommand || name == command.Name) output.WriteLine($"  matroid {example}");
            return 0;
        }
    }
}
