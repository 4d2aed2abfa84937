using Matroids.Collections;

namespace Matroids.IO.Tables;

/// <summary>The entries that a symmetric matrix implies.</summary>
internal static class Mirrors
{
    /// <summary>Such a matrix with those entries, after the ones that it stores. Any other table as it is.</summary>
    public static Table WithMirrors(this Table table)
    {
        if (table.Vertices is not { Symmetry: not Symmetry.General } vertices)
            return table;
        int[][] cells = table.Cells;
        int[] offDiagonal = [.. Enumerable.Range(0, table.RowCount).Where(row => cells[0][row] != cells[1][row])];
        var columns = new int[cells.Length][];
        for (int column = 0; column < columns.Length; column++)
            columns[column] = [.. cells[column], .. MirroredCells(table, column, offDiagonal, vertices.Symmetry)];

        var whole = table.WithCells(columns);
        whole.Vertices = vertices with { Symmetry = Symmetry.General };
        return whole;
    }

    /// <summary>
    /// One column of the mirrors of these rows: the two ends change places, and values may change sign.
    /// </summary>
    private static int[] MirroredCells(Table table, int column, int[] rows, Symmetry symmetry)
    {
        if (column < 2)
            return table.Cells[1 - column].Pick(rows);
        int[] values = table.Cells[column].Pick(rows);
        return symmetry == Symmetry.SkewSymmetric ? Array.ConvertAll(values, cell => Negate(table.Pool, cell)) : values;
    }

    private static int Negate(CellPool pool, int cell)
    {
        string number = pool[cell];
        string negated = number.StartsWith('-') ? number[1..] : "-" + number.TrimStart('+');
        return pool.Code(negated);
    }
}
