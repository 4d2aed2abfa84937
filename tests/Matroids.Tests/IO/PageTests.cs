using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Matroids.Tests;

/// <summary>What a page and a picture show, for each kind of answer.</summary>
public sealed class PageTests : IDisposable
{
    private static readonly string[] Questions =
    [
        "match ~/t.csv --ends a,b --cost w",
        "rainbow ~/t.csv --ends a,b --color c",
        "intersect ~/t.csv -m partition:a,cap=2,min=1 -m partition:c,cap=3",
        "intersect ~/t.csv -m laminar:a=2,most=4 -m interval:opens,due --profit w",
        "basis ~/t.csv -m interval:opens,due,times=2",
        "basis ~/t.csv -m sparse:a,b,k=2,l=3",
        "union ~/t.csv -m deadline:due -m partition:c",
        "deadlines ~/t.csv --ends a,b --release opens --deadline due",
        "pack ~/t.csv -m partition:c --capacity w",
        "pack ~/t.csv -m transversal:c",
        "union ~/t.csv -m transversal:a -m transversal:c,times=2 --cost w --max-cost 7",
        "strength ~/t.csv --ends a,b --capacity w",
    ];

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Any_answer_has_a_picture_and_a_table_of_its_rows()
    {
        Make.Trials(120, random =>
        {
            int count = random.Any(1, 5, 30, 200);
            long firstDay = random.Any(1, -40, 1_000_000_000);
            var rows = Enumerable.Range(0, count).Select(_ => RandomRow(random, count, firstDay));
            using var own = new Shell().With("t.csv", "a,b,c,w,opens,due\n" + string.Concat(rows));

            var json = own.Solve($"{random.Any(Questions)} -o ~/out.svg -o ~/out.html").Json;

            Assert.DoesNotMatch("NaN|Infinity|∞|=\"-\\d", XDocument.Load(own["out.svg"]).ToString());
            int chosen = json["parts"].AsArray().Sum(part => part.AsArray().Count);
            Assert.Equal(chosen, TableRows(File.ReadAllText(own["out.html"]), "Chosen").Length);
        });
    }

    [Theory]
    [InlineData("strength samples/metro.csv --capacity gbps", "By layer, the weakest first", 14)]
    [InlineData("shannon samples/board.txt", "The proof", 5)]
    [InlineData("irreducible samples/backbone.csv -k 3", "The proof", 30)]
    [InlineData("arborescences samples/pipes.csv --root Spring -k 0", "Left out", 9)]
    public void A_page_without_a_choice_has_its_rows_too(string line, string title, int rows) =>
        Assert.Equal(rows, TableRows(Page(line), title).Length);

    [Fact]
    public void Options_are_drawn_as_a_second_side()
    {
        shell.With("t.csv", "who,may\nAsh,weld|wire\nBirch,weld\nCedar,weld\n");

        var circles = Shapes("basis ~/t.csv -m transversal:may", "circle");

        var columns = circles.GroupBy(circle => (double)circle.Attribute("cx"), circle => circle.Value);
        Assert.Equal(["Ash Birch Cedar", "weld wire"], columns.Select(names => string.Join(' ', names.Order())));
        Assert.Equal("Cedar", circles.Single(circle => (string)circle.Attribute("fill") == "#fff").Value);
    }

    [Fact]
    public void A_flexible_framework_lists_every_component()
    {
        var path = Enumerable.Range(2, 30).Select(joint => $"j{joint} j{joint + 1}\n");
        shell.With("g.txt", "j0 j1\nj1 j2\nj0 j2\n" + string.Concat(path));

        string page = Page("basis ~/g.txt -m sparse:k=2,l=3");

        Assert.Contains("31 rigid components: {j0, j1, j2}; and 30 single bars.", page);
        Assert.Equal(31, TableRows(page, "Rigid components").Length);
    }

