using System.Numerics;

namespace Matroids.Proofs.Plain;

/// <summary>
/// Elimination over the rationals that keeps a basis of the null space, and not of the rows. A vector is spanned just
/// when it is orthogonal to all of that, which is far quicker to test than it is to reduce a dense vector.
/// </summary>
internal sealed class PlainNullSpace(int dimension) : PlainEchelon
{
    private List<PlainEntry[]> normals = [.. Enumerable.Range(0, dimension).Select(Unit)];

    protected override bool TryAdd(PlainEntry[] vector)
    {
        var valueAt = new BigInteger[dimension];
        foreach (var (index, value) in vector)
            valueAt[index] = value;

        var products = normals.ConvertAll(normal => Product(normal, valueAt));
        int pivot = products.FindIndex(product => !product.IsZero);
        if (pivot < 0)
            return false;
        normals = [.. Enumerable.Range(0, normals.Count).Where(i => i != pivot).Select(MadeOrthogonal)];
        return true;

        PlainEntry[] MadeOrthogonal(int i) =>
            products[i].IsZero ? normals[i] : Sum(products[pivot], normals[i], -products[i], normals[pivot]);
    }

    private static PlainEntry[] Unit(int index) => [new(index, 1)];

    private static BigInteger Product(PlainEntry[] normal, BigInteger[] valueAt) =>
        normal.Aggregate(BigInteger.Zero, (sum, entry) => sum + entry.Value * valueAt[entry.Index]);

    /// <summary>The sum of multiples of two independent vectors, divided by its common factor.</summary>
    private static PlainEntry[] Sum(
        BigInteger firstScale,
        PlainEntry[] first,
        BigInteger secondScale,
        PlainEntry[] second
    )
    {
        var sum = first.ToDictionary(entry => entry.Index, entry => firstScale * entry.Value);
        foreach (var (index, value) in second)
            sum[index] = sum.GetValueOrDefault(index) + secondScale * value;

        var commonFactor = sum.Values.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return
        [
            .. sum.Where(each => !each.Value.IsZero)
                .Select(each => new PlainEntry(each.Key, each.Value / commonFactor)),
        ];
    }
}
