using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>Some of an answer's rows as a table of texts, for a summary or a page.</summary>
internal sealed class RowSheet
{
    private readonly Answer answer;
    private readonly List<Column> columns = [];
    private readonly Member[] members;

    private RowSheet(Answer answer, IEnumerable<Member> members, int mostColumns)
    {
        this.answer = answer;
        this.members = [.. members];
        var table = answer.Table;
        if (table.Vertices is null && !(table.IsInMemory && table.Options.HasIndex == true))
            columns.Add(new("row", member => $"{table.NumberOf(answer.Instance.RowOf(member.Element))}"));
        foreach (int index in ShownColumns(table, mostColumns))
            columns.Add(new(table.Header?[index] ?? $"{index + 1}", member => TextOf(member.Element, index)));
    }

    public IEnumerable<string> Headings => columns.Select(column => column.Heading);

    public int RowCount => members.Length;

    /// <summary>By row.</summary>
    public IEnumerable<int> Elements => members.Select(member => member.Element);

    public IEnumerable<string[]> Rows =>
        members.Select(member => columns.Select(column => column.TextOf(member)).ToArray());

    /// <summary>The first rows of the parts in turn, with what each is given. A schedule goes by its days.</summary>
    public static RowSheet OfChosen(Answer answer, int mostRows, int mostColumns)
    {
        var parts = answer.Solution.Parts;
        var members = Enumerable.Range(0, parts.Length).SelectMany(part => MembersOf(answer, part, mostRows));
        var sheet = new RowSheet(answer, members.Take(mostRows), mostColumns);
        if (answer.Solution.Counts is { } counts)
            sheet.columns.Insert(0, new("times", member => Words.Exactly(counts[member.Part])));
        if (parts.Length > 1)
            sheet.columns.Insert(0, new(answer.Formulation.PartName, member => $"{member.Part + 1}"));
        foreach (var given in answer.AssignedColumns)
        {
            string heading = sheet.Headings.Contains(given.Name) ? $"given {given.Name}" : given.Name;
            sheet.columns.Add(new(heading, member => given.TextOf(member.Part, member.Place) ?? ""));
        }
        return sheet;
    }

    public static RowSheet Of(Answer answer, IEnumerable<int> elements, int mostColumns) =>
        new(answer, elements.Select(element => new Member(element, Part: 0, Place: 0)), mostColumns);

    /// <summary>Adds a last column, from a text for each element.</summary>
    public void Add(string heading, Func<int, string> textOf) =>
        columns.Add(
            new(Headings.Contains(heading) ? $"{heading} (answer)" : heading, member => textOf(member.Element))
        );

    /// <summary>By column, true if it holds numbers alone, which stand flush right.</summary>
    public bool[] NumericColumns() =>
        [
            .. columns.Select(column =>
                members.Select(column.TextOf).All(text => text == "" || Numbers.LooksNumeric(text))
            ),
        ];

    private static IEnumerable<Member> MembersOf(Answer answer, int part, int most)
    {
        var elements = answer.Solution.Parts[part];
        var places = Enumerable.Range(0, elements.Length);
        if (answer.AssignedColumns.FirstOrDefault(column => column.AssignerOf[part]?.Name == "day") is { } days)
            places = places.OrderBy(place => days.Given[part][place]);
        return places.Take(most).Select(place => new Member(elements[place], part, place));
    }

    /// <summary>The first column, which names the rows, those that the question read, and then others.</summary>
    private static IEnumerable<int> ShownColumns(Table table, int most) =>
        Enumerable.Range(0, table.Cells.Length).OrderBy(index => index > 0 && !table.IsTaken[index]).Take(most).Order();

    private string TextOf(int element, int column)
    {
        var table = answer.Table;
        int cell = table.Cells[ColumnInPlaceOf(column, element)][answer.Instance.RowOf(element)];
        return column < 2 ? table.NameOfVertex(cell) : table.Pool[cell];
    }

    /// <summary>An arc that runs against its row has the two ends exchanged.</summary>
    private int ColumnInPlaceOf(int column, int element)
    {
        if (!answer.Instance.IsReverse(element))
            return column;
        int from = answer.Table.IndexOf(answer.Graph!.EndColumns.From);
        int to = answer.Table.IndexOf(answer.Graph.EndColumns.To);
        return column == from || column == to ? from + to - column : column;
    }

    /// <summary>An element, its part, and its place among that part's members.</summary>
    private readonly record struct Member(int Element, int Part, int Place);

    private sealed record Column(string Heading, Func<Member, string> TextOf);
}
