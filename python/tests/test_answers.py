"""Answers against NetworkX, SciPy and brute force, and their members in the caller's own terms."""

import datetime
import itertools
import json
import pickle
from fractions import Fraction

import matroids
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

K4 = list(itertools.combinations("abcd", 2))


def priced_graph(seed, directed=False):
    random = np.random.default_rng(seed)
    graph = nx.gnp_random_graph(9, 0.7, seed=seed, directed=directed)
    nx.add_cycle(graph, graph)
    for edge in graph.edges:
        graph.edges[edge]["km"] = int(random.integers(1, 50))
    return nx.relabel_nodes(graph, lambda vertex: (vertex, "site"))


@pytest.mark.parametrize("seed", range(20))
def test_a_cheapest_tree_is_that_of_networkx(seed):
    graph = priced_graph(seed)

    result = matroids.trees(graph, 1, cost="km")

    assert result.total == nx.minimum_spanning_tree(graph, "km").size("km")
    assert nx.is_tree(graph.edge_subgraph(result.parts[0]))
    assert sum(graph.edges[edge]["km"] for edge in result.parts[0]) == result.total
    assert result.verify()


@pytest.mark.parametrize("seed", range(20))
def test_a_cheapest_arborescence_is_that_of_networkx(seed):
    graph = priced_graph(seed, directed=True)

    result = matroids.arborescences(graph, k=1, cost="km")

    tree = graph.edge_subgraph(result.parts[0])
    assert result.total == nx.minimum_spanning_arborescence(graph, "km").size("km")
    assert nx.is_arborescence(tree)
    assert tree.in_degree(result.roots[0]) == 0


COSTS = {
    "uniform": lambda random, shape: random.random(shape),
    "normal": lambda random, shape: random.normal(size=shape),
    "whole": lambda random, shape: random.integers(-5, 5, shape),
    "decades": lambda random, shape: 10.0 ** random.uniform(-30, 30, shape),
    "distances": lambda random, shape: cdist(random.random((shape[0], 2)), random.random((shape[1], 2))),
    "products": lambda random, shape: np.outer(random.random(shape[0]), random.random(shape[1])),
}


@pytest.mark.parametrize("kind", COSTS)
@pytest.mark.parametrize("shape", [(1, 1), (7, 7), (5, 12), (12, 5), (300, 300), (200, 450)])
@pytest.mark.parametrize("option", ["cost", "profit"])
def test_an_assignment_is_no_worse_than_that_of_scipy(kind, shape, option):
    matrix = COSTS[kind](np.random.default_rng(shape), shape)
    sign = 1 if option == "cost" else -1

    result = matroids.match(**{option: matrix}, size=min(shape))

    rows, columns = result.parts[0].T
    assert len(set(rows)) == len(set(columns)) == min(shape)
    assert result.exact_total == sum(map(Fraction, matrix[rows, columns].tolist()))
    theirs = sum(map(Fraction, matrix[linear_sum_assignment(sign * matrix)].tolist()))
    assert sign * result.exact_total <= sign * theirs


def test_a_committee_is_the_best_of_all_choices(samples):
    people = pd.read_csv(samples / "committee.csv", index_col="candidate")

    result = matroids.intersect(people, "partition:team", "partition:office,cap=2", profit="score")

    rows = list(people.itertuples())
    fitting = (
        group
        for size in range(7)
        for group in itertools.combinations(rows, size)
        if len({row.team for row in group}) == size
        and all(sum(other.office == row.office for other in group) <= 2 for row in group)
    )
    assert result.total == max(sum(row.score for row in group) for group in fitting)
    assert people.loc[result.parts[0], "score"].sum() == result.total
    assert sorted(result.parts[0] + result.left_out) == sorted(people.index)


def test_each_command_has_a_function():
    rows = [{"job": job, "due": due} for job, due in enumerate([1, 1, 2, 2])]

    assert matroids.trees(K4).value == 2
    assert matroids.forests(K4, 1).value == 3
    assert matroids.arboricity(K4).value == 2
    assert matroids.strength(K4).value == 2
    assert matroids.arborescences(K4, "a", both_ways=True).value == 3
    assert matroids.shannon(K4).value == "short"
    assert matroids.irreducible(K4, 2).value is True
    assert matroids.match([(1, "x"), (2, "x"), (2, "y")]).value == 2
    assert matroids.rainbow(K4, ["red", "blue"] * 3).value == 2
    assert matroids.deadlines(K4, [1, 1, 1, 2, 2, 2]).value == 2
    assert matroids.basis(rows, "deadline:due").value == 2
    assert matroids.pack(rows, "deadline:due").value == 2
    assert matroids.cover(rows, "uniform:3").value == 2
    assert matroids.union(rows, "deadline:due", "uniform:1").value == 3
    assert matroids.intersect(rows, "deadline:due", "uniform:1").value == 1


