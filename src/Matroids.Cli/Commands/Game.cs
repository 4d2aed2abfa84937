using System.Globalization;
using Matroids.IO.Text;

namespace Matroids.Cli;

/// <summary>A switching game between a person at the terminal and the computer.</summary>
internal sealed class Game(ShannonProblem problem, Streams streams)
{
    private const string Help = "Type an edge as its two ends or its number; or edges, hint, quit.";

    private readonly SwitchingGame game = new(problem.Named.Graph, problem.Terminals);

    private Graph Graph => problem.Named.Graph;

    private IEnumerable<int> Free => Enumerable.Range(0, Graph.EdgeCount).Where(edge => game[edge] is null);

    public void Play(string? side)
    {
        if ((side ?? Choose("Do you play short or cut?", "short", "cut")) is not { } chosen
            || Choose("Do you move first or second?", "first", "second") is not { } order) return;
        var (person, computer) = chosen == "short" ? (Player.Short, Player.Cut) : (Player.Cut, Player.Short);
        streams.Say($"Short claims edges and must {problem.Goal}. Cut deletes them. {Help}");
        ListEdges();
        for (var mover = order == "first" ? person : computer; game.Winner is null; mover = mover == person ? computer : person)
        {
            if ((mover == person ? Ask(person) : game.BestMove(computer)) is not { } edge) return;
            game.Play(mover, edge);
            streams.Say($"{mover} {(mover == Player.Short ? "claims" : "deletes")} {Show(edge)}.");
        }
        streams.Say($"{game.Winner} wins: {(game.Winner == person ? "well played" : "that is the computer")}.");
    }

    private string? Choose(string question, params string[] answers)
    {
        while (Prompt(question) is { } reply)
            if (answers.Where(answer => answer.StartsWith(reply, StringComparison.OrdinalIgnoreCase)).ToList() is [var only]) return only;
        return null;
    }

    private int? Ask(Player person)
    {
        while (Prompt($"Your move as {person}:") is { } reply)
        {
            int[] meant = [.. Enumerable.Range(0, Graph.EdgeCount).Where(edge => Means(reply, edge))];
            if (meant.Intersect(Free).FirstOrDefault(-1) is >= 0 and var edge) return edge;
            if (reply == "edges") ListEdges();
            else if (reply == "hint") streams.Say($"Try {Show(game.BestMove(person))}.");
            else streams.Say(meant.Length > 0 ? "That edge is taken." : $"There is no edge {Words.Quote(reply)}. {Help}");
        }
        return null;
    }

    /// <summary>The next line, or null if the person leaves.</summary>
    private string? Prompt(string question)
    {
        streams.Say(question);
        if (streams.Input.Value.ReadLine()?.Trim() is { } reply and not ("quit" or "exit")) return reply;
        streams.Say("The game is left unfinished.");
        return null;
    }

    private bool Means(string reply, int edge)
    {
        string u = problem.Named.NameOf(Graph.From[edge]), v = problem.Named.NameOf(Graph.To[edge]);
        bool Names(string a, string b) => reply.Length > a.Length + b.Length && reply.StartsWith(a, StringComparison.OrdinalIgnoreCase)
            && reply.EndsWith(b, StringComparison.OrdinalIgnoreCase)
            && !reply.AsSpan(a.Length..^b.Length).ContainsAnyExcept(" \t,-–");
        return Names(u, v) || Names(v, u) || reply.TrimStart('#') == (problem.Named.RowOf(edge) + 1).ToString(CultureInfo.InvariantCulture);
    }

    private void ListEdges() => streams.Say($"Free: {Words.List(Free.Select(Show), Free.Count(), 60)}.");

    private string Show(int edge) => $"#{problem.Named.RowOf(edge) + 1} {GraphRule.Edge(problem.Named, edge)}";
}
