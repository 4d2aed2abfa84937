"""Files that NetworkX writes."""

import json

import networkx as nx
import numpy as np
import pytest
from inputs import PLAIN, bipartite, cases, graphs, multigraph, weighted


def json_writer(convert):
    """A writer that saves what `convert` makes of a graph."""
    return lambda graph, path: path.write_text(json.dumps(convert(graph)))


GRAPH_WRITERS = {
    "g.graphml": nx.write_graphml,
    "g.gml": nx.write_gml,
    "g.net": nx.write_pajek,
    "g.dot": nx.nx_pydot.write_dot,
    "node-link.json": json_writer(nx.node_link_data),
    "links.json": json_writer(lambda graph: nx.node_link_data(graph, edges="links")),
    "adjacency.json": json_writer(nx.adjacency_data),
    "cytoscape.json": json_writer(nx.cytoscape_data),
}

WRITERS = GRAPH_WRITERS | {
    "g.edgelist": nx.write_edgelist,
    "g.edgelist.gz": nx.write_edgelist,
    "g.edgelist.bz2": nx.write_edgelist,
    "multiline.adjlist": nx.write_multiline_adjlist,
}


@pytest.fixture
def save(tmp_path):
    """Writes a graph with the writer that belongs to a file name."""

    def write(graph, name):
        path = tmp_path / name
        WRITERS[name](graph, path)
        return path

    return write


@graphs(*PLAIN)
@pytest.mark.parametrize("name", WRITERS)
def test_default_settings(matroid, save, graph, name):
    matroid.assert_reads(save(graph, name), graph, cost="weight")


@pytest.mark.parametrize("naming", ["spaces", "awkward"])
@pytest.mark.parametrize("name", ["g.graphml", "g.gml", "node-link.json"])
def test_awkward_names(matroid, save, name, naming):
    graph = weighted(naming=naming)
    matroid.assert_reads(save(graph, name), graph, cost="weight")


@pytest.mark.parametrize("name", ["g.edgelist", "g.graphml", "g.gml", "g.net", "node-link.json"])
def test_tuple_names(matroid, save, name):
    graph = weighted(naming="tuples")
    matroid.assert_reads(save(graph, name), graph, cost="weight")


@pytest.mark.parametrize("name", WRITERS)
def test_multigraph(matroid, save, name):
    graph = multigraph()
    matroid.assert_reads(save(graph, name), graph, "--multi", cost="weight")


@pytest.mark.parametrize("weight", [0.0, -2.5, 1e-7, float("inf")])
@pytest.mark.parametrize("name", ["g.edgelist", "g.graphml", "g.gml", "g.net", "g.dot", "node-link.json"])
def test_unusual_weight(matroid, save, name, weight):
    graph = weighted("k5")
    graph.edges["pier0", "pier1"]["weight"] = weight
    result = matroid.solve("forests", save(graph, name), "-k", 1, "--cost", "weight")
    assert result["total"] == pytest.approx(nx.minimum_spanning_tree(graph).size("weight"), abs=1e-9)


@pytest.mark.parametrize("name", ["g.edgelist", "g.graphml", "g.gml", "g.net", "g.dot"])
def test_numpy_scalar_weights(matroid, save, name):
    graph = weighted("k5")
    for edge in graph.edges:
        graph.edges[edge]["weight"] = np.float64(graph.edges[edge]["weight"])
    matroid.assert_reads(save(graph, name), graph, cost="weight")


@pytest.mark.parametrize("name", GRAPH_WRITERS)
def test_isolated_vertex(matroid, save, name):
    graph = weighted("path")
    graph.add_node("alone")
    matroid.assert_reads(save(graph, name), graph, cost="weight")


@pytest.mark.filterwarnings("ignore:Node attribute bipartite")
@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize("name", GRAPH_WRITERS)
def test_matching_finds_the_sides(matroid, save, name, declared):
    graph = bipartite(declared)
    matroid.assert_matches(save(graph, name), graph)


@cases("write", {"graph6": nx.write_graph6, "sparse6": nx.write_sparse6})
def test_matching_two_colours_six_bit_formats(matroid, tmp_path, write):
    graph = nx.path_graph(5)
    path = tmp_path / "g.txt"
    write(graph, path)
    matroid.assert_matches(path, graph)


@pytest.mark.parametrize("name", GRAPH_WRITERS)
def test_matching_refuses_an_odd_cycle(matroid, save, name):
    path = save(nx.cycle_graph(5), name)
    assert "not bipartite" in matroid.refusal("match", path)


def test_bipartite_edge_list(matroid, tmp_path):
    graph = bipartite(declared=True)
    path = tmp_path / "g.edgelist"
    nx.bipartite.write_edgelist(graph, path)
    matroid.assert_matches(path, graph)


@graphs("from0", "spaces")
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_edge_list_delimiter(matroid, tmp_path, graph, delimiter):
    path = tmp_path / "g.txt"
    nx.write_edgelist(graph, path, delimiter=delimiter)
    matroid.assert_reads(path, graph, cost="weight")


@graphs(*PLAIN, "tuples")
def test_edge_list_without_data(matroid, tmp_path, graph):
    path = tmp_path / "g.txt"
    nx.write_edgelist(graph, path, data=False)
    matroid.assert_reads(path, graph)


@graphs(*PLAIN, "tuples")
def test_weighted_edge_list(matroid, tmp_path, graph):
    path = tmp_path / "g.txt"
    nx.write_weighted_edgelist(graph, path)
    matroid.assert_reads(path, graph, cost=3)


@graphs(*PLAIN, "tuples")
def test_adjacency_list_is_known_by_its_banner(matroid, tmp_path, graph):
    path = tmp_path / "g.txt"
    nx.write_adjlist(graph, path)
    matroid.assert_reads(path, graph)


def test_adjacency_list_without_banner_needs_a_flag(matroid, tmp_path):
    graph = weighted("k5")
    path = tmp_path / "g.txt"
    path.write_text("\n".join(nx.generate_adjlist(graph)), encoding="utf-8")
    assert "--format adjlist" in matroid.refusal("forests", path, "-k", 1)
    matroid.assert_reads(path, graph, "--format", "adjlist")


@graphs("from0", "spaces")
def test_json_pairs(matroid, tmp_path, graph):
    path = tmp_path / "g.json"
    path.write_text(json.dumps(list(graph.edges)))
    matroid.assert_reads(path, graph)


@cases("write", {"graph6": nx.write_graph6, "sparse6": nx.write_sparse6})
def test_six_bit_formats(matroid, tmp_path, write):
    graph = weighted(naming="from0")
    path = tmp_path / "g.txt"
    write(graph, path)
    matroid.assert_reads(path, graph)
