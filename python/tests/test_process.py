"""Threads, signals and forks. What could harm this process runs in one of its own."""

import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import matroids
import networkx as nx
import pytest

on_posix = pytest.mark.skipif(sys.platform == "win32", reason="It needs fork, signals or limits.")

# Over a minute of work, on an input that is read at once.
ENDLESS_CALL = """matroids.cover([(v, (v + 1) % 60000) for v in range(60000)], "dual:graphic:0,1", engine="oracle")"""


def output_of(program):
    done = subprocess.run(
        [sys.executable, "-c", textwrap.dedent(program)], capture_output=True, text=True, timeout=120, check=False
    )
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


def test_the_import_needs_only_numpy():
    program = """
        import sys
        import matroids
        matroids.trees([(0, 1)])
        print(sorted({"networkx", "pandas", "scipy", "igraph"} & set(sys.modules)))
    """
    assert output_of(program) == "[]"


def test_threads_get_their_own_answers():
    with ThreadPoolExecutor(8) as pool:
        values = pool.map(lambda half: matroids.trees(nx.complete_graph(2 * half)).value, list(range(1, 30)) * 4)

    assert list(values) == list(range(1, 30)) * 4


@on_posix
def test_another_thread_runs_during_a_solve_and_ctrl_c_stops_it():
    program = f"""
        import os, signal, threading
        import matroids
        signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job starts with it ignored.
        threading.Timer(1, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            {ENDLESS_CALL}
        except KeyboardInterrupt:
            print("stopped", matroids.trees([(0, 1)]).value)
    """
    assert output_of(program) == "stopped 1"


@on_posix
@pytest.mark.parametrize(("is_used", "expected"), [(False, "1"), (True, "spawn")])
def test_a_forked_child_works_before_the_first_use_and_is_told_what_to_do_after_it(is_used, expected):
    program = f"""
        import os, warnings
        import matroids
        warnings.simplefilter("ignore", DeprecationWarning)
        kept = [matroids.trees([(0, 1)])] if {is_used} else []
        if os.fork() == 0:
            try:
                print(matroids.trees([(0, 1)]).value)
            except RuntimeError as error:
                print(error)
        else:
            raise SystemExit(os.wait()[1])
    """
    assert expected in output_of(program)


@on_posix
def test_a_limit_on_address_space_is_no_obstacle():
    program = """
        import resource
        import matroids
        resource.setrlimit(resource.RLIMIT_AS, (4 << 30, 4 << 30))
        print(matroids.trees([(0, 1)]).value)
    """
    assert output_of(program) == "1"
