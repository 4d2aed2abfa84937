using Matroids.IO.Formulations;
using Matroids.IO.Results;
using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>What a check of one answer or more has seen so far. It ends as a <see cref="Verification"/>.</summary>
internal sealed class Findings
{
    private const int MostValuesListed = 20;

    /// <summary>
    /// Each question that differs from the one before, with the first result that answers it, from 1.
    /// </summary>
    private readonly List<(string Text, int FirstResult)> questions = [];

    // These are without repeats, in the order of first mention.
    private readonly List<string> notes = [];
    private readonly List<string> recomputed = [];
    private readonly List<string> skipped = [];

    private readonly List<object> values = [];
    private Solution? firstAnswer;
    private Instance? lastInstance;
    private bool restsOnOlderReading;

    /// <summary>Takes an instance that has been read, before its answer.</summary>
    public void AddQuestion(Instance instance)
    {
        // A file may hold a million results of one question.
        bool isRepeat = instance.Request == lastInstance?.Request && instance.Problem == lastInstance.Problem;
        lastInstance = instance;
        if (isRepeat)
            return;
        string text = CommandLine.Of(instance);
        if (questions.Count == 0 || questions[^1].Text != text)
            questions.Add((text, FirstResult: values.Count + 1));
    }

    /// <summary>Takes an answer that has passed its check.</summary>
    public void AddAnswer(Solution solution)
    {
        firstAnswer ??= solution;
        values.Add(solution.Value);
    }

    public void AddNote(string note) => AddOnce(notes, note);

    /// <summary>Takes a question whose input was read by the rules of an earlier release.</summary>
    public void AddEarlierReading(Formulation formulation)
    {
        if (restsOnOlderReading)
            return;
        restsOnOlderReading = true;
        AddNote(
            "It rests on an older reading of the input, and does not hold for this version's. Solve again for that."
        );
        AddNote($"The older reading: {ReadingLine.Of(formulation)}");
    }

    public void AddRecomputed(string field)
    {
        AddOnce(recomputed, field);
        AddNote($"The field '{field}' has no proof, so it was solved for again and compared.");
    }

    public void AddUnchecked(string field)
    {
        AddOnce(skipped, field);
        AddNote($"The field '{field}' has no proof, and was not checked.");
    }

    /// <summary>Takes the first fault, if any, and the graph that a lone result says it answers.</summary>
    public Verification Conclude(string? fault, int? graph = null)
    {
        string question = QuestionText(graph);
        if (fault is not null)
            return new(question, fault);
        return new(question, fault: null)
        {
            AnswerCount = values.Count,
            RestsOnOlderReading = restsOnOlderReading,
            Answer = values.Count == 1 ? Headline(firstAnswer!) : ListOfValues(),
            Recomputed = [.. recomputed],
            Unchecked = [.. skipped],
            Notes = [.. notes],
        };
    }

    private static void AddOnce(List<string> list, string item)
    {
        if (!list.Contains(item))
            list.Add(item);
    }

    /// <summary>
    /// The first line of a summary gives the value. The second gives a total, or a bound that is not met.
    /// </summary>
    private static string Headline(Solution solution)
    {
        bool hasTotal = solution.Total is not null && !solution.Parts.IsEmpty;
        bool isShortOfBound = solution.Bound is { } bound && !solution.Value.Equals(bound);
        return string.Join(' ', solution.Summary.Take(hasTotal || isShortOfBound ? 2 : 1));
    }

    private string QuestionText(int? graph) =>
        questions switch
        {
            [var only] when graph is not null => $"{only.Text}, on graph {Words.Number(graph.Value)}",
            [var only] => only.Text,
            _ => string.Join(
                "; ",
                questions.Select(each => $"from graph {Words.Number(each.FirstResult)} on, {each.Text}")
            ),
        };

    private string ListOfValues() =>
        $"The values, graph by graph: {Words.List(values.Select(Words.Value), values.Count, MostValuesListed)}.";
}
