using Matroids.Applications;
using Matroids.Collections;
using Matroids.Model;

namespace Matroids;

/// <summary>
/// The Shannon switching game on a graph. In turn, Short claims an edge and Cut deletes one. Short wins by spanning the
/// graph, or by joining the terminals if there are any. The object holds a position and plays either side perfectly
/// from it.
/// </summary>
public sealed class SwitchingGame
{
    private readonly Graph graph;
    private readonly Terminals? terminals;

    /// <summary>By edge. Null while it is free.</summary>
    private readonly Player?[] takenBy;

    /// <summary>Starts a game with every edge free, in linear time.</summary>
    public SwitchingGame(Graph graph, (int From, int To)? terminals = null)
    {
        this.terminals = CheckedTerminals(graph, terminals);
        this.graph = graph;
        takenBy = new Player?[graph.EdgeCount];
    }

    /// <summary>The player who has won, or null while the game is open. Linear time.</summary>
    public Player? Winner
    {
        get
        {
            if (WinsForShort(EdgesTakenBy(Player.Short)))
                return Player.Short;
            int[] notDeleted = takenBy.IndicesWhere(taker => taker != Player.Cut);
            return WinsForShort(notDeleted) ? null : Player.Cut;
        }
    }

    /// <summary>Who took an edge, or null if it is free.</summary>
    public Player? this[int edge] => takenBy[edge];

    /// <summary>Solves the game on <paramref name="graph"/>, at the cost of two disjoint forests.</summary>
    public static GameResult Solve(Graph graph, (int From, int To)? terminals = null, SolveOptions? options = null) =>
        GameSolver.Solve(graph, CheckedTerminals(graph, terminals), new(options));

    /// <summary>Records a move.</summary>
    /// <exception cref="ArgumentException">The edge is not free.</exception>
    public void Play(Player player, int edge)
    {
        Arguments.CheckElement(edge, graph.EdgeCount);
        if (takenBy[edge] is not null)
            throw new ArgumentException($"Edge {edge} is taken.", nameof(edge));
        takenBy[edge] = player;
    }

    /// <summary>
    /// A free edge that wins for <paramref name="player"/>, if any does. It solves the position, so it also punishes a
    /// mistake.
    /// </summary>
    /// <exception cref="InvalidOperationException">The game is over.</exception>
    public int BestMove(Player player)
    {
        if (Winner is not null)
            throw new InvalidOperationException("The game is over.");
        return GameStrategy.BestMove(
            player,
            graph,
            terminals,
            claimed: EdgesTakenBy(Player.Short),
            free: EdgesTakenBy(null)
        );
    }

    private static Terminals? CheckedTerminals(Graph graph, (int From, int To)? terminals)
    {
        ArgumentNullException.ThrowIfNull(graph);
        var ends = Terminals.Of(terminals);
        if (ends?.LieIn(graph) == false)
            throw new ArgumentOutOfRangeException(nameof(terminals), "A terminal is no vertex of the graph.");
        return ends;
    }

    private int[] EdgesTakenBy(Player? player) => takenBy.IndicesWhere(taker => taker == player);

    private bool WinsForShort(int[] edges)
    {
        int[] componentOf = graph.ComponentsOf(edges, out int components);
        return terminals is { } ends ? componentOf[ends.S] == componentOf[ends.T] : components <= 1;
    }
}