    [Fact]
    public void The_bars_between_loose_clusters_are_the_bottleneck()
    {
        shell.With("g.txt", "a b\na b\na b\nb c\nc d\nc d\n");

        string loose = Page("irreducible ~/g.txt -k 3 --multi");

        Assert.Contains("too few: b-c, c-d [row 5], c-d [row 6].", loose);
        Assert.Equal(3, TableRows(loose, "The bottleneck").Length);
    }

    [Fact]
    public void A_committee_shows_its_members_and_its_quotas()
    {
        string page = Page(
            "intersect samples/committee.csv -m laminar:team=1,division=2,most=5 "
                + "-m partition:office,cap=2 --profit score"
        );

        Assert.Contains("<td>C01</td><td>Compilers</td>", TableRows(page, "Chosen")[0]);
        Assert.Equal(7, TableRows(page, "Left out").Length);
        Assert.Contains("<td>team Storage is taken</td>", TableRows(page, "Left out")[1]);
        Assert.Matches(@">Porto</text>.*>1 of 2</text>", page);
        Assert.Matches(@">Engineering</text>.*>2 of 2</text>", page);
    }

    [Fact]
    public void The_links_that_are_too_few_are_the_ones_marked()
    {
        string page = Page("trees samples/backbone.csv");

        string glow = Regex.Match(page, "<path class=\"witness\".* d=\"(.*)\"").Groups[1].Value;
        Assert.Contains("there are 12", page);
        Assert.Equal(12, glow.Count(letter => letter == 'M'));
        Assert.Equal(12, TableRows(page, "The bottleneck").Length);
    }

    [Fact]
    public void A_graph_in_pieces_has_no_bottleneck()
    {
        shell.With("g.txt", "a b\nb c\nd e\n");

        Assert.DoesNotContain("bottleneck", Page("trees ~/g.txt"));
    }

    [Fact]
    public void A_page_tells_of_the_rows_that_were_forbidden_and_not_of_its_folder()
    {
        shell.With("g.csv", "from,to,km\na,b,1\nb,c,9\n");

        string page = Page("trees ~/g.csv --cost km --max-cost 5");

        Assert.Contains("1 row is left out, with a cost that is above 5", page);
        Assert.DoesNotContain(shell.Folder, page);
    }

    [Fact]
    public void Times_on_an_axis_have_room()
    {
        shell.With("t.csv", "job,a,b\nP,2027-03-01 09:00,2027-03-01 12:00\nQ,2027-03-01 09:30,2027-03-01 11:00\n");

        var texts = Shapes("basis ~/t.csv -m interval:a,b --slot 30m", "text");

        double[] ticks =
        [
            .. texts
                .Where(text => (string)text.Attribute("text-anchor") == "middle")
                .Select(text => (double)text.Attribute("x")),
        ];
        Assert.True(ticks.Length > 1);
        Assert.All(ticks.Zip(ticks[1..]), pair => Assert.True(pair.Second - pair.First > 130));
    }

    [Fact]
    public void A_matching_has_two_columns()
    {
        var circles = Shapes("match samples/shifts.csv", "circle");

        var columns = circles
            .GroupBy(circle => (double)circle.Attribute("cx"), circle => circle.Value)
            .OrderBy(column => column.Key);
        Assert.Equal(
            ["Blue Gold Green Red", "Mon Thu Tue Wed"],
            columns.Select(names => string.Join(' ', names.Order()))
        );
    }

    [Fact]
    public void A_rainbow_has_the_colours_that_it_names_and_one_for_any_other_value()
    {
        shell.With("g.csv", "from,to,c\na,b,red\nb,c,Blue\nc,d,\"x\"\" onload=\"\"y\"\nd,e,fibre\n");

        string[] colours =
        [
            .. Shapes("rainbow ~/g.csv --color c", "path").Attributes("stroke").Select(stroke => stroke.Value),
        ];

        Assert.Equal(["#FF0000", "#0000FF"], colours[..2]);
        Assert.Equal(4, colours.Distinct().Count());
        Assert.All(colours, colour => Assert.Matches("^#[0-9A-F]{6}$", colour));
    }

