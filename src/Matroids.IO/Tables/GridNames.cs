using Matroids.IO.Text;

namespace Matroids.IO.Tables;

/// <summary>The cells that name the rows and the columns of a grid. A side without labels is numbered from 1.</summary>
internal sealed record GridNames(int[] Sources, int[] Targets, bool HasRowLabels, bool HasColumnLabels)
{
    /// <summary>True for a square that is labelled on one side only. As a graph, it has those names on both.</summary>
    public bool LendsLabels => Sources.Length == Targets.Length && HasRowLabels != HasColumnLabels;

    /// <summary>The header labels the columns, and the first column may label the rows.</summary>
    public static GridNames Of(Table table, bool hasRowLabels)
    {
        int firstColumn = hasRowLabels ? 1 : 0;
        int[] sources = hasRowLabels ? RowLabels(table) : FromOne(table.RowCount);
        int[] targets = table.Header is { } header
            ? ColumnLabels(table, header[firstColumn..])
            : FromOne(table.Cells.Length - firstColumn);
        return new(sources, targets, hasRowLabels, table.HasHeader);
    }

    public GridNames AsGraph()
    {
        int[] labels = HasRowLabels ? Sources : Targets;
        return LendsLabels ? new(labels, labels, HasRowLabels: true, HasColumnLabels: true) : this;
    }

    /// <summary>By column, the row with the same name. Null unless the two sides have the same names.</summary>
    public int[]? MatchSides()
    {
        if (Sources.Length != Targets.Length)
            return null;
        var rowOfName = Sources.Index().ToDictionary(each => each.Item, each => each.Index);
        return Array.TrueForAll(Targets, rowOfName.ContainsKey)
            ? Array.ConvertAll(Targets, name => rowOfName[name])
            : null;
    }

    /// <summary>
    /// Labels that the two sides share in part name no one set of vertices, as the numbers of a wide grid do.
    /// </summary>
    public Vertices ToVertices()
    {
        if (!HasRowLabels && !HasColumnLabels)
            return new() { Numbered = Sources.Length, MatrixColumns = Targets.Length };
        const string Cause = "a grid is a graph only if its rows have the names of its columns, or none of them";
        return new()
        {
            Declared = [.. Sources, .. Targets],
            LabelledRows = Sources.Length,
            NoGraphBecause = MatchSides() is null && Targets.Intersect(Sources).Any() ? Cause : null,
        };
    }

    private static int[] FromOne(int count) => [.. Enumerable.Range(1, count)];

    private static int[] RowLabels(Table table)
    {
        int[] labels = Array.ConvertAll(table.Values(table.ColumnAt(0)), cell => LabelOf(table, table.Pool[cell]));
        int repeat = FirstRepeat(labels);
        if (repeat >= 0)
            throw table.Fault(repeat, $"two rows of the grid are labelled {Words.Quote(table.Pool[labels[repeat]])}");
        return labels;
    }

    private static int[] ColumnLabels(Table table, string[] names)
    {
        int[] labels = Array.ConvertAll(names, name => LabelOf(table, name));
        if (labels.Contains(CellPool.Empty))
            throw table.Fault("a column of the grid has no label; --no-header reads the first row as values");
        int repeat = FirstRepeat(labels);
        if (repeat >= 0)
            throw table.Fault($"two columns of the grid are labelled {Words.Quote(names[repeat])}");
        return labels;
    }

    private static int LabelOf(Table table, string text) => table.Pool.Code(NameColumns.WithoutPointZero(text));

    private static int FirstRepeat(int[] labels)
    {
        var seen = new HashSet<int>();
        return Array.FindIndex(labels, label => !seen.Add(label));
    }
}
