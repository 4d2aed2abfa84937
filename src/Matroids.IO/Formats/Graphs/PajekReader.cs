using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>
/// Pajek files (Batagelj and Mrvar). A network is *Vertices, then sections of edges, arcs, lists or a matrix. Text
/// above *Vertices is passed over, and so is all that a project file holds between its networks.
/// </summary>
internal static partial class PajekReader
{
    public static bool Fits(string head) =>
        head.Contains('*', StringComparison.Ordinal) && VerticesLine().IsMatch(head);

    public static List<Table> Read(ReadOnlySpan<byte> text, string name, Edition edition)
    {
        List<Table> tables = [];
        var reader = new LineReader(text, name);
        string? lastPassedOver = null;
        string? heading = SkipToHeading(ref reader);
        while (heading is not null)
        {
            // A project file also gives partitions and vectors their own *Vertices.
            if (heading == "*vertices" && !IsVertexData(lastPassedOver))
            {
                var network = new PajekNetwork(ref reader, name, edition);
                heading = ReadSections(ref reader, network);
                tables.Add(network.Build());
            }
            else
            {
                lastPassedOver = heading;
                heading = SkipToHeading(ref reader);
            }
        }
        if (tables.Count == 0)
            throw reader.Fault("a Pajek file needs a *Vertices line");
        return tables;
    }

    /// <summary>Reads a network to its end. Returns the heading that ends it, or null at the end of the file.</summary>
    private static string? ReadSections(ref LineReader reader, PajekNetwork network)
    {
        while (reader.TryNextContentLine())
        {
            if (!IsAtHeading(reader))
            {
                network.ReadLine(ref reader);
                continue;
            }

            network.EndSection(reader);
            string heading = ReadHeading(ref reader);
            if (heading is "*vertices" or "*network" || IsVertexData(heading))
                return heading;
            if (!network.TryBeginSection(heading))
                throw reader.Fault($"there is no section {Words.Quote(heading)} in a Pajek network");
        }
        network.EndSection(reader);
        return null;
    }

    /// <summary>The next heading, or null at the end of the file.</summary>
    private static string? SkipToHeading(ref LineReader reader)
    {
        while (reader.TryNextContentLine())
        {
            if (IsAtHeading(reader))
                return ReadHeading(ref reader);
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAtHeading(in LineReader reader) => reader.Rest[0] == '*';

    private static string ReadHeading(ref LineReader reader) =>
        Encoding.UTF8.GetString(reader.ReadWord()).ToLowerInvariant();

    private static bool IsVertexData(string? heading) =>
        heading is "*partition" or "*vector" or "*permutation" or "*cluster" or "*hierarchy";

    [GeneratedRegex(@"^[ \t]*\*vertices[ \t]+[0-9]", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex VerticesLine();
}
