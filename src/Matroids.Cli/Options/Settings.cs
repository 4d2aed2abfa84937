using System.CommandLine;
using Matroids.IO;
using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.Cli.Options;

/// <summary>
/// What a command line says beside its problem: how to read, how to solve, and where the answer goes.
/// </summary>
internal sealed class Settings(Flags flags, ParseResult line)
{
    public TableOptions Reading { get; } =
        new()
        {
            Format = line.GetValue(flags.Format),
            HasHeader = HasHeader(line.GetValue(flags.Header), line.GetValue(flags.NoHeader)),
            Sheet = line.GetValue(flags.Sheet),
            DecimalMark = OptionWords.ToDecimalMark(line.GetValue(flags.Decimal)),
            DateOrder = OptionWords.ToDateOrder(line.GetValue(flags.Dates)),
            Start = line.GetValue(flags.Start),
        };

    public Engine Engine { get; } =
        line.GetValue(flags.Engine) switch
        {
            null or "auto" => Engine.Auto,
            "oracle" => Engine.Oracle,
            "independence" => Engine.Independence,
            var other => throw new InputException(
                $"--engine is auto, oracle or independence, not {Words.Quote(other)}"
            ),
        };

    public bool Json { get; } = line.GetValue(flags.Json);

    public string[] Outputs { get; } = line.GetValue(flags.Outputs) ?? [];

    public bool Play { get; } = line.GetValue(flags.Play);

    /// <summary>The person's side in a game, as typed.</summary>
    public string? Side { get; } = line.GetValue(flags.Side);

    private static bool? HasHeader(bool header, bool noHeader) =>
        (header, noHeader) switch
        {
            (true, true) => throw new InputException("--header and --no-header contradict each other"),
            (false, false) => null,
            _ => header,
        };
}
