using Matroids.IO.Tables;

namespace Matroids.IO;

/// <summary>Overrides what a reader would detect. Every setting may be left out.</summary>
public sealed class TableOptions
{
    /// <summary>The format's name, as for the command's --format.</summary>
    public string? Format { get; init; }

    /// <summary>Whether the first row holds column names.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>
    /// Whether the first column only labels the rows, as a data frame's index does. It is then no default end, no
    /// coordinate of a vector and no cell of a grid.
    /// </summary>
    public bool? HasIndex { get; init; }

    /// <summary>Names that will be asked for. A first row that holds one is a header.</summary>
    public IReadOnlyList<string> ExpectedColumns { get; init; } = [];

    /// <summary>The sheet of a workbook, by name or by position from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The point or comma that marks decimals.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>How to read a date such as 03/04/27.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The first day of a schedule: a date or a whole number, as its other days are.</summary>
    public string? Start { get; init; }

    /// <summary>
    /// The length of a schedule's slots, in whole seconds. With it, times of day are read, and each names the slot that
    /// it falls in. Without it, a schedule counts in days.
    /// </summary>
    public TimeSpan? Slot { get; init; }

    internal Edition Edition { get; init; }

    internal bool IsEarlyEdition => Edition.IsEarly();

    /// <summary>True if the format named is the grid, which any kind of table can hold.</summary>
    internal bool NamesGrid => IsFormat("matrix");

    internal TableOptions AlsoExpecting(IEnumerable<string> columns) =>
        new()
        {
            Format = Format,
            HasHeader = HasHeader,
            HasIndex = HasIndex,
            ExpectedColumns = [.. ExpectedColumns, .. columns],
            Sheet = Sheet,
            DecimalMark = DecimalMark,
            DateOrder = DateOrder,
            Start = Start,
            Slot = Slot,
            Edition = Edition,
        };

    internal bool IsFormat(string name) => name.Equals(Format, StringComparison.OrdinalIgnoreCase);
}
