namespace Matroids.IO;

/// <summary>Overrides what a reader would detect. Every setting may be left out.</summary>
public sealed class TableOptions
{
    /// <summary>The format's name, as for the command's --format.</summary>
    public string? Format { get; init; }

    /// <summary>Whether the first row holds column names.</summary>
    public bool? HasHeader { get; init; }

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
}
