namespace Matroids.Tests;

/// <summary>The commands that build matroids from the columns of a table.</summary>
public sealed class MatroidCommandTests : IDisposable
{
    /// <summary>Five rows, with columns for every kind of matroid.</summary>
    internal const string EveryKindTable = """
        u,v,team,dept,seats,first,last,options,x,y,w
        a,b,red,east,1,1,1,p q,1,0,4
        b,c,red,east,1,1,2,p,0.5,0,-1.5
        c,a,blue,east,2,2,2,q|r,0,3,2
        c,d,blue,east,2,2,3,,1,1,7
        d,d,gold,west,0,5,4,r,0,0,1
        """;

    private readonly Shell shell = new Shell().With("t.csv", EveryKindTable);

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("uniform:2", 2)]
    [InlineData("partition:team", 3)]
    [InlineData("partition:TEAM,caps=seats", 3)]
    [InlineData("partition:4,cap=3", 4)]
    [InlineData("laminar:team=2,dept=3", 4)]
    [InlineData("graphic:u,v", 3)]
    [InlineData("bicircular:u,v", 4)]
    [InlineData("sparse:u,v,k=2,l=3", 4)]
    [InlineData("deadline:last", 4)]
    [InlineData("interval:first,last", 3)]
    [InlineData("transversal:options", 3)]
    [InlineData("linear:x,y", 2)]
    [InlineData("linear:first,seats,mod=2", 2)]
    [InlineData("dual:graphic:u,v", 2)]
    [InlineData("dual:dual:graphic:u,v", 3)]
    [InlineData("linear:x,y,times=2", 4)]
    [InlineData("graphic:u,v,times=2,most=3", 3)]
    public void Every_spec_works_in_every_command(string spec, int rank)
    {
        string[] flagSets = ["", "--engine oracle", "--cost w"];
        foreach (string flags in flagSets)
        {
            var basis = shell.Solve($"basis ~/t.csv -m {spec} {flags}");
            var intersectionWithAll = shell.Solve($"intersect ~/t.csv -m {spec} -m uniform:9 {flags}");
            var unionWithNothing = shell.Solve($"union ~/t.csv -m uniform:0 -m {spec} {flags}");
            var packingOfOne = shell.Solve($"pack ~/t.csv -m {spec} -k 1 {flags}");

            Assert.Equal($"{rank}", basis.Value);
            Assert.Equal($"{rank}", intersectionWithAll.Value);
            Assert.Equal($"{rank}", unionWithNothing.Value);
            Assert.Equal("1", packingOfOne.Value);
        }

        string[] commands = ["basis", "pack", "union -k 2", "intersect -m partition:dept"];
        Assert.All(commands, command =>
        {
            var summary = shell.Run($"{command} ~/t.csv -m {spec}");
            Assert.Equal(Outcome.Success, summary.Status);
        });
    }

    [Theory]
    [InlineData("basis ~/t.csv -m grafic:u,v", "the kinds are")]
    [InlineData("basis ~/t.csv -m graphic:u", "graphic:U,V")]
    [InlineData("basis ~/t.csv -m partition:taem", "u, v, team, dept")]
    [InlineData("basis ~/t.csv -m partition:dept,caps=seats", "but 1 on line 2")]
    [InlineData("basis ~/t.csv -m laminar:dept=3,team=1", "not nested")]
    [InlineData("basis ~/t.csv -m sparse:u,v,k=2,l=4", "from 0 to 3")]
    [InlineData("basis ~/t.csv -m linear:x,y,mod=9", "prime")]
    [InlineData("basis ~/t.csv -m linear:x,y,mod=7", "line 3")]
    [InlineData("basis -m uniform:2", "FILE")]
    [InlineData("intersect ~/t.csv -m uniform:2", "two matroids")]
    [InlineData("pack ~/t.csv -m uniform:0", "rank 0")]
    [InlineData("cover ~/t.csv -m transversal:options", "line 5")]
    [InlineData("cover ~/t.csv -m uniform:2 --cost w", "no weights")]
    [InlineData("match ~/t.csv --size 2", "--cost")]
    [InlineData("union ~/t.csv -m uniform:2 --engine independence", "intersections")]
    [InlineData("rainbow ~/t.csv", "--color")]
    [InlineData("shannon samples/board.txt --from s", "--to")]
    [InlineData("shannon samples/board.txt --from s --to z", "no vertex 'z'")]
    [InlineData("irreducible samples/board.txt -k 0", "from 1")]
    public void Bad_usage_gets_one_message(string line, string cause) => shell.Run(line).Refused(cause);

    [Theory]
    [InlineData("match")]
    [InlineData("rainbow --color 3")]
    [InlineData("deadlines --deadline 3 --cost 3")]
    [InlineData("intersect -m linear:1,2 -m transversal:3 --profit 3")]
    [InlineData("cover -m laminar:1=1,2=2")]
    [InlineData("arboricity --pseudo")]
    [InlineData("forests -k 0 -p 2")]
    public void An_empty_input_has_the_answer_zero(string line)
    {
        shell.With("empty.txt", "");

        var solved = shell.Solve($"{line} ~/empty.txt");
        var reported = shell.Run($"{line} ~/empty.txt -o ~/empty.html");

        Assert.Equal("0", solved.Value);
        Assert.Equal(Outcome.Success, reported.Status);
    }

    [Fact]
    public void Days_and_options_come_back_with_their_rows()
    {
        shell.Solve("intersect ~/t.csv -m interval:first,last -m transversal:options --profit w -o ~/plan.csv");

        var plan = Table.Read(shell["plan.csv"]);
        var rows = Enumerable.Range(0, 5);
        Assert.Equal(["1", "", "2", "", ""], rows.Select(row => plan[row, "day"]));
        Assert.Equal(["p", "", "q", "", ""], rows.Select(row => plan[row, "option"]));
    }

    [Theory]
    [InlineData("oracle")]
    [InlineData("independence")]
    public void Oracle_engines_count_their_queries(string engine)
    {
        var outcome = shell.Solve($"rainbow samples/backbone.csv --color carrier --engine {engine}");

        int insertions = (int)outcome.Json["queries"]["insert"];
        Assert.True(insertions > 0);
    }
}
