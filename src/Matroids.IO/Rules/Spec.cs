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
    /// <summary>The kind that stands for one of <see cref="Table.OwnMatroids"/>. No user writes it.</summary>
    public const string Own = "own";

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

    private static readonly Dictionary<string, string[]> KeysOfKind = new()
    {
        ["partition"] = ["cap", "caps", "min", "mins"],
        ["sparse"] = ["k", "l"],
        ["linear"] = ["file", "mod"],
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
        if (!ShapeOfKind.ContainsKey(Kind) && Kind != Own)
            throw UnknownKind();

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
    public Setting[] Settings { get; } = [];

    /// <summary>times= and most=, which any kind may have, in their order.</summary>
    public Setting[] Modifiers { get; }

    /// <summary>The columns that it names.</summary>
    public IEnumerable<string> Columns =>
        Kind switch
        {
            "uniform" or Own => [],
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

    public InputException Misshapen() =>
        Kind == Own ? UnknownKind() : Fault($"it is written {ShapeOfKind[Kind]}{KeyHint()}");

    /// <summary>
    /// Refuses cap=COL for caps=COL, caps=N for cap=N, and the same for min, where only that reading can be meant.
    /// </summary>
    public void RefuseMistakenBounds(Table table)
    {
        foreach (var (key, value) in Settings)
        {
            bool isNumber = Table.IsPosition(value, out _);
            if (key is "cap" or "min" && !isNumber && table.HasColumnNamed(value))
                throw Fault($"{key}= takes a number{Spelling.Hint($"{key}s={Words.Plain(value)}")}");
            if (key is "caps" or "mins" && isNumber && !table.MayHoldNumbersIn(value))
                throw Fault($"{key}= takes a column of whole numbers{Spelling.Hint($"{key[..^1]}={value}")}");
        }
    }

    public InputException Fault(string cause) => new($"-m {Words.Plain(Text, 100)}: {cause}");

    private InputException UnknownKind()
    {
        string hint = Spelling.Hint(Kind, ShapeOfKind.Keys);
        string kinds = string.Join(", ", ShapeOfKind.Keys);
        return Fault($"there is no kind of matroid {Words.Quote(Kind)}{hint}; the kinds are {kinds}");
    }

    /// <summary>The likely key for the first one that the kind does not have.</summary>
    private string KeyHint()
    {
        string[] keys = [.. KeysOfKind.GetValueOrDefault(Kind, []), "times", "most"];
        if (Settings.FirstOrDefault(setting => !keys.Contains(setting.Key)) is not { } stray)
            return "";
        bool meansCap = Kind == "partition" && stray.Key is "max" or "limit" or "quota" or "capacity";
        return (meansCap ? "cap" : Spelling.Nearest(stray.Key, keys)) is { } key
            ? Spelling.Hint($"{key}={Words.Plain(stray.Value)}")
            : "";
    }

    private static string[] SplitOnce(string text, char separator) =>
        text.Split(separator, 2, StringSplitOptions.TrimEntries);

    private static bool IsModifier(Setting setting) => setting.Key is "times" or "most";
}
