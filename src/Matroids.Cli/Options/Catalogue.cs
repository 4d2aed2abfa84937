using System.CommandLine;
using Matroids.IO;
using Matroids.IO.Problems;
using Matroids.IO.Results;

namespace Matroids.Cli.Options;

/// <summary>A solving command.</summary>
/// <param name="Name">What the user types.</param>
/// <param name="Question">Its line in the help.</param>
/// <param name="Example">The words that follow its name in an example.</param>
/// <param name="Options">Those beside <see cref="Flags.Common"/>, in the order of the help.</param>
/// <param name="ToProblem">The problem that a command line with those options poses.</param>
internal sealed record Entry(
    string Name,
    string Question,
    string Example,
    Option[] Options,
    Func<ParseResult, Problem> ToProblem
);

/// <summary>The solving commands, each with the way from its options to its problem.</summary>
internal sealed class Catalogue(Flags flags)
{
    public Entry[] Entries =>
        [
            Trees,
            Arborescences,
            Strength,
            Forests,
            Arboricity,
            Shannon,
            Irreducible,
            Match,
            Rainbow,
            Deadlines,
            Intersect,
            Union,
            Pack,
            Cover,
            Basis,
        ];

    private Entry Trees =>
        new(
            "trees",
            "As many edge-disjoint spanning trees as exist, K at most",
            "links.csv -k 2 --cost km -o plan.csv",
            [flags.Limit, flags.Capacity, .. flags.OfGraphs, .. flags.OfWeights],
            line => new TreesProblem
            {
                Limit = line.GetValue(flags.Limit),
                Capacity = line.GetValue(flags.Capacity),
                Ends = EndsOf(line),
                Multi = line.GetValue(flags.Multi),
                LargestComponent = line.GetValue(flags.LargestComponent),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
            }
        );

    private Entry Arborescences =>
        new(
            "arborescences",
            "As many arc-disjoint spanning arborescences as exist, K at most",
            "links.csv --root gpu0 --capacity gbps",
            [
                flags.Root,
                flags.EveryRoot,
                flags.Inward,
                flags.Reachable,
                flags.Limit,
                flags.Capacity,
                flags.Ends,
                flags.BothWays,
                flags.EveryRow,
                .. flags.OfWeights,
            ],
            line => new ArborescencesProblem
            {
                Root = line.GetValue(flags.Root),
                EveryRoot = line.GetValue(flags.EveryRoot),
                Inward = line.GetValue(flags.Inward),
                Reachable = line.GetValue(flags.Reachable),
                K = line.GetValue(flags.Limit),
                Capacity = line.GetValue(flags.Capacity),
                Ends = EndsOf(line),
                BothWays = line.GetValue(flags.BothWays),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
            }
        );

    private Entry Strength =>
        new(
            "strength",
            "The most spanning trees, or bases, when fractions count, and the layers from weak to dense",
            "backbone.gml --capacity speed -o levels.csv",
            [flags.Specs, flags.Capacity, flags.Packing, .. flags.OfGraphs, .. flags.OfDays, flags.SkipMissing],
            line => new StrengthProblem
            {
                Spec =
                    SpecsOf(line).Length > 1
                        ? throw new InputException("strength takes one -m SPEC at most")
                        : OneSpecOf(line),
                Capacity = line.GetValue(flags.Capacity),
                Packing = line.GetValue(flags.Packing),
                Ends = EndsOf(line),
                Multi = line.GetValue(flags.Multi),
                LargestComponent = line.GetValue(flags.LargestComponent),
                SkipMissing = line.GetValue(flags.SkipMissing),
            }
        );

    private Entry Forests =>
        new(
            "forests",
            "The most edges that K forests and P pseudoforests hold, all disjoint",
            "edges.txt.gz -k 3 --json",
            [flags.K, flags.P, .. flags.OfGraphs, .. flags.OfWeights],
            line => new ForestsProblem
            {
                K = line.GetValue(flags.K),
                P = line.GetValue(flags.P),
                Ends = EndsOf(line),
                Multi = line.GetValue(flags.Multi),
                LargestComponent = line.GetValue(flags.LargestComponent),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
            }
        );

    private Entry Arboricity =>
        new(
            "arboricity",
            "The fewest forests, or pseudoforests, that hold every edge",
            "mesh.graph",
            [flags.Pseudo, .. flags.OfGraphs],
            line => new ArboricityProblem
            {
                Pseudo = line.GetValue(flags.Pseudo),
                Ends = EndsOf(line),
                Multi = line.GetValue(flags.Multi),
                LargestComponent = line.GetValue(flags.LargestComponent),
            }
        );

    private Entry Shannon =>
        new(
            "shannon",
            "Who wins the switching game, to span the graph or to join two vertices",
            "board.txt --from s --to t --play",
            [flags.From, flags.To, flags.Play, flags.Side, .. flags.OfGraphs],
            line => new ShannonProblem
            {
                From = line.GetValue(flags.From),
                To = line.GetValue(flags.To),
                Ends = EndsOf(line),
                Multi = line.GetValue(flags.Multi),
                LargestComponent = line.GetValue(flags.LargestComponent),
            }
        );

