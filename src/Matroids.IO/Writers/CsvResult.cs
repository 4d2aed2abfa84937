using System.Globalization;
using System.Text;
using CsvHelper;
using Matroids.IO.Tables;

namespace Matroids.IO;

/// <summary>Writes the input's rows with each one's part beside it.</summary>
internal static class CsvResult
{
    public static void Write(Answer answer, Stream stream)
    {
        var table = answer.Instance.Table;
        var part = answer.PartOfRow();
        List<(string Name, Func<int, string> Cell)> columns = [.. table.ColumnNames.Select((name, c) =>
            (name, (Func<int, string>)(row => table.Pool[table.Cells[c][row]])))];
        void Add(string name, Func<int, string> cell)
        {
            // An input column of the same name steps aside, so that readers of the result find ours under the usual one.
            for (int c = 0; c < columns.Count; c++)
                if (Table.SameName(columns[c].Name, name)) columns[c] = ($"input_{columns[c].Name}", columns[c].Cell);
            columns.Add((name, cell));
        }

        if (table.Vertices is { Labels: { Count: > 0 } labels })
        {
            Add("source_label", row => labels.GetValueOrDefault(table.Cells[0][row], ""));
            Add("target_label", row => labels.GetValueOrDefault(table.Cells[1][row], ""));
        }
        Add("part", row => part[row] == 0 ? "" : part[row].ToString(CultureInfo.InvariantCulture));

        int ElementOf(int row) => answer.Instance.Graph?.Rows is { } kept ? Array.BinarySearch(kept, row) : row;
        foreach (var column in answer.Assigned)
            if (answer.Shown(column) is var shown) Add(column.Name, row => shown.GetValueOrDefault(ElementOf(row), ""));
        if (answer is { Reversed: { } reversed, Instance.Graph: { } named } && reversed.ToHashSet() is var turned)
            Add("tail", row => part[row] == 0 ? "" : named.IdOf((turned.Contains(ElementOf(row)) ? named.Graph.To : named.Graph.From)[ElementOf(row)]));

        // Without the mark, Excel reads UTF-8 as the local code page.
        bool ascii = Enumerable.Range(0, table.Pool.Count).Select(i => table.Pool[~i])
            .Concat(table.Vertices?.Labels.Values.ToArray() ?? []).All(text => Ascii.IsValid(text));
        using var csv = CsvWriter.Create(stream, new CsvWriterOptions { WriteByteOrderMark = !ascii, NewLine = "\n" }, leaveOpen: true);
        for (int row = -1; row < table.RowCount; row++)
        {
            foreach (var (name, cell) in columns)
            {
                string text = Inert(row < 0 ? name : cell(row));
                csv.WriteField(text, text is ['#' or '%', ..] ? CsvQuoting.Always : CsvQuoting.WhenNeeded);
            }
            csv.EndRecord();
        }
    }

    /// <summary>A leading apostrophe stops a spreadsheet from running text as a formula. Signed numbers need none.</summary>
    private static string Inert(string text) => text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && !Numbers.LooksNumeric(text) ? "'" + text : text;
}
