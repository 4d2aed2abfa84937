using Matroids.Collections;
using Matroids.Families.Partition;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>Rows that share a value in a column, under a capacity for each value.</summary>
internal sealed class PartitionRule(Grouping classes, int[] capacityOf, string limit)
    : Rule(new PartitionMatroid(classes.ClassOf, capacityOf))
{
    public Grouping Classes => classes;

    public static PartitionRule Of(Table table, string column, int capacity = 1)
    {
        var classes = new Grouping(table, column);
        return new(classes, Arrays.Filled(classes.Count, capacity), $"{Words.Number(capacity)} of each");
    }

    /// <summary>Each row states its value's capacity in another column, and the rows of one value must agree.</summary>
    public static PartitionRule Of(Table table, string column, string capacityColumn)
    {
        var classes = new Grouping(table, column);
        var capacities = new Numbers(table, capacityColumn);
        int[] firstRowOf = classes.FirstRows();
        var capacityOf = new int[classes.Count];
        for (int row = 0; row < classes.ClassOf.Length; row++)
        {
            int stated = (int)capacities.Whole(row, 0, int.MaxValue);
            int group = classes.ClassOf[row];
            if (row == firstRowOf[group])
                capacityOf[group] = stated;
            if (stated == capacityOf[group])
                continue;
            throw table.Fault(
                row,
                $"{Words.Quote(classes.NameOf(group))} has the capacity {stated} here, "
                    + $"but {capacityOf[group]} on line {table.Lines[firstRowOf[group]]}"
            );
        }
        return new(classes, capacityOf, $"as many of each as {table.Title(capacityColumn)} says");
    }

    public override string Explain(int[] set) => classes.Explain(set, limit);
}
