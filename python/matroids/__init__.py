"""Exact matroid optimisation, each answer with a proof.

There is one function for each command of `matroid`, with the same options. It takes a NetworkX or igraph graph, a data
frame, a SciPy sparse matrix, an array, a list of tuples or a path, and answers in the caller's own edges and labels.
"""

from typing import TYPE_CHECKING

from matroids._commands import (
    arborescences,
    arboricity,
    basis,
    cover,
    deadlines,
    forests,
    intersect,
    irreducible,
    match,
    pack,
    rainbow,
    shannon,
    strength,
    trees,
    union,
    verify,
)
from matroids._matroid import IndependenceOracle, Matroid, RankOracle
from matroids._result import Result, Verification
from matroids._solve import Note

__all__ = [
    "IndependenceOracle",
    "Matroid",
    "Note",
    "RankOracle",
    "Result",
    "Verification",
    "arborescences",
    "arboricity",
    "basis",
    "cover",
    "deadlines",
    "forests",
    "intersect",
    "irreducible",
    "match",
    "pack",
    "rainbow",
    "shannon",
    "strength",
    "trees",
    "union",
    "verify",
]

if TYPE_CHECKING:
    __version__: str
else:

    def __getattr__(name: str) -> str:
        """The version is looked up when it is asked for, as that takes longer than the whole import."""
        if name != "__version__":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from importlib.metadata import version

        return version(__name__)
