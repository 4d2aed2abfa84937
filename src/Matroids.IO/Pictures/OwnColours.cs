using System.Drawing;
using Matroids.IO.Problems;
using Matroids.IO.Rules;
using Matroids.IO.Text;
using Matroids.Solvers.Union;

namespace Matroids.IO.Pictures;

/// <summary>One part, whose edges have colours of their own. Those that are left out are thin and dashed.</summary>
internal abstract class OwnColours(Answer answer, AnswerGraph graph) : ByPart(answer, graph)
{
    private const string ChosenKey = "#444444";

    public override ShapeGroup GroupOf(int element)
    {
        var group = base.GroupOf(element);
        return group.Order == 0 ? group with { Dashes = Palette.Dotted } : group with { Color = ChosenKey };
    }

    public override double WidthOf(int element) => GroupOf(element).Order == 0 ? 0.45 : 1.3;
}

/// <summary>A colour for each value of a column. A value that names a colour is drawn in it.</summary>
internal sealed class ByValue(Answer answer, AnswerGraph graph, Grouping values) : OwnColours(answer, graph)
{
    /// <summary>A colour above this would be lost on white.</summary>
    private const float Brightest = 0.9f;

    private const int LongestName = 12;

    public override string Caption =>
        $"A colour for each value of {Words.Plain(values.Heading)}. Chosen edges are bold, and the others dotted.";

    public override string FigureOf(int element) => Words.Plain(values.NameOf(values.ClassOf[element]), LongestName);

    public override string OwnColorOf(int element)
    {
        int value = values.ClassOf[element];
        var named = Color.FromName(values.NameOf(value).Replace("grey", "gray", StringComparison.OrdinalIgnoreCase));
        if (!named.IsKnownColor || named.IsSystemColor)
            return Palette.Distinct(value);
        return named.GetBrightness() > Brightest ? Palette.LeftOutColor : $"#{named.R:X2}{named.G:X2}{named.B:X2}";
    }
}

/// <summary>A colour for each rigid component. A bar that is one by itself is dark grey.</summary>
internal sealed class ByComponent(Answer answer, AnswerGraph graph, ImmutableArray<ImmutableArray<int>> components)
    : OwnColours(answer, graph)
{
    private readonly int[] componentOf = Placement.FromParts(components, answer.Instance.ElementCount);

    public override string Caption =>
        "The bars of one colour move as one body, and a dark grey bar moves alone. Dotted bars are not needed.";

    public override string? OwnColorOf(int element)
    {
        int component = componentOf[element];
        return component == Placement.Unplaced || components[component].Length == 1
            ? null
            : Palette.Distinct(component);
    }
}
