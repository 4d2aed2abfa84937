"""Seeded graphs and arrays for the tools to write."""

import random

import networkx as nx
import numpy as np
import pandas as pd
import pytest

SHAPES = {
    "path": nx.path_graph(6),
    "star": nx.star_graph(5),
    "k5": nx.complete_graph(5),
    "random": nx.connected_watts_strogatz_graph(20, 4, 0.4, seed=11),
}

AWKWARD = ["São Tomé", "d'Arc", 'pipe 3"', "Ray, Jo", "in|out", "R&D <lab>", "x;y"]

NAMINGS = {
    "from0": lambda number: number,
    "from1": lambda number: number + 1,
    "words": lambda number: f"pier{number}",
    "spaces": lambda number: f"Gare de Liège {number}",
    "tuples": lambda number: divmod(number, 3),
    "awkward": lambda number: f"{AWKWARD[number % len(AWKWARD)]} {number}",
}

PLAIN = ["from0", "from1", "words"]


def cases(argument, table):
    """Runs a test once for each value of a dict, under the name of its key."""
    return pytest.mark.parametrize(argument, list(table.values()), ids=list(table))


def weighted(shape="random", naming="words"):
    """A graph whose weights are quarters, which every format writes exactly."""
    graph = nx.relabel_nodes(SHAPES[shape], NAMINGS[naming])
    chance = random.Random(5)
    for edge in graph.edges:
        graph.edges[edge]["weight"] = chance.randint(1, 200) / 4
    return graph


def graphs(*namings):
    """Runs a test on a weighted `graph` of every shape under each naming."""
    return cases("graph", {f"{shape}-{naming}": weighted(shape, naming) for shape in SHAPES for naming in namings})


def multigraph():
    """A weighted graph with parallel edges and a loop."""
    graph = nx.MultiGraph(weighted("k5"))
    graph.add_edge("pier1", "pier0", weight=0.125)
    graph.add_edge("pier2", "pier3", weight=99.5)
    graph.add_edge("pier4", "pier4", weight=0.5)
    return graph


def bipartite(declared):
    """A bipartite graph whose vertices are shuffled, so that an edge may be written from either side."""
    ordered = nx.bipartite.random_graph(7, 5, 0.45, seed=3)
    vertices = list(ordered.nodes(data=declared))
    random.Random(2).shuffle(vertices)
    graph = nx.Graph()
    graph.add_nodes_from(vertices)
    graph.add_edges_from(ordered.edges)
    return graph


def edge_frame(graph, first="one", second="other"):
    """The edges as a frame. The default column names do not give the ends away."""
    return nx.to_pandas_edgelist(graph, source=first, target=second)


def cost_array(rows, columns, corner=None):
    """Random costs, with `corner` in the first cell if it is given."""
    costs = np.random.default_rng(8).integers(1, 120, (rows, columns)) / 4
    if corner is not None:
        costs[0, 0] = corner
    return costs


def cost_frame(costs):
    """The costs, labelled with drivers and routes."""
    drivers = [f"driver {row}" for row in range(costs.shape[0])]
    routes = [f"route {column}" for column in range(costs.shape[1])]
    return pd.DataFrame(costs, index=drivers, columns=routes)


COSTS = {
    "square": cost_array(6, 6),
    "wide": cost_array(3, 7),
    "tall": cost_array(7, 3),
    "zero": cost_array(4, 4, 0),
    "inf": cost_array(4, 4, np.inf),
    "nan": cost_array(4, 4, np.nan),
}
