using System.CommandLine;
using Matroids.IO;
using Matroids.IO.Results;

namespace Matroids.Cli.Options;

/// <summary>
/// What a command line says beside its problem: how to read, how to solve, and where the answer goes.
/// </summary>
internal sealed class Settings(Flags flags, ParseResult line)
{
    private readonly string[] outputs = line.GetValue(flags.Outputs) ?? [];

    public TableOptions Reading { get; } =
        new()
        {
            Format = line.GetValue(flags.Format),
            HasHeader = EitherOf(flags.Header, flags.NoHeader, line),
            HasIndex = EitherOf(flags.Index, flags.NoIndex, line),
            Sheet = line.GetValue(flags.Sheet),
            DecimalMark = OptionWords.ToDecimalMark(line.GetValue(flags.Decimal)),
            DateOrder = OptionWords.ToDateOrder(line.GetValue(flags.Dates)),
            Start = line.GetValue(flags.Start),
            Slot = OptionWords.ToSlot(line.GetValue(flags.Slot)),
        };

    public Engine Engine { get; } = OptionWords.ToEngine(line.GetValue(flags.Engine));

    /// <summary>Whether to check an answer before it is given.</summary>
    public bool Check { get; } = EitherOf(flags.Check, flags.NoCheck, line) ?? true;

    public bool Json { get; } = line.GetValue(flags.Json);

    public IEnumerable<string> OutputFiles => outputs.Where(output => output != "-");

    /// <summary>True if standard output takes the rows as CSV, in place of the summary.</summary>
    public bool PipesRows => outputs.Contains("-");

    public bool Play { get; } = line.GetValue(flags.Play);

    /// <summary>The person's side in a game, as typed.</summary>
    public string? Side { get; } = line.GetValue(flags.Side);

    /// <summary>Which of two opposite switches was given, if one was.</summary>
    private static bool? EitherOf(Option<bool> yes, Option<bool> no, ParseResult line) =>
        (line.GetValue(yes), line.GetValue(no)) switch
        {
            (true, true) => throw new InputException($"{yes.Name} and {no.Name} contradict each other"),
            (true, false) => true,
            (false, true) => false,
            _ => null,
        };
}