    [Fact]
    public void A_timeline_has_an_axis_and_the_jobs_left_out()
    {
        shell.With("t.csv", "job,opens,due,pay\nPaint,5,5,1\nRoof,5,5,9\nFloor,6,8,1\n");

        string[] texts =
        [
            .. Shapes("basis ~/t.csv -m interval:opens,due --profit pay", "text").Select(text => text.Value),
        ];

        Assert.Contains("5 6 7 8 Roof 5 Paint left out Floor 6", string.Join(' ', texts));
    }

    [Fact]
    public void A_tangle_is_drawn_as_its_bottleneck_between_groups()
    {
        var random = new Random(1);
        var halves = "xy".SelectMany(half =>
            Make.Random(random, 100, 1000).Edges().Select(edge => $"{half}{edge.From} {half}{edge.To}\n")
        );
        shell.With("g.txt", $"x0 y0\nx1 y1\n{string.Concat(halves)}");

        var groups = Shapes("trees ~/g.txt", "circle").Select(circle => circle.Value);

        Assert.Equal(["x0 + 99", "y0 + 99"], groups);
    }

    [Fact]
    public void A_long_path_is_drawn_as_its_bottleneck_or_as_bars()
    {
        string path = string.Concat(Enumerable.Range(0, 4000).Select(vertex => $"{vertex} {vertex + 1}\n"));
        shell.With("path.txt", path + "0 2\n");

        Assert.Empty(Shapes("forests ~/path.txt -k 2", "circle"));
        Assert.Equal(["0", "1", "2"], Shapes("arboricity ~/path.txt", "circle").Select(circle => circle.Value));
    }

    [Fact]
    public void Names_stay_text_in_every_part_of_a_page()
    {
        var rows = Enumerable.Range(0, 40).Select(row => $"<u>{row},<u>{row % 30},<u>{row % 3},{row % 5 + 1}\n");
        shell.With("t.csv", "<u>a,<u>b,<u>c,<u>due\n" + string.Concat(rows));

        Assert.DoesNotContain("<u>", Page("intersect ~/t.csv -m partition:<u>b -m partition:<u>c,cap=2"));
        Assert.DoesNotContain("<u>", Page("basis ~/t.csv -m transversal:<u>b"));
        Assert.DoesNotContain("<u>", Page("basis ~/t.csv -m sparse:<u>a,<u>b,k=2,l=3"));
        Assert.DoesNotContain("<u>", Page("rainbow ~/t.csv --color <u>c"));
        Assert.DoesNotContain("<u>", Page("basis ~/t.csv -m deadline:<u>due"));
    }

    private static string RandomRow(Random random, int count, long firstDay)
    {
        int from = random.Next(count);
        long opens = firstDay + random.Next(count);
        string ends = $"v{from},v{from + random.Next(1, 9)}";
        return $"{ends},c{random.Next(count)},{random.Next(1, 9)},{opens},{opens + random.Any(0, 1, 3, 5000)}\n";
    }

    private static string[] TableRows(string page, string title)
    {
        string table = Regex
            .Match(page, $"<summary>{title}:.*?<tbody>(.*?)</tbody>", RegexOptions.Singleline)
            .Groups[1]
            .Value;
        return table.Split('\n', StringSplitOptions.RemoveEmptyEntries);
    }

    private string Page(string line)
    {
        shell.Solve($"{line} -o ~/out.html");
        return File.ReadAllText(shell["out.html"]);
    }

    private List<XElement> Shapes(string line, string kind)
    {
        shell.Solve($"{line} -o ~/out.svg");
        return [.. XDocument.Load(shell["out.svg"]).Descendants().Where(element => element.Name.LocalName == kind)];
    }
}
