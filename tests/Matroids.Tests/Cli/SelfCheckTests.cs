using System.Numerics;
using System.Text;
using Matroids.Cli.Commands;
using Matroids.Cli.Options;
using Matroids.Cli.Terminal;
using Matroids.IO.Formulations;
using Matroids.IO.Problems;
using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.Tests;

/// <summary>What the command and the library do with a wrong answer of their own.</summary>
public sealed class SelfCheckTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    /// <summary>A large answer is checked beside the writing, and a small one before it.</summary>
    [Theory]
    [InlineData(3, "")]
    [InlineData(3, "--json")]
    [InlineData(50_000, "--check")]
    [InlineData(50_000, "--json --engine oracle")]
    public void A_wrong_answer_is_neither_printed_nor_saved(int rows, string flags)
    {
        var outcome = RunFaulty(rows, $"{flags} -o {shell["plan.json"]}");

        Assert.Equal(ExitStatus.InternalError, outcome.Status);
        Assert.Equal("", outcome.Output);
        Assert.Contains("failed its own check, as part 1 is not independent", outcome.Errors);
        Assert.Single(outcome.Errors.Trim().Split('\n'));
        Assert.Equal([shell["t.csv"]], Directory.GetFiles(shell.Folder));
    }

    [Fact]
    public void The_check_can_be_skipped()
    {
        var outcome = RunFaulty(rows: 3, "--no-check --json");

        Assert.Equal("3", outcome.Value);
        shell.Run("trees samples/backbone.csv --check --no-check").Refused("contradict");
    }

    [Fact]
    public void The_library_checks_when_it_is_asked_to()
    {
        string path = WriteTable(rows: 3);

        Assert.Equal(3, new FaultyProblem().Solve(path).Value);
        Assert.Throws<SelfCheckException>(() => new FaultyProblem().Solve(path, options: new() { Check = true }));
    }

    [Fact]
    public void The_core_library_checks_when_it_is_asked_to()
    {
        var faulty = Internals.SolvedAsIfItWere(Matroid.Uniform(4, rank: 1), Matroid.Uniform(4, rank: 2));
        var free = Matroid.Uniform(4, rank: 4);
        var weights = Weights.Cost([1, 2, 3, 4]);
        Action<SolveOptions>[] solvers =
        [
            options => faulty.Basis(options: options),
            options => faulty.BestBasis(weights, options),
            options => faulty.Union(1, options),
            options => faulty.Pack(options: options),
            options => faulty.Pack(weights, options: options),
            options => faulty.Cover(options),
            options => Matroid.Intersect(faulty, free, options),
            options => Matroid.Approximate(faulty, free, epsilon: 0.1, options),
            options => Matroid.Intersect(faulty, free, weights, options: options),
        ];

        Assert.All(solvers, solve =>
        {
            solve(new());
            Assert.Throws<SelfCheckException>(() => solve(new() { Check = true }));
        });
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_check_of_a_packing_does_not_trust_the_solvers_rank(bool hasCost)
    {
        string cost = hasCost ? "1" : null;
        var table = Table.Read(shell.With("t.csv", "w\n1\n2\n3\n4\n")["t.csv"]);
        var faulty = Internals.SolvedAsIfItWere(Matroid.Uniform(4, rank: 2), Matroid.Uniform(4, rank: 1));
        var packing = new BarePacking(new Instance("pack", new() { Cost = cost }, table), new BareRule(faulty));

        Assert.Contains("the 2 elements of a base", packing.Solve(new()).Check().Fault);
    }

    [Fact]
    public async Task Held_output_keeps_its_order()
    {
        var gate = new TaskCompletionSource();
        using var inner = new MemoryStream();
        using var held = new GatedStream(inner, gate.Task);

        held.Write("one "u8);
        await held.FlushAsync(TestContext.Current.CancellationToken);
        Assert.Equal(0, inner.Length);
        gate.SetResult();
        held.Write("two"u8);

        Assert.Equal("one two"u8.ToArray(), inner.ToArray());
    }

    private string WriteTable(int rows) =>
        shell.With("t.csv", "from,to\n" + string.Concat(Enumerable.Repeat("a,b\n", rows)))["t.csv"];

    private Outcome RunFaulty(int rows, string options)
    {
        var flags = new Flags();
        var command = new System.CommandLine.Command("faulty");
        foreach (var option in flags.Common)
            command.Add(option);
        var settings = new Settings(flags, command.Parse(options));
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        var streams = new Streams(new(TextReader.Null), output, errors, IsProcess: false);

        int status;
        try
        {
            status = new SolveCommand(new FaultyProblem(), WriteTable(rows), settings, streams).Run();
        }
        catch (SelfCheckException error)
        {
            status = Failures.Report(error, streams);
        }
        return new(status, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    private sealed class BareRule(Matroid matroid) : Rule(matroid)
    {
        public override string Explain(int[] set) => "";
    }

    private sealed class BarePacking(Instance instance, Rule rule) : PackingFormulation(instance, rule)
    {
        protected override int? RequiredSize => null;

        protected override string WhyBasesAreEmpty => "";

        protected override string Headline(BigInteger count) => "";

        protected override IEnumerable<string> WhyNoMore(BigInteger count, ImmutableArray<int> witness) => [];
    }

    /// <summary>It puts every edge into one forest.</summary>
    private sealed class FaultyProblem() : Problem("faulty")
    {
        internal override Formulation Formulate(Instance instance) =>
            new AllInOne(instance, GraphRule.Graphic(instance.ReadMultigraph()));

        private sealed class AllInOne(Instance instance, Rule rule) : Formulation(instance, [rule])
        {
            public override Solution Solve(SolveOptions options)
            {
                var result = new UnionResult(
                    [
                        [.. Enumerable.Range(0, Instance.ElementCount)],
                    ],
                    Witness: []
                );
                return new(result.Count, result.Parts, result.Witness)
                {
                    Check = () => Verifier.Check(result, [rule.Matroid]),
                    Summary = ["Every edge fits."],
                };
            }

            public override Solution Read(Claim claim) => throw new NotSupportedException();
        }
    }
}
