namespace Matroids.Solvers.Weighted;

/// <summary>A cheapest common independent set with its proof. Every array is by element.</summary>
/// <param name="IsChosen">The set.</param>
/// <param name="FirstShare">The first matroid's share of each cost. The second has the rest.</param>
/// <param name="Witness">If the set is a largest one, the witness of that.</param>
internal sealed record WeightSplit(bool[] IsChosen, Int128[] FirstShare, bool[]? Witness)
{
    /// <summary>The stage that the weighted solvers report.</summary>
    public const string Stage = "weighing elements";

    public WeightSplit WithSidesSwapped(Int128[] costs)
    {
        Int128[] secondShare = [.. costs.Zip(FirstShare, (cost, share) => cost - share)];
        var complement = Witness is null ? null : Array.ConvertAll(Witness, isInside => !isInside);
        return new(IsChosen, secondShare, complement);
    }
}
