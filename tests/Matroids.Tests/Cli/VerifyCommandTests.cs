using System.Text.Json.Nodes;

namespace Matroids.Tests;

/// <summary>The command that checks a saved result against its input.</summary>
public sealed class VerifyCommandTests : IDisposable
{
    private readonly Shell shell = new Shell().With("t.csv", MatroidCommandTests.EveryKindTable);

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("trees samples/backbone.csv", "value", "3")]
    [InlineData("trees samples/backbone.csv", "elements", "5")]
    [InlineData("trees samples/backbone.csv", "witness", "[]")]
    [InlineData("trees samples/backbone.csv", "parts", "[[1,2,3],[999]]")]
    [InlineData("match samples/shifts.csv --cost hours", "total", "18")]
    [InlineData("match samples/shifts.csv --cost hours", "split", "[0,0,0,0,0,0,0]")]
    [InlineData("match samples/shifts.csv", "witness", "[]")]
    [InlineData("trees samples/backbone.csv -k 2 --cost km", "nested", "[]")]
    [InlineData("basis ~/t.csv -m interval:first,last", "day", "[[1,1,3]]")]
    [InlineData("basis ~/t.csv -m transversal:options", "option", """[["r","p","q"]]""")]
    [InlineData("arboricity samples/backbone.csv --pseudo", "reversed", "[]")]
    [InlineData("shannon samples/board.txt --from s --to t", "value", "\"short\"")]
    [InlineData("shannon samples/board.txt --from s --to t", "barrier", "[]")]
    [InlineData("irreducible samples/truss.csv -k 2", "value", "true")]
    [InlineData("irreducible samples/truss.csv -k 2", "freedom", "1")]
    [InlineData("irreducible samples/truss.csv -k 2", "clusters", """[["A","B"]]""")]
    public void Verify_rejects_a_spoiled_field(string line, string field, string spoiledValue)
    {
        var result = shell.Solve(line).Json;
        result[field] = JsonNode.Parse(spoiledValue);
        shell.With("spoiled.json", result.ToJsonString());

        var outcome = shell.Run("verify ~/spoiled.json");

        Assert.Equal(Outcome.NotVerified, outcome.Status);
    }

    [Theory]
    [InlineData("match samples/shifts.csv --cost hours", "\"cost\"", "\"Cost\"", "an option 'Cost'")]
    [InlineData("arboricity samples/backbone.csv --multi", "\"multi\":true", "\"cost\":\"km\"", "does not take")]
    [InlineData("match samples/shifts.csv --cost hours", "\"cost\":\"hours\"", "", "a field 'total'")]
    [InlineData("match samples/shifts.csv --cost hours", "\"cost\":", "\"profit\":\"x\",\"cost\":", "not both")]
    [InlineData("match samples/shifts.csv", "\"value\":", "\"value\":9,\"value\":", "'value' twice")]
    [InlineData("match samples/shifts.csv --epsilon 0.1", "0.1}", "1}", "below 1")]
    public void Verify_refuses_what_it_does_not_know(string line, string text, string forgedText, string cause)
    {
        shell.With("forged.json", shell.Solve(line).Output.Replace(text, forgedText));

        shell.Run("verify ~/forged.json").Refused("forged.json, line 1", cause);
    }

    [Fact]
    public void Verify_prints_the_question_and_the_answer_that_it_checked()
    {
        var result = shell.Solve("trees samples/backbone.csv").Json;
        result["options"]["k"] = 0;
        result["value"] = 0;
        result["parts"] = new JsonArray();
        result["witness"] = new JsonArray();
        shell.With("none.json", result.ToJsonString());

        string output = shell.Run("verify ~/none.json").Output;
        var json = shell.Run("verify ~/none.json --json").Json;

        Assert.Contains("backbone.csv -k 0\nAnswer: Yes: 0 edge-disjoint spanning trees", output);
        Assert.DoesNotContain("better", output);
        Assert.EndsWith("-k 0", (string)json["question"]);
        Assert.StartsWith("Yes: 0 edge-disjoint", (string)json["answer"]);
    }

    [Fact]
    public void Verify_says_that_it_solved_for_the_totals()
    {
        shell.Solve("match samples/shifts.csv --cost hours --all-sizes");

        Assert.Contains("'totals' has no proof, so it was solved for again", shell.Run("verify ~/saved.json").Output);
        Assert.Equal("totals", (string)shell.Run("verify ~/saved.json --json").Json["recomputed"][0]);
    }

    [Fact]
    public void A_named_file_is_always_read()
    {
        const string Banner = "%%MatrixMarket matrix coordinate integer general\n";
        shell.With("a.mtx", Banner + "2 2 2\n1 1 1\n2 2 1\n").With("b.mtx", Banner + "2 2 2\n1 2 1\n2 1 1\n");
        shell.With("other.mtx", Banner + "2 2 1\n1 1 1\n");
        shell.Solve("intersect -m linear:file=~/a.mtx -m linear:file=~/b.mtx");
        File.Move(shell["b.mtx"], shell["moved.mtx"]);

        Assert.Contains("moved.mtx", shell.Run("verify ~/saved.json ~/moved.mtx").Output);
        Assert.Equal(Outcome.Success, shell.Run("verify ~/saved.json ~/moved.mtx").Status);
        Assert.Equal(Outcome.NotVerified, shell.Run("verify ~/saved.json ~/other.mtx").Status);
        shell.Run("verify ~/saved.json ~/absent.mtx").Refused("absent.mtx", "no such file");
    }

    [Fact]
    public void A_named_file_may_stand_for_a_matrix_beside_a_table()
    {
        shell.With("a.mtx", "%%MatrixMarket matrix array integer general\n2 1\n1\n1\n").With("two.csv", "a\n1\n2\n");
        shell.Solve("intersect ~/two.csv -m linear:file=~/a.mtx -m uniform:1");
        File.Move(shell["a.mtx"], shell["moved.mtx"]);

        string question = (string)shell.Run("verify ~/saved.json ~/moved.mtx --json").Json["question"];

        Assert.EndsWith($"a.mtx read from {shell["moved.mtx"]}", question);
    }

    [Fact]
    public void The_printed_question_hides_nothing()
    {
        shell.With("in.csv", "a,b,\nb,c,\nc,d,x\nd,e,y\ne,f,z\n").With("two.g6", "C~\nC~\n");
        var shortened = shell.Solve("match ~/in.csv --header").Json;
        shortened["options"]["expected"] = new JsonArray("c", "d");
        shortened["elements"] = 2;
        shortened["value"] = 2;
        shortened["parts"] = new JsonArray(new JsonArray(1, 2));
        shortened["witness"] = new JsonArray();
        string first = shell.Run("trees ~/two.g6 --json").Output.Split('\n')[0];
        string second = shell.Run("trees ~/two.g6 -k 0 --json").Output.Split('\n')[1];
        shell.With("shortened.json", shortened.ToJsonString()).With("mixed.json", $"{first}\n{second}\n");
        shell.Solve($"basis ~/t.csv -m partition:team,cap={new string('0', 400)}1,most=1");

        Assert.Contains("with the rows from line 4 on", shell.Run("verify ~/shortened.json").Output);
        Assert.Matches("from graph 2 on, trees \\S+ -k 0", shell.Run("verify ~/mixed.json").Output);
        Assert.Contains("1,most=1\n", shell.Run("verify ~/saved.json").Output);
    }

    [Fact]
    public void Each_result_of_a_file_is_held_to_the_input_that_is_read()
    {
        shell.With("two.g6", "C~\nC~\n");
        string[] lines = shell.Run("arboricity ~/two.g6 --json").Output.Trim().Split('\n');
        string[] forgeries =
        [
            lines[1].Replace("\"options\":{", "\"options\":{\"format\":\"csv\""),
            lines[1].Replace("\"options\"", "\"graph\":1,\"options\""),
            lines[1].Replace("two.g6", "other.g6"),
        ];

        Assert.All(forgeries, second =>
        {
            shell.With("forged.json", $"{lines[0]}\n{second}\n");
            Assert.StartsWith("Rejected: result 2", shell.Run("verify ~/forged.json").Output);
        });
    }

    [Fact]
    public void A_union_saved_under_the_older_reading_of_empty_cells_verifies_and_says_so()
    {
        string path = Path.Join(Shell.Root, "tests/Matroids.Tests/Saved/format1-empty-cells.json");

        Assert.Contains("older reading", shell.Run($"verify \"{path}\"").Output);
    }

    /// <summary>Earlier releases saved these, on files that they misread.</summary>
    [Theory]
    [InlineData("accents")]
    [InlineData("bars")]
    [InlineData("dicts")]
    [InlineData("floats")]
    [InlineData("grid")]
    [InlineData("header")]
    [InlineData("long-row")]
    [InlineData("numpy")]
    [InlineData("path")]
    [InlineData("power")]
    [InlineData("slots")]
    [InlineData("strict")]
    [InlineData("vectors")]
    [InlineData("zeros")]
    public void A_result_of_a_corrected_reading_verifies_and_says_so_unless_it_claims_todays(string name)
    {
        foreach (string file in Directory.GetFiles(Path.Join(Shell.Root, "tests/Matroids.Tests/Saved/OlderReading")))
            File.Copy(file, shell[Path.GetFileName(file)]);
        string saved = File.ReadAllText(shell[$"{name}.json"]);
        var marked = JsonNode.Parse(saved);
        marked["reading"] = 4;
        shell.With("marked.json", marked.ToJsonString());
        shell.With("spoiled.json", saved.Replace("\"value\":", "\"value\":1"));

        var outcome = shell.Run($"verify ~/{name}.json --json");

        Assert.True((bool)outcome.Json["olderReading"]);
        Assert.Contains("older reading", outcome.Json["notes"].ToString());
        Assert.NotEqual(Outcome.Success, shell.Run("verify ~/marked.json").Status);
        Assert.NotEqual(Outcome.Success, shell.Run("verify ~/spoiled.json").Status);
    }

    [Fact]
    public void Verify_rejects_a_changed_input()
    {
        shell.With("g.txt", "a b\nb a\nc c\nb c\nc a\n");
        shell.Solve("trees ~/g.txt");
        shell.With("g.txt", "a b\n");

        var outcome = shell.Run("verify ~/saved.json");

        Assert.Contains("hash", outcome.Output);
    }

    [Fact]
    public void Results_saved_by_released_versions_still_verify()
    {
        string[] paths = Directory.GetFiles(Path.Join(Shell.Root, "tests/Matroids.Tests/Saved"), "*.json");

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.StartsWith("Verified", shell.Run($"verify \"{path}\"").Output));
    }
}
