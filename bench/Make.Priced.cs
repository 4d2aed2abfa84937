namespace Matroids.Bench;

/// <summary>A graph, and each edge's price.</summary>
internal sealed record PricedGraph(Graph Graph, int[] Prices);

// Instances with prices. So that every peer can take them, no pair of ends is repeated, every price is positive, an
// assignment can fill both sides exactly, and vertex 0 of a digraph reaches all others and is entered by no arc.
internal static partial class Make
{
    public static PricedGraph PricedAtRandom(this Graph graph, int highest) =>
        new(graph, [.. Numbers(graph.EdgeCount, highest, seed: 5).Select(number => number + 1)]);

    /// <summary>Random pairs of a worker and a task, among them a hidden way to share all workers evenly.</summary>
    public static Graph Offers(int workers, int tasks, int rows)
    {
        var random = new Random(1);
        int[] taskOfWorker = [.. Enumerable.Range(0, workers).Select(worker => worker % tasks)];
        random.Shuffle(taskOfWorker);

        HashSet<(int, int)> pairs = [.. taskOfWorker.Index()];
        while (pairs.Count < rows)
            pairs.Add((random.Next(workers), random.Next(tasks)));
        return Graph.FromEdges(pairs).Shuffled();
    }

    /// <summary>The cells of a square table, row by row.</summary>
    public static Graph AllPairs(int side) =>
        Graph.FromEdges(Enumerable.Range(0, side * side).Select(cell => (cell / side, cell % side)));

    /// <summary>A multiplication table, in which all rows prefer the same columns.</summary>
    public static PricedGraph Products(int side)
    {
        var table = AllPairs(side);
        return new(table, [.. table.Edges().Select(cell => (cell.From + 1) * (cell.To + 1))]);
    }

    /// <summary>
    /// A <see cref="Chessboard"/> of even side with a random point in each square. An edge costs the distance between
    /// its two points.
    /// </summary>
    public static PricedGraph GeometricGrid(int side)
    {
        const int SquareWidth = 1000;
        int[] across = Numbers(side * side, SquareWidth, seed: 1);
        int[] down = Numbers(side * side, SquareWidth, seed: 1 + SecondSequence);
        return new(Chessboard(side), [.. Grid(side, side, wrap: false).Edges().Select(Length)]);

        int Length((int From, int To) edge) =>
            (int)Math.Round(double.Hypot(X(edge.From) - X(edge.To), Y(edge.From) - Y(edge.To)));

        int X(int square) => square % side * SquareWidth + across[square];

        int Y(int square) => square / side * SquareWidth + down[square];
    }

    /// <summary>A random tree out of vertex 0, hidden among random arcs.</summary>
    public static Graph RootedArcs(int n, int m)
    {
        var random = new Random(1);
        HashSet<(int, int)> arcs = [.. Enumerable.Range(1, n - 1).Select(head => (random.Next(head), head))];
        while (arcs.Count < m)
        {
            int tail = random.Next(n);
            int head = random.Next(1, n);
            if (tail != head)
                arcs.Add((tail, head));
        }
        return Graph.FromEdges(arcs).Shuffled();
    }

    /// <summary>A grid whose edges cost nearly the same in both directions, so that cycles nest deeply.</summary>
    public static PricedGraph Streets(int side)
    {
        const int Surcharges = 20;
        var random = new Random(1);
        var (grid, lengths) = Grid(side, side, wrap: false).PricedAtRandom(highest: 1000);
        List<(int, int)> arcs = [];
        List<int> prices = [];
        foreach (var (street, length) in grid.Edges().Zip(lengths))
        {
            AddArc(street.From, street.To, length);
            AddArc(street.To, street.From, length);
        }
        return new(Graph.FromEdges(arcs), [.. prices]);

        void AddArc(int tail, int head, int length)
        {
            if (head == 0)
                return;
            arcs.Add((tail, head));
            prices.Add(length + random.Next(Surcharges));
        }
    }
}
