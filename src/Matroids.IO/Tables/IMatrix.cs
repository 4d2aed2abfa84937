namespace Matroids.IO.Tables;

/// <summary>
/// The grid or matrix behind a table. The table has a row for each entry but the zeros, and some questions need other
/// rows. Those are made when they are asked for.
/// </summary>
internal interface IMatrix
{
    /// <summary>How many zeros the file holds.</summary>
    long ZeroCount { get; }

    /// <summary>True if a zero stands in the file only because someone listed it.</summary>
    bool AreZerosListed { get; }

    /// <summary>True if the table has both an entry and its mirror for each pair, and the two are equal.</summary>
    bool ListsMirrors();

    Table ToTable(bool withZeros, bool withoutMirrors);
}
