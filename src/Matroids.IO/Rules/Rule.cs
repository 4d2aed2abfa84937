using Matroids.Collections;
using Matroids.IO.Text;
using Matroids.Solvers.Basis;

namespace Matroids.IO;

/// <summary>A matroid over a table's rows that can speak of itself in the table's names.</summary>
internal abstract class Rule(Matroid matroid)
{
    public Matroid Matroid { get; } = matroid;

    /// <summary>The graph behind the matroid, if there is one.</summary>
    public virtual NamedGraph? Graph => null;

    /// <summary>What each member of an independent set is given, if anything.</summary>
    public virtual IAssignment? Assignment => null;

    /// <summary>Why a set's rank is no greater, as a predicate of its rows: "lie among 3 vertices: a, b, c".</summary>
    public abstract string Explain(int[] set);

    /// <summary>The elements of a set that lie on one of its circuits, and the words that lead from the set to them.</summary>
    protected (int[] Elements, string Lead) Crowded(int[] set)
    {
        int[] basis = Matroid.AnyBasis(set), surplus = [.. set.Except(basis)];
        var (search, found) = (Matroid.NewCircuitSearch(), new IntList());
        search.Load(basis);
        search.Label(surplus, 1, found);
        return ([.. surplus, .. found.Items], surplus.Length + found.Count == set.Length ? "" : $"include {Words.Number(surplus.Length + found.Count)} that ");
    }
}

/// <summary>A day or an option for each member of an independent set, as a number that stands for it.</summary>
internal interface IAssignment
{
    /// <summary>"day" or "option".</summary>
    string Name { get; }

    /// <summary>True when what is shown is the number itself.</summary>
    bool IsNumeric { get; }

    long[] Assign(int[] independent);

    string Show(long given);

    /// <summary>The number of what is shown as <paramref name="text"/>, if the element may have it.</summary>
    long? Read(int element, string text);
}

/// <summary>A rule whose explanation needs none of the table's names, or adds a clause to another's.</summary>
internal sealed class PlainRule(Matroid matroid, Func<int[], string> explain, Rule? inner = null, bool assigns = false) : Rule(matroid)
{
    public override NamedGraph? Graph => inner?.Graph;

    public override IAssignment? Assignment => assigns ? inner?.Assignment : null;

    public override string Explain(int[] set) => explain(set);
}
