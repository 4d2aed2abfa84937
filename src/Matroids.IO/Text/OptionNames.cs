using System.Globalization;
using System.Text.RegularExpressions;

namespace Matroids.IO.Text;

/// <summary>Who reads a message, and so what an option is called there.</summary>
internal enum Caller
{
    /// <summary>--max-cost.</summary>
    Command,

    /// <summary>MaxCost.</summary>
    Library,

    /// <summary>max_cost=.</summary>
    Python,
}

/// <summary>
/// Every message is written once, with the command's flags. This turns them into the names that other callers have.
/// </summary>
internal static partial class OptionNames
{
    private static readonly string[] Switches =
    [
        "all-sizes",
        "both-ways",
        "every-root",
        "largest-component",
        "multi",
        "reachable",
        "skip-missing",
    ];

    /// <summary>The flags whose other names do not follow from their own.</summary>
    private static readonly Dictionary<string, (string Library, string Python)> Irregular = new()
    {
        ["m"] = ("SPEC", "SPEC"),
        ["o"] = ("Save", "save()"),
        ["from"] = ("From", "from_="),
        ["header"] = ("TableOptions.HasHeader = true", "header=True"),
        ["no-header"] = ("TableOptions.HasHeader = false", "header=False"),
        ["index"] = ("TableOptions.HasIndex = true", "index=True"),
        ["no-index"] = ("TableOptions.HasIndex = false", "index=False"),
        ["format"] = ("TableOptions.Format", "format="),
        ["sheet"] = ("TableOptions.Sheet", "sheet="),
        ["decimal"] = ("TableOptions.DecimalMark", "decimal="),
        ["dates"] = ("TableOptions.DateOrder", "dates="),
        ["start"] = ("TableOptions.Start", "start="),
        ["slot"] = ("TableOptions.Slot", "slot="),
        ["engine"] = ("SolveOptions.Engine", "engine="),
    };

    /// <summary>The values that are no plain text in C#.</summary>
    private static readonly Dictionary<string, string> LibraryValues = new()
    {
        ["comma"] = "','",
        ["point"] = "'.'",
        ["dmy"] = "DayMonthYear",
        ["mdy"] = "MonthDayYear",
        ["numbers"] = "Numbers",
        ["oracle"] = "Oracle",
        ["independence"] = "Independence",
        ["1h"] = "TimeSpan.FromHours(1)",
    };

    /// <summary>What other tools call an option, with ours for it.</summary>
    private static readonly Dictionary<string, string[]> Synonyms = new()
    {
        ["weight"] = ["cost", "profit"],
        ["price"] = ["cost"],
        ["length"] = ["cost"],
        ["distance"] = ["cost"],
        ["minimize"] = ["cost"],
        ["maximize"] = ["profit"],
        ["score"] = ["profit"],
        ["limit"] = ["k"],
        ["count"] = ["k"],
        ["source"] = ["root", "from"],
        ["target"] = ["to"],
        ["due"] = ["deadline"],
        ["undirected"] = ["both-ways"],
        ["spec"] = ["matroid"],
    };

    /// <summary>A message that names the command's flags, for this caller.</summary>
    public static string For(Caller caller, string message) =>
        caller == Caller.Command ? message : FlagInMessage().Replace(message, flag => Renamed(caller, flag));

    /// <summary>
    /// The options among those <paramref name="offered"/> that a word may have been meant for, as a hint to follow it.
    /// </summary>
    public static string Hint(string word, IReadOnlyList<string> offered)
    {
        if (Spelling.Nearest(word, offered) is { } near)
            return Spelling.Hint(near);
        string[] ours = Spelling.Nearest(word, Synonyms.Keys) is { } synonym ? Synonyms[synonym] : [];
        string[] likely = [.. offered.Where(option => ours.Contains(option.Trim('-', '_').Replace('_', '-')))];
        return likely.Length == 0 ? "" : Spelling.Hint(string.Join(" or ", likely));
    }

    private static string Renamed(Caller caller, Match flag)
    {
        if (flag.Groups["flag"] is not { Success: true, Value: var name })
            return flag.Value;
        string? value = flag.Groups["value"] is { Success: true } given ? given.Value : null;
        return caller == Caller.Library ? InLibrary(name, value) : InPython(name, value);
    }

    private static string InLibrary(string flag, string? value)
    {
        string property = Irregular.TryGetValue(flag, out var names)
            ? names.Library
            : string.Concat(flag.Split('-').Select(CultureInfo.InvariantCulture.TextInfo.ToTitleCase));
        return value?.Split(',') switch
        {
            [var from, var to] => $"{property} = (\"{from}\", \"{to}\")",
            [not "SPEC" and var word] => $"{property} = {LibraryValues.GetValueOrDefault(word, $"\"{word}\"")}",
            _ => property,
        };
    }

    private static string InPython(string flag, string? value)
    {
        string keyword = Irregular.TryGetValue(flag, out var names) ? names.Python : $"{flag.Replace('-', '_')}=";
        return value?.Split(',') switch
        {
            ["1", "2"] => $"{keyword}(0, 1)",
            [var from, var to] => $"{keyword}(\"{from}\", \"{to}\")",
            [not "SPEC" and var word] => $"{keyword}\"{word}\"",
            _ => Switches.Contains(flag) ? $"{keyword}True" : keyword,
        };
    }

    /// <summary>
    /// A flag, with the value that a message may give it. A user's text in quotes is matched as a whole, and so is a
    /// command line to be run, so that both stay as they are.
    /// </summary>
    [GeneratedRegex(
        """
            (?<![^ ]) (?: '[^']*' | run[ ]matroid[ ].*
                | (?: --(?<flag>[a-z]+(?:-[a-z]+)*) | -(?<flag>[kpmo]) ) (?![\w.-]\w)
                  (?: [ ] (?<value> SPEC | matrix | adjlist | [ctsp]sv | edges | numbers | dmy | mdy | comma | point
                    | 1h | oracle | independence | \w+,\w+ ) (?![\w:]) )? (?!\w) )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex FlagInMessage();
}
