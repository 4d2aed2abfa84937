"""Matroids from a rank function, a test of independence, or a dynamic oracle."""

import itertools
import threading
from dataclasses import dataclass

import matroids
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse
from matroids import Matroid


@dataclass(frozen=True)
class RankedSet:
    rank_of: object
    members: frozenset = frozenset()

    def insert(self, element):
        assert element not in self.members
        return type(self)(self.rank_of, self.members | {element})

    def delete(self, element):
        assert element in self.members
        return type(self)(self.rank_of, self.members - {element})


class RankOracle(RankedSet):
    def rank(self):
        return self.rank_of(list(self.members))


class IndependenceOracle(RankedSet):
    def is_independent(self):
        return self.rank_of(list(self.members)) == len(self.members)


KINDS = {
    "rank": Matroid.from_rank,
    "independence": lambda elements, rank: Matroid.from_independence(elements, lambda some: rank(some) == len(some)),
    "rank oracle": lambda elements, rank: Matroid.from_oracle(elements, RankOracle(rank)),
    "independence oracle": lambda elements, rank: Matroid.from_oracle(elements, IndependenceOracle(rank)),
}


def forest_rank(edges):
    graph = nx.Graph(edges)
    return len(graph) - nx.number_connected_components(graph)


def linear_rank(seed, names):
    vector_of = dict(zip(names, np.random.default_rng(seed).integers(2, size=(len(names), 4)), strict=True))
    return lambda some: int(np.linalg.matrix_rank([vector_of[name] for name in some])) if some else 0


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", range(5))
def test_an_intersection_is_the_best_of_all_subsets(kind, seed):
    names = list("abcdefg")
    first, second = linear_rank(seed, names), linear_rank(seed + 100, names)
    profit = dict(zip(names, [5, 3, 8, 1, 9, 2, 4], strict=True))
    subsets = (list(some) for size in range(5) for some in itertools.combinations(names, size))
    common = [some for some in subsets if first(some) == second(some) == len(some)]
    pair = KINDS[kind](names, first), KINDS[kind](names[::-1], second)

    largest = matroids.intersect(*pair)
    best = matroids.intersect(*pair, profit=profit)

    assert largest.parts[0] in common
    assert largest.value == max(map(len, common))
    assert best.total == max(sum(map(profit.get, some)) for some in common)


@pytest.mark.parametrize("kind", KINDS)
def test_a_graphic_matroid_of_ones_own_agrees_with_the_built_in_one(kind):
    edges = list(nx.gnm_random_graph(8, 22, seed=1).edges)
    own = KINDS[kind](edges, forest_rank)

    assert matroids.pack(own).value == matroids.trees(edges).value
    assert matroids.cover(own).value == matroids.arboricity(edges).value
    assert matroids.union(own, k=2).value == matroids.forests(edges, 2).value
    assert matroids.intersect(edges, own, "partition:0").value == len({edge[0] for edge in edges})


def test_the_oracle_engine_counts_its_queries():
    own = KINDS["rank oracle"](range(20), lambda some: len({element % 5 for element in some}))

    result = matroids.intersect(own, KINDS["rank"](range(20), lambda some: min(len(some), 4)), engine="oracle")

    assert result.value == 4
    assert result.queries["query"] > 0


def test_old_sets_of_an_oracle_are_let_go():
    class Counted(RankOracle):
        alive = peak = made = 0

        def __init__(self, *fields):
            super().__init__(*fields)
            Counted.made += 1
            Counted.alive += 1
            Counted.peak = max(Counted.peak, Counted.alive)

        def __del__(self):
            Counted.alive -= 1

    own = Matroid.from_oracle(range(900), Counted(lambda some: len({element % 30 for element in some})))

    assert matroids.cover(own).value == 30
    assert Counted.peak < Counted.made / 2


def test_a_callback_runs_on_the_callers_thread_and_may_ask_its_own_questions():
    threads = set()

    def rank(edges):
        threads.add(threading.get_ident())
        return matroids.forests(edges, 1).value if edges else 0

    assert matroids.pack(Matroid.from_rank(itertools.combinations(range(4), 2), rank)).value == 2
    assert threads == {threading.get_ident()}


@pytest.mark.parametrize("kind", KINDS)
def test_an_exception_of_a_callback_passes_through(kind):
    fault = KeyError("mine")

    def rank(some):
        if len(some) > 1:
            raise fault
        return len(some)

    with pytest.raises(KeyError) as caught:
        matroids.basis(KINDS[kind](range(5), rank))

    assert caught.value is fault
    assert matroids.trees([(0, 1)]).value == 1


def test_a_function_that_is_no_rank_is_refused():
    with pytest.raises(ValueError, match="rank"):
        matroids.basis(Matroid.from_rank(range(5), lambda some: 2 * len(some)))


@pytest.mark.parametrize("kind", [np.asarray, scipy.sparse.coo_array, np.ndarray.tolist, pd.DataFrame])
@pytest.mark.parametrize("seed", range(5))
def test_two_matrices_agree_with_their_rank_functions(kind, seed):
    first, second = np.random.default_rng(seed).integers(-1, 2, size=(2, 8, 4)) * [1, 0.5, 0, 2]
    by_rank = [
        Matroid.from_rank(range(8), lambda some, rows=rows: int(np.linalg.matrix_rank(rows[some])) if some else 0)
        for rows in (first, second)
    ]
    profits = [2**place for place in range(8)]

    result = matroids.intersect(Matroid.from_matrix(kind(first)), Matroid.from_matrix(kind(second)), profit=profits)

    assert result.parts == matroids.intersect(*by_rank, profit=profits).parts


def test_a_matrix_keeps_its_labels_its_values_and_its_field():
    vectors = pd.DataFrame([[1, 1, 0], [0, 1, 1], [1, 0, 1], [2, 2, 0]], index=list("abcd"))
    rational, binary = Matroid.from_matrix(vectors), Matroid.from_matrix(vectors, mod=2)
    vectors.iloc[:] = 0

    assert matroids.basis(rational).parts == [["a", "b", "c"]]
    assert matroids.basis(vectors[::-1], binary).parts == [["c", "b"]]


@pytest.mark.parametrize(
    ("rows", "mod", "words"),
    [
        ([[1]], 4, "prime"),
        ([[1]], 0, "prime"),
        ([[0.5]], 2, "whole"),
        ([[np.nan]], None, "NaN"),
        ([[np.inf]], None, "inf"),
    ],
)
def test_a_matrix_that_has_no_vectors_is_refused(rows, mod, words):
    with pytest.raises(ValueError, match=words):
        matroids.basis(Matroid.from_matrix(rows, mod))
