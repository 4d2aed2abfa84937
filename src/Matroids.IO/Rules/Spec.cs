using System.Globalization;
using Matroids.Families.Linear;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>A SPEC, such as "partition:team,cap=2": a kind, then columns and settings. docs/command.md lists them.</summary>
internal sealed class Spec
{
    private static readonly Dictionary<string, string> Shapes = new()
    {
        ["uniform"] = "uniform:R",
        ["partition"] = "partition:COL[,cap=N|,caps=COL]",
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

    private readonly string text, kind;
    private readonly int duals;
    private readonly string[] columns;
    private readonly (string Key, string Value)[] settings, modifiers;

    public Spec(string text)
    {
        this.text = text;
        string[] halves = text.Split(':', 2, StringSplitOptions.TrimEntries);
        for (; halves is [var head, var inner] && head.Equals("dual", StringComparison.OrdinalIgnoreCase); duals++)
            halves = inner.Split(':', 2, StringSplitOptions.TrimEntries);
        kind = halves[0].ToLowerInvariant();
        if (!Shapes.ContainsKey(kind)) throw Fault($"there is no kind of matroid {Words.Quote(kind)}; the kinds are {string.Join(", ", Shapes.Keys)}");
        string[][] words = [.. (halves.Length > 1 ? halves[1].Split(',') : []).Select(word => word.Split('=', 2, StringSplitOptions.TrimEntries))];
        if (words.Any(word => word.Contains(""))) throw Misshapen();
        columns = [.. words.Where(word => word.Length == 1).Select(word => word[0])];
        var pairs = words.Where(word => word.Length == 2).Select(word => (Key: word[0].ToLowerInvariant(), Value: word[1]))
            .ToLookup(pair => pair.Key is "times" or "most");
        (settings, modifiers) = ([.. pairs[false]], [.. pairs[true]]);
    }

    /// <summary>The columns that it names.</summary>
    public IEnumerable<string> Columns => kind == "uniform" ? []
        : columns.Concat(kind == "laminar" ? settings.Select(level => level.Key)
        : settings.Where(setting => setting.Key == "caps").Select(setting => setting.Value));

    /// <summary>The matrix that it reads in place of the table.</summary>
    public string? File => kind == "linear" ? Setting("file") : null;

    /// <summary>Builds the rule over a table, which a SPEC with a file of its own does not need. Modifiers apply in order, and dual: last.</summary>
    public Rule Build(Table? table, Func<string, Table> readFile)
    {
        var rule = File is { } path && columns.Length == 0 && Only("file", "mod") ? LinearRules.OfMatrix(readFile(path), Modulus())
            : Family(table ?? throw Fault("it needs a FILE, whose rows are its elements"));
        foreach (var (key, value) in modifiers)
        {
            var (inner, count) = (rule, (int)Whole(key, value, key == "times" ? Matroid.MaxParts : int.MaxValue));
            rule = key == "times"
                ? new PlainRule(inner.Matroid.Times(count), set => $"must split into {Words.Count(count, "set")}, and {inner.Explain(set)}", inner)
                : new PlainRule(inner.Matroid.Truncate(count),
                set => inner.Matroid.Rank(set) >= count ? $"fall under the limit of {Words.Number(count)}" : inner.Explain(set), inner, assigns: true);
        }
        return duals % 2 == 0 ? rule : new PlainRule(rule.Matroid.Dual(),
            _ => $"cannot all be spared: the rest must still span {Words.Quote(text[(text.IndexOf(':', StringComparison.Ordinal) + 1)..])}", rule);
    }

    private Rule Family(Table table) => (kind, columns) switch
    {
        ("uniform", [var rank]) when Only() => new PlainRule(Matroid.Uniform(table.RowCount, (int)Whole("R", rank)), _ => $"fall under the limit of {rank}"),
        ("partition", [var column]) when Only("cap") => ClassRule.Partition(table, column, (int)Whole("cap", Setting("cap") ?? "1")),
        ("partition", [var column]) when Only("caps") => ClassRule.Partition(table, column, Setting("caps")!),
        ("laminar", []) when settings.Length > 0 =>
            ClassRule.Laminar(table, Array.ConvertAll(settings, level => (level.Key, (int)Whole(level.Key, level.Value)))),
        ("graphic", [] or [_, _]) when Only() => OfGraph(table, Matroid.Graphic),
        ("bicircular", [] or [_, _]) when Only() => OfGraph(table, Matroid.Bicircular),
        ("sparse", [] or [_, _]) when Only("k", "l") && settings.Length == 2 && Whole("k", Setting("k")!, Matroid.MaxParts) is var k =>
            OfGraph(table, graph => Matroid.Sparse(graph, (int)k, k == 0 ? throw Fault("k must be at least 1") : (int)Whole("l", Setting("l")!, 2 * k - 1))),
        ("deadline", [var last]) when Only() => new DayRule(new(table, null, last)),
        ("interval", [var first, var last]) when Only() => new DayRule(new(table, first, last)),
        ("transversal", [var column]) when Only() => OptionRule.Of(table, column),
        ("linear", [_, ..]) when Only("mod") => LinearRules.OfColumns(table, columns, Modulus()),
        _ => throw Misshapen(),
    };

    private GraphRule OfGraph(Table table, Func<Graph, Matroid> family)
    {
        var (from, to) = columns is [var u, var v] ? (u, v) : table.DefaultEnds();
        var named = new NamedGraph(table, from, to);
        return new(family(named.Graph), named);
    }

    private long Modulus() => Setting("mod") is not { } given ? 0
        : Whole("mod", given, long.MaxValue) is var modulus && LinearMatroid.IsPrime(modulus)
        ? modulus : throw Fault($"mod must be a prime, and {given} is not");

    private bool Only(params string[] keys) =>
        settings.All(setting => keys.Contains(setting.Key)) && settings.DistinctBy(setting => setting.Key).Count() == settings.Length;

    private string? Setting(string key) => settings.FirstOrDefault(setting => setting.Key == key).Value;

    private long Whole(string name, string value, long most = int.MaxValue) =>
        long.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out long number) && number <= most
        ? number
        : throw Fault($"{name} must be a whole number from 0 to {Words.Number(most)}, not {Words.Quote(value)}");

    private InputException Misshapen() => Fault($"it is written {Shapes[kind]}");

    private InputException Fault(string cause) => new($"-m {Words.Plain(text, 100)}: {cause}");
}
