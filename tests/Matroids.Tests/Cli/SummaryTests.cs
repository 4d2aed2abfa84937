using System.Globalization;
using System.Text.RegularExpressions;
using Matroids.IO.Problems;

namespace Matroids.Tests;

/// <summary>What the command says to a person: the answer, the rows, the reasons, and hints at near misses.</summary>
public sealed class SummaryTests : IDisposable
{
    private const string Committee =
        "intersect samples/committee.csv -m laminar:team=1,division=2,most=5 -m partition:office,cap=2 --profit score";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("trees samples/backbone.csv -k 2", "Yes: 2 ")]
    [InlineData("trees samples/backbone.csv -k 3", "No: 3 ")]
    [InlineData("trees samples/metro.csv --capacity gbps -k 16", "No: 16 ")]
    [InlineData("arborescences samples/pipes.csv --root Spring -k 9", "No: 9 ")]
    [InlineData("pack samples/committee.csv -m partition:office -k 4", "No: 4 ")]
    [InlineData("match samples/shifts.csv --cost hours --size 4", "No: 4 ")]
    [InlineData("basis samples/truss.csv -m sparse:k=2,l=3", "Rigid: ")]
    public void The_first_words_answer_the_question(string line, string start) =>
        Assert.StartsWith(start, shell.Run(line).Output);

    [Theory]
    [InlineData("cover samples/committee.csv -m uniform:7", "7 of the 12 rows that are most crowded.")]
    [InlineData("cover samples/committee.csv -m uniform:5", "most crowded, so 2 would hold at most 10.")]
    public void A_covering_multiplies_only_where_several_parts_are_too_few(string line, string reason) =>
        Assert.Contains(reason, shell.Run(line).Output);

    [Fact]
    public void Each_candidate_is_named_as_chosen_or_as_left_out()
    {
        var rows = shell.Solve(Committee).Json["parts"][0].AsArray().Select(row => (int)row).ToList();

        string[] halves = shell.Run(Committee).Output.Split("Left out:");

        Assert.Equal(rows.Select(row => $"C{row:00}"), Candidates(halves[0]));
        Assert.Equal(Enumerable.Range(1, 12).Except(rows).Select(row => $"C{row:00}"), Candidates(halves[1]).Order());
        Assert.Contains("Not filled in office: ", halves[1]);

        static IEnumerable<string> Candidates(string text) => Regex.Matches(text, @"C\d\d").Select(name => name.Value);
    }

    [Theory]
    [InlineData("match ~/t.csv")]
    [InlineData("arboricity ~/t.csv")]
    [InlineData("basis ~/t.csv -m partition:a")]
    [InlineData("cover ~/t.csv -m uniform:7")]
    public void A_summary_is_a_screenful(string line)
    {
        var rows = Enumerable.Range(0, 900).Select(row => $"x{row % 300},y{row * 7 % 211}\n");

        string[] lines = shell.With("t.csv", "a,b\n" + string.Concat(rows)).Run(line).Output.Split('\n');

        Assert.InRange(lines.Length, 5, 40);
        Assert.Contains(lines, each => each.EndsWith(" more", StringComparison.Ordinal) || each.Contains(" more "));
    }

    [Fact]
    public void Those_said_to_compete_have_just_so_few_partners()
    {
        Make.Trials(200, random =>
        {
            (int Left, int Right)[] pairs =
            [
                .. Enumerable.Range(0, random.Next(1, 12)).Select(_ => (random.Next(7), random.Next(7))).Distinct(),
            ];
            string text = "a,b\n" + string.Concat(pairs.Select(pair => $"L{pair.Left},R{pair.Right}\n"));
            using var own = new Shell().With("t.csv", text);
            int matched = (int)own.Solve("match ~/t.csv --ends a,b").Json["value"];
            int smaller = Math.Min(
                pairs.DistinctBy(pair => pair.Left).Count(),
                pairs.DistinctBy(pair => pair.Right).Count()
            );

            var claim = Regex.Match(
                own.Run("match ~/t.csv --ends a,b").Output,
                @"\((?<crowd>[^()]*)\) compete for \d+ in column '.' \((?<partners>.*)\)"
            );

            Assert.Equal(matched < smaller, claim.Success);
            if (!claim.Success)
                return;
            string[] crowd = claim.Groups["crowd"].Value.Split(", ");
            var named = pairs.Select(pair => new[] { $"L{pair.Left}", $"R{pair.Right}" });
            var neighbours = named
                .Where(ends => ends.Any(crowd.Contains))
                .SelectMany(ends => ends)
                .Except(crowd)
                .ToList();
            Assert.Equal(neighbours.Order(), claim.Groups["partners"].Value.Split(", ").Order());
            Assert.Equal(smaller - matched, crowd.Length - neighbours.Count);
        });
    }

    [Theory]
    [InlineData("job,team|A,x|B,x|C,x|D,y", "basis -m partition:team,cap=2", "only 2 of these 3 rows: A, B, C", "x, y")]
    [InlineData("job,day|A,1|B,1|C,1", "basis -m deadline:day,times=2", "C: no day can be freed", "would need")]
    [InlineData("job,day|A,1|B,1|C,1", "basis -m partition:day,times=2", "C: day 1 is full", "would need")]
    [InlineData("job,x,y|A,0,0", "basis -m linear:x,y", "A: all zeros", "chosen rows")]
    [InlineData("who,day|Ann,1|Ann,1", "basis -m deadline:day", "Ann [row 2]: ", "Ann: ")]
    [InlineData("from,to,c|a,b,1|a,b,1|b,c,2", "trees --capacity c", "once: a-b [row 2], b-c", "1 times")]
    [InlineData("from,to,c|a,b,1|b,c,9", "trees --cost c --max-cost 5", "No spanning tree", "--largest-component")]
    [InlineData("from,to|a,b|c,d", "arborescences --root a", "does not reach", "--both-ways")]
    [InlineData("from,to,c|a,b,0.1|b,c,0.01", "strength --capacity c -o -", "1/10,0.1\n", "99")]
    [InlineData("j,t,c|A,x,5|B,y,40", "intersect -m uniform:2 -m partition:t,min=1 --cost c --max-cost 9", "(y)", "(x")]
    [InlineData(
        "job,team|A,x|B,x|C,x|D,y",
        "pack -m partition:team",
        "needs 1 row with y in column 'team'",
        "the other"
    )]
    [InlineData("job,may|A,x|B,x;x", "basis -m transversal:may", "freed among x\n", "x, x")]
    [InlineData("from,to|a,a", "basis -m graphic", "no room for a-a.\nSuch rows are loops", "only 0")]
    [InlineData("from,to|a,b", "forests -k 2", "1 of 1 edge fits", "fit in")]
    public void A_reason_is_the_plain_one(string rows, string line, string said, string unsaid)
    {
        string output = shell.With("t.csv", rows.Replace('|', '\n') + "\n").Run($"{line} ~/t.csv").Output;

        Assert.Contains(said, output);
        Assert.DoesNotContain(unsaid, output);
    }

    /// <summary>Each crowd has too little room, and together they account for all who are left out.</summary>
    [Fact]
    public void The_rows_said_to_lack_room_are_the_bottleneck()
    {
        string[] specs =
        [
            "partition:a",
            "partition:b,cap=2",
            "partition:a,most=2",
            "interval:first,last",
            "transversal:options",
            "laminar:a=2",
        ];
        Make.Trials(400, random =>
        {
            var rows = Enumerable
                .Range(0, random.Next(2, 9))
                .Select(row =>
                    $"R{row},a{random.Next(5)},b{random.Next(3)},{random.Next(1, 4)},{random.Next(1, 6)},"
                    + $"o{random.Next(5)}|o{random.Next(5)},{random.Next(9)}\n"
                );
            using var own = new Shell().With("t.csv", "name,a,b,first,last,options,w\n" + string.Concat(rows));
            var problem = new IntersectProblem
            {
                Specs = [random.Any(specs), random.Any(specs)],
                Cost = "w",
                MaxCost = random.Any(6, 9),
            };

            var answer = problem.Solve(own["t.csv"]);

            string summary = answer.ToString();
            int[] allowed = [.. Enumerable.Range(0, answer.Table.RowCount).Where(row => IsAllowed(answer, row))];
            var crowds = Regex.Matches(summary, @"there is (?:no room for|room for only (?<room>\d) of) (?<who>.*)");
            int[] blamed = [.. crowds.SelectMany(crowd => Members(crowd, allowed)).Order()];
            int room = crowds.Sum(crowd => int.Parse("0" + crowd.Groups["room"], CultureInfo.InvariantCulture));
            Assert.Equal(blamed, answer.Bottleneck);
            Assert.Equal(allowed.Length - (int)answer.Value, blamed.Length - room);
        });

        static bool IsAllowed(Answer answer, int row) =>
            ExactNumber.Parse(answer.Table[row, "w"]) <= answer.Problem.MaxCost;

        static IEnumerable<int> Members(Match crowd, int[] allowed) =>
            crowd.Groups["who"].Value.StartsWith("the ", StringComparison.Ordinal)
                ? allowed
                : Regex.Matches(crowd.Groups["who"].Value, @"R\d").Select(name => name.Value[1] - '0');
    }

    [Fact]
    public void A_fraction_is_shown_as_the_nearest_double() => Make.Trials(2000, random =>
        {
            long numerator = random.NextInt64(1L << random.Next(1, 53));
            long denominator = random.NextInt64(1, 1L << random.Next(1, 53));

            Assert.Equal((double)numerator / denominator, (double)new Fraction(numerator, denominator));
        });

    [Fact]
    public void Rows_go_to_standard_output_as_they_go_to_a_file()
    {
        var outcome = shell.Run("trees samples/backbone.csv -k 3 -o - -o ~/plan.csv");

        Assert.Equal(File.ReadAllText(shell["plan.csv"]).ReplaceLineEndings("\n"), outcome.Output);
        Assert.StartsWith("No: 3 ", outcome.Errors);
        Assert.False(File.Exists("-"));
    }

    [Theory]
    [InlineData("rainbow samples/campus.csv --colour cable", "did you mean --color?")]
    [InlineData("trees samples/backbone.csv --weight km", "did you mean --cost or --profit?")]
    [InlineData("trees samples/backbone.csv --cost kms", "did you mean 'km'?")]
    [InlineData("tree samples/backbone.csv", "did you mean 'trees'?")]
    [InlineData("basis samples/committee.csv -m partition:team,caps=2", "did you mean cap=2?")]
    [InlineData("basis samples/committee.csv -m partition:team,capacity=2", "did you mean cap=2?")]
    [InlineData("basis samples/committee.csv -m partion:team", "did you mean 'partition'?")]
    [InlineData("match samples/shifts.csv -o - --json", "both take standard output")]
    public void A_near_miss_is_refused_with_the_likely_word(string line, string hint) => shell.Run(line).Refused(hint);

    [Theory]
    [InlineData("trees samples/backbone.csv --zebra")]
    [InlineData("trees samples/backbone.csv --cost zebra")]
    [InlineData("basis samples/committee.csv -m zebra:team")]
    public void A_far_miss_gets_no_guess(string line)
    {
        var outcome = shell.Run(line);

        outcome.Refused("zebra");
        Assert.DoesNotContain("did you mean", outcome.Errors);
    }
}
