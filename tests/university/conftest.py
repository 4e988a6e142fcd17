"""Fixtures that set Lehr beside the independent checker."""

import json
import subprocess
import sys

import pytest
from checker import check


@pytest.fixture
def plant(source, tmp_path):
    """Invents a university, and gives its INI file."""

    def run(classes, seed=1):
        script, folder = source / "tests/bench/make_university.py", tmp_path / "made"
        options = ["--style=faculty", f"--classes={classes}", f"--seed={seed}"]
        subprocess.run([sys.executable, "-B", script, folder, *options], check=True)
        return folder / "lehr.ini"

    return run


@pytest.fixture
def score(lehr):
    """The result of `lehr score`."""

    def run(*arguments):
        return json.loads(lehr("score", *arguments, "--json", status=None).stdout)

    return run


@pytest.fixture
def solve(lehr, tmp_path):
    """Solves without a hard violation or a warning, and gives the output folder and result."""

    def run(*arguments, iterations, seed=1, out="out"):
        limit = f"--set=annealing.max_iterations={iterations}"
        options = ["-o", out, f"--seed={seed}", limit, "--time-limit=1000", "--json"]
        done = lehr("solve", *arguments, *options, timeout=1100)
        assert "warn" not in done.stderr.lower()
        return tmp_path / out, json.loads(done.stdout)

    return run


@pytest.fixture
def confirm(score):
    """Asserts that the checker and Lehr both find no hard violation, and gives Lehr's result."""

    def run(config, solution):
        assert check(config, solution) == []
        result = score(config, solution)
        assert [v for v in result["violations"] if v["type"] == "hard"] == []
        assert result["hard_violations"] == 0
        return result

    return run
