"""Arrays, data frames and SciPy's sparse matrices, whose entries or whose rows are the elements."""

import copy
import operator
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from matroids._inputs import Flags, Input, Rows
from matroids._table import GREATEST_WHOLE, Table


class Matrix(Input):
    """An entry comes back as (row, column): in an array of indices, or in a list if there are labels."""

    def __init__(self, matrix: Any) -> None:
        self._labels: tuple[list[Hashable], list[Hashable]] | None = None
        self._sparse = _canonical(matrix) if hasattr(matrix, "tocsr") else None
        stored = _dense(matrix) if self._sparse is None else self._sparse
        if stored.ndim != 2:
            raise ValueError(f"a matrix has two dimensions, and this one has {stored.ndim}")
        self.height, self._width = stored.shape

        values = np.ravel(stored) if self._sparse is None else self._sparse.data
        super().__init__(Table("matrix", len(values)))
        layout = {"rows": int(self.height), "columns": int(self._width), "labels": self._label_codes(matrix)}
        if self._sparse is not None:
            layout["starts"] = self.table.address_of(np.ascontiguousarray(self._sparse.indptr, np.int32))
            layout["indices"] = self.table.address_of(np.ascontiguousarray(self._sparse.indices, np.int32))
        self.table.fields["matrix"] = layout
        self.table.add("value", values.astype(np.int64) if values.dtype == bool else values)

    def elements(self, rows: Rows, is_turned: Flags) -> Any:
        if self._sparse is None:
            sources, targets = np.divmod(rows, max(self._width, 1))
        else:
            sources = np.searchsorted(self._sparse.indptr, rows, side="right") - 1
            targets = self._sparse.indices[rows]
        if self._labels is None:
            return np.column_stack((sources, targets))
        pairs = zip(sources.tolist(), targets.tolist(), strict=True)
        return [(self._labels[0][source], self._labels[1][target]) for source, target in pairs]

    def row_of_element(self) -> Mapping[Hashable, int]:
        raise ValueError("a matroid of your own does not go with a matrix; list the entries as tuples")

    def column(self, option: str, given: Any) -> str:
        if isinstance(given, Collection) and not isinstance(given, str):
            raise TypeError(f'a matrix has one column of values, so write {option}="value"')
        return super().column(option, given)

    def _label_codes(self, matrix: Any) -> list[int] | None:
        if not hasattr(matrix, "iloc"):
            return None
        if not (matrix.index.is_unique and matrix.columns.is_unique):
            raise ValueError("the matrix has two rows, or two columns, with the same label")
        self._labels = (matrix.index.tolist(), matrix.columns.tolist())
        return self.table.names.add_distinct([*self._labels[0], *self._labels[1]])


class Vectors:
    """A copy of a matrix whose rows are the elements of a linear matroid."""

    def __init__(self, matrix: Any, modulus: int | None) -> None:
        is_frame = hasattr(matrix, "iloc")
        self._matrix = Matrix(copy.deepcopy(_dense(matrix) if is_frame else matrix))
        self._modulus = None if modulus is None else operator.index(modulus)
        self.labels: list[Hashable] = matrix.index.tolist() if is_frame else list(range(self._matrix.height))
        if not 0 <= (self._modulus or 0) <= GREATEST_WHOLE:
            raise ValueError(f"mod must be a prime below 2**63, and {modulus} is not")

    def describe(self, elements: Sequence[Hashable]) -> dict[str, object]:
        """Takes the labels in the order that a question has them."""
        row_of = {label: row for row, label in enumerate(self.labels)}
        order = [row_of[element] for element in elements]
        return {"matrix": self._matrix.table.describe(), "order": order, "modulus": self._modulus}


def is_matrix(given: object) -> bool:
    """True for weights that have rows of their own."""
    if isinstance(given, (list, tuple)):
        return len(given) > 0 and isinstance(given[0], (list, tuple, np.ndarray))
    return getattr(given, "ndim", 0) >= 2


def holds_truth_values(given: Any) -> bool:
    """True for an array or a data frame that can only say which pairs are there."""
    if getattr(given, "ndim", 0) != 2:
        return False
    types = given.dtypes if hasattr(given, "iloc") else [given.dtype]
    return {kind.kind for kind in types} == {"b"}


def _canonical(sparse: Any) -> Any:
    """A copy with its entries in order along the rows, and repeats summed, as SciPy reads them."""
    rows = sparse.tocsr(copy=True)
    rows.sum_duplicates()
    return rows


def _dense(matrix: Any) -> Any:
    """NumPy would round a long whole number that stands beside a float, so a mixture keeps its own objects."""
    if isinstance(matrix, (list, tuple)):
        if is_matrix(matrix) and len(set(map(len, matrix))) > 1:
            raise ValueError("the rows of the matrix differ in length")
        return np.array(matrix, object)
    if hasattr(matrix, "iloc") and len(set(matrix.dtypes)) > 1:
        return matrix.astype(object).to_numpy()
    return matrix if hasattr(matrix, "mask") and isinstance(matrix, np.ndarray) else np.asarray(matrix)
