"""One function for each command. Each hands all its arguments to `solve`, by name."""

import os
from collections.abc import Hashable
from typing import Any, TypeAlias, Unpack

from matroids._matroid import Matroid
from matroids._options import Column, Data, Ends, Number, Options
from matroids._result import Result, Verification
from matroids._solve import solve, verify_saved

# A SPEC such as "partition:team,cap=2", or a matroid of one's own.
Rule: TypeAlias = str | Matroid[Any]


def trees(
    data: Data = None,
    k: int | None = None,
    *,
    capacity: Column = None,
    ends: Ends | None = None,
    multi: bool | None = None,
    largest_component: bool = False,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    **options: Unpack[Options],
) -> Result:
    """As many edge-disjoint spanning trees as exist, `k` at most. The value is their number."""
    return solve("trees", locals())


def arborescences(
    data: Data = None,
    root: Hashable | None = None,
    k: int | None = None,
    *,
    every_root: bool = False,
    inward: bool = False,
    reachable: bool = False,
    both_ways: bool = False,
    capacity: Column = None,
    ends: Ends | None = None,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    **options: Unpack[Options],
) -> Result:
    """As many arc-disjoint spanning arborescences as exist, `k` at most. Without a root, the best one is found."""
    return solve("arborescences", locals())


def strength(
    data: Data = None,
    matroid: Rule | None = None,
    *,
    capacity: Column = None,
    packing: bool = False,
    ends: Ends | None = None,
    multi: bool | None = None,
    largest_component: bool = False,
    skip_missing: bool = False,
    **options: Unpack[Options],
) -> Result:
    """The most spanning trees, or bases, when fractions count, and the `layers` from weak to dense."""
    return solve("strength", locals())


def forests(
    data: Data = None,
    k: int | None = None,
    p: int | None = None,
    *,
    ends: Ends | None = None,
    multi: bool | None = None,
    largest_component: bool = False,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    **options: Unpack[Options],
) -> Result:
    """The most edges that `k` forests and `p` pseudoforests hold, all disjoint."""
    return solve("forests", locals())


def arboricity(
    data: Data,
    *,
    pseudo: bool = False,
    ends: Ends | None = None,
    multi: bool | None = None,
    largest_component: bool = False,
    **options: Unpack[Options],
) -> Result:
    """The fewest forests, or pseudoforests, that hold every edge."""
    return solve("arboricity", locals())


def shannon(
    data: Data,
    from_: Hashable | None = None,
    to: Hashable | None = None,
    *,
    ends: Ends | None = None,
    multi: bool | None = None,
    largest_component: bool = False,
    **options: Unpack[Options],
) -> Result:
    """Who wins the switching game, to span the graph or to join two vertices: "short", "cut" or "first"."""
    return solve("shannon", locals())


def irreducible(
    data: Data,
    k: int,
    *,
    ends: Ends | None = None,
    multi: bool | None = None,
    largest_component: bool = False,
    **options: Unpack[Options],
) -> Result:
    """Whether a framework of bodies with `k` degrees of freedom is just rigid, with no rigid part."""
    return solve("irreducible", locals())


def match(
    data: Data = None,
    *,
    ends: Ends | None = None,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    size: int | None = None,
    all_sizes: bool = False,
    epsilon: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """A largest matching, or the best. `match(cost=matrix)` assigns the rows of a matrix to its columns."""
    return solve("match", locals())


def rainbow(
    data: Data,
    color: Column,
    *,
    ends: Ends | None = None,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    size: int | None = None,
    all_sizes: bool = False,
    epsilon: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """A largest forest with no colour twice."""
    return solve("rainbow", locals())


def deadlines(
    data: Data,
    deadline: Column,
    release: Column = None,
    *,
    ends: Ends | None = None,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    size: int | None = None,
    all_sizes: bool = False,
    epsilon: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """A largest forest that is built at one edge a day, each inside its window. `assigned` has the days."""
    return solve("deadlines", locals())


def intersect(
    data: Data,
    *matroids: Rule,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    size: int | None = None,
    all_sizes: bool = False,
    epsilon: float | None = None,
    **options: Unpack[Options],
) -> Result:
    """The most rows, or the best, that keep to two matroids. Two of your own need no other input."""
    return solve("intersect", locals())


def union(
    data: Data,
    *matroids: Rule,
    k: int | None = None,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    **options: Unpack[Options],
) -> Result:
    """The most rows that split into one independent set for each matroid, or into `k` of a single one."""
    return solve("union", locals())


def pack(
    data: Data,
    matroid: Rule | None = None,
    *,
    k: int | None = None,
    capacity: Column = None,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    **options: Unpack[Options],
) -> Result:
    """As many disjoint bases as exist, `k` at most."""
    return solve("pack", locals())


def cover(data: Data, matroid: Rule | None = None, **options: Unpack[Options]) -> Result:
    """The fewest independent sets that hold every row."""
    return solve("cover", locals())


def basis(
    data: Data,
    matroid: Rule | None = None,
    *,
    cost: Column = None,
    profit: Column = None,
    max_cost: Number | None = None,
    skip_missing: bool = False,
    **options: Unpack[Options],
) -> Result:
    """One basis, or the best. The value is the rank. "sparse:k=2,l=3" also gives `freedom` and `components`."""
    return solve("basis", locals())


def verify(
    result: str | os.PathLike[str],
    data: Data = None,
    *matroids: Rule,
    ends: Ends | None = None,
    cost: Column = None,
    profit: Column = None,
    capacity: Column = None,
    color: Column = None,
    deadline: Column = None,
    release: Column = None,
    format: str | None = None,
) -> Verification:
    """Checks a saved JSON result against its input, without solving.

    A file is found by itself, unless it has moved. Give any other input again, with the matroids and with the values
    that were given beside it.
    """
    return verify_saved(result, locals())
