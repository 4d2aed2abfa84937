using Matroids.IO.Rules;
using static Matroids.IO.Pictures.Markup;

namespace Matroids.IO.Pictures;

/// <summary>Some days from left to right, each as a cell of the same width.</summary>
internal readonly record struct TimeAxis(long First, long Last, IAssignment Schedule)
{
    public const int Left = 240;
    public const int Height = 24;

    public const int Right = Canvas.Width - 170;

    private const double Length = Right - Left;
    private const int CharacterWidth = 9;
    private const int LeastTickSpace = 80;

    public double DayCount => (double)Last - First + 1;

    /// <summary>Where a day's cell begins. A day beyond an end is drawn at that end.</summary>
    public double StartOf(long day) => Left + Length * ((double)Math.Clamp(day, First, Last) - First) / DayCount;

    public double EndOf(long day) => StartOf(day) + Length / DayCount;

    public double MiddleOf(long day) => (StartOf(day) + EndOf(day)) / 2;

    /// <summary>Names some days at the canvas's bottom, with lines that run so far down from there.</summary>
    public void Draw(Canvas canvas, double depth)
    {
        canvas.Bottom += Height;
        foreach (long day in Ticks())
        {
            string line = $"M{Tenths(MiddleOf(day))} {Whole(canvas.Bottom)}v{Whole(depth)}";
            canvas.Add($"""<path d="{line}" stroke="{Palette.BandColor}"/>""");
            canvas.Add(
                Label(MiddleOf(day), canvas.Bottom - 6, Schedule.Show(day), "text-anchor=\"middle\" fill=\"#555\"")
            );
        }
        canvas.Add($"""<path d="M{Left} {Whole(canvas.Bottom)}h{Whole(Length)}" stroke="#555"/>""");
    }

    /// <summary>The multiples of 1, 2 or 5 times a power of ten.</summary>
    private IEnumerable<long> Ticks()
    {
        int space = Math.Max(CharacterWidth * (Schedule.Show(Last).Length + 1), LeastTickSpace);
        double least = Math.Max(DayCount * space / Length, 1);
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step = (Int128)(power * ((double[])[1, 2, 5, 10]).First(factor => factor * power >= least));
        for (Int128 day = First / step * step; day <= Last; day += step)
        {
            if (day >= First)
                yield return (long)day;
        }
    }
}
