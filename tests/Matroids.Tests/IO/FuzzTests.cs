using System.Globalization;
using System.Text;
using Matroids.IO.Problems;

namespace Matroids.Tests;

/// <summary>
/// Mutates a specimen of everything that is parsed. Each must give a checked answer or the input error, in little time
/// and memory. The seeds are fixed; MATROIDS_FUZZ_ROUNDS multiplies the trials for a longer hunt.
/// </summary>
public sealed class FuzzTests : IDisposable
{
    private const int MostBytesAllocated = 64 << 20;
    private const int Trials = 1200;

    /// <summary>Far above what any trial takes. It is there to name the input of a hang.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("MATROIDS_FUZZ_ROUNDS") ?? "1",
        CultureInfo.InvariantCulture
    );

    /// <summary>Pieces of syntax and extreme numbers, to insert.</summary>
    private static readonly string[] Splinters =
    [
        .. "\n\r\0é \t\"'-0[]{}()<>*%\\#,;|:=/.$".Select(character => $"{character}"),
        .. "99999999 2147483648 1e9999 1e-900 inf NaN null 1/0 0.0 \\ud800 \u00A0 ,times=2 ,most=1 ,min=1 dual:".Split(
            ' '
        ),
    ];

    private static readonly Problem[] Problems =
    [
        new ForestsProblem { K = 1 },
        new TreesProblem { K = 1, Cost = "3" },
        new ArborescencesProblem
        {
            Capacity = "3",
            Cost = "3",
            SkipMissing = true,
        },
        new ArborescencesProblem { Root = "1", Reachable = true },
        new StrengthProblem { Capacity = "3" },
        new MatchProblem(),
        new MatchProblem { Cost = "value", MaxCost = 6 },
        new MatchProblem { Profit = "weight", SkipMissing = true },
        new BasisProblem { Spec = "transversal:3" },
        new BasisProblem { Spec = "linear:1,3" },
        new BasisProblem { Spec = "interval:due,due,times=2" },
    ];

    private static readonly TableOptions[] Readings =
    [
        new(),
        new(),
        new() { Format = "matrix" },
        new() { HasHeader = true, HasIndex = true },
        new() { Slot = TimeSpan.FromMinutes(45) },
    ];

    private readonly Shell shell = new();

    public static TheoryData<string> Files =>
        [.. Specimens.Graphs.Keys, .. Specimens.Others.Keys, .. Specimens.Packed.Keys];

    public void Dispose() => shell.Dispose();

    [Theory]
    [MemberData(nameof(Files))]
    public void A_mutated_file_is_answered_or_refused(string name)
    {
        byte[] whole = Specimens.Packed.GetValueOrDefault(name)
            ?? Encoding.UTF8.GetBytes(Specimens.Graphs.GetValueOrDefault(name) ?? Specimens.Others[name]);

        Fuzz(whole, (bytes, random) => ReadAndSolve(bytes, random.OneIn(2) ? name : "nameless", random));
    }

    [Fact]
    public void A_mutated_sheet_is_answered_or_refused()
    {
        string sheet = Specimens.SheetXml("from,to,weight\na,b,1.5\n,c,#N/A\nb,c,=A1", merged: "A2:A3");

        Fuzz(Encoding.UTF8.GetBytes(sheet), (bytes, random) =>
            ReadAndSolve(Specimens.WorkbookOfXml(("Links", Encoding.UTF8.GetString(bytes))), "t.xlsx", random)
        );
    }

    [Theory]
    [InlineData("partition:from,cap=2,mins=w")]
    [InlineData("dual:sparse:from,to,k=2,l=3,most=4")]
    [InlineData("laminar:from=1,team=2")]
    [InlineData("linear:w,due,mod=7,times=2")]
    [InlineData("interval:w,due")]
    [InlineData("transversal:team,times=3")]
    [InlineData("uniform:2")]
    public void A_mutated_spec_is_answered_or_refused(string spec)
    {
        var table = EdgeListTests.Read("from,to,team,w,due\na,b,x,1,2\nb,c,x,1,3\nc,a,y,0,1\n");

        Fuzz(Encoding.UTF8.GetBytes(spec), (bytes, _) =>
            new IntersectProblem { Specs = [Encoding.UTF8.GetString(bytes), "graphic"], Cost = "w" }
                .Solve(table)
                .ThrowIfInvalid()
        );
    }

    [Theory]
    [InlineData("trees -k 1 --cost w --max-cost 5")]
    [InlineData("arborescences --both-ways --cost w")]
    [InlineData("arborescences --both-ways --every-root --capacity rate")]
    [InlineData("trees --capacity rate --cost w")]
    [InlineData("strength --capacity w --packing")]
    [InlineData("strength -m partition:from --capacity w")]
    [InlineData("irreducible -k 1")]
    [InlineData("arboricity --pseudo")]
    [InlineData("shannon --from a --to c")]
    [InlineData("match --profit w --all-sizes")]
    [InlineData("intersect -m partition:from,cap=2,min=2 -m graphic")]
    [InlineData("intersect -m partition:from,min=1 -m deadline:due,times=2 --start 08:00 --slot 1h --cost w")]
    public void A_mutated_result_is_judged_or_refused(string question)
    {
        shell.With("t.csv", "from,to,w,due,rate\na,b,1/3,09:00,5\nb,c,1,08:00,4\nc,a,2,10:00,6\n");
        string result = shell.Solve($"{question} ~/t.csv").Output.Replace(shell.Folder + "/", "");

        Fuzz(Encoding.UTF8.GetBytes(result), (bytes, _) =>
            Answer.VerifySaved(shell.With("mutant.json", bytes)["mutant.json"])
        );
    }

    private static void ReadAndSolve(byte[] bytes, string name, Random random)
    {
        var table = Table.Read(new MemoryStream(bytes), name, random.Any(Readings));

        // A header may declare millions of vertices, which is within the limits and no fault of a parser.
        if (table.Vertices?.Numbered > 1000)
            return;
        var answer = random.Any(Problems).Solve(table);
        answer.ThrowIfInvalid();
        Assert.StartsWith("Read as ", answer.Summary[^1]);
        answer.Write(
            Stream.Null,
            random.Any(AnswerFormat.Csv, AnswerFormat.Json, AnswerFormat.GraphML, AnswerFormat.Dot)
        );
    }

    private static void Fuzz(byte[] whole, Action<byte[], Random> attempt)
    {
        byte[] current = whole;
        for (int round = 0; round < Rounds; round++)
        {
            var random = new Random(whole.Length + (round << 16));
            var trials = Task.Factory.StartNew(RunTrials, TaskCreationOptions.LongRunning);
            Assert.True(trials.Wait(Patience), $"It hangs on: {Encoding.UTF8.GetString(current)}");

            void RunTrials()
            {
                for (int trial = 0; trial < Trials; trial++)
                {
                    current = Mutated(whole, random);
                    long allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
                    var error = Record.Exception(() => attempt(current, random));
                    long allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
                    Assert.True(
                        error is null or InputException && allocated < MostBytesAllocated,
                        $"{Encoding.UTF8.GetString(current)}\n{allocated} bytes\n{error}"
                    );
                }
            }
        }
    }

    /// <summary>
    /// Each edit removes a stretch, changes a byte, inserts a splinter, or repeats a stretch elsewhere.
    /// </summary>
    private static byte[] Mutated(byte[] whole, Random random)
    {
        var bytes = whole.ToList();
        for (int edits = random.Next(1, 5); edits > 0 && bytes.Count > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            int length = Math.Min(random.Any(1, 1, 2, 5, 1000), bytes.Count - at);
            var edit = random.Any<Action>(
                () => bytes.RemoveRange(at, length),
                () => bytes[at] = (byte)random.Next(random.OneIn(2) ? 256 : 128),
                () => bytes.InsertRange(at, Encoding.UTF8.GetBytes(random.Any(Splinters))),
                () => bytes.InsertRange(random.Next(bytes.Count), bytes[at..(at + length)])
            );
            edit();
        }

        return [.. bytes];
    }
}
