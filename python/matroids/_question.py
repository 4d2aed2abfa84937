"""From a function's arguments to the input that they name, and to the caller's matroids on its rows."""

import io
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from matroids._graphs import IgraphGraph, NetworkXGraph
from matroids._inputs import Array, Columns, Dictionary, File, Frame, GroundSet, Input, Tuples
from matroids._matrices import Matrix, holds_truth_values, is_matrix
from matroids._matroid import BoundMatroid, Matroid
from matroids._options import FOR_FILES

WEIGHTS = ("cost", "profit", "capacity")
MAY_HAVE_SIDES = ("match", "verify")


class Question:
    """Takes the options that are set, and changes those that the input settles."""

    def __init__(self, problem: str, data: Any, rules: Sequence[str | Matroid[Any]], options: dict[str, Any]) -> None:
        if isinstance(data, Matroid):
            rules = [data, *rules]
            data = None
        for rule in rules:
            if not isinstance(rule, (str, Matroid)):
                raise TypeError(f'a matroid is a SPEC such as "partition:team", or a Matroid, and not {rule!r}')
        self._problem = problem
        self._rules = rules
        self._own = list(dict.fromkeys(rule for rule in rules if isinstance(rule, Matroid)))
        self.is_on_edges = not rules
        self.input = self._read(data, options)
        self.oracles: list[BoundMatroid] = []
        self._layouts = [self._bind(matroid) for matroid in self._own]
        if not isinstance(self.input, File):
            _refuse_options_for_files(options, self.input)

    @property
    def specs(self) -> list[str]:
        return [rule if isinstance(rule, str) else f"own:{self._own.index(rule) + 1}" for rule in self._rules]

    def describe(self) -> dict[str, object]:
        return {**self.input.describe(), "matroids": self._layouts}

    def _read(self, data: Any, options: dict[str, Any]) -> Input:
        if data is None:
            return self._read_other_arguments(options)
        if isinstance(data, (str, os.PathLike)):
            return File(data)
        if isinstance(data, (bytes, io.IOBase)):
            raise TypeError(f"{self._problem}() reads a file by its path, and takes no bytes or open file")
        if self._is_matrix(data, options):
            return Matrix(data)
        if isinstance(data, np.ndarray):
            return self._read_array(data)

        option_columns = self._option_columns()
        if isinstance(data, list):
            return Tuples(list(data), option_columns)
        if hasattr(data, "is_multigraph"):
            return NetworkXGraph(data, option_columns, has_sides=self._problem in MAY_HAVE_SIDES)
        if hasattr(data, "get_edgelist"):
            return IgraphGraph(data, option_columns, has_sides=self._problem in MAY_HAVE_SIDES)
        if hasattr(data, "iloc"):
            return Frame(data if data.ndim == 2 else data.to_frame(), option_columns)
        if hasattr(data, "get_columns"):
            return Columns(
                "data frame", {column.name: column.to_list() for column in data.get_columns()}, option_columns
            )
        if isinstance(data, dict):
            return Dictionary(data, option_columns)
        if isinstance(data, Iterable):
            return Tuples(list(data), option_columns)
        raise TypeError(f"{self._problem}() takes a graph, a data frame, a matrix, tuples or a path, not {data!r}")

    def _is_matrix(self, data: Any, options: Mapping[str, Any]) -> bool:
        if hasattr(data, "tocsr") or options.get("format") == "matrix":
            return True
        return self.is_on_edges and "ends" not in options and holds_truth_values(data)

    def _read_array(self, array: Any) -> Input:
        if array.dtype.names is not None:
            return Columns("array", {name: array[name] for name in array.dtype.names}, self._option_columns())
        if array.ndim != 2:
            raise ValueError(f"the array must have two dimensions, a row for each element, and not {array.ndim}")
        return Array(array.A if isinstance(array, np.matrix) else array, holds_edges=self.is_on_edges)

    def _read_other_arguments(self, options: dict[str, Any]) -> Input:
        """Without data, the input is the matroids' elements, a matrix of weights, or the files that SPECs name."""
        if self._own:
            return GroundSet(list(dict.fromkeys(element for matroid in self._own for element in matroid.elements)))
        for name in WEIGHTS:
            if is_matrix(options.get(name)):
                matrix = Matrix(options[name])
                options[name] = "value"
                return matrix
        if not self._rules:
            raise TypeError(f"{self._problem}() needs an input, or a matrix of weights")
        return File(None)

    def _option_columns(self) -> set[str]:
        """The columns whose cells list options. Elsewhere a tuple is one label."""
        named = (rule.casefold().partition("transversal:")[2] for rule in self._rules if isinstance(rule, str))
        return {columns.split(",")[0].strip() for columns in named}

    def _bind(self, matroid: Matroid[Any]) -> dict[str, object]:
        """Only in a union may a matroid have some of the rows."""
        table = self.input.table
        row_of = self.input.row_of_element()
        for element in matroid.elements:
            if element not in row_of:
                raise ValueError(f"a matroid has the element {element!r}, which is no row of the {table.kind}")
        element_in_row = {row_of[element]: element for element in matroid.elements}
        rows = sorted(element_in_row)
        if len(rows) < table.rows and self._problem not in ("union", "verify"):
            lacking = next(element for element, row in row_of.items() if row not in element_in_row)
            raise ValueError(f"a matroid lacks the element {lacking!r}; only a union may have different elements")
        self.oracles.append(BoundMatroid(matroid, [element_in_row[row] for row in rows]))
        return {**self.oracles[-1].describe(), "rows": rows if len(rows) < table.rows else None}


def _refuse_options_for_files(options: Mapping[str, object], source: Input) -> None:
    stray = [name for name in FOR_FILES if name in options]
    if options.get("format", "matrix") not in ("matrix", "edges"):
        stray.append("format")
    if stray:
        raise ValueError(f"{stray[0]}= says how to read a file, and the input is a {source.table.kind}")
