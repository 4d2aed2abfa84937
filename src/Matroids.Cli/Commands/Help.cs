using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Matroids.Cli.Terminal;

namespace Matroids.Cli.Commands;

/// <summary>The standard help with examples under it.</summary>
/// <param name="standard">Writes the usage and the options.</param>
/// <param name="exampleOfCommand">By name, the words that follow it.</param>
internal sealed class Help(HelpAction standard, OrderedDictionary<string, string> exampleOfCommand)
    : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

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
}
