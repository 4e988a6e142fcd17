"""A graph that four colours cannot colour, so that a solve runs until it is stopped."""

import json
import random
import subprocess
import time

import pytest


@pytest.fixture(autouse=True)
def problem(tmp_path, build):
    draw = random.Random(1)
    edges = {tuple(sorted(draw.sample(range(1, 81), 2))) for _ in range(600)}
    lines = [f"p edge 80 {len(edges)}"] + [f"e {a} {b}" for a, b in sorted(edges)]
    (tmp_path / "g.col").write_text("\n".join(lines) + "\n")
    (tmp_path / "g.ini").write_text(
        "[lehr]\nextends = colouring\n[problem]\ninput = g.col\n"
        "[annealing]\nseed = 1\nmax_iterations = 20000\n"
    )
    (tmp_path / "trouble.ini").write_text(
        "[lehr]\nextends = g.ini\n"
        f"[plugins]\nload = {build}/tests/core/cli/.libs/trouble.so\n"
    )


@pytest.fixture
def result(tmp_path):
    """Reads a folder's result.json."""
    return lambda folder="lehr-out": json.loads(
        (tmp_path / folder / "result.json").read_text()
    )


@pytest.fixture
def scored(lehr):
    """Scores a folder's solution afresh."""

    def score(folder="lehr-out"):
        done = lehr("score", "g.ini", f"{folder}/colouring.txt", "--json", status=1)
        return json.loads(done.stdout)

    return score


@pytest.fixture
def start(build, tmp_path):
    """Starts a solve, and returns its process once it has saved for the first time."""
    processes = []

    def solve(*arguments, wait=True):
        command = [build / "tests/lehr", "solve", "--quiet", *arguments]
        process = subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.DEVNULL)
        processes.append(process)
        while wait and not (tmp_path / "lehr-out/result.json").exists():
            assert process.poll() is None
            time.sleep(0.005)
        return process

    yield solve
    for process in processes:
        process.kill()
        process.wait()
