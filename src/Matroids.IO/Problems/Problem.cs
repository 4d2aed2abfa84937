using System.Diagnostics;
using Matroids.IO.Formats;
using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>
/// A question that can be put to a table. There is one subclass for each solving command, with its options under the
/// same names. A problem is immutable, and costs nothing until it is solved.
/// </summary>
public abstract class Problem
{
    /// <summary>
    /// A program that owns its process can set this switch to collect garbage between reading and solving a large
    /// input. The solver's arrays then reuse what reading has touched, which lowers the peak and saves page faults.
    /// </summary>
    private const string CollectSwitch = "Matroids.IO.CollectAfterReading";

    private const int ElementsWorthCollecting = 200_000;

    private protected Problem(string name) => Name = name;

    /// <summary>The command's name, which a saved result records.</summary>
    public string Name { get; }

    /// <summary>
    /// With a cost: a dearer row is never chosen. Neither is one whose cost is inf, or whose profit is -inf.
    /// </summary>
    public ExactNumber? MaxCost
    {
        get => OptionWords.ToMaxCost(Request.MaxCost);
        init => Request = Request with { MaxCost = value?.ToString() };
    }

    /// <summary>
    /// With a cost, a profit or a capacity: a row where that is blank, NA or NaN is never chosen, and is not refused.
    /// </summary>
    public bool SkipMissing
    {
        get => Request.SkipMissing;
        init => Request = Request with { SkipMissing = value };
    }

    /// <summary>Where every option is kept.</summary>
    internal Request Request { get; init; } = new();

    private static bool CollectsAfterReading => AppContext.TryGetSwitch(CollectSwitch, out bool isOn) && isOn;

    /// <summary>
    /// Solves the problem on a table, which it leaves as it is. One table serves one thread at a time.
    /// </summary>
    /// <exception cref="InputException">The options contradict each other, or the table does not suit them.</exception>
    public Answer Solve(Table table, SolveOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        options ??= new();
        CheckOptions(options.Engine);
        if (!table.IsAsRead)
            throw new ArgumentException(
                "An answer made this table's rows. Pass the table that was read.",
                nameof(table)
            );
        var headed = table.Expecting(Request.NamedColumns());
        var request = Request.OfTableRead(headed.Options);
        return Solve(new Instance(Name, request, headed), options, Stopwatch.StartNew());
    }

    /// <summary>Reads a file, and solves the problem on it.</summary>
    /// <param name="path">The file, or "-" for standard input. Null if every SPEC has a file of its own.</param>
    /// <param name="reading">
    /// Overrides what the reader would detect in that file. Without one, what it says of a header and an index holds
    /// for the files that SPECs name. The problem adds its own columns to the expected ones.
    /// </param>
    /// <param name="options">How the solver runs.</param>
    /// <exception cref="InputException">
    /// The options or the file cannot be used, or the file holds several graphs.
    /// </exception>
    public Answer Solve(string? path, TableOptions? reading = null, SolveOptions? options = null)
    {
        options ??= new();
        CheckOptions(options.Engine);
        var request = Request.OfTableToRead(reading ?? new());
        var clock = Stopwatch.StartNew();
        var table = path is null ? null : TableFiles.ReadOne(path, request.Reading());
        return Solve(new Instance(Name, request, table), options, clock);
    }

    /// <summary>
    /// The same for each graph of a file that may hold several. Each is read and solved as it is asked for.
    /// </summary>
    /// <inheritdoc cref="Solve(string?, TableOptions?, SolveOptions?)" path="/param"/>
    /// <exception cref="InputException">The options or the file cannot be used.</exception>
    public IEnumerable<Answer> SolveAll(string? path, TableOptions? reading = null, SolveOptions? options = null)
    {
        options ??= new();
        CheckOptions(options.Engine);
        return SolveEach(path, Request.OfTableToRead(reading ?? new()), options);
    }

    /// <summary>The question in one line: its name, and the options that are set.</summary>
    public override string ToString() => CommandLine.Of(Name, Request);

    /// <summary>Solves it on a program's own values. The options for reading are those in the request.</summary>
    internal Answer SolveInMemory(Table table, SolveOptions options)
    {
        CheckOptions(options.Engine);
        table.Options = Request.Reading();
        return Solve(new Instance(Name, Request, table), options, Stopwatch.StartNew());
    }

    /// <summary>Reads the instance in the problem's own way, and builds its matroids.</summary>
    internal abstract Formulation Formulate(Instance instance);

    /// <summary>Checks the value of an option that counts parts.</summary>
    private protected static int PartCount(string flag, int count, int least = 0)
    {
        if (count < least || count > Matroid.MaxParts)
            throw new InputException($"{flag} must be from {least} to {Words.Number(Matroid.MaxParts)}, not {count}");
        return count;
    }

    /// <summary>Checks -k where it only limits a packing.</summary>
    private protected void RefuseNegativeLimit()
    {
        if (Request.K < 0)
            throw new InputException("-k cannot be negative");
    }

    /// <summary>Refuses options that contradict each other, before any file is opened.</summary>
    internal virtual void CheckOptions(Engine engine)
    {
        if (Request is { Cost: not null, Profit: not null })
            throw new InputException("give --cost or --profit, not both");
        bool isWeighted = Request.WeightColumn is not null;

        if (MaxCost is not null && Request.Cost is null)
            throw new InputException("--max-cost needs --cost");
        if (SkipMissing && !isWeighted && Request.Capacity is null)
            throw new InputException("--skip-missing needs --cost or --profit, or --capacity where that is taken");
        if (engine == Engine.Independence && (isWeighted || this is not TwoRuleProblem))
            throw new InputException("--engine independence is for intersections without weights; use --engine oracle");
    }

    private static Solution SolveWithinLimits(Formulation formulation, SolveOptions options)
    {
        try
        {
            return formulation.Solve(options);
        }
        catch (TooLargeException refusal)
        {
            throw formulation.Instance.Table.Fault($"the result is too large to hold: {refusal.Cause}");
        }
    }

    private IEnumerable<Answer> SolveEach(string? path, Request request, SolveOptions options)
    {
        var clock = Stopwatch.StartNew();
        foreach (var table in request.ReadTables(path))
        {
            yield return Solve(new Instance(Name, request, table), options, clock);
            clock.Restart();
        }
    }

    /// <summary>The one way from a table to an answer. The clock has run since reading began.</summary>
    private Answer Solve(Instance instance, SolveOptions options, Stopwatch clock)
    {
        var formulation = Formulate(instance);
        if (instance.ElementCount > ElementsWorthCollecting && CollectsAfterReading)
            GC.Collect();
        var reading = clock.Elapsed;

        var counter = options.Counter ?? new();
        var countsBefore = OracleCounts.Of(counter);
        var solution = SolveWithinLimits(formulation, options.UncheckedWith(counter));
        var planned = formulation.PlanColumns(solution.Parts.Length);
        AssignedColumn[] columns = [.. planned.Select(column => column.Assign(solution.Parts))];

        OracleCounts? queries = options.Engine == Engine.Auto ? null : OracleCounts.Of(counter).Since(countsBefore);
        var usage = new Usage(reading, Solving: clock.Elapsed - reading, queries);
        var answer = new Answer(this, formulation, solution, columns, usage);
        if (options.Check)
            answer.ThrowIfInvalid();
        return answer;
    }
}
