using Matroids.Oracles;

namespace Matroids.Solvers.Context;

/// <summary>One call of a solver: its settings, and the way from a matroid to what the solver may use of it.</summary>
internal sealed class SolveContext(SolveOptions? options = null)
{
    /// <summary>The stage that the weighted solvers report.</summary>
    public const string Weighing = "weighing elements";

    private readonly SolveOptions options = options ?? new();

    /// <summary>One view for each matroid, so that copies in a union stay copies.</summary>
    private Dictionary<Matroid, Matroid>? oracleViews;

    private bool needsVerifying;

    public Engine Engine => options.Engine;

    /// <summary>How many rounds have been counted.</summary>
    public int Rounds { get; private set; }

    /// <summary>A context for one step of a larger job: it can be cancelled, and reports nothing.</summary>
    public SolveContext ForStep() => new(new SolveOptions { CancellationToken = options.CancellationToken });

    /// <summary>The matroid as the engine may see it: itself, or nothing but its counted oracle.</summary>
    public Matroid View(Matroid matroid)
    {
        needsVerifying |= Engine != Engine.Auto || !matroid.IsCertain();
        if (Engine == Engine.Auto && matroid is not OracleMatroid && matroid.HasRankQueries())
            return matroid;

        oracleViews ??= [];
        if (!oracleViews.TryGetValue(matroid, out var view))
        {
            var counted = new CountedSet(matroid.Oracle, options.Counter ?? new(), options.CancellationToken);
            bool mayAskRanks = Engine == Engine.Oracle || (Engine == Engine.Auto && matroid.HasRankQueries());
            view = new OracleMatroid(matroid.Size, counted, mayAskRanks);
            oracleViews[matroid] = view;
        }
        return view;
    }

    /// <summary>
    /// Checks a result's proof if a matroid that was viewed rests on a user's oracle or a randomised one.
    /// </summary>
    /// <exception cref="MatroidAxiomException">The proof fails.</exception>
    public void VerifyIfUncertain(Func<string?> findFault)
    {
        if (needsVerifying && findFault() is { } fault)
            throw new MatroidAxiomException($"its answers led to a result in which {fault}");
    }

    /// <summary>Counts a search of the whole exchange graph in a weighted intersection.</summary>
    public void CountRound()
    {
        ThrowIfCancelled();
        Rounds++;
    }

    public void ThrowIfCancelled() => options.CancellationToken.ThrowIfCancellationRequested();

    public void Report(string stage, long done, long total)
    {
        ThrowIfCancelled();
        options.Progress?.Report(new(stage, done, total));
    }
}
