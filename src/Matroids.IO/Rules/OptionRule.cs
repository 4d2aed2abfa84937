using Matroids.Collections;
using Matroids.Families.Slots;
using Matroids.Families.Transversal;
using Matroids.IO.Tables;
using Matroids.IO.Text;
using Matroids.Solvers.Matching;

namespace Matroids.IO.Rules;

/// <summary>Rows that each need an option of their own, from those in one cell.</summary>
/// <param name="optionsOf">By row.</param>
/// <param name="nameOf">By option.</param>
internal sealed class OptionRule(BipartiteGraph optionsOf, string[] nameOf)
    : Rule(new TransversalMatroid(optionsOf)),
        IAssignment
{
    public override IAssignment Assignment => this;

    public string Name => "option";

    public bool IsNumeric => false;

    public static OptionRule Of(Table table, string column)
    {
        int[] cells = table.Values(column, mayBeEmpty: true);
        var optionsOfCell = OptionCells.Split(table, cells);
        var options = new FirstSeenNumbers<string>();
        var listed = new IntList();
        var start = new int[cells.Length + 1];
        for (int row = 0; row < cells.Length; row++)
        {
            foreach (string option in optionsOfCell[cells[row]])
                listed.Add(options.NumberOf(option));
            start[row + 1] = listed.Count;
        }

        string[] names = options.Values();
        Lookalikes.Note(table, names, names.Length);
        return new(new BipartiteGraph(new Buckets(start, listed.ToArray()), names.Length), names);
    }

    public long[] Assign(int[] independent) =>
        Array.ConvertAll(Assignments.SlotsOf((SlotMatroid)Matroid, independent), option => (long)option);

    public string Show(long given) => nameOf[given];

    public long? Read(int element, string text)
    {
        foreach (int option in optionsOf[element])
        {
            if (nameOf[option] == text)
                return option;
        }
        return null;
    }

    public bool Allows(int element, long given) => optionsOf[element].Contains((int)given);

    public int[] OptionsOf(int element) => [.. optionsOf[element]];

    public override string Obstacle(int[] chosen, int element) =>
        optionsOf[element].IsEmpty
            ? "no option is listed"
            : $"no option can be freed among {Names([.. OptionsOf(element).Distinct()])}";

    public override string Explain(int[] set) => CrowdIn(set).Within(set);

    public override Crowd CrowdIn(int[] set)
    {
        int[] competing = OnCircuits(set);
        if (competing.Length == 0)
            return new(competing, "can each have an option");

        int[] shared = [.. competing.SelectMany(OptionsOf).Distinct()];
        return shared.Length == 0
            ? new(competing, "have no options")
            : new(competing, $"share {Words.Count(shared.Length, "option")}: {Names(shared)}");
    }

    private string Names(int[] options) =>
        Words.List(options.Select(option => Words.Plain(nameOf[option])), options.Length, 8);
}
