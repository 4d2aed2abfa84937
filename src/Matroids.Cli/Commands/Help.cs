using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Matroids.Cli.Terminal;
using Matroids.IO.Text;

namespace Matroids.Cli.Commands;

/// <summary>The standard help with examples under it, and the message for a command line that does not parse.</summary>
/// <param name="standard">Writes the usage and the options.</param>
/// <param name="exampleOfCommand">By name, the words that follow it.</param>
internal sealed class Help(HelpAction standard, OrderedDictionary<string, string> exampleOfCommand)
    : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static string UsageFault(ParseResult line)
    {
        var command = line.CommandResult.Command;
        string help = command is RootCommand ? "matroid --help" : $"matroid {command.Name} --help";
        return $"{Cause(line, command)}; see {help}";
    }

    public override int Invoke(ParseResult parseResult)
    {
        standard.Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var (name, example) in exampleOfCommand)
        {
            if (command is RootCommand || name == command.Name)
                output.WriteLine($"  matroid {name} {example}");
        }
        return ExitStatus.Answered;
    }

    private static string Cause(ParseResult line, Command command)
    {
        if (line.UnmatchedTokens.Count == 0)
            return line.Errors[0].Message.TrimEnd('.');
        if (command is RootCommand)
            return $"there is no command {Words.Quote(line.UnmatchedTokens[0])}";

        // The parser may have taken an unknown option for the FILE, and so be left with the word after it.
        string stray = line.Tokens.Select(token => token.Value).FirstOrDefault(IsUnknownOption)
            ?? line.UnmatchedTokens[0];
        string reason = stray is "--cost" or "--profit" ? ": its question has no weights" : "";
        return $"{command.Name} does not take {Words.Quote(stray)}{reason}";

        bool IsUnknownOption(string word) =>
            word.StartsWith("--", StringComparison.Ordinal) && command.Options.All(option => option.Name != word);
    }
}
