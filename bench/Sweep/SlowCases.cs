using static Matroids.Bench.SweepQuestions;

namespace Matroids.Bench;

/// <summary>
/// A row of the manual's table of slow problems, with the question and the input that it is timed on.
/// </summary>
internal sealed record SlowCase(string Problem, string Cause, string Words, SweepShape Input);

/// <summary>What grows faster than its input: each cause once, on the worst input that we know for it.</summary>
internal static class SlowCases
{
    private const string Priced = "--cost price";
    private const string Broadcast = "arborescences --both-ways --root 0";
    private const int Columns = 200;

    public static readonly SlowCase[] All =
    [
        new(
            "Two graphs with weights",
            "At worst about √r passes for each three bits of the weights",
            $"intersect -m {Graphic} -m graphic:from2,to2 {Priced}",
            SweepShapes.Mesh
        ),
        new(
            "A graph and windows, with weights",
            "The same",
            $"deadlines --release first --deadline last {Priced}",
            SweepShapes.Ladder
        ),
        new(
            "Long windows and another rule, with weights",
            "About √n passes, where both rules bind",
            $"intersect -m {Windows} -m {Classes} {Priced}",
            SweepShapes.Cycle
        ),
        new(
            "Intersection with weights of a sparse or linear matroid, a union, or your own",
            "Every element's circuit is listed, in O(nr) space at worst",
            $"intersect -m {Rigidity} -m {Classes} {Priced}",
            SweepShapes.Star
        ),
        new(
            "Union with weights of long windows and another matroid, or of copies of a linear, sparse or dual one",
            "Up to one pass for each distinct weight",
            $"union -m dual:{Windows} -k 2 {Priced}",
            SweepShapes.Cycle
        ),
        new(
            "`transversal` with weights, where about all rows can be placed",
            "O(m √(n log n)) for m options in all, in verifying too",
            $"basis -m transversal:options {Priced}",
            SweepShapes.OfGraph("random, with as many options as rows", rows => Make.Random(rows, rows))
        ),
        new(
            "An intersection that is a flow, with weights that span thirty digits",
            "Cost scaling takes a round for each few bits, and exact prices need integers of any length",
            $"intersect -m transversal:options -m {Classes} {Priced}",
            SweepShapes.Star
        ),
        new(
            "`--all-sizes`",
            "For flows, a search of all that each path's alternatives reach. For others but arborescences, up to a "
                + "pass for each size",
            $"match --ends class,last {Priced} --all-sizes",
            SweepShapes.Path
        ),
        new(
            "A matrix whose answers tie but for the rounding of doubles, if it is not square or holds profits",
            "The last digits decide, one cycle at a time. Rounding to nine decimals avoids that",
            "match --ends from,to --profit price",
            new("distances along a slope", DistancesAlongASlope)
        ),
        new(
            "A matrix that is not square, whose rows all want the same columns",
            "Up to rows² × columns steps",
            $"match --ends from,to {Priced}",
            new("products, 1 by 2", Products)
        ),
        new(
            "`strength`, where most of a graph lies close to one level",
            "The last flows cross all of it",
            "strength --multi --capacity capacity",
            SweepShapes.Mesh
        ),
        new(
            "`trees --capacity`, where nearly all capacity is needed",
            "Up to a flow for each vertex and each distinct tree",
            "trees --capacity 3",
            new("uneven torus", NetworkTimes.UnevenTorus)
        ),
        new(
            "`--every-root`",
            "The same, and every root has a tree of its own",
            "arborescences --both-ways --every-root --capacity price",
            SweepShapes.Mesh
        ),
        new(
            "Several cheapest arborescences",
            "A pass for each level at which cheap cycles nest, which is deep if opposite arcs cost alike. Without a "
                + "root, that for each vertex at worst",
            $"{Broadcast} {Priced}",
            SweepShapes.Ladder
        ),
        new(
            "Many arborescences without capacities",
            "A pass over the arcs for each tree",
            Broadcast,
            SweepShapes.OfGraph("random, with 1,000 vertices", rows => Make.Random(Math.Min(1000, rows / 10), rows))
        ),
        new(
            "`pack --capacity` and `strength` of a matroid that is a flow",
            "A pass over all rows for each distinct base, of which there may be one for each row",
            "pack -m bicircular:from,to --capacity price",
            Dense
        ),
        new(
            "The same for a linear, sparse or dual matroid, or your own",
            "Up to a small union for each row and each binary digit",
            $"pack -m {Rigidity} --capacity price",
            Dense
        ),
        new(
            "`sparse`, on a graph with few tight sets",
            "A long search for each edge that closes none",
            $"basis -m {Rigidity}",
            SweepShapes.Random
        ),
        new(
            "Union of `sparse` with another matroid",
            "The circuit of each edge on a path is listed",
            $"union -m {Rigidity} -m {Windows}",
            SweepShapes.Mesh
        ),
        new(
            "`dual:sparse`, in anything but a basis",
            "The same, and packing and covering check each part against all rows",
            $"intersect -m dual:{Rigidity} -m {Classes} {Priced}",
            SweepShapes.Random
        ),
        new(
            "`pack` and `cover` into thousands of parts that all differ: of vectors, their unions, or your own",
            "Each part searches the rows by itself. Under `times=`, each test is a small union too",
            $"pack -m {Linear},times=2",
            SweepShapes.Cycle
        ),
        new(
            "`linear`, with hundreds of dense columns",
            "O(d²) for each vector tested. Over the rationals the integers grow with d as well, and show most when "
                + "the rank is not full",
            $"basis -m linear:{string.Join(',', Enumerable.Range(1, Columns))}",
            new($"{Columns} columns, of half that rank", HalfRankVectors)
        ),
        new(
            "`--engine oracle` and `independence`",
            "The paper's bounds, at 0.1 to 100 µs an operation. They are for study, and for your own matroids",
            "rainbow --color class --engine oracle",
            SweepShapes.Random
        ),
    ];

    private static SweepShape Dense =>
        SweepShapes.OfGraph("random, of degree 20", rows => Make.Random(rows / 10, rows));

    /// <summary>A square matrix of the distances between two sets of random points on one slanting line.</summary>
    private static IEnumerable<string> DistancesAlongASlope(int cells)
    {
        int side = (int)Math.Sqrt(cells);
        var random = new Random(1);
        double[] points = [.. Enumerable.Range(0, 2 * side).Select(_ => random.NextDouble())];
        return Matrix(side, side, (row, column) => Distance(points[row], points[side + column]));

        static double Distance(double first, double second) => double.Hypot(first - second, 0.7 * first - 0.7 * second);
    }

    private static IEnumerable<string> Products(int cells)
    {
        int rows = (int)Math.Sqrt(cells / 2);
        return Matrix(rows, 2 * rows, (row, column) => (row + 1.0) * (column + 1));
    }

    /// <summary>Random digits, each in two columns.</summary>
    private static IEnumerable<string> HalfRankVectors(int rows) =>
        Make.Numbers(rows * Columns / 2, bound: 10, seed: 1)
            .Chunk(Columns / 2)
            .Select(half => string.Join(',', half.Concat(half)));

    private static IEnumerable<string> Matrix(int rows, int columns, Func<int, int, double> price)
    {
        yield return "from,to,price";
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
                yield return $"{row},{column},{price(row, column)}";
        }
    }
}
