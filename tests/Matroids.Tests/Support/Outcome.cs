using System.Text.Json.Nodes;

namespace Matroids.Tests;

/// <summary>How a run of the command ended: its exit status, its standard output and its standard error.</summary>
internal sealed record Outcome(int Status, string Output, string Errors)
{
    public const int Success = 0;
    public const int NotVerified = 1;
    public const int BadUsage = 2;

    /// <summary>The output of a successful run with --json, parsed anew each time.</summary>
    public JsonNode Json => Status == Success ? JsonNode.Parse(Output) : throw new InvalidOperationException(Errors);

    public string Value => Json["value"].ToString();

    /// <summary>Asserts that the command printed nothing but one line of error, which holds all these words.</summary>
    public void Refused(params string[] words)
    {
        Assert.Equal(BadUsage, Status);
        Assert.Equal("", Output);
        Assert.Single(Errors.Trim().Split('\n'));
        Assert.All(words, word => Assert.Contains(word, Errors));
    }
}
