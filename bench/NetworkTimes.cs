using System.Text.Json;

namespace Matroids.Bench;

/// <summary>Times the whole command on networks with direction or capacities, one run each.</summary>
internal static class NetworkTimes
{
    private const int Billion = 1_000_000_000;
    private const long LocalRate = 200L * Billion;
    private const long GlobalRate = 100L * Billion;
    private const string AllGather = "arborescences --both-ways --every-root --capacity 3";
    private const string Broadcast = "arborescences --both-ways --root 0";

    private static readonly int[] Sides = [8, 16, 32];

    private static readonly Case[] AllGathers =
    [
        .. Sides.Select(side => new Case($"torus of {side * side}", AllGather, () => Even(Torus(side)))),
        .. Sides.Select(side => new Case($"uneven torus of {side * side}", AllGather, () => Uneven(Torus(side)))),
        .. Sides.Select(side => new Case($"dragonfly of {side * side}", AllGather, () => Dragonfly(side))),
    ];

    private static readonly Case[] Others =
    [
        new("arborescences, torus", Broadcast, () => Even(Torus(500).Shuffled())),
        new("arborescences, thin torus", Broadcast, () => Even(Make.Grid(3, 80_000, wrap: true))),
        new("arborescences, band", Broadcast, () => Even(Make.Band(100_000, k: 5, width: 20))),
        new("arborescences, chain of cliques", Broadcast, () => Even(Make.Cliques(30_000, size: 6, links: 4))),
        new("two cheapest arborescences, torus", $"{Broadcast} -k 2 --cost 3", () => Uneven(Torus(100))),
        new("arborescences within capacities, torus", $"{Broadcast} --capacity 3", () => Uneven(Torus(300))),
        new("trees within capacities, small torus", "trees --capacity 3", () => Uneven(Torus(30))),
        new("trees within capacities, torus", "trees --capacity 3", () => Uneven(Torus(100))),
        new("strength, power law", "strength --multi", () => Even(Make.PowerLaw(100_000, degree: 4))),
        new("strength, random", "strength --multi", () => Even(Make.Random(100_000, 200_000))),
        new("strength, uneven torus", "strength --capacity 3", () => Uneven(Torus(300))),
        new("strength, grid", "strength", () => Even(Make.Grid(300, 300, wrap: false))),
        new("strength, thin torus", "strength", () => Even(Make.Grid(3, 30_000, wrap: true))),
        new("bases within capacities, bicircular", "pack -m bicircular:1,2 --capacity 3", () =>
            Uneven(Make.Random(200, 2000))
        ),
        new("bases within capacities, sparse", "pack -m sparse:1,2,k=2,l=3 --capacity 3", () =>
            Uneven(Make.Random(40, 300))
        ),
    ];

    public static Table RunAllGathers(string filter) => Run(AllGathers, filter);

    public static Table RunOthers(string filter) => Run(Others, filter);

    /// <summary>A square torus of about so many links, each with a random capacity.</summary>
    public static IEnumerable<string> UnevenTorus(int links) => Uneven(Torus((int)Math.Sqrt(links / 2)));

    private static Table Run(Case[] cases, string filter)
    {
        using var matroid = new NativeCommand();
        string file = matroid.PathOf("links.txt");
        var table = new Table("Instance", "Rows", "Distinct parts, or layers", "Seconds");
        foreach (var problem in cases.Where(problem => problem.Name.Contains(filter, StringComparison.Ordinal)))
        {
            string[] lines = [.. problem.Lines()];
            File.WriteAllLines(file, lines);
            string json = "";
            double seconds = Timing.Of(Solve).Seconds;
            using var result = JsonDocument.Parse(json);
            string field = result.RootElement.TryGetProperty("layers", out _) ? "layers" : "parts";
            int parts = result.RootElement.GetProperty(field).GetArrayLength();
            table.Add(problem.Name, $"{lines.Length:N0}", $"{parts:N0}", Table.Seconds(seconds));

            long Solve()
            {
                json = matroid.Run($"{problem.Words} --json", file);
                return json.Length;
            }
        }
        return table;
    }

    private static Graph Torus(int side) => Make.Grid(side, side, wrap: true);

    private static IEnumerable<string> Even(Graph graph) =>
        graph.Edges().Select(edge => Line(edge.From, edge.To, GlobalRate));

    /// <summary>Random capacities from half a billion to a billion.</summary>
    private static IEnumerable<string> Uneven(Graph graph) =>
        graph
            .Edges()
            .Zip(Make.Numbers(graph.EdgeCount, Billion / 2, seed: 1), (edge, extra) =>
                Line(edge.From, edge.To, Billion / 2 + extra)
            );

    /// <summary>So many cliques of as many routers, with one slower link between each two.</summary>
    private static IEnumerable<string> Dragonfly(int size)
    {
        foreach (var (first, second) in Make.AllPairs(size).Edges().Where(pair => pair.From < pair.To))
        {
            for (int group = 0; group < size; group++)
                yield return Line(group * size + first, group * size + second, LocalRate);
            yield return Line(first * size + second, second * size + first, GlobalRate);
        }
    }

    private static string Line(int from, int to, long capacity) => $"{from} {to} {capacity}";

    /// <summary>A row of the table: its name, the command's words, and the lines of its input.</summary>
    private sealed record Case(string Name, string Words, Func<IEnumerable<string>> Lines);
}
