namespace Matroids.IO.Results;

/// <summary>
/// A result of the core library, in the one shape that the writers and the checks take. It may be one that a solver
/// found, or one that a saved result claims.
/// </summary>
/// <param name="Value">An int, a BigInteger, a string or a bool.</param>
/// <param name="Parts">Sets of elements.</param>
/// <param name="Witness">The set of elements that proves the value.</param>
internal sealed record Solution(object Value, ImmutableArray<ImmutableArray<int>> Parts, ImmutableArray<int> Witness)
{
    /// <summary>Runs the verifier on it.</summary>
    public required Func<Verdict> Check { get; init; }

    /// <summary>
    /// The answer in words, and its total. Like all its words, they are made only when they are read, and take the
    /// solution to be valid.
    /// </summary>
    public required IEnumerable<string> Summary { get; init; }

    /// <summary>What follows the chosen rows: who is left out or short, and why nothing better exists.</summary>
    public IEnumerable<string> Reasons { get; init; } = [];

    /// <summary>By element that is left out, its own reason. Each costs a rank. Null if there are none.</summary>
    public Func<int, string>? WhyLeftOut { get; init; }

    /// <summary>Other options that the user may want, named by their flags.</summary>
    public IEnumerable<string> Advice { get; init; } = [];

    /// <summary>
    /// The sum of the elements' weights, which <see cref="Instance.Unscaled"/> brings to the table's terms.
    /// </summary>
    public ExactNumber? Total { get; init; }

    /// <summary>With least loads, whether they can be met. Else null.</summary>
    public bool? IsFeasible { get; init; }

    /// <summary>For an approximation, the most that the value could be.</summary>
    public int? Bound { get; init; }

    /// <summary>The field that <see cref="Check"/> cannot settle, if there is one.</summary>
    public UnprovedField? Unproved { get; init; }

    /// <summary>For an orientation, the edges that run from their second end to their first.</summary>
    public ImmutableArray<int>? Reversed { get; init; }

    /// <summary>By part, how much of it is used, if parts may share an element. Else null.</summary>
    public ImmutableArray<Fraction>? Counts { get; init; }

    /// <summary>The layers of a strength. Else null.</summary>
    public StrengthResult? Strength { get; init; }

    /// <summary>By part, its root, if the parts are arborescences. Else null.</summary>
    public IEnumerable<int>? Roots { get; init; }

    /// <summary>Finds the elements that the reasons blame, ascending. A picture marks them.</summary>
    public Func<int[]> Bottleneck { get; init; } = () => [];

    /// <summary>True if the bottleneck is the edges between some groups of vertices, and all of those.</summary>
    public bool IsBottleneckACut { get; init; }

    /// <summary>For a basis of bars in the plane. Else null.</summary>
    public Framework? Framework { get; init; }

    /// <summary>What else a JSON result holds.</summary>
    public IEnumerable<ResultField> Fields { get; init; } = [];

    /// <summary>A claim that is wrong in its very shape.</summary>
    public static Solution Rejected(string fault) =>
        new(Value: 0, Parts: [], Witness: []) { Check = () => new(fault), Summary = [] };
}

/// <summary>A field that has no proof.</summary>
/// <param name="Name">Its name.</param>
/// <param name="FindFault">Solves for it again, and compares.</param>
internal sealed record UnprovedField(string Name, Func<string?> FindFault);

/// <summary>A field of a JSON result.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">
/// An <see cref="ElementSet"/> or <see cref="ElementSets"/>; or a number, a text, or lists of those.
/// </param>
internal sealed record ResultField(string Name, object Value)
{
    public static ResultField OfElements(string name, ImmutableArray<int> elements) =>
        new(name, new ElementSet(elements));
}

/// <summary>Elements, which a result writes as their row numbers.</summary>
internal sealed record ElementSet(ImmutableArray<int> Elements);

/// <summary>Several such sets.</summary>
internal sealed record ElementSets(ImmutableArray<ImmutableArray<int>> Sets);
