"""Fixtures for the round-trip tests. The environment variable MATROID names the command under test."""

import os
import shutil
from pathlib import Path

import pytest

pytest.register_assert_rewrite("command")


@pytest.fixture(scope="session")
def program():
    """The absolute path of the command."""
    found = shutil.which(os.environ.get("MATROID", ""))
    if found is None:
        pytest.exit("Set MATROID to the path of the matroid command.", returncode=2)
    return Path(found).resolve()


@pytest.fixture
def matroid(program, tmp_path):
    """The command, with a folder of its own for saved results."""
    # Imported here, after its assertions are registered for rewriting.
    from command import Command

    return Command(program, tmp_path)
