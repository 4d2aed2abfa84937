using Matroids.Collections;
using Matroids.IO.Tables;
using Matroids.IO.Text;

namespace Matroids.IO;

/// <summary>A graph read from a table, with the way back to the table's names and rows.</summary>
public sealed class NamedGraph
{
    private const int NoVertex = -1;
    private const int MostNamesCompared = 100_000;

    private readonly Table table;

    /// <summary>Numbers all the table's vertices.</summary>
    private readonly Numbering names;

    /// <summary>By vertex, its number in <see cref="names"/>; null while the graph has them all.</summary>
    private int[]? keptVertices;

    internal NamedGraph(Table table, string from, string to)
    {
        this.table = table;
        names = NumberVertices(table, from, to);
        names.NoteLookalikes(table);
        RefuseMissingEnds(table, from);
        RefuseMissingEnds(table, to);
        Graph = new(names.Count, names.Columns[0], names.Columns[1]);
        EndColumns = (from, to);
    }

    /// <summary>The graph, on vertices and edges numbered from 0.</summary>
    public Graph Graph { get; private set; }

    /// <summary>By edge, if the graph was read with a column of weights.</summary>
    public Weights? Weights { get; internal set; }

    internal (string From, string To) EndColumns { get; }

    /// <summary>The number of the table's vertices, though only some may be kept.</summary>
    internal int AllVertexCount => names.Count;

    /// <summary>Each edge's row; null when every row is an edge.</summary>
    internal int[]? Rows { get; private set; }

    /// <summary>True if some rows are two arcs each.</summary>
    internal bool HasReverses { get; private set; }

    /// <summary>How many repeated edges <see cref="Simplify"/> merged.</summary>
    internal int Repeats { get; private set; }

    /// <summary>How many loops <see cref="Simplify"/> dropped.</summary>
    internal int Loops { get; private set; }

    /// <summary>A vertex's label if the file gives one, else its name. Constant time.</summary>
    public string NameOf(int vertex) => table.NameOfVertex(CellOf(vertex));

    /// <summary>The row, from 0, that an edge came from. Constant time.</summary>
    public int RowOf(int edge) => Rows is null ? edge : Rows[edge];

    /// <summary>The vertex with this label, or else with this name or id. Linear time.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public int VertexNamed(string name)
    {
        var vertices = Enumerable.Range(0, Graph.VertexCount);
        int named = WithId(name);
        if (named == NoVertex)
            named = WithId(NameColumns.WithoutPointZero(name));
        if (named != NoVertex && table.Options.IsEarlyEdition)
            return named;

        int[] labelled = [.. vertices.Where(vertex => NameOf(vertex) == name).Take(2)];
        if (labelled.Length == 1)
            return labelled[0];
        if (named != NoVertex)
            return named;
        if (labelled.Length > 1)
            throw table.Fault($"several vertices are labelled {Words.Quote(name)}; give an id");

        string known = Words.List(vertices.Select(vertex => Words.Plain(NameOf(vertex))), Graph.VertexCount);
        string hint = Marks.IsValue(name) ? "" : Spelling.Hint(name, vertices.Take(MostNamesCompared).Select(NameOf));
        throw table.Fault($"there is no vertex {Words.Quote(name)}{hint}; the vertices are {known}");

        int WithId(string id) => vertices.FirstOrDefault(vertex => IdOf(vertex) == id, NoVertex);
    }

    /// <summary>Its source and its size.</summary>
    public override string ToString() => $"{table.Source}: {Graph}";

    /// <summary>A vertex's name in the file, which no other vertex has.</summary>
    internal string IdOf(int vertex) => table.Pool[CellOf(vertex)];

    /// <summary>The same vertices, with only some of the edges. Takes them in ascending order.</summary>
    internal NamedGraph WithOnly(int[] edges)
    {
        var copy = (NamedGraph)MemberwiseClone();
        copy.Keep(edges);
        return copy;
    }

    /// <summary>Drops loops, and keeps one edge of each set of repeats: the first that no other beats.</summary>
    /// <param name="weightOfRow">Without weights, no edge beats another.</param>
    internal void Simplify(Weights? weightOfRow = null)
    {
        Func<int, int, bool>? beats = weightOfRow is null
            ? null
            : (edge, rival) => weightOfRow.Costs.Compare(RowOf(edge), RowOf(rival)) < 0;
        var choice = new RepeatedEdges(Graph.Compact(), beats);
        Repeats += choice.RepeatCount;
        Loops = choice.LoopCount;
        if (Repeats + Loops > 0)
            Keep(choice.IsKept.IndicesOf());
    }

    /// <summary>What <see cref="Simplify"/> did, without a full stop. Null if it changed nothing.</summary>
    internal string? MergingNote() =>
        Repeats + Loops == 0
            ? null
            : $"{table.Source}: merged {Words.Count(Repeats, "repeated edge")} "
                + $"and dropped {Words.Count(Loops, "loop")}";

