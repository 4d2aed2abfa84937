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
