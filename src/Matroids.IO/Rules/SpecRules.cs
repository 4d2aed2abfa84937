using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Rules;

/// <summary>
/// What a SPEC means: its rule over a table. A new kind gets a case here, and a shape in <see cref="Spec"/>.
/// </summary>
internal static class SpecRules
{
    /// <summary>
    /// A SPEC with a file of its own needs no table. Modifiers apply in order, and dual: last. Those of a partition
    /// with least loads are left to the intersection.
    /// </summary>
    public static Rule Build(Spec spec, Table? table, Func<string, Table> readFile)
    {
        var rule =
            spec.File is { } file && spec.Operands.Length == 0 && spec.SetsOnly("file", "mod")
                ? LinearRule.OfMatrix(readFile(file), Modulus(spec))
                : Family(spec, table ?? throw spec.Fault("it needs a FILE, whose rows are its elements"));
        if (spec.HasLeastLoads)
            return rule;
        foreach (var (key, value) in spec.Modifiers)
        {
            rule =
                key == "times"
                    ? new TimesRule(rule, (int)spec.Whole(key, value, Matroid.MaxParts))
                    : new TruncatedRule(rule, (int)spec.Whole(key, value));
        }
        return spec.IsDual ? new DualRule(rule, innerSpec: spec.Text.Split(':', 2)[1]) : rule;
    }

    /// <summary>
    /// The same, but a row whose cells for the SPEC are all empty lies outside the matroid, with a note.
    /// </summary>
    public static Rule BuildOnFilledRows(Spec spec, Table table, Func<string, Table> readFile)
    {
        int[] rows = FilledRows(spec, table);
        if (rows.Length == table.RowCount)
            return Build(spec, table, readFile);

        int outside = table.RowCount - rows.Length;
        table.Remarks.Add(
            $"{table.Source}: {Words.Count(outside, "row has", "rows have")} only empty cells "
                + $"for -m {Words.Plain(spec.Text)}, and cannot be in its part."
        );
        return new SubsetRule(Build(spec, table.WithOnly(rows), readFile), rows, table.RowCount, spec.Text);
    }

    /// <summary>The rows that have a cell for the SPEC. If it reads no column, that is all of them.</summary>
    public static int[] FilledRows(Spec spec, Table table)
    {
        string[] columns = [.. spec.Columns];
        if (columns.Length == 0 && spec.IsOnGraph)
        {
            var (from, to) = DefaultEnds.Of(table);
            columns = [from, to];
        }
        return columns.Length == 0 ? Arrays.Range(table.RowCount) : table.HasCellsIn(columns).IndicesOf();
    }

    private static Rule Family(Spec spec, Table table) =>
        (spec.Kind, spec.Operands) switch
        {
            ("uniform", [var rank]) when spec.SetsOnly() => new UniformRule(
                table.RowCount,
                (int)spec.Whole("R", rank),
                rank
            ),
            ("partition", [_]) when SetsEachBoundOnce(spec) => PartitionRule.Of(table, spec),
            ("laminar", []) when spec.Settings.Length > 0 => Laminar(spec, table),
            ("graphic", [] or [_, _]) when spec.SetsOnly() => GraphRule.Graphic(GraphOf(spec, table)),
            ("bicircular", [] or [_, _]) when spec.SetsOnly() => GraphRule.Bicircular(GraphOf(spec, table)),
            ("sparse", [] or [_, _]) when spec.SetsOnly("k", "l") && spec.Settings.Length == 2 => Sparse(spec, table),
            ("deadline", [var last]) when spec.SetsOnly() => new DayRule(new Windows(table, null, last)),
            ("interval", [var first, var last]) when spec.SetsOnly() => new DayRule(new Windows(table, first, last)),
            ("transversal", [var column]) when spec.SetsOnly() => OptionRule.Of(table, column),
            ("linear", [_, ..]) when spec.SetsOnly("mod") => LinearRule.OfColumns(table, spec.Operands, Modulus(spec)),
            (Spec.Own, [var place]) when spec.SetsOnly() => Given(spec, table, (int)spec.Whole(Spec.Own, place)),
            _ => throw spec.Misshapen(),
        };

    private static Rule Given(Spec spec, Table table, int place)
    {
        var (matroid, rows) = table.OwnMatroids.ElementAtOrDefault(place - 1)
            ?? throw spec.Fault("it stands for a Python program's own matroid, and that was not given");
        var rule = new OwnRule(matroid, $"matroid {place}");
        return rows is null ? rule : new SubsetRule(rule, rows, table.RowCount, $"matroid {place}");
    }

    private static bool SetsEachBoundOnce(Spec spec) =>
        spec.SetsOnly("cap", "min")
        || spec.SetsOnly("cap", "mins")
        || spec.SetsOnly("caps", "min")
        || spec.SetsOnly("caps", "mins");

    private static LaminarRule Laminar(Spec spec, Table table)
    {
        int[] capacities = Array.ConvertAll(spec.Settings, level => (int)spec.Whole(level.Key, level.Value));
        var groupings = spec.Settings.Select(level => new Grouping(table, level.Key));
        return new(table, [.. groupings.Zip(capacities, (groups, capacity) => new LaminarLevel(groups, capacity))]);
    }

    private static GraphRule Sparse(Spec spec, Table table)
    {
        int k = (int)spec.Whole("k", spec.ValueOf("k")!, Matroid.MaxParts);
        var named = GraphOf(spec, table);
        if (k == 0)
            throw spec.Fault("k must be at least 1");
        int l = (int)spec.Whole("l", spec.ValueOf("l")!, 2 * k - 1);
        return GraphRule.Sparse(named, k, l);
    }

    private static NamedGraph GraphOf(Spec spec, Table table)
    {
        var (from, to) = spec.Operands is [var u, var v] ? (u, v) : DefaultEnds.Of(table);
        return new(table, from, to);
    }

    private static long Modulus(Spec spec)
    {
        if (spec.ValueOf("mod") is not { } given)
            return LinearRule.Rationals;
        long modulus = spec.Whole("mod", given, long.MaxValue);
        if (LinearRule.ModulusFault(modulus, given) is { } fault)
            throw spec.Fault(fault);
        return modulus;
    }
}
