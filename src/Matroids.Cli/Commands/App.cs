using System.CommandLine;
using System.CommandLine.Help;
using Matroids.Cli.Options;
using Matroids.Cli.Terminal;
using Matroids.IO;

namespace Matroids.Cli.Commands;

/// <summary>From a command line to an exit status.</summary>
internal static class App
{
    public static int Run(string[] arguments, Streams streams)
    {
        try
        {
            // A word that starts with @ is the user's own, and no file of further arguments.
            var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
            var line = BuildRoot(streams).Parse(arguments.Length == 0 ? ["--help"] : arguments, parsing);
            if (UsageFault.Of(line) is { } fault)
                throw new InputException(fault);

            using var text = new StreamWriter(streams.Output, leaveOpen: true);
            return line.Invoke(
                new()
                {
                    Output = text,
                    Error = streams.Errors,
                    EnableDefaultExceptionHandler = false,
                }
            );
        }
        catch (Exception error)
        {
            return Failures.Report(error, streams);
        }
    }

    private static RootCommand BuildRoot(Streams streams)
    {
        var flags = new Flags();
        var entries = new Catalogue(flags).Entries;
        var root = new RootCommand("Exact matroid optimisation, each answer with a proof.");
        foreach (var entry in entries)
            root.Add(SolveCommand.Build(entry, flags, streams));
        var verify = VerifyCommand.Build(flags, streams);
        root.Add(verify);

        var examples = new OrderedDictionary<string, string>(
            entries.Select(entry => KeyValuePair.Create(entry.Name, entry.Example))
        )
        {
            [verify.Name] = VerifyCommand.Example,
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new Help((HelpAction)help.Action!, examples);
        return root;
    }
}
