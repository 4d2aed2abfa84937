namespace Matroids.IO.Problems;

/// <summary>A row that an answer puts in one of its parts. Each member takes constant time.</summary>
public sealed class ChosenRow
{
    private readonly Answer answer;

    /// <summary>Its position among the members of its part.</summary>
    private readonly int place;

    internal ChosenRow(Answer answer, int part, int place)
    {
        this.answer = answer;
        this.place = place;
        Part = part;
    }

    /// <summary>Its row in <see cref="Answer.Table"/>, from 0.</summary>
    public int Row => answer.Instance.RowOf(Element);

    /// <summary>Its part's index in <see cref="Answer.Parts"/>.</summary>
    public int Part { get; }

    /// <summary>
    /// The names of its two ends, if the rows are edges or pairs. In an orientation or an arborescence it leaves From.
    /// Labels in a graph file need not be unique.
    /// </summary>
    public (string From, string To)? Ends
    {
        get
        {
            if (answer.ElementGraph is not { } graph)
                return null;
            var (tail, head) = graph.DirectedEnds(Element);
            return (graph.NameOf(tail), graph.NameOf(head));
        }
    }

    /// <summary>
    /// What it was given, under "day" or "option". A second rule of the same kind gives "day2" or "option2".
    /// </summary>
    public IReadOnlyDictionary<string, string> Assigned =>
        answer
            .AssignedColumns.Where(column => column.AssignerOf[Part] is not null)
            .ToDictionary(column => column.Name, column => column.TextOf(Part, place)!);

    private int Element => answer.Solution.Parts[Part][place];

    /// <summary>The text of its cell in a column of the table.</summary>
    /// <exception cref="InputException">There is no such column.</exception>
    public string this[string column] => answer.Table[Row, column ?? throw new ArgumentNullException(nameof(column))];

    /// <summary>Its two ends, or else its first cell if that is a text, or else its row number from 1.</summary>
    public override string ToString() =>
        Ends is { } ends && !answer.Instance.IsDirected ? $"{ends.From} – {ends.To}" : answer.LabelOf(Element);
}
