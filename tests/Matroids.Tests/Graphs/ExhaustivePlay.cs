namespace Matroids.Tests;

/// <summary>A position of the switching game: the masks of Short's edges and of Cut's, and whose move it is.</summary>
internal readonly record struct GamePosition(int Claimed, int Deleted, Player Mover)
{
    public int Taken => Claimed | Deleted;

    public GamePosition After(int edge) =>
        Mover == Player.Short
            ? new(Claimed | Brute.Bit(edge), Deleted, Player.Cut)
            : new(Claimed, Deleted | Brute.Bit(edge), Player.Short);
}

/// <summary>
/// Solves a switching game by trying every move. Without terminals, Short must connect all the vertices.
/// </summary>
internal sealed class ExhaustivePlay(Graph graph, (int From, int To)? terminals)
{
    private readonly int allEdges = (1 << graph.EdgeCount) - 1;
    private readonly Dictionary<GamePosition, Player> winnerOfPosition = [];

    public GameOutcome Solve()
    {
        if (Winner(new GamePosition(Claimed: 0, Deleted: 0, Player.Cut)) == Player.Short)
            return GameOutcome.Short;
        if (Winner(new GamePosition(Claimed: 0, Deleted: 0, Player.Short)) == Player.Short)
            return GameOutcome.First;
        return GameOutcome.Cut;
    }

    /// <summary>The positions met so far in which the player to move wins.</summary>
    public GamePosition[] PositionsWonByMover() =>
        [.. winnerOfPosition.Keys.Where(position => winnerOfPosition[position] == position.Mover)];

    /// <summary>Who wins from a position under best play.</summary>
    public Player Winner(GamePosition position)
    {
        if (winnerOfPosition.TryGetValue(position, out var known))
            return known;

        var winner = ShortWins(position) ? Player.Short : Player.Cut;
        winnerOfPosition[position] = winner;
        return winner;
    }

    private bool ShortWins(GamePosition position)
    {
        if (Connects(position.Claimed))
            return true;
        if (!Connects(allEdges ^ position.Deleted))
            return false;

        int[] freeEdges = Brute.Members(allEdges ^ position.Taken);
        return position.Mover == Player.Short ? freeEdges.Any(ShortWinsAfter) : freeEdges.All(ShortWinsAfter);

        bool ShortWinsAfter(int edge) => Winner(position.After(edge)) == Player.Short;
    }

    private bool Connects(int edges)
    {
        var componentOf = graph.Components(Brute.Members(edges));
        if (terminals is { } ends)
            return componentOf[ends.From] == componentOf[ends.To];
        return componentOf.All(component => component == 0);
    }
}
