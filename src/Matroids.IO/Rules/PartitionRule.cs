using Matroids.Collections;
using Matroids.Families.Partition;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Matroids.Model;

namespace Matroids.IO.Rules;

/// <summary>Rows that share a value in a column, under a capacity for each value, and perhaps a least load.</summary>
/// <param name="classes">The values.</param>
/// <param name="capacityOf">By class.</param>
/// <param name="limit">The capacities in words.</param>
/// <param name="leastOf">By class. Null if no least loads were asked for.</param>
internal sealed class PartitionRule(Grouping classes, int[] capacityOf, string limit, int[]? leastOf = null)
    : Rule(new PartitionMatroid(classes.ClassOf, capacityOf))
{
    public Grouping Classes => classes;

    public override bool HasQuickRank => true;

    public LeastLoads? Loads => leastOf is null ? null : new(classes.ClassOf, leastOf, capacityOf);

    /// <summary>One row for each value.</summary>
    public static PartitionRule Of(Table table, string column)
    {
        var classes = new Grouping(table, column);
        return new(classes, Arrays.Filled(classes.Count, 1), "1 of each");
    }

    /// <summary>Takes a SPEC with one column, and cap or caps, and min or mins.</summary>
    public static PartitionRule Of(Table table, Spec spec)
    {
        spec.RefuseMistakenBounds(table);
        int capacity = (int)spec.Whole("cap", spec.ValueOf("cap") ?? "1");
        int least = (int)spec.Whole("min", spec.ValueOf("min") ?? "0");
        string? caps = spec.ValueOf("caps");
        string? mins = spec.ValueOf("mins");
        if (least > capacity && caps is null)
            throw spec.Fault($"min is above cap, which is {Words.Number(capacity)}; add cap= with the most of each");

        var classes = new Grouping(table, spec.Operands[0], withEmptyClasses: spec.HasLeastLoads);
        int[] capacityOf = caps is null
            ? Arrays.Filled(classes.Count, capacity)
            : Stated(table, classes, caps, "capacity");
        string limit = caps is null
            ? $"{Words.Number(capacity)} of each"
            : $"as many of each as {table.Title(caps)} says";
        if (!spec.HasLeastLoads)
            return new(classes, capacityOf, limit);
        int[] leastOf = mins is null ? Arrays.Filled(classes.Count, least) : Stated(table, classes, mins, "minimum");
        RefuseLeastAboveMost(table, classes, leastOf, capacityOf);
        return new(classes, capacityOf, limit, leastOf);
    }

    public override string Explain(int[] set) => CrowdIn(set).Within(set);

    public override Crowd CrowdIn(int[] set) => classes.CrowdIn(set, limit, group => capacityOf[group]);

    public override string Obstacle(int[] chosen, int element) =>
        QuotaUnder(chosen).Obstacle(classes.ClassOf[element])!;

    public override IEnumerable<Quota> Quotas(int[] chosen) => [QuotaUnder(chosen)];

    public Quota QuotaUnder(int[] chosen) =>
        Quota.Of(classes, chosen, group => capacityOf[group]) with
        {
            LeastOf = leastOf,
        };

    /// <summary>A value keeps its least load, even if it is left with no row.</summary>
    protected override Rule Restriction(int[] elements) =>
        new PartitionRule(classes.WithOnly(elements), capacityOf, limit, leastOf);

    /// <summary>By class, the number that its rows state in a column. The rows of one value must agree.</summary>
    private static int[] Stated(Table table, Grouping classes, string column, string what)
    {
        var numbers = new Numbers(table, column);
        int[] firstRowOf = classes.FirstRows();
        var numberOf = new int[classes.Count];
        for (int row = 0; row < classes.ClassOf.Length; row++)
        {
            int stated = (int)numbers.Whole(row, 0, int.MaxValue);
            int group = classes.ClassOf[row];
            if (row == firstRowOf[group])
                numberOf[group] = stated;
            if (stated == numberOf[group])
                continue;
            throw table.Fault(
                row,
                $"{Words.Quote(classes.NameOf(group))} has the {what} {stated} here, "
                    + $"but {numberOf[group]} on {table.PlaceOf(firstRowOf[group])}{HintAtNumber(column, what)}"
            );
        }

        return numberOf;
    }

    /// <summary>A position whose column does not suit may have been meant as the number itself.</summary>
    private static string HintAtNumber(string column, string what) =>
        Table.IsPosition(column, out _) ? Spelling.Hint($"{(what == "capacity" ? "cap" : "min")}={column}") : "";

    private static void RefuseLeastAboveMost(Table table, Grouping classes, int[] leastOf, int[] capacityOf)
    {
        int row = Array.FindIndex(classes.ClassOf, group => leastOf[group] > capacityOf[group]);
        if (row < 0)
            return;
        int group = classes.ClassOf[row];
        throw table.Fault(
            row,
            $"{Words.Quote(classes.NameOf(group))} has the minimum {leastOf[group]}, "
                + $"above its capacity of {capacityOf[group]}; cap= or caps= sets that"
        );
    }
}
