using System.Text;

namespace Matroids.Bench;

/// <summary>
/// An SVG chart of named series, with a logarithmic x axis and a legend on the right. Lengths are in pixels.
/// </summary>
internal abstract class Plot(string xTitle, string yTitle)
{
    private const int Width = 960;
    private const int Right = 680;
    private const int TopMargin = 25;
    private const int BottomMargin = 55;
    private const int LegendLeft = 700;
    private const int LegendLineHeight = 20;

    private static readonly string[] Colors =
    [
        "#0072B2",
        "#56B4E9",
        "#D55E00",
        "#E69F00",
        "#009E73",
        "#CC79A7",
        "#000000",
        "#888888",
    ];

    private readonly List<Point> points = [];
    private readonly StringBuilder svg = new();

    /// <summary>Where the grid begins, which leaves room for the labels of the y axis.</summary>
    protected abstract int Left { get; }

    protected abstract int Height { get; }

    // The whole numbers around the points. Each one between them gets a grid line.
    private int LeastX => (int)Math.Floor(points.Min(point => point.X));
    private int MostX => (int)Math.Ceiling(points.Max(point => point.X));
    private int LeastY => (int)Math.Floor(points.Min(point => point.Y));
    private int MostY => (int)Math.Ceiling(points.Max(point => point.Y));

    public string ToSvg()
    {
        svg.Clear();
        DrawBackground();
        for (int x = LeastX; x <= MostX; x++)
            DrawVerticalGridLine(x);
        for (int y = LeastY; y <= MostY; y++)
            DrawHorizontalGridLine(y);
        DrawTitles();
        foreach (var (index, series) in points.GroupBy(point => point.Series).Index())
        {
            var pen = new Pen(Colors[index % Colors.Length], IsDashed: index >= Colors.Length);
            Pixel[] pixels = [.. series.Select(point => new Pixel(PixelX(point.X), PixelY(point.Y)))];
            DrawSeries(pixels, pen);
            DrawLegendLine(index, series.Key, pen);
        }
        WriteLine("</svg>");
        return svg.ToString();
    }

    protected abstract string LabelOfGridLine(int y);

    protected abstract void DrawSeries(Pixel[] pixels, Pen pen);

    /// <summary>Adds a point in the units of the grid, so with logarithms already taken.</summary>
    protected void AddPoint(string series, double x, double y) => points.Add(new Point(series, x, y));

    protected void DrawDots(Pixel[] pixels, int radius, Pen pen)
    {
        foreach (var (x, y) in pixels)
            WriteLine($"""<circle cx="{x:0}" cy="{y:0}" r="{radius}" fill="{pen.Color}"/>""");
    }

    protected void WriteLine(params string[] pieces) => svg.AppendJoin("", pieces).Append('\n');

    private void DrawBackground() =>
        WriteLine(
            $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Width} {Height}" """,
            """font-family="system-ui, sans-serif" font-size="13">""",
            """<rect width="100%" height="100%" fill="#fff"/>"""
        );

    private void DrawVerticalGridLine(int exponent)
    {
        double x = PixelX(exponent);
        WriteLine(
            $"""<path d="M{x:0} 15V{Height - 45}" stroke="#ddd"/>""",
            $"""<text x="{x:0}" y="{Height - 28}" text-anchor="middle">{Math.Pow(10, exponent):#,0.#####}</text>"""
        );
    }

    private void DrawHorizontalGridLine(int value)
    {
        double y = PixelY(value);
        WriteLine(
            $"""<path d="M{Left} {y:0}H{Right}" stroke="#eee"/>""",
            $"""<text x="{Left - 10}" y="{y + 4:0}" text-anchor="end">{LabelOfGridLine(value)}</text>"""
        );
    }

    private void DrawTitles() =>
        WriteLine(
            $"""<text x="{(Left + Right) / 2}" y="{Height - 8}" text-anchor="middle">{xTitle}</text>""",
            $"""<text transform="translate(16 {Height / 2}) rotate(-90)" text-anchor="middle">{yTitle}</text>"""
        );

    private void DrawLegendLine(int index, string series, Pen pen)
    {
        int y = 24 + LegendLineHeight * index;
        WriteLine(
            $"""<path d="M{LegendLeft} {y}h20" {pen.Stroke(width: 6)}/>""",
            $"""<text x="{LegendLeft + 28}" y="{y + 4}">{series}</text>"""
        );
    }

    private double PixelX(double x) => Left + (Right - Left) * (x - LeastX) / (MostX - LeastX);

    private double PixelY(double y)
    {
        int bottom = Height - BottomMargin;
        return bottom - (bottom - TopMargin) * (y - LeastY) / Math.Max(MostY - LeastY, 1);
    }

    protected readonly record struct Pixel(double X, double Y);

    /// <summary>How a series is drawn. When the colours run out, they come round again dashed.</summary>
    protected readonly record struct Pen(string Color, bool IsDashed)
    {
        public string Stroke(int width)
        {
            int dashLength = IsDashed ? 4 : 0;
            return $"stroke=\"{Color}\" stroke-width=\"{width}\" stroke-dasharray=\"{dashLength}\"";
        }
    }

    private readonly record struct Point(string Series, double X, double Y);
}
