using Matroids.Collections;

namespace Matroids.IO;

/// <summary>A graph read from a table, with the way back to the table's names and rows.</summary>
public sealed class NamedGraph
{
    private readonly Table table;
    private readonly Numbering names;
    private int[]? vertices;

    internal NamedGraph(Table table, string from, string to)
    {
        this.table = table;
        int[] first = table.Column(from), second = table.Column(to);
        bool own = table.Vertices is not null && table.IndexOf(from) + table.IndexOf(to) == 1;
        if (own && table.Vertices is { MatrixColumns: >= 0 } matrix && matrix.MatrixColumns != matrix.Numbered)
            throw table.Fault(-1, $"a matrix is a graph only if it is square, and this one is {matrix.Numbered} by {matrix.MatrixColumns}");
        names = !own ? new(table.Pool, first, second)
            : table.Vertices!.Numbered >= 0 ? new(table.Pool, table.Vertices.First, table.Vertices.Numbered, first, second)
            : new(table.Pool, first, second, table.Vertices.Declared);
        names.NoteLookalikes(table);
        Graph = new(names.Count, names.Columns[0], names.Columns[1]);
    }

    /// <summary>The graph, on vertices and edges numbered from 0.</summary>
    public Graph Graph { get; private set; }

    /// <summary>Each edge's row; null when every row is an edge.</summary>
    internal int[]? Rows { get; private set; }

    internal int Repeats { get; private set; }

    internal int Loops { get; private set; }

    /// <summary>A vertex's label if the file gives one, else its name. Constant time.</summary>
    public string NameOf(int vertex) => table.Vertices?.Labels.GetValueOrDefault(names.Cell(Whole(vertex))) ?? IdOf(vertex);

    /// <summary>A vertex's name in the file, which no other vertex has.</summary>
    internal string IdOf(int vertex) => names.Name(Whole(vertex));

    /// <summary>The row, from 0, that an edge came from. Constant time.</summary>
    public int RowOf(int edge) => Rows is null ? edge : Rows[edge];

    /// <summary>The vertex with this name, or else with this label. Linear time.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public int VertexNamed(string name)
    {
        var all = Enumerable.Range(0, Graph.VertexCount);
        int[] found = [.. all.Where(v => IdOf(v) == name).Take(1)];
        if (found.Length == 0) found = [.. all.Where(v => NameOf(v) == name).Take(2)];
        return found.Length == 1 ? found[0] : throw table.Fault(-1, found.Length > 1
            ? $"several vertices are labelled {Words.Quote(name)}; give an id"
            : $"there is no vertex {Words.Quote(name)}; the vertices are {Words.List(all.Select(v => Words.Plain(NameOf(v))), Graph.VertexCount)}");
    }

    /// <summary>Drops loops, and keeps one edge of each set of repeats: the first that no other beats.</summary>
    internal void Simplify(Func<int, int, bool>? beats = null)
    {
        var compact = Graph.Compact();
        int[] from = compact.From, to = compact.To, lower = GC.AllocateUninitializedArray<int>(from.Length);
        for (int edge = 0; edge < lower.Length; edge++) lower[edge] = from[edge] == to[edge] ? -1 : Math.Min(from[edge], to[edge]);
        var byLower = Buckets.Of(lower, compact.VertexCount);
        var keep = new bool[from.Length];
        var last = Arrays.Filled(compact.VertexCount, (Lower: -1, Edge: 0));
        for (int v = 0; v < byLower.Count; v++)
        {
            foreach (int edge in byLower[v])
            {
                ref var best = ref last[from[edge] ^ to[edge] ^ v];
                if (best.Lower == v)
                {
                    Repeats++;
                    if (beats is null || !beats(edge, best.Edge)) continue;
                    keep[best.Edge] = false;
                }
                (best, keep[edge]) = ((v, edge), true);
            }
        }
        Loops = from.Length - byLower.Items.Length;
        if (Repeats + Loops > 0) Graph = Graph.Subgraph(Rows = keep.IndicesOf());
    }

    /// <summary>Keeps the component with the most vertices; of several, the first.</summary>
    internal void KeepLargestComponent()
    {
        var component = Graph.ComponentsOf(Arrays.Range(Graph.EdgeCount), out int count);
        if (count <= 1) return;
        var members = Buckets.Of(component, count);
        int largest = Enumerable.Range(0, count).MaxBy(c => members[c].Length);
        int[] edges = [.. Enumerable.Range(0, Graph.EdgeCount).Where(edge => component[Graph.From[edge]] == largest)];
        vertices = members[largest].ToArray();
        for (int v = 0; v < vertices.Length; v++) component[vertices[v]] = v;
        Graph = new(vertices.Length, component.Pick(Graph.From.Pick(edges)), component.Pick(Graph.To.Pick(edges)));
        Rows = Rows?.Pick(edges) ?? edges;
    }

    private int Whole(int vertex) => vertices is null ? vertex : vertices[vertex];
}
