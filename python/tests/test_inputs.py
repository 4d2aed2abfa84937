"""Each kind of input, and what comes back from it."""

import collections
import importlib.metadata
import io
import itertools
from decimal import Decimal
from fractions import Fraction

import igraph
import matroids
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

EDGES = [(0, 1, 4), (1, 2, 1), (0, 2, 2), (2, 3, 7)]
Link = collections.namedtuple("Link", "source target km")


def as_networkx():
    graph = nx.Graph()
    graph.add_weighted_edges_from(EDGES, "km")
    return graph


@pytest.mark.parametrize(
    ("data", "cost", "tree"),
    [
        (EDGES, 2, EDGES[1:]),
        ([Link(*edge) for edge in EDGES], "km", EDGES[1:]),
        ([edge[:2] for edge in EDGES], [4, 1, 2, 7], [(1, 2), (0, 2), (2, 3)]),
        ([edge[:2] for edge in EDGES], {edge[:2]: edge[2] for edge in EDGES}, [(1, 2), (0, 2), (2, 3)]),
        (np.array(EDGES), 2, [list(edge) for edge in EDGES[1:]]),
        (np.asfortranarray(EDGES, np.uint8), -1, [list(edge) for edge in EDGES[1:]]),
        (np.array(EDGES, float)[::-1], 2, [list(edge) for edge in EDGES[:0:-1]]),
        (pd.DataFrame(EDGES, list("wxyz"), Link._fields), "km", list("xyz")),
        (dict(zip(Link._fields, zip(*EDGES, strict=True), strict=True)), "km", [1, 2, 3]),
        (as_networkx(), "km", [(0, 2), (1, 2), (2, 3)]),
        (as_networkx().edges(data=True), "km", [(0, 2, {"km": 2}), (1, 2, {"km": 1}), (2, 3, {"km": 7})]),
        (igraph.Graph([edge[:2] for edge in EDGES], edge_attrs={"km": [4, 1, 2, 7]}), "km", [1, 2, 3]),
        (
            scipy.sparse.coo_array(([4, 1, 2, 7], ([0, 1, 0, 2], [1, 2, 2, 3])), (4, 4)),
            "value",
            [[0, 2], [1, 2], [2, 3]],
        ),
    ],
)
def test_one_graph_in_every_form_has_one_cheapest_tree(data, cost, tree):
    result = matroids.trees(data, 1, cost=cost)

    [part] = result.parts
    assert result.total == 10
    assert (part.tolist() if isinstance(part, np.ndarray) else part) == tree


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize("seed", range(5))
def test_the_rows_of_a_graph_are_its_edges_in_their_own_order(kind, seed):
    random = np.random.default_rng(seed)
    whole = kind((f"v{u}", f"v{v}", {"km": km}) for u, v, km in random.integers(9, size=(40, 3)).tolist())
    graph = whole.subgraph(list(whole)[seed:]) if seed else whole

    result = matroids.basis(graph, "uniform:99", cost="km")

    assert result.parts == [list(graph.edges)]
    assert result.total == sum(km for *_, km in graph.edges(data="km"))


@pytest.mark.parametrize("ids", [np.arange(4.0), np.arange(4) * 2**33 + 1, -np.arange(4), np.arange(4.0) + 1e9])
def test_any_whole_numbers_are_vertices(ids):
    edges = np.array([(ids[u], ids[v]) for u, v, _ in EDGES])

    assert matroids.trees(edges, 1, cost=[4, 1, 2, 7]).parts[0].tolist() == edges[1:].tolist()


def test_labels_that_print_alike_stay_apart():
    graph = nx.path_graph([1, "1", (1,), "(1,)", "", " ", frozenset()])

    assert matroids.trees(graph).parts == [list(graph.edges)]


def test_a_vertex_without_an_edge_counts():
    graph = nx.complete_graph(4)
    graph.add_node("alone")

    assert matroids.trees(graph).value == 0


def test_a_multigraph_keeps_its_repeats_and_a_list_says_that_it_merged_them():
    assert matroids.trees(nx.MultiGraph([(0, 1), (0, 1)])).parts == [[(0, 1, 0)], [(0, 1, 1)]]
    with pytest.warns(matroids.Note, match="multi=True") as caught:
        assert matroids.trees([(0, 1), (1, 0)]).value == 1
    assert caught[0].filename == __file__


