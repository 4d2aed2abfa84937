using System.Globalization;

namespace Matroids.Bench;

/// <summary>A peer's answer and time, or the reason why it has none.</summary>
internal sealed record PeerRun(Timing? Timing, string Failure = "")
{
    /// <summary>
    /// Debian's packages are installed for this interpreter, which need not be the first on the path.
    /// </summary>
    private const string SystemPython = "/usr/bin/python3";

    /// <summary>The driver of the peers that are called from Python.</summary>
    public static string Script => Repository.PathOf("bench", "peers.py");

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

    public static PeerRun OfPython(TimeSpan patience, string peer, string problem, string file)
    {
        string python = File.Exists(SystemPython) ? SystemPython : "python3";
        return Of(patience, python, Script, peer, problem, file);
    }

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
