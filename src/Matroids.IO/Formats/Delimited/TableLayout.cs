namespace Matroids.IO.Formats.Delimited;

/// <summary>What a reader saw of a table, beside its cells, that bears on its header.</summary>
/// <param name="Separator">The byte between cells, or 0 if the format has none.</param>
/// <param name="FormatName">What a person calls the format.</param>
internal sealed record TableLayout(byte Separator, string FormatName)
{
    /// <summary>The cells of the comment just above the first row. NumPy writes a header so.</summary>
    public string[] CommentAbove { get; init; } = [];

    /// <summary>True if the first lines are laid out as those of a data frame with an index.</summary>
    public bool SuggestsIndex { get; init; }

    public bool IsCutAtSpaces => Separator == Separators.Spaces;
}
