using Matroids.Collections;
using Matroids.IO;
using Matroids.IO.Tables;

namespace Matroids.Native.Calls;

/// <summary>Copies a caller's columns into a table. Nothing that it returns refers to the caller's memory.</summary>
internal static class InputTables
{
    public static Table Read(TableData data)
    {
        var tables = new MemoryTables(data.Kind, data.Texts);
        tables.RefuseIfTooLarge(data.Rows, data.Columns.Length);
        if (data.Matrix is { } shape)
            tables.RefuseIfTooWide(shape.Rows + shape.Columns);
        int rows = (int)data.Rows;
        string[] names = Array.ConvertAll(data.Columns, column => column.Name);
        int[][] columns = Array.ConvertAll(data.Columns, column => CellsOf(column, rows, tables));
        var table = data switch
        {
            { Matrix: { } matrix } => tables.Matrix(NamesOf(matrix, tables), EntriesOf(matrix, rows), columns[0]),
            { Graph: { } graph } => tables.Graph(names, columns, graph.Vertices, graph.IsDirected, graph.Sides),
            _ => tables.Rows(names, columns, rows),
        };
        table.MayBeNeighbours = data.MayBeNeighbours;
        return table.AsGiven();
    }

    private static int[] CellsOf(ColumnData column, int rows, MemoryTables tables) =>
        column.Type switch
        {
            "whole" => tables.CellsOf(
                At<long>(column.Address, rows == 0 ? 0 : checked((rows - 1) * column.Stride + 1)),
                column.Stride
            ),
            "real" => tables.CellsOf(CopyOf<double>(column.Address, rows)),
            _ => tables.CellsOfTexts(At<int>(column.Address, rows)),
        };

    private static GridNames NamesOf(MatrixData matrix, MemoryTables tables)
    {
        int height = (int)matrix.Rows;
        if (matrix.Labels is null)
            return new(Arrays.Range(height), Arrays.Range((int)matrix.Columns), false, false);
        int[] labels = tables.CellsOfTexts(matrix.Labels);
        return new(labels[..height], labels[height..], HasRowLabels: true, HasColumnLabels: true);
    }

    private static Buckets? EntriesOf(MatrixData matrix, int count) =>
        matrix.Starts == 0
            ? null
            : new(CopyOf<int>(matrix.Starts, (int)matrix.Rows + 1), CopyOf<int>(matrix.Indices, count));

    private static T[] CopyOf<T>(ulong address, int count)
        where T : unmanaged
    {
        var copy = Arrays.Uninitialized<T>(count);
        At<T>(address, count).CopyTo(copy);
        return copy;
    }

    private static unsafe ReadOnlySpan<T> At<T>(ulong address, int count)
        where T : unmanaged => new((void*)address, count);
}
