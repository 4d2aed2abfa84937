using System.Diagnostics;
using Matroids.Bench;

// PROBLEM FILE: prints OR-Tools' answer and its seconds for rows "u v colour".
string problem = args[0];
var flows = new FlowProblems([.. File.ReadLines(args[1]).Select(ParseEdge)]);
FlowProblems.WarmUp();

var clock = Stopwatch.StartNew();
long value = problem == "match" ? flows.MatchingSize() : flows.Pseudoarboricity();
Console.WriteLine($"{value} {clock.Elapsed.TotalSeconds}");

static Edge ParseEdge(string row)
{
    int[] numbers = Array.ConvertAll(row.Split(' '), int.Parse);
    return new Edge(From: numbers[0], To: numbers[1]);
}
