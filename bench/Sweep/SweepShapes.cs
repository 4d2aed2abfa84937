namespace Matroids.Bench;

/// <summary>
/// The tables of the sweep. Each has the columns of every family, so that any question can be asked of any shape.
/// </summary>
internal static class SweepShapes
{
    public static readonly SweepShape Path = Table("path", PathRows);
    public static readonly SweepShape Cycle = Table("cycle", CycleRows);
    public static readonly SweepShape Star = Table("star", StarRows);
    public static readonly SweepShape Ladder = Table("ladder", LadderRows);
    public static readonly SweepShape Repeats = Table("repeats", RepeatedRows);
    public static readonly SweepShape Mesh = Table("mesh", MeshRows);
    public static readonly SweepShape Random = Table("random", RandomRows);

    public static readonly SweepShape[] All = [Path, Cycle, Star, Ladder, Repeats, Mesh, Random];

    /// <summary>A shape with the edges of some other graph, and random cells.</summary>
    public static SweepShape OfGraph(string name, Func<int, Graph> graph) =>
        Table(name, size => WithRandomCells(graph(size)));

    private static SweepShape Table(string name, Func<int, IEnumerable<SweepRow>> rows) =>
        new(name, size => Lines([.. rows(size)]));

    /// <summary>The table as CSV. Its second graph has the edges of the first, in the opposite order.</summary>
    private static IEnumerable<string> Lines(SweepRow[] rows)
    {
        yield return "from,to,from2,to2,first,last,class,group,options,x,y,z,price,capacity";
        foreach (var (index, row) in rows.Index())
        {
            var other = rows[^(index + 1)].Edge;
            string options = string.Join('|', row.Options.Distinct().Select(option => $"o{option}"));
            yield return $"{row.Edge.From},{row.Edge.To},{other.From},{other.To},"
                + $"{row.Window.First + 1},{row.Window.Last + 1},{row.Class},{row.Class / 8},{options},"
                + $"{string.Join(',', row.Vector)},{row.Price},{1 + index * 31L % 9}";
        }
    }

    /// <summary>Sorted rows: windows and options that slide along a path, at rising prices.</summary>
    private static IEnumerable<SweepRow> PathRows(int n) =>
        Enumerable
            .Range(0, n)
            .Select(i => new SweepRow(
                Edge: (i / 2, i / 2 + 1),
                Window: (i / 2, i / 2 + 3),
                Class: (i + 1) / 2,
                Options: [i / 2, i / 2 + 1],
                Vector: [1, i, (long)i * i],
                Price: $"{i + 1}"
            ));

    /// <summary>One long circuit, windows that all last to the end, and falling prices.</summary>
    private static IEnumerable<SweepRow> CycleRows(int n) =>
        Enumerable
            .Range(0, n)
            .Select(i => new SweepRow(
                Edge: (i, (i + 1) % n),
                Window: (i / 2, n / 2),
                Class: i % (n / 2),
                Options: [i, (i + 1) % n],
                Vector: [1, i, 3 * i < n ? (long)i * i : 0],
                Price: $"{n - i}"
            ));

    /// <summary>A hub with a rim, nested windows, one class of half the rows, and prices of thirty digits.</summary>
    private static IEnumerable<SweepRow> StarRows(int n) =>
        Enumerable
            .Range(0, n)
            .Select(i => new SweepRow(
                Edge: i % 2 == 0 ? (0, i / 2 + 1) : (i / 2 + 1, (i / 2 + 1) % (n / 2) + 1),
                Window: (i / 4, n / 2 - i / 4),
                Class: i % 2 == 0 ? 0 : i / 4,
                Options: [0, i / 2 + 1],
                Vector: i % 2 == 0 ? [1, 0, 0] : [i, 1, i % 5],
                Price: $"{1 + i % 7}e{i % 30 - 15}"
            ));

    /// <summary>A ladder in order, whose rows have short random windows.</summary>
    private static IEnumerable<SweepRow> LadderRows(int n) => WithRandomCells(Make.Grid(n / 3, 2, wrap: false));

    /// <summary>Three distinct rows, each a third of the table, but for their prices.</summary>
    private static IEnumerable<SweepRow> RepeatedRows(int n)
    {
        return Enumerable.Range(0, n).Select(i => Row(kind: 3 * i / n, price: 1 + i * 7919L % 1000));

        static SweepRow Row(int kind, long price) =>
            new((kind, (kind + 1) % 3), (kind, 2), kind, [kind, 2], [kind - 1, kind % 2 + 1, 0], $"{price}");
    }

    /// <summary>A triangulated torus, shuffled.</summary>
    private static IEnumerable<SweepRow> MeshRows(int n) =>
        WithRandomCells(Make.TriangulatedTorus(side: (int)Math.Sqrt(n / 3)).Shuffled());

    private static IEnumerable<SweepRow> RandomRows(int n) => WithRandomCells(Make.Random(n * 2 / 5, n));

    private static IEnumerable<SweepRow> WithRandomCells(Graph graph)
    {
        var random = new Random(1);
        foreach (var edge in graph.Edges())
        {
            int first = Any();
            yield return new(
                edge,
                Window: (first, first + random.Next(20)),
                Class: Any(),
                Options: [Any(), Any()],
                Vector: [1 + random.Next(9), random.Next(9), random.Next(9)],
                Price: $"{1 + random.Next(1_000_000)}"
            );
        }

        int Any() => random.Next(graph.VertexCount);
    }
}

/// <param name="Name">As the report calls it.</param>
/// <param name="Lines">Gives a file of about so many rows.</param>
internal sealed record SweepShape(string Name, Func<int, IEnumerable<string>> Lines);

/// <summary>One element, as each family sees it.</summary>
internal sealed record SweepRow(
    (int From, int To) Edge,
    (int First, int Last) Window,
    int Class,
    int[] Options,
    long[] Vector,
    string Price
);
