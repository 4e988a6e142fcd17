"""Signals, kills, resuming, bad folders, and plugins that crash or hang."""

import json
import os
import random
import resource
import signal
import subprocess
import time

import pytest

ENDLESS = "--set=annealing.max_iterations=1e15"
IMPATIENT = ("--time-limit=0.3", "--set=lehr.overtime_seconds=0.2")
RESULTS = {"checkpoint.bin", "colouring.txt", "result.json"}


def trouble(where, how):
    return (
        "trouble.ini",
        f"--set=plugin:trouble.where={where}",
        f"--set=plugin:trouble.how={how}",
    )


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.threads
@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_writes_the_best_so_far(start, result, scored, tmp_path, number):
    process = start("g.ini", ENDLESS, "--threads=2")
    process.send_signal(number)
    assert process.wait(30) == 128 + number
    assert result()["stop_reason"] == "cancelled"
    assert result()["hard_violations"] == scored()["hard_violations"]
    assert set(os.listdir(tmp_path / "lehr-out")) == RESULTS


def test_a_signal_ends_a_solve_whose_plugin_hangs(start, result):
    process = start(
        *trouble("propose", "sleep"), ENDLESS, "--set=plugin:trouble.after=0"
    )
    process.terminate()
    assert process.wait(30) == 143 and result()["hard_violations"] > 0


def test_a_save_on_the_way_agrees_with_its_solution_file(start, lehr, result, tmp_path):
    # The format cannot say that two lectures of a course share the only period.
    (tmp_path / "full.ctt").write_text(
        "Name: Full\nCourses: 1\nRooms: 2\nDays: 1\nPeriods_per_day: 1\nCurricula: 0\n"
        "Constraints: 0\nCOURSES:\nc t 2 1 10\nROOMS:\na 10\nb 10\nCURRICULA:\n"
        "UNAVAILABILITY_CONSTRAINTS:\nEND.\n"
    )
    process = start("cbctt", "full.ctt", "--time-limit=999")
    process.kill()
    process.wait()
    again = lehr("score", "cbctt", "full.ctt", "lehr-out", "--json", status=1).stdout
    assert result()["stop_reason"] == "running"
    assert result()["constraints"] == json.loads(again)["constraints"]


def test_a_busy_folder_is_refused(start, lehr):
    process = start("g.ini", ENDLESS)
    assert "lehr-out is busy" in lehr("solve", "g.ini", status=2).stderr
    assert process.poll() is None


def test_after_kills_a_resumed_solve_ends_as_an_unbroken_one(
    start, lehr, scored, result, tmp_path
):
    solve = ("g.ini", "--set=annealing.max_iterations=2e6", "--resume")
    lehr("solve", *solve, "-o", "unbroken", status=1)
    draw = random.Random(1)
    for _ in range(6):
        process = start(*solve, "--set=checkpoint.save_seconds=0.002")
        time.sleep(draw.uniform(0, 0.04))
        process.kill()
        process.wait()
        assert scored()["hard_violations"] <= result()["hard_violations"]
    assert "resuming from" in lehr("solve", *solve, status=1).stderr
    for key in ("iterations", "operators", "violations", "final_temperature"):
        assert result()[key] == result("unbroken")[key]
    assert set(os.listdir(tmp_path / "lehr-out")) == RESULTS


@pytest.mark.parametrize(
    "change, cause",
    [
        ("--set=annealing.min_temperature=0.1", "annealing.min_temperature"),
        ("--set=plugins.load=timetable", "plugin timetable"),
        (
            "--set=annealing.verify=9",
            "only this solve has 'setting annealing.verify = 9'",
        ),
        ("--from=lehr-out", "only this solve has 'a solution to start from"),
        ("other.col", "input"),
        ("damage", "damaged"),
        ("empty", "checkpoint"),
    ],
)
def test_a_foreign_checkpoint_is_refused_by_name(lehr, tmp_path, change, cause):
    lehr("solve", "g.ini", status=1)
    checkpoint = tmp_path / "lehr-out/checkpoint.bin"
    saved = checkpoint.read_bytes()
    spoilt = {"damage": saved[:99] + bytes([saved[99] ^ 1]) + saved[100:], "empty": b""}
    checkpoint.write_bytes(spoilt.get(change, saved))
    (tmp_path / "other.col").write_text((tmp_path / "g.col").read_text() + "e 1 80\n")
    before = contents(tmp_path / "lehr-out")
    arguments = [] if change in spoilt else [change]
    error = lehr("solve", "g.ini", *arguments, "--resume", status=2).stderr
    assert "checkpoint.bin" in error and cause in error.splitlines()[-1]
    assert contents(tmp_path / "lehr-out") == before


def test_a_repair_in_place_keeps_its_start_and_resumes(lehr, result, tmp_path):
    lehr("solve", "g.ini", "--set=annealing.max_iterations=9", status=1)
    published = (tmp_path / "lehr-out/colouring.txt").read_text()
    repair = ("solve", "g.ini", "--from", "lehr-out/colouring.txt")
    lehr(*repair, status=1)
    moves = result()["moves"]
    lehr(*repair, "--resume", status=1)
    assert moves and result()["moves"] == moves
    assert (tmp_path / "lehr-out/before-colouring.txt").read_text() == published
    (tmp_path / "other.txt").write_text(
        (tmp_path / "lehr-out/colouring.txt").read_text()
    )
    refusal = lehr("solve", "g.ini", "--from=other.txt", "--resume", status=2).stderr
    assert "it has 'a solution to start from" in refusal


def test_an_unusable_folder_is_found_before_the_search(lehr):
    error = lehr("solve", "g.ini", ENDLESS, "-o", "g.col/out", status=2).stderr
    assert "cannot use the output folder g.col/out: Not a directory" in error


