using System.Globalization;
using System.Numerics;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Formulations;

// The sentences that summaries share.
internal abstract partial class Formulation
{
    private const int MostDigitsAtAGlance = 40;
    private const int MostNamed = 8;
    private const int MostGivenAReason = 10;

    // A row's own reason costs a rank, which is felt past so many rows.
    private const int MostElementsForSlowRanks = 1000;
    private const int MostElementsForQuickRanks = 20_000;

    /// <summary>Up to this many elements, names are compared to tell apart rows with the same one.</summary>
    private const int MostElementsCompared = 10_000;

    /// <summary>True if each row that is left out can be given a reason of its own.</summary>
    protected bool CanGiveOwnReasons =>
        Instance.ElementCount <= (HasQuickRanks ? MostElementsForQuickRanks : MostElementsForSlowRanks);

    private HashSet<string> SharedNames =>
        field ??= [
            .. Enumerable
                .Range(0, Instance.ElementCount <= MostElementsCompared ? Instance.ElementCount : 0)
                .CountBy(PlainNameOf)
                .Where(name => name.Value > 1)
                .Select(name => name.Key),
        ];

    /// <summary>What a sentence calls an element: its ends or its label, and its row if that is not enough.</summary>
    public string NameOf(int element)
    {
        string name = PlainNameOf(element);
        return SharedNames.Contains(name) ? $"{name} [row {Instance.Table.NumberOf(Instance.RowOf(element))}]" : name;
    }

    /// <summary>How often the distinct parts of a packing are used.</summary>
    protected static string CountsSentence(ImmutableArray<Fraction> counts) =>
        counts.Length == 1 ? "They are all the same one."
        : counts.All(count => count == Fraction.Whole(1)) ? "No two of them are the same."
        : $"{Words.Number(counts.Length)} of them differ, and the others are copies.";

    /// <summary>"3 rows", or "1 edge".</summary>
    protected string Elements(long count) => Words.Count(count, Instance.Noun);

    /// <summary>"3 of 12 rows".</summary>
    protected string OutOfAll(long count) => $"{Words.Number(count)} of {Elements(Instance.ElementCount)}";

    /// <summary>"3 of 12 rows are chosen", without a full stop.</summary>
    protected string Chosen(int count) => $"{OutOfAll(count)} {(count == 1 ? "is" : "are")} chosen";

    /// <summary>The first few elements by their names, with their capacities if there are any.</summary>
    protected string Listed(IReadOnlyList<int> elements) =>
        Words.List(elements.Select(NameWithCapacity), elements.Count, MostNamed);

    /// <summary>The first line for a packing. If a number was asked for, it starts with yes or no.</summary>
    /// <param name="count">How many there are.</param>
    /// <param name="things">So many of them in words, such as "2 spanning trees from Oslo".</param>
    /// <param name="size">Of the input, to end the line with. It may be empty.</param>
    protected string PackingHeadline(BigInteger count, Func<BigInteger, string> things, string size)
    {
        string terms = Capacities is null ? "" : " within the capacities";
        if (Instance.Request.K is not { } asked)
            return $"{things(count)}{terms}{size}.";
        if (count == asked)
            return $"Yes: {things(count)}{terms}{size}.";
        return count == 0
            ? $"No: there is not even {things(1)}{terms}{size}."
            : $"No: {things(asked)} do not exist{terms}, only {Words.Number(count)}{size}.";
    }

    /// <summary>A sentence on a weighted total. It is the best for what <paramref name="among"/> says.</summary>
    protected string TotalSentence(ExactNumber total, string? among = null)
    {
        string column = Instance.Table.Title(Instance.Request.WeightColumn!);
        string best = $"the {(Weights!.IsProfit ? "highest" : "lowest")} possible";
        return $"The total of column {column} is {AtAGlance(total)}, {best}{(among is null ? "" : $" for {among}")}.";
    }

    /// <summary>A total with all its digits, after its size if they are many. Doubles sum to a double.</summary>
    protected string AtAGlance(ExactNumber total)
    {
        if (Instance.HasBinaryWeights && double.IsFinite((double)total))
            return ((double)total).ToString(CultureInfo.InvariantCulture);
        var number = Instance.Unscaled(total);
        string exact = number.ToString();
        return exact.Length > MostDigitsAtAGlance
            ? $"about {LeadingDigits(number.Rounded())} (exactly {exact})"
            : exact;
    }

