using System.Text.Json;
using System.Text.Json.Nodes;

namespace Matroids.Tests;

/// <summary>
/// Spoils each field of each kind of result in turn, on random tables. A result's fields are read from the result, so a
/// new one is tried without a word here.
/// </summary>
public class SpoiledFieldTests
{
    private const int AbsentRow = 999;

    private static readonly string[] Lines =
    [
        "trees --multi",
        "trees -k 1 --cost w",
        "trees --capacity last",
        "trees --capacity last --cost w",
        "arborescences --root v0 --both-ways",
        "arborescences --root v1 --inward --reachable --capacity last --cost w",
        "arborescences --both-ways --capacity last --profit w",
        "arborescences --both-ways --every-root --capacity last",
        "strength",
        "strength --capacity last --packing",
        "strength -m transversal:options --capacity last",
        "pack -m deadline:last --capacity first",
        "forests -k 2",
        "forests -k 0",
        "forests -k 1 -p 1 --multi --profit w",
        "arboricity",
        "arboricity --pseudo --engine oracle",
        "shannon --multi",
        "shannon --from v0 --to v1",
        "irreducible -k 1",
        "irreducible -k 2 --multi",
        "match",
        "match --epsilon 0.3",
        "match --cost w --all-sizes",
        "match --profit w",
        "rainbow --color team --cost w --size 2",
        "deadlines --release first --deadline last",
        "intersect -m interval:first,last -m deadline:last --engine independence",
        "intersect -m transversal:options -m linear:first,last,w --profit w --all-sizes",
        "intersect -m partition:from,cap=9,min=1 -m partition:team,cap=9,min=1 --cost w",
        "intersect -m partition:from,cap=99,min=99 -m graphic:from,to",
        "basis -m deadline:last,times=2 --cost w --max-cost 99",
        "union -m transversal:options -m graphic:from,to",
        "union -m deadline:last -k 2 --cost w",
        "pack -m partition:team",
        "pack -m graphic:from,to --profit w",
        "cover -m partition:team,cap=2",
        "basis -m interval:first,last",
        "basis -m sparse:from,to,k=2,l=3",
        "basis -m bicircular:from,to --cost w",
    ];

    /// <summary>These describe the run. Any well-formed figures pass.</summary>
    private static readonly string[] Measurements = ["seconds", "queries"];

    /// <summary>
    /// Another value of these may be a proof too. Any other field follows from the question and the parts, or else a
    /// change to it must change them as well.
    /// </summary>
    private static readonly string[] Choices =
    [
        "parts",
        "witness",
        "nested",
        "split",
        "missed",
        "cuts",
        "cutsMissed",
        "bases",
        "orientation",
        "layerParts",
        "layerCounts",
        "order",
        "barrier",
        "reversed",
        "culprit",
        "short",
        "day",
        "day2",
        "option",
    ];

    public static TheoryData<string> Questions => [.. Lines];

    [Theory]
    [MemberData(nameof(Questions))]
    public void No_field_can_be_dropped_mistyped_or_given_what_does_not_exist(string question) =>
        ForEachField(question, (shell, result, field, random) =>
        {
            // Without the number of its reading, or a basis without its freedom, a result is one of an earlier release.
            bool isLater = field == "reading" || (field == "freedom" && (string)result["problem"] == "basis");
            if (!Measurements.Contains(field) && !isLater)
                AssertRefused(shell, result, field, spoiled: null);
            AssertRefused(shell, result, field, "nonsense");
            AssertRefused(shell, result, field, WithAbsentItem(result[field].DeepClone(), random));
        });

    [Theory]
    [MemberData(nameof(Questions))]
    public void No_figure_can_change_and_no_list_can_repeat_an_item(string question) =>
        ForEachField(question, (shell, result, field, random) =>
        {
            var copy = result[field].DeepClone();
            if (field is not "split" && Lists(copy).Where(list => list.Count > 0).ToList() is [_, ..] lists)
            {
                var list = lists[random.Next(lists.Count)];
                list.Add(list[random.Next(list.Count)].DeepClone());
                AssertRefused(shell, result, field, copy);
            }
            // The reading before today's gives the same table, and then the result holds under that too.
            if (field is "reading")
                AssertRefused(shell, result, field, (int)result[field] + random.Any(-2, 1));
            else if (!Choices.Contains(field) && result[field] is not JsonObject)
                AssertRefused(shell, result, field, Changed(result[field].DeepClone(), random));
        });

    /// <summary>
    /// A changed proof may hold all the same. Then it proves the same figures, and the output says so.
    /// </summary>
    [Theory]
    [MemberData(nameof(Questions))]
    public void A_changed_proof_never_proves_another_answer(string question) =>
        ForEachField(question, (shell, result, field, random) =>
        {
            // The output names the culprit, and another may be one too. It has a test of its own.
            if (!Choices.Contains(field) || field is "culprit")
                return;
            string trueOutput = Verify(shell, result).Output;
            var forged = result.DeepClone();
            forged[field] = Changed(result[field].DeepClone(), random);

            var outcome = Verify(shell, forged);

            if (outcome.Status == Outcome.Success)
                Assert.Equal(trueOutput, outcome.Output);
            else
                Assert.Contains(outcome.Status, (int[])[Outcome.NotVerified, Outcome.BadUsage]);
        });

    [Theory]
    [MemberData(nameof(Questions))]
    public void No_field_of_another_kind_of_result_can_be_added(string question)
    {
        using var shell = new Shell().With("t.csv", RandomTable(new Random(1)));
        var otherFields = Lines
            .SelectMany(line => Solve(shell, line).AsObject())
            .Where(field => !Measurements.Contains(field.Key))
            .DistinctBy(field => field.Key)
            .ToList();
        var result = Solve(shell, question);

        foreach (var (name, value) in otherFields.Where(field => result[field.Key] is null))
            AssertRefused(shell, result, name, value.DeepClone());
    }

