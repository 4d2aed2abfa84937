using System.CommandLine;
using System.Globalization;
using System.Numerics;
using Matroids.IO.Formats;
using Matroids.IO.Text;

namespace Matroids.Cli.Options;

/// <summary>Every argument and option of the command line, with its help.</summary>
internal sealed class Flags
{
    public Argument<string> File { get; } = new("FILE") { Description = "The input, or - for standard input" };

    public Argument<string> OptionalFile { get; } =
        new("FILE")
        {
            Description = "The input, or - for standard input; not needed if every SPEC has file=",
            Arity = ArgumentArity.ZeroOrOne,
        };

    // What is asked. Each is a property of the same name on the problems that take it.

    public Option<int?> K { get; } = Whole("-k", "K", "How many forests, trees or copies");

    /// <summary>-k for the commands that take capacities, and so larger numbers.</summary>
    public Option<long?> Limit { get; } =
        Number<long>(
            "-k",
            "K",
            "The most that are wanted",
            NumberStyles.None,
            $"a whole number from 0 to {long.MaxValue}"
        );

    public Option<int?> P { get; } = Whole("-p", "P", "How many pseudoforests");

    public Option<bool> Pseudo { get; } = Switch("--pseudo", "Count pseudoforests, and direct the edges");

    public Option<string> From { get; } = Text("--from", "S", "One terminal");

    public Option<string> To { get; } = Text("--to", "T", "The other terminal");

    public Option<string> Root { get; } =
        Text("--root", "R", "The root [default: the vertex with the most, and then the cheapest]");

    public Option<bool> EveryRoot { get; } = Switch("--every-root", "The same number out of every vertex at once");

    public Option<bool> Inward { get; } = Switch("--inward", "In-trees: every arc leads towards the root");

    public Option<bool> Reachable { get; } = Switch("--reachable", "Use only what the root reaches");

    public Option<bool> BothWays { get; } = Switch("--both-ways", "Every row is an arc each way");

    public Option<string> Capacity { get; } = Text("--capacity", "COL", "How often each row may be used");

    public Option<bool> Packing { get; } = Switch("--packing", "Also give the trees or bases, each with its fraction");

    public Option<string> Color { get; } = Text("--color", "COL", "The column of colours");

    public Option<string> Deadline { get; } = Text("--deadline", "COL", "The column of last days");

    public Option<string> Release { get; } = Text("--release", "COL", "The column of first days");

    public Option<string[]> Specs { get; } =
        new("-m", "--matroid")
        {
            HelpName = "SPEC",
            Description =
                "uniform:R, partition:COL[,cap=N|,caps=COL][,min=N|,mins=COL], laminar:COL=N,..., "
                + "graphic:U,V, bicircular:U,V, "
                + "sparse:U,V,k=K,l=L, deadline:LAST, interval:FIRST,LAST, transversal:COL, linear:COL,...[,mod=P], "
                + "linear:file=A.mtx[,mod=P], dual:SPEC, SPEC,times=K or SPEC,most=R",
        };

    public Option<string> Cost { get; } = Text("--cost", "COL", "Among the largest answers, the least total");

    public Option<string> Profit { get; } =
        Text("--profit", "COL", "The greatest total: of any size, or of the largest for a packing or a basis");

    public Option<string> MaxCost { get; } = Text("--max-cost", "X", "With --cost: never choose a dearer row");
    public Option<bool> SkipMissing { get; } =
        Switch("--skip-missing", "Never choose a row whose weight or capacity is blank, NA or NaN");
    public Option<int?> Size { get; } = Whole("--size", "N", "With a weight: the best answer with N rows");

    public Option<bool> AllSizes { get; } = Switch("--all-sizes", "With a weight: also the best total at every size");

    public Option<double?> Epsilon { get; } =
        Real("--epsilon", "E", "Without a weight: stop within a factor 1 - E of the best, with a proved bound");

    public Option<string> Ends { get; } =
        Text("--ends", "U,V", "The endpoint columns [default: source/target, from/to, or the first two]");

