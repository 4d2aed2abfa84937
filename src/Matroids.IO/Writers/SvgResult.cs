using Matroids.IO.Pictures;
using Matroids.IO.Problems;

namespace Matroids.IO.Writers;

/// <summary>Writes the picture as a file of its own, with a heading and a legend.</summary>
internal static class SvgResult
{
    public static void Write(Answer answer, Stream stream)
    {
        using var svg = TextOutput.Open(stream);
        svg.WriteLine(new Picture(answer).SvgWithLegend());
    }
}
