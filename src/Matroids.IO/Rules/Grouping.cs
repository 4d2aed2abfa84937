using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>The classes of rows that share a value in one column, numbered from 0.</summary>
internal sealed class Grouping
{
    private readonly Numbering classes;

    /// <summary>Null unless the column holds the ends of a graph file's edges, which may have labels.</summary>
    private readonly Table? graphFile;

    /// <summary>Which end of those edges the column holds.</summary>
    private readonly int columnIndex;

    /// <param name="table">The rows.</param>
    /// <param name="column">The column of values.</param>
    /// <param name="withEmptyClasses">True to count a row or a column of a grid even if it has no entry.</param>
    public Grouping(Table table, string column, bool withEmptyClasses = false)
    {
        int[] cells = table.Column(column);
        graphFile = table.Vertices is not null && table.IndexOf(column) < 2 ? table : null;
        classes =
            withEmptyClasses && graphFile?.Vertices is { } vertices
                ? new(table.Pool, cells, vertices.SideOfMatrix(table.IndexOf(column)))
                : new(table.Pool, cells);
        classes.NoteLookalikes(table);
        Title = table.Title(column);
        Heading = table.Heading(column);
        columnIndex = graphFile is null ? 0 : table.IndexOf(column);
        ClassOf = classes.Columns[0];
    }

    /// <summary>What messages call the column.</summary>
    public string Title { get; }

    /// <summary>The same as a plain noun: "office", or "column 2".</summary>
    public string Heading { get; }

    public int Count => classes.Count;

    /// <summary>By row.</summary>
    public int[] ClassOf { get; private set; }

    /// <summary>The value as the column has it, which no other class has.</summary>
    public string IdOf(int group) => classes.Name(group);

    /// <summary>What a person calls it.</summary>
    public string NameOf(int group) => graphFile?.NameOfVertex(classes.Cell(group)) ?? IdOf(group);

    /// <summary>The rows or columns of a grid that have no entry, and so are no class.</summary>
    public string[] EmptyNames()
    {
        int[] side = graphFile?.Vertices!.SideOfMatrix(columnIndex) ?? [];
        return side.Length <= Count
            ? []
            : [.. side.Except(Enumerable.Range(0, Count).Select(classes.Cell)).Select(graphFile!.NameOfVertex)];
    }

    /// <summary>The same classes, with only some of the rows.</summary>
    public Grouping WithOnly(int[] rows)
    {
        var copy = (Grouping)MemberwiseClone();
        copy.ClassOf = ClassOf.Pick(rows);
        return copy;
    }

    /// <summary>The classes that some rows meet, ascending.</summary>
    public int[] ClassesOf(int[] rows) => Arrays.Flags(Count, ClassOf.Pick(rows)).IndicesOf();

    public string List(int[] groups) =>
        Words.List(groups.Select(group => Words.Plain(NameOf(group))), groups.Length, 8);

    /// <summary>
    /// The rows that compete under a <paramref name="limit"/> such as "2 of each". The values that it names allow just
    /// as many rows as it says, so it leaves out any that have fewer.
    /// </summary>
    public Crowd CrowdIn(int[] rows, string limit, Func<int, long> capacityOf)
    {
        int[] countOf = Quota.Of(this, rows, capacityOf).UsedOf;
        int[] met = ClassesOf(rows);
        bool areAllFilled = Array.TrueForAll(met, group => countOf[group] >= capacityOf(group));
        int[] named = areAllFilled ? met : Array.FindAll(met, group => countOf[group] > capacityOf(group));
        if (named.Length == 0)
            return new([], $"fit column {Title}");

        string values = Words.Count(named.Length, "value");
        return new(
            areAllFilled ? rows : RowsIn(named, among: rows),
            $"have {values} in column {Title}, which allows {limit}: {List(named)}"
        );
    }

    /// <summary>By class, the first row that has it.</summary>
    public int[] FirstRows()
    {
        var firstRowOf = new int[Count];
        for (int row = ClassOf.Length - 1; row >= 0; row--)
            firstRowOf[ClassOf[row]] = row;
        return firstRowOf;
    }

    private int[] RowsIn(int[] groups, int[] among)
    {
        bool[] isWanted = Arrays.Flags(Count, groups);
        return Array.FindAll(among, row => isWanted[ClassOf[row]]);
    }
}