    /// <summary>Keeps the component with the most vertices; of several, the first. Idle edges join nothing.</summary>
    internal void KeepLargestComponent(ReadOnlySpan<int> idleEdges = default)
    {
        int[] componentOf = Graph.ComponentsOf(Arrays.Complement(Graph.EdgeCount, idleEdges), out int count);
        if (count <= 1)
            return;

        var members = Buckets.Of(componentOf, count);
        int largest = Enumerable.Range(0, count).MaxBy(component => members[component].Length);
        KeepVertices(Array.ConvertAll(componentOf, component => component == largest));
    }

    /// <summary>Keeps the flagged vertices, and the edges between them. It is called once at most.</summary>
    internal void KeepVertices(bool[] isKept)
    {
        int[] keptEdges = Array.FindAll(Arrays.Range(Graph.EdgeCount), edge =>
            isKept[Graph.From[edge]] && isKept[Graph.To[edge]]
        );
        keptVertices = isKept.IndicesOf();
        var newNumber = new int[isKept.Length];
        for (int i = 0; i < keptVertices.Length; i++)
            newNumber[keptVertices[i]] = i;
        int[] from = newNumber.Pick(Graph.From.Pick(keptEdges));
        int[] to = newNumber.Pick(Graph.To.Pick(keptEdges));
        Graph = new(keptVertices.Length, from, to);
        Rows = Rows?.Pick(keptEdges) ?? keptEdges;
    }

    /// <summary>
    /// Follows each of these edges by its reverse, which has the same row. Takes them in ascending order.
    /// </summary>
    internal void AddReverses(int[] edges)
    {
        int[] twice = [.. Arrays.Range(Graph.EdgeCount), .. edges];
        Array.Sort(twice);
        Keep(twice);
        HasReverses = true;
        for (int edge = 0; edge < twice.Length; edge++)
        {
            if (IsReverse(edge))
                (Graph.From[edge], Graph.To[edge]) = (Graph.To[edge], Graph.From[edge]);
        }
    }

    /// <summary>
    /// Notes a file that lists every link in both directions, for a question that counts each listing.
    /// </summary>
    internal void NoteIfListedBothWays()
    {
        var ends = Graph.From.Zip(Graph.To).Where(edge => edge.First != edge.Second);

        // Most inputs have no mirror for their first edge, and need no set.
        if (!ends.Any() || !ends.Contains((ends.First().Second, ends.First().First)))
            return;
        var listed = ends.ToHashSet();
        if (listed.All(edge => listed.Contains((edge.Second, edge.First))))
            table.Remarks.Add($"{table.Source}: every link is listed in both directions, and so counts twice.");
    }

    /// <summary>True for an arc that runs from its row's second end to its first.</summary>
    internal bool IsReverse(int edge) => HasReverses && edge > 0 && Rows![edge] == Rows[edge - 1];

    /// <summary>
    /// Numbers the cells of the end columns, and any vertices that the file declares for those columns.
    /// </summary>
    private static Numbering NumberVertices(Table table, string from, string to)
    {
        int[] fromCells = table.Column(from);
        int[] toCells = table.Column(to);
        var vertices = table.Vertices;
        if (vertices is null || !AreFirstTwoColumns(table, from, to))
            return new(table.Pool, fromCells, toCells);

        if (vertices.NoGraphBecause is { } cause)
            throw table.Fault(cause);
        if (vertices.IsMatrix && vertices.MatrixColumns != vertices.Numbered)
        {
            string size = $"{vertices.Numbered} by {vertices.MatrixColumns}";
            throw table.Fault($"a matrix is a graph only if it is square, and this one is {size}");
        }
        if (vertices.AreNumbered)
            return new(table.Pool, vertices.First, vertices.Numbered, fromCells, toCells);
        return new(table.Pool, fromCells, toCells, vertices.Declared);
    }

    /// <summary>Among numbered vertices, NaN or NA is no name: it stands where an end is missing.</summary>
    private static void RefuseMissingEnds(Table table, string column)
    {
        if (table.Vertices is not null || table.Options.IsEarlyEdition)
            return;
        int[] cells = table.Column(column);
        int row = cells.AsSpan().IndexOfAnyInRange(CellPool.LeastText, CellPool.GreatestText);
        if (row >= 0 && Array.Exists(cells, CellPool.IsPlainNumber) && table.Pool.AllTexts(cells, Marks.IsMissing))
            throw table.Fault(
                row,
                $"column {table.Title(column)} has {Words.Quote(table.Pool[cells[row]])} for an end"
            );
    }

    private static bool AreFirstTwoColumns(Table table, string from, string to) =>
        (table.IndexOf(from), table.IndexOf(to)) is (0, 1) or (1, 0);

    private void Keep(int[] edges)
    {
        Rows = Rows?.Pick(edges) ?? edges;
        Graph = Graph.Subgraph(edges);
    }

    private int CellOf(int vertex) => names.Cell(keptVertices is null ? vertex : keptVertices[vertex]);
}
