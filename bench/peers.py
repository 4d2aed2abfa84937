"""peers.py PEER PROBLEM FILE: prints a peer's answer and its seconds for rows "u v colour".

Exits 1 if the peer is absent. Each prepare function imports its peer, and returns the work to time, which starts from
the columns in memory.
"""

import ctypes
import ctypes.util
import sys
import time
from collections import namedtuple

# The columns of the file, as NumPy arrays indexed by edge.
Edges = namedtuple("Edges", ["u", "v", "colour"])


def prepare_sage(problem, edges):
    from sage.all import Graph, Matroid

    def two_trees():
        graph = Graph(list(zip(edges.u.tolist(), edges.v.tolist())))
        return len(graph.edge_disjoint_spanning_trees(2))

    def rainbow_forest():
        rows = list(range(len(edges.u)))
        labelled_edges = list(zip(edges.u.tolist(), edges.v.tolist(), rows))
        graphic = Matroid(graph=Graph(labelled_edges, multiedges=True), groundset=rows)

        colour_of_row = edges.colour.tolist()

        def count_colours(chosen):
            return len({colour_of_row[row] for row in chosen})

        partition = Matroid(groundset=rows, rank_function=count_colours)
        return len(graphic.intersection_unweighted(partition))

    return two_trees if problem == "trees" else rainbow_forest


def prepare_scipy(_problem, edges):
    import numpy
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import maximum_bipartite_matching

    def match():
        entries = numpy.ones(len(edges.u), bool)
        matrix = csr_matrix((entries, (edges.u, edges.v)))
        mates = maximum_bipartite_matching(matrix)
        is_matched = mates >= 0
        return int(is_matched.sum())

    return match


def prepare_btf(_problem, edges):
    """SuiteSparse's maximum transversal, called through its C interface."""
    import numpy
    from scipy.sparse import csc_matrix

    library_name = ctypes.util.find_library("btf")
    if not library_name:
        raise ImportError("libbtf")
    library = ctypes.CDLL(library_name)

    def match():
        entries = numpy.ones(len(edges.u), bool)
        matrix = csc_matrix((entries, (edges.u, edges.v)))
        row_count, column_count = matrix.shape
        column_starts = matrix.indptr.astype("int32")
        row_indices = matrix.indices.astype("int32")
        no_work_limit = ctypes.c_double(0)
        work_done = ctypes.c_double()
        mate_of_row = numpy.empty(row_count, "int32")
        workspace = numpy.empty(5 * column_count, "int32")
        return library.btf_maxtrans(
            row_count,
            column_count,
            column_starts.ctypes,
            row_indices.ctypes,
            no_work_limit,
            ctypes.byref(work_done),
            mate_of_row.ctypes,
            workspace.ctypes,
        )

    return match


PREPARE_BY_PEER = {"SageMath": prepare_sage, "SciPy": prepare_scipy, "BTF": prepare_btf}


def read_edges(path):
    import numpy

    rows = numpy.loadtxt(path, dtype="int64")
    return Edges(*rows.T)


def main(peer, problem, path):
    try:
        edges = read_edges(path)
        work = PREPARE_BY_PEER[peer](problem, edges)
    except ImportError as error:
        sys.exit(f"skipping {peer}: {error}")

    start = time.perf_counter()
    value = work()
    seconds = time.perf_counter() - start
    print(value, seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
