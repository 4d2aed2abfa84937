"""What a question can be asked of. Each kind makes a table, and leads from its rows back to the caller's elements."""

import itertools
import operator
import os
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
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
        self._added_columns = 0
        """So many first columns come from an index, and have no place among the caller's own."""
        self.defaults: dict[str, object] = {"index": False}
        """The options that the input settles, unless the caller gives them."""

    def describe(self) -> dict[str, object]:
        return {"table": self.table.describe()}

    def detach(self) -> None:
        """Copies what a result will need of the caller's memory. It runs while the library solves."""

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
        if isinstance(given, (int, np.integer)) and not isinstance(given, bool):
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
        own = self.table.headings[self._added_columns :]
        if str(place) in own or not -len(own) <= place < len(own):
            return str(place)
        return own[place]

    def _in_order(self, values: Any) -> Any:
        if _is_series(values):
            values = self._by_label(values)
        if not isinstance(values, Mapping):
            return values
        ordered = [None] * self.table.rows
        row_of = self.row_of_element()
        for element, value in values.items():
            if element in row_of:
                ordered[row_of[element]] = value
        return ordered

    def _by_label(self, series: Any) -> Any:
        """A series goes by its labels, as it does everywhere in pandas, unless they only count its values."""
        if _counts_rows(series.index):
            return series
        row_of = self.row_of_element()
        if not series.index.is_unique or not any(label in row_of for label in series.index):
            raise ValueError(
                f"the labels of a series must name the elements of the {self.table.kind}, each once; "
                "pass its to_numpy() to go by the order of the rows"
            )
        return series.to_dict()


class Items(Input):
    """Rows that are objects of the caller's: tuples, records, or the elements of matroids."""

    def __init__(self, table: Table, items: Sequence[Any]) -> None:
        super().__init__(table)
        self._items = items

    def elements(self, rows: Rows, is_turned: Flags) -> list[Any]:
        return [self._items[row] for row in rows.tolist()]


class Tuples(Items):
    """Tuples, whose columns are their places or their fields; or dictionaries, which may also end the tuples."""

    def __init__(self, items: list[Any], option_columns: Collection[str]) -> None:
        super().__init__(Table("list", len(items), option_columns), items)
        if _are_dictionaries(items):
            self._add_records(items)
            return

        _require_alike(items)
        width = len(items[0]) if items else 2
        headings = getattr(items[0], "_fields", None) if items else None
        for place in range(width):
            values = list(map(operator.itemgetter(place), items))
            if place == width - 1 and _are_dictionaries(values):
                self._add_records(values)
            else:
                self.table.add(headings[place] if headings else str(place), values)

    def _add_records(self, records: Sequence[Mapping[Any, Any]]) -> None:
        for key, values in columns_of(records):
            self.table.add(heading_of(key), values)


class GroundSet(Items):
    """The elements of the caller's matroids, where there is no other input."""

    def __init__(self, elements: list[Hashable]) -> None:
        super().__init__(Table("ground set", len(elements)), elements)
        self.defaults["index"] = True
        self._added_columns = 1
        self.table.add_codes("element", self.table.names.add_distinct(elements))

    def _by_label(self, series: Any) -> Any:
        """Labels that count from 0 may be the elements too."""
        return series.to_dict() if set(series.index) == set(self._items) else super()._by_label(series)


class Array(Input):
    """An array with a row for each element. Edges come back as rows of it, and other elements as their places."""

    def __init__(self, array: NDArray[Any], *, holds_edges: bool) -> None:
        super().__init__(Table("array", len(array)))
        self._edges = array if holds_edges else None
        for place, column in enumerate((array.astype(np.int64) if array.dtype == bool else array).T):
            self.table.add(str(place), column)

    def detach(self) -> None:
        if self._edges is not None:
            self._edges = self._edges.copy()

    def elements(self, rows: Rows, is_turned: Flags) -> Any:
        return rows.tolist() if self._edges is None else self._edges.take(rows, axis=0)

    def row_of_element(self) -> Mapping[Hashable, int]:
        if self._edges is None:
            return super().row_of_element()
        return {tuple(edge): row for row, edge in enumerate(self._edges.tolist())}


