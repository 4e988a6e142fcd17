"""A checkpoint outlasts an upgrade: that of release 1.0, and that of this one."""

import json
import shutil
from pathlib import Path

import pytest

STORED = Path(__file__).parent / "checkpoints-1.0"
RUNS = json.loads((STORED / "runs.json").read_text())
NOTICE = "the rest of its course may differ"
NO_FURTHER = "--set=annealing.max_iterations=1"
RETUNED = """
[plugins]
load = uisi
[annealing]
operator_selection = hybrid
threads = 3
seed = 5
[reheating]
threshold = 500
[move:Swap Classes]
enabled = false
[move:Kempe Chain]
weight = 7
"""
UISI_RULES = ["Saturday Restriction", "No Friday Pray Conflict", "Prayer Time Overlap"]
UISI_RULES += ["Friday Time Restriction", "No Prayer Time Start"]
UISI_RULES += ["Evening Class Priority"]
RETUNED += "".join(f"[constraint:{name}]\nenabled = false\n" for name in UISI_RULES)


@pytest.fixture
def resume(lehr, tmp_path):
    """Resumes a stored solve, or whatever is in the folder by then."""
    shutil.copytree(
        STORED / "inputs", tmp_path / "inputs", copy_function=shutil.copyfile
    )

    def run(name, *more, status=None, env=None):
        if not (tmp_path / "out").exists():
            (tmp_path / "out").mkdir()
            for file in (STORED / name).iterdir():
                shutil.copyfile(file, tmp_path / "out" / file.name)
        arguments = [*RUNS[name]["arguments"].split(), *more, "--resume", "--json"]
        done = lehr("solve", *arguments, "-o", "out", status=status, env=env)
        return json.loads(done.stdout or "null"), done.stderr

    return run


@pytest.fixture
def upgrade(source, tmp_path):
    """Gives the environment of an installation whose preset `campus` has more lines."""

    def make(lines):
        folder = tmp_path / "presets"
        folder.mkdir()
        for file in [*source.glob("conf/*.ini"), source / "conf/presets-1.0.txt"]:
            more = lines if file.name == "campus.ini" else ""
            (folder / file.name).write_text(file.read_text() + more)
        return {"LEHR_PRESET_PATH": str(folder)}

    return make


def solution_of(name):
    (file,) = [each for each in (STORED / name).iterdir() if each.suffix != ".bin"]
    return file


def placements(file):
    lines = file.read_text().splitlines()
    return [line for line in lines if not line.startswith("<solution")]


@pytest.mark.parametrize("name", RUNS)
def test_it_goes_on_with_its_seed_count_and_time(resume, name):
    stored = RUNS[name]
    result, log = resume(name)
    assert NOTICE in log and result["seed"] == stored["seed"]
    assert result["iterations"] >= stored["iterations"] + (name != "by-clock")
    total = result["diagnostics"]["phase_timings"]["total_ms"] / 1000
    assert total > stored["seconds"]


@pytest.mark.parametrize("name", sorted(RUNS.keys() - {"itc2019"}))
def test_its_best_state_is_kept_exactly(resume, tmp_path, name):
    result, _ = resume(name, NO_FURTHER)
    assert result["iterations"] == RUNS[name]["iterations"]
    stored = solution_of(name)
    assert placements(tmp_path / "out" / stored.name) == placements(stored)


def test_the_best_state_of_an_unsolved_problem_is_kept(resume):
    result, _ = resume("itc2019", NO_FURTHER)
    for key in ("iterations", "hard_violations", "cost"):
        assert result[key] == RUNS["itc2019"][key]


@pytest.mark.parametrize("name", ["campus", "two-threads", "repair", "own-settings"])
def test_it_outlasts_a_retuned_preset(resume, upgrade, name):
    presets = upgrade(RETUNED + "[constraint:Same Room]\nweight = 0.5\n")
    result, log = resume(name, env=presets)
    assert NOTICE in log and result["seed"] == RUNS[name]["seed"]
    assert result["iterations"] > RUNS[name]["iterations"]


def test_a_value_that_is_now_forbidden_is_replaced(resume, upgrade, tmp_path):
    presets = upgrade("[constraint:Spare Seats]\ntype = hard\n")
    _, log = resume("campus", NO_FURTHER, env=presets)
    assert "the hard rules now forbid" in log
    for file in (STORED / "campus").iterdir():
        assert (tmp_path / f"out/earlier-{file.name}").read_bytes() == file.read_bytes()
    before = set(placements(solution_of("campus")))
    assert len(before) / 2 < len(
        before & set(placements(tmp_path / "out/timetable.csv"))
    )


@pytest.mark.parametrize(
    "name, change, cause",
    [
        ("campus", "--set=constraint:Same Room.weight=2", "Same Room.weight = 2"),
        ("campus", "--set=constraint:Same Room.enabled=no", "Same Room.enabled"),
        ("campus", "--set=constraint:Compactness.weight=1", "Compactness"),
        ("campus", "--set=plugin:campus.latest_end=23:00", "latest_end"),
        ("campus", "--set=plugins.load=uisi", "plugin uisi"),
        ("campus", "--from=inputs/published.csv", "a solution to start from"),
        ("campus", "--threads=2", "threads 1"),
        ("own-settings", "inputs/uisi", "other input"),
        ("itc2019", "--set=constraint:Time Penalty.weight=9", "Time Penalty"),
    ],
)
def test_a_change_by_the_user_is_refused(resume, name, change, cause):
    assert cause in resume(name, change, status=2)[1].splitlines()[-1]


@pytest.mark.parametrize("line", ["weight = 7", "enabled = false"])
def test_a_setting_that_the_user_took_out_is_refused(resume, tmp_path, line):
    settings = tmp_path / "inputs/own.ini"
    settings.write_text(settings.read_text().replace(line, ""))
    assert "it has 'setting constraint:" in resume("own-settings", status=2)[1]


def test_a_new_checkpoint_outlasts_a_retuned_preset_but_no_change_by_the_user(
    resume, upgrade
):
    first, _ = resume("own-settings")
    assert NOTICE not in resume("own-settings")[1]
    presets = upgrade(RETUNED)
    for change in ("move:Kempe Chain.weight=6", "constraint:Research Day.weight=5"):
        log = resume("own-settings", f"--set={change}", status=2, env=presets)[1]
        assert change.partition("=")[0] in log.splitlines()[-1]
    result, log = resume("own-settings", env=presets)
    assert NOTICE in log
    for key in ("seed", "iterations", "cost"):
        assert result[key] == first[key]


def test_another_preset_is_refused(resume, lehr):
    resume("cbctt")
    arguments = ["cbctt-plain", *RUNS["cbctt"]["arguments"].split()[1:]]
    error = lehr("solve", *arguments, "-o", "out", "--resume", status=2).stderr
    assert (
        "it has 'presets = cbctt', but this solve has 'presets = cbctt-plain'" in error
    )
