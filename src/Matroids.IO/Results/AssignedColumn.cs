using Matroids.IO.Rules;

namespace Matroids.IO.Results;

/// <summary>One column of days or options.</summary>
/// <param name="Name">"day" or "option". A part's second one goes to "day2" or "option2".</param>
/// <param name="AssignerOf">By part, the rule that fills the column, if any does.</param>
internal sealed record AssignedColumn(string Name, IAssignment?[] AssignerOf)
{
    /// <summary>By part, what each member is given. It is empty until <see cref="Assign"/>.</summary>
    public long[][] Given { get; private init; } = [];

    /// <summary>The columns for parts that each answer to some rules.</summary>
    public static List<AssignedColumn> Plan(int partCount, Func<int, Rule[]> rulesOfPart)
    {
        List<AssignedColumn> columns = [];
        for (int part = 0; part < partCount; part++)
        {
            foreach (var rule in rulesOfPart(part))
            {
                if (rule.Assignment is not { } assigner)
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

    /// <summary>What a part's members are given, as text.</summary>
    public string[] TextsOf(int part) =>
        AssignerOf[part] is { } assigner ? Array.ConvertAll(Given[part], assigner.Show) : [];

    public Dictionary<int, string> TextByElement(ImmutableArray<ImmutableArray<int>> parts) =>
        parts.SelectMany((members, part) => members.Zip(TextsOf(part))).ToDictionary();

    /// <summary>Null if the texts, by part, give each member something of its own that it may have.</summary>
    public string? Fault(ImmutableArray<ImmutableArray<int>> parts, string[][] texts)
    {
        for (int part = 0; part < parts.Length; part++)
        {
            if (AssignerOf[part] is not { } assigner)
                continue;
            if (part >= texts.Length || !IsAssignment(assigner, parts[part], texts[part]))
                return $"part {part + 1} does not give each row a {assigner.Name} of its own that it may have";
        }
        return null;
    }

    private static bool IsAssignment(IAssignment assigner, ImmutableArray<int> members, string[] texts)
    {
        var allowed = members.Zip(texts, assigner.Read).OfType<long>();
        return texts.Length == members.Length && allowed.Distinct().Count() == members.Length;
    }
}
