"""DOT as Graphviz writes and understands it."""

import networkx as nx
import pytest
from command import graphviz
from inputs import cases, weighted

SOURCES = {
    "chain": "graph { a -- b -- c -- a; lone }",
    "strict": "strict graph { a -- b [w=9]; b -- a [w=2]; b -- c [w=3] }",
    "parallel": "graph { a -- b [w=9]; b -- a [w=2]; b -- b }",
    "keys": "graph { a -- b [key=k, w=4]; a -- b [key=k, w=3]; a -- b [key=m, w=5] }",
    "sets": "graph { {a b} -- {c d e} }",
    "reopened": "graph { subgraph s { a } subgraph s { b } c -- subgraph s { d } }",
    "scoped-default": "graph { edge [w=2]; a -- b; subgraph { edge [w=7]; b -- c } c -- d }",
    "ports": "graph { a:n -- b:s; a:e -- c:left:w }",
    "spellings": 'graph { "a" -- "b" + "c"; a -- bc; "say \\"hi\\"" -- a /* aside */ }',
    "shared-label": "graph { a [label=stop]; b [label=stop]; a -- b -- c }",
}

LIST_GRAPH = r"""
N { printf("%s\n", $.name) }
E { printf("%s\t%s\t%s\n", $.tail.name, $.head.name, $.w) }
"""


def as_graphviz_reads(source):
    """The multigraph that gvpr finds, weighted by the attribute w."""
    graph = nx.MultiGraph()
    for line in graphviz("gvpr", LIST_GRAPH, source=source).splitlines():
        cells = line.split("\t")
        if len(cells) == 1:
            graph.add_node(line)
        else:
            graph.add_edge(cells[0], cells[1], weight=float(cells[2]))
    return graph


def with_default_weight(source):
    return source.replace("{", "{ edge [w=1];", 1)


@cases("source", SOURCES)
def test_source_text(matroid, tmp_path, source):
    text = with_default_weight(source)
    path = tmp_path / "g.gv"
    path.write_text(text, encoding="utf-8")
    matroid.assert_reads(path, as_graphviz_reads(text), "--multi", cost="w")


@cases("source", SOURCES)
@cases("rewriter", {"nop": ["nop"], "laid-out": ["dot", "-Tdot"]})
def test_rewritten_text(matroid, tmp_path, source, rewriter):
    text = graphviz(*rewriter, source=with_default_weight(source))
    path = tmp_path / "g.gv"
    path.write_text(text, encoding="utf-8")
    matroid.assert_reads(path, as_graphviz_reads(text), "--multi", cost="w")


@pytest.mark.parametrize("family", ["-k5", "-g3,4", "-h3", "-s6", "-b3,4"])
def test_generated_graph(matroid, tmp_path, family):
    text = with_default_weight(graphviz("gvgen", family))
    path = tmp_path / "g.gv"
    path.write_text(text, encoding="utf-8")
    matroid.assert_reads(path, as_graphviz_reads(text))


def test_matching_in_a_generated_grid(matroid, tmp_path):
    path = tmp_path / "g.gv"
    path.write_text(graphviz("gvgen", "-g3,5"), encoding="utf-8")
    matroid.assert_matches(path, nx.grid_2d_graph(3, 5))


def test_conversion_to_gml(matroid, tmp_path):
    graph = weighted(naming="from1")
    path = tmp_path / "g.gml"
    path.write_text(graphviz("gv2gml", source=nx.nx_pydot.to_pydot(graph).to_string()), encoding="utf-8")
    matroid.assert_reads(path, graph, cost="weight")