    [Fact]
    public void Just_the_redundant_bars_pass_as_those()
    {
        Make.Trials(60, random =>
        {
            var graph = Make.Random(random, n: random.Next(2, 5), m: random.Next(1, 9), loops: true);
            int k = random.Next(1, 4);
            var result = graph.Rigidity(k);
            var multiple = Matroid.Graphic(graph).Times(k);
            int[] bars = [.. Enumerable.Range(0, graph.EdgeCount)];
            int redundant = Brute.Mask(bars.Where(bar => multiple.Rank(bars.Except([bar])) == multiple.Rank()));

            for (int mask = 0; mask < 1 << graph.EdgeCount; mask++)
            {
                var claim = result with { Forests = result.Forests with { Witness = [.. Brute.Members(mask)] } };
                Assert.Equal(mask == redundant, claim.Verify().IsValid);
            }
        });
    }

    /// <summary>
    /// A part may have just the bars that would fix it, and be loose, because some of them are surplus.
    /// </summary>
    [Fact]
    public void A_culprit_passes_only_if_it_is_what_it_is_said_to_be()
    {
        Make.Trials(300, random =>
        {
            int n = random.Next(3, 6);
            int k = random.Next(1, 3);
            var graph = Make.Random(random, n, m: k * (n - 1));
            var result = graph.Rigidity(k);
            var multiple = Matroid.Graphic(graph).Times(k);

            for (int mask = 0; mask < 1 << n; mask++)
            {
                int[] bodies = Brute.Members(mask);
                int[] bars =
                [
                    .. Enumerable
                        .Range(0, graph.EdgeCount)
                        .Where(bar => bodies.Contains(graph[bar].From) && bodies.Contains(graph[bar].To)),
                ];
                int needed = k * (bodies.Length - 1);
                var claim = result with { Culprit = [.. bodies] };
                if ((claim with { Cause = Reducibility.RigidPart }).Verify().IsValid)
                    Assert.Equal(needed, multiple.Rank(bars));
                if ((claim with { Cause = Reducibility.OverBraced }).Verify().IsValid)
                    Assert.True(bars.Length > needed);
            }
        });
    }

    private static void ForEachField(string question, Action<Shell, JsonNode, string, Random> spoil) =>
        Make.Trials(6, random =>
        {
            using var shell = new Shell().With("t.csv", RandomTable(random));
            var result = Solve(shell, question);
            foreach (var (field, _) in result.AsObject())
                spoil(shell, result, field, random);
        });

    private static JsonNode Solve(Shell shell, string question) => shell.Solve($"{question} ~/t.csv").Json;

    private static Outcome Verify(Shell shell, JsonNode result) =>
        shell.With("forged.json", result.ToJsonString()).Run("verify ~/forged.json");

    /// <summary>A null takes the field out.</summary>
    private static void AssertRefused(Shell shell, JsonNode result, string field, JsonNode spoiled)
    {
        var forged = result.DeepClone().AsObject();
        forged.Remove(field);
        if (spoiled is not null)
            forged[field] = spoiled;

        var outcome = Verify(shell, forged);

        bool isRefused = outcome.Status is Outcome.NotVerified or Outcome.BadUsage;
        Assert.True(isRefused, $"{field}: {forged.ToJsonString()}\n{outcome.Output}{outcome.Errors}");
    }

    /// <summary>The innermost lists of a value.</summary>
    private static IEnumerable<JsonArray> Lists(JsonNode value) =>
        value switch
        {
            JsonArray and [JsonArray, ..] => value.AsArray().SelectMany(Lists),
            JsonArray list => [list],
            _ => [],
        };

    private static JsonNode WithAbsentItem(JsonNode value, Random random)
    {
        if (value is JsonObject fields)
            fields["absent"] = 1;
        else if (value is JsonArray)
            random.Any([.. Lists(value)]).Add(AbsentRow);
        else
            value = AbsentRow;
        return value;
    }

    /// <summary>
    /// Another value of the same type: a number off by one, or a list with an item more, less or changed.
    /// </summary>
    private static JsonNode Changed(JsonNode value, Random random)
    {
        if (value is JsonArray)
        {
            var list = random.Any([.. Lists(value)]);
            int place = random.Next(list.Count);
            if (list.Count == 0)
                list.Add(1);
            else if (random.OneIn(2))
                list.RemoveAt(place);
            else
                list[place] = Changed(list[place].DeepClone(), random);
            return value;
        }
        return value.GetValueKind() switch
        {
            JsonValueKind.Number => value.GetValue<decimal>() + random.Any(-1, 1),
            JsonValueKind.String => value.GetValue<string>() + "0",
            _ => !value.GetValue<bool>(),
        };
    }

    /// <summary>A loopless multigraph that has the vertices v0 and v1, with a column for every other rule.</summary>
    private static string RandomTable(Random random)
    {
        var graph = Make.Random(random, n: random.Next(3, 7), m: random.Next(4, 12));
        var rows = graph
            .Edges()
            .Prepend((From: 0, To: 1))
            .Select(edge =>
            {
                int first = random.Next(1, 5);
                string options = $"{random.Any("p", "q", "r")}|{random.Any("r", "s")}";
                string window = $"{first},{first + random.Next(3)}";
                return $"v{edge.From},v{edge.To},t{random.Next(4)},{window},{options},{random.Next(-3, 9)}";
            });
        return $"from,to,team,first,last,options,w\n{string.Join('\n', rows)}\n";
    }
}
