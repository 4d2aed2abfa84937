using Matroids.Collections;
using Matroids.IO.Rules;

namespace Matroids.IO.Results;

/// <summary>One column of days or options.</summary>
/// <param name="Name">"day" or "option". A part's second one goes to "day2" or "option2".</param>
/// <param name="AssignerOf">By part, the rule that fills the column, if any does.</param>
internal sealed record AssignedColumn(string Name, IAssignment?[] AssignerOf)
{
    /// <summary>By part, what each member is given. It is empty until <see cref="Assign"/>.</summary>
    public long[][] Given { get; private init; } = [];

    /// <summary>
    /// The columns for parts that each answer to some rules. A rule under times= comes after the other, which so keeps
    /// the name that it has in results where such rules give nothing. Those are planned without
    /// <paramref name="withSharing"/>.
    /// </summary>
    public static List<AssignedColumn> Plan(int partCount, Func<int, Rule[]> rulesOfPart, bool withSharing)
    {
        List<AssignedColumn> columns = [];
        for (int part = 0; part < partCount; part++)
        {
            var assigners = rulesOfPart(part).Select(rule => rule.Assignment).OfType<IAssignment>();
            foreach (var assigner in assigners.OrderBy(each => each.Sharing is not null))
            {
                if (assigner.Sharing is not null && !withSharing)
                    continue;
                var column = ColumnNamed(assigner.Name);
                if (column.AssignerOf[part] is not null)
                    column = ColumnNamed(assigner.Name + "2");
                column.AssignerOf[part] = assigner;
            }
        }

        return columns;

        AssignedColumn ColumnNamed(string name)
        {
            if (columns.Find(column => column.Name == name) is { } known)
                return known;
            columns.Add(new(name, new IAssignment?[partCount]));
            return columns[^1];
        }
    }

    /// <summary>The column, filled in for independent parts.</summary>
    public AssignedColumn Assign(ImmutableArray<ImmutableArray<int>> parts)
    {
        var given = parts.Zip(AssignerOf, (part, assigner) =>
            part.IsEmpty || assigner is null ? [] : assigner.Assign([.. part])
        );
        return this with { Given = [.. given] };
    }

    /// <summary>What the member at one place of a part is given, as text. Null if that part gets nothing.</summary>
    public string? TextOf(int part, int place) => AssignerOf[part]?.Show(Given[part][place]);

    /// <summary>What a part's members are given, as text.</summary>
    public string[] TextsOf(int part) =>
        AssignerOf[part] is { } assigner ? Array.ConvertAll(Given[part], assigner.Show) : [];

    /// <summary>An element of several parts has a text for each, with bars between them.</summary>
    public Dictionary<int, string> TextByElement(ImmutableArray<ImmutableArray<int>> parts)
    {
        Dictionary<int, string> textOf = [];
        foreach (var (element, text) in parts.SelectMany((members, part) => members.Zip(TextsOf(part))))
        {
            if (!textOf.TryAdd(element, text))
                textOf[element] += $"|{text}";
        }
        return textOf;
    }

    /// <summary>
    /// The column as a saved result has it, for parts that are valid. Null unless there is one list for each part, with
    /// one text that has a meaning for each member that is given anything.
    /// </summary>
    public AssignedColumn? Read(ImmutableArray<ImmutableArray<int>> parts, string[][] texts)
    {
        if (texts.Length != parts.Length)
            return null;
        var given = new long[parts.Length][];
        for (int part = 0; part < parts.Length; part++)
        {
            var assigner = AssignerOf[part];
            given[part] = assigner is null ? [] : [.. parts[part].Zip(texts[part], assigner.Read).OfType<long>()];
            if (given[part].Length != texts[part].Length)
                return null;
        }
        return this with { Given = given };
    }

    /// <summary>
    /// Null if each member of these valid parts is given something that it may have, and none too often.
    /// </summary>
    public string? Fault(ImmutableArray<ImmutableArray<int>> parts)
    {
        for (int part = 0; part < parts.Length; part++)
        {
            if (AssignerOf[part] is { } assigner && !IsAssignment(assigner, parts[part], Given[part]))
                return $"part {part + 1} does not give each row a {assigner.Name} that it may have and that has room";
        }
        return null;
    }

    private static bool IsAssignment(IAssignment assigner, ImmutableArray<int> members, long[] given)
    {
        if (given.Length != members.Length)
            return false;
        int[] ascending = Sorting.Ascending(WholeNumbers.Of(given));
        int sharing = (int)(assigner.Sharing ?? 1);
        for (int i = 0; i < members.Length; i++)
        {
            bool isOneTooMany = i >= sharing && given[ascending[i]] == given[ascending[i - sharing]];
            if (isOneTooMany || !assigner.Allows(members[i], given[i]))
                return false;
        }
        return true;
    }
}