def test_a_labelled_matrix_gives_its_labels_and_infinity_forbids():
    costs = pd.DataFrame([[1, np.inf], [1, 9]], ["Ash", "Birch"], ["Mon", "Tue"])

    with pytest.warns(matroids.Note, match="left out"):
        result = matroids.match(cost=costs)

    assert result.parts == [[("Ash", "Mon"), ("Birch", "Tue")]]


@pytest.mark.parametrize(
    "costs",
    [
        [0.1 + 0.2, 1 / 3],
        [Decimal("0.1"), Decimal("0.2")],
        [Fraction(1, 3), Fraction(1, 7)],
        [2**70 + 1, 1],
        [2**60 + 1, 0.5],
    ],
)
def test_totals_are_exact(costs):
    assert matroids.trees([(0, 1), (1, 2)], cost=costs).exact_total == sum(map(Fraction, costs))


def test_floats_that_are_short_decimals_count_as_those():
    assert matroids.trees([(0, 1), (1, 2)], cost=[0.1, 0.2]).total == 0.3


def test_a_result_does_not_change_with_its_input():
    edges = np.array(list(itertools.combinations(range(4), 2)))
    costs = np.arange(6.0)
    result = matroids.trees(edges, 1, cost=costs)

    edges[:] = 0
    costs[:] = -1

    assert result.parts[0].tolist() == [[0, 1], [0, 2], [0, 3]]
    assert result.verify()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: matroids.trees(as_networkx(), cost="kms"), "did you mean 'km'"),
        (lambda: matroids.trees([(0, 1), (1, 2)], cost=[1, float("nan")]), "row 1.*skip_missing=True"),
        (lambda: matroids.trees([(0, 1), (1, 2)], cost=[1]), "one value for each"),
        (lambda: matroids.trees([(0, 1), (1, 2, 3)]), "row 1"),
        (lambda: matroids.trees(EDGES, -1), "k="),
        (lambda: matroids.trees(EDGES, cost=2, profit=2), "cost=.*profit="),
        (lambda: matroids.trees(np.arange(4)), "two dimensions"),
        (lambda: matroids.trees("absent.csv"), "absent.csv"),
        (lambda: matroids.basis(EDGES, "partion:0"), "did you mean 'partition'"),
        (lambda: matroids.arborescences(EDGES, root=9), "9"),
        (lambda: matroids.match(cost=[[1, 2], [3]]), "differ in length"),
        (lambda: matroids.match(cost=np.ones((2, 2, 2))), "two dimensions"),
        (lambda: matroids.intersect(EDGES, "graphic"), "two matroids"),
        (lambda: matroids.trees(nx.to_dict_of_lists(nx.cycle_graph(3))), "neighbours"),
        (lambda: matroids.trees(nx.to_dict_of_lists(nx.path_graph(3))), "as tuples"),
        (lambda: matroids.match({"Ash": ["Mon", "Tue"], "Birch": ["Mon", "Wed"]}), "ends="),
    ],
)
def test_bad_input_is_a_value_error_in_the_words_of_python(call, words):
    with pytest.raises(ValueError, match=words) as caught:
        call()
    assert "--" not in str(caught.value)


def test_a_near_miss_of_a_keyword_gets_the_likely_one():
    with pytest.raises(TypeError, match="did you mean cost or profit"):
        matroids.trees(EDGES, weight=2)


def test_a_series_goes_by_its_labels():
    graph = nx.Graph([("a", "b"), ("b", "c"), ("a", "c")])
    single = matroids.Matroid.from_rank([2, 0, 1], lambda some: min(len(some), 1))

    assert matroids.trees(graph, 1, cost=pd.Series({("c", "b"): 9, ("a", "b"): 1, ("a", "c"): 2})).left_out == [
        ("b", "c")
    ]
    assert matroids.trees(graph, 1, cost=pd.Series([9, 1, 2])).left_out == [("a", "b")]
    assert matroids.basis(single, profit=pd.Series([9, 1, 0])).parts == [[0]]
    with pytest.raises(ValueError, match="to_numpy"):
        matroids.trees(graph, 1, cost=pd.Series([9, 1, 2], index=[7, 5, 3]))


