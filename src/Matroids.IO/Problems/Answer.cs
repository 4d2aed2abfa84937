using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// A solved problem, in the rows and names of its table. Rows are numbered from 0, as in <see cref="IO.Table"/>. Each
/// member is worked out when it is first read, in near-linear time.
/// </summary>
public sealed partial class Answer
{
    private readonly Lazy<ImmutableArray<ImmutableArray<int>>> parts;
    private readonly Lazy<ImmutableArray<ImmutableArray<int>>> layers;
    private readonly Lazy<ImmutableArray<ImmutableArray<int>>> components;
    private readonly Lazy<int[]> blamed;
    private readonly Lazy<ImmutableArray<string>> roots;
    private readonly Lazy<ImmutableArray<int>> witness;
    private readonly Lazy<ImmutableArray<string>> summary;
    private readonly Lazy<AnswerGraph?> elementGraph;
    private readonly Lazy<ElementLoads?> loads;

    internal Answer(Problem problem, Formulation formulation, Solution solution, AssignedColumn[] columns, Usage usage)
    {
        Problem = problem;
        Formulation = formulation;
        Solution = solution;
        AssignedColumns = columns;
        Usage = usage;
        Remarks = [.. Instance.Notes];
        parts = new(() => [.. solution.Parts.Select(RowsOf)]);
        layers = new(() => [.. solution.Strength?.Layers.Select(RowsOf) ?? []]);
        roots = new(() => [.. solution.Roots?.Select(Graph!.NameOf) ?? []]);
        witness = new(() => RowsOf(solution.Witness));
        blamed = new(solution.Bottleneck);
        components = new(() => [.. solution.Framework?.Components.Select(RowsOf) ?? []]);

        // The words may ask a user's matroid, and a failure there is not to be kept.
        summary = new(() => [.. Wording.Summary(this, Caller.Library)], LazyThreadSafetyMode.PublicationOnly);
        elementGraph = new(() => AnswerGraph.Of(formulation, solution));
        loads = new(() => solution.Counts is null ? null : new(this));
    }

    /// <summary>The question that it answers.</summary>
    public Problem Problem { get; }

    /// <summary>
    /// The table whose rows it speaks of. It is not always the one that was read: a grid has become its entries, zeros
    /// may be rows, and for a matching mirrored entries follow the stored ones and edges run from left to right. So
    /// look rows up here.
    /// </summary>
    public Table Table => Instance.Table;

    /// <summary>The graph that the table was read as, if the problem is about one graph.</summary>
    public NamedGraph? Graph => Instance.Graph;

    /// <summary>
    /// The answer in one word: an <see cref="int"/>, a <see cref="bool"/> or a <see cref="string"/>, as the problem
    /// says. A number of parts within capacities is a <see cref="System.Numerics.BigInteger"/>.
    /// </summary>
    public object Value => Solution.Value;

    /// <summary>The total weight, if there was a cost or a profit, rounded to a decimal.</summary>
    /// <exception cref="OverflowException">It is past the range of a decimal.</exception>
    public decimal? Total => ExactTotal is { } total ? (decimal)total : null;

    /// <summary>
    /// The total weight with all its digits, if there was a cost or a profit. A sum of fractions whose decimals never
    /// end has at least 40 of them here, and is exact in the summary and the JSON result.
    /// </summary>
    public ExactNumber? ExactTotal => Solution.Total is { } total ? Instance.Unscaled(total).Rounded() : null;

    /// <summary>
    /// False if there are least loads that no choice meets. No row is then chosen, and the summary says why.
    /// </summary>
    public bool IsFeasible => Solution.IsFeasible != false;

    /// <summary>With an epsilon, the most that the value could be. The witness proves it.</summary>
    public int? Bound => Solution.Bound;

    /// <summary>
    /// The rows of each tree, forest, base or other part. <see cref="Chosen"/> tells which way an edge is taken.
    /// </summary>
    public ImmutableArray<ImmutableArray<int>> Parts => parts.Value;

    /// <summary>
    /// By part, how often it is used: once, unless there are capacities or the packing is fractional.
    /// </summary>
    public ImmutableArray<Fraction> Counts => Solution.Counts ?? [.. Solution.Parts.Select(_ => Fraction.Whole(1))];

    /// <summary>By part, the name of its root, if the parts are arborescences. Else empty.</summary>
    public ImmutableArray<string> Roots => roots.Value;

    /// <summary>For a strength, the rows of each layer, the weakest first. Else empty.</summary>
    public ImmutableArray<ImmutableArray<int>> Layers => layers.Value;

    /// <summary>By layer, its level. The first is the strength, and the last the density.</summary>
    public ImmutableArray<Fraction> Levels => Solution.Strength?.Levels ?? [];

    /// <summary>The rows that prove the value. docs/formats.md says how, for each problem.</summary>
    public ImmutableArray<int> Witness => witness.Value;

    /// <summary>
    /// The rows that the summary blames, and a picture marks: the links that are too few, or the rows that compete. It
    /// is empty if nothing is blamed.
    /// </summary>
    public ImmutableArray<int> Bottleneck => RowsOf(BlamedElements.Freeze());