    /// <summary>Says how many of a set a rule lets through, and why.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="which">A word that points to the set, such as "the other".</param>
    /// <param name="set">Its elements.</param>
    /// <param name="rank">Its rank.</param>
    protected string RankSentence(Rule rule, string which, int[] set, int rank)
    {
        if (rank == set.Length)
            return set.Length == 1
                ? $"{NameOf(set[0])} can be taken."
                : $"all of {which} {Elements(rank)} can be taken.";
        string many = rank == 0 ? "none" : $"at most {Words.Number(rank)}";
        return set.Length == 1
            ? $"{NameOf(set[0])} cannot be taken, as such rows {rule.Explain(set)}."
            : $"{many} of {which} {Elements(set.Length)} can be taken, as they {rule.Explain(set)}.";
    }

    /// <summary>Says that only so many of some rows fit, names them, and gives a line to each reason.</summary>
    /// <param name="lead">The words before "there is room".</param>
    /// <param name="crowd">Those rows.</param>
    /// <param name="room">How many of them fit.</param>
    /// <param name="reasons">As predicates of them.</param>
    protected IEnumerable<string> CrowdLines(string lead, int[] crowd, int room, params IEnumerable<string> reasons)
    {
        string which = crowd switch
        {
            [int only] => NameOf(only),
            _ when crowd.Length == Instance.ElementCount => $"the {Elements(crowd.Length)}",
            _ => $"these {Elements(crowd.Length)}: {Listed(crowd)}",
        };
        string share = room == 0 ? "no room for" : $"room for only {Words.Number(room)} of";
        string subject = crowd.Length == 1 ? $"Such {Instance.Noun}s" : "They";
        return [$"{lead} there is {share} {which}.", .. reasons.Select(reason => $"{subject} {reason}.")];
    }

    /// <summary>Names the elements that are left out, and gives the first few any reasons of their own.</summary>
    protected IEnumerable<string> LeftOutLines(int[] leftOut, Func<int, string>? reasonOf)
    {
        if (leftOut.Length == 0)
            yield break;
        if (reasonOf is null)
        {
            yield return $"Left out: {Listed(leftOut)}.";
            yield break;
        }

        yield return "Left out:";
        foreach (var alike in leftOut.Take(MostGivenAReason).GroupBy(reasonOf))
            yield return $"  {string.Join(", ", alike.Select(NameOf))}: {alike.Key}";
        if (leftOut.Length > MostGivenAReason)
            yield return $"  and {Words.Number(leftOut.Length - MostGivenAReason)} more";
    }

    /// <summary>With a power of ten. It takes no double, since a total may lie past their range.</summary>
    private static string LeadingDigits(ExactNumber number)
    {
        string[] halves = number.Digits.ToString("e5", CultureInfo.InvariantCulture).Split('e');
        int power = int.Parse(halves[1], CultureInfo.InvariantCulture) + number.Exponent;
        return string.Create(CultureInfo.InvariantCulture, $"{halves[0].TrimEnd('0').TrimEnd('.')}e{power}");
    }

    private string PlainNameOf(int element)
    {
        var named = Instance.Graph ?? Rules.Take(2).Select(rule => rule.Graph).OfType<NamedGraph>().FirstOrDefault();
        if (named is not null)
            return GraphWords.Edge(named, element, Instance.IsDirected);

        // The first cell is no name for a row where it is only one half of a pair.
        bool isPair = Instance.Table.IsTaken[0];
        if (isPair && Rules is [PartitionRule { Classes: var left }, PartitionRule { Classes: var right }])
            return Words.Plain($"{left.NameOf(left.ClassOf[element])}-{right.NameOf(right.ClassOf[element])}");
        return Words.Plain(Instance.LabelOfRow(element));
    }

    private string NameWithCapacity(int element) =>
        Capacities is null ? NameOf(element) : $"{NameOf(element)} ({Words.Exactly(Capacities[element])})";
}
