using System.CommandLine;
using System.Text.Json.Nodes;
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
        var command = new Command("verify", "Recheck every field of a saved result against its input")
        {
            result,
            input,
            flags.Json,
        };
        command.SetAction(line =>
        {
            streams.CheckReadable(line.GetValue(result), line.GetValue(input));
            using var interrupts = Interrupts.For(streams, cleanUp: () => { });
            var verification = Answer.VerifySaved(line.GetRequiredValue(result), line.GetValue(input));
            streams.Say(line.GetValue(flags.Json) ? ToJson(verification) : verification.ToString());
            return verification.IsValid ? ExitStatus.Answered : ExitStatus.Rejected;
        });
        return command;
    }

    private static string ToJson(Verification verification)
    {
        var json = new JsonObject { ["valid"] = verification.IsValid };
        if (verification.Fault is { } fault)
            json["fault"] = fault;
        json["question"] = verification.Question;
        if (verification.Answer is { } answer)
        {
            json["answer"] = answer;
            json["olderReading"] = verification.RestsOnOlderReading;
            json["recomputed"] = ListOf(verification.Recomputed);
            json["notes"] = ListOf(verification.Notes);
        }
        return json.ToJsonString();
    }

    private static JsonArray ListOf(IEnumerable<string> texts) =>
        new([.. texts.Select(text => JsonValue.Create(text))]);
}
