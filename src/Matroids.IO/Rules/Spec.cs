using System.Globalization;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>A word of a SPEC that reads key=value. The key is in lower case.</summary>
internal sealed record Setting(string Key, string Value);

/// <summary>
/// A SPEC such as "partition:team,cap=2", taken apart: a kind, then columns and settings. <see cref="SpecRules"/> gives
/// it a meaning, and docs/command.md lists the kinds.
/// </summary>
internal sealed class Spec
{
    private static readonly Dictionary<string, string> ShapeOfKind = new()
    {
        ["uniform"] = "uniform:R",
        ["partition"] = "partition:COL[,cap=N|,caps=COL][,min=N|,mins=COL]",
        ["laminar"] = "laminar:COL=N,COL=N...",
        ["graphic"] = "graphic:U,V",
        ["bicircular"] = "bicircular:U,V",
        ["sparse"] = "sparse:U,V,k=K,l=L",
        ["deadline"] = "deadline:LAST",
        ["interval"] = "interval:FIRST,LAST",
        ["transversal"] = "transversal:COL",
        ["linear"] = "linear:COL,COL...[,mod=P] or linear:file=A.mtx[,mod=P]",
        ["dual"] = "dual:SPEC",
    };

    /// <exception cref="InputException">The kind is unknown, or a word is empty.</exception>
    public Spec(string text)
    {
        Text = text;
        string[] kindAndRest = SplitOnce(text, ':');
        while (kindAndRest is [var prefix, var inner] && prefix.Equals("dual", StringComparison.OrdinalIgnoreCase))
        {
            IsDual = !IsDual;
            kindAndRest = SplitOnce(inner, ':');
        }

        Kind = kindAndRest[0].ToLowerInvariant();
        if (!ShapeOfKind.ContainsKey(Kind))
            throw Fault(
                $"there is no kind of matroid {Words.Quote(Kind)}; the kinds are {string.Join(", ", ShapeOfKind.Keys)}"
            );

        string[] words = kindAndRest.Length > 1 ? kindAndRest[1].Split(',') : [];
        string[][] sidesOfWords = Array.ConvertAll(words, word => SplitOnce(word, '='));
        if (sidesOfWords.Any(sides => sides.Contains("")))
            throw Misshapen();
        Operands = [.. sidesOfWords.Where(sides => sides.Length == 1).Select(sides => sides[0])];
        var pairs = sidesOfWords
            .Where(sides => sides.Length == 2)
            .Select(sides => new Setting(sides[0].ToLowerInvariant(), sides[1]));
        Settings = [.. pairs.Where(pair => !IsModifier(pair))];
        Modifiers = [.. pairs.Where(IsModifier)];
    }

    public string Text { get; }

    /// <summary>In lower case, and after any "dual:".</summary>
    public string Kind { get; }

    /// <summary>True if "dual:" stands before the kind an odd number of times.</summary>
    public bool IsDual { get; }

    /// <summary>The words without a key. They are columns, but for the rank of a uniform matroid.</summary>
    public string[] Operands { get; }

    /// <summary>The kind's own settings.</summary>
    public Setting[] Settings { get; }

    /// <summary>times= and most=, which any kind may have, in their order.</summary>
    public Setting[] Modifiers { get; }

    /// <summary>The columns that it names.</summary>
    public IEnumerable<string> Columns =>
        Kind switch
        {
            "uniform" => [],
            "laminar" => Operands.Concat(Settings.Select(level => level.Key)),
            _ => Operands.Concat(BoundColumns),
        };

    /// <summary>The columns that it reads as days or as bounds. None of them can be an end too.</summary>
    public IEnumerable<string> RoleColumns => Kind is "deadline" or "interval" ? Operands : BoundColumns;

    /// <summary>True if its elements are the edges of a graph.</summary>
    public bool IsOnGraph => Kind is "graphic" or "bicircular" or "sparse";

    public bool HasLeastLoads => Kind == "partition" && (ValueOf("min") ?? ValueOf("mins")) is not null;

    /// <summary>The matrix that it reads in place of the table.</summary>
    public string? File => Kind == "linear" ? ValueOf("file") : null;

    private IEnumerable<string> BoundColumns =>
        Settings
            .Where(setting => Kind != "laminar" && setting.Key is "caps" or "mins")
            .Select(setting => setting.Value);

    public string? ValueOf(string key) => Array.Find(Settings, setting => setting.Key == key)?.Value;

    /// <summary>True if it has no settings but these, and none twice.</summary>
    public bool SetsOnly(params string[] keys) =>
        Settings.All(setting => keys.Contains(setting.Key))
        && Settings.DistinctBy(setting => setting.Key).Count() == Settings.Length;

    /// <summary>Reads the <paramref name="value"/> of what messages call <paramref name="name"/>.</summary>
    public long Whole(string name, string value, long most = int.MaxValue)
    {
        if (!long.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out long number) || number > most)
            throw Fault($"{name} must be a whole number from 0 to {Words.Number(most)}, not {Words.Quote(value)}");
        return number;
    }

    /// <summary>For every use but an intersection: with least loads, its sets are those of no matroid.</summary>
    public void RefuseLeastLoads()
    {
        if (HasLeastLoads)
            throw Fault("min= and mins= are for intersect; to choose under this rule alone, add -m uniform:R there");
    }

    public InputException Misshapen() => Fault($"it is written {ShapeOfKind[Kind]}");

    public InputException Fault(string cause) => new($"-m {Words.Plain(Text, 100)}: {cause}");

    private static string[] SplitOnce(string text, char separator) =>
        text.Split(separator, 2, StringSplitOptions.TrimEntries);

    private static bool IsModifier(Setting setting) => setting.Key is "times" or "most";
}
