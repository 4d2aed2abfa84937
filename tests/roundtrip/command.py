"""Runs Graphviz and the command, and compares the command's answers with those of NetworkX and SciPy."""

import json
import subprocess

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment


def graphviz(*words, source=None):
    """The standard output of a Graphviz program."""
    return subprocess.run(words, input=source, capture_output=True, encoding="utf-8", check=True).stdout


class Command:
    """The command under test. Every answer that it gives must pass its own `verify`."""

    def __init__(self, program, folder):
        self.program = program
        self.saved = folder / "saved-result.json"

    def run(self, *arguments):
        words = [str(word) for word in (self.program, *arguments)]
        return subprocess.run(words, capture_output=True, encoding="utf-8", timeout=30, check=False)

    def solve(self, *arguments):
        """The verified JSON result."""
        solved = self.run(*arguments, "--json")
        assert solved.returncode == 0, solved.stderr
        self.saved.write_text(solved.stdout, encoding="utf-8")
        verified = self.run("verify", self.saved)
        assert verified.returncode == 0, verified.stdout + verified.stderr
        return json.loads(solved.stdout)

    def refusal(self, *arguments):
        """The message of a run that must end with status 2."""
        refused = self.run(*arguments)
        assert refused.returncode == 2, refused.stdout + refused.stderr
        return refused.stderr

    def assert_reads(self, path, graph, *flags, cost=None):
        """The file has the graph's edges, vertices and rank, and with `cost` the weight of its lightest forest."""
        weight_flags = [] if cost is None else ["--cost", cost]
        result = self.solve("forests", path, "-k", 1, *weight_flags, *flags)
        forest = nx.minimum_spanning_tree(graph)
        assert result["elements"] == graph.number_of_edges()
        assert result["vertices"] == graph.number_of_nodes()
        assert result["value"] == forest.number_of_edges()
        if cost is not None:
            assert result["total"] == pytest.approx(forest.size("weight"))

    def assert_matches(self, path, graph, *flags):
        """The file has a matching as large as the graph's."""
        result = self.solve("match", path, *flags)
        assert result["elements"] == graph.number_of_edges()
        assert result["value"] == len(nx.max_weight_matching(graph, weight=None))

    def assert_assigns(self, path, costs, *flags, cost="value"):
        """The file has the cheapest assignment of the array, in which NaN and inf forbid a pair."""
        result = self.solve("match", path, "--cost", cost, *flags)
        allowed = np.where(np.isnan(costs), np.inf, costs)
        rows, columns = linear_sum_assignment(allowed)
        assert result["value"] == len(rows)
        assert result["total"] == pytest.approx(allowed[rows, columns].sum())
