namespace Matroids.Bench;

/// <summary>Dots in named rows, on one logarithmic axis. Row i lies at y = −i, so that the first is on top.</summary>
internal sealed class DotPlot(string xTitle) : Plot(xTitle, yTitle: "")
{
    private const int RowHeight = 30;

    private readonly List<string> rows = [];

    protected override int Left => 280;

    protected override int Height => RowHeight * (rows.Count + 2);

    public void Add(string series, double x, string row)
    {
        if (!rows.Contains(row))
            rows.Add(row);
        AddPoint(series, Math.Log10(x), -rows.IndexOf(row));
    }

    protected override string LabelOfGridLine(int y) => rows[-y];

    protected override void DrawSeries(Pixel[] pixels, Pen pen) => DrawDots(pixels, radius: 6, pen);
}
