"""What the Python package adds to a solve. Run it with a Python that has the wheel and SciPy installed."""

import statistics
import subprocess
import sys
import time
import warnings

import matroids
import numpy as np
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


def time_large_arrays():
    """The solve is the library's own clock, in the same call."""
    random = np.random.default_rng(1)
    cells = np.arange(708 * 708).reshape(708, 708)
    across = np.column_stack((cells.ravel(), np.roll(cells, 1, axis=1).ravel()))
    down = np.column_stack((cells.ravel(), np.roll(cells, 1, axis=0).ravel()))
    shapes = {"random": random.integers(250_000, size=(1_000_000, 2)), "torus": np.vstack((across, down))}
    calls = {
        "`forests`, k = 3": lambda edges, **options: matroids.forests(edges, 3, **options),
        "`arboricity`": matroids.arboricity,
        "`match`": matroids.match,
    }
    for shape, edges in shapes.items():
        for name, call in calls.items():
            runs = [large_run(call, edges) for _ in range(RUNS)]
            solve, *ratios = (statistics.median(figures) for figures in zip(*runs, strict=True))
            row(f"{name}, {shape}", f"{1e3 * solve:.0f} ms", *(f"{ratio:.2f}" for ratio in ratios))


def large_run(call, edges):
    results = []
    unchecked = seconds(lambda: results.append(call(edges, check=False)))
    check = seconds(results[0].verify)
    parts = seconds(lambda: results[0].parts)
    solve = results[0].seconds["read"] + results[0].seconds["solve"]
    return solve, unchecked / solve, (unchecked + parts) / solve, check / solve


def time_assignments():
    """Each run has an instance of its own, as both solvers' times vary much from one to the next."""
    random = np.random.default_rng(1)
    places = np.arange(1.0, SIDE + 1)
    shapes = {
        "uniform": lambda: random.random((SIDE, SIDE)),
        "normal": lambda: random.normal(size=(SIDE, SIDE)),
        "distances": lambda: cdist(random.random((SIDE, 2)), random.random((SIDE, 2))),
        "squared distances": lambda: cdist(random.random((SIDE, 2)), random.random((SIDE, 2)), "sqeuclidean"),
        "products": lambda: np.outer(places, places),
    }
    for shape, draw in shapes.items():
        runs = [assignment_run(draw()) for _ in range(INSTANCES)]
        ours, theirs, ratio = (statistics.median(figures) for figures in zip(*runs, strict=True))
        wins = sum(ratio < 1 for _, _, ratio in runs)
        row(shape, f"{1e3 * ours:.0f} ms", f"{1e3 * theirs:.0f} ms", f"{ratio:.2f}", f"{wins} of {INSTANCES}")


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
    table("A million edges", "Solve", "Call", "With `parts`", "The check adds")
    time_large_arrays()
    table("Costs", "`match`, checked", "SciPy", "Ratio", "We are faster in")
    time_assignments()
