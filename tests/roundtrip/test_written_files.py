"""Files that the command writes, as other tools and the command itself read them."""

import html
import json

import igraph
import networkx as nx
import pandas as pd
import pytest
from command import graphviz
from inputs import bipartite, cases, cost_array, cost_frame, edge_frame, multigraph, weighted

EXTENSIONS = ["csv", "tsv", "graphml", "dot"]
NAMINGS = ["from0", "spaces", "awkward"]


@pytest.fixture
def plan(matroid, tmp_path):
    """Writes the lightest spanning forest of a file, and gives the path written."""

    def write(source, extension, *flags):
        path = tmp_path / f"plan.{extension}"
        matroid.solve("forests", source, "-k", 1, "--cost", "weight", "-o", path, *flags)
        return path

    return write


@pytest.fixture
def table(tmp_path):
    """Writes a graph's edges as pandas does, and gives the path written."""

    def write(graph, **options):
        path = tmp_path / "edges.csv"
        nx.to_pandas_edgelist(graph).to_csv(path, **options)
        return path

    return write


def weights_by_ends(edges):
    """Triples of two ends and a weight, in a form that ignores order and the type of a name."""
    return {frozenset([str(first), str(second)]): weight for first, second, weight in edges}


def weights_of(graph):
    return weights_by_ends(graph.edges(data="weight"))


def least_weight(graph):
    return nx.minimum_spanning_tree(graph).size("weight")


@pytest.mark.parametrize("naming", NAMINGS)
@pytest.mark.parametrize("index", [True, False])
@cases("dialect", {"commas": {}, "decimal-comma": {"sep": ";", "decimal": ","}, "bars": {"sep": "|"}})
def test_pandas_reads_csv_as_it_wrote_it(plan, table, naming, index, dialect):
    graph = weighted(naming=naming)
    path = plan(table(graph, index=index, **dialect), "csv")
    written = pd.read_csv(path, index_col=0 if index else None, **dialect)
    pd.testing.assert_frame_equal(written.drop(columns="part"), nx.to_pandas_edgelist(graph))
    assert written.loc[written["part"] == 1, "weight"].sum() == least_weight(graph)


@pytest.mark.parametrize("naming", NAMINGS)
def test_pandas_reads_tsv(plan, table, naming):
    graph = weighted(naming=naming)
    written = pd.read_csv(plan(table(graph), "tsv"), sep="\t", index_col=0)
    pd.testing.assert_frame_equal(written.drop(columns="part"), nx.to_pandas_edgelist(graph))


@pytest.mark.parametrize("naming", NAMINGS)
@cases("dialect", {"commas": {}, "decimal-comma": {"sep": ";", "decimal": ","}})
def test_networkx_reads_graphml(plan, table, naming, dialect):
    graph = weighted(naming=naming)
    written = nx.read_graphml(plan(table(graph, **dialect), "graphml"))
    assert weights_of(written) == weights_of(graph)
    chosen = [data["weight"] for _, _, data in written.edges(data=True) if data["part"] == 1]
    assert sum(chosen) == least_weight(graph)


@pytest.mark.parametrize("naming", NAMINGS)
def test_igraph_reads_graphml(plan, table, naming):
    graph = weighted(naming=naming)
    written = igraph.Graph.Read_GraphML(str(plan(table(graph), "graphml")))
    edges = [(edge.source_vertex["label"], edge.target_vertex["label"], edge["weight"]) for edge in written.es]
    assert weights_by_ends(edges) == weights_of(graph)


@pytest.mark.parametrize("naming", NAMINGS)
def test_graphviz_reads_dot(plan, table, naming):
    graph = weighted(naming=naming)
    drawing = json.loads(graphviz("dot", "-Tjson0", plan(table(graph), "dot")))
    names = [html.unescape(vertex["label"]) for vertex in drawing["objects"]]
    edges = [(names[edge["tail"]], names[edge["head"]], float(edge["input_weight"])) for edge in drawing["edges"]]
    assert weights_by_ends(edges) == weights_of(graph)


@pytest.mark.parametrize("extension", ["graphml", "gml", "net"])
def test_labels_are_written_in_place_of_ids(plan, tmp_path, extension):
    graph = weighted(naming="spaces")
    source = tmp_path / f"g.{extension}"
    igraph.Graph.from_networkx(graph, vertex_attr_hashable="name").write(str(source))
    written = nx.from_pandas_edgelist(pd.read_csv(plan(source, "csv")), edge_attr="weight")
    assert weights_of(written) == weights_of(graph)


@pytest.mark.parametrize("naming", NAMINGS)
@pytest.mark.parametrize("extension", EXTENSIONS)
@cases("dialect", {"commas": {}, "decimal-comma": {"sep": ";", "decimal": ","}})
def test_forest_reads_back(matroid, plan, tmp_path, naming, extension, dialect):
    graph = weighted(naming=naming)
    source = tmp_path / "edges.csv"
    edge_frame(graph).to_csv(source, **dialect)
    matroid.assert_reads(plan(source, extension), graph, cost="weight")


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_multigraph_reads_back(matroid, plan, table, extension):
    graph = multigraph()
    matroid.assert_reads(plan(table(graph), extension, "--multi"), graph, "--multi", cost="weight")


@pytest.mark.parametrize("extension", EXTENSIONS)
@cases("label", {"labelled": cost_frame, "numbered": pd.DataFrame})
def test_assignment_reads_back(matroid, tmp_path, extension, label):
    costs = cost_array(4, 5, 0)
    source = tmp_path / "costs.csv"
    label(costs).to_csv(source)
    path = tmp_path / f"plan.{extension}"
    matroid.solve("match", source, "--cost", "value", "-o", path)
    matroid.assert_assigns(path, costs)


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_matching_of_a_two_coloured_graph_reads_back(matroid, tmp_path, extension):
    graph = bipartite(declared=False)
    source = tmp_path / "g.graphml"
    nx.write_graphml(graph, source)
    path = tmp_path / f"plan.{extension}"
    matroid.solve("match", source, "-o", path)
    matroid.assert_matches(path, graph)


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_column_named_color_reads_back(matroid, table, tmp_path, extension):
    graph = weighted("k5")
    nx.set_edge_attributes(graph, "teal", "color")
    path = tmp_path / f"plan.{extension}"
    first = matroid.solve("rainbow", table(graph), "--color", "color", "-o", path)
    second = matroid.solve("rainbow", path, "--color", "color")
    assert first["value"] == second["value"] == 1
