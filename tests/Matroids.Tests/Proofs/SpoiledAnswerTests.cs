namespace Matroids.Tests;

/// <summary>The verifier accepts a solver's answer, and rejects it after any one piece is spoiled.</summary>
public class SpoiledAnswerTests
{
    // K5 with a tail: the witness of two forests is the K5 alone.
    private static readonly Graph Kite = Graph.FromEdges([.. Make.Complete(5).Edges(), (4, 5), (5, 6)]);
    private static readonly Matroid Graphic = Matroid.Graphic(Kite);

    [Fact]
    public void Spoiled_unions_are_rejected()
    {
        const int AbsentEdge = 99;
        var good = Kite.PackForests(2);
        var first = good.Parts[0];
        var second = good.Parts[1];
        int unusedEdge = Enumerable.Range(0, Kite.EdgeCount).Except([.. first, .. second]).First();

        var tooSmall = good with { Parts = [first.RemoveAt(0), second] };
        var sharedEdge = good with { Parts = [first.SetItem(0, second[0]), second] };
        var withCycle = good with { Parts = [first.Add(unusedEdge), second.RemoveAt(0)] };
        var absentEdge = good with { Parts = [first.SetItem(0, AbsentEdge), second] };
        var missingPart = good with { Parts = [first] };
        var emptyWitness = good with { Witness = [] };
        var repeatInWitness = good with { Witness = good.Witness.Add(good.Witness[0]) };
        var missingWitness = good with { Witness = default };

        Verifier.Check(good, [Graphic, Graphic]).Proved();
        Assert.All(
            [tooSmall, sharedEdge, withCycle, absentEdge, missingPart, emptyWitness, repeatInWitness, missingWitness],
            spoiled => Verifier.Check(spoiled, [Graphic, Graphic]).Rejected()
        );
    }

    [Fact]
    public void Spoiled_packings_are_rejected()
    {
        var good = Kite.PackSpanningTrees();
        var tree = good.Parts[0];

        var noTree = good with { Parts = [] };
        var notSpanning = good with { Parts = [tree.RemoveAt(0)] };
        var emptyWitness = good with { Witness = [] };
        var sameTreeTwice = good with { Parts = [tree, tree] };

        Verifier.Check(good, Graphic).Proved();
        Assert.All([noTree, notSpanning, emptyWitness, sameTreeTwice], spoiled =>
            Verifier.Check(spoiled, Graphic).Rejected()
        );
    }

    [Fact]
    public void Spoiled_coverings_are_rejected()
    {
        var good = Kite.Arboricity();
        var forests = good.Parts;

        var needlessPart = good with { Parts = forests.Add([]) };
        var missingPart = good with { Parts = forests.RemoveAt(2) };
        var mergedParts = good with { Parts = [forests[0], [.. forests[1], .. forests[2]]] };
        var weakWitness = good with { Witness = [0, 1, 2] };

        Verifier.Check(good, Graphic).Proved();
        Assert.All([needlessPart, missingPart, mergedParts, weakWitness], spoiled =>
            Verifier.Check(spoiled, Graphic).Rejected()
        );
    }

    [Fact]
    public void Results_with_missing_pieces_or_absent_terminals_are_rejected()
    {
        var triangle = Make.Complete(3);
        var missingCluster = triangle.Rigidity(k: 1) with { Clusters = [default] };
        var missingWitness = new UnionResult(Parts: [], Witness: default);
        var game = new GameResult(GameOutcome.Cut, triangle.PackForests(2), Barrier: []);

        Verifier.Check(missingCluster, triangle, k: 1).Rejected();
        Verifier.Check(missingWitness, Array.Empty<Matroid>()).Rejected();
        Verifier.Check(game, triangle, terminals: (0, 99)).Rejected();
    }

    [Fact]
    public void A_worse_answer_is_rejected_whatever_proof_it_borrows()
    {
        Make.Trials(500, random =>
        {
            const int Size = 7;
            var first = Zoo.OfAny(Zoo.Families, random, Size).Matroid;
            var second = Zoo.OfAny(Zoo.Families, random, Size).Matroid;
            var drawn = RandomWeights.Draw(random, Size);
            var weights = drawn.Weights;

            var bestCommon = Matroid.Intersect(first, second, weights);
            var bestBasis = first.BestBasis(weights);

            for (int mask = 0; mask < 1 << Size; mask++)
            {
                ImmutableArray<int> set = [.. Brute.Members(mask)];
                decimal total = drawn.Total(mask);
                if (total != bestCommon.Total)
                {
                    var otherCommon = bestCommon with { Elements = set, Total = total };
                    Verifier.Check(otherCommon, first, second, weights).Rejected();
                }
                if (total != bestBasis.Total)
                {
                    ImmutableArray<int> witness = random.OneIn(2) ? bestBasis.Witness : [.. random.Subset(Size)];
                    var otherBasis = bestBasis with { Parts = [set], Total = total, Witness = witness };
                    Verifier.Check(otherBasis, first, weights).Rejected();
                }
            }

            var wrongTotal = bestCommon with { Total = bestCommon.Total + 1 };
            Verifier.Check(wrongTotal, first, second, weights).Rejected();
        });
    }
}