@pytest.mark.parametrize("limit", [100, 9000])
def test_a_full_disk_is_found_early_and_spares_earlier_results(
    lehr, build, tmp_path, limit
):
    lehr("solve", "g.ini", status=1)
    before = contents(tmp_path / "lehr-out")
    done = subprocess.run(
        [build / "tests/lehr", "solve", "g.ini", ENDLESS],
        cwd=tmp_path,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)),
        capture_output=True,
        timeout=30,
    )
    assert done.returncode == 2 and b"cannot write lehr-out/" in done.stderr
    assert contents(tmp_path / "lehr-out") == before
    assert set(os.listdir(tmp_path / "lehr-out")) == RESULTS


def test_room_for_only_one_save_is_found_before_the_search(build, tmp_path):
    (tmp_path / "small").mkdir()
    mount = "mount -t tmpfs -o size=48k none small"
    private = ["unshare", "--map-root-user", "--mount", "sh", "-c"]
    if subprocess.run([*private, mount], cwd=tmp_path, capture_output=True).returncode:
        pytest.skip("a small file system cannot be mounted here")
    script = f'{mount} && "$0" solve g.ini {ENDLESS} -o small'
    command = [*private, script, build / "tests/lehr"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=30)
    assert done.returncode == 2 and b"No space left on device (saving" in done.stderr


@pytest.mark.parametrize(
    "where, how, extra, message",
    [
        (
            "propose",
            "crash",
            "--threads=1",
            "move 'Risky', in propose: it crashed: Seg",
        ),
        ("propose", "overflow", "--threads=2", "move 'Risky', in propose: it crashed"),
        ("propose", "exit", "--threads=1", "in propose: it called exit"),
        ("score", "abort", "--threads=1", "constraint 'Touchy', in score: it crashed"),
        ("score", "fail", "--threads=1", "constraint 'Touchy'"),
        ("score", "spin", "--time-limit=0.5", "'Touchy', in score: it hangs"),
        ("propose", "sleep", "--set=lehr.hang_seconds=0.3", "in propose: it hangs"),
    ],
)
def test_a_failing_plugin_is_named_and_the_best_is_kept(
    lehr, result, scored, where, how, extra, message
):
    error = lehr("solve", *trouble(where, how), ENDLESS, extra, status=3).stderr
    assert "plugin 'trouble'" in error and message in error
    assert result()["stop_reason"] == "failed" and message in result()["error"]
    assert result()["hard_violations"] == scored()["hard_violations"]


@pytest.mark.parametrize("how", ["crash", "sleep", "fail"])
def test_a_failure_before_the_search_spares_earlier_results(lehr, tmp_path, how):
    lehr("solve", "g.ini", status=1)
    before = contents(tmp_path / "lehr-out")
    error = lehr("solve", *trouble("prepare", how), *IMPATIENT, status=3).stderr
    assert "constraint 'Touchy'" in error and "prepare" in error
    assert contents(tmp_path / "lehr-out") == before


@pytest.mark.parametrize("how", ["crash", "sleep", "fail"])
def test_a_failing_exporter_leaves_the_solution_and_no_half_file(
    lehr, result, tmp_path, how
):
    error = lehr("solve", *trouble("write", how), *IMPATIENT, status=3).stderr
    assert "exporter 'note'" in error and result()["violations"]
    assert set(os.listdir(tmp_path / "lehr-out")) == RESULTS


def test_a_limit_that_reading_uses_up_still_gives_a_built_timetable(
    lehr, build, result
):
    lehr("init", "small")
    plugin = f"--set=plugins.load={build}/tests/core/cli/.libs/trouble.so"
    solve = ("solve", "small/lehr.ini", "--seed=1", plugin)
    lehr(*solve, *trouble("prepare", "dawdle")[1:], "--time-limit=0.1", status=None)
    late = result()
    lehr(*solve, "--time-limit=999", "--set=annealing.max_iterations=1", status=None)
    assert late["trace"][0]["best"] == result()["trace"][0]["best"]


@pytest.mark.parametrize("where", ["prepare", "write"])
def test_slow_reading_or_exporting_gives_a_late_result(lehr, scored, tmp_path, where):
    done = lehr("solve", *trouble(where, "dawdle"), "--time-limit=0.1", status=1)
    assert scored()["violations"] and (tmp_path / "lehr-out/notes/note.txt").exists()
    assert where == "write" or "left no time to search" in done.stderr


@pytest.mark.parametrize("where, how", [("propose", "crash"), ("score", "fail")])
def test_a_failed_solve_warns_of_earlier_exports(lehr, where, how):
    failing = ("solve", *trouble(where, how), ENDLESS)
    assert "earlier run" not in lehr(*failing, status=3).stderr
    assert "earlier run" not in lehr("solve", "trouble.ini", status=1).stderr
    assert "lehr-out may hold some of an earlier run" in lehr(*failing, status=3).stderr


def test_an_exported_folder_is_replaced_whole(lehr, tmp_path):
    lehr("solve", "trouble.ini", status=1)
    lehr("solve", "trouble.ini", "--set=plugin:trouble.file=notes/new.txt", status=1)
    assert os.listdir(tmp_path / "lehr-out/notes") == ["new.txt"]


@pytest.mark.parametrize("name", ["../out.txt", "a/b/c", "notes/..", "result.json"])
def test_an_exporter_stays_inside_the_folder(lehr, name):
    done = lehr("solve", "trouble.ini", f"--set=plugin:trouble.file={name}", status=3)
    assert f"may not write a file named '{name}'" in done.stderr
