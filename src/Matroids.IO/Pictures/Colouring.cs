using Matroids.Collections;
using Matroids.IO.Formulations;
using Matroids.IO.Problems;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Solvers.Union;

namespace Matroids.IO.Pictures;

/// <summary>
/// What the colour of an element stands for, in a picture or a graph file: its part, its load or its layer.
/// </summary>
internal abstract class Colouring
{
    /// <summary>A sentence that explains the colours and widths, if the legend does not.</summary>
    public virtual string? Caption => null;

    public static Colouring Of(Answer answer, AnswerGraph graph)
    {
        if (answer.Solution.Strength is not null)
            return new ByLayer(answer);
        return answer.Loads is { } loads ? new ByLoad(loads, graph.Graph.EdgeCount) : new ByPart(answer, graph);
    }

    /// <summary>The same, but a single part takes the colours of its values or its rigid components.</summary>
    public static Colouring ForPicture(Answer answer, AnswerGraph graph)
    {
        if (answer.Solution.Framework?.ComponentsIfQuick is { Length: > 1 } components)
            return new ByComponent(answer, graph, components);
        bool isRainbow = answer.Formulation is IntersectionFormulation && graph.LeftCount is null;
        return isRainbow && answer.Formulation.Rules.OfType<PartitionRule>().FirstOrDefault() is { } colours
            ? new ByValue(answer, graph, colours.Classes)
            : Of(answer, graph);
    }

    public abstract ShapeGroup GroupOf(int element);

    /// <summary>The width of its line, where 1 is the usual one.</summary>
    public virtual double WidthOf(int element) => GroupOf(element).Order == 0 ? 0.5 : 1;

    /// <summary>The width of a pale band under that line, or 0.</summary>
    public virtual double BandOf(int element) => 0;

    /// <summary>A few characters to stand beside it, or null.</summary>
    public virtual string? FigureOf(int element) => null;

    /// <summary>A colour of its own, in place of its group's, or null.</summary>
    public virtual string? OwnColorOf(int element) => null;
}

/// <summary>A colour for each part, and grey for what is left out.</summary>
internal class ByPart(Answer answer, AnswerGraph graph) : Colouring
{
    private readonly ShapeGroup[] groups =
    [
        .. Enumerable.Range(0, answer.Solution.Parts.Length + 1).Select(part => ShapeGroup.OfPart(part, answer)),
    ];

    public override ShapeGroup GroupOf(int element) => groups[graph.PartNumber(element)];
}

/// <summary>
/// Each element's load against its capacity. Widths grow with the square root, as capacities span decades.
/// </summary>
internal sealed class ByLoad(ElementLoads loads, int elementCount) : Colouring
{
    private const double NarrowestBand = 0.6;
    private const double WidestBand = 3;

    private static readonly ShapeGroup Unused = new("unused", "unused", Palette.LeftOutColor, Order: 0);
    private static readonly ShapeGroup Spare = new("spare", "room to spare", Palette.SpareColor, Order: 1);
    private static readonly ShapeGroup Full = new("full", "full", Palette.FullColor, Order: 2);

    private readonly Fraction greatest = Enumerable
        .Range(0, elementCount)
        .Select(loads.CapacityOf)
        .DefaultIfEmpty()
        .Max();
    private readonly Fraction[] loadOf = [.. Enumerable.Range(0, elementCount).Select(loads.LoadOf)];

    public override string Caption => "A pale band is a capacity, and the line within it the load.";

    public override ShapeGroup GroupOf(int element)
    {
        if (loadOf[element].IsZero)
            return Unused;
        return loadOf[element] == loads.CapacityOf(element) ? Full : Spare;
    }

    public override double WidthOf(int element) => Math.Max(BandOf(element) * ShareUsed(element), NarrowestBand / 3);

    public override double BandOf(int element) =>
        NarrowestBand + (WidestBand - NarrowestBand) * Math.Sqrt(ShareOfGreatest(element));

    public override string FigureOf(int element) =>
        $"{Words.Brief(loadOf[element])}/{Words.Brief(loads.CapacityOf(element))}";

    /// <summary>The load over the capacity, from 0 to 1.</summary>
    public double ShareUsed(int element) =>
        loadOf[element].IsZero ? 0 : (double)loadOf[element].Over(loads.CapacityOf(element));

    /// <summary>The capacity over the greatest, from 0 to 1.</summary>
    public double ShareOfGreatest(int element) =>
        greatest.IsZero ? 0 : (double)loads.CapacityOf(element).Over(greatest);
}

/// <summary>
/// Layers from red to blue. The weakest has a colour to itself, and the others share those that are left.
/// </summary>
internal sealed class ByLayer : Colouring
{
    private static readonly ShapeGroup Loops = new("loops", "loop", Palette.LeftOutColor, Order: 0);

    private readonly ImmutableArray<Fraction> levels;
    private readonly int[] layerOf;

    /// <summary>By layer.</summary>
    private readonly ShapeGroup[] groups;

    /// <summary>The first layer that has an element.</summary>
    private readonly int weakest;

    public ByLayer(Answer answer)
    {
        var layers = answer.Solution.Strength!.Layers;
        levels = answer.Levels;
        layerOf = Placement.FromParts(layers, answer.Instance.ElementCount);
        weakest = layers is [[], _, ..] ? 1 : 0;
        groups = Arrays.Filled(layers.Length, Loops);
        foreach (var shared in Enumerable.Range(weakest, layers.Length - weakest).GroupBy(ColourOf))
        {
            string first = Words.Brief(levels[shared.First()]);
            string name = shared.Count() == 1 ? $"level {first}" : $"{first} to {Words.Brief(levels[shared.Last()])}";
            var group = new ShapeGroup(
                $"l{shared.Key}",
                name,
                Palette.Ramp[shared.Key],
                Palette.Ramp.Length - shared.Key
            );
            foreach (int layer in shared)
                groups[layer] = group;
        }
    }

    public override string Caption => "The weakest layer is red, and the stronger ones run through amber to blue.";

    public ShapeGroup GroupOfLayer(int layer) => groups[layer];

    public override ShapeGroup GroupOf(int element) =>
        layerOf[element] == Placement.Unplaced ? Loops : groups[layerOf[element]];

    public override double WidthOf(int element) => layerOf[element] == weakest ? 1.5 : 0.8;

    public override string? FigureOf(int element) =>
        layerOf[element] == Placement.Unplaced ? null : Words.Brief(levels[layerOf[element]]);

    private int ColourOf(int layer) =>
        (int)Math.Ceiling((Palette.Ramp.Length - 1.0) * (layer - weakest) / Math.Max(levels.Length - 1 - weakest, 1));
}
