"""peers.py PEER PROBLEM FILE: prints a peer's answer and its seconds for rows "u v number".

Exits 1 if the peer is absent. Each prepare function imports its peer, and returns the work to time, which starts from
the columns in memory.
"""

import ctypes
import ctypes.util
import sys
import time
from collections import namedtuple

# A first call may pay for lazy imports and cold memory, so quick work is timed again.
MOST_SECONDS_TO_REPEAT = 1

# The columns of the file, as NumPy arrays indexed by edge. The number is a colour or a price.
Edges = namedtuple("Edges", ["u", "v", "number"])


def prepare_sage(problem, edges):
    from sage.all import GF, Graph, Matroid, matrix

    def two_trees():
        graph = Graph(list(zip(edges.u.tolist(), edges.v.tolist())))
        return len(graph.edge_disjoint_spanning_trees(2))

    def rainbow_forest():
        """As binary matrices, which are many times faster than its graphic matroid and a rank function."""
        incidences = matrix(GF(2), int(max(edges.u.max(), edges.v.max())) + 1, len(edges.u))
        colours = matrix(GF(2), int(edges.number.max()) + 1, len(edges.u))
        for row, (u, v, colour) in enumerate(zip(edges.u.tolist(), edges.v.tolist(), edges.number.tolist())):
            incidences[u, row] += 1
            incidences[v, row] += 1
            colours[colour, row] = 1
        return len(Matroid(matrix=incidences).intersection_unweighted(Matroid(matrix=colours)))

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


def prepare_scipy_dense(_problem, edges):
    """Every pair must have exactly one row."""
    import numpy
    from scipy.optimize import linear_sum_assignment

    shape = (edges.u.max() + 1, edges.v.max() + 1)

    def assign():
        # The solver works in doubles, and would copy any other matrix.
        prices = numpy.empty(shape, "float64")
        prices[edges.u, edges.v] = edges.number
        rows, columns = linear_sum_assignment(prices)
        return int(prices[rows, columns].sum())

    return assign


def prepare_scipy_sparse(_problem, edges):
    """No pair may have two rows, whose prices would be added, and no price may be 0."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    def assign():
        prices = csr_matrix((edges.number, (edges.u, edges.v)), dtype="float64")
        rows, columns = min_weight_full_bipartite_matching(prices)
        return int(prices[rows, columns].sum())

    return assign


def prepare_networkx(_problem, edges):
    """No pair may have two rows. The root is the one vertex that no arc enters."""
    import networkx

    arcs = list(zip(edges.u.tolist(), edges.v.tolist(), edges.number.tolist()))

    def arborescence():
        digraph = networkx.DiGraph()
        digraph.add_weighted_edges_from(arcs)
        tree = networkx.minimum_spanning_arborescence(digraph)
        return sum(price for _, _, price in tree.edges(data="weight"))

    return arborescence


PREPARE_BY_PEER = {
    "SageMath": prepare_sage,
    "SciPy": prepare_scipy,
    "BTF": prepare_btf,
    "SciPy, dense": prepare_scipy_dense,
    "SciPy, sparse": prepare_scipy_sparse,
    "NetworkX": prepare_networkx,
}


def read_edges(path):
    import numpy

    rows = numpy.loadtxt(path, dtype="int64")
    return Edges(*rows.T)


def timed(work):
    start = time.perf_counter()
    value = work()
    return value, time.perf_counter() - start


def main(peer, problem, path):
    try:
        edges = read_edges(path)
        work = PREPARE_BY_PEER[peer](problem, edges)
    except ImportError as error:
        sys.exit(f"skipping {peer}: {error}")

    value, seconds = timed(work)
    if seconds < MOST_SECONDS_TO_REPEAT:
        seconds = min(seconds, timed(work)[1])
    print(value, seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
