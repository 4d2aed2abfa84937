"""The graphs of NetworkX and igraph, by their methods alone. Every vertex counts, with an edge or without."""

import itertools
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from matroids._inputs import Flags, Input, Rows, columns_of
from matroids._table import Table, heading_of

# The attributes of vertices that may tell the two sides of a matching: NetworkX's, and igraph's.
SIDE_ATTRIBUTES = ("bipartite", "type")

chain = itertools.chain.from_iterable


class Graph(Input):
    def __init__(self, vertices: Sequence[Hashable], edge_count: int, option_columns: Collection[str]) -> None:
        super().__init__(Table("graph", edge_count, option_columns))
        self.table.names.add_distinct(vertices)
        self._renamed: set[str] = set()
        self._vertex_count = len(vertices)

    def column(self, option: str, given: Any) -> str:
        """Outside `ends`, an attribute wins over the end that has its name."""
        is_attribute = isinstance(given, str) and not option.startswith("end") and f"edge_{given}" in self._renamed
        return f"edge_{given}" if is_attribute else super().column(option, given)

    def _describe_as(self, *, is_directed: bool, is_multi: bool, sides: Mapping[str, Sequence[object]]) -> None:
        """A graph that is made for repeated edges keeps them."""
        self.defaults["multi"] = is_multi
        texts = {name: ["" if side is None else str(side) for side in values] for name, values in sides.items()}
        self.table.fields["graph"] = {"vertices": self._vertex_count, "isDirected": is_directed, "sides": texts}

    def _add_attribute(self, name: object, values: list[Any]) -> None:
        heading = heading_of(name)
        if heading.casefold() in ("source", "target"):
            heading = f"edge_{heading}"
            self._renamed.add(heading)
        self.table.add(heading, values)


class NetworkXGraph(Graph):
    """Its edges come back as (u, v), or as (u, v, key) from a multigraph."""

    def __init__(self, graph: Any, option_columns: Collection[str], *, has_sides: bool) -> None:
        self._edges = EdgeList(graph)
        self._is_directed = graph.is_directed()
        vertices = self._edges.vertices
        super().__init__(vertices, len(self._edges.sources), option_columns)

        self.table.add_codes("source", self._edges.sources)
        self.table.add_codes("target", self._edges.targets)
        for name, values in columns_of(self._edges.attributes):
            self._add_attribute(name, values)

        sides = {name: [graph.nodes[vertex].get(name) for vertex in vertices] for name in SIDE_ATTRIBUTES if has_sides}
        self._describe_as(is_directed=self._is_directed, is_multi=graph.is_multigraph(), sides=sides)

    def elements(self, rows: Rows, is_turned: Flags) -> list[Any]:
        """An arc of a digraph is only there in its own direction."""
        return self._edges.tuples(rows, is_turned & (not self._is_directed))

    def row_of_element(self) -> Mapping[Hashable, int]:
        rows = np.arange(self.table.rows)
        row_of = dict(zip(self.elements(rows, rows < 0), rows.tolist(), strict=True))
        if not self._is_directed:
            row_of.update(zip(self.elements(rows, rows >= 0), rows.tolist(), strict=True))
        return row_of


class EdgeList:
    """A NetworkX graph's edges as columns, in the order of its `edges`.

    They are read from the adjacency, with no object for each edge: making those takes several times as long, mostly in
    the garbage collector.
    """

    def __init__(self, graph: Any) -> None:
        neighbours_of = dict(graph.adjacency())
        self.vertices = list(neighbours_of)
        place_of = dict(zip(self.vertices, itertools.count()))
        degrees = np.fromiter(map(len, neighbours_of.values()), np.intp)
        sources = np.repeat(np.arange(len(degrees), dtype=np.int32), degrees)
        targets = np.fromiter(map(place_of.__getitem__, chain(neighbours_of.values())), np.int32, len(sources))

        is_first_mention = (sources <= targets) | graph.is_directed()
        entries = chain(neighbours.values() for neighbours in neighbours_of.values())
        self.sources = sources[is_first_mention]
        self.targets = targets[is_first_mention]
        self.attributes = list(itertools.compress(entries, is_first_mention.tolist()))
        self._keys: list[Hashable] | None = None
        if graph.is_multigraph():
            self._split_repeats()

    def tuples(self, rows: Rows, is_turned: Flags) -> list[tuple[Hashable, ...]]:
        firsts = np.where(is_turned, self.targets[rows], self.sources[rows])
        seconds = np.where(is_turned, self.sources[rows], self.targets[rows])
        columns = [map(self.vertices.__getitem__, ends.tolist()) for ends in (firsts, seconds)]
        if self._keys is not None:
            columns.append(map(self._keys.__getitem__, rows.tolist()))
        return list(zip(*columns, strict=True))

    def _split_repeats(self) -> None:
        """A multigraph has one entry for two neighbours, with the attributes of each edge between them by its key."""
        entries = self.attributes
        repeats = np.fromiter(map(len, entries), np.intp)
        self.sources = np.repeat(self.sources, repeats)
        self.targets = np.repeat(self.targets, repeats)
        self._keys = list(chain(entries))
        self.attributes = list(chain(entry.values() for entry in entries))


class IgraphGraph(Graph):
    """Its edges come back as their ids. Its vertices go by their names if those are distinct texts, else by id."""

    def __init__(self, graph: Any, option_columns: Collection[str], *, has_sides: bool) -> None:
        names = graph.vs["name"] if "name" in graph.vs.attributes() else []
        are_named = len({name for name in names if isinstance(name, str)}) == graph.vcount()
        self._vertices = names if are_named else list(range(graph.vcount()))
        super().__init__(self._vertices, graph.ecount(), option_columns)

        ends = np.array(graph.get_edgelist(), np.int32).reshape(-1, 2)
        self.table.add_codes("source", ends[:, 0])
        self.table.add_codes("target", ends[:, 1])
        for name in graph.es.attributes():
            self._add_attribute(name, graph.es[name])

        sides = {name: graph.vs[name] for name in SIDE_ATTRIBUTES if has_sides and name in graph.vs.attributes()}
        self._describe_as(is_directed=graph.is_directed(), is_multi=graph.has_multiple(), sides=sides)

    def vertex_text(self, vertex: object) -> str:
        """A whole number is an id, as it is everywhere in igraph."""
        if isinstance(vertex, (int, np.integer)) and 0 <= vertex < len(self._vertices):
            vertex = self._vertices[vertex]
        return super().vertex_text(vertex)
