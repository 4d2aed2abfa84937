using System.Globalization;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>An instance with its matroids built: ready to be solved, or to have a saved result checked against it.</summary>
internal abstract class Problem(Instance instance, Rule[] rules)
{
    public Instance Instance { get; } = instance;

    protected Rule[] Rules { get; } = rules;

    protected Weights? Weights { get; } = instance.ReadWeights();

    /// <summary>Solves, and gives each chosen row its days and options.</summary>
    public Answer Solve(SolveOptions options)
    {
        var answer = Optimise(options);
        return answer with { Rules = Rules, Assigned = [.. Assigned.Columns(answer.Parts.Length, RulesOf).Select(column => column.For(answer.Parts))] };
    }

    /// <summary>Checks the parts, the proof and the assignments, and returns the value that they establish.</summary>
    public (string? Fault, object Value) Check(SavedResult saved)
    {
        var parts = saved.Sets("parts", Instance);
        var (verdict, value) = Prove(parts, saved.Set("witness", Instance), saved);
        return (verdict.Fault ?? Assigned.Columns(parts.Length,
            RulesOf).Select(column => AssignmentFault(column, parts, saved.Texts(column.Name))).FirstOrDefault(fault => fault is not null), value);
    }

    protected abstract Answer Optimise(SolveOptions options);

    protected abstract (Verdict Verdict, object Value) Prove(ImmutableArray<ImmutableArray<int>> parts, ImmutableArray<int> witness, SavedResult saved);

    /// <summary>The rules under which a part is independent.</summary>
    protected virtual Rule[] RulesOf(int part) => Rules;

    protected string Elements(long count) => Words.Count(count, Instance.Noun);

    /// <summary>A sentence on a weighted answer's total, which is best among <paramref name="rivals"/>.</summary>
    protected string Weighs(decimal total, string rivals) =>
        $"The total of column {Instance.Table.Title(Instance.WeightColumn!)} is {total.ToString(CultureInfo.InvariantCulture)}, the {(Weights!.IsProfit ? "greatest" : "least")} of any {rivals}.";

    /// <summary>Says how many of a set a rule lets through, and why.</summary>
    protected string Limit(Rule rule, int[] set, int rank) => $"{Elements(set.Length)} give at most {Words.Number(rank)}, as they {rule.Explain(set)}.";

    private static string? AssignmentFault(Assigned column, ImmutableArray<ImmutableArray<int>> parts, string[][] given)
    {
        for (int part = 0; part < parts.Length; part++)
        {
            if (column.By[part] is not { } rule) continue;
            if (given.ElementAtOrDefault(part)?.Length != parts[part].Length
                || parts[part].Zip(given[part], rule.Read).OfType<long>().Distinct().Count() != parts[part].Length)
                return $"part {part + 1} does not give each row a {rule.Name} of its own that it may have";
        }
        return null;
    }
}
