using System.CommandLine;
using System.Text.Json;
using Matroids.Cli.Options;
using Matroids.Cli.Terminal;
using Matroids.IO.Problems;

namespace Matroids.Cli.Commands;

/// <summary>Has a file of saved results checked, and shows the outcome.</summary>
internal static class VerifyCommand
{
    public const string Example = "plan.json";

    public static Command Build(Flags flags, Streams streams)
    {
        var result = new Argument<string>("RESULT.json") { Description = "A result saved with --json or -o" };
        var input = new Argument<string>("FILE")
        {
            Description = "Its input, if that has moved",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("verify", "Recheck a saved result against its input, without solving")
        {
            result,
            input,
            flags.Json,
        };
        command.SetAction(line =>
        {
            var verification = Answer.VerifySaved(line.GetRequiredValue(result), line.GetValue(input));
            streams.Say(line.GetValue(flags.Json) ? ToJson(verification) : verification.ToString());
            return verification.IsValid ? ExitStatus.Answered : ExitStatus.Rejected;
        });
        return command;
    }

    private static string ToJson(Verification verification) =>
        verification.Fault is { } fault
            ? $$"""{"valid":false,"fault":"{{JsonEncodedText.Encode(fault)}}"}"""
            : """{"valid":true}""";
}
