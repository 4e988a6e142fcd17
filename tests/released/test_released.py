"""What was written against release 1.0 still runs, and what it stored still opens."""

import json
import os
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

RELEASE = Path(__file__).parent / "1.0"
STORED = RELEASE / "stored"
SETTINGS, INPUT, RUN = STORED / "lehr.ini", STORED / "input", STORED / "run"


def compile_frozen(*arguments):
    flags = shlex.split(os.environ.get("CFLAGS", ""))
    include = f"-I{RELEASE}/include"
    subprocess.run(["cc", "-std=c11", include, *flags, *arguments], check=True)


@pytest.fixture(scope="module")
def old_plugin(tmp_path_factory):
    path = tmp_path_factory.mktemp("released") / "old.so"
    compile_frozen("-shared", "-fPIC", RELEASE / "plugin.c", "-o", path)
    return ["--set", f"plugins.load={path}"]


def penalties(result):
    return {each["name"]: each["penalty"] for each in result["constraints"]}


def test_a_plugin_scores_and_exports(lehr, old_plugin, tmp_path):
    ids = [row.split(",")[0] for row in (INPUT / "classes.csv").read_text().split("\n")]
    (tmp_path / "given.csv").write_text(
        f"id,day,start,room\n{ids[1]},Monday,09:00,A\n{ids[2]},Monday,09:00,B\n"
        f"{ids[3]},Monday,11:00,A\n"
    )
    flags = ["--json", "-o", "out", *old_plugin]
    done = lehr("score", SETTINGS, INPUT, "given.csv", *flags, status=1)
    found = penalties(json.loads(done.stdout))
    names = ["Old Placement", "Old Resource", "Old Clash", "Old Delta"]
    assert [found[name] for name in names] == [2, 1, 1, 2]
    assert "K2: Monday 09:00-10:00 in B\n" in (tmp_path / "out/old.txt").read_text()


def test_a_plugin_takes_part_in_a_search(lehr, old_plugin):
    changes = ["annealing.max_iterations=5000", "annealing.verify=1"]
    changes += ["tabu.enabled=yes", "tabu.tenure=3", "tabu.signature=Old Signature"]
    flags = [word for change in changes for word in ("--set", change)]
    result = json.loads(lehr("solve", SETTINGS, "--json", *flags, *old_plugin).stdout)
    (move,) = [each for each in result["operators"] if each["name"] == "Old Move"]
    assert move["accepted"] > 0 and result["diagnostics"]["tabu"]["hits"] > 0


def test_a_program_runs(build, tmp_path):
    library = [f"-L{build}/.libs", f"-Wl,-rpath,{build}/.libs", "-l:liblehr.so.1"]
    compile_frozen(RELEASE / "program.c", "-o", tmp_path / "program", *library)
    printed = subprocess.check_output([tmp_path / "program"], text=True)
    assert printed == "0 1 2 3 4 hard 0, seed 7, reported\n"


def test_a_timetable_scores_as_it_did(lehr):
    stored = json.loads((RUN / "result.json").read_text())
    done = lehr("score", SETTINGS, INPUT, RUN / "timetable.csv", "--json")
    assert stored["cost"] > 0
    assert json.loads(done.stdout)["cost"] == pytest.approx(stored["cost"])


def test_a_result_is_ranked(lehr):
    assert lehr("best", RUN).stdout == f"{RUN}\n"


def test_a_checkpoint_resumes(lehr, tmp_path):
    (tmp_path / "out").mkdir()
    for file in RUN.iterdir():
        shutil.copyfile(file, tmp_path / "out" / file.name)
    stored = json.loads((RUN / "result.json").read_text())
    done = lehr("solve", SETTINGS, "-o", "out", "--resume", "--json")
    result = json.loads(done.stdout)
    assert "resuming from" in done.stderr
    assert 0 < stored["iterations"] < result["iterations"]
    assert result["seed"] == stored["seed"] and result["cost"] <= stored["cost"]
