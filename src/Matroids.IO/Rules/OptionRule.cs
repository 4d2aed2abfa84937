using Matroids.Collections;
using Matroids.Families.Slots;
using Matroids.Families.Transversal;
using Matroids.IO.Text;
using Matroids.Solvers.Matching;

namespace Matroids.IO;

/// <summary>Rows that each need an option of their own, from those in one cell.</summary>
internal sealed class OptionRule(BipartiteGraph options, List<string> names) : Rule(new TransversalMatroid(options)), IAssignment
{
    public override IAssignment Assignment => this;

    public string Name => "option";

    public bool IsNumeric => false;

    public static OptionRule Of(Table table, string column)
    {
        int[] cells = table.Column(column, mayBeEmpty: true);
        var numbers = new Dictionary<string, int>(StringComparer.Ordinal);
        var lists = new IntList();
        var start = new int[cells.Length + 1];
        for (int row = 0; row < cells.Length; start[++row] = lists.Count)
        {
            foreach (string option in table.Pool[cells[row]].Split([' ', '|', '\t', '\n', '\r', '\u00A0'], StringSplitOptions.RemoveEmptyEntries))
                lists.Add(numbers.TryAdd(option, numbers.Count) ? numbers.Count - 1 : numbers[option]);
        }
        if (numbers.Keys.FirstOrDefault(option => option.AsSpan().ContainsAny(',', ';')) is { } joined)
            table.Notes.Add($"{table.Source}: {Words.Quote(joined)} counts as one option; only spaces and | separate them.");
        return new(new(new(start, lists.ToArray()), numbers.Count), [.. numbers.Keys]);
    }

    public long[] Assign(int[] independent) => Array.ConvertAll(Assignments.SlotsOf((SlotMatroid)Matroid, independent), slot => (long)slot);

    public string Show(long given) => names[(int)given];

    public long? Read(int element, string text) => options[element].ToArray().Cast<int?>().FirstOrDefault(option => names[option!.Value] == text);

    public override string Explain(int[] set)
    {
        var (crowded, lead) = Crowded(set);
        int[] shared = [.. crowded.SelectMany(row => options[row].ToArray()).Distinct()];
        return crowded.Length == 0 ? "can each have an option" : shared.Length == 0 ? $"{lead}have no options"
            : $"{lead}share {Words.Count(shared.Length, "option")}: {Words.List(shared.Select(option => Words.Plain(names[option])), shared.Length, 8)}";
    }
}
