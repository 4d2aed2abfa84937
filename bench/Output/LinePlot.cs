namespace Matroids.Bench;

/// <summary>A line for each series, on two logarithmic axes.</summary>
internal sealed class LinePlot(string xTitle, string yTitle) : Plot(xTitle, yTitle)
{
    protected override int Left => 70;

    protected override int Height => 440;

    public void Add(string series, double x, double y) => AddPoint(series, Math.Log10(x), Math.Log10(y));

    protected override string LabelOfGridLine(int y) => $"1e{y}";

    protected override void DrawSeries(Pixel[] pixels, Pen pen)
    {
        string corners = string.Join(' ', pixels.Select(pixel => $"{pixel.X:0},{pixel.Y:0}"));
        WriteLine($"""<polyline fill="none" {pen.Stroke(width: 2)} points="{corners}"/>""");
        DrawDots(pixels, radius: pen.IsDashed ? 0 : 3, pen);
    }
}
