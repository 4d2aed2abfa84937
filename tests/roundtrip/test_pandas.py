"""Tables that pandas writes."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from inputs import COSTS, NAMINGS, PLAIN, cases, cost_array, cost_frame, edge_frame, graphs, weighted

CSV_OPTIONS = {
    "default": {},
    "no-index": {"index": False},
    "tabs": {"sep": "\t"},
    "spaces": {"sep": " ", "index": False},
    "decimal-comma": {"sep": ";", "decimal": ","},
    "quoted-with-bom": {"quoting": 1, "encoding": "utf-8-sig", "lineterminator": "\r\n"},
}

INDEXES = {
    "shuffled": lambda frame: frame.sample(frac=1, random_state=4),
    "reset": lambda frame: frame.sample(frac=1, random_state=4).reset_index(),
    "named": lambda frame: frame.rename_axis("id"),
    "saved-twice": lambda frame: frame.reset_index(names="Unnamed: 0"),
    "restarted": lambda frame: pd.concat([frame[:2], frame[2:].reset_index(drop=True)]),
    "keyed": lambda frame: pd.concat([frame[:2], frame[2:]], keys=["old", "new"]),
    "text": lambda frame: frame.rename(index="link{}".format),
    "first-end": lambda frame: frame.set_index("one"),
    "both-ends": lambda frame: frame.set_index(["one", "other"]),
}


@pytest.mark.parametrize("naming", NAMINGS)
@cases("options", CSV_OPTIONS)
def test_csv_options(matroid, tmp_path, naming, options):
    graph = weighted(naming=naming)
    path = tmp_path / "edges.csv"
    edge_frame(graph).to_csv(path, **options)
    matroid.assert_reads(path, graph, cost="weight")


@graphs("from0", "words")
@cases("reindex", INDEXES)
def test_forms_of_index(matroid, tmp_path, graph, reindex):
    path = tmp_path / "edges.csv"
    reindex(edge_frame(graph)).to_csv(path)
    matroid.assert_reads(path, graph, cost="weight")


@pytest.mark.parametrize("ends", ["source,target", "u,v", "src,dst", "from,to", "node1,node2"])
def test_header_above_text_alone(matroid, tmp_path, ends):
    graph = weighted()
    path = tmp_path / "edges.csv"
    pd.DataFrame(list(graph.edges), columns=ends.split(",")).to_csv(path, index=False)
    matroid.assert_reads(path, graph)


@graphs(*PLAIN)
def test_default_column_names(matroid, tmp_path, graph):
    path = tmp_path / "edges.csv"
    pd.DataFrame(list(graph.edges)).to_csv(path)
    matroid.assert_reads(path, graph)


def test_two_edges_under_default_column_names_are_no_grid(matroid, tmp_path):
    graph = nx.path_graph(3)
    path = tmp_path / "edges.csv"
    pd.DataFrame(list(graph.edges)).to_csv(path)
    matroid.assert_reads(path, graph)


def test_text_index_above_numbered_ends_is_no_grid(matroid, tmp_path):
    graph = weighted("k5", "from1")
    path = tmp_path / "edges.csv"
    INDEXES["text"](edge_frame(graph, "u", "v")).to_csv(path)
    matroid.assert_reads(path, graph)


@graphs(*PLAIN)
def test_no_header_and_no_index(matroid, tmp_path, graph):
    path = tmp_path / "edges.csv"
    edge_frame(graph).to_csv(path, header=False, index=False)
    matroid.assert_reads(path, graph, cost=3)


@pytest.mark.parametrize("shape", ["path", "k5", "random"])
def test_index_without_header_needs_a_flag(matroid, tmp_path, shape):
    graph = weighted(shape, "from0")
    path = tmp_path / "edges.csv"
    edge_frame(graph).to_csv(path, header=False)
    assert "--index" in matroid.refusal("forests", path, "-k", 1)
    matroid.assert_reads(path, graph, "--index", cost=4)


@pytest.mark.parametrize("ending", ["gz", "bz2", "xz", "zip"])
def test_compression(matroid, tmp_path, ending):
    graph = weighted()
    path = tmp_path / f"edges.csv.{ending}"
    edge_frame(graph).to_csv(path)
    matroid.assert_reads(path, graph, cost="weight")


@graphs("from0", "from1")
def test_float_ids_in_one_column(matroid, tmp_path, graph):
    path = tmp_path / "edges.csv"
    edge_frame(graph).astype({"other": float}).to_csv(path)
    matroid.assert_reads(path, graph, cost="weight")


def test_missing_weight_needs_a_flag(matroid, tmp_path):
    graph = weighted("k5")
    graph.edges["pier0", "pier1"]["weight"] = np.nan
    path = tmp_path / "edges.csv"
    edge_frame(graph).to_csv(path)
    question = ["forests", path, "-k", 1, "--cost", "weight"]
    assert "--skip-missing" in matroid.refusal(*question)
    result = matroid.solve(*question, "--skip-missing")
    assert result["total"] == nx.minimum_spanning_tree(graph, ignore_nan=True).size("weight")


@pytest.mark.parametrize("engine", ["openpyxl", "xlsxwriter"])
@pytest.mark.parametrize("naming", ["from0", "awkward"])
@pytest.mark.parametrize("index", ["shuffled", "both-ends"])
def test_workbook(matroid, tmp_path, engine, naming, index):
    """With both ends in the index, pandas merges the cells of the first."""
    graph = weighted(naming=naming)
    path = tmp_path / "edges.xlsx"
    INDEXES[index](edge_frame(graph)).to_excel(path, engine=engine)
    matroid.assert_reads(path, graph, cost="weight")


@pytest.mark.parametrize("orient", ["columns", "records", "split", "table"])
@pytest.mark.parametrize("naming", ["from0", "awkward"])
def test_json(matroid, tmp_path, orient, naming):
    graph = weighted(naming=naming)
    path = tmp_path / "edges.json"
    edge_frame(graph).to_json(path, orient=orient)
    matroid.assert_reads(path, graph, cost="weight")


def test_json_lines(matroid, tmp_path):
    graph = weighted()
    path = tmp_path / "edges.jsonl"
    edge_frame(graph).to_json(path, orient="records", lines=True)
    matroid.assert_reads(path, graph, cost="weight")


@graphs(*PLAIN)
def test_adjacency_frame(matroid, tmp_path, graph):
    path = tmp_path / "adjacency.csv"
    nx.to_pandas_adjacency(graph).to_csv(path)
    matroid.assert_reads(path, graph, cost="value")


@cases("costs", COSTS)
@cases("label", {"labelled": cost_frame, "numbered": pd.DataFrame})
@pytest.mark.parametrize("options", ["default", "decimal-comma"])
def test_cost_grid(matroid, tmp_path, costs, label, options):
    path = tmp_path / "costs.csv"
    label(costs).to_csv(path, **CSV_OPTIONS[options])
    matroid.assert_assigns(path, costs)


@cases("costs", COSTS)
def test_cost_grid_in_a_workbook(matroid, tmp_path, costs):
    path = tmp_path / "costs.xlsx"
    cost_frame(costs).to_excel(path)
    matroid.assert_assigns(path, costs)


@cases(
    "lengthen",
    {
        "stack": lambda frame: frame.stack().rename("value"),
        "melt": lambda frame: frame.melt(ignore_index=False),
        "reset-and-melt": lambda frame: frame.reset_index().melt("index"),
    },
)
def test_cost_grid_in_long_form(matroid, tmp_path, lengthen):
    costs = cost_array(4, 6)
    path = tmp_path / "costs.csv"
    lengthen(cost_frame(costs)).to_csv(path)
    matroid.assert_assigns(path, costs)


def test_crosstab_of_truth_values(matroid, tmp_path):
    graph = nx.bipartite.random_graph(6, 5, 0.3, seed=6)
    pairs = edge_frame(graph)
    path = tmp_path / "able.csv"
    pd.crosstab(pairs["one"], pairs["other"]).astype(bool).rename_axis(None).to_csv(path)
    matroid.assert_matches(path, graph)


def test_index_is_no_coordinate(matroid, tmp_path):
    vectors = np.outer([3, 1, 4, 1, 5], [2, 7, 1])
    path = tmp_path / "vectors.csv"
    pd.DataFrame(vectors).to_csv(path)
    result = matroid.solve("basis", "-m", f"linear:file={path}")
    assert result["value"] == np.linalg.matrix_rank(vectors)


def test_lists_in_cells(matroid, tmp_path):
    skills = [["first aid", "night shift"], ["first aid"], ["night shift"], [], ["fork lift", "first aid"]]
    graph = nx.Graph((person, skill) for person, known in enumerate(skills) for skill in known)
    path = tmp_path / "staff.csv"
    pd.DataFrame({"skills": skills}).to_csv(path)
    result = matroid.solve("basis", path, "-m", "transversal:skills")
    assert result["value"] == len(nx.max_weight_matching(graph))


@pytest.mark.parametrize("slot, frequency", [("15m", "15min"), ("1h", "1h")])
@pytest.mark.parametrize("name, write", [("jobs.csv", pd.DataFrame.to_csv), ("jobs.xlsx", pd.DataFrame.to_excel)])
def test_timestamps_in_slots(matroid, tmp_path, slot, frequency, name, write):
    chance = np.random.default_rng(3)
    opens = pd.Timestamp("2031-05-06 22:00") + pd.to_timedelta(chance.integers(0, 200, 20), unit="min")
    closes = opens + pd.to_timedelta(chance.integers(0, 40, 20), unit="min")
    graph = nx.Graph()
    for job, (first, last) in enumerate(zip(opens.floor(frequency), closes, strict=True)):
        graph.add_edges_from((job, time) for time in pd.date_range(first, last, freq=frequency))
    path = tmp_path / name
    write(pd.DataFrame({"opens": opens, "closes": closes}), path)
    result = matroid.solve("basis", path, "-m", "interval:opens,closes", "--slot", slot)
    assert result["value"] == len(nx.max_weight_matching(graph))
