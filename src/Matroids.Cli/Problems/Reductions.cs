using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>Each command as a matroid problem.</summary>
internal static class Reductions
{
    public static Problem Build(Instance instance) => instance.Problem switch
    {
        "forests" => Forests(instance),
        "trees" => instance.Request.K < 0
            ? throw new InputException("-k cannot be negative")
            : new PackingProblem(instance, Graphic(instance.ReadGraph(merge: true))),
        "arboricity" when instance.Request.Pseudo =>
            new CoveringProblem(instance, Bicircular(instance.ReadGraph(merge: true)), "pseudoforest", "Pseudoarboricity"),
        "arboricity" => new CoveringProblem(instance, Graphic(instance.ReadGraph(merge: true)), "forest", "Arboricity"),
        "shannon" => new ShannonProblem(instance, instance.ReadGraph(merge: true)),
        "irreducible" => new RigidityProblem(instance, instance.ReadGraph(merge: true),
            PartCount("-k", instance.Request.K ?? throw Needs(instance, "-k, each body's degrees of freedom"), least: 1)),
        "match" when instance.ReadSides() is var (left, right) => new IntersectionProblem(instance, left, right, "make a matching"),
        "rainbow" => new IntersectionProblem(instance, Graphic(instance.ReadGraph(merge: false)),
            ClassRule.Partition(instance.Table, instance.Request.Color ?? throw Needs(instance, "--color, the column of colours")),
                "make a forest with no colour twice"),
        "deadlines" => new IntersectionProblem(instance, Graphic(instance.ReadGraph(merge: false)),
            new DayRule(new(instance.Table, instance.Request.Release,
                instance.Request.Deadline ?? throw Needs(instance, "--deadline, the column of last days"))), "make a forest that is built in time"),
        "intersect" when Rules(instance, 2) is var rules => new IntersectionProblem(instance, rules[0], rules[1], "are independent in both matroids"),
        "union" => Union(instance),
        "pack" => instance.Request.K < 0 ? throw new InputException("-k cannot be negative") : new PackingProblem(instance, Rules(instance, 1)[0]),
        "cover" => new CoveringProblem(instance, Rules(instance, 1)[0], "independent set", null),
        "basis" => new BasisProblem(instance, Rules(instance, 1)[0]),
        _ => throw new InputException($"there is no problem named {Words.Quote(instance.Problem)}"),
    };

    private static UnionProblem Forests(Instance instance)
    {
        int p = PartCount("-p", instance.Request.P ?? 0),
            k = PartCount("-k", instance.Request.K ?? (p > 0 ? 0 : throw Needs(instance, "-k, the number of forests")));
        PartCount("-k and -p together", k + p);
        var named = instance.ReadGraph(merge: true);
        string name = p == 0 ? Words.Count(k, "forest") : k == 0 ? Words.Count(p, "pseudoforest")
            : $"{Words.Count(k, "forest")} and {Words.Count(p, "pseudoforest")}";
        return new(instance, [.. Enumerable.Repeat(Graphic(named), k), .. Enumerable.Repeat(Bicircular(named), p)], name);
    }

    private static UnionProblem Union(Instance instance)
    {
        int given = instance.Request.Matroids?.Length ?? 0;
        if (given > 1 && instance.Request.K is not null) throw new InputException("-k repeats a single SPEC; with several, give -m once for each part");
        var rules = Rules(instance, Math.Max(given, 1));
        if (instance.Request.K is { } k) rules = Arrays.Filled(PartCount("-k", k), rules[0]);
        return new(instance, rules, Words.Count(rules.Length, "independent set"));
    }

    private static Rule[] Rules(Instance instance, int count) =>
        instance.Request.Matroids?.Length == count ? instance.ReadRules() : throw Needs(instance, count == 1 ? "one -m SPEC" : "-m SPEC twice");

    private static GraphRule Graphic(NamedGraph named) => new(Matroid.Graphic(named.Graph), named);

    private static GraphRule Bicircular(NamedGraph named) => new(Matroid.Bicircular(named.Graph), named);

    private static InputException Needs(Instance instance, string what) => new($"{instance.Problem} needs {what}");

    private static int PartCount(string flag, int count, int least = 0) => count >= least && count <= Matroid.MaxParts
        ? count
        : throw new InputException($"{flag} must be from {least} to {Words.Number(Matroid.MaxParts)}, not {count}");
}
