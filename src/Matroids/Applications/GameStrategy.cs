using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;

namespace Matroids.Applications;

/// <summary>Perfect play in a switching game that is still open. Each move solves the position afresh.</summary>
internal static class GameStrategy
{
    /// <summary>
    /// One of the <paramref name="free"/> edges, after Short has taken those <paramref name="claimed"/>.
    /// </summary>
    public static int BestMove(Player player, Graph graph, Terminals? terminals, int[] claimed, int[] free)
    {
        // The position is a new game on the free edges, with the claimed ones contracted.
        int[] pieceOf = graph.ComponentsOf(claimed, out int pieces);
        int[] useful = Array.FindAll(free, edge => pieceOf[graph.From[edge]] != pieceOf[graph.To[edge]]);
        var rest = new Graph(pieces, pieceOf.Pick(graph.From.Pick(useful)), pieceOf.Pick(graph.To.Pick(useful)));
        Terminals? ends = terminals is { } given ? new(pieceOf[given.S], pieceOf[given.T]) : null;

        var solved = GameSolver.Solve(rest, ends, new SolveContext());
        int move = player == Player.Short ? MoveOfShort(rest, ends, solved) : MoveOfCut(rest, ends, solved);
        return useful[move];
    }

    /// <summary>
    /// Short joins the two halves of one tree with an edge of the other. Between terminals, the trees are those around
    /// them.
    /// </summary>
    private static int MoveOfShort(Graph graph, Terminals? ends, GameResult solved)
    {
        var isInBarrier = Arrays.Flags(graph.EdgeCount, solved.Barrier.AsSpan());
        int[] first = Tree(0);
        int[] second = Tree(1);
        return EdgeAcross(graph, broken: first, second)
            ?? EdgeAcross(graph, broken: second, first)
            ?? EdgeNearest(ends ?? new(0, 0), graph);

        int[] Tree(int part) => [.. solved.Forests.Parts[part].Where(edge => ends is null || isInBarrier[edge])];
    }

    private static int? EdgeAcross(Graph graph, int[] broken, int[] candidates)
    {
        int[] halfOf = graph.ComponentsOf(broken, out _);
        foreach (int edge in candidates)
        {
            if (halfOf[graph.From[edge]] != halfOf[graph.To[edge]])
                return edge;
        }
        return null;
    }

    /// <summary>Any move will do. One at a terminal, straight to the other if it can, ends the game sooner.</summary>
    private static int EdgeNearest(Terminals ends, Graph graph)
    {
        int[] terminals = [ends.S, ends.T];
        return Enumerable
            .Range(0, graph.EdgeCount)
            .MaxBy(edge => terminals.Count(terminal => graph.Touches(edge, terminal)));
    }

    /// <summary>
    /// Cut concedes the witness. Outside it, he breaks the forest that joins the terminals, or takes any edge.
    /// </summary>
    private static int MoveOfCut(Graph graph, Terminals? ends, GameResult solved)
    {
        var isConceded = Arrays.Flags(graph.EdgeCount, solved.Forests.Witness.AsSpan());
        if (ends is { } terminals)
        {
            foreach (var forest in solved.Forests.Parts)
            {
                var concededFirst = forest.OrderBy(edge => !isConceded[edge]);
                if (FirstToJoin(terminals, graph, concededFirst) is { } edge)
                    return edge;
            }
        }
        return Math.Max(Array.IndexOf(isConceded, false), 0);
    }

    /// <summary>The edge of a forest that completes a path between the terminals, if one does.</summary>
    private static int? FirstToJoin(Terminals ends, Graph graph, IEnumerable<int> forest)
    {
        var pieces = new UnionFind(graph.VertexCount);
        pieces.Join(ends.S, ends.T);
        foreach (int edge in forest)
        {
            bool closesCycle = !pieces.Join(graph.From[edge], graph.To[edge]);
            if (closesCycle)
                return edge;
        }
        return null;
    }
}
