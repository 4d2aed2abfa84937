using System.Text.RegularExpressions;

namespace Matroids.IO.Tables;

/// <summary>What the usual names of columns say of their roles. Letter case makes no difference.</summary>
internal static partial class ColumnWords
{
    /// <summary>The names that mark the ends of an edge wherever they stand, in order of preference.</summary>
    private static readonly (string From, string To)[] Ends = [("source", "target"), ("from", "to")];

    /// <summary>Names that ends often have, but that other columns and vertices may have too.</summary>
    private static readonly (string From, string To)[] UsualEnds =
    [
        ("u", "v"),
        ("src", "dst"),
        ("src", "dest"),
        ("src", "tgt"),
        ("src", "trg"),
        ("source", "destination"),
        ("source", "dest"),
        ("source", "sink"),
        ("origin", "destination"),
        ("origin", "dest"),
        ("tail", "head"),
        ("parent", "child"),
        ("left", "right"),
        ("row", "col"),
        ("row", "column"),
        ("sender", "receiver"),
        ("worker", "task"),
        ("worker", "job"),
    ];

    /// <summary>The positions from 0 of two names that mark ends, or null.</summary>
    public static (int From, int To)? FindEnds(IReadOnlyList<string> names) => Find(Ends, names);

    /// <summary>The same for the weaker sign: a usual pair, or twins such as node_a and node_b.</summary>
    public static (int From, int To)? FindUsualEnds(IReadOnlyList<string> names)
    {
        if (Find(UsualEnds, names) is { } pair)
            return pair;
        for (int first = 0; first + 1 < names.Count; first++)
        {
            if (!AreTwins(names[first], names[first + 1]))
                continue;

            // Three of a kind, such as V1, V2 and V3, are just numbered.
            string stem = StemOf(names[first]);
            return names.Count(name => StemOf(name) == stem) == 2 ? (first, first + 1) : null;
        }

        return null;
    }

    /// <summary>A name without the mark that tells it from its twin, in lower case.</summary>
    public static string StemOf(string name) => TwinMark().Replace(name, "").ToLowerInvariant();

    /// <summary>True for the name of an attribute, which no end has: weight, cost, colour and the like.</summary>
    public static bool IsAttribute(string name) => Attribute().IsMatch(name);

    /// <summary>True for what pandas and R call an index that had no name.</summary>
    public static bool IsIndex(string name) => Index().IsMatch(name);

    /// <summary>True for a name that people give to row numbers, but also to a vertex.</summary>
    public static bool MayBeIndex(string name) => Identifier().IsMatch(name);

    private static bool AreTwins(string first, string second)
    {
        string stem = StemOf(first);
        bool bothAreMarked = stem.Length < first.Length && stem.Length < second.Length;
        return bothAreMarked && stem.Any(char.IsLetter) && stem == StemOf(second) && !Table.SameName(first, second);
    }

    private static (int From, int To)? Find((string From, string To)[] pairs, IReadOnlyList<string> names)
    {
        List<string> all = [.. names];
        foreach (var pair in pairs)
        {
            int from = all.FindIndex(name => Table.SameName(name, pair.From));
            int to = all.FindIndex(name => Table.SameName(name, pair.To));
            if (from >= 0 && to >= 0)
                return (from, to);
        }

        return null;
    }

    [GeneratedRegex(
        @"^(?i:from|to|source|target|src|dst)[ _]?(?=\w)|[ _.]?[0-9]{1,9}$|[ _.](?i:[abuvxy]|from|to)$|(?<=[a-z])[AB]$"
    )]
    private static partial Regex TwinMark();

    [GeneratedRegex(
        "^(?:weights?|costs?|profit|price|value|score|capacity|length|dist|distance|km|miles|duration|hours|minutes"
            + "|deadline|due|release|colou?r|part)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Attribute();

    [GeneratedRegex(@"^(?:|unnamed: [0-9.]+|index|level_[0-9]+|\.\.\.1|row\.?names?|rowid)$", RegexOptions.IgnoreCase)]
    private static partial Regex Index();

    [GeneratedRegex(
        @"^(?:(?-i:X)|no\.?|nr\.?|num|idx|row|(?:edge|link|arc)?[ _]?(?:id|no|nr)?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Identifier();
}
