import json
import os
import subprocess
import sys


def test_lehr_and_peers_stand_side_by_side(source, build, tmp_path):
    small = source / "tests/plugins/cbctt"
    copier = """sh -c 'cp "$0" "$1"; echo moves_per_second {seed}00'"""
    done = subprocess.run(
        [sys.executable, source / "tests/bench/bench.py", small, "--seeds", "1", "3"]
        + ["--command", build / "tests/lehr", "--score", "cbctt", "--json", "runs.json"]
        + ["--lehr", "short=cbctt --set annealing.max_iterations=5000"]
        + ["--peer", f"copier={copier} '{small}/small.sol' {{solution}}"]
        + ["--peer", "broken=sh -c 'exit 7'"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1 and "broken" in done.stderr and "exit 7" in done.stderr
    title, short, copier, broken = map(
        str.split, done.stdout.splitlines()[-1].split("|")
    )
    assert (title, copier[:3], broken) == (["total"], ["76", "0", "200"], ["-"] * 4)
    runs = json.loads((tmp_path / "runs.json").read_text())["runs"]
    own = [run for run in runs if run["solver"] == "short"]
    assert len(own) == 4 and float(short[0]) == sum(run["cost"] for run in own) / 2
    assert all(run["moves_per_second"] > 0 and run["megabytes"] > 0 for run in own)
