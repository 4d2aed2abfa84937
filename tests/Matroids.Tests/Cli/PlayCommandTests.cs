namespace Matroids.Tests;

/// <summary>The switching game, played against the computer.</summary>
public sealed class PlayCommandTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_game_survives_mistyped_moves_and_the_computer_wins_its_side()
    {
        string[] setup = ["maybe", "cut", "second"];
        string[] moves = ["x y", "", "99", "hint", "edges", "1", "2", "3", "t a", "b-t"];

        string transcript = Play("--from s --to t --play", [.. setup, .. moves]);

        Assert.Contains("There is no edge 'x y'", transcript);
        Assert.Contains("That edge is taken", transcript);
        Assert.EndsWith("Short wins: that is the computer.\n", transcript);
    }

    [Fact]
    public void The_computer_wins_as_Cut()
    {
        string transcript = Play("--play --as short", replies: ["s", "1", "2", "3", "4", "5"]);

        Assert.Contains("Cut wins", transcript);
    }

    [Fact]
    public void A_game_is_unfinished_when_the_replies_end()
    {
        string transcript = Play("--play --as short", replies: ["first"]);

        Assert.EndsWith("unfinished.\n", transcript);
    }

    private string Play(string flags, string[] replies)
    {
        string typed = string.Concat(replies.Select(reply => reply + "\n"));
        return shell.Run($"shannon samples/board.txt {flags}", typed).Output;
    }
}
