using Matroids.Collections;
using Matroids.Families.Partition;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>Rows that share a value in a column, under a capacity: a partition, or one of nested groupings.</summary>
internal sealed class ClassRule(Matroid matroid, Numbering classes, string title, string limit) : Rule(matroid)
{
    public Numbering Classes => classes;

    public static ClassRule Partition(Table table, string column, int capacity = 1)
    {
        var classes = ClassesOf(table, column);
        return new(new PartitionMatroid(classes.Columns[0], Arrays.Filled(classes.Count, capacity)),
            classes, table.Title(column), $"{Words.Number(capacity)} of each");
    }

    public static ClassRule Partition(Table table, string column, string capacities)
    {
        var (classes, numbers) = (ClassesOf(table, column), new Numbers(table, capacities));
        int[] classOf = classes.Columns[0], capacity = new int[classes.Count], firstRow = Arrays.Filled(classes.Count, -1);
        for (int row = 0; row < classOf.Length; row++)
        {
            int own = (int)numbers.Whole(row, 0, int.MaxValue), group = classOf[row];
            if (firstRow[group] < 0) (firstRow[group], capacity[group]) = (row, own);
            else if (capacity[group] != own)
                throw table.Fault(row,
                    $"{Words.Quote(classes.Name(group))} has the capacity {own} here, but {capacity[group]} on line {table.Lines[firstRow[group]]}");
        }
        return new(new PartitionMatroid(classOf, capacity), classes, table.Title(column), $"as many of each as {table.Title(capacities)} says");
    }

    /// <summary>Groupings finest first. Each group must lie inside one group of the next.</summary>
    public static Rule Laminar(Table table, (string Column, int Capacity)[] levels)
    {
        var groupings = Array.ConvertAll(levels, level => ClassesOf(table, level.Column));
        List<int> parents = [], capacities = [];
        for (int i = 0; i < levels.Length; i++)
        {
            int[] groupOf = groupings[i].Columns[0], firstRow = Arrays.Filled(groupings[i].Count, -1),
                outer = groupings[Math.Min(i + 1, levels.Length - 1)].Columns[0];
            for (int row = 0; row < groupOf.Length; row++)
            {
                ref int first = ref firstRow[groupOf[row]];
                if (first < 0) first = row;
                if (outer[first] == outer[row]) continue;
                throw table.Fault(row,
                    $"the groupings are not nested: {Words.Quote(groupings[i].Name(groupOf[row]))} of column {table.Title(levels[i].Column)} lies in "
                    + $"{Words.Quote(groupings[i + 1].Name(outer[row]))} here, but in {Words.Quote(groupings[i + 1].Name(outer[first]))} on line {table.Lines[first]}; list the finest first");
            }
            int next = parents.Count + firstRow.Length;
            parents.AddRange(firstRow.Select(row => i + 1 < levels.Length ? next + outer[row] : -1));
            capacities.AddRange(Enumerable.Repeat(levels[i].Capacity, firstRow.Length));
        }
        var matroid = Matroid.Laminar(groupings[0].Columns[0].Freeze(), parents, capacities);
        return new PlainRule(matroid, set => string.Join("; and ",
            levels.Select((level, i) => new ClassRule(matroid, groupings[i], table.Title(level.Column), $"{level.Capacity} of each").Explain(set))));
    }

    /// <summary>The classes that a set meets, counted and named.</summary>
    public (int Count, string Names) Met(int[] set)
    {
        int[] met = Arrays.Flags(classes.Count, classes.Columns[0].Pick(set)).IndicesOf();
        return (met.Length, Words.List(met.Select(group => Words.Plain(classes.Name(group))), met.Length, 8));
    }

    public override string Explain(int[] set)
    {
        var (count, names) = Met(set);
        return $"have {Words.Count(count, "value")} in column {title}, which allows {limit}: {names}";
    }

    private static Numbering ClassesOf(Table table, string column)
    {
        var classes = new Numbering(table.Pool, table.Column(column));
        classes.NoteLookalikes(table);
        return classes;
    }
}
