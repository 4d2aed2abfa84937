using System.Text.Json.Nodes;
using Matroids.IO.Problems;

namespace Matroids.Tests;

/// <summary>Least loads, forbidden rows, times of day, and days that rows share.</summary>
public sealed class AssignmentTests : IDisposable
{
    private const string Reviews = "paper,reviewer,score\nP1,Ada,9\nP1,Ben,1\nP2,Ada,8\nP2,Ben,2\nP3,Ada,7\nP3,Cal,3\n";

    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Fact]
    public void Least_loads_agree_with_brute_force() => Make.Trials(3000, random =>
        {
            int count = random.Next(0, 10);
            var sides = Enumerable.Range(0, 2).Select(_ => RandomBounds(random, count)).ToArray();
            int[] weights = [.. random.Numbers(count, bound: 12).Select(number => number - 5)];
            int[] ends = random.Numbers(count, bound: 4);
            var rows = Enumerable
                .Range(0, count)
                .Select(row => $"{sides[0].Cells(row)},{sides[1].Cells(row)},{weights[row]},{ends[row]}\n");
            var table = EdgeListTests.Read(
                "a,amin,amax,b,bmin,bmax,w,end\n" + string.Concat(rows),
                options: new() { HasHeader = true }
            );

            var forest = Graph.FromEdges(sides[1].ClassOf.Zip(ends), vertexCount: 4);
            int most = random.Next(6);
            var (other, isAllowed) = random.Any<(string, Func<int, bool>)>(
                ("partition:b,mins=bmin,caps=bmax", sides[1].Allows),
                ("partition:b,mins=bmin,caps=bmax", sides[1].Allows),
                ("graphic:b,end", Brute.Forests(forest).ElementAt),
                ($"uniform:{most}", mask => Brute.Count(mask) <= most)
            );
            int limit = !other.Contains("mins") && random.OneIn(3) ? random.Next(6) : count;
            string own = "partition:a,mins=amin,caps=amax" + (limit < count ? $",most={limit}" : "");
            string aim = random.Any("size", "cost", "profit");
            int? size = aim != "size" && random.OneIn(3) ? random.Next(7) : null;
            var problem = new IntersectProblem
            {
                Specs = random.OneIn(2) ? [own, other] : [other, own],
                Cost = aim == "cost" ? "w" : null,
                Profit = aim == "profit" ? "w" : null,
                Size = size,
            };
            var engine = aim == "size" ? random.AnyEngine() : random.Any(Engine.Auto, Engine.Auto, Engine.Oracle);

            var answer = problem.Solve(table, new() { Engine = engine, Check = true });

            int[] sets =
            [
                .. Enumerable
                    .Range(0, 1 << count)
                    .Where(mask =>
                        sides[0].Allows(mask) && isAllowed(mask) && Brute.Count(mask) <= Math.Min(limit, size ?? count)
                    ),
            ];
            Assert.Equal(sets.Length > 0, answer.IsFeasible);
            Assert.NotEmpty(answer.Summary);
            if (!answer.IsFeasible)
                return;
            int[] rivals =
                aim == "profit" && size is null
                    ? sets
                    : [.. sets.Where(mask => Brute.Count(mask) == sets.Max(Brute.Count))];
            int[] totals = [.. rivals.Select(mask => Brute.Members(mask).Sum(row => weights[row]))];
            Assert.Contains(Brute.Mask(answer.Parts[0]), rivals);
            if (aim != "size")
                Assert.Equal(aim == "cost" ? totals.Min() : totals.Max(), answer.Total);
        });

    [Theory]
    [InlineData("[[1,3,5]]", 24)]
    [InlineData("[[2,3,6]]", 12)]
    public void A_choice_that_misses_a_load_or_is_not_the_best_is_rejected(string parts, int total)
    {
        var result = shell
            .With("t.csv", Reviews)
            .Solve("intersect ~/t.csv -m partition:paper -m partition:reviewer,cap=3,min=1 --profit score")
            .Json;
        Assert.Equal(14, (int)result["total"]);
        result["parts"] = JsonNode.Parse(parts);
        result["total"] = total;

        Assert.StartsWith(
            "Rejected",
            shell.With("forged.json", result.ToJsonString()).Run("verify ~/forged.json").Output
        );
    }

    [Fact]
    public void A_shortage_names_its_values_and_holds_for_no_lighter_load()
    {
        const string Line = "intersect ~/t.csv -m partition:paper -m partition:reviewer,cap=3,min=2";
        var outcome = shell.With("t.csv", Reviews).Solve(Line);

        Assert.False((bool)outcome.Json["feasible"]);
        Assert.Contains("Cal", outcome.Json["short"][1].ToJsonString());
        Assert.StartsWith("No choice meets every minimum.", shell.Run(Line).Output);
        Assert.StartsWith(
            "Rejected",
            shell.With("forged.json", outcome.Output.Replace("min=2", "min=1")).Run("verify ~/forged.json").Output
        );
    }

    [Fact]
    public void A_value_keeps_its_least_load_when_all_its_rows_are_forbidden()
    {
        var outcome = shell
            .With("t.csv", Reviews)
            .Solve("intersect ~/t.csv -m uniform:9 -m partition:paper,min=1 --cost score --max-cost 2");

        Assert.Equal("""[[],["P3"]]""", outcome.Json["short"].ToJsonString());
    }

    [Theory]
    [InlineData("basis -m partition:paper,min=1", "for intersect")]
    [InlineData("intersect -m partition:paper,min=2 -m uniform:3", "cap=")]
    [InlineData("intersect -m partition:score,mins=score -m uniform:3", "line 2")]
    [InlineData("intersect -m dual:partition:paper,min=1 -m uniform:3", "dual:")]
    [InlineData("intersect -m partition:paper,min=1 -m uniform:3 --epsilon 0.1", "--epsilon")]
    [InlineData("match --profit score --max-cost 3", "needs --cost")]
    [InlineData("match --cost score --max-cost lots", "'lots'")]
    [InlineData("match --skip-missing", "needs --cost")]
    [InlineData("basis -m deadline:score --slot 1h", "has numbers")]
    [InlineData("basis -m deadline:score --slot 1M", "15m")]
    public void Bad_usage_gets_one_message(string line, string cause) =>
        shell.With("t.csv", Reviews).Run($"{line} ~/t.csv").Refused(cause);

    [Theory]
    [InlineData("forests -k 2")]
    [InlineData("match")]
    [InlineData("rainbow --color team")]
    [InlineData("deadlines --deadline due")]
    [InlineData("intersect -m transversal:team,times=2 -m bicircular")]
    [InlineData("union -m deadline:due -m graphic")]
    [InlineData("basis -m linear:from,to,due")]
    public void A_forbidden_row_is_as_good_as_absent(string line) => Make.Trials(25, random =>
        {
            string[] costs =
            [
                .. Enumerable.Range(0, 12).Select(_ => random.Any("1", "2", "2.5", "7/3", "2.51", "inf", "", "NaN")),
            ];
            string[] rows =
            [
                .. costs.Select(cost =>
                    $"{random.Next(5)},{random.Next(5)},t{random.Next(3)},{random.Next(1, 4)},{cost}\n"
                ),
            ];
            var allowed = rows.Where((_, row) => costs[row] is "1" or "2" or "2.5" or "7/3");
            using var own = new Shell()
                .With("all.csv", "from,to,team,due,w\n" + string.Concat(rows))
                .With("some.csv", "from,to,team,due,w\n" + string.Concat(allowed));

            var ofAll = own.Solve(
                $"{line} ~/all.csv --cost w --max-cost 2.505 --skip-missing -o ~/o.csv -o ~/o.html"
            ).Json;
            var ofSome = own.Solve($"{line} ~/some.csv --cost w").Json;

            Assert.All(["value", "total"], field => Assert.Equal(ofSome[field].ToString(), ofAll[field].ToString()));
            Assert.All(ofAll["parts"].AsArray().SelectMany(part => part.AsArray()), row =>
                Assert.Contains(rows[(int)row - 1], allowed)
            );
        });

    [Theory]
    [InlineData("trees", "0")]
    [InlineData("pack -m graphic", "0")]
    [InlineData("basis -m dual:graphic", "1")]
    public void A_forbidden_row_still_belongs_to_the_graph(string line, string value) =>
        Assert.Equal(
            value,
            shell.With("t.csv", "from,to,w\na,b,1\na,b,inf\nb,c,inf\n").Solve($"{line} ~/t.csv --cost w").Value
        );

    [Theory]
    [InlineData("2027-03-01 09:00", "1h", "2027-03-01 09:59|2027-03-01 09:01|2027-03-01T10:00:00", 2)]
    [InlineData("2027-03-01 09:00", "15m", "2027-03-01 09:14|2027-03-01 09:15|1 Mar 2027 9:30 AM", 3)]
    [InlineData("2027-03-01 23:00", "1h", "2027-03-01|2027-03-01|2027-03-02 00:00", 2)]
    [InlineData("2027-03-01 09:00", "1h", "2027-03-01 09:00Z|2027-03-01 10:00+01:00|2027-03-01 08:00Z", 1)]
    [InlineData("2027-03-01", "2d", "2027-03-02|2027-03-01|2027-03-03 12:00", 2)]
    [InlineData("11:00", "90min", "11:00|12:00 pm|1:29 pm", 2)]
    public void A_time_names_the_slot_that_it_falls_in(string start, string slot, string deadlines, int rank)
    {
        shell.With("t.csv", "job,due\n" + string.Concat(deadlines.Split('|').Select(due => $"x,{due}\n")));

        Assert.Equal($"{rank}", shell.Solve($"basis ~/t.csv -m deadline:due --start \"{start}\" --slot {slot}").Value);
    }

    [Theory]
    [InlineData("2027-03-01 09:00", "2027-03-01 10:00", true)]
    [InlineData("2027-03-01 17:00", "2027-03-02 17:00", false)]
    public void Without_a_slot_a_time_that_matters_gets_a_note(string first, string second, bool hasNote)
    {
        var outcome = shell
            .With("t.csv", $"job,due\na,{first}\nb,{second}\n")
            .Solve("basis ~/t.csv -m deadline:due --start 2027-03-01");

        Assert.Equal(hasNote, outcome.Errors.Contains("--slot"));
    }

    [Theory]
    [InlineData("deadline:due,times=2", "day", "[[2,2,2,1]]")]
    [InlineData("transversal:room,times=2", "option", """[["y","y","y","x"]]""")]
    public void Rows_under_times_share_their_days_and_options_but_no_further(string spec, string field, string crowded)
    {
        var result = shell.With("t.csv", "due,room\n2,x y\n2,x y\n2,y\n1,x\n").Solve($"basis ~/t.csv -m {spec}").Json;

        Assert.Equal(
            [2, 2],
            result[field][0].AsArray().CountBy(given => given.ToString()).Select(tally => tally.Value)
        );
        result[field] = JsonNode.Parse(crowded);
        Assert.StartsWith(
            "Rejected",
            shell.With("forged.json", result.ToJsonString()).Run("verify ~/forged.json").Output
        );
    }

    private static Bounds RandomBounds(Random random, int count)
    {
        int[] least = [.. Enumerable.Range(0, 4).Select(_ => random.Any(0, 0, 1, 1, 2))];
        return new(
            random.Numbers(count, bound: random.Next(1, 5)),
            least,
            [.. least.Select(each => each + random.Next(3))]
        );
    }

    private sealed record Bounds(int[] ClassOf, int[] Least, int[] Most)
    {
        public string Cells(int row) => $"{ClassOf[row]},{Least[ClassOf[row]]},{Most[ClassOf[row]]}";

        public bool Allows(int mask) =>
            ClassOf
                .Distinct()
                .All(group =>
                {
                    int load = Brute.Members(mask).Count(row => ClassOf[row] == group);
                    return load >= Least[group] && load <= Most[group];
                });
    }
}
