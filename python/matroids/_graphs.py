"""The graphs of NetworkX and igraph, by their methods alone. Every vertex counts, with an edge or without."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from matroids._inputs import Flags, Input, Rows
from matroids._table import Table, heading_of

# The attributes of vertices that may tell the two sides of a matching: NetworkX's, and igraph's.
SIDE_ATTRIBUTES = ("bipartite", "type")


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
        listed = list(graph.edges(keys=True, data=True) if graph.is_multigraph() else graph.edges(data=True))
        vertices = list(graph)
        super().__init__(vertices, len(listed), option_columns)
        self._edges = [edge[:-1] for edge in listed]
        self._is_directed = graph.is_directed()

        place_of = dict(zip(vertices, range(len(vertices)), strict=True))
        self.table.add_codes("source", [place_of[edge[0]] for edge in listed])
        self.table.add_codes("target", [place_of[edge[1]] for edge in listed])
        attributes = [edge[-1] for edge in listed]
        for name in dict.fromkeys(name for each in attributes for name in each):
            self._add_attribute(name, [each.get(name) for each in attributes])

        sides = {name: [side for _, side in graph.nodes(data=name)] for name in SIDE_ATTRIBUTES if has_sides}
        self._describe_as(is_directed=self._is_directed, is_multi=graph.is_multigraph(), sides=sides)

    def elements(self, rows: Rows, is_turned: Flags) -> list[Any]:
        edges = [self._edges[row] for row in rows.tolist()]
        if not self._is_directed:
            for place in np.flatnonzero(is_turned).tolist():
                edges[place] = _turned(edges[place])
        return edges

    def row_of_element(self) -> Mapping[Hashable, int]:
        row_of = {edge: row for row, edge in enumerate(self._edges)}
        return row_of if self._is_directed else {_turned(edge): row for edge, row in row_of.items()} | row_of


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


def _turned(edge: tuple[Any, ...]) -> tuple[Any, ...]:
    return (edge[1], edge[0], *edge[2:])
