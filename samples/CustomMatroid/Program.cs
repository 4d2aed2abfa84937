using Matroids;

// Six links between four towns. Which can be built with no cycle, if any two will do, but no three on one of these
// ridges?
var towns = Graph.FromEdges([(0, 1), (1, 2), (2, 3), (3, 0), (0, 2), (1, 3)]);
int[][] ridges =
[
    [0, 1, 2],
    [0, 3, 4],
    [1, 3, 5],
];

var acyclic = Matroid.Graphic(towns);
var noLinks = new PointSet(ridges, size: 0, countOnLine: new int[ridges.Length]);
var spread = Matroid.FromOracle(towns.EdgeCount, noLinks);

// The solvers assume the axioms, so try a new oracle against them first.
var axioms = spread.CheckAxioms();
if (!axioms.IsValid)
    throw new InvalidOperationException(axioms.Fault);

var counter = new OracleCounter();
var result = Matroid.Intersect(acyclic, spread, new SolveOptions { Counter = counter });
var verdict = Verifier.Check(result, acyclic, spread);

string links = string.Join(", ", result.Elements);
Console.WriteLine($"Links {links}, after {counter.Total} oracle operations; verified: {verdict.IsValid}");

/// <summary>
/// Points in a plane, given by their lines: a set has rank 3 unless it is smaller, or lies on one line. A change
/// returns a new set and leaves this one as it is.
/// </summary>
internal sealed class PointSet(int[][] lines, int size, int[] countOnLine) : QuerySet
{
    public override int Rank => Math.Min(size, LiesOnOneLine ? 2 : 3);

    private bool LiesOnOneLine => countOnLine.Contains(size);

    public override QuerySet Insert(int element) => Change(element, by: 1);

    public override QuerySet Delete(int element) => Change(element, by: -1);

    private PointSet Change(int point, int by)
    {
        int[] changedCounts = [.. countOnLine];
        for (int line = 0; line < lines.Length; line++)
        {
            if (lines[line].Contains(point))
                changedCounts[line] += by;
        }
        return new PointSet(lines, size + by, changedCounts);
    }
}
