using System.Text.RegularExpressions;

namespace Matroids.Tests;

/// <summary>Oracles that break the matroid axioms.</summary>
public class BrokenOracleTests
{
    private const int Size = 14;

    /// <summary>Far longer than any of these questions takes. It turns a hang into a failure.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <summary>Each asks a solver about the broken matroid, and returns the verdict on its answer.</summary>
    private static readonly Dictionary<string, Func<Trial, Verdict>> Solvers = new()
    {
        ["intersect"] = trial => Matroid.Intersect(trial.Broken, trial.Other, trial.Options).Verify(),
        ["intersect with itself"] = trial => Matroid.Intersect(trial.Broken, trial.Broken, trial.Options).Verify(),
        ["approximate"] = trial => Matroid.Approximate(trial.Other, trial.Broken, 0.3, trial.Options).Verify(),
        ["best intersection"] = trial =>
            Matroid.Intersect(trial.Broken, trial.Other, trial.Weights, options: trial.Options).Verify(),
        ["best basis"] = trial => trial.Broken.BestBasis(trial.Weights, trial.Options).Verify(),
        ["union"] = trial => trial.Broken.Union(k: 2, trial.Options).Verify(),
        ["mixed union"] = trial => Matroid.Union([trial.Other, trial.Broken], trial.Options).Verify(),
        ["best union"] = trial => trial.Broken.Union(k: 2, trial.Weights, trial.Options).Verify(),
        ["best mixed union"] = trial =>
            Matroid.Union([trial.Broken, trial.Other], trial.Weights, trial.Options).Verify(),
        ["pack"] = trial => trial.Broken.Pack(limit: 9, trial.Options).Verify(),
        ["best packing"] = trial => trial.Broken.Pack(trial.Weights, limit: 9, trial.Options).Verify(),
        ["cover"] = trial => trial.Broken.Cover(trial.Options).Verify(),
        ["pack within"] = trial => trial.Broken.PackWithin(trial.Capacities, null, 999_999, trial.Options).Verify(),
        ["best packing within"] = trial =>
            trial.Broken.PackWithin(trial.Capacities, trial.Weights, 999_999, trial.Options).Verify(),
        ["strength"] = trial => trial.Broken.Strength(trial.Capacities, options: trial.Options).Verify(),
        ["strength with a packing"] = trial =>
            trial.Broken.Strength(trial.Capacities, withPacking: true, trial.Options).Verify(),
        ["totals by size"] = trial =>
            Unproved(Matroid.TotalsBySize(trial.Broken, trial.Other, trial.Weights, trial.Options)),
        ["basis"] = trial => Unproved(trial.Broken.Basis(options: trial.Options)),
    };

    public static TheoryData<string> Questions => [.. Solvers.Keys];

    [Theory]
    [MemberData(nameof(Questions))]
    public void A_broken_oracle_gets_an_exception_or_a_verified_answer(string question) => Make.Trials(200, random =>
        {
            using var patience = new CancellationTokenSource(Patience);

            var thrown = Record.Exception(() => Solvers[question](Draw(random, patience.Token)).Proved());

            Assert.True(thrown is null or MatroidAxiomException || IsUnsuitedQuestion(thrown), thrown?.ToString());
        });

    /// <summary>Each of these draws breaks another invariant, which few draws do.</summary>
    [Theory]
    [InlineData("best basis", -8163)]
    [InlineData("best intersection", 1268)]
    [InlineData("best union", 66182)]
    [InlineData("best mixed union", 119068)]
    [InlineData("best packing", -2045)]
    [InlineData("strength", -5081988)]
    [InlineData("strength with a packing", -780892467)]
    [InlineData("totals by size", 32523)]
    public void Rare_contradictions_are_blamed_on_the_oracle(string question, int seed)
    {
        var trial = Draw(new Random(seed), CancellationToken.None);

        Assert.Throws<MatroidAxiomException>(() => Solvers[question](trial));
    }

