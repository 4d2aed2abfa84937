using System.Diagnostics;
using Matroids.Bench;

// PROBLEM FILE: prints OR-Tools' answer and its seconds for rows "u v number". The number is a colour or a price.
string problem = args[0];
Edge[] edges = [.. File.ReadLines(args[1]).Select(ParseEdge)];
var flows = new FlowProblems(edges);
var assignments = new AssignmentProblems(edges);
FlowProblems.WarmUp();

var clock = Stopwatch.StartNew();
long value = problem switch
{
    "match" => flows.MatchingSize(),
    "arboricity" => flows.Pseudoarboricity(),
    "linear-assignment" => assignments.CostByLinearAssignment(),
    "minimum-cost-flow" => assignments.CostByFlow(),
    _ => throw new ArgumentException($"There is no problem {problem}."),
};
Console.WriteLine($"{value} {clock.Elapsed.TotalSeconds}");

static Edge ParseEdge(string row)
{
    int[] numbers = Array.ConvertAll(row.Split(' '), int.Parse);
    return new Edge(From: numbers[0], To: numbers[1], Price: numbers[2]);
}
