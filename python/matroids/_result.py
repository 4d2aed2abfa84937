"""An answer in the caller's own terms. Each member is fetched from the library when it is first read."""

import datetime
import json
import os
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, Self

import numpy as np

from matroids._inputs import File, Flags, Rows, path_of
from matroids._native import Session
from matroids._question import Question

ASSIGNED_FIELDS = ("day", "option", "day2", "option2")


@dataclass(frozen=True, repr=False)
class Verification:
    """The outcome of a check. It is true if the answer is proved, and prints what was checked."""

    fault: str | None
    _text: str

    @classmethod
    def of(cls, reply: str) -> Self:
        outcome = json.loads(reply)
        return cls(outcome["fault"], outcome["text"])

    def __bool__(self) -> bool:
        return self.fault is None

    def __repr__(self) -> str:
        return self._text


class Result:
    """A solved problem. It prints its summary, and draws itself in a notebook.

    An element is what the input calls one: a graph's edge, a frame's label, a tuple of the list, a matrix's (row,
    column), a row of an array of edges, or an element of your own matroid. From a file it is the names of an edge's
    ends. Any other row is its place from 0.
    """

    def __init__(self, problem: str, session: Session, question: Question, heading: dict[str, Any]) -> None:
        self.problem = problem
        """The name of the function that was called."""

        self.value: Any = Fraction(heading["value"]) if problem == "strength" else heading["value"]
        """The answer in one word: a count, a `Fraction` for a strength, a truth value, or the winner of a game."""

        self.feasible: bool = heading["feasible"]
        """False if there are minimums that no choice meets."""

        self.bound: int | None = heading.get("bound")
        """With `epsilon`, the most that the value could be."""

        self.notes: list[str] = heading["notes"]
        """What was guessed, merged or left out in reading. Each has been given as a warning."""

        self.seconds: dict[str, float] = {"read": heading["read"], "solve": heading["solve"]}
        """The time that the library took to build the matroids, and to solve."""

        self._total: str | None = heading["total"]
        self._live: tuple[Session, Question] | None = (session, question)

    @property
    def exact_total(self) -> Fraction | None:
        """The total cost or profit, if there is one."""
        return None if self._total is None else Fraction(self._total)

    @property
    def total(self) -> float | None:
        """The same as an `int` if it is whole, and else as the nearest `float`."""
        return None if self._total is None else _plain(Fraction(self._total))

    @cached_property
    def parts(self) -> list[Any]:
        """The elements of each tree, forest, base or other part. A matching, an intersection or a basis has one."""
        return self._elements("parts")

    @cached_property
    def rows(self) -> list[Rows]:
        """By part, the places of its elements in the input, from 0. A matrix's entries count along its rows."""
        return [rows for rows, _ in self._sets("parts")]

    @cached_property
    def is_reversed(self) -> list[Flags]:
        """By part and element, whether the edge is taken from its second end to its first, as the input lists it."""
        return [is_turned for _, is_turned in self._sets("parts")]

    @cached_property
    def left_out(self) -> Any:
        """The elements in no part. A row that was merged, dropped or forbidden is no element."""
        return self._elements("left out")[0]

    @cached_property
    def bottleneck(self) -> Any:
        """The elements that the summary blames: the links that are too few, or the rows that compete."""
        return self._elements("bottleneck")[0]

    @cached_property
    def witness(self) -> Any:
        """The elements that prove the value."""
        return self._elements("witness")[0]

    @cached_property
    def counts(self) -> list[Any]:
        """By part, how often it is used: once, unless there are capacities or the packing is fractional."""
        counts = self._fields.get("counts", [1] * len(self._fields["parts"]))
        return [Fraction(count) if isinstance(count, str) else count for count in counts]

    @cached_property
    def roots(self) -> list[Any]:
        """By part, its root, if the parts are arborescences."""
        fields = self._fields
        return self._values([fields["root"]] * len(fields["parts"]) if "root" in fields else fields.get("roots", []))

    @cached_property
    def assigned(self) -> list[dict[Any, Any]]:
        """By part, the day or the option that each element is given. With two such rules, it is a tuple of both.

        Elements that repeat, or cannot be keys, go by their `rows`.
        """
        return [self._assigned_in(part) for part in range(len(self.parts))]

    @cached_property
    def layers(self) -> list[Any]:
        """For a strength, the elements of each layer, the weakest first."""
        return self._elements("layers")

    @cached_property
    def levels(self) -> list[Fraction]:
        """By layer, its level. The first is the strength, and the last the density."""
        return [Fraction(level) for level in self._fields.get("levels", [])]

    @cached_property
    def totals(self) -> list[float]:
        """With `all_sizes`, the best total at each size from 0."""
        return [_plain(Fraction(total)) for total in self._fields.get("totals", [])]

    @cached_property
    def freedom(self) -> int | None:
        """For `irreducible`, and for a basis of "sparse:k=2,l=3", the degrees of freedom left: 0 if it is rigid."""
        return self._fields.get("freedom")

    @cached_property
    def components(self) -> list[Any]:
        """The rigid components: for such a basis the edges of each, and for `irreducible` its vertices."""
        if self.problem == "irreducible":
            return [self._values(cluster) for cluster in self._fields["clusters"]]
        return self._elements("components")

    @cached_property
    def queries(self) -> dict[str, int] | None:
        """With `engine`, how often an oracle was told to "insert" and to "delete", and how often it got a "query"."""
        return self._fields.get("queries")

    def verify(self) -> Verification:
        """Checks the answer against its proof, by code that the solvers do not share."""
        return Verification.of(self._session.text("verify"))

    def save(self, *paths: str | os.PathLike[str]) -> None:
        """Writes .csv, .tsv, .json, .dot, .graphml, .svg or .html files, each whole or not at all."""
        self._session.call("save", words=[path_of(path) for path in paths])

    def to_csv(self) -> str:
        """The input's rows, each with its part and whatever else the answer gives it."""
        return self._session.text("write", name="csv")

    def to_json(self) -> str:
        """The command's JSON result, with the proof. It numbers rows from 1."""
        return self._session.text("write", name="json")

    def __str__(self) -> str:
        return self._summary

    def __repr__(self) -> str:
        return f"<Result of {self.problem}: {self._headline}>"

    def _repr_pretty_(self, printer: Any, is_cycle: bool) -> None:
        printer.text(self._summary)

    def _repr_html_(self) -> str | None:
        return None if self._live is None else self._session.text("write", name="html")

    def __getstate__(self) -> dict[str, Any]:
        """A copy has every member, but the proof stays behind in this process."""
        lazy = [name for name, member in vars(Result).items() if isinstance(member, cached_property)]
        return {name: getattr(self, name) for name in lazy} | vars(self) | {"_live": None, "_fields": {}}

    @cached_property
    def _summary(self) -> str:
        return self._session.text("summary")

    @cached_property
    def _headline(self) -> str:
        return self._session.text("headline")

    @cached_property
    def _fields(self) -> dict[str, Any]:
        fields: dict[str, Any] = json.loads(self.to_json(), parse_float=str)
        return fields

    @property
    def _session(self) -> Session:
        return self._require_live()[0]

    @property
    def _question(self) -> Question:
        return self._require_live()[1]

    def _require_live(self) -> tuple[Session, Question]:
        if self._live is None:
            raise RuntimeError("a pickled or copied result has no proof; verify and save it where it was solved")
        return self._live

    def _sets(self, name: str) -> list[tuple[Rows, Flags]]:
        """See AsRows in src/Matroids.Native/Calls/AnswerSets.cs."""
        numbers = np.frombuffer(self._session.call("rows", name=name), np.int32)
        start = 1 + int(numbers[0])
        sizes = numbers[1:start].tolist()
        members = numbers[start:]
        is_turned = members < 0
        rows = (np.where(is_turned, ~members, members) if is_turned.any() else members).astype(np.intp)
        ends = np.cumsum(sizes, dtype=np.intp).tolist()
        return [(rows[end - size : end], is_turned[end - size : end]) for size, end in zip(sizes, ends, strict=True)]

    def _elements(self, name: str) -> list[Any]:
        source = self._question.input
        if isinstance(source, File) and self._question.is_on_edges:
            return [list(map(tuple, edges)) for edges in json.loads(self._session.text("ends", name=name))]
        return [source.elements(rows, is_turned) for rows, is_turned in self._sets(name)]

    def _values(self, texts: list[str]) -> list[Any]:
        return [self._question.input.value(text) for text in texts]

    def _assigned_in(self, part: int) -> dict[Any, Any]:
        columns = []
        for name in ASSIGNED_FIELDS:
            given = self._fields[name][part] if name in self._fields else []
            if given:
                columns.append(list(map(_day, given)) if name.startswith("day") else self._values(given))
        if not columns:
            return {}
        elements = self.parts[part]
        if not _are_keys(elements):
            elements = self.rows[part].tolist()
        return dict(zip(elements, columns[0] if len(columns) == 1 else zip(*columns, strict=True), strict=True))


def _plain(number: Fraction) -> float:
    return number.numerator if number.denominator == 1 else float(number)


def _day(shown: int | str) -> object:
    """A number, a date, a date with a time, or a time."""
    if isinstance(shown, int):
        return shown
    for kind in (datetime.date, datetime.datetime, datetime.time):
        try:
            return kind.fromisoformat(shown)
        except ValueError:
            continue
    return shown


def _are_keys(elements: Any) -> bool:
    try:
        return len(set(elements)) == len(elements)
    except TypeError:
        return False
