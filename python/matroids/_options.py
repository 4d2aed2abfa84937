"""The options that every function shares, and the way from Python's values to those of a saved result."""

import datetime
import operator
from collections.abc import Collection, Hashable, Mapping
from decimal import Decimal
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np

from matroids._inputs import Input
from matroids._names import text_of
from matroids._native import Session

# A graph, a data frame, a matrix, an array, tuples or a path. Most of these have no type without their own package.
Data: TypeAlias = Any

# A column's name, its place from 0, or its values: in the order of the rows, by element, or as a whole matrix.
Column: TypeAlias = Any

Ends: TypeAlias = tuple[Hashable, Hashable]
Number: TypeAlias = float | Decimal


class Options(TypedDict, total=False):
    """How to solve, and how to read. Each is the command's flag of the same name."""

    engine: Literal["auto", "oracle", "independence"]
    check: bool
    format: str
    header: bool
    index: bool
    sheet: str
    decimal: Literal["point", "comma"]
    dates: Literal["dmy", "mdy", "ymd", "numbers"]
    start: int | str | datetime.date
    slot: str | datetime.timedelta


COLUMNS = ("cost", "profit", "capacity", "color", "deadline", "release")
VERTICES = ("root", "from_", "to")
WHOLE_NUMBERS = ("k", "p", "size")
TEXTS = ("format", "sheet", "decimal", "dates", "start", "max_cost")
FOR_FILES = ("header", "index", "sheet")

# The names in a saved result that differ from those here.
SAVED_NAMES = {
    "all_sizes": "allSizes",
    "both_ways": "bothWays",
    "every_root": "everyRoot",
    "from_": "from",
    "largest_component": "largestComponent",
    "max_cost": "maxCost",
    "skip_missing": "skipMissing",
}


def refuse_unknown(function: str, options: Mapping[str, object], own: Collection[str]) -> None:
    for name in options:
        if name not in Options.__annotations__:
            hint = Session().text("hint", name=name, words=[*own, *Options.__annotations__])
            raise TypeError(f"{function}() got an unexpected keyword argument {name!r}{hint}")


def as_saved(given: Mapping[str, Any], source: Input) -> dict[str, object]:
    """The options that are set. Values that they bring join the input as columns, in an order that `verify` repeats."""
    return {SAVED_NAMES.get(name, name): _saved_value(name, given[name], source) for name in sorted(given)}


def _saved_value(name: str, value: Any, source: Input) -> object:
    if name in COLUMNS:
        return source.column(name, value)
    if name in VERTICES:
        return source.vertex_text(value)
    if name in WHOLE_NUMBERS:
        return operator.index(value)
    if name == "ends":
        if isinstance(value, str):
            return value
        return ",".join(source.column(f"end{place + 1}", end) for place, end in enumerate(value))
    if name == "slot":
        return f"{text_of(value.total_seconds())}s" if isinstance(value, datetime.timedelta) else str(value)
    if name == "epsilon":
        return float(value)
    if name == "max_cost" and isinstance(value, np.floating):
        return text_of(float(value))
    return text_of(value) if name in TEXTS else bool(value)
