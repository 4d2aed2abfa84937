using Matroids.Collections;
using Matroids.Solvers.Basis;

namespace Matroids.IO.Rules;

/// <summary>A matroid over a table's rows that can speak of itself in the table's names.</summary>
internal abstract class Rule(Matroid matroid)
{
    public Matroid Matroid { get; } = matroid;

    /// <summary>The graph behind the matroid, if there is one.</summary>
    public virtual NamedGraph? Graph => null;

    /// <summary>What each member of an independent set is given, if anything.</summary>
    public virtual IAssignment? Assignment => null;

    /// <summary>True for the bars of a framework in the plane, whose rank tells whether it is rigid.</summary>
    public virtual bool IsFramework => false;

    /// <summary>True if a rank takes near-linear time, so that many rows can each be given a reason.</summary>
    public virtual bool HasQuickRank => false;

    /// <summary>The rule before some rows were taken from it, if any were.</summary>
    public Rule? Unrestricted { get; private set; }

    /// <summary>
    /// The same rule on some of its elements, which are numbered anew. Takes them in ascending order.
    /// </summary>
    public Rule RestrictedTo(int[] elements)
    {
        var restricted = Restriction(elements);
        restricted.Unrestricted = this;
        return restricted;
    }

    /// <summary>Why a set's rank is no greater, as a predicate of its rows: "lie among 3 vertices: a, b, c".</summary>
    public abstract string Explain(int[] set);

    /// <summary>Why an independent set cannot take one more element, or null if it can. It costs one rank.</summary>
    public string? WhyNot(int[] chosen, int element) =>
        Matroid.Rank([.. chosen, element]) > chosen.Length ? null : Obstacle(chosen, element);

    /// <summary>The same for an element that is known not to fit, as a clause: "would close a cycle".</summary>
    public virtual string Obstacle(int[] chosen, int element) => "dependent on the chosen rows";

    /// <summary>The limits that it sets by counting, and how full they are under some rows.</summary>
    public virtual IEnumerable<Quota> Quotas(int[] chosen) => [];

    /// <summary>What <see cref="Explain"/> blames in a dependent set. Most rules blame all of it.</summary>
    public virtual Crowd CrowdIn(int[] set) => new(set, Explain(set));

    protected virtual Rule Restriction(int[] elements) => new RestrictedRule(this, elements);

    /// <summary>
    /// The elements of a set that lie on one of its circuits, ascending. They are the ones that compete. It costs one
    /// circuit search, which is slow for a family without its own.
    /// </summary>
    protected int[] OnCircuits(int[] set)
    {
        int[] basis = Matroid.AnyBasis(set);
        int[] surplus = [.. set.Except(basis)];
        var circuits = Matroid.NewCircuitSearch();
        circuits.Load(basis);
        var partners = new IntList();
        circuits.Label(surplus, 1, partners);
        int[] competing = [.. surplus, .. partners.Items];
        Array.Sort(competing);
        return competing;
    }
}
