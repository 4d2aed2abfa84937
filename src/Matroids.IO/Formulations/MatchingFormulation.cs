using Matroids.Collections;
using Matroids.IO.Results;
using Matroids.IO.Rules;
using Matroids.IO.Text;

namespace Matroids.IO.Formulations;

/// <summary>An intersection of two sides. Its words are of who has no partner, and not of the pairs left out.</summary>
internal sealed class MatchingFormulation(Instance instance, PartitionRule left, PartitionRule right)
    : IntersectionFormulation(instance, left, right, terms: "")
{
    private const int Nobody = -1;
    private const int MostNamed = 8;

    public Side Left => field ??= SideOf(left.Classes, inMatrix: "row", inGraph: "left");

    public Side Right => field ??= SideOf(right.Classes, inMatrix: "column", inGraph: "right");

    protected override string Headline(int count) =>
        $"{Choice(count)} {(count == 1 ? "is" : "are")} made ({Left.Share(count)}; {Right.Share(count)})";

    protected override string Choice(int count) => Words.Count(count, "pair");

    protected override IEnumerable<string> Reasons(IntersectionResult result)
    {
        int[] chosen = [.. result.Elements];
        foreach (var side in (Side[])[Left, Right])
        {
            if (side.Count > chosen.Length)
                yield return $"Without a partner ({side.Name}): {side.Unmatched(chosen)}.";
        }
        if (IsHeldBack(chosen.Length) && Math.Max(Left.Count, Right.Count) > chosen.Length)
            yield return $"No more pairs exist: {WhyNoMore(chosen)}.";
    }

    /// <summary>The rows of those who are too many for their partners.</summary>
    protected override int[] Blamed(IntersectionResult result) =>
        IsHeldBack(result.Count) ? RowsOfCrowd([.. result.Elements]) : [];

    private (Side Smaller, Side Other) BySize() => Left.Count <= Right.Count ? (Left, Right) : (Right, Left);

    private Side SideOf(Grouping classes, string inMatrix, string inGraph) =>
        (Instance.Request.Ends is null ? Instance.Table.Vertices : null) switch
        {
            null => new(classes, classes.Heading, count => $"{Words.Number(count)} in column {classes.Title}"),
            { Matrix: not null } or { IsMatrix: true } => new(classes, $"{inMatrix}s", count =>
                Words.Count(count, inMatrix)
            ),
            _ => new(classes, inGraph, count => $"{Words.Number(count)} on the {inGraph}"),
        };

    private string WhyNoMore(int[] chosen)
    {
        var (smaller, other) = BySize();
        if (smaller.Count == chosen.Length)
            return $"{(smaller.Count == 1 ? "the" : "each of the")} {smaller.Counted(smaller.Count)} has a partner";
        int[] rows = RowsOfCrowd(chosen);
        if (rows.Length == 0)
            return $"no pair is offered for {smaller.Unmatched(chosen)}";
        int[] crowd = smaller.Classes.ClassesOf(rows);
        int[] partners = other.Classes.ClassesOf(rows);
        return $"{smaller.Counted(crowd.Length)} ({smaller.Classes.List(crowd)}) "
            + $"compete for {other.Counted(partners.Length)} ({other.Classes.List(partners)})";
    }

    /// <summary>
    /// Those on the smaller side who go without in some largest matching have too few partners between them (Hall).
    /// They are the ones that alternating paths reach from the unmatched (Dulmage and Mendelsohn).
    /// </summary>
    private int[] RowsOfCrowd(int[] chosen)
    {
        var (smaller, other) = BySize();
        int[] ownerOf = smaller.Classes.ClassOf;
        int[] partnerOf = other.Classes.ClassOf;
        var holderOf = Arrays.Filled(other.Classes.Count, Nobody);
        foreach (int row in chosen)
            holderOf[partnerOf[row]] = ownerOf[row];

        bool[] isInCrowd = Arrays.Flags(smaller.Classes.Count, ownerOf.Pick(chosen));
        isInCrowd.Invert();
        var rivalsOf = Buckets.OfValues(ownerOf, holderOf.Pick(partnerOf), smaller.Classes.Count);
        var pending = new Queue<int>(isInCrowd.IndicesOf());
        while (pending.TryDequeue(out int member))
        {
            foreach (int rival in rivalsOf[member])
            {
                if (rival == Nobody || isInCrowd[rival])
                    continue;
                isInCrowd[rival] = true;
                pending.Enqueue(rival);
            }
        }
        return isInCrowd.Pick(ownerOf).IndicesOf();
    }

    /// <summary>One side, with those of its members that no row names.</summary>
    /// <param name="Classes">Its members.</param>
    /// <param name="Name">"crew", "rows" or "left".</param>
    /// <param name="Counted">So many of its members in words: "2 rows", or "2 on the left".</param>
    internal sealed record Side(Grouping Classes, string Name, Func<int, string> Counted)
    {
        private readonly string[] withoutRows = Classes.EmptyNames();

        public int Count => Classes.Count + withoutRows.Length;

        /// <summary>"crew: 3 of 4".</summary>
        public string Share(int matched) => $"{Name}: {Words.Number(matched)} of {Words.Number(Count)}";

        public string Unmatched(int[] chosen)
        {
            var names = Arrays.Complement(Classes.Count, Classes.ClassOf.Pick(chosen)).Select(Classes.NameOf);
            var shown = names.Concat(withoutRows).Select(name => Words.Plain(name));
            return Words.List(shown, Count - chosen.Length, MostNamed);
        }
    }
}
