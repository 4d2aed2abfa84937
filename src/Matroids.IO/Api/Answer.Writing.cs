using Matroids.IO.Results;
using Matroids.IO.Writers;

namespace Matroids.IO.Problems;

// From answers to streams and files.
public sealed partial class Answer
{
    /// <summary>
    /// Writes the answer, and leaves the stream open. Linear time; a picture draws a few thousand edges at most. The
    /// JSON results for an input of several graphs verify when one stream has them all, in order. <see cref="Save"/>
    /// writes one that verifies alone.
    /// </summary>
    /// <exception cref="InputException">
    /// The format is a graph file, and the rows are not the edges of a graph.
    /// </exception>
    public void Write(Stream stream, AnswerFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ResultFormats.Write(this, stream, format);
    }

    /// <summary>
    /// Writes the answer to files, each in the format of its extension. They are complete, or are left as they were.
    /// </summary>
    /// <exception cref="InputException">
    /// A file cannot be written in that format or at that place, or is the input.
    /// </exception>
    public void Save(params IEnumerable<string> paths)
    {
        ArgumentNullException.ThrowIfNull(paths);
        using var files = new OutputFiles();
        foreach (string path in paths)
            files.Open(path ?? throw new ArgumentNullException(nameof(paths)), Instance.Paths);
        files.Write(StandingAlone());
        files.Commit();
    }
}
