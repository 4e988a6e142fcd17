"""`lehr plugin test` finds each planted fault, and none in the shipped plugins."""

import json
import re
import subprocess

import pytest

CONSTRAINTS = {
    "Wrong Delta": r"its delta is .*, but full evaluations differ by",
    "Forgotten Commit": r"after accepting: .*\n +the move: .*\n.*`commit` is missing",
    "Eager Delta": r"after rejecting: .*\n +the move: .*\n.*spoils a cache",
    "Careless Reset": r"`reset` leaves something behind",
    "Mutable Global": r"wrote to a global or static variable",
    "Shared Scratch": r"wrote to memory from `load` or `prepare`",
    "One Cache": r"two instances seem to share state",
    "Crash": r"in delta: it crashed: Segmentation fault\n +the move: ",
    "Exit": r"in delta: it called exit\(0\)",
    "Endless Loop": r"in delta: it hangs",
    "Not A Number": r"gave the score -?nan.*\n +the move: algebra#1: [^;]* -> Monday 10:00",
    "Miscount": r"it lists 1 violations, but counts 2\n +it takes no move",
}
MOVES = {
    "Out Of Range": r"variable 1, of algebra#1, from \d to 3, which is out of range",
    "Out Of Domain": r"of (drama|chemistry)#\d, .* which is outside its domain",
    "Stale Cache": r"just reset proposes another move.*\n +after accepting: ",
}
SIGNATURES = {
    "Long Memory": r"gives one state two signatures",
    "Lazy Update": r"`update` and `compute` give different signatures\n +the move: ",
}
FAULTS = CONSTRAINTS | MOVES | SIGNATURES


def findings_in(report):
    found = re.findall(r"^FAIL (plugin '\w+', \w+ '(.+?)'.*\n(?: .*\n)*)", report, re.M)
    return {name: text for text, name in found}


@pytest.fixture(scope="module")
def run_planted(source, build):
    plugin = build / "tests/core/conformance/.libs/planted.so"
    settings = [f"plugins.load={plugin}", "lehr.hang_seconds=0.5"]
    settings += [f"constraint:{name}.enabled=true" for name in [*CONSTRAINTS, "Sound"]]
    settings += [f"move:{name}.enabled=true" for name in MOVES]

    def run(*options):
        done = subprocess.run(
            [build / "tests/lehr", "plugin", "test", "cbctt"]
            + [source / "tests/plugins/cbctt/small.ectt", "--moves", "1000", *options]
            + [f"--set={setting}" for setting in settings],
            capture_output=True,
            text=True,
            timeout=120,
        )
        assert done.returncode == 3, done.stderr
        return done.stdout

    return run


@pytest.fixture(scope="module")
def report(run_planted):
    return run_planted("--seed", "1")


@pytest.mark.parametrize("name", FAULTS)
def test_each_planted_fault_is_found_and_named(report, name):
    finding = findings_in(report)[name]
    assert finding.startswith("plugin 'planted'") and re.search(FAULTS[name], finding)
    assert f"--seed 1 --only '{name}'" in finding


def test_sound_parts_pass_beside_faulty_ones(report):
    assert findings_in(report).keys() == FAULTS.keys()
    assert f" {len(FAULTS)} failed" in report
    assert re.search(r"ok +constraint +Sound +1000 +\d+\.\d +\d+\.\d\n", report)
    assert re.search(r"^The \w+ '.+' slows the search most", report, re.M)


def test_a_move_is_cut_down_to_the_changes_that_matter(report):
    move = re.search(r"the move: (.*)", findings_in(report)["Wrong Delta"])[1]
    changed = 0
    for before, after in (
        part.split(": ")[1].split(" -> ") for part in move.split("; ")
    ):
        changed += sum(
            a != b for a, b in zip(before.split(" in "), after.split(" in "))
        )
    assert changed == 2


def test_the_seed_replays_a_finding(report, run_planted):
    again = run_planted("--seed", "1", "--only", "Forgotten Commit")
    assert findings_in(again) == {
        "Forgotten Commit": findings_in(report)["Forgotten Commit"]
    }


def test_a_move_of_a_pinned_variable_is_called_so(lehr, build, tmp_path):
    (tmp_path / "one-room.ctt").write_text(
        "Name: x Courses: 1 Rooms: 1 Days: 1 Periods_per_day: 2 Curricula: 0 Constraints: 1 "
        "COURSES: c t 1 1 1 ROOMS: r 1 CURRICULA: UNAVAILABILITY_CONSTRAINTS: c 0 0 END."
    )
    load = f"--set=plugins.load={build}/tests/core/conformance/.libs/planted.so"
    move = ["--set=move:Out Of Domain.enabled=true", "--only", "Out Of Domain"]
    done = lehr("plugin", "test", "cbctt", "one-room.ctt", load, *move, status=3)
    assert "although it is pinned" in done.stdout


def test_the_instances_of_a_rule_share_one_test(lehr, build, tmp_path):
    plugin = build / "tests/core/conformance/.libs/planted.so"
    (tmp_path / "many.ini").write_text(
        f"[problem]\nmodel = many instances\n[plugins]\nload = {plugin}\n"
    )

    def run(rule, status):
        options = ["--only", rule, "--seed=1", "--moves=200"]
        return lehr("plugin", "test", "many.ini", rule, *options, status=status).stdout

    report = run("Sound", 0)
    assert "tested on 2 of the input's 3000 instances" in report
    assert report.count(" constraint  Sound") == 1 and "1 passed, 0 failed" in report
    assert "constraint 'Wrong Delta' (row 1): its delta" in run("Wrong Delta", 3)


def test_an_unknown_name_is_refused(lehr):
    done = lehr("plugin", "test", "colouring", "--only", "Recolor", status=2)
    assert "'Recolor'" in done.stderr


@pytest.mark.parametrize(
    "preset, path",
    [
        ("colouring", "conf/wheel.col"),
        ("cbctt", "tests/plugins/cbctt/small.ctt"),
        ("campus", "conf/starter"),
        ("uisi", "conf/starter"),
        ("itc2019", "tests/fuzz/seeds/itc2019.xml"),
    ],
)
def test_the_shipped_plugins_pass(lehr, source, preset, path):
    settings = json.loads(lehr("plugins", preset, "--json").stdout)["settings"]
    moves = [name for name in settings if name.startswith("move:")]
    options = ["--seed", 1, "--moves", 400, *(f"--set={m}.enabled=true" for m in moves)]
    done = lehr("plugin", "test", preset, source / path, *options)
    assert " 0 failed" in done.stdout and "has no help" not in done.stdout
