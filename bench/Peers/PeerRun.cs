using System.Globalization;

namespace Matroids.Bench;

/// <summary>A peer's answer and time, or the reason why it has none.</summary>
internal sealed record PeerRun(Timing? Timing, string Failure = "")
{
    /// <summary>
    /// The variable PEERS_PYTHON names the interpreter that has the peers, if that is not the usual one.
    /// </summary>
    private static string Python => Environment.GetEnvironmentVariable("PEERS_PYTHON") ?? "python3";

    /// <summary>Runs a program that prints its answer and its seconds.</summary>
    public static PeerRun Of(TimeSpan patience, string program, params string[] arguments)
    {
        try
        {
            string[]? words = Subprocess.OutputOf(patience, program, arguments)?.Split(' ');
            if (words?.Length != 2)
                return new(null, "not installed, or failed");

            long value = long.Parse(words[0], CultureInfo.InvariantCulture);
            double seconds = double.Parse(words[1], CultureInfo.InvariantCulture);
            return new(new Timing(value, seconds));
        }
        catch (TimeoutException)
        {
            return new(null, $"stopped at {patience.TotalSeconds}");
        }
    }

    public static PeerRun OfPython(TimeSpan patience, string peer, string problem, string file) =>
        Of(patience, Python, Repository.PathOf("bench", "peers.py"), peer, problem, file);

    /// <summary>The faster of two runs on one instance, which must agree.</summary>
    public static PeerRun Faster(PeerRun first, PeerRun second)
    {
        if (first.Timing is null)
            return second;
        if (second.Timing is null)
            return first;
        if (first.Timing.Value != second.Timing.Value)
            throw new InvalidOperationException($"A peer found both {first.Timing.Value} and {second.Timing.Value}.");
        return first.Timing.Seconds <= second.Timing.Seconds ? first : second;
    }
}
