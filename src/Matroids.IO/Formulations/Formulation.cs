using Matroids.IO.Results;
using Matroids.IO.Rules;

namespace Matroids.IO.Formulations;

/// <summary>
/// An instance with its matroids built. A subclass knows one kind of result: how to ask the core library for it, how to
/// read it from a claim, and how to put either in words.
/// </summary>
internal abstract partial class Formulation(Instance instance, Rule[] rules)
{
    public Instance Instance { get; } = instance;

    public Rule[] Rules { get; } = rules;

    /// <summary>By element, if a column of them was named.</summary>
    public Capacities? Capacities { get; } = instance.ReadCapacities();

    /// <summary>What one part is called.</summary>
    public virtual string PartName => "part";

    /// <summary>True if the parts are no choice of the user's, but only a proof. A summary leaves those out.</summary>
    public virtual bool ArePartsAProof => false;

    /// <inheritdoc cref="Rule.HasQuickRank"/>
    public bool HasQuickRanks => Array.TrueForAll(Rules, rule => rule.HasQuickRank);

    protected Weights? Weights { get; } = instance.ReadWeights();

    /// <summary>Asks the core library.</summary>
    public abstract Solution Solve(SolveOptions options);

    /// <summary>The solution as a saved result states it, unchecked.</summary>
    public abstract Solution Read(Claim claim);

    /// <summary>The columns of days and options that so many parts have, still empty.</summary>
    public List<AssignedColumn> PlanColumns(int partCount, bool withSharing = true) =>
        AssignedColumn.Plan(partCount, RulesOfPart, withSharing);

    /// <summary>The rules under which a part is independent.</summary>
    public virtual Rule[] RulesOfPart(int part) => Rules;

    /// <summary>A set's capacity, or its size if there are none.</summary>
    protected Fraction CapacityOf(ReadOnlySpan<int> elements) =>
        Capacities?.Total(elements) ?? Fraction.Whole(elements.Length);
}
