using static Matroids.Tests.EdgeListTests;

namespace Matroids.Tests;

/// <summary>
/// Tables as other programs write them. Each gives the graph of its clean twin, or a message with a flag.
/// </summary>
public sealed class ExportTests : IDisposable
{
    private const string TwoEdges = "a~b b~c";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("a b {}\nb c {'w': 1, 'note': 'x, y}'}\n", TwoEdges)]
    [InlineData("a,b,{'w': 1, 'v': 2}\nb,c,{}\n", TwoEdges)]
    [InlineData("New York\tb\t{}\n", "New York~b")]
    [InlineData("(0, 0) (0, 1) {}\n", "(0, 0)~(0, 1)")]
    [InlineData("(0, 0) (0, 1)\n(0, 1) (1, 1)\n", "(0, 0)~(0, 1) (0, 1)~(1, 1)")]
    [InlineData("(0, 0),(0, 1)\n(0, 1),(1, 1)\n", "(0, 0)~(0, 1) (0, 1)~(1, 1)")]
    [InlineData("('a', 'b'),\n('b', 'c')\n", TwoEdges)]
    [InlineData("x|a x|b\nx|b x|c\n", "x|a~x|b x|b~x|c")]
    [InlineData("0,0 0,1\n0,1 1,1\n", "0,0~0,1 0,1~1,1")]
    [InlineData("Lee,A Roy,B\nRoy,B Kim,C\n", "Lee,A~Roy,B Roy,B~Kim,C")]
    [InlineData("x a|x b\nx b|x c\n", "x a~x b x b~x c")]
    [InlineData("Job 1,5\nJob 2,7\n", "Job 1~5 Job 2~7")]
    [InlineData("a b # one, two\nb c # three, four\n", TwoEdges)]
    [InlineData("a b #one\nb c\n", TwoEdges)]
    [InlineData("a,b\nb,c # last\nc,a\n", "a~b b~c c~a")]
    [InlineData("a,Room #5\nb,Room #6\n", "a~Room #5 b~Room #6")]
    [InlineData("5\" pipe\tb\nb\t\"c\"\n", "5\" pipe~b b~c")]
    [InlineData("\"5\\\" pipe\" \"b\"\n\"b\" \"c\"\n", "5\" pipe~b b~c")]
    [InlineData("| from | to |\n|:--|--:|\n| a | b |\n| b | c |\n", TwoEdges)]
    public void Cells_are_cut_where_that_explains_the_table(string text, string edges) =>
        Assert.Equal(edges, Edges(Read(text)));

    [Fact]
    public void A_comment_far_down_is_found()
    {
        string rows = string.Concat(Enumerable.Range(0, 9000).Select(v => $"n{v},n{v + 1}\n"));

        Assert.EndsWith("n9000~n1", Edges(Read(rows + "n9000,n1 # closes the ring\n")));
    }

    [Theory]
    [InlineData("u,v\na,b\nb,c\n", TwoEdges)]
    [InlineData("src dst\na b\nb c\n", TwoEdges)]
    [InlineData("city_a,city_b\na,b\nb,c\n", TwoEdges)]
    [InlineData("0,1\na,b\nb,c\n", TwoEdges)]
    [InlineData("# weight,source,target\n5,a,b\n6,b,c\n", TwoEdges)]
    [InlineData("u v\nv w\n", "u~v v~w")]
    [InlineData("n1,n2\nn3,n4\n", "n1~n2 n3~n4")]
    [InlineData("s 1\n1 2\n", "s~1 1~2")]
    [InlineData("0,1\n1,2\n", "0~1 1~2")]
    [InlineData("a,b,km\na,b,1\nb,c,2\n", TwoEdges)]
    [InlineData("a,b,w\na,b,1\nb,c,2\n", TwoEdges)]
    [InlineData("source,target\na,b\nsource,target\nb,c\n", TwoEdges)]
    public void A_header_is_told_from_a_first_edge(string text, string edges) => Assert.Equal(edges, Edges(Read(text)));

    [Theory]
    [InlineData(",x,y\n5,a,b\n9,b,c\n", TwoEdges)]
    [InlineData("Unnamed: 0,x,y\n0,a,b\n1,b,c\n", TwoEdges)]
    [InlineData(",index,x,y\n0,4,a,b\n1,7,b,c\n", TwoEdges)]
    [InlineData("0,a,b\n1,b,c\n", TwoEdges)]
    [InlineData(" x y\n3 a b\n8 b c\n", TwoEdges)]
    [InlineData("\"x\",\"y\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n", TwoEdges)]
    [InlineData(",,0\na,b,1.0\nb,c,2.0\n", TwoEdges)]
    [InlineData(",parent,km\na,b,1\nb,c,2\n", TwoEdges)]
    [InlineData("weight,x,y\n5,a,b\n6,b,c\n", TwoEdges)]
    [InlineData("line,src,dst\nred,a,b\nred,b,c\n", TwoEdges)]
    [InlineData("V1,V2,V3\na,b,1\nb,c,2\n", TwoEdges)]
    [InlineData("id,x,y\n0,1,2\n1,1,3\n2,2,3\n", "1~2 1~3 2~3")]
    [InlineData("0 1 5\n1 2 7\n2 3 4\n", "0~1 1~2 2~3")]
    [InlineData("0 1 3\n1 2 1\n2 3 2\n", "0~1 1~2 2~3")]
    [InlineData("a b road\nb c\n", TwoEdges)]
    [InlineData("1 2 5\n2 3\n3 4 6\n", "1~2 2~3 3~4")]
    [InlineData(",index,variable,value\n0,a,x,1\n1,b,x,5\n", "a~x b~x")]
    [InlineData(",,x,y\nA,0,a,b\nB,1,b,c\n", TwoEdges)]
    [InlineData(",x,y\ne1,1,2\ne2,2,3\n", "1~2 2~3")]
    [InlineData(",0,1\n0,0,1\n1,1,2\n", "0~1 1~2")]
    [InlineData("id,x,y\n0,0,1\n1,0,2\n2,0,3\n", "0~1 0~2 0~3")]
    [InlineData("0,ann,x\n1,bob,y\n", "ann~x bob~y")]
    [InlineData("a -> b\nb -> c\n", TwoEdges)]
    [InlineData("a pp b\nb pp c\n", TwoEdges)]
    public void The_ends_are_no_index_and_no_attribute(string text, string edges) =>
        Assert.Equal(edges, Edges(Read(text)));

    [Theory]
    [InlineData("1,2.0\n2,3.0\n", 3)]
    [InlineData("1.000000000000000000e+00 2.000000000000000000e+00\n2 3\n", 3)]
    [InlineData("from;to\n1;2,0\n2;3,0\n", 3)]
    [InlineData("1.1,1.10\n1.10,2\n", 3)]
    [InlineData("1,1.000\n2,3\n", 4)]
    public void A_whole_float_is_the_name_of_its_number(string text, int vertices) =>
        Assert.Equal(vertices, Read(text).ToGraph().Graph.VertexCount);

    [Theory]
    [InlineData("0,0,1\n1,0,2\n2,1,2\n", "--index", 3)]
    [InlineData("0 1 2 3\n1 2 3\n2 3\n", "--format adjlist", 6)]
    [InlineData("0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n", "--format matrix", 4)]
    [InlineData("a b red\nc d\n", "--ends 1,2", 2)]
    [InlineData("from to\n0 1 5\n1 2 7\n", "--no-index", 2)]
    public void A_true_doubt_names_the_flag_that_settles_it(string text, string flag, int edges)
    {
        shell.With("t.txt", text).Run("arboricity ~/t.txt").Refused("t.txt", flag);

        Assert.Equal(edges, (int)shell.Solve($"arboricity ~/t.txt {flag}").Json["elements"]);
    }

    [Theory]
    [InlineData("New York Boston\nBoston Salem\n", "trees", "names seem to hold spaces")]
    [InlineData("New York San Jose\nSan Jose El Paso\n", "trees", "names seem to hold spaces")]
    [InlineData("New York Boston {}\n", "trees", "delimiter")]
    [InlineData("4 3\n0 1 5\n1 2 6\n2 3 7\n", "trees", "count the vertices")]
    [InlineData("1: 2 3\n2: 1 3\n", "trees", "--format adjlist")]
    [InlineData("0 1 2 3 4\n1 2 3 4 5\n", "trees", "2 by 5")]
    [InlineData(",x,y,w\n0,1,2,3\n1,2,3,4\n", "trees --cost 3", "positions count the index")]
    [InlineData("job,hours,due\na,1,5\n", "deadlines --deadline due", "matroid basis")]
    [InlineData("name,km\na,1,200\nb,2,300\n", "basis -m uniform:1 --cost km", "needs quotes")]
    [InlineData("who,t1,t2,t3\nann,5,7,8\nbob,5,3,2\n", "match", "--format matrix")]
    [InlineData("PAR1\u0015", "trees", "Parquet")]
    [InlineData("1 2\n2 nan\n", "trees", "line 2")]
    [InlineData("LEDA.GRAPH\nvoid\n", "trees", "LEDA")]
    [InlineData("[(0, 1), (1, 2)]\n", "trees", "Python")]
    [InlineData("\n", "trees -k 2", "no vertices")]
    [InlineData("\n", "match --cost km", "the file is empty")]
    [InlineData("job,due,profit\n1,1,5\n2,1,6\n", "deadlines --deadline due", "matroid basis")]
    [InlineData("x,km\na,1\n", "trees --cost km", "--ends")]
    [InlineData("from,to,w\na,b,$5\nb,c,€6\n", "trees --cost w", "line 3")]
    [InlineData("from,to,w\na,b,5\nb,c,6%\n", "trees --cost w", "percent")]
    public void What_has_no_sound_reading_is_refused(string text, string line, string cause) =>
        shell.With("t.txt", text).Run($"{line} ~/t.txt").Refused("t.txt", cause);

    [Fact]
    public void Numerals_are_names_only_if_one_can_be_no_position()
    {
        shell.With("t.csv", ",0,1,2\n0,a,b,c\n1,b,c,c\n");

        Assert.EndsWith("columns 0, 1; 2 rows; 3 vertices.\n", shell.Run("arboricity ~/t.csv --ends 0,1").Output);
        Assert.Contains("taken as a position", shell.Run("arboricity ~/t.csv --ends 1,2").Errors);
        Assert.Equal(3, Table.Read(shell["t.csv"]).ToGraph(("0", "1")).Graph.VertexCount);
    }

    [Theory]
    [InlineData("$1,200.50", "-$3", "1197.5")]
    [InlineData("1.200,50 €", "(3,25 €)", "1197.25")]
    [InlineData("1/4", "1 1/2", "1.75")]
    [InlineData("1/3", "2/3", "1")]
    [InlineData("1/3", "0.5", "5/6")]
    [InlineData("5%", "0.5 %", "0.055")]
    public void Amounts_are_read_exactly(string first, string second, string total)
    {
        shell.With("t.tsv", $"from\tto\tw\na\tb\t{first}\nb\tc\t{second}\n");

        Assert.Equal(total, shell.Solve("trees ~/t.tsv --cost w").Json["total"].ToString());
        Assert.Equal(total, shell.Solve("match ~/t.tsv --cost w --all-sizes").Json["totals"][2].ToString());
    }

    [Theory]
    [InlineData("x,y\n1/3,2/7\n7,6\n", "", 1)]
    [InlineData(",x,y\n0,1,2\n1,2,4\n", "", 1)]
    [InlineData("name,x,y\np,1,2\nq,2,4\n", "", 1)]
    [InlineData("x,y\n0,2\n1,4\n", "", 2)]
    [InlineData("0,1,2\n1,2,4\n", "--index", 1)]
    [InlineData("0,1\n1.0,2.0\n2.0,4.0\n", "", 1)]
    public void Vectors_have_fractions_and_no_index(string text, string flags, int rank) =>
        Assert.Equal($"{rank}", shell.With("v.csv", text).Solve($"basis -m linear:file=~/v.csv {flags}").Value);

    [Theory]
    [InlineData("Mon 9am|Tue 9am", "Mon 9am", "Tue 9am", 2)]
    [InlineData("a b", "a", "b c", 3)]
    [InlineData("a b|c", "a", "b", 3)]
    [InlineData("a, b", "a; b", "b", 2)]
    [InlineData("['x y', 'z']", "('x y',)", "[]", 2)]
    [InlineData("1.0", "1", "2.0", 2)]
    public void Options_are_split_by_what_their_column_uses(string first, string second, string third, int rank)
    {
        shell.With("t.tsv", $"job\to\nA\t{first}\nB\t{second}\nC\t{third}\n");

        Assert.Equal($"{rank}", shell.Solve("basis ~/t.tsv -m transversal:o").Value);
    }

    [Theory]
    [InlineData("t.csv.bz2")]
    [InlineData("t.csv.xz")]
    [InlineData("t.zip")]
    public void A_packed_file_is_read_whole_or_refused(string name)
    {
        byte[] packed = Specimens.Packed[name];

        Assert.Equal("a~b b~c c~a", Edges(Read(packed, name)));
        for (int cut = 8; cut < packed.Length; cut++)
            Assert.Throws<InputException>(() => Read(packed[..cut], name));
    }

    [Fact]
    public void A_second_bzip2_stream_is_read_whole_or_refused()
    {
        byte[] packed = Specimens.Packed["t.csv.bz2"];

        Assert.Equal(6, Read([.. packed, .. packed]).RowCount);
        Assert.Throws<InputException>(() => Read([.. packed, .. packed[..3]]));
        Assert.Throws<InputException>(() => Read([.. packed, .. "BZhx"u8, .. packed[4..]]));
    }

    [Fact]
    public void A_small_file_makes_no_vast_table()
    {
        string edges = string.Concat(Enumerable.Range(0, 9000).Select(v => $"{v} {v + 1} {{'key{v}': 1}}\n"));

        Assert.Contains("for each that the file has", Assert.Throws<InputException>(() => Read(edges)).Message);
    }

    [Fact]
    public void A_power_of_ten_settles_the_decimal_mark() =>
        Assert.Equal(
            "1799",
            shell
                .With("t.csv", "from;to;w\na;b;1.797e3\nb;c;2\n")
                .Solve("trees ~/t.csv --cost w")
                .Json["total"]
                .ToString()
        );

    [Fact]
    public void An_archive_must_hold_one_file_and_lends_it_its_name()
    {
        shell
            .With("two.zip", Specimens.Zip(("a.csv", "a,b"), ("b.csv", "b,c")))
            .Run("trees ~/two.zip")
            .Refused("2 files", "b.csv");

        Assert.Equal("1~2 1~3", Edges(Read(Specimens.Zip(("g.adjlist", "1 2 3\n")), "g.zip")));
    }

    [Fact]
    public void A_sheet_fills_merged_cells_and_knows_its_numbers()
    {
        string sheet = Specimens.SheetXml("from,to,km\na,b,1.125\n,c,'2;5", merged: "A2:A3");
        shell.With("t.xlsx", Specimens.WorkbookOfXml(("Links", sheet)));

        Assert.Equal("3.625", shell.Solve("trees ~/t.xlsx --cost km").Json["total"].ToString());
    }

    [Theory]
    [InlineData("#REF!,c,1", "#REF!")]
    [InlineData("b,c,#DIV/0!", "#DIV/0!")]
    [InlineData("b,c,#N/A", "--skip-missing")]
    [InlineData("=A2,=B2,=C2", "without its value")]
    public void A_cell_that_a_workbook_could_not_work_out_is_refused(string row, string cause) =>
        shell
            .With("t.xlsx", Specimens.Workbook(("Links", $"from,to,km\na,b,1\n{row}")))
            .Run("trees ~/t.xlsx --cost km")
            .Refused("line 3", cause);

    [Theory]
    [InlineData("from;to;km\na;b;1,5\nb;c;2\n", "from;to;km;part\na;b;1,5;1\n")]
    [InlineData(",x,y,km\n0,a,b,1\n1,b,c,2\n", ",x,y,km,part\n0,a,b,1,1\n")]
    [InlineData("from to km\na b -$1\nb c $2\na c inf\n", "from,to,km,part\na,b,'-$1,1\n")]
    [InlineData(
        "graph { 0 [label=a]; 1 [label=b]; 0 -- 1 [km=1] }",
        "source,target,km,source_label,target_label,part,source_id,target_id\na,b,1,a,b,1,0,1\n"
    )]
    public void What_is_written_reads_back_the_same(string text, string start)
    {
        var first = shell
            .With("t.txt", text)
            .Solve("trees ~/t.txt --cost km -o ~/o.csv -o ~/o.tsv -o ~/o.graphml -o ~/o.dot");

        Assert.StartsWith(start, File.ReadAllText(shell["o.csv"]));
        Assert.Matches("attr.name=\"km\" attr.type=\"(long|double)\"", File.ReadAllText(shell["o.graphml"]));
        Assert.All(["csv", "tsv", "graphml", "dot"], extension =>
        {
            Assert.Equal(
                first.Json["total"].ToString(),
                shell.Solve($"trees ~/o.{extension} --cost km").Json["total"].ToString()
            );
            Assert.StartsWith("a~b", Edges(Table.Read(shell[$"o.{extension}"])));
        });
    }
}
