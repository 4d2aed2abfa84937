using System.Globalization;
using Matroids.Cli.Terminal;
using Matroids.IO;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.Cli.Commands;

/// <summary>A switching game between a person at the terminal and the computer.</summary>
internal sealed class Game(NamedGraph board, (int From, int To)? terminals, Streams streams)
{
    private const string HowToMove = "Type an edge as its two ends or its number; or edges, hint, quit.";
    private const int MostEdgesListed = 60;

    private readonly SwitchingGame game = new(board.Graph, terminals);

    private IEnumerable<int> Edges => Enumerable.Range(0, board.Graph.EdgeCount);

    /// <summary>Plays until one side wins or the person leaves. Without a side, the person is asked for one.</summary>
    public void Play(string? side)
    {
        side ??= Choose("Do you play short or cut?", "short", "cut");
        if (side is null)
            return;
        string? order = Choose("Do you move first or second?", "first", "second");
        if (order is null)
            return;

        var person = side == "short" ? Player.Short : Player.Cut;
        streams.Say($"Short claims edges and must {GraphWords.Goal(board, terminals)}. Cut deletes them. {HowToMove}");
        ListFreeEdges();
        var mover = order == "first" ? person : Opponent(person);
        while (game.Winner is null)
        {
            int? move = mover == person ? AskForMove(person) : game.BestMove(mover);
            if (move is not { } edge)
                return;
            game.Play(mover, edge);
            streams.Say($"{mover} {(mover == Player.Short ? "claims" : "deletes")} {Show(edge)}.");
            mover = Opponent(mover);
        }
        streams.Say($"{game.Winner} wins: {(game.Winner == person ? "well played" : "that is the computer")}.");
    }

    private static Player Opponent(Player player) => player == Player.Short ? Player.Cut : Player.Short;

    /// <summary>True if a reply is two names with nothing but spaces, commas or dashes between them.</summary>
    private static bool IsPair(string reply, string first, string second) =>
        reply.Length > first.Length + second.Length
        && reply.StartsWith(first, StringComparison.OrdinalIgnoreCase)
        && reply.EndsWith(second, StringComparison.OrdinalIgnoreCase)
        && !reply.AsSpan(first.Length..^second.Length).ContainsAnyExcept(" \t,-–");

    /// <summary>Asks until a reply starts exactly one of the answers. Null if the person leaves.</summary>
    private string? Choose(string question, params string[] answers)
    {
        while (Prompt(question) is { } reply)
        {
            string[] meant = Array.FindAll(answers, answer =>
                answer.StartsWith(reply, StringComparison.OrdinalIgnoreCase)
            );
            if (meant.Length == 1)
                return meant[0];
        }
        return null;
    }

    /// <summary>Asks until a reply names a free edge. Null if the person leaves.</summary>
    private int? AskForMove(Player person)
    {
        while (Prompt($"Your move as {person}:") is { } reply)
        {
            int[] meant = [.. Edges.Where(edge => Names(reply, edge))];
            if (Array.FindAll(meant, IsFree) is [int free, ..])
                return free;

            if (reply == "edges")
                ListFreeEdges();
            else if (reply == "hint")
                streams.Say($"Try {Show(game.BestMove(person))}.");
            else if (meant.Length > 0)
                streams.Say("That edge is taken.");
            else
                streams.Say($"There is no edge {Words.Quote(reply)}. {HowToMove}");
        }
        return null;
    }

    /// <summary>The next line, or null if the person leaves.</summary>
    private string? Prompt(string question)
    {
        streams.Say(question);
        string? reply = streams.Input.Value.ReadLine()?.Trim();
        if (reply is not (null or "quit" or "exit"))
            return reply;
        streams.Say("The game is left unfinished.");
        return null;
    }

    private bool Names(string reply, int edge)
    {
        var (from, to) = board.Graph[edge];
        return IsPair(reply, board.NameOf(from), board.NameOf(to))
            || IsPair(reply, board.NameOf(to), board.NameOf(from))
            || reply.TrimStart('#') == RowNumber(edge);
    }

    private bool IsFree(int edge) => game[edge] is null;

    private void ListFreeEdges()
    {
        int[] free = [.. Edges.Where(IsFree)];
        streams.Say($"Free: {Words.List(free.Select(Show), free.Length, MostEdgesListed)}.");
    }

    private string RowNumber(int edge) => (board.RowOf(edge) + 1).ToString(CultureInfo.InvariantCulture);

    private string Show(int edge) => $"#{RowNumber(edge)} {GraphWords.Edge(board, edge)}";
}
