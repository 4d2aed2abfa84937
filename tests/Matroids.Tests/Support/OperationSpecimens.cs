namespace Matroids.Tests;

/// <summary>Draws a matroid on n elements by applying an operation to a random operand.</summary>
internal sealed class OperationSpecimens(Random random, int n, int width, int depth)
{
    /// <summary>How many elements a restriction or a contraction takes away.</summary>
    private const int Removed = 2;

    public Specimen Draw(string kind)
    {
        int operandSize = kind switch
        {
            "restricted" or "contracted" => n + Removed,
            "embedded" or "sum" => n - random.Next(n + 1),
            _ => n,
        };
        var operand = DrawOperand(operandSize);
        int[] shuffled = random.Shuffled(Enumerable.Range(0, Math.Max(n, operandSize)));

        return kind switch
        {
            "dual" => Dual(operand),
            "truncated" => Truncation(operand, most: width / 2),
            "times" => Times(operand, k: random.Next(4)),
            "union" => Union(operand, DrawOperand(size: random.Next(n + 1))),
            "restricted" => Restriction(operand, kept: shuffled[..n]),
            "contracted" => Contraction(operand, kept: [.. shuffled[..n].Order()], contracted: shuffled[n..]),
            "embedded" => Embedding(operand, positions: shuffled[..operandSize]),
            "sum" => DirectSum(operand, DrawOperand(size: n - operandSize)),
            "rank" => BehindRankFunction(operand),
            "independence" => BehindIndependenceTest(operand),
            _ => throw new ArgumentException($"There is no operation '{kind}'.", nameof(kind)),
        };
    }

    private Specimen DrawOperand(int size)
    {
        string kind = random.Any(depth > 0 ? Zoo.All : Zoo.Families);
        return Zoo.Of(kind, random, size, depth - 1);
    }

    private Specimen Dual(Specimen operand)
    {
        return Specimen.Defined(operand.Matroid.Dual(), n, ComplementSpans);

        bool ComplementSpans(int[] set) =>
            Brute.Rank(operand.Table, within: ~Brute.Mask(set)) == Brute.Rank(operand.Table);
    }

    private Specimen Truncation(Specimen operand, int most) =>
        Specimen.Defined(operand.Matroid.Truncate(most), n, set =>
            set.Length <= most && operand.IsIndependentByDefinition(set)
        );

    private static Specimen Times(Specimen operand, int k) =>
        new(operand.Matroid.Times(k), () => Brute.Times(operand.Table, k));

    private static Specimen Union(Specimen first, Specimen second) =>
        new(Matroid.UnionOf([first.Matroid, second.Matroid]), () => Brute.Union(first.Table, second.Table));

    private Specimen Restriction(Specimen operand, int[] kept)
    {
        return Specimen.Defined(operand.Matroid.Restrict(kept), n, IsIndependent);

        bool IsIndependent(int[] set) => operand.IsIndependentByDefinition(set.Select(element => kept[element]));
    }

    private Specimen Contraction(Specimen operand, int[] kept, int[] contracted)
    {
        return Specimen.Defined(operand.Matroid.Contract(contracted), n, IsIndependent);

        bool IsIndependent(int[] set)
        {
            var withContracted = set.Select(element => kept[element]).Concat(contracted);
            return operand.RankByDefinition(withContracted) == set.Length + operand.RankByDefinition(contracted);
        }
    }

    private Specimen Embedding(Specimen operand, int[] positions)
    {
        return Specimen.Defined(operand.Matroid.Embed(n, positions), n, IsIndependent);

        bool IsIndependent(int[] set)
        {
            if (!set.All(positions.Contains))
                return false;
            return operand.IsIndependentByDefinition(set.Select(element => Array.IndexOf(positions, element)));
        }
    }

    private Specimen DirectSum(Specimen first, Specimen second)
    {
        return Specimen.Defined(Matroid.DirectSum(first.Matroid, second.Matroid), n, IsIndependent);

        // The low bits of a mask are the first matroid's elements, and the high bits the second's.
        bool IsIndependent(int[] set)
        {
            var (inSecond, inFirst) = Math.DivRem(Brute.Mask(set), first.Table.Length);
            return first.Table[inFirst] && second.Table[inSecond];
        }
    }

    private Specimen BehindRankFunction(Specimen operand) =>
        new(Matroid.FromRank(n, set => operand.Matroid.Rank(set)), () => operand.Table);

    private Specimen BehindIndependenceTest(Specimen operand) =>
        new(Matroid.FromIndependence(n, set => operand.Matroid.IsIndependent(set)), () => operand.Table);
}
