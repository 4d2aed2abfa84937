"""What a question can be asked of. Each kind makes a table, and leads from its rows back to the caller's elements."""

import operator
import os
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from matroids._names import text_of
from matroids._table import Table, heading_of

Rows = NDArray[np.intp]
Flags = NDArray[np.bool_]


class Input:
    """Rows in memory, which stand for their places from 0 unless a subclass knows better."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.defaults: dict[str, object] = {"index": False}
        """The options that the input settles, unless the caller gives them."""

    def describe(self) -> dict[str, object]:
        return {"table": self.table.describe()}

    def elements(self, rows: Rows, is_turned: Flags) -> Any:
        """The caller's own elements. An edge that is turned runs from its second end to its first."""
        return rows.tolist()

    def row_of_element(self) -> Mapping[Hashable, int]:
        """For values and matroids that are given by element."""
        everything = np.arange(self.table.rows)
        row_of = {element: row for row, element in enumerate(self.elements(everything, everything < 0))}
        if len(row_of) < self.table.rows:
            raise ValueError(f"the rows of the {self.table.kind} cannot be told apart, as two have the same label")
        return row_of

    def column(self, option: str, given: Any) -> str:
        """The heading of a column that an option names by its label or its place, or brings with it."""
        if isinstance(given, str):
            return given
        if isinstance(given, (int, np.integer)):
            return self._heading_at(int(given))
        if not isinstance(given, Collection):
            raise TypeError(f"{option}= is a column's name or place, or its values, and not {given!r}")
        heading = option
        while heading in map(str.casefold, self.table.headings):
            heading += "_"
        self.table.add(heading, self._in_order(given))
        return heading

    def vertex_text(self, vertex: object) -> str:
        return self.table.names.text(vertex)

    def value(self, text: str) -> Any:
        """The vertex or the option that the library calls so."""
        return self.table.names.value(text)

    def _heading_at(self, place: int) -> str:
        own = self.table.headings[1:] if self.defaults.get("index") else self.table.headings
        if str(place) in own or not -len(own) <= place < len(own):
            return str(place)
        return own[place]

    def _in_order(self, values: Any) -> Any:
        if not isinstance(values, Mapping):
            return values
        ordered = [None] * self.table.rows
        row_of = self.row_of_element()
        for element, value in values.items():
            if element in row_of:
                ordered[row_of[element]] = value
        return ordered


class Items(Input):
    """Rows that are objects of the caller's: tuples, records, or the elements of matroids."""

    def __init__(self, table: Table, items: Sequence[Any]) -> None:
        super().__init__(table)
        self._items = items

    def elements(self, rows: Rows, is_turned: Flags) -> list[Any]:
        return [self._items[row] for row in rows.tolist()]


class Tuples(Items):
    """Tuples, whose columns are their places or their fields; or dictionaries."""

    def __init__(self, items: list[Any], option_columns: Collection[str]) -> None:
        super().__init__(Table("list", len(items), option_columns), items)
        if items and all(issubclass(kind, Mapping) for kind in set(map(type, items))):
            for key in dict.fromkeys(key for item in items for key in item):
                self.table.add(heading_of(key), [item.get(key) for item in items])
            return

        _require_alike(items)
        columns = list(zip(*items, strict=True)) if items else [(), ()]
        headings = getattr(items[0], "_fields", None) if items else None
        for place, values in enumerate(columns):
            self.table.add(headings[place] if headings else str(place), values)


class GroundSet(Items):
    """The elements of the caller's matroids, where there is no other input."""

    def __init__(self, elements: list[Hashable]) -> None:
        super().__init__(Table("ground set", len(elements)), elements)
        self.defaults["index"] = True
        self.table.add_codes("element", self.table.names.add_distinct(elements))


class Array(Input):
    """An array with a row for each element. Edges come back as rows of it, and other elements as their places."""

    def __init__(self, array: NDArray[Any], *, holds_edges: bool) -> None:
        super().__init__(Table("array", len(array)))
        self._edges = array.copy() if holds_edges else None
        for place in range(array.shape[1]):
            self.table.add(str(place), array[:, place])

    def elements(self, rows: Rows, is_turned: Flags) -> Any:
        return rows.tolist() if self._edges is None else self._edges.take(rows, axis=0)

    def row_of_element(self) -> Mapping[Hashable, int]:
        if self._edges is None:
            return super().row_of_element()
        return {tuple(edge): row for row, edge in enumerate(self._edges.tolist())}


class Columns(Input):
    """A dictionary of columns, or a data frame without an index."""

    def __init__(self, kind: str, columns: Mapping[Any, Any], option_columns: Collection[str]) -> None:
        if not all(
            isinstance(values, Collection) and not isinstance(values, (str, Mapping)) for values in columns.values()
        ):
            raise TypeError("a dictionary must hold columns of equal length, by their names")
        super().__init__(Table(kind, len(next(iter(columns.values()), ())), option_columns))
        for label, values in columns.items():
            self.table.add(heading_of(label), values)


class Frame(Input):
    """A pandas data frame. Its rows stand for their labels in its index."""

    def __init__(self, frame: Any, option_columns: Collection[str]) -> None:
        super().__init__(Table("data frame", len(frame), option_columns))
        self._index = frame.index
        is_default = type(self._index).__name__ == "RangeIndex" and (self._index.start, self._index.step) == (0, 1)
        if not is_default:
            self.defaults["index"] = True
            name = self._index.name
            self.table.add(
                "" if name is None or name in frame.columns else heading_of(name), self._index.to_flat_index()
            )
        for label, values in frame.items():
            self.table.add(heading_of(label), values)

    def elements(self, rows: Rows, is_turned: Flags) -> Any:
        return self._index.take(rows).tolist()

    def _in_order(self, values: Any) -> Any:
        """A series goes by its labels, as it does everywhere in pandas."""
        is_series = hasattr(values, "reindex") and hasattr(values, "iloc")
        return (
            values.reindex(self._index)
            if is_series and not values.index.equals(self._index)
            else super()._in_order(values)
        )


class File(Input):
    """A file in any format that the command reads, or none if the SPECs name their own."""

    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        super().__init__(Table("file", 0))
        self.defaults.clear()
        self._path = None if path is None else path_of(path)

    def describe(self) -> dict[str, object]:
        return {"path": self._path}

    def row_of_element(self) -> Mapping[Hashable, int]:
        raise ValueError("the rows of a file have no labels; read it into a data frame or a graph first")

    def column(self, option: str, given: Any) -> str:
        """The command counts places from 1."""
        if isinstance(given, str):
            return given
        if isinstance(given, Collection):
            raise TypeError(f"with a file, {option}= is the name or the place of one of its columns")
        return str(operator.index(given) + 1)

    def vertex_text(self, vertex: object) -> str:
        return text_of(vertex)

    def value(self, text: str) -> str:
        return text


def path_of(path: str | os.PathLike[str]) -> str:
    """The command's - for a standard stream is a file like any other here."""
    text = os.fsdecode(path)
    return os.path.join(os.curdir, text) if text == "-" else text


def _require_alike(items: list[Any]) -> None:
    types = set(map(type, items))
    if not all(issubclass(kind, (tuple, list, np.ndarray)) for kind in types):
        raise TypeError("a list must hold tuples, such as (source, target), or else dictionaries")
    if len(set(map(len, items))) > 1:
        row = next(row for row, item in enumerate(items) if len(item) != len(items[0]))
        raise ValueError(f"the list, row {row}: it has {len(items[row])} values, and row 0 has {len(items[0])}")
