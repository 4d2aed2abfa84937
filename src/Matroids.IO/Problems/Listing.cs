using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>The chosen rows in a summary, up to a screenful: one part as a table, and several as a list each.</summary>
internal static class Listing
{
    private const int MostLines = 20;
    private const int MostParts = 10;
    private const int MostColumns = 7;
    private const int LongestCell = 24;
    private const int LineLength = 100;
    private const string Indent = "  ";

    public static IEnumerable<string> Of(Answer answer)
    {
        var parts = answer.Solution.Parts;
        if (answer.Formulation.ArePartsAProof || parts.All(part => part.IsEmpty))
            return [];
        return parts.Length == 1 ? AsTable(answer) : ByParts(answer, answer.Formulation.PartName);
    }

    private static IEnumerable<string> AsTable(Answer answer)
    {
        var sheet = RowSheet.OfChosen(answer, MostLines, MostColumns);
        string[][] lines = [.. sheet.Rows.Prepend([.. sheet.Headings]).Select(Shortened)];
        int[] widthOf = [.. lines[0].Select((_, column) => lines.Max(cells => cells[column].Length))];
        bool[] isNumeric = sheet.NumericColumns();
        foreach (string[] cells in lines)
            yield return (Indent + string.Join(Indent, cells.Select(Padded))).TrimEnd();

        int hidden = answer.Solution.Parts[0].Length - sheet.RowCount;
        if (hidden > 0)
            yield return $"{Indent}and {Words.Number(hidden)} more";

        string Padded(string cell, int column) =>
            isNumeric[column] ? cell.PadLeft(widthOf[column]) : cell.PadRight(widthOf[column]);

        static string[] Shortened(string[] cells) => Array.ConvertAll(cells, cell => Words.Plain(cell, LongestCell));
    }

    private static IEnumerable<string> ByParts(Answer answer, string partName)
    {
        var parts = answer.Solution.Parts;
        int shown = Math.Min(parts.Length, MostParts);
        int[] roots =
        [
            .. answer.Problem is ArborescencesProblem { EveryRoot: true } ? answer.Solution.Roots!.Take(shown) : [],
        ];
        for (int part = 0; part < shown; part++)
        {
            string root = roots.Length > 0 ? $" of {Words.Plain(answer.Graph!.NameOf(roots[part]))}" : "";
            string times = answer.Solution.Counts is { } counts ? $", {Times(counts[part])}" : "";
            string lead = $"{Indent}{Words.Capitalised(partName)} {part + 1}{root}{times}:";
            foreach (string line in Wrapped(lead, NamesIn(answer, part), parts[part].Length, MostLines / shown))
                yield return line;
        }
        if (parts.Length > shown)
            yield return $"{Indent}and {Words.Count(parts.Length - shown, $"more {partName}")}";
    }

    private static string Times(Fraction count) =>
        count == Fraction.Whole(1) ? "once" : $"{Words.Exactly(count)} times";

    private static IEnumerable<string> NamesIn(Answer answer, int part)
    {
        foreach (var (place, element) in answer.Solution.Parts[part].Index())
        {
            string name = answer.Formulation.NameOf(element);
            string[] given = [.. answer.AssignedColumns.Select(column => column.TextOf(part, place)).OfType<string>()];
            yield return given.Length == 0 ? name : $"{name} ({Words.Plain(string.Join(", ", given))})";
        }
    }

    /// <summary>As many of so many names as fit the lines, and then the number of the others.</summary>
    private static List<string> Wrapped(string lead, IEnumerable<string> names, int count, int mostLines)
    {
        List<string> lines = [];
        var line = new StringBuilder(count == 0 ? $"{lead} empty" : lead);
        foreach (var (index, name) in names.Index())
        {
            bool fits = index == 0 || line.Length + name.Length < LineLength;
            if (!fits && lines.Count + 1 == mostLines)
                return [.. lines, $"{line} and {Words.Number(count - index)} more"];
            if (index > 0)
                line.Append(',');
            if (!fits)
            {
                lines.Add(line.ToString());
                line.Clear().Append(Indent).Append(' ');
            }
            line.Append(' ').Append(name);
        }
        return [.. lines, line.ToString()];
    }
}
