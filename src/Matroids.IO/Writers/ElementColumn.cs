using System.Globalization;
using System.Numerics;
using Matroids.IO.Problems;
using Matroids.Solvers.Union;

namespace Matroids.IO.Writers;

/// <summary>
/// Something that an answer says of each element besides its part, for the files that list the elements.
/// </summary>
/// <param name="Name">Its heading.</param>
/// <param name="Type">Its type in GraphML. An exact number that may be a fraction, or of any size, is a string.</param>
/// <param name="TextOf">By element. It is empty where there is nothing to say.</param>
internal sealed record ElementColumn(string Name, string Type, Func<int, string> TextOf)
{
    /// <summary>The name of the column that lists an element's parts, where it may have several.</summary>
    public const string Parts = "parts";

    /// <summary>Days and options, loads, layers and rigid components: whichever the answer has.</summary>
    public static List<ElementColumn> Of(Answer answer) =>
        [
            .. Assigned(answer),
            .. Loads(answer),
            .. Layers(answer),
            .. Components(answer, answer.Solution.Framework?.Components),
        ];

    /// <summary>What a page adds to its rows: layers, and rigid components unless they take long to find.</summary>
    public static List<ElementColumn> ForPage(Answer answer) =>
        [
            .. Layers(answer).Where(column => column.Type != "double"),
            .. Components(answer, answer.Solution.Framework?.ComponentsIfQuick),
        ];

    private static IEnumerable<ElementColumn> Assigned(Answer answer)
    {
        foreach (var column in answer.AssignedColumns)
        {
            var textOf = column.TextByElement(answer.Solution.Parts);
            yield return new(column.Name, "string", element => textOf.GetValueOrDefault(element, ""));
        }
    }

    private static IEnumerable<ElementColumn> Loads(Answer answer)
    {
        if (answer.Loads is not { } loads)
            yield break;
        yield return new(Parts, "string", element => string.Join('|', loads.PartsOf(element).Select(part => part + 1)));
        bool fitLongs = answer.Value is BigInteger && answer.Counts.Sum(count => (double)count) < long.MaxValue / 2;
        yield return new("load", fitLongs ? "long" : "string", element => loads.LoadOf(element).ToString());
    }

    private static IEnumerable<ElementColumn> Components(Answer answer, ImmutableArray<ImmutableArray<int>>? components)
    {
        if (components is null)
            yield break;
        int[] componentOf = Placement.FromParts(components.Value, answer.Instance.ElementCount);
        yield return new("component", "int", bar =>
            componentOf[bar] == Placement.Unplaced ? "" : $"{componentOf[bar] + 1}"
        );
    }

    /// <summary>A spreadsheet takes a level such as 7/2 for a date, so its decimal stands beside it.</summary>
    private static IEnumerable<ElementColumn> Layers(Answer answer)
    {
        if (answer.Solution.Strength is not var (layers, levels))
            yield break;
        int[] layerOf = Placement.FromParts(layers, answer.Instance.ElementCount);
        yield return ByLayer("layer", "int", layer => (layer + 1).ToString(CultureInfo.InvariantCulture));
        yield return ByLayer("level", "string", layer => levels[layer].ToString());
        yield return ByLayer("level_decimal", "double", layer =>
            ((double)levels[layer]).ToString(CultureInfo.InvariantCulture)
        );

        ElementColumn ByLayer(string name, string type, Func<int, string> text)
        {
            string[] texts = [.. Enumerable.Range(0, layers.Length).Select(text)];
            return new(name, type, element => layerOf[element] == Placement.Unplaced ? "" : texts[layerOf[element]]);
        }
    }
}
