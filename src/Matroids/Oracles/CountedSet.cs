namespace Matroids.Oracles;

/// <summary>Counts another set's operations, and stops between them when asked to.</summary>
internal sealed class CountedSet(QuerySet inner, OracleCounter counter, CancellationToken cancellation) : QuerySet
{
    public override int Rank
    {
        get
        {
            counter.RankQueries++;
            return inner.Rank;
        }
    }

    /// <summary>The set, counted if there is a counter.</summary>
    public static QuerySet Around(QuerySet set, OracleCounter? counter) =>
        counter is null ? set : new CountedSet(set, counter, CancellationToken.None);

    public override QuerySet Insert(int element)
    {
        cancellation.ThrowIfCancellationRequested();
        counter.Inserts++;
        return new CountedSet(inner.Insert(element), counter, cancellation);
    }

    public override QuerySet Delete(int element)
    {
        cancellation.ThrowIfCancellationRequested();
        counter.Deletes++;
        return new CountedSet(inner.Delete(element), counter, cancellation);
    }

    internal override bool IsIndependent(int count)
    {
        counter.IndependenceQueries++;
        return inner.IsIndependent(count);
    }
}
