using Matroids.Collections;
using Matroids.IO.Pictures;
using Matroids.IO.Problems;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Writers;

/// <summary>The tables of a page, each under a heading that folds it, and of at most so many rows.</summary>
internal sealed class HtmlTables(Answer answer, int mostRows)
{
    private const int MostColumns = 16;
    private const int LongestCell = 200;

    private readonly HashSet<int> marked = [.. answer.MarkedElements];

    /// <summary>The chosen rows, those left out, the bottleneck, and the quotas that bars do not cover.</summary>
    public IEnumerable<string> All()
    {
        long chosen = answer.Formulation.PartName is null ? 0 : answer.Solution.Parts.Sum(part => (long)part.Length);
        if (chosen > 0)
        {
            yield return Section("Chosen", chosen, RowSheet.OfChosen(answer, mostRows, MostColumns), isOpen: true);
            if (answer.LeftOutElements() is { Length: > 0 } leftOut)
                yield return Section("Left out", leftOut, isOpen: false);
        }
        if (marked.Count > 0)
            yield return Section("The bottleneck", answer.MarkedElements, isOpen: chosen == 0);
        foreach (var quota in Quotas.Of(answer).Where(quota => !Bars.ShowsEachValue(quota)))
            yield return Section(quota);
    }

    private static string Row(string tag, IEnumerable<string> texts, bool[] isNumeric, bool isMarked = false)
    {
        var cells = texts
            .Select(text => Markup.Escape(Words.Plain(text, LongestCell)))
            .Select((text, column) => $"<{tag}{(isNumeric[column] ? " class=\"number\"" : "")}>{text}</{tag}>");
        return $"<tr{(isMarked ? " class=\"blamed\"" : "")}>{string.Concat(cells)}</tr>";
    }

    private string Section(string title, int[] elements, bool isOpen) =>
        Section(title, elements.Length, RowSheet.Of(answer, elements.Take(mostRows), MostColumns), isOpen);

    private string Section(string title, long count, RowSheet sheet, bool isOpen)
    {
        bool[] isNumeric = sheet.NumericColumns();
        var rows = sheet.Rows.Zip(sheet.Elements, (cells, element) =>
            Row("td", cells, isNumeric, marked.Contains(element))
        );
        string heading = $"{title}: {Words.Count(count, answer.Instance.Noun)}";
        return Folded(heading, count, Row("th", sheet.Headings, isNumeric), rows, isOpen);
    }

    /// <summary>The values that have room come first.</summary>
    private string Section(Quota quota)
    {
        bool[] isNumeric = [false, true, true];
        var rows = Arrays
            .Range(quota.Count)
            .OrderBy(quota.IsFull)
            .Take(mostRows)
            .Select(value =>
                Row(
                    "td",
                    [quota.NameOf(value), Words.Number(quota.UsedOf[value]), Words.Number(quota.LimitOf(value))],
                    isNumeric
                )
            );
        string heading = $"The quota {Words.Plain(quota.Title)}: {Words.Count(quota.Count, "value")}";
        return Folded(heading, quota.Count, Row("th", ["value", "chosen", "limit"], isNumeric), rows, isOpen: false);
    }

    private string Folded(string heading, long count, string head, IEnumerable<string> rows, bool isOpen)
    {
        string shown = count > mostRows ? $", of which the first {Words.Number(mostRows)} are shown" : "";
        return $"""
            <details{(isOpen ? " open" : "")}><summary>{Markup.Escape(heading)}{shown}</summary>
            <div class="sheet"><table><thead>{head}</thead><tbody>
            {string.Join('\n', rows)}
            </tbody></table></div></details>
            """;
    }
}