def test_a_weak_link_is_the_bottleneck():
    graph = nx.barbell_graph(5, 0)

    trees = matroids.trees(graph, 2)
    strength = matroids.strength(graph)

    assert str(trees).startswith("No: 2 ")
    assert trees.bottleneck == strength.layers[0] == [(4, 5)]
    assert strength.levels == [1, Fraction(5, 2)]


def test_capacities_give_counts():
    result = matroids.trees([("a", "b", 10), ("b", "c", 10), ("c", "a", 10)], capacity=2)

    assert result.value == sum(result.counts) == 15
    assert len(result.parts) == len(result.counts)


def test_a_schedule_gives_dates():
    day = datetime.date(2027, 3, 1)
    jobs = pd.DataFrame({"opens": [day, day, day], "due": [day, day, day.replace(day=2)], "pay": [1, 5, 2]})
    jobs.index = ["paint", "roof", "floor"]

    result = matroids.basis(jobs, "interval:opens,due", profit="pay")

    assert result.assigned == [{"roof": day, "floor": day.replace(day=2)}]
    assert result.left_out == ["paint"]


def test_a_framework_has_its_rigid_components():
    bowtie = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)]

    result = matroids.basis(bowtie, "sparse:k=2,l=3")

    assert result.freedom == 1
    assert sorted(result.components) == [bowtie[:3], bowtie[3:]]


def test_a_saved_result_verifies_against_its_own_data_alone(tmp_path):
    graph = priced_graph(1)
    saved = tmp_path / "plan.json"
    matroids.trees(graph, 2, cost="km").save(saved)
    assert matroids.verify(saved, graph)

    forged = json.loads(saved.read_text())
    forged["total"] -= 1
    (tmp_path / "forged.json").write_text(json.dumps(forged))
    graph.edges[next(iter(graph.edges))]["km"] += 1

    assert not matroids.verify(tmp_path / "forged.json", priced_graph(1))
    assert not matroids.verify(saved, graph)


def with_sides():
    graph = nx.Graph()
    graph.add_nodes_from(["x", "y"], bipartite=1)
    graph.add_nodes_from(["a", "b"], bipartite=0)
    graph.add_edges_from([("a", "x"), ("b", "y"), ("a", "y")])
    return graph


@pytest.mark.parametrize(
    ("solve", "data", "specs", "values"),
    [
        (matroids.match, with_sides(), [], {}),
        (matroids.trees, nx.path_graph(3), [], {"capacity": [1, 2], "cost": [4, 3]}),
        (matroids.rainbow, K4, [], {"color": list("rgbrgb"), "cost": range(6)}),
        (matroids.deadlines, K4, [], {"deadline": [2] * 6, "release": [1] * 6, "profit": range(6)}),
        (matroids.trees, {"km": [1, 2]}, [], {"ends": (["a", "b"], ["b", "c"])}),
        (matroids.basis, {"skills": [("weld", "wire"), ("weld",)]}, ["transversal:skills"], {}),
    ],
)
def test_a_saved_result_verifies_with_the_values_that_it_was_given(solve, data, specs, values, tmp_path):
    solve(data, *specs, **values).save(tmp_path / "plan.json")

    assert matroids.verify(tmp_path / "plan.json", data, **values).fault is None


def test_a_result_on_a_file_verifies_by_itself(samples, tmp_path):
    result = matroids.trees(samples / "backbone.csv", 2, cost="km")

    result.save(tmp_path / "plan.json", tmp_path / "plan.csv")

    assert result.total == 8843
    assert ("Oslo", "Stockholm") in result.parts[0] + result.parts[1]
    assert (tmp_path / "plan.csv").read_text() == result.to_csv().replace("\r\n", "\n")
    assert matroids.verify(tmp_path / "plan.json")


def test_a_notebook_gets_a_picture_in_which_labels_stay_text():
    page = matroids.trees([("<script>", "b"), ("b", "c")])._repr_html_()

    assert "<svg" in page
    assert "<table" in page
    assert "<script" not in page
    assert "<body" not in page


@pytest.mark.parametrize(
    "solve",
    [
        lambda: matroids.trees(K4),
        lambda: matroids.strength(K4),
        lambda: matroids.irreducible(K4, 2),
        lambda: matroids.shannon(K4),
        lambda: matroids.deadlines(K4, [1, 1, 1, 2, 2, 2]),
    ],
)
def test_a_pickled_result_has_its_members_and_no_proof(solve):
    result = solve()

    copy = pickle.loads(pickle.dumps(result))

    assert (copy.value, copy.parts, copy.assigned, str(copy)) == (
        result.value,
        result.parts,
        result.assigned,
        str(result),
    )
    with pytest.raises(RuntimeError, match="no proof"):
        copy.verify()
