using Matroids.Collections;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>One grouping of a laminar rule, and the capacity of each of its groups.</summary>
internal sealed record LaminarLevel(Grouping Groups, int Capacity);

/// <summary>Rows in nested groupings, finest first. Each group must lie inside one group of the next.</summary>
internal sealed class LaminarRule(Table table, LaminarLevel[] levels) : Rule(Build(table, levels))
{
    private const int NoParent = -1;

    public override bool HasQuickRank => true;

    public override string Explain(int[] set)
    {
        var crowds = levels.Select(level =>
            level.Groups.CrowdIn(set, $"{level.Capacity} of each", _ => level.Capacity)
        );
        return string.Join("; and ", crowds.Select(crowd => crowd.Within(set)));
    }

    public override string Obstacle(int[] chosen, int element) =>
        levels
            .Zip(Quotas(chosen), (level, quota) => quota.Obstacle(level.Groups.ClassOf[element]))
            .OfType<string>()
            .First();

    public override IEnumerable<Quota> Quotas(int[] chosen) =>
        levels.Select(level => Quota.Of(level.Groups, chosen, _ => level.Capacity));

    /// <summary>Groups are numbered through the levels in order.</summary>
    private static Matroid Build(Table table, LaminarLevel[] levels)
    {
        List<int> parentOf = [];
        List<int> capacityOf = [];
        for (int level = 0; level < levels.Length; level++)
        {
            var groups = levels[level].Groups;
            int firstOfNextLevel = parentOf.Count + groups.Count;
            if (level + 1 < levels.Length)
                parentOf.AddRange(
                    OuterGroups(table, groups, levels[level + 1].Groups).Select(outer => firstOfNextLevel + outer)
                );
            else
                parentOf.AddRange(Enumerable.Repeat(NoParent, groups.Count));
            capacityOf.AddRange(Enumerable.Repeat(levels[level].Capacity, groups.Count));
        }
        return Matroid.Laminar(levels[0].Groups.ClassOf.Freeze(), parentOf, capacityOf);
    }

    /// <summary>By inner group, the outer one around it.</summary>
    private static int[] OuterGroups(Table table, Grouping inner, Grouping outer)
    {
        int[] firstRowOf = inner.FirstRows();
        int[] outerOf = outer.ClassOf.Pick(firstRowOf);
        for (int row = 0; row < inner.ClassOf.Length; row++)
        {
            int group = inner.ClassOf[row];
            if (outer.ClassOf[row] == outerOf[group])
                continue;
            throw table.Fault(
                row,
                $"the groupings are not nested: {Words.Quote(inner.NameOf(group))} of column {inner.Title} "
                    + $"lies in {Words.Quote(outer.NameOf(outer.ClassOf[row]))} here, "
                    + $"but in {Words.Quote(outer.NameOf(outerOf[group]))} on {table.PlaceOf(firstRowOf[group])}; "
                    + "list the finest first"
            );
        }
        return outerOf;
    }
}
