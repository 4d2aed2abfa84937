"""Keeps the Python in the README and the manual true."""

import doctest
import re

import pytest


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_examples_print_what_is_shown(page, samples, monkeypatch, tmp_path):
    blocks = re.findall(r"```pycon\n(.*?)```", (samples.parent / page).read_text(encoding="utf-8"), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    (tmp_path / "samples").symlink_to(samples)
    monkeypatch.chdir(tmp_path)

    outcome = doctest.DocTestRunner().run(examples)

    assert outcome.attempted > 0
    assert outcome.failed == 0
