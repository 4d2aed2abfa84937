using System.Text;
using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// The format of the Large Graph Layout program, which igraph writes: "# vertex", and then a line for each neighbour,
/// perhaps with a weight.
/// </summary>
internal static class LglReader
{
    private const int SampleLines = 2000;

    /// <summary>
    /// True if the first lines are all of these two kinds, and no edge list with comments would have them: a line has
    /// one word, a second word is a fraction, or the word behind a # is a neighbour too.
    /// </summary>
    public static bool Fits(ReadOnlySpan<byte> text, string name)
    {
        if (!text.StartsWith("# "u8))
            return false;
        var reader = new LineReader(text, name);
        HashSet<string> heads = [];
        HashSet<string> neighbours = [];
        bool anyBare = false;
        bool anyHeadAfterNeighbour = false;
        bool anyFraction = false;
        while (reader.LineNumber < SampleLines && reader.TryNextLine())
        {
            if (!reader.HasWord)
                continue;
            string first = Encoding.UTF8.GetString(reader.ReadWord());
            string second = Encoding.UTF8.GetString(reader.ReadWord());
            if (reader.HasWord || (first == "#" ? second == "" : !Marks.IsValue(second)))
                return false;
            if (first == "#")
                heads.Add(second);
            else
                neighbours.Add(first);
            anyBare |= second == "";
            anyFraction |= first != "#" && IsFraction(second) && !IsFraction(first);
            anyHeadAfterNeighbour |= first == "#" && neighbours.Count > 0;
        }

        bool hasWeights = anyFraction && !neighbours.Any(IsFraction);
        return hasWeights
            || (anyHeadAfterNeighbour && (heads.Overlaps(neighbours) || (anyBare && !neighbours.Any(HasSeparator))));

        static bool IsFraction(string word) =>
            Numbers.LooksNumeric(word)
            && NameColumns.WithoutPointZero(word).Contains('.', StringComparison.Ordinal)
            && !word.Contains('e', StringComparison.Ordinal);

        static bool HasSeparator(string word) => word.AsSpan().ContainsAny(",;|");
    }

    public static Table Read(ReadOnlySpan<byte> text, string name)
    {
        var builder = TableBuilder.ForEdges(name);
        var heads = new IntList();
        var reader = new LineReader(text, name);
        while (reader.TryNextLine())
        {
            if (!reader.HasWord)
                continue;
            var first = reader.ReadWord();
            var second = reader.ReadWord();
            if (reader.HasWord)
                throw reader.Fault("an LGL line has two words at most");
            if (first is [(byte)'#', .. var joined])
            {
                var head = joined.IsEmpty ? second : joined;
                heads.Add(head.IsEmpty ? throw reader.Fault("a vertex must follow the #") : builder.Pool.Code(head));
                continue;
            }

            if (heads.Count == 0)
                throw reader.Fault("an LGL file starts with # and a vertex");
            builder.AddEdge(reader.LineNumber, heads.Last, builder.Pool.Code(first));
            if (!second.IsEmpty)
                builder.Set(builder.Column("weight"), builder.Pool.CodeValue(second));
        }

        return builder.Build(new() { Declared = heads.ToArray(), IsUndirected = true });
    }
}
