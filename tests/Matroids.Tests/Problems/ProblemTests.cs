using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using Matroids.IO.Problems;
using Matroids.IO.Text;

namespace Matroids.Tests;

/// <summary>The public layer of problems, used as a library user would, beside the command.</summary>
public sealed class ProblemTests : IDisposable
{
    /// <summary>Each problem, under the command line that poses it.</summary>
    private static readonly Dictionary<string, Problem> ProblemOfLine = new()
    {
        ["trees backbone.csv -k 2 --cost km"] = new TreesProblem { K = 2, Cost = "km" },
        ["forests pipes.csv -k 1 -p 1 --profit cost"] = new ForestsProblem
        {
            K = 1,
            P = 1,
            Profit = "cost",
        },
        ["arborescences pipes.csv --root Spring --capacity cost -k 10"] = new ArborescencesProblem
        {
            Root = "Spring",
            Capacity = "cost",
            K = 10,
        },
        ["strength metro.csv --capacity gbps --packing"] = new StrengthProblem { Capacity = "gbps", Packing = true },
        ["arboricity pipes.csv --pseudo --multi"] = new ArboricityProblem { Pseudo = true, Multi = true },
        ["shannon board.txt --from s --to t"] = new ShannonProblem { From = "s", To = "t" },
        ["irreducible truss.csv -k 2 --largest-component"] = new IrreducibleProblem { K = 2, LargestComponent = true },
        ["match shifts.csv --cost hours --all-sizes"] = new MatchProblem { Cost = "hours", AllSizes = true },
        ["rainbow campus.csv --color cable --ends to,from"] = new RainbowProblem
        {
            Color = "cable",
            Ends = ("to", "from"),
        },
        ["deadlines repairs.csv --release opens --deadline due"] = new DeadlinesProblem
        {
            Release = "opens",
            Deadline = "due",
        },
        ["intersect committee.csv -m partition:team -m uniform:4 --profit score --size 3"] = new IntersectProblem
        {
            Specs = ["partition:team", "uniform:4"],
            Profit = "score",
            Size = 3,
        },
        ["union repairs.csv -m interval:opens,due -k 2"] = new UnionProblem { Specs = ["interval:opens,due"], K = 2 },
        ["pack backbone.csv -m transversal:carrier -k 3"] = new PackProblem { Spec = "transversal:carrier", K = 3 },
        ["cover committee.csv -m partition:office"] = new CoverProblem { Spec = "partition:office" },
        ["basis truss.csv -m graphic --cost length"] = new BasisProblem { Spec = "graphic", Cost = "length" },
    };

    private readonly Shell shell = new();

