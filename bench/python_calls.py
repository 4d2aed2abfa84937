"""What the Python package adds to a solve. Run it with a Python that has the wheel, SciPy, pandas and NetworkX."""

import functools
import statistics
import subprocess
import sys
import time
import warnings

import matroids
import networkx as nx
import numpy as np
import pandas as pd
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

RUNS = 9
INSTANCES = 21
SIDE = 1000


def seconds(call, repeats=1):
    start = time.perf_counter()
    for _ in range(repeats):
        call()
    return (time.perf_counter() - start) / repeats


def row(*cells):
    print("| " + " | ".join(cells) + " |")


def time_import():
    program = (
        "import time, numpy; start = time.perf_counter(); import matroids; imported = time.perf_counter(); "
        "matroids.trees([(0, 1)]); print(imported - start, time.perf_counter() - imported)"
    )
    runs = [subprocess.check_output([sys.executable, "-c", program]).split() for _ in range(RUNS)]
    for place, name in enumerate(["`import matroids`, after NumPy", "The first call, which loads the library"]):
        row(name, f"{1e3 * statistics.median(float(run[place]) for run in runs):.1f} ms")


def time_small_calls():
    edges = [(u, v) for u in range(5) for v in range(u)]
    for name, data in [("tuples", edges), ("an array", np.array(edges))]:
        for what, call in [
            ("`value`", lambda d=data: matroids.trees(d)),
            ("`parts`", lambda d=data: matroids.trees(d).parts),
        ]:
            typical = statistics.median(seconds(call, repeats=500) for _ in range(RUNS))
            row(f"`trees` on ten edges as {name}, with its {what}", f"{1e6 * typical:.0f} µs")


def random_edges():
    return np.random.default_rng(1).integers(250_000, size=(1_000_000, 2))


def time_large_arrays():
    """The library's own clocks give the building of the graph and the solving, in the same call."""
    cells = np.arange(708 * 708).reshape(708, 708)
    across = np.column_stack((cells.ravel(), np.roll(cells, 1, axis=1).ravel()))
    down = np.column_stack((cells.ravel(), np.roll(cells, 1, axis=0).ravel()))
    shapes = {"random": random_edges(), "torus": np.vstack((across, down))}
    calls = {
        "`forests`, k = 3": lambda edges, **options: matroids.forests(edges, 3, **options),
        "`arboricity`": matroids.arboricity,
        "`match`": matroids.match,
    }
    for shape, edges in shapes.items():
        for name, call in calls.items():
            runs = [large_run(call, edges) for _ in range(RUNS)]
            *times, over_library, over_solver = (statistics.median(figures) for figures in zip(*runs, strict=True))
            milliseconds = (f"{1e3 * each:.0f}" for each in times)
            row(f"{name}, {shape}", *milliseconds, f"{over_library:.2f}", f"{over_solver:.2f}")


def large_run(call, edges):
    results = []
    unchecked = seconds(lambda: results.append(call(edges, check=False)))
    check = seconds(results[0].verify)
    parts = seconds(lambda: results[0].parts)
    build, solve = results[0].seconds["read"], results[0].seconds["solve"]
    whole = unchecked + check
    return build, solve, check, unchecked - build - solve, parts, whole / (build + solve + check), whole / solve


def time_other_inputs():
    edges = random_edges()
    frame = pd.DataFrame(edges, columns=["source", "target"])
    inputs = {
        "An array": lambda: edges,
        "An array of ids past a billion": lambda: edges * 10**7,
        "A data frame of numbers": lambda: frame,
        "A data frame of names": lambda: "v" + frame.astype(str),
        "Tuples": lambda: list(map(tuple, edges.tolist())),
        "A NetworkX graph": lambda: nx.Graph(edges.tolist()),
    }
    for name, make in inputs.items():
        call = functools.partial(matroids.forests, make(), 3)
        row(name, f"{statistics.median(seconds(call) for _ in range(RUNS)):.2f}")


def time_assignments():
    """Each run has an instance of its own, as both solvers' times vary much from one to the next."""
    random = np.random.default_rng(1)
    places = np.arange(1.0, SIDE + 1)
    shapes = {
        "uniform": lambda: random.random((SIDE, SIDE)),
        "normal": lambda: random.normal(size=(SIDE, SIDE)),
        "distances": lambda: cdist(random.random((SIDE, 2)), random.random((SIDE, 2))),
        "squared distances": lambda: cdist(random.random((SIDE, 2)), random.random((SIDE, 2)), "sqeuclidean"),
        "distances on a line": lambda: cdist(random.random((SIDE, 1)), random.random((SIDE, 1))),
        "distances to another square": lambda: cdist(random.random((SIDE, 2)), random.random((SIDE, 2)) + 0.5),
        "distances to the same points, moved a little": lambda: to_moved(random.random((SIDE, 2)), random),
        "products": lambda: np.outer(places, places),
    }
    for shape, draw in shapes.items():
        runs = [assignment_run(draw()) for _ in range(INSTANCES)]
        ours, theirs, ratio = (statistics.median(figures) for figures in zip(*runs, strict=True))
        wins = sum(ratio < 1 for _, _, ratio in runs)
        row(shape, f"{1e3 * ours:.0f} ms", f"{1e3 * theirs:.0f} ms", f"{ratio:.2f}", f"{wins} of {INSTANCES}")


def to_moved(points, random):
    return cdist(points, points + random.normal(scale=0.02, size=points.shape))


def assignment_run(costs):
    found = []
    ours = seconds(lambda: found.append(tuple(matroids.match(cost=costs).parts[0].T)))
    theirs = seconds(lambda: found.append(linear_sum_assignment(costs)))
    assert np.isclose(costs[found[0]].sum(), costs[found[1]].sum())
    return ours, theirs, ours / theirs


def table(*headings):
    print()
    row(*headings)
    print("|" + "---|" * len(headings))


if __name__ == "__main__":
    warnings.simplefilter("ignore", matroids.Note)
    table("Step", "Time")
    time_import()
    time_small_calls()
    table("A million edges", "Build", "Solve", "Check", "Python", "`parts`", "Over the library", "Over the solve")
    time_large_arrays()
    table("The same random edges, for `forests`", "Seconds")
    time_other_inputs()
    table("Costs", "`match`, checked", "SciPy", "Ratio", "We are faster in")
    time_assignments()
