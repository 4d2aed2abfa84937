"""Arrays that NumPy and SciPy write, and the answers of SciPy's solvers."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from inputs import COSTS, cases, cost_array, cost_frame, edge_frame, graphs
from scipy import sparse
from scipy.io import mmwrite
from scipy.optimize import Bounds, LinearConstraint, linear_sum_assignment, milp
from scipy.sparse.csgraph import structural_rank

SAVETXT_OPTIONS = {"default": {}, "commas": {"delimiter": ","}, "short": {"fmt": "%g", "delimiter": "\t"}}


@graphs("from0", "from1")
@cases("options", SAVETXT_OPTIONS)
def test_edge_array(matroid, tmp_path, graph, options):
    path = tmp_path / "edges.txt"
    np.savetxt(path, edge_frame(graph).to_numpy(), **options)
    matroid.assert_reads(path, graph, cost=3)


@graphs("from0")
@pytest.mark.parametrize("delimiter", [" ", ","])
def test_header_behind_a_hash(matroid, tmp_path, graph, delimiter):
    path = tmp_path / "edges.txt"
    np.savetxt(path, edge_frame(graph).to_numpy(), delimiter=delimiter, header=delimiter.join(["i", "j", "km"]))
    matroid.assert_reads(path, graph, cost="km")


@graphs("from0")
@cases("options", SAVETXT_OPTIONS)
def test_adjacency_array(matroid, tmp_path, graph, options):
    path = tmp_path / "adjacency.txt"
    np.savetxt(path, nx.to_numpy_array(graph), **options)
    matroid.assert_reads(path, graph, cost="value")


@graphs("from0")
@cases("convert", {"dense": nx.to_numpy_array, "sparse": nx.to_scipy_sparse_array})
@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
def test_matrix_market_graph(matroid, tmp_path, graph, convert, symmetry):
    path = tmp_path / "adjacency.mtx"
    mmwrite(path, convert(graph), symmetry=symmetry)
    matroid.assert_reads(path, graph, cost="value")


@cases("costs", COSTS)
@cases("options", SAVETXT_OPTIONS)
def test_bare_cost_grid_needs_a_flag(matroid, tmp_path, costs, options):
    path = tmp_path / "costs.txt"
    np.savetxt(path, costs, **options)
    assert "--format matrix" in matroid.refusal("match", path, "--cost", "value")
    matroid.assert_assigns(path, costs, "--format", "matrix")


@cases("costs", COSTS)
def test_matrix_market_costs(matroid, tmp_path, costs):
    path = tmp_path / "costs.mtx"
    mmwrite(path, costs)
    matroid.assert_assigns(path, costs, "--skip-missing")


def test_listed_zero_is_a_cost(matroid, tmp_path):
    costs = cost_array(4, 4, 0)
    rows, columns = np.indices(costs.shape)
    path = tmp_path / "costs.mtx"
    mmwrite(path, sparse.coo_array((costs.ravel(), (rows.ravel(), columns.ravel()))))
    matroid.assert_assigns(path, costs)


def test_greatest_profit(matroid, tmp_path):
    profits = cost_array(5, 8)
    path = tmp_path / "profits.txt"
    np.savetxt(path, profits)
    result = matroid.solve("match", path, "--format", "matrix", "--profit", "value")
    assert result["total"] == profits[linear_sum_assignment(profits, maximize=True)].sum()


def test_max_cost_forbids_pairs(matroid, tmp_path):
    costs = cost_array(9, 9)
    path = tmp_path / "costs.txt"
    np.savetxt(path, costs)
    result = matroid.solve("match", path, "--format", "matrix", "--cost", "value", "--max-cost", 3)
    assert result["value"] == structural_rank(sparse.csr_array(costs <= 3))


@pytest.mark.parametrize("field", ["real", "pattern"])
def test_structural_rank(matroid, tmp_path, field):
    matrix = sparse.random_array((30, 25), density=0.06, rng=np.random.default_rng(1))
    path = tmp_path / "pattern.mtx"
    mmwrite(path, matrix, field=field)
    assert matroid.solve("match", path)["value"] == structural_rank(matrix.tocsr())


@pytest.mark.parametrize("rank", [1, 3, 5])
@pytest.mark.parametrize("name, write", [("a.txt", np.savetxt), ("a.mtx", mmwrite)])
def test_rank(matroid, tmp_path, rank, name, write):
    chance = np.random.default_rng(rank)
    matrix = chance.integers(-4, 5, (8, rank)) @ chance.integers(-4, 5, (rank, 6))
    path = tmp_path / name
    write(path, matrix)
    assert matroid.solve("basis", "-m", f"linear:file={path}")["value"] == np.linalg.matrix_rank(matrix)


def load_limits(groups, least, most):
    """Each value of the column is used between `least` and `most` times."""
    return LinearConstraint(pd.get_dummies(groups).to_numpy(dtype=float).T, least, most)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("driver_min, route_min", [(0, 1), (1, 0), (2, 1), (3, 0), (0, 2)])
@pytest.mark.parametrize("flag", ["--cost", "--profit"])
def test_least_loads(matroid, tmp_path, seed, driver_min, route_min, flag):
    offers = cost_frame(cost_array(5, 7) - 12).rename_axis("driver").reset_index().melt("driver", var_name="route")
    offers = offers.sample(frac=0.6, random_state=seed)
    path = tmp_path / "offers.csv"
    offers.to_csv(path)
    drivers = f"partition:driver,cap=3,min={driver_min}"
    routes = f"partition:route,cap=2,min={route_min}"
    result = matroid.solve("intersect", path, "-m", drivers, "-m", routes, flag, "value")

    values = offers["value"].to_numpy()
    # A cost counts only among the largest answers, so each row earns more than all costs together.
    objective = values - 10_000 if flag == "--cost" else -values
    limits = [load_limits(offers["driver"], driver_min, 3), load_limits(offers["route"], route_min, 2)]
    best = milp(objective, constraints=limits, integrality=1, bounds=Bounds(0, 1), options={"mip_rel_gap": 0})
    assert result.get("feasible", True) == best.success
    if best.success:
        assert result["total"] == pytest.approx(values @ best.x)
