using System.Numerics;
using Matroids.Collections;
using Matroids.Model;
using Matroids.Solvers.Context;
using Matroids.Solvers.Loads;
using Matroids.Solvers.Rooted;

namespace Matroids.Families.Graphic.Loads;

/// <summary>
/// The greatest load on K forests. It takes the place of the general method because it lists no forests, and so its
/// time does not depend on K at all.
/// </summary>
internal sealed class ForestLoads<T> : LoadFit
    where T : struct, IBinaryInteger<T>
{
    private readonly Graph graph;
    private readonly T[] capacityOf;
    private readonly T count;

    // By edge, the shares of its load that its two ends hold.
    private readonly T[] atFirstEnd;
    private readonly T[] atSecondEnd;

    /// <summary>Where an insertion has held capacity back, another follows on the edges between its groups.</summary>
    public ForestLoads(Graph graph, T[] capacities, T count, SolveContext context)
    {
        this.graph = graph;
        this.count = count;
        capacityOf = capacities;
        atFirstEnd = new T[graph.EdgeCount];
        atSecondEnd = new T[graph.EdgeCount];
        Witness = new bool[graph.EdgeCount];

        int[] edges = Arrays.Range(graph.EdgeCount);
        var rest = graph;
        while (true)
        {
            var insertion = new VertexInsertion<T>(rest, capacities.Pick(edges), count, context);
            Record(insertion, rest, edges);
            if (!insertion.HasHeldBack)
                break;
            int[] between = edges.IndicesWhere(edge => !Witness[edge]);
            rest = rest.Quotient(between, insertion.GroupOf);
            edges = edges.Pick(between);
        }
        Total = WholeNumbers.Of(atFirstEnd).Sum() + WholeNumbers.Of(atSecondEnd).Sum();
    }

    public override BigInteger Total { get; }

    /// <summary>It is the least one.</summary>
    public override bool[] Witness { get; }

    public override WholeNumbers Orientation => WholeNumbers.Of(atSecondEnd);

    /// <summary>
    /// Directed towards the end that holds it, a full load has K into each vertex but one of each component, and so
    /// splits into K arborescences (Frank 1978). Merged groups share no orientation, so their loads are fitted anew.
    /// </summary>
    public override CountedParts Bases(SolveContext context)
    {
        var whole = Witness.Contains(true)
            ? new(graph, [.. atFirstEnd.Zip(atSecondEnd, (first, second) => first + second)], count, context)
            : this;
        var widths = WholeNumbers.Of(Widths(whole));
        var trees = ArborescenceSplit.Solve(
            whole.BothWays(),
            root: 0,
            widths,
            BigInteger.CreateChecked(count),
            context
        );
        int[] edges = Arrays.Range(graph.EdgeCount);
        return trees.Renamed([.. edges, .. edges]);
    }

    private void Record(VertexInsertion<T> insertion, Graph rest, int[] edges)
    {
        for (int place = 0; place < edges.Length; place++)
        {
            var (from, to) = rest[place];
            atFirstEnd[edges[place]] = insertion.HeldBy(from, place);
            atSecondEnd[edges[place]] = insertion.HeldBy(to, place);
            Witness[edges[place]] = insertion.GroupOf(from) == insertion.GroupOf(to);
        }
    }

    /// <summary>
    /// First each edge towards its second end, and then each towards its first. The vertices that hold nothing are all
    /// vertex 0.
    /// </summary>
    private Graph BothWays()
    {
        int[] heads = [.. graph.To, .. graph.From];
        T[] held = [.. atSecondEnd, .. atFirstEnd];
        int[] holders = Arrays
            .Flags(graph.VertexCount, heads.Pick(held.IndicesWhere(load => !T.IsZero(load))))
            .IndicesOf();
        var numberOf = new int[graph.VertexCount];
        for (int place = 0; place < holders.Length; place++)
            numberOf[holders[place]] = place + 1;
        return new(holders.Length + 1, numberOf.Pick([.. graph.From, .. graph.To]), numberOf.Pick(heads));
    }

    /// <summary>By arc. Spare capacity goes to the wider way, where it makes for fewer distinct trees.</summary>
    private T[] Widths(ForestLoads<T> whole)
    {
        var widthOf = new T[2 * graph.EdgeCount];
        for (int edge = 0; edge < graph.EdgeCount; edge++)
        {
            var forward = whole.atSecondEnd[edge];
            var backward = whole.atFirstEnd[edge];
            widthOf[edge] = forward >= backward ? capacityOf[edge] - backward : forward;
            widthOf[graph.EdgeCount + edge] = capacityOf[edge] - widthOf[edge];
        }
        return widthOf;
    }
}