    public Option<bool> Multi { get; } = Switch("--multi", "Keep repeated edges and loops: every row is an edge");

    /// <summary>--multi for the commands that keep every row anyway.</summary>
    public Option<bool> EveryRow { get; } = new("--multi") { Hidden = true };

    public Option<bool> LargestComponent { get; } =
        Switch("--largest-component", "Use only the component with the most vertices");

    // How the input is read.

    public Option<string> Format { get; } = Text("--format", "NAME", $"Read as {string.Join(", ", Readers.Names)}");

    public Option<bool> Header { get; } = Switch("--header", "The first row holds column names");

    public Option<bool> NoHeader { get; } = Switch("--no-header", "The first row is data");

    public Option<bool> Index { get; } = Switch("--index", "The first column only labels the rows");
    public Option<bool> NoIndex { get; } = Switch("--no-index", "The first column is data");
    public Option<string> Sheet { get; } = Text("--sheet", "NAME", "The sheet of a workbook");

    public Option<string> Decimal { get; } =
        Text("--decimal", "point|comma", "The decimal mark, where 1,234 could mean either");

    public Option<string> Dates { get; } =
        Text("--dates", "dmy|mdy|ymd|numbers", "How days are written, where 03/04/2027 could mean either");

    public Option<string> Start { get; } =
        Text("--start", "DATE", "The first day of the schedule [default for numbers: 1]");
    public Option<string> Slot { get; } =
        Text("--slot", "LENGTH", "Count in slots such as 15m, 1h or 1d, and read times of day");

    // How the command runs, and where the answer goes.

    public Option<string> Engine { get; } =
        Text(
            "--engine",
            "auto|oracle|independence",
            "The fastest way, or the paper's algorithms by rank or by independence queries [default: auto]"
        );

    public Option<bool> Check { get; } =
        Switch("--check", "Check the answer's proof before giving it, which is the default");

    public Option<bool> NoCheck { get; } = Switch("--no-check", "Give the answer without checking its proof first");

    public Option<bool> Json { get; } = Switch("--json", "Print the result as JSON in place of the summary");

    public Option<string[]> Outputs { get; } =
        new("-o", "--output")
        {
            HelpName = "FILE",
            Description =
                "Write .csv, .tsv, .json, .dot, .graphml, .svg or .html, or - for CSV on standard output; repeatable",
        };

    public Option<bool> Play { get; } = Switch("--play", "Play against the computer");

    public Option<string> Side { get; } = Text("--as", "short|cut", "Your side in --play [default: you are asked]");

    // Options that go together.

    public Option[] OfGraphs => [Ends, Multi, LargestComponent];

    public Option[] OfWeights => [Cost, Profit, MaxCost, SkipMissing];

    public Option[] OfIntersections => [EveryRow, .. OfWeights, Size, AllSizes, Epsilon];

    public Option[] OfDays => [Start, Slot, Dates];

    /// <summary>The options of every solving command.</summary>
    public Option[] Common =>
        [Outputs, Json, Engine, Check, NoCheck, Format, Header, NoHeader, Index, NoIndex, Sheet, Decimal];

    private static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    private static Option<string> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    private static Option<int?> Whole(string name, string value, string description) =>
        Number<int>(name, value, description, NumberStyles.None, $"a whole number from 0 to {int.MaxValue}");

    private static Option<double?> Real(string name, string value, string description) =>
        Number<double>(name, value, description, NumberStyles.Float, "a number such as 0.01");

    /// <summary>
    /// A text that does not fit the <paramref name="styles"/> is told what is <paramref name="wanted"/>.
    /// </summary>
    private static Option<T?> Number<T>(
        string name,
        string value,
        string description,
        NumberStyles styles,
        string wanted
    )
        where T : struct, INumberBase<T> =>
        new(name)
        {
            HelpName = value,
            Description = description,
            CustomParser = result =>
            {
                string text = result.Tokens[^1].Value;
                if (T.TryParse(text, styles, CultureInfo.InvariantCulture, out var number))
                    return number;
                result.AddError($"{name} takes {wanted}, not {Words.Quote(text)}");
                return null;
            },
        };
}
