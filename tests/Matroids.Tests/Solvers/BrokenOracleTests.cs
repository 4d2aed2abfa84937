namespace Matroids.Tests;

/// <summary>Oracles that break the matroid axioms.</summary>
public class BrokenOracleTests
{
    private const int Size = 14;

    [Fact]
    public void A_broken_oracle_gets_an_exception_or_a_verified_answer()
    {
        const int Trials = 1800;
        int refusals = 0;

        Make.Trials(Trials, random =>
        {
            var honest = Zoo.Of("graphic", random, Size).Matroid;
            var colours = Zoo.Of("colours", random, Size).Matroid;
            var broken = Break(honest, random);
            var options = new SolveOptions { Engine = random.AnyEngine() };
            var capacities = Capacities.Of(random.Numbers(Size, random.Any(3, 1_000_000)));
            var costs = Weights.Cost(random.Numbers(Size, 9));
            var solveAndVerify = random.Any<Func<Verdict>>(
                () => Verifier.Check(Matroid.Intersect(broken, colours, options), broken, colours),
                () => Verifier.Check(Matroid.Intersect(broken, broken, options), broken, broken),
                () => Verifier.Check(broken.Union(k: 2, options), [broken, broken]),
                () => Verifier.Check(broken.Pack(limit: 9, options), broken, limit: 9),
                () => broken.PackWithin(capacities, random.OneIn(2) ? costs : null, limit: 999_999, options).Verify(),
                () => honest.Rank() == 0 ? new(null) : broken.Strength(capacities, random.OneIn(2), options).Verify()
            );

            try
            {
                solveAndVerify().Proved();
            }
            catch (MatroidAxiomException)
            {
                // Trials run on several threads.
                Interlocked.Increment(ref refusals);
            }
        });

        Assert.InRange(refusals, 20, Trials);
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

    /// <summary>An oracle of either sort that lies about one set in five, and always about the same sets.</summary>
    private static Matroid Break(Matroid honest, Random random)
    {
        int salt = random.Next();
        return random.OneIn(2) ? Matroid.FromRank(Size, Rank) : Matroid.FromIndependence(Size, IsIndependent);

        bool LiesAbout(ImmutableArray<int> set) => set.Length > 1 && Internals.Hash(Brute.Mask(set), salt) % 5 == 0;

        int Rank(ImmutableArray<int> set)
        {
            int truth = honest.Rank(set);
            return LiesAbout(set) ? Math.Max(truth - 1, 0) : truth;
        }

        bool IsIndependent(ImmutableArray<int> set)
        {
            bool truth = honest.IsIndependent(set);
            return LiesAbout(set) ? !truth : truth;
        }
    }
}
