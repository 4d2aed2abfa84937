namespace Matroids;

/// <summary>Counts oracle operations. One counter serves one thread at a time.</summary>
public sealed class OracleCounter
{
    /// <summary>Elements inserted into query sets.</summary>
    public long Inserts { get; internal set; }

    /// <summary>Elements deleted from query sets.</summary>
    public long Deletes { get; internal set; }

    /// <summary>Rank queries.</summary>
    public long RankQueries { get; internal set; }

    /// <summary>Queries that asked only whether a set is independent.</summary>
    public long IndependenceQueries { get; internal set; }

    /// <summary>All operations together.</summary>
    public long Total => Inserts + Deletes + RankQueries + IndependenceQueries;

    /// <summary>The count of each operation.</summary>
    public override string ToString() =>
        $"{Inserts} inserts, {Deletes} deletes, {RankQueries} rank and {IndependenceQueries} independence queries";
}
