namespace Matroids.Tests;

public sealed class GridTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void A_grid_is_matched_as_the_list_of_its_filled_cells() => Make.Trials(200, random =>
        {
            string separator = random.Any(",", ";", "\t", " ");
            string[] blanks = separator == " " ? ["-", "NA", "no"] : ["", "-", "NaN"];
            int width = random.Next(2, 12);
            string[][] cells =
            [
                .. Enumerable
                    .Range(0, random.Next(2, 6))
                    .Select(_ => Enumerable.Range(0, width).Select(RandomCell).ToArray()),
            ];
            bool hasHeader = random.OneIn(2);
            bool hasIndex = random.OneIn(2);
            var lines = cells.Select((row, index) => string.Join(separator, hasIndex ? row.Prepend($"r{index}") : row));
            string header =
                (hasIndex ? separator : "")
                + string.Join(separator, Enumerable.Range(0, width).Select(column => $"c{column}"));
            var entries = cells.SelectMany(
                (row, index) =>
                    row.Select((cell, column) => blanks.Contains(cell) ? "" : $"r{index},c{column},{cell}\n")
            );
            using var own = new Shell()
                .With("grid.txt", string.Join('\n', hasHeader ? lines.Prepend(header) : lines))
                .With("list.csv", "source,target,value\n" + string.Concat(entries));

            var ofGrid = own.Solve("match ~/grid.txt --format matrix --cost value").Json;
            var ofList = own.Solve("match ~/list.csv --cost value").Json;

            Assert.All(["elements", "value", "total"], field =>
                Assert.Equal(ofList[field].ToString(), ofGrid[field].ToString())
            );

            // The first column is filled, so that no corner is in doubt.
            string RandomCell(int column) =>
                column == 0
                    ? $"{random.Next(2, 9)}"
                    : random.Any("0", "3", "7", "2.5", "-1", "inf", random.Any(blanks));
        });

    [Theory]
    [InlineData(",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n", "")]
    [InlineData(",0,1,2\n0,0.0,2.0,1.0\n1,2.0,0.0,1.0\n2,1.0,1.0,0.0\n", "")]
    [InlineData("city,c,a,b\na,5,,4\nb,3,4,\nc,,5,3\n", "")]
    [InlineData("a b c\n0 1 1\n1 0 1\n1 1 0\n", "")]
    [InlineData("0 1 1\n1 0 1\n1 1 0\n", "")]
    [InlineData(",4,5\n4,,3\n5,3,\n", "--format matrix")]
    [InlineData(",,\n1,,\n2,3,\n", "--format matrix")]
    [InlineData(",,,,\n,a,b,c,\na,,1,2,\nb,,,3,\nc,,,,\n,,,,\n,,,,\n", "--format matrix")]
    [InlineData("[[0, 1, 1], [1, 0, 1], [1, 1, 0]]", "--format matrix")]
    public void A_symmetric_grid_has_one_edge_for_each_pair(string text, string flags)
    {
        var result = shell.With("g.txt", text).Solve($"forests ~/g.txt -k 2 --multi {flags}").Json;

        Assert.Equal((3, 3), ((int)result["vertices"], (int)result["elements"]));
    }

    [Theory]
    [InlineData(",x,y\na,1,2\nb,2,4\n", "basis -m linear:x,y", 2)]
    [InlineData("worker,task,cost\nann,1,5\nbob,2,6\n", "match", 2)]
    [InlineData(",0,1,2\n0,0,1,5\n1,0,2,6\n2,1,2,7\n", "arboricity", 3)]
    [InlineData("0 1 1\n1 0 1\n1 1 0\n", "basis -m linear:1,2,3", 3)]
    [InlineData(",x,y\na,1,1\nb,1,1\n", "match", 4)]
    [InlineData("person,slot,ok\nann,1,1\nbob,1,1\n", "match", 2)]
    [InlineData("ann,4,3,2\n", "match --format matrix --cost value", 3)]
    [InlineData("task\n4\n3\n", "match --format matrix --cost value", 2)]
    [InlineData("x,4,3\ny,1,2\n", "match --format matrix", 4)]
    [InlineData("x,y\n4,3\n1,2\n", "match --format matrix", 4)]
    [InlineData("yes,no\nno,yes\n", "match --format matrix", 2)]
    [InlineData("who,t1,t2\nann,Y,N\nbob,N,N\ncy,Y,Y\n", "match", 3)]
    [InlineData(",t1,t2,t3\nann,5,7,8\nbob,5,3,2\ncy,5,?,1\n", "match", 9)]
    [InlineData("t0,t1\nw0,0,2\nw1,0,5\n", "match --cost value", 4)]
    public void The_question_helps_to_tell_a_table_from_a_grid(string text, string line, int elements) =>
        Assert.Equal(elements, (int)shell.With("t.csv", text).Solve($"{line} ~/t.csv").Json["elements"]);

    [Theory]
    [InlineData("array integer general\n2 2\n0\n5\n4\n0", "match --cost value", 4, false)]
    [InlineData("array integer general\n2 2\n0\n5\n4\n0", "match", 2, false)]
    [InlineData("array integer general\n2 2\n0\n5\n4\n0", "forests -k 1 --multi --cost value", 2, true)]
    [InlineData("coordinate real general\n2 2 1\n1 2 0.0", "forests -k 1 --cost value", 1, false)]
    [InlineData("coordinate real general\n2 2 1\n1 2 0.0", "forests -k 1", 0, false)]
    [InlineData("array integer symmetric\n2 2\n0\n5\n0", "intersect -m partition:1 -m partition:2 --cost 3", 4, false)]
    public void A_zero_is_a_row_where_it_is_a_price(string matrix, string line, int elements, bool hasNote)
    {
        var outcome = shell.With("m.mtx", $"%%MatrixMarket matrix {matrix}\n").Solve($"{line} ~/m.mtx");

        Assert.Equal(elements, (int)outcome.Json["elements"]);
        Assert.Equal(hasNote, outcome.Errors.Contains("2 zeros are read as no edge"));
    }

    [Fact]
    public void A_square_with_labels_on_one_side_lends_them_only_to_a_graph()
    {
        shell.With("g.csv", "a,b\n,1\n2,\n");

        shell.Solve("match ~/g.csv --format matrix -o ~/o.csv");

        Assert.Equal("source,target,value,part\n1,b,1,1\n2,a,2,1\n", File.ReadAllText(shell["o.csv"]));
        Assert.Equal(2, (int)shell.Solve("arboricity ~/g.csv --format matrix").Json["vertices"]);
    }

    [Fact]
    public void A_row_without_entries_keeps_its_least_load()
    {
        var outcome = shell
            .With("g.csv", ",x,y\na,1,2\nb,,\n")
            .Solve("intersect ~/g.csv -m partition:source,min=1 -m partition:target");

        Assert.Equal("""[["b"],[]]""", outcome.Json["short"].ToJsonString());
    }

    [Theory]
    [InlineData(",a,b\nx,1,2\nx,3,4\n", "line 3")]
    [InlineData(",a,a\nx,1,2\n", "two columns")]
    [InlineData("1 2 3\n4 5\n6 7 8\n", "line 2")]
    [InlineData(",a,b\nx,1,oops\n", "line 2")]
    [InlineData(",7,3\n5,1,2\n9,3,4\n", "--header")]
    public void A_grid_in_doubt_is_refused(string text, string cause) =>
        shell.With("g.txt", text).Run("match ~/g.txt --format matrix --cost value").Refused("g.txt", cause);
}
