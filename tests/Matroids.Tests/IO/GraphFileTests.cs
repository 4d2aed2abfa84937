using static Matroids.Tests.EdgeListTests;

namespace Matroids.Tests;

/// <summary>The details of graph formats: lists of neighbours, JSON, edges named again, labels and sides.</summary>
public sealed class GraphFileTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("g.adjlist", "a b c\nb c\nc\n")]
    [InlineData("g.adjlist", "a: b, c\nb: a, c\nc: a, b\n")]
    [InlineData("g.txt", "#x\n# GMT now\n# \na,b,c\nb,c\nc\n")]
    [InlineData("g.txt", "#x\n# GMT now\n# \na 2\nb {}\nc {}\nb 1\nc {'w': 1}\nc 0\n")]
    [InlineData("g.txt", "# a\nb\nc\n# b\nc\n")]
    [InlineData("g.json", """[["a","b"],["a","c"],["b","c"]]""")]
    [InlineData("g.json", """[["a","b",{}],["a","c",{"w":1}],["b","c",{}]]""")]
    [InlineData("g.json", """{"source":["a","a","b"],"target":["b","c","c"]}""")]
    [InlineData("g.json", """{"columns":["x","y"],"index":[0,1,2],"data":[["a","b"],["a","c"],["b","c"]]}""")]
    [InlineData("g.jsonl", """{"from":"a","to":"b"} {"to":"c","from":"a"} {"from":"b","to":"c","w":NaN}""")]
    [InlineData(
        "g.json",
        """
            {"nodes":[{"name":"a"},{"name":"b"},{"name":"c"}],
            "links":[{"source":0,"target":1},{"source":0,"target":2},{"source":1,"target":2}]}
            """
    )]
    [InlineData(
        "g.json",
        """
            {"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],
            "adjacency":[[{"id":"b"},{"id":"c"}],[{"id":"a"},{"id":"c"}],[{"id":"a"},{"id":"b"}]]}
            """
    )]
    [InlineData(
        "g.json",
        """
            {"elements":{"edges":[{"data":{"source":"a","target":"b"}},{"data":{"source":"a","target":"c"}},
            {"data":{"source":"b","target":"c"}}]}}
            """
    )]
    public void Each_list_gives_the_triangle(string name, string text) =>
        Assert.Equal("a~b a~c b~c", Edges(Read(text, name)));

    [Theory]
    [InlineData("x|a x|b x|c\nx|b x|c\nx|c\n", "x|a~x|b x|a~x|c x|b~x|c")]
    [InlineData("x a|x b|x c\nx b|x c\nx c\n", "x a~x b x a~x c x b~x c")]
    [InlineData("O'Hare JFK\nJFK\n", "O'Hare~JFK")]
    [InlineData("ann: day shift, night shift\nbob: day shift\n", "ann~day shift ann~night shift bob~day shift")]
    public void A_list_is_cut_where_its_neighbours_are_vertices(string text, string edges) =>
        Assert.Equal(edges, Edges(Read(text, "g.adjlist")));

    [Theory]
    [InlineData("#x\n# GMT now\n#\nNew York Salem\nSalem\n", "line 4")]
    [InlineData("{\"nodes\": [{\"id\": 1}],\n\"edges\": [{\"source\": 1, \"target\": 2}]}", "line 2")]
    [InlineData("[[1, 2],\n[2, 3]", "line 2")]
    [InlineData("{\"a\": [\"b\"], \"b\": []}", "node_link_data")]
    public void A_list_that_does_not_hold_together_is_refused(string text, string cause) =>
        shell.With("g.txt", text).Run("trees ~/g.txt").Refused("g.txt", cause);

    [Theory]
    [InlineData("strict graph { a -- b [w=9]; b -- c [w=2]; edge [w=5]; b -- a [w=1]; c -- b }", "w", 3)]
    [InlineData("graph { a -- b [key=k, w=1]; b -- a [key=k, w=4]; a -- b [key=j, w=6] }", "w", 4)]
    [InlineData("graph { edge [w=1]; subgraph s { edge [w=10] }; a -- b; subgraph s { b -- c } }", "w", 11)]
    [InlineData("p max 3 2\na 1 2 4\na 2 3 5\n", "capacity", 9)]
    [InlineData("p max 3 2\na 1 2 4\na 2 3 5\n", "weight", 9)]
    [InlineData("*Vertices 2\n*Edges\n1 2 inf\n1 2 5\n", "weight", 5)]
    [InlineData("graph [ edge [ source 1 target 2 w NP.FLOAT64(3.0) ] ]", "w", 3)]
    [InlineData("# 0\n1 3.5\n2 2.5\n", "weight", 6)]
    [InlineData("p asn 3 2\na 1 2 4\na 1 3 5\n", "cost", 9)]
    [InlineData("a b {'w': np.float64(1.5)}\nb c {'x': 0, 'w': Decimal('2.5')}\n", "w", 4)]
    public void An_edge_has_the_weight_that_its_format_gives_it(string text, string column, int total) =>
        Assert.Equal(total, (int)shell.With("g", text).Solve($"trees ~/g -k 1 --multi --cost {column}").Json["total"]);

    [Fact]
    public void A_key_that_stands_twice_in_gml_is_a_list()
    {
        shell.With(
            "g.gml",
            """
            graph [ edge [ source 1 target 2 crew "day shift" crew "night shift" ]
            edge [ source 2 target 3 crew "_networkx_list_start" crew "day shift" ] ]
            """
        );

        var options = shell.Solve("basis ~/g.gml -m transversal:crew").Json["option"];

        Assert.Equal("""[["night shift","day shift"]]""", options.ToJsonString());
    }

    [Theory]
    [InlineData("graph [ node [ id 0 label \"1\" ] node [ id 1 label \"2\" ] edge [ source 0 target 1 ] ]", "1")]
    [InlineData("graph { 0 [name=ash]; 0 -- 1 }", "ash")]
    [InlineData("*Vertices 2\n1 \"5&#34; pipe\"\n*Edges\n1 2\n", "5\" pipe")]
    public void A_label_beats_an_id(string text, string label) =>
        Assert.Equal(0, Read(text).ToGraph().VertexNamed(label));

    [Fact]
    public void An_undirected_graph_is_matched_however_its_edges_are_turned() => Make.Trials(100, random =>
        {
            var pairs = Enumerable
                .Range(0, random.Next(1, 12))
                .Select(_ => ($"l{random.Next(5)}", $"r{random.Next(5)}"))
                .ToList();
            var turned = pairs.Select(pair =>
                random.OneIn(2) ? $"{pair.Item1} -- {pair.Item2}" : $"{pair.Item2} -- {pair.Item1}"
            );
            using var own = new Shell()
                .With("t.csv", "from,to\n" + string.Concat(pairs.Select(pair => $"{pair.Item1},{pair.Item2}\n")))
                .With("g.dot", $"graph {{ {string.Join("; ", turned)} }}");

            Assert.Equal(own.Solve("match ~/t.csv").Value, own.Solve("match ~/g.dot").Value);
        });

    [Theory]
    [InlineData("g.g6", "Bg\n")]
    [InlineData("g.col", "p edge 3 2\ne 1 2\ne 2 3\n")]
    [InlineData("g.graph", "3 2\n2\n1 3\n2\n")]
    public void A_path_of_two_edges_has_one_pair(string name, string text) =>
        Assert.Equal("1", shell.With(name, text).Solve($"match ~/{name}").Value);

    [Theory]
    [InlineData("digraph { a [bipartite=0]; b [bipartite=0]; x [bipartite=1]; x -> a; b -> x }")]
    [InlineData("digraph { a [type=0]; b [type=0]; x [type=1]; x -> a; b -> x }")]
    [InlineData("*Vertices 3 2\n1 a\n2 b\n3 x\n*Arcs\n3 1\n2 3\n")]
    public void Declared_sides_are_honoured(string text) =>
        Assert.Contains("left: 1 of 2; right: 1 of 1", shell.With("g", text).Run("match ~/g").Output);

    [Theory]
    [InlineData("graph { a -- b\nb -- c\nc -- a }", "odd", 3)]
    [InlineData("graph { a [bipartite=0]; b [bipartite=1]; c [bipartite=1]\n\nb -- c }", "declared", 1)]
    public void A_graph_that_is_not_bipartite_is_matched_only_by_its_ends(string text, string cause, int pairs)
    {
        shell.With("g.dot", text).Run("match ~/g.dot").Refused("line 3", "not bipartite", cause);

        Assert.Equal($"{pairs}", shell.Solve("match ~/g.dot --ends source,target").Value);
    }
}
