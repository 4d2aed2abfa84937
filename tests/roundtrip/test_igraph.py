"""Files that igraph writes."""

import igraph
import pytest
from inputs import PLAIN, bipartite, graphs, multigraph, weighted

NAMED_FORMATS = ["graphml", "graphmlz", "gml", "net", "dot"]


def to_igraph(graph):
    """The same graph in igraph, with text names."""
    copy = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
    copy.vs["name"] = [str(name) for name in copy.vs["name"]]
    return copy


@pytest.fixture
def save(tmp_path):
    """Writes an igraph graph in the format of an extension."""

    def write(network, extension):
        path = tmp_path / f"g.{extension}"
        network.write(str(path), format=extension)
        return path

    return write


@graphs(*PLAIN)
@pytest.mark.parametrize("extension", [*NAMED_FORMATS, "lgl"])
def test_default_settings(matroid, save, graph, extension):
    matroid.assert_reads(save(to_igraph(graph), extension), graph, cost="weight")


@pytest.mark.parametrize("extension", NAMED_FORMATS)
def test_awkward_names(matroid, save, extension):
    graph = weighted(naming="awkward")
    matroid.assert_reads(save(to_igraph(graph), extension), graph, cost="weight")


@pytest.mark.parametrize("extension", NAMED_FORMATS)
def test_multigraph(matroid, save, extension):
    graph = multigraph()
    matroid.assert_reads(save(to_igraph(graph), extension), graph, "--multi", cost="weight")


@graphs(*PLAIN)
def test_ncol(matroid, save, graph):
    matroid.assert_reads(save(to_igraph(graph), "ncol"), graph, cost=3)


@graphs("from0")
@pytest.mark.parametrize("extension", ["edgelist", "adjacency"])
def test_formats_without_names(matroid, save, graph, extension):
    matroid.assert_reads(save(to_igraph(graph), extension), graph)


@graphs("words")
def test_lgl_under_another_extension(matroid, tmp_path, graph):
    path = tmp_path / "g.txt"
    to_igraph(graph).write_lgl(str(path))
    matroid.assert_reads(path, graph, "--format", "lgl", cost="weight")


@graphs("from0")
def test_dimacs_capacities(matroid, tmp_path, graph):
    path = tmp_path / "g.dimacs"
    to_igraph(graph).write_dimacs(str(path), source=0, target=1, capacity="weight")
    matroid.assert_reads(path, graph, cost="capacity")


@graphs("from0")
def test_edge_frame(matroid, tmp_path, graph):
    path = tmp_path / "g.csv"
    to_igraph(graph).get_edge_dataframe().to_csv(path)
    matroid.assert_reads(path, graph, cost="weight")


@pytest.mark.filterwarnings("ignore:.*boolean vertex attribute")
@pytest.mark.parametrize("extension", NAMED_FORMATS)
def test_vertex_types_are_sides(matroid, save, extension):
    network = to_igraph(bipartite(declared=True))
    network.vs["type"] = [bool(side) for side in network.vs["bipartite"]]
    del network.vs["bipartite"]
    result = matroid.solve("match", save(network, extension))
    assert result["value"] == len(network.maximum_bipartite_matching())