    /// <summary>For a basis under "sparse:k=2,l=3", the motions that are left: 0 if it is rigid. Else null.</summary>
    public int? DegreesOfFreedom => Solution.Framework?.Freedom;

    /// <summary>
    /// For the same, the rows of each largest set of bars that moves as one body, the largest first. Else empty. They
    /// take a search for each bar, which is long only in a large framework that is nearly rigid.
    /// </summary>
    public ImmutableArray<ImmutableArray<int>> RigidComponents => components.Value;

    /// <summary>
    /// The rows of all parts in turn, each with its names and with any day or option that it was given.
    /// </summary>
    public IEnumerable<ChosenRow> Chosen =>
        Solution.Parts.SelectMany(
            (members, part) => Enumerable.Range(0, members.Length).Select(place => new ChosenRow(this, part, place))
        );

    /// <summary>
    /// A screenful for a person: the answer, the chosen rows, who is left out and why, and last what was read.
    /// </summary>
    public ImmutableArray<string> Summary => summary.Value;

    /// <summary>What was guessed, merged or dropped in reading, which a user should hear of.</summary>
    public ImmutableArray<string> Notes => [.. Wording.Notes(this, Caller.Library)];

    /// <summary>The notes in the words of the command.</summary>
    internal ImmutableArray<string> Remarks { get; }

    internal Instance Instance => Formulation.Instance;

    internal Formulation Formulation { get; }

    internal Solution Solution { get; }

    internal AssignedColumn[] AssignedColumns { get; }

    internal Usage Usage { get; }

    /// <summary>
    /// Which graph of its input it answers, from 1, if a JSON result must say so. Results that follow one another need
    /// not.
    /// </summary>
    internal int? StatedGraph { get; private set; }

    /// <summary>The graph whose edges are the elements, if there is one.</summary>
    internal AnswerGraph? ElementGraph => elementGraph.Value;

    /// <summary>The elements of the <see cref="Bottleneck"/>.</summary>
    internal int[] BlamedElements => blamed.Value;

    /// <summary>The same, but none if that is all of them, as a mark on everything would say nothing.</summary>
    internal int[] MarkedElements => BlamedElements.Length < Instance.ElementCount ? BlamedElements : [];

    /// <summary>Null if the parts are disjoint by their nature.</summary>
    internal ElementLoads? Loads => loads.Value;

    /// <summary>
    /// Checks every field of the results in a JSON file against their input. It costs the reading and one
    /// <see cref="Verify"/> for each. Only the totals by size are solved for again, as they have no proof.
    /// </summary>
    /// <param name="resultPath">The file of results, or "-" for standard input.</param>
    /// <param name="inputPath">
    /// The input, if it was a stream, or is neither where it was nor beside the results.
    /// </param>
    /// <exception cref="InputException">
    /// A file is absent or malformed, or a result has an option or a field that is unknown.
    /// </exception>
    public static Verification VerifySaved(string resultPath, string? inputPath = null)
    {
        ArgumentNullException.ThrowIfNull(resultPath);
        return SavedResultsCheck.Run(resultPath, inputPath);
    }

    /// <summary>
    /// Checks the answer against its proof, by code that the solvers do not share. It costs what <see cref="Verifier"/>
    /// does.
    /// </summary>
    public Verification Verify()
    {
        var findings = new Findings();
        findings.AddQuestion(Instance);
        findings.AddAnswer(Solution);
        if (Solution.Unproved is { } field)
            findings.AddUnchecked(field.Name);
        return findings.Conclude(FindFault());
    }

    /// <summary>The same check, for a caller that needs no words on it.</summary>
    /// <exception cref="SelfCheckException">The answer is wrong, which is a fault in this library.</exception>
    public void ThrowIfInvalid()
    {
        if (FindFault() is { } fault)
            throw new SelfCheckException(fault);
    }

    /// <summary>The lines of the summary.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Summary);

    /// <summary>
    /// What a person calls an element: its two ends, or else its first cell if that is a text, or else its row.
    /// </summary>
    internal string LabelOf(int element)
    {
        if (ElementGraph is not { } graph)
            return Instance.LabelOfRow(element);
        var (from, to) = graph.Graph[element];
        return $"{graph.NameOf(from)} {(Instance.IsDirected ? '→' : '–')} {graph.NameOf(to)}";
    }

    /// <summary>The elements that are in no part.</summary>
    internal int[] LeftOutElements() => Arrays.Complement(Instance.ElementCount, Solution.Parts.Concatenated());

    /// <summary>The answer for a file of its own, without those for the other graphs of its input.</summary>
    private Answer StandingAlone()
    {
        var alone = (Answer)MemberwiseClone();
        alone.StatedGraph = Instance.Input?.GraphNumber;
        return alone;
    }

    private string? FindFault() =>
        Solution.Check().Fault
        ?? AssignedColumns.Select(column => column.Fault(Solution.Parts)).OfType<string>().FirstOrDefault();

    private ImmutableArray<int> RowsOf(ImmutableArray<int> elements) =>
        Instance.RowOfElement?.Pick(elements.AsSpan()).Freeze() ?? elements;
}
