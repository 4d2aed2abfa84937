using System.Globalization;
using System.Text;
using CsvHelper;
using Matroids.IO.Problems;
using Matroids.IO.Tables;
using Matroids.Solvers.Union;

namespace Matroids.IO.Writers;

/// <summary>
/// Writes the input's rows, each with its part and whatever else the answer gives it. They read back the same.
/// </summary>
internal static class CsvResult
{
    public static void Write(Answer answer, Stream stream) => Write(answer, stream, SeparatorOf(answer.Table));

    /// <summary>Without the byte order mark, which the next program would take for a part of the first name.</summary>
    public static void WriteToPipe(Answer answer, Stream stream) =>
        Write(answer, stream, SeparatorOf(answer.Table), mayMark: false);

    public static void Write(Answer answer, Stream stream, char separator, bool mayMark = true)
    {
        var table = answer.Table;
        bool namesByLabel = AreLabelsNames(table);
        Func<int, string> nameOf = namesByLabel ? table.NameOfVertex : cell => table.Pool[cell];
        var columns = InputColumns(table, nameOf);
        var ids = namesByLabel ? IdColumns(table) : [];
        foreach (var added in LabelColumns(table).Concat(AnswerColumns(answer, namesByLabel)).Concat(ids))
            Append(columns, added);

        // Without the mark, Excel reads UTF-8 as the local code page.
        var options = new CsvWriterOptions
        {
            WriteByteOrderMark = mayMark && !IsAscii(table),
            NewLine = "\n",
            Separator = separator,
        };
        using var csv = CsvWriter.Create(stream, options, leaveOpen: true);
        foreach (var column in columns)
            WriteCell(csv, column.Name);
        csv.EndRecord();
        for (int row = 0; row < table.RowCount; row++)
        {
            foreach (var column in columns)
                WriteCell(csv, column.TextOfRow(row));
            csv.EndRecord();
        }
    }

    /// <summary>
    /// The input's own, so that its decimal mark keeps its meaning. Tabs stay only if the input called itself CSV too.
    /// </summary>
    private static char SeparatorOf(Table table)
    {
        bool isTabbedCsv = table.Separator == '\t' && table.Source.Contains(".csv", StringComparison.OrdinalIgnoreCase);
        return isTabbedCsv || table.Separator is (byte)';' or (byte)'|' ? (char)table.Separator : ',';
    }

    /// <summary>
    /// True if there are labels, and no two vertices would share a name with them in place of the ids.
    /// </summary>
    private static bool AreLabelsNames(Table table) =>
        table.Vertices is { Labels.Count: > 0 } vertices
        && ColumnFacts.AreDistinct([
            .. table.Cells[0].Union(table.Cells[1]).Union(vertices.Labels.Keys).Select(table.NameOfVertex),
        ]);

    /// <summary>An index that had no name gets none, and so stays one.</summary>
    private static List<Column> InputColumns(Table table, Func<int, string> nameOfEnd)
    {
        int unnamed = table.Header?.TakeWhile(name => name == "").Count() ?? IndexColumn.CountNamed(table);
        return
        [
            .. table.Cells.Select(
                (cells, index) =>
                    new Column(index < unnamed ? "" : table.ColumnNames[index], row =>
                        index < 2 ? nameOfEnd(cells[row]) : table.Pool[cells[row]]
                    )
            ),
        ];
    }

    private static Column[] IdColumns(Table table) =>
        [
            new("source_id", row => table.Pool[table.Cells[0][row]]),
            new("target_id", row => table.Pool[table.Cells[1][row]]),
        ];

    private static Column[] LabelColumns(Table table)
    {
        if (table.Vertices is not { Labels: { Count: > 0 } labels })
            return [];
        return
        [
            new("source_label", row => labels.GetValueOrDefault(table.Cells[0][row], "")),
            new("target_label", row => labels.GetValueOrDefault(table.Cells[1][row], "")),
        ];
    }

    /// <summary>
    /// They are empty in a row that is no element. Where a row is two arcs, each column has a second for the reverse.
    /// </summary>
    private static IEnumerable<Column> AnswerColumns(Answer answer, bool namesByLabel)
    {
        var instance = answer.Instance;
        int[] elementOfRow = [.. Enumerable.Range(0, answer.Table.RowCount).Select(instance.ElementOf)];
        var columns = ElementColumns(answer, namesByLabel);
        foreach (var (name, _, textOf) in columns)
            yield return new(name, row => elementOfRow[row] < 0 ? "" : textOf(elementOfRow[row]));
        if (answer.Graph is not { HasReverses: true })
            yield break;
        foreach (var (name, _, textOf) in columns)
            yield return new($"reverse_{name}", row =>
                HasReverse(elementOfRow[row]) ? textOf(elementOfRow[row] + 1) : ""
            );

        bool HasReverse(int element) =>
            element >= 0 && element + 1 < instance.ElementCount && instance.IsReverse(element + 1);
    }

    /// <summary>The part comes first, or the list of parts in its place. Layers alone have none.</summary>
    private static List<ElementColumn> ElementColumns(Answer answer, bool namesByLabel)
    {
        var columns = ElementColumn.Of(answer);
        int[] partOf = Placement.FromParts(answer.Solution.Parts, answer.Instance.ElementCount);
        if (columns.Find(column => column.Name == ElementColumn.Parts) is { } list)
        {
            columns.Remove(list);
            columns.Insert(0, list with { Name = "part" });
        }
        else if (answer.Solution.Strength is null)
        {
            columns.Insert(
                0,
                OfChosen("part", element => (partOf[element] + 1).ToString(CultureInfo.InvariantCulture))
            );
        }

        if (answer is { Solution.Reversed: not null, Graph: { } named, ElementGraph: { } directed })
        {
            Func<int, string> nameOf = namesByLabel ? named.NameOf : named.IdOf;
            columns.Add(OfChosen("tail", edge => nameOf(directed.DirectedEnds(edge).From)));
        }
        return columns;

        ElementColumn OfChosen(string name, Func<int, string> text) =>
            new(name, "string", element => partOf[element] == Placement.Unplaced ? "" : text(element));
    }

    /// <summary>
    /// An input column of the same name steps aside, so that readers of the result find ours under the usual one.
    /// </summary>
    private static void Append(List<Column> columns, Column added)
    {
        for (int i = 0; i < columns.Count; i++)
        {
            if (Table.SameName(columns[i].Name, added.Name))
                columns[i] = columns[i] with { Name = $"input_{columns[i].Name}" };
        }
        columns.Add(added);
    }

    private static bool IsAscii(Table table)
    {
        var texts = Enumerable.Range(0, table.Pool.Count).Select(index => table.Pool[~index]);
        string[] labels = table.Vertices?.Labels.Values.ToArray() ?? [];
        return texts.Concat(labels).All(text => Ascii.IsValid(text));
    }

    /// <summary>A cell that starts like a comment is quoted, so that its row reads back.</summary>
    private static void WriteCell(CsvWriter csv, string text) =>
        csv.WriteField(Inert(text), text is ['#' or '%', ..] ? CsvQuoting.Always : CsvQuoting.WhenNeeded);

    /// <summary>
    /// A leading apostrophe stops a spreadsheet from running text as a formula. Signed numbers need none.
    /// </summary>
    private static string Inert(string text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && !Numbers.LooksNumeric(text) ? "'" + text : text;

    private sealed record Column(string Name, Func<int, string> TextOfRow);
}