    [Fact]
    public void Lies_come_to_light()
    {
        var random = new Random(1);
        var trials = Enumerable.Range(0, 200).Select(_ => Draw(random, CancellationToken.None));

        var thrown = trials.Select(trial => Record.Exception(() => Solvers["union"](trial)));

        Assert.InRange(thrown.OfType<MatroidAxiomException>().Count(), 20, 200);
    }

    [Fact]
    public void The_axiom_check_shows_a_counter_example()
    {
        var matchingsOfPath = Matroid.FromIndependence(3, set => set.Length < 2 || !set.Contains(1));
        var allButSingletons = Matroid.FromIndependence(4, set => set.Length != 1);
        var halfTheSize = Matroid.FromRank(4, set => set.Length / 2);
        var twiceTheSize = Matroid.FromRank(4, set => 2 * set.Length);

        Assert.Contains("raises that of {", matchingsOfPath.CheckAxioms().Fault);
        Assert.Contains("subset", allButSingletons.CheckAxioms().Fault);
        Assert.Contains("raises", halfTheSize.CheckAxioms().Fault);
        Assert.Contains("has rank", twiceTheSize.CheckAxioms().Fault);
    }

    private static Trial Draw(Random random, CancellationToken patience)
    {
        var broken = Break(Zoo.OfAny(["graphic", "colours", "binary"], random, Size).Matroid, random);
        var other = Zoo.OfAny(["graphic", "colours"], random, Size).Matroid;
        int[] amounts = random.Numbers(Size, random.Any(2, 9, 1000));
        return new(
            random.OneIn(2) ? broken : UnderAnOperation(broken, random),
            other,
            random.OneIn(2) ? Weights.Cost(amounts) : Weights.Profit(amounts),
            Capacities.Of(random.Numbers(Size, random.Any(3, 1_000_000))),
            new SolveOptions { Engine = random.AnyEngine(), CancellationToken = patience }
        );
    }

    /// <summary>An oracle of either sort that lies about some sets, and always about the same ones.</summary>
    private static Matroid Break(Matroid honest, Random random)
    {
        int salt = random.Next();
        ulong setsPerLie = random.Any(2UL, 5UL, 50UL);
        int error = random.Any(-1, 1);
        return random.OneIn(2) ? Matroid.FromRank(Size, Rank) : Matroid.FromIndependence(Size, IsIndependent);

        bool LiesAbout(ImmutableArray<int> set) =>
            set.Length > 1 && Internals.Hash(Brute.Mask(set), salt) % setsPerLie == 0;

        int Rank(ImmutableArray<int> set)
        {
            int truth = honest.Rank(set);
            return LiesAbout(set) ? Math.Clamp(truth + error, 0, set.Length) : truth;
        }

        bool IsIndependent(ImmutableArray<int> set)
        {
            bool truth = honest.IsIndependent(set);
            return LiesAbout(set) ? !truth : truth;
        }
    }

    private static Matroid UnderAnOperation(Matroid broken, Random random) =>
        random.Any<Func<Matroid>>(
            broken.Dual,
            () => broken.Truncate(random.Next(1, Size / 2)),
            () => broken.Times(2),
            () => Matroid.DirectSum(broken.Contract([0, 1, 2]), Matroid.Uniform(size: 3, rank: 1))
        )();

    /// <summary>An honest oracle would get these refusals too.</summary>
    private static bool IsUnsuitedQuestion(Exception thrown) =>
        thrown is LoopException
        || (thrown is ArgumentException && Regex.IsMatch(thrown.Message, "rank is 0|use another engine"));

    /// <summary>For an answer that comes without a proof.</summary>
    private static Verdict Unproved<T>(ImmutableArray<T> answer) => new(answer.Length <= Size + 1 ? null : "too long");

    private sealed record Trial(
        Matroid Broken,
        Matroid Other,
        Weights Weights,
        Capacities Capacities,
        SolveOptions Options
    );
}
