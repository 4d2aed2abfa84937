using System.CommandLine;
using System.Globalization;
using Matroids.IO.Formats;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>Every argument and option, and the request that a parsed command line makes.</summary>
internal sealed class Flags
{
    public Argument<string> File { get; } = new("FILE") { Description = "The input, or - for standard input" };

    public Argument<string> OptionalFile { get; } = new("FILE")
    {
        Description = "The input, or - for standard input; not needed if every SPEC has file=",
        Arity = ArgumentArity.ZeroOrOne
    };

    public Option<int?> K { get; } = Whole("-k", "K", "How many forests, trees or copies");

    public Option<int?> P { get; } = Whole("-p", "P", "How many pseudoforests");

    public Option<bool> Pseudo { get; } = new("--pseudo") { Description = "Count pseudoforests, and direct the edges" };

    public Option<string> From { get; } = Text("--from", "S", "One terminal");

    public Option<string> To { get; } = Text("--to", "T", "The other terminal");

    public Option<bool> Play { get; } = new("--play") { Description = "Play against the computer" };

    public Option<string> Side { get; } = Text("--as", "short|cut", "Your side in --play [default: you are asked]");

    public Option<string> Color { get; } = Text("--color", "COL", "The column of colours");

    public Option<string> Deadline { get; } = Text("--deadline", "COL", "The column of last days");

    public Option<string> Release { get; } = Text("--release", "COL", "The column of first days");

    public Option<string> Start { get; } = Text("--start", "DATE", "The first day of the schedule [default for numbers: 1]");

    public Option<string[]> Matroids { get; } = new("-m", "--matroid")
    {
        HelpName = "SPEC",
        Description = "uniform:R, partition:COL[,cap=N|,caps=COL], laminar:COL=N,..., graphic:U,V, bicircular:U,V, sparse:U,V,k=K,l=L, deadline:LAST, "
            + "interval:FIRST,LAST, transversal:COL, linear:COL,...[,mod=P], linear:file=A.mtx[,mod=P], dual:SPEC, SPEC,times=K or SPEC,most=R",
    };

    public Option<string> Cost { get; } = Text("--cost", "COL", "Among the largest answers, the least total");

    public Option<string> Profit { get; } = Text("--profit", "COL", "The greatest total: of any size, or of the largest for trees, pack and basis");

    public Option<int?> Size { get; } = Whole("--size", "N", "With a weight: the best answer with N rows");

    public Option<bool> AllSizes { get; } = new("--all-sizes") { Description = "With a weight: also the best total at every size" };

    public Option<string> Engine { get; } = Text("--engine", "auto|oracle|independence",
        "The fastest way, or the paper's algorithms by rank or by independence queries [default: auto]");

    public Option<string> Sheet { get; } = Text("--sheet", "NAME", "The sheet of a workbook");

    public Option<string> Decimal { get; } = Text("--decimal", "point|comma", "The decimal mark, where 1,234 could mean either");

    public Option<string> Dates { get; } = Text("--dates", "dmy|mdy|ymd|numbers", "How days are written, where 03/04/2027 could mean either");

    /// <summary>--multi for the commands that keep every row anyway.</summary>
    public Option<bool> EveryRow { get; } = new("--multi") { Hidden = true };

    public Option<bool> Multi { get; } = new("--multi") { Description = "Keep repeated edges and loops: every row is an edge" };

    public Option<bool> LargestComponent { get; } = new("--largest-component") { Description = "Use only the component with the most vertices" };

    public Option<string> Ends { get; } = Text("--ends", "U,V", "The endpoint columns [default: source/target, from/to, or the first two]");

    public Option<string> Format { get; } = Text("--format", "NAME", $"Read as {string.Join(", ", Readers.Names)}");

    public Option<bool> Header { get; } = new("--header") { Description = "The first row holds column names" };

    public Option<bool> NoHeader { get; } = new("--no-header") { Description = "The first row is data" };

    public Option<bool> Json { get; } = new("--json") { Description = "Print the result as JSON in place of the summary" };

    public Option<string[]> Outputs { get; } = new("-o", "--output")
    {
        HelpName = "FILE",
        Description = "Write .csv, .json, .dot, .graphml, .svg or .html; repeatable"
    };

    /// <summary>The options of every solving command.</summary>
    public Option[] Common => [Outputs, Json, Engine, Format, Header, NoHeader, Sheet, Decimal];

    public Engine ToEngine(ParseResult parsed) => parsed.GetValue(Engine) switch
    {
        null or "auto" => global::Matroids.Engine.Auto,
        "oracle" => global::Matroids.Engine.Oracle,
        "independence" when parsed.CommandResult.Command.Options.Contains(Size) && (parsed.GetValue(Cost) ?? parsed.GetValue(Profit)) is null =>
            global::Matroids.Engine.Independence,
        "independence" => throw new InputException("--engine independence is for intersections without weights; use --engine oracle"),
        var other => throw new InputException($"--engine is auto, oracle or independence, not {Words.Quote(other)}"),
    };

    public Request ToRequest(ParseResult parsed)
    {
        if (parsed.GetValue(Header) && parsed.GetValue(NoHeader)) throw new InputException("--header and --no-header contradict each other");
        if (parsed.GetValue(Cost) is not null && parsed.GetValue(Profit) is not null) throw new InputException("give --cost or --profit, not both");
        if ((parsed.GetValue(Size) is not null || parsed.GetValue(AllSizes)) && (parsed.GetValue(Cost) ?? parsed.GetValue(Profit)) is null)
            throw new InputException($"{(parsed.GetValue(AllSizes) ? "--all-sizes" : "--size")} needs --cost or --profit");
        return new()
        {
            K = parsed.GetValue(K),
            P = parsed.GetValue(P),
            Pseudo = parsed.GetValue(Pseudo),
            From = parsed.GetValue(From),
            To = parsed.GetValue(To),
            Color = parsed.GetValue(Color),
            Release = parsed.GetValue(Release),
            Deadline = parsed.GetValue(Deadline),
            Matroids = parsed.GetValue(Matroids) is { Length: > 0 } specs ? specs : null,
            Cost = parsed.GetValue(Cost),
            Profit = parsed.GetValue(Profit),
            Size = parsed.GetValue(Size),
            AllSizes = parsed.GetValue(AllSizes),
            Sheet = parsed.GetValue(Sheet),
            Decimal = parsed.GetValue(Decimal),
            Dates = parsed.GetValue(Dates),
            Start = parsed.GetValue(Start),
            Multi = parsed.GetValue(Multi),
            LargestComponent = parsed.GetValue(LargestComponent),
            Ends = parsed.GetValue(Ends),
            Format = parsed.GetValue(Format),
            Header = parsed.GetValue(Header) ? true : parsed.GetValue(NoHeader) ? false : null,
        };
    }

    private static Option<string> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static Option<int?> Whole(string name, string value, string description) => new(name)
    {
        HelpName = value,
        Description = description,
        CustomParser = result =>
        {
            string text = result.Tokens[^1].Value;
            if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number)) return number;
            result.AddError($"{name} takes a whole number from 0 to {int.MaxValue}, not {Words.Quote(text)}");
            return null;
        },
    };
}
