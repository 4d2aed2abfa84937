using System.Globalization;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Formulations;

/// <summary>
/// An instance with its matroids built. A subclass knows one kind of result: how to ask the core library for it, how to
/// read it from a claim, and how to put either in words.
/// </summary>
internal abstract class Formulation(Instance instance, Rule[] rules)
{
    private const int MostDigitsAtAGlance = 40;
    private const int MostNamed = 8;

    public Instance Instance { get; } = instance;

    public Rule[] Rules { get; } = rules;

    /// <summary>By element, if a column of them was named.</summary>
    public Capacities? Capacities { get; } = instance.ReadCapacities();

    protected Weights? Weights { get; } = instance.ReadWeights();

    /// <summary>Asks the core library.</summary>
    public abstract Solution Solve(SolveOptions options);

    /// <summary>The solution as a saved result states it, unchecked.</summary>
    public abstract Solution Read(Claim claim);

    /// <summary>The columns of days and options that so many parts have, still empty.</summary>
    public List<AssignedColumn> PlanColumns(int partCount, bool withSharing = true) =>
        AssignedColumn.Plan(partCount, RulesOfPart, withSharing);

    /// <summary>The rules under which a part is independent.</summary>
    protected virtual Rule[] RulesOfPart(int part) => Rules;

    /// <summary>"3 rows", or "1 edge".</summary>
    protected string Elements(long count) => Words.Count(count, Instance.Noun);

    /// <summary>"3 of 12 rows".</summary>
    protected string OutOfAll(long count) => $"{Words.Number(count)} of {Elements(Instance.ElementCount)}";

    /// <summary>A set's capacity, or its size if there are none.</summary>
    protected Fraction CapacityOf(ReadOnlySpan<int> elements) =>
        Capacities?.Total(elements) ?? Fraction.Whole(elements.Length);

    /// <summary>The first few elements by their names, with their capacities if there are any.</summary>
    protected string Listed(IReadOnlyList<int> elements) =>
        Words.List(elements.Select(Named), elements.Count, MostNamed);

    /// <summary>How often the distinct parts of a packing are used.</summary>
    protected static string CountsSentence(ImmutableArray<Fraction> counts) =>
        counts.Length == 1
            ? "They are all the same one."
            : $"There are {Words.Number(counts.Length)} distinct ones in all, with the counts "
                + $"{Words.List(counts.Select(Words.Exactly), counts.Length, MostNamed)}.";

    /// <summary>A sentence on a weighted answer's total, which is best among <paramref name="rivals"/>.</summary>
    protected string TotalSentence(ExactNumber total, string rivals)
    {
        string column = Instance.Table.Title(Instance.Request.WeightColumn!);
        string best = Weights!.IsProfit ? "greatest" : "least";
        return $"The total of column {column} is {AtAGlance(total)}, the {best} of any {rivals}.";
    }

    /// <summary>A total with all its digits, after its size if they are many.</summary>
    protected string AtAGlance(ExactNumber total)
    {
        var number = Instance.Unscaled(total);
        string exact = number.ToString();
        return exact.Length > MostDigitsAtAGlance
            ? $"about {LeadingDigits(number.Rounded())} (exactly {exact})"
            : exact;
    }

    /// <summary>Says how many of a set a rule lets through, and why.</summary>
    protected string RankSentence(Rule rule, int[] set, int rank) =>
        set.Length == 1
            ? $"{Elements(1)} gives at most {Words.Number(rank)}, as such rows {rule.Explain(set)}."
            : $"{Elements(set.Length)} give at most {Words.Number(rank)}, as they {rule.Explain(set)}.";

    private string Named(int element)
    {
        var named = Instance.Graph ?? Rules.FirstOrDefault()?.Graph;
        string name = named is null
            ? Words.Plain(Instance.LabelOfRow(element))
            : GraphWords.Edge(named, element, Instance.IsDirected);
        return Capacities is null ? name : $"{name} ({Words.Exactly(Capacities[element])})";
    }

    /// <summary>With a power of ten. It takes no double, since a total may lie past their range.</summary>
    private static string LeadingDigits(ExactNumber number)
    {
        string[] halves = number.Digits.ToString("e5", CultureInfo.InvariantCulture).Split('e');
        int power = int.Parse(halves[1], CultureInfo.InvariantCulture) + number.Exponent;
        return string.Create(CultureInfo.InvariantCulture, $"{halves[0].TrimEnd('0').TrimEnd('.')}e{power}");
    }
}
