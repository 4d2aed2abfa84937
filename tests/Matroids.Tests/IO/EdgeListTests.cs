using System.IO.Compression;
using System.Text;

namespace Matroids.Tests;

public class EdgeListTests
{
    internal static Table Read(string text, string name = "edges.txt", TableOptions options = null) =>
        Read(Encoding.UTF8.GetBytes(text), name, options);

    internal static Table Read(byte[] bytes, string name = "edges.txt", TableOptions options = null) =>
        Table.Read(new MemoryStream(bytes), name, options);

    internal static string Edges(Table table)
    {
        var named = table.ToGraph();
        return string.Join(
            " ",
            named.Graph.Edges().Select(edge => $"{named.NameOf(edge.From)}~{named.NameOf(edge.To)}")
        );
    }

    internal static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    [Theory]
    [InlineData("1 2\n2 30\n", "1~2 2~30")]
    [InlineData("# Nodes: 3\r\n1\t2\r\n2\t30", "1~2 2~30")]
    [InlineData("% sym\n1 2 0.5 999\n2  30\t1 1000 \n\n", "1~2 2~30")]
    [InlineData("\n1 2 \n# between\n2 30 \n", "1~2 2~30")]
    [InlineData("id_1,id_2\n1,2\n2,30\n", "1~2 2~30")]
    [InlineData("km,Target,Source\n5,b,a\n6,c,b\n", "a~b b~c")]
    [InlineData("a,b\nb,c\n", "a~b b~c")]
    [InlineData("New York,Los Angeles\nSan Jose,New York\n", "New York~Los Angeles San Jose~New York")]
    [InlineData("New York\tRome, Italy\nOslo\tParis, Texas\n", "New York~Rome, Italy Oslo~Paris, Texas")]
    [InlineData("\"a,b\",\"c \"\"d\"\"\"\nx,y\n", "a,b~c \"d\" x~y")]
    [InlineData("7 007\n9000000000000 7\n", "7~007 9000000000000~7")]
    [InlineData("a#1 b%\nb% c\n", "a#1~b% b%~c")]
    [InlineData("1 2 0,5\n2 30 1,25\n", "1~2 2~30")]
    [InlineData("a|b 956\na|b 693\nb|c 706\na 606\nb|c 650\n", "a|b~956 a|b~693 b|c~706 a~606 b|c~650")]
    [InlineData("", "")]
    public void Edge_lists_are_read_as_published(string text, string edges) => Assert.Equal(edges, Edges(Read(text)));

    [Theory]
    [InlineData("1 2\n# note\n3\n", "edges.txt", "line 3")]
    [InlineData("from,to\na,b\n\n,c\n", "edges.txt", "line 4")]
    [InlineData("from,to\na,b\nc,d,e\n", "edges.txt", "line 3")]
    [InlineData("from,to\na,\"b\nc,d\n", "edges.txt", "line 2")]
    [InlineData("3 2\n2\n1 3\n9\n", "g.graph", "line 4")]
    [InlineData("3 2\n2\n3\n2\n", "g.graph", "line 3")]
    [InlineData("3 5\n2\n1 3\n2\n", "g.graph", "line 1")]
    [InlineData("2000000000 1\n2\n1\n", "g.graph", "limit")]
    public void Faults_name_the_file_and_line(string text, string name, string place)
    {
        string message = Assert.Throws<InputException>(() => Edges(Read(text, name))).Message;
        Assert.Contains(name, message);
        Assert.Contains(place, message);
    }

    [Fact]
    public void Metis_counts_each_edge_once_and_keeps_lone_vertices()
    {
        var table = Read("% weights on both\n4 2 011\n5 2 7\n5 1 7 4 8\n5\n5 2 8\n", "g.graph");
        Assert.Equal(("1~2 2~4", "8", 4), (Edges(table), table[1, "weight"], table.ToGraph().Graph.VertexCount));
    }

    [Fact]
    public void The_fast_scanner_agrees_with_the_general_reader() => Make.Trials(300, random =>
        {
            string separator = random.Any(" ", "\t", ",", ";");
            string ending = random.Any("\n", "\r\n");
            var rows = Enumerable
                .Range(0, random.Next(1, 30))
                .Select(_ => (From: RandomId(random), To: RandomId(random)))
                .ToList();
            string text = string.Join(ending, rows.Select(row => $"{row.From}{separator}{row.To}"));
            if (random.Next(2) == 0)
                text += ending;
            Assert.Equal(string.Join(" ", rows.Select(row => $"{row.From}~{row.To}")), Edges(Read(text)));
        });

    [Fact]
    public void Gzip_is_read_whole_or_refused()
    {
        string text = string.Concat(Enumerable.Range(0, 30_000).Select(v => $"{v} {v + 1}\n"));
        var packed = Gzip(Encoding.ASCII.GetBytes(text));
        Assert.Equal(30_000, Read(packed).RowCount);
        Assert.Equal(60_000, Read([.. packed, .. packed]).RowCount);
        for (int cut = 3; cut < packed.Length; cut += 997)
            Assert.Contains("gzip", Assert.Throws<InputException>(() => Read(packed[..cut])).Message);
    }

    /// <summary>Mostly within the nine digits that the fast scanner takes, and now and then up to twelve.</summary>
    private static long RandomId(Random random)
    {
        int mostDigits = random.Next(20) == 0 ? 12 : 9;
        int digits = random.Next(1, mostDigits + 1);
        return random.NextInt64((long)Math.Pow(10, digits));
    }
}
