"""Exact matroid optimisation, each answer with a proof.

There is one function for each command of `matroid`, with the same options. It takes a NetworkX or igraph graph, a data
frame, a SciPy sparse matrix, an array, a list of tuples or a path, and answers in the caller's own edges and labels.
"""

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
