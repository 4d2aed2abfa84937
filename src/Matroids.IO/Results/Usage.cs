namespace Matroids.IO.Results;

/// <summary>What one answer took.</summary>
/// <param name="Reading">Until its matroids were built.</param>
/// <param name="Solving">From then on.</param>
/// <param name="Queries">Null unless an oracle engine ran.</param>
internal sealed record Usage(TimeSpan Reading, TimeSpan Solving, OracleCounts? Queries);

/// <summary>An oracle counter's reading at one moment, with both kinds of query together.</summary>
internal readonly record struct OracleCounts(long Inserts, long Deletes, long Queries)
{
    public static OracleCounts Of(OracleCounter counter) =>
        new(counter.Inserts, counter.Deletes, counter.RankQueries + counter.IndependenceQueries);

    public OracleCounts Since(OracleCounts earlier) =>
        new(Inserts - earlier.Inserts, Deletes - earlier.Deletes, Queries - earlier.Queries);
}
