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
    private const int MostJointsNamed = 20;

    /// <summary>Each row's reason costs a rank, and the ranks of a page may have so many elements in all.</summary>
    private const int MostElementsRanked = 5_000_000;

    private readonly HashSet<int> marked = [.. answer.MarkedElements];
    private readonly List<ElementColumn> addedColumns = ElementColumn.ForPage(answer);

    /// <summary>
    /// The chosen rows, those left out, the bottleneck, layers or rigid components, and the quotas that bars do not
    /// cover. The first is open.
    /// </summary>
    public IEnumerable<string> All()
    {
        bool hasChoice = !answer.Formulation.ArePartsAProof && answer.Solution.Parts.Any(part => !part.IsEmpty);
        var sections = hasChoice ? Parts().Concat(Bottleneck()) : Bottleneck().Concat(Parts());
        return sections.Concat(Layers()).Concat(Components()).Concat(LongQuotas()).Select(Folded);
    }

    private static string Row(string tag, IEnumerable<string> texts, bool[] isNumeric, bool isMarked = false)
    {
        var cells = texts
            .Select(text => Markup.Escape(Words.Plain(text, LongestCell)))
            .Select((text, column) => $"<{tag}{(isNumeric[column] ? " class=\"number\"" : "")}>{text}</{tag}>");
        return $"<tr{(isMarked ? " class=\"blamed\"" : "")}>{string.Concat(cells)}</tr>";
    }

    private IEnumerable<Section> Parts()
    {
        var parts = answer.Solution.Parts;
        long members = parts.Sum(part => (long)part.Length);
        if (members > 0)
        {
            string title = answer.Formulation.ArePartsAProof ? "The proof" : "Chosen";
            string place = parts.Length > 1 ? $" in {Words.Count(parts.Length, answer.Formulation.PartName)}" : "";
            var sheet = RowSheet.OfChosen(answer, mostRows, MostColumns);
            yield return SectionOf($"{title}: {Elements(members)}{place}", members, sheet);
        }

        // A strength has no parts unless a packing was asked for, and its layers hold its rows.
        bool leavesOut = members > 0 || answer.Solution.Strength is null;
        if (leavesOut && answer.LeftOutElements() is { Length: > 0 } leftOut)
            yield return SectionOf("Left out", leftOut, ReasonsFor(leftOut));
    }

    private Func<int, string>? ReasonsFor(int[] leftOut)
    {
        long work = (long)Math.Min(leftOut.Length, mostRows) * answer.Instance.ElementCount;
        return answer.Formulation.HasQuickRanks && work <= MostElementsRanked ? answer.Solution.WhyLeftOut : null;
    }

    private IEnumerable<Section> Bottleneck() =>
        marked.Count == 0 ? [] : [SectionOf("The bottleneck", answer.MarkedElements)];

    private IEnumerable<Section> Layers() =>
        answer.Solution.Strength is { } strength
            ? [SectionOf("By layer, the weakest first", [.. strength.Layers.SelectMany(layer => layer)])]
            : [];

    private IEnumerable<Section> Components()
    {
        if (answer.Solution.Framework is not { ComponentsIfQuick: { Length: > 1 } components } framework)
            yield break;
        var graph = answer.ElementGraph!;
        bool[] isNumeric = [true, true, true, false];
        var rows = components.Select(
            (bars, index) =>
            {
                int[] joints = framework.JointsOf(bars);
                string names = Words.List(joints.Select(graph.NameOf), joints.Length, MostJointsNamed);
                return Row(
                    "td",
                    [$"{index + 1}", Words.Number(bars.Length), Words.Number(joints.Length), names],
                    isNumeric
                );
            }
        );
        string head = Row("th", ["component", "bars", "joints", "names"], isNumeric);
        yield return new($"Rigid components: {Words.Number(components.Length)}", components.Length, head, rows);
    }

    private IEnumerable<Section> LongQuotas() =>
        Quotas.Of(answer).Where(quota => !Bars.ShowsEachValue(quota)).Select(SectionOf);

    private string Elements(long count) => Words.Count(count, answer.Instance.Noun);

    private Section SectionOf(string title, int[] elements, Func<int, string>? reasonOf = null)
    {
        var sheet = RowSheet.Of(answer, elements.Take(mostRows), MostColumns);
        if (reasonOf is not null)
            sheet.Add("why", reasonOf);
        return SectionOf($"{title}: {Elements(elements.Length)}", elements.Length, sheet);
    }

    private Section SectionOf(string heading, long count, RowSheet sheet)
    {
        foreach (var column in addedColumns)
            sheet.Add(column.Name, column.TextOf);
        bool[] isNumeric = sheet.NumericColumns();
        var rows = sheet.Rows.Zip(sheet.Elements, (cells, element) =>
            Row("td", cells, isNumeric, marked.Contains(element))
        );
        return new(heading, count, Row("th", sheet.Headings, isNumeric), rows);
    }

    /// <summary>The values that have room come first.</summary>
    private static Section SectionOf(Quota quota)
    {
        bool[] isNumeric = [false, true, true];
        var rows = Arrays
            .Range(quota.Count)
            .OrderBy(quota.IsFull)
            .Select(value => Row("td", CellsOf(value), isNumeric));
        string heading = $"The quota {Words.Plain(quota.Title)}: {Words.Count(quota.Count, "value")}";
        return new(heading, quota.Count, Row("th", ["value", "chosen", "limit"], isNumeric), rows);

        string[] CellsOf(int value) =>
            [quota.NameOf(value), Words.Number(quota.UsedOf[value]), Words.Number(quota.LimitOf(value))];
    }

    private string Folded(Section section, int place)
    {
        string shown = section.Count > mostRows ? $", of which the first {Words.Number(mostRows)} are shown" : "";
        return $"""
            <details{(place == 0 ? " open" : "")}><summary>{Markup.Escape(section.Heading)}{shown}</summary>
            <div class="sheet"><table><thead>{section.Head}</thead><tbody>
            {string.Join('\n', section.Rows.Take(mostRows))}
            </tbody></table></div></details>
            """;
    }

    /// <summary>A table of so many rows. Its head and its rows are HTML, and its heading is plain text.</summary>
    private sealed record Section(string Heading, long Count, string Head, IEnumerable<string> Rows);
}
