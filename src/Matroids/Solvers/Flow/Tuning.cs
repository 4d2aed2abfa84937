namespace Matroids;

internal static class Tuning
{
    public static readonly double A = Get("TA", 1.5);
    public static readonly long B = (long)Get("TB", 1024);
    public static readonly int C = (int)Get("TC", 3);
    public static readonly int D = (int)Get("TD", 3);
    public static readonly double E = Get("TE", 8);
    public static readonly double F = Get("TF", 256);
    public static readonly double G = Get("TG", 1);
    public static readonly double H = Get("TH", 1);
    public static readonly double I = Get("TI", 0);
    public static readonly double J = Get("TJ", 8);
    public static readonly double K = Get("TK", 2);
    public static readonly double L = Get("TL", 6);
    public static readonly double M = Get("TM", 1024);
    public static readonly bool Trace = Get("TRACE", 0) > 0;
    private static readonly System.Diagnostics.Stopwatch Clock = System.Diagnostics.Stopwatch.StartNew();
    public static long Updates { get; set; }
    public static long Visits { get; set; }

    public static void Say(string text)
    {
        if (Trace)
            Console.Error.WriteLine($"{Clock.Elapsed.TotalMilliseconds,8:F1} {text} visits {Visits} updates {Updates}");
        Updates = 0;
        Visits = 0;
    }

    private static double Get(string name, double usual) =>
        Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;
}