    public static TheoryData<string> Lines => [.. ProblemOfLine.Keys];

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Every_problem_has_a_line()
    {
        var problems = typeof(Problem).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(Problem)));

        Assert.Equal(
            problems.Where(type => !type.IsAbstract).ToHashSet(),
            ProblemOfLine.Values.Select(problem => problem.GetType()).ToHashSet()
        );
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_problem_gives_what_its_command_gives(string line)
    {
        var printed = shell.Run($"{WithSample(line)} -o ~/command.json");

        var answer = ProblemOfLine[line].Solve(SampleOf(line));
        answer.Save(shell["library.json"]);

        Assert.Equal(
            OptionNames.For(Caller.Library, printed.Output),
            string.Concat(answer.Summary.Select(each => each + "\n"))
        );
        Assert.Equal(
            OptionNames.For(Caller.Library, printed.Errors),
            string.Concat(answer.Notes.Select(note => note + Environment.NewLine))
        );
        Assert.Equal(WithoutSeconds("command.json"), WithoutSeconds("library.json"));
        Assert.True(answer.Verify().IsValid);
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void An_answer_on_a_table_verifies_once_it_is_saved(string line)
    {
        var table = Table.Read(SampleOf(line));

        ProblemOfLine[line].Solve(table).Save(shell["plan.json"]);

        Assert.Null(Answer.VerifySaved(shell["plan.json"]).Fault);
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void Parts_and_witness_are_the_rows_that_a_result_numbers_from_1(string line)
    {
        var json = shell.Solve(WithSample(line)).Json;

        var answer = ProblemOfLine[line].Solve(SampleOf(line));

        Assert.Equal(json["parts"].AsArray().Select(RowsOf), answer.Parts.Select(part => part.ToArray()));
        Assert.Equal(RowsOf(json["witness"]), answer.Witness);
        Assert.Equal(answer.Parts.SelectMany(part => part), answer.Chosen.Select(row => row.Row));
        Assert.All(answer.Chosen, row => Assert.Contains(row.Row, answer.Parts[row.Part]));

        static int[] RowsOf(JsonNode numbers) => [.. numbers.AsArray().Select(number => (int)number - 1)];
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void What_is_written_does_not_depend_on_the_culture(string line)
    {
        var answer = ProblemOfLine[line].Solve(SampleOf(line));
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NegativeSign = "\u2212";
        string[] plain = PageAndRows(answer);

        // The culture belongs to this test's own flow of execution.
        CultureInfo.CurrentCulture = odd;

        Assert.Equal(plain, PageAndRows(ProblemOfLine[line].Solve(SampleOf(line))));

        static string[] PageAndRows(Answer answer) =>
            [Written(answer, AnswerFormat.Html), Written(answer, AnswerFormat.Csv)];
    }

    [Fact]
    public void A_chosen_row_has_its_names_its_cells_and_its_day()
    {
        var table = TableOf("from,to,due\nAsh,Birch,1\nBirch,Cedar,2\n");

        var last = new DeadlinesProblem { Deadline = "due" }
            .Solve(table)
            .Chosen.Last();

        Assert.Equal(("Birch", "Cedar"), last.Ends);
        Assert.Equal("Birch – Cedar", last.ToString());
        Assert.Equal("Cedar", last["TO"]);
        Assert.Equal([KeyValuePair.Create("day", "2")], last.Assigned);
    }

    [Fact]
    public void In_an_orientation_each_chosen_row_leaves_its_first_end()
    {
        var triangle = TableOf("from,to\na,b\na,c\nb,c\n");

        var answer = new ArboricityProblem { Pseudo = true }.Solve(triangle);

        Assert.Equal(["a", "b", "c"], answer.Chosen.Select(row => row.Ends.Value.From).Order());
    }

    [Fact]
    public void A_merged_repeat_keeps_its_best_row_and_its_note_stays_with_that_answer()
    {
        var table = TableOf("from,to,km\na,b,9\nb,a,2\nb,c,1\n");

        var merged = new TreesProblem { Cost = "km" }.Solve(table);
        var unmerged = new TreesProblem { Multi = true }.Solve(table);

        Assert.Equal([1, 2], merged.Parts.Single().ToArray());
        Assert.Equal(3, merged.Total);
        Assert.Contains("merged 1 repeated edge", merged.Notes.Single());
        Assert.Empty(unmerged.Notes);
    }

    [Fact]
    public void An_answer_on_a_stream_verifies_against_a_file_that_is_read_in_the_same_way()
    {
        const string Text = "1;2;3\n1;2;1,500\n2;3;2,250\n";
        var table = TableOf(Text, new TableOptions { HasHeader = true, DecimalMark = ',' });
        var answer = new TreesProblem { Cost = "3" }.Solve(table);
        answer.Save(shell["plan.json"]);
        shell.With("same.csv", Text).With("other.csv", Text + "3;4;1\n");

        Assert.Equal(3.75m, answer.Total);
        Assert.True(Answer.VerifySaved(shell["plan.json"], shell["same.csv"]).IsValid);
        Assert.Contains("its hash differs", Answer.VerifySaved(shell["plan.json"], shell["other.csv"]).Fault);
    }

    [Fact]
    public void An_answer_that_is_spoiled_rejects_itself()
    {
        var answer = new TreesProblem { K = 1 }.Solve(TableOf("from,to\na,b\nb,c\n"));

        int[] tree = ImmutableCollectionsMarshal.AsArray(answer.Parts[0]);
        tree[1] = tree[0];

        Assert.Equal("part 1 uses an element a second time", answer.Verify().Fault);
        Assert.Equal(answer.Verify().Fault, Assert.Throws<SelfCheckException>(answer.ThrowIfInvalid).Fault);
    }

    [Fact]
    public void Each_graph_of_a_file_has_an_answer_with_its_own_counts()
    {
        const string CompleteOnFour = "C~\n";
        shell.With("two.g6", CompleteOnFour + CompleteOnFour);
        var counter = new OracleCounter();
        var options = new SolveOptions { Engine = Engine.Oracle, Counter = counter };

        var answers = new TreesProblem().SolveAll(shell["two.g6"], options: options).ToList();

        var inserts = answers.Select(answer =>
            (long)JsonNode.Parse(Written(answer, AnswerFormat.Json))["queries"]["insert"]
        );
        Assert.Equal([2, 2], answers.Select(answer => answer.Value));
        Assert.Equal([counter.Inserts / 2, counter.Inserts / 2], inserts);
        AssertRefused("several graphs", () => new TreesProblem().Solve(shell["two.g6"]));
    }

    [Fact]
    public void Saving_writes_all_files_or_none_and_never_the_input()
    {
        shell.With("in.csv", "item\nx\ny\n");
        var answer = new BasisProblem { Spec = "uniform:1" }.Solve(shell["in.csv"], new() { HasHeader = true });

        AssertRefused("no graph", () => answer.Save(shell["plan.csv"], shell["plan.dot"]));
        AssertRefused("overwrite the input", () => answer.Save(shell["in.csv"]));

        Assert.Equal([shell["in.csv"]], Directory.GetFiles(shell.Folder));
    }

    [Fact]
    public void Options_that_cannot_be_met_are_refused()
    {
        var table = TableOf("from,to,w\na,b,1\n");

        AssertRefused("not both", () => new MatchProblem { Cost = "w", Profit = "w" }.Solve(table));
        AssertRefused("no comma", () => new TreesProblem { Ends = ("City, State", "to") }.Solve(table));
        AssertRefused("none of point, comma", () =>
            new TreesProblem().Solve(TableOf("a b\n", new() { DecimalMark = 'x' }))
        );
        AssertRefused("Size needs Cost or Profit", () => new MatchProblem { Size = 1 }.Solve(table));
        AssertRefused("cannot be negative", () => new MatchProblem { Size = -1, Cost = "w" }.Solve(table));
        AssertRefused("cannot be negative", () => new TreesProblem { K = -1 }.Solve(table));
        AssertRefused("needs Color", () => new RainbowProblem().Solve(table));
        AssertRefused("needs a FILE", () => new TreesProblem().Solve(path: null));
        AssertRefused("for intersections", () =>
            new TreesProblem().Solve(table, new() { Engine = Engine.Independence })
        );
    }

    [Fact]
    public void A_solve_can_be_cancelled()
    {
        var cancelled = new SolveOptions { CancellationToken = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => new TreesProblem().Solve(TableOf("a b\nb c\n"), cancelled));
    }

    private static string WithSample(string line) => line.Insert(line.IndexOf(' ') + 1, "samples/");

    private static string SampleOf(string line) => $"{Shell.Root}/samples/{line.Split(' ')[1]}";

    private static Table TableOf(string text, TableOptions options = null) =>
        Table.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), "memory", options);

    private static string Written(Answer answer, AnswerFormat format)
    {
        using var stream = new MemoryStream();
        answer.Write(stream, format);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static void AssertRefused(string cause, Action action) =>
        Assert.Contains(cause, Assert.Throws<InputException>(action).Message);

    private string WithoutSeconds(string name)
    {
        var result = JsonNode.Parse(File.ReadAllText(shell[name])).AsObject();
        result.Remove("seconds");
        return result.ToJsonString();
    }
}