class Columns(Input):
    """Columns by their names: a structured array, or a data frame without an index."""

    def __init__(self, kind: str, columns: Mapping[Any, Any], option_columns: Collection[str]) -> None:
        super().__init__(Table(kind, len(next(iter(columns.values()), ())), option_columns))
        for label, values in columns.items():
            self.table.add(heading_of(label), values)


class Dictionary(Columns):
    """The same in a dictionary. As a graph it must tell its ends, since its keys might be vertices."""

    def __init__(self, columns: Mapping[Any, Any], option_columns: Collection[str]) -> None:
        if not all(map(_is_column, columns.values())) or len(set(map(len, columns.values()))) > 1:
            raise ValueError(
                "a dictionary must hold columns of equal length, by their names; "
                "pass the edges of a graph as tuples, or as a NetworkX graph"
            )
        super().__init__("dictionary", columns, option_columns)
        self.table.fields["mayBeNeighbours"] = True


class Frame(Input):
    """A pandas data frame. Its rows stand for their labels in its index."""

    def __init__(self, frame: Any, option_columns: Collection[str]) -> None:
        super().__init__(Table("data frame", len(frame), option_columns))
        self._index = frame.index
        if not _counts_rows(self._index):
            self._add_index(taken=[heading_of(label).casefold() for label in frame.columns])
        for label, values in frame.items():
            self.table.add(heading_of(label), values)

    def elements(self, rows: Rows, is_turned: Flags) -> Any:
        return self._index.take(rows).tolist()

    def _add_index(self, taken: list[str]) -> None:
        """The labels are the first column. Each of several levels is one more, as it is after `reset_index`."""
        columns = [(self._index.name, "index", self._index.to_flat_index())]
        if self._index.nlevels > 1:
            levels = enumerate(self._index.names)
            columns += [(name, f"level_{level}", self._index.get_level_values(level)) for level, name in levels]
        for name, default, values in columns:
            heading = default if name is None else heading_of(name)
            while heading.casefold() in taken:
                heading += "_"
            taken.append(heading.casefold())
            self.table.add(heading, values)
        self.defaults["index"] = True
        self._added_columns = len(columns)

    def _by_label(self, series: Any) -> Any:
        return series if series.index.equals(self._index) else series.reindex(self._index)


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
        if isinstance(given, (Collection, bool)):
            raise TypeError(f"with a file, {option}= is the name or the place of one of its columns")
        if operator.index(given) < 0:
            raise ValueError(f"with a file, the place in {option}= counts from its first column, and is not negative")
        return str(operator.index(given) + 1)

    def vertex_text(self, vertex: object) -> str:
        return text_of(vertex)

    def value(self, text: str) -> str:
        return text


def columns_of(records: Sequence[Mapping[Any, Any]]) -> Iterator[tuple[Any, list[Any]]]:
    """Each key, with its value in every record, or None."""
    for key in dict.fromkeys(itertools.chain.from_iterable(records)):
        yield key, [record.get(key) for record in records]


def path_of(path: str | os.PathLike[str]) -> str:
    """The command's - for a standard stream is a file like any other here."""
    text = os.fsdecode(path)
    return os.path.join(os.curdir, text) if text == "-" else text


def _is_column(values: object) -> bool:
    return isinstance(values, Collection) and not isinstance(values, (str, Mapping))


def _are_dictionaries(values: Sequence[Any]) -> bool:
    return len(values) > 0 and all(issubclass(kind, Mapping) for kind in set(map(type, values)))


def _is_series(values: object) -> bool:
    return hasattr(values, "reindex") and getattr(values, "ndim", 0) == 1 and hasattr(values, "iloc")


def _counts_rows(index: Any) -> bool:
    return type(index).__name__ == "RangeIndex" and (index.start, index.step) == (0, 1)


def _require_alike(items: list[Any]) -> None:
    types = set(map(type, items))
    if not all(issubclass(kind, (tuple, list, np.ndarray)) for kind in types):
        raise TypeError("a list must hold tuples, such as (source, target), or else dictionaries")
    if len(set(map(len, items))) > 1:
        row = next(row for row, item in enumerate(items) if len(item) != len(items[0]))
        raise ValueError(f"the list, row {row}: it has {len(items[row])} values, and row 0 has {len(items[0])}")