    private Entry Irreducible =>
        new(
            "irreducible",
            "Whether the graph is K-irreducible, and how rigid it is",
            "bars.csv -k 6 --multi",
            [flags.K, .. flags.OfGraphs],
            line => new IrreducibleProblem
            {
                K = line.GetValue(flags.K),
                Ends = EndsOf(line),
                Multi = line.GetValue(flags.Multi),
                LargestComponent = line.GetValue(flags.LargestComponent),
            }
        );

    private Entry Match =>
        new(
            "match",
            "A largest matching between two columns, or a matrix's rows and columns",
            "offers.csv --ends worker,task --cost hours",
            [flags.Ends, .. flags.OfIntersections],
            line => new MatchProblem
            {
                Ends = EndsOf(line),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
                Size = line.GetValue(flags.Size),
                AllSizes = line.GetValue(flags.AllSizes),
                Epsilon = line.GetValue(flags.Epsilon),
            }
        );

    private Entry Rainbow =>
        new(
            "rainbow",
            "A largest forest with no colour twice",
            "routes.csv --color airline -o report.html",
            [flags.Color, flags.Ends, .. flags.OfIntersections],
            line => new RainbowProblem
            {
                Color = line.GetValue(flags.Color),
                Ends = EndsOf(line),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
                Size = line.GetValue(flags.Size),
                AllSizes = line.GetValue(flags.AllSizes),
                Epsilon = line.GetValue(flags.Epsilon),
            }
        );

    private Entry Deadlines =>
        new(
            "deadlines",
            "A largest forest built at one edge a day, each inside its window",
            "repairs.csv --release opens --deadline due",
            [flags.Deadline, flags.Release, .. flags.OfDays, flags.Ends, .. flags.OfIntersections],
            line => new DeadlinesProblem
            {
                Deadline = line.GetValue(flags.Deadline),
                Release = line.GetValue(flags.Release),
                Ends = EndsOf(line),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
                Size = line.GetValue(flags.Size),
                AllSizes = line.GetValue(flags.AllSizes),
                Epsilon = line.GetValue(flags.Epsilon),
            }
        );

    private Entry Intersect =>
        new(
            "intersect",
            "The most rows that are independent in two matroids",
            "routes.csv -m graphic:from,to -m partition:airline,cap=3",
            [flags.Specs, .. flags.OfDays, .. flags.OfIntersections],
            line => new IntersectProblem
            {
                Specs = SpecsOf(line),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
                Size = line.GetValue(flags.Size),
                AllSizes = line.GetValue(flags.AllSizes),
                Epsilon = line.GetValue(flags.Epsilon),
            }
        );

    private Entry Union =>
        new(
            "union",
            "The most rows that split into one independent set for each matroid",
            "jobs.csv -m interval:first,last -k 3",
            [flags.Specs, flags.K, .. flags.OfDays, flags.EveryRow, .. flags.OfWeights],
            line => new UnionProblem
            {
                Specs = SpecsOf(line),
                K = line.GetValue(flags.K),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
            }
        );

    private Entry Pack =>
        new(
            "pack",
            "The most disjoint bases, K at most",
            "staff.csv -m transversal:skills",
            [flags.Specs, flags.Limit, flags.Capacity, .. flags.OfDays, flags.EveryRow, .. flags.OfWeights],
            line => new PackProblem
            {
                Spec = OneSpecOf(line),
                Limit = line.GetValue(flags.Limit),
                Capacity = line.GetValue(flags.Capacity),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
            }
        );

    private Entry Cover =>
        new(
            "cover",
            "The fewest independent sets that hold every row",
            "jobs.csv -m deadline:due",
            [flags.Specs, .. flags.OfDays, flags.EveryRow],
            line => new CoverProblem { Spec = OneSpecOf(line) }
        );

    private Entry Basis =>
        new(
            "basis",
            "One basis, and so the rank",
            "-m linear:file=a.mtx,mod=2",
            [flags.Specs, .. flags.OfDays, flags.EveryRow, .. flags.OfWeights],
            line => new BasisProblem
            {
                Spec = OneSpecOf(line),
                Cost = line.GetValue(flags.Cost),
                Profit = line.GetValue(flags.Profit),
                MaxCost = MaxCostOf(line),
                SkipMissing = line.GetValue(flags.SkipMissing),
            }
        );

    private (string From, string To)? EndsOf(ParseResult line) => OptionWords.ToEnds(line.GetValue(flags.Ends));

    private ExactNumber? MaxCostOf(ParseResult line) => OptionWords.ToMaxCost(line.GetValue(flags.MaxCost));

    /// <summary>Null unless there is exactly one, which the problem then asks for.</summary>
    private string? OneSpecOf(ParseResult line) => SpecsOf(line) is [var only] ? only : null;

    private string[] SpecsOf(ParseResult line) => line.GetValue(flags.Specs) ?? [];
}
