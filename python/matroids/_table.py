"""Columns in the form that the library copies from: 64-bit integers, doubles, or codes of texts."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from matroids._names import BLANK, FLOATS_WITHOUT_FRACTION, Names, text_of, texts_of_times

GREATEST_WHOLE = 2**63 - 1


class Table:
    """The fields are those of TableData in src/Matroids.Native/Calls/Call.cs."""

    def __init__(self, kind: str, rows: int, option_columns: Collection[str] = ()) -> None:
        self.kind = kind
        self.rows = rows
        self.names = Names()
        self.headings: list[str] = []
        self.fields: dict[str, object] = {}
        self._option_columns = option_columns
        self._columns: list[dict[str, object]] = []
        self._arrays: list[NDArray[Any]] = []

    def describe(self) -> dict[str, object]:
        """The addresses in it hold for as long as this table lives."""
        return {"kind": self.kind, "rows": self.rows, "texts": self.names.texts, "columns": self._columns} | self.fields

    def address_of(self, array: NDArray[Any]) -> int:
        self._arrays.append(array)
        return array.ctypes.data

    def add(self, heading: str, values: Any) -> None:
        """Takes an array, a pandas series or index, or a sequence, with one value for each row."""
        if getattr(values, "ndim", 1) != 1 or len(values) != self.rows:
            raise ValueError(f"{heading} must have one value for each of the {self.rows} rows of the {self.kind}")
        if isinstance(values, np.ndarray):
            self._add_array(heading, values)
        elif hasattr(values, "factorize"):
            self._add_series(heading, values)
        else:
            self._add_objects(heading, list(values))

    def add_codes(self, heading: str, codes: Sequence[int] | NDArray[Any]) -> None:
        self._append(heading, "text", np.ascontiguousarray(codes, np.int32))

    def _add_array(self, heading: str, values: NDArray[Any]) -> None:
        kind = values.dtype.kind
        if hasattr(values, "mask"):
            self._add_objects(heading, values.tolist())
        elif kind == "i" or (kind == "u" and values.max(initial=0) <= GREATEST_WHOLE):
            self._add_wholes(heading, values.astype(np.int64, copy=False))
        elif kind == "f":
            self._append(heading, "real", np.require(values, np.float64, ["C_CONTIGUOUS", "ALIGNED"]))
        elif kind == "M":
            self._add_times(heading, values)
        else:
            self._add_objects(heading, values.tolist())

    def _add_wholes(self, heading: str, values: NDArray[np.int64]) -> None:
        """A column of a narrow array is read where it lies."""
        stride, misfit = divmod(values.strides[0], values.itemsize)
        if 1 <= stride <= 4 and misfit == 0 and values.flags.aligned:
            self._append(heading, "whole", values, stride)
        else:
            self._append(heading, "whole", values.copy())

    def _add_times(self, heading: str, values: NDArray[np.datetime64]) -> None:
        distinct, places = np.unique(values, return_inverse=True)
        codes = self.names.codes_of_texts(texts_of_times(distinct), distinct.astype("datetime64[us]").tolist())
        self.add_codes(heading, np.array(codes, np.int32)[places])

    def _add_series(self, heading: str, series: Any) -> None:
        if isinstance(series.dtype, np.dtype) and series.dtype.kind in "iufM":
            self._add_array(heading, series.to_numpy())
            return
        if series.dtype.kind == "f":
            self._add_array(heading, series.to_numpy(np.float64, na_value=np.nan))
            return
        try:
            codes, distinct = series.factorize()
        except TypeError:
            self._add_objects(heading, series.tolist())
            return
        # pandas gives a gap the code -1, which picks the last.
        own_codes = np.array([*self._codes_of(heading, distinct.tolist()), BLANK])
        self.add_codes(heading, own_codes[codes])

    def _add_objects(self, heading: str, values: list[Any]) -> None:
        types = set(map(type, values))
        if all(map(_is_whole, types)) and _are_within(values, GREATEST_WHOLE):
            self._append(heading, "whole", np.array(values, np.int64))
        elif _are_floats(types, values):
            self._append(heading, "real", np.array(values, np.float64))
        else:
            self.add_codes(heading, self._codes_of(heading, values))

    def _codes_of(self, heading: str, values: list[Any]) -> list[int]:
        if set(map(type, values)) == {str}:
            return self.names.codes_of_texts(values)
        is_options = heading.casefold() in self._option_columns
        return [self.names.code(value, is_options=is_options) for value in values]

    def _append(self, heading: str, kind: str, array: NDArray[Any], stride: int = 1) -> None:
        self.headings.append(heading)
        self._columns.append({"name": heading, "type": kind, "address": self.address_of(array), "stride": stride})


def heading_of(label: object) -> str:
    return label if isinstance(label, str) else text_of(label)


def _is_whole(kind: type) -> bool:
    return kind is int or issubclass(kind, np.integer)


def _are_within(wholes: Sequence[Any], bound: int) -> bool:
    return not wholes or (-bound <= int(min(wholes)) and int(max(wholes)) <= bound)


def _are_floats(types: set[type], values: list[Any]) -> bool:
    """True for floats, gaps, and whole numbers that a float holds exactly."""
    if not all(issubclass(kind, (float, np.floating, type(None))) or _is_whole(kind) for kind in types):
        return False
    wholes = [value for value in values if _is_whole(type(value))] if any(map(_is_whole, types)) else []
    return _are_within(wholes, FLOATS_WITHOUT_FRACTION)
