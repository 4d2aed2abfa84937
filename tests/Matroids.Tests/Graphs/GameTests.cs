namespace Matroids.Tests;

/// <summary>The Shannon switching game.</summary>
public class GameTests
{
    [Fact]
    public void Outcomes_match_exhaustive_play_and_the_strategy_wins_every_won_game()
    {
        Make.Trials(300, random =>
        {
            int n = random.Next(1, 6);
            var graph = Make.Random(random, n, m: random.Next(8), loops: random.OneIn(4));
            (int, int)? terminals = random.OneIn(2) ? null : (random.Next(n), random.Next(n));
            var options = new SolveOptions { Engine = random.Any(Engine.Auto, Engine.Oracle) };
            var exhaustive = new ExhaustivePlay(graph, terminals);

            var result = SwitchingGame.Solve(graph, terminals, options);

            Assert.Equal(exhaustive.Solve(), result.Outcome);
            Verifier.Check(result, graph, terminals).Proved();
            foreach (var wrong in Enum.GetValues<GameOutcome>().Except([result.Outcome]))
                Verifier.Check(result with { Outcome = wrong }, graph, terminals).Rejected();

            // From every position that play can reach, a winner's move keeps the win.
            foreach (var position in exhaustive.PositionsWonByMover())
            {
                var game = GameAt(position, graph, terminals);
                if (game.Winner is not null)
                    continue;

                int move = game.BestMove(position.Mover);

                Assert.False(Brute.Contains(position.Taken, move));
                Assert.Equal(position.Mover, exhaustive.Winner(position.After(move)));
            }
        });
    }

    private static SwitchingGame GameAt(GamePosition position, Graph graph, (int, int)? terminals)
    {
        var game = new SwitchingGame(graph, terminals);
        foreach (int edge in Brute.Members(position.Taken))
        {
            var player = Brute.Contains(position.Claimed, edge) ? Player.Short : Player.Cut;
            game.Play(player, edge);
        }
        return game;
    }
}
