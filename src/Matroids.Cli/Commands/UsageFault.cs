using System.CommandLine;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Matroids.IO.Text;

namespace Matroids.Cli.Commands;

/// <summary>The message for a command line that does not parse, with what is likely to have been meant.</summary>
internal static class UsageFault
{
    /// <summary>Null if the line is sound.</summary>
    public static string? Of(ParseResult line)
    {
        var command = line.CommandResult.Command;
        string? unknownOption = UnknownOption(line);
        bool isSound = line.Action is not ParseErrorAction && (unknownOption is null || line.Action != command.Action);
        if (isSound)
            return null;
        string help = command is RootCommand ? "matroid --help" : $"matroid {command.Name} --help";
        return $"{Cause(line, command, unknownOption)}; see {help}";
    }

    private static string Cause(ParseResult line, Command command, string? unknownOption)
    {
        if (command is RootCommand && line.UnmatchedTokens is [var word, ..])
        {
            string hint = Spelling.Hint(word, command.Subcommands.Select(known => known.Name));
            return $"there is no command {Words.Quote(word)}{hint}";
        }
        if (unknownOption is not null)
            return $"{command.Name} does not take {Words.Quote(unknownOption)}{Advice(command, unknownOption)}";
        return line.UnmatchedTokens is [var stray, ..]
            ? $"{command.Name} does not take {Words.Quote(stray)}"
            : line.Errors[0].Message.TrimEnd('.');
    }

    /// <summary>
    /// The parser takes an unknown option for a FILE where one is still wanted. After -- a word is the user's own.
    /// </summary>
    private static string? UnknownOption(ParseResult line)
    {
        var files = line.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens);
        string[] loose = [.. files.Select(token => token.Value), .. line.UnmatchedTokens];
        return line
            .Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Select(token => token.Value)
            .FirstOrDefault(word => word is ['-', _, ..] && loose.Contains(word) && !File.Exists(word));
    }

    private static string Advice(Command command, string option)
    {
        var offered = command.Options.Where(known => !known.Hidden);
        string[] flags = [.. offered.SelectMany(known => known.Aliases.Prepend(known.Name))];
        string name = option.Split('=')[0];
        bool lacksWeights = name is "--cost" or "--profit" or "--weight" && !flags.Contains("--cost");
        return lacksWeights ? ": its question has no weights" : OptionNames.Hint(name, flags);
    }
}