@pytest.mark.parametrize(
    "matrix",
    [
        1 - np.eye(6, dtype=int),
        nx.to_pandas_adjacency(nx.complete_graph(6)),
        nx.to_pandas_adjacency(nx.complete_graph("abcdef")),
    ],
)
def test_what_may_be_a_matrix_is_not_taken_for_edges(matrix):
    with pytest.raises(ValueError, match='format="matrix"'):
        matroids.trees(matrix)
    assert matroids.trees(matrix, format="matrix").value == 3


@pytest.mark.parametrize("shape", [(2, 2), (5, 2), (50, 3)])
@pytest.mark.parametrize("kind", [np.asarray, pd.DataFrame])
def test_a_narrow_matrix_of_costs_is_not_taken_for_edges(shape, kind):
    costs = kind(np.random.default_rng(1).random(shape))

    with pytest.raises(ValueError, match='format="matrix"'):
        matroids.match(costs)
    assert matroids.match(cost=costs).value == min(shape)


def test_truth_values_are_a_matrix():
    is_free = [[False, True], [False, True], [True, True]]

    assert matroids.match(np.array(is_free)).parts[0].tolist() == [[0, 1], [2, 0]]
    assert matroids.match(pd.DataFrame(is_free, list("abc"), list("xy"))).parts == [[("a", "y"), ("c", "x")]]
    assert matroids.trees(~np.eye(6, dtype=bool)).value == 3


@pytest.mark.parametrize("costs", [((1, 2), (3, 5)), [np.array([1, 2]), np.array([3, 5])]])
def test_any_nested_rows_are_a_matrix(costs):
    assert matroids.match(cost=costs).total == 5


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: matroids.trees(EDGES, profit=True), "column"),
        (lambda: matroids.trees(io.StringIO("a,b")), "path"),
    ],
)
def test_an_argument_of_the_wrong_kind_is_a_type_error(call, words):
    with pytest.raises(TypeError, match=words):
        call()


@pytest.mark.parametrize("kind", [np.asarray, pd.Series, lambda times: list(pd.to_datetime(times))])
def test_times_stay_apart_to_the_nanosecond(kind):
    times = np.array([0, 1, 2, 1000, 10**9, 10**9], "datetime64[ns]")

    assert matroids.basis({"at": kind(times)}, "partition:at").value == 5


def test_the_package_tells_its_version():
    assert matroids.__version__ == importlib.metadata.version("matroids")
    assert not hasattr(matroids, "version")


def test_the_levels_of_an_index_are_columns():
    hours = pd.DataFrame({"who": list("aab"), "job": list("xyx"), "h": [1, 2, 3]}).groupby(["who", "job"]).sum()

    assert matroids.match(hours, cost="h").parts == [[("a", "y"), ("b", "x")]]
    assert matroids.match(hours, cost=0, ends=("job", "who")).total == 5


def test_rows_with_one_label_each_keep_their_day():
    [days] = matroids.basis([("x", 3), ("x", 3), ("y", 3)], "deadline:1").assigned

    assert sorted(days) == [0, 1, 2]
    assert sorted(days.values()) == [1, 2, 3]


@pytest.mark.filterwarnings("ignore::matroids.Note")
def test_no_type_of_number_is_rounded_on_the_way():
    narrow = np.array([[0.1, 0.2], [0.2, 0.1]], np.float32)
    mixed = pd.DataFrame({"x": [2**53 + 1, 2**53], "y": [0.5, 0.5]})
    path = [(0, 1), (1, 2)]

    assert matroids.match(cost=narrow, max_cost=narrow[0, 0]).value == 2
    assert matroids.match(cost=mixed).exact_total == 2**53 + Fraction(1, 2)
    assert matroids.trees(path, cost=pd.array([1 / 3, 0.1], "Float64")).exact_total == Fraction(1 / 3) + Fraction(0.1)


def test_names_that_mean_two_things():
    surveyed = nx.Graph([(0, 1, {"source": "gps"}), (1, 2, {"source": "gps"})])
    numbered = igraph.Graph([(0, 1), (0, 2)], directed=True, vertex_attrs={"name": [2, 0, 1]})

    assert matroids.rainbow(surveyed, "source").value == 1
    assert matroids.arborescences(numbered, matroids.arborescences(numbered).roots[0]).value == 1


def test_a_matrix_past_the_limit_is_refused():
    with pytest.raises(ValueError, match="limit"):
        matroids.match(scipy.sparse.coo_array(([1], ([0], [0])), shape=(1, 2**31)))
