"""Matroids of the caller's own, and how they answer the library's queries."""

import operator
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, Generic, Protocol, Self, TypeVar

from matroids._matrices import Vectors

E = TypeVar("E", bound=Hashable)

# The steps of src/Matroids.Native/Calls/CallersMatroids.cs.
EVALUATE, READ, INSERT, DELETE = range(4)

# No rank comes near this, and a reply has a fixed width.
GREATEST_REPLY = 2**31 - 1


class RankOracle(Protocol):
    """One set of a dynamic oracle. A change returns a new set, and leaves this one as it is."""

    def insert(self, element: Any, /) -> Self: ...

    def delete(self, element: Any, /) -> Self: ...

    def rank(self) -> int: ...


class IndependenceOracle(Protocol):
    """The same for an oracle that can only tell whether its set is independent."""

    def insert(self, element: Any, /) -> Self: ...

    def delete(self, element: Any, /) -> Self: ...

    def is_independent(self) -> bool: ...


class Matroid(Generic[E]):
    """A matroid of your own. It stands wherever a SPEC does, and its code runs on the thread that asks the question."""

    def __init__(self, elements: Iterable[E], kind: str, code: Any) -> None:
        """Use `from_rank`, `from_independence`, `from_oracle` or `from_matrix`."""
        self.elements = tuple(elements)
        self._kind = kind
        self._code = code
        if len(set(self.elements)) < len(self.elements):
            raise ValueError("the elements of a matroid must be distinct")

    @staticmethod
    def from_rank(elements: Iterable[E], rank: Callable[[list[E]], int]) -> "Matroid[E]":
        """Each query is one call with the whole set, as a list. That suits a few thousand elements."""
        return Matroid(elements, "rank", rank)

    @staticmethod
    def from_independence(elements: Iterable[E], is_independent: Callable[[list[E]], bool]) -> "Matroid[E]":
        """The same from a test of independence."""
        return Matroid(elements, "independence", is_independent)

    @staticmethod
    def from_oracle(elements: Iterable[E], empty: RankOracle | IndependenceOracle) -> "Matroid[E]":
        """From the empty set of a dynamic oracle, which gets the bounds of the paper.

        Solvers go back to old sets freely. They insert only what a set lacks, and delete only what it holds.
        """
        return Matroid(elements, "rank oracle" if hasattr(empty, "rank") else "independence oracle", empty)

    @staticmethod
    def from_matrix(matrix: Any, mod: int | None = None) -> "Matroid[Any]":
        """The rows of an array, a sparse matrix or a data frame, as vectors over the rationals or modulo a prime.

        The elements are the rows' places from 0, or a frame's labels. It is as fast as the SPEC "linear".
        """
        vectors = Vectors(matrix, mod)
        return Matroid(vectors.labels, "matrix", vectors)

    def __len__(self) -> int:
        return len(self.elements)

    def __repr__(self) -> str:
        return f"<Matroid on {len(self.elements)} elements, by {self._kind}>"


class BoundMatroid:
    """A matroid as one question sees it: with its elements in that question's order, and the sets made for it."""

    def __init__(self, matroid: Matroid[Any], elements: Sequence[Hashable]) -> None:
        self._kind = matroid._kind
        self._code = matroid._code
        self._elements = elements
        self._has_rank = self._kind.startswith("rank")
        self._set_in_slot = {0: self._code}

    def describe(self) -> dict[str, object]:
        """The fields are those of MatroidData in src/Matroids.Native/Calls/Call.cs."""
        vectors = self._code.describe(self._elements) if isinstance(self._code, Vectors) else None
        return {"kind": self._kind, "vectors": vectors}

    def __call__(self, query: Sequence[int]) -> int:
        step = query[0]
        if step == EVALUATE:
            return self._as_reply(self._code([self._elements[element] for element in query[1:]]))
        current = self._set_in_slot[query[1]]
        if step == READ:
            reading = current.rank if self._has_rank else current.is_independent
            return self._as_reply(reading() if callable(reading) else reading)

        element = self._elements[query[2]]
        changed = current.insert(element) if step == INSERT else current.delete(element)
        if changed is None:
            raise TypeError("an oracle's insert and delete must return a new set, and leave the old one as it is")
        self._set_in_slot[query[3]] = changed
        return 0

    def _as_reply(self, answer: Any) -> int:
        if self._has_rank:
            return max(-GREATEST_REPLY, min(operator.index(answer), GREATEST_REPLY))
        if answer is None:
            raise TypeError("a test of independence must return True or False, not None")
        return 1 if answer else 0
