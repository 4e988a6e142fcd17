"""Usage, result.json, the explanations, and the small commands."""

import json
import os
import pty
import re
import subprocess
import termios

import pytest

FIELDS = """format seed threads stop_reason fitness hard_violations soft_violations cost
    iterations reheats final_temperature settings plugins constraints violations operators
    diagnostics model problem trace search_seconds moves_per_second"""
DIAGNOSTICS = {
    "phase_timings": "phase1_ms phase15_ms phase2_ms total_ms",
    "feasibility": """initial_hard best_hard_after_phase1 best_hard_after_phase15
        best_hard_final time_to_first_feasible_ms iteration_to_first_feasible""",
    "intensification": """triggered attempts iterations budget_limit budget_used accepted
        accepted_hard_improving accepted_equal_hard accepted_hard_worsening tabu_skips
        local_reheats best_updates ended_by_budget ended_by_early_stop start_hard
        worst_current_hard end_current_hard best_hard_delta""",
    "tabu": "hits size",
}
SOFT = ("--set", "constraint:Proper Colouring.type=soft")


@pytest.mark.parametrize("name", ["solve", "score", "check", "init", "plugins", "best"])
def test_every_command_has_help(lehr, name):
    assert f"lehr {name}" in lehr("--help").stdout
    assert lehr(name, "--help").stdout.startswith(f"Usage: lehr {name}")


def test_version(lehr):
    assert re.match(r"lehr \d+\.\d+\.\d+ ", lehr("--version").stdout)


@pytest.mark.parametrize(
    "words, message",
    [
        ("", "Usage:"),
        ("slove", "unknown command 'slove'"),
        ("solve", "too few arguments"),
        ("solve g.ini g.col more", "unexpected argument 'more'"),
        ("check g.ini --resume", "unknown option '--resume'"),
        ("solve g.ini --seed", "--seed takes N"),
        ("solve g.ini --resume=1", "--resume takes no value"),
        ("solve g.ini --threads -1", "threads must be a whole number from 0 to"),
        ("solve g.ini --time-limit 0", "time_limit must be a number above 0"),
        ("solve g.ini --set seed=1", "--set needs SECTION.KEY=VALUE"),
        ("solve g.ini absent.col", "absent.col: cannot read"),
    ],
)
def test_bad_usage_is_explained(lehr, words, message):
    done = lehr(*words.split(), status=2)
    assert message in done.stderr and done.stdout == ""


def test_result_json_has_every_field_and_agrees_with_score(lehr, result, scored):
    printed = lehr("solve", "g.ini", "--json", "--seed", 5, status=1).stdout
    found = result()
    assert found == json.loads(printed) and set(FIELDS.split()) <= set(found)
    for name, fields in DIAGNOSTICS.items():
        assert set(found["diagnostics"][name]) == set(fields.split())
    assert (found["format"], found["seed"], found["threads"]) == (1, 5, 1)
    assert found["diagnostics"]["feasibility"]["time_to_first_feasible_ms"] is None
    assert {point["phase"] for point in found["trace"]} <= {"1", "1.5", "2"}
    again = scored()
    for key in ("fitness", "hard_violations", "constraints", "violations", "problem"):
        assert again[key] == found[key]
    assert "seed" not in again and "moved" not in again and "moved" not in found


def test_hard_violations_are_all_listed_with_where_they_gather(lehr, result):
    text = lehr("solve", "g.ini", status=1).stdout
    violations = result()["violations"]
    assert len(violations) > 5
    assert all(violation["description"] in text for violation in violations)
    assert re.search(rf"these rules:\n +{len(violations)}  Proper Colouring\n", text)


def test_score_shows_shares_and_cuts_long_soft_lists(lehr, tmp_path):
    (tmp_path / "s.txt").write_text("".join(f"{v} 1\n" for v in range(1, 81)))
    edges = (tmp_path / "g.col").read_text().count("\ne ")
    text = lehr("score", "g.ini", "g.col", "s.txt", *SOFT).stdout
    assert f"... and {edges - 5} more (--all" in text
    assert re.search(rf"soft +{edges} +{edges} +10 +{10 * edges} +100.0%", text)
    assert lehr("score", "g.ini", "s.txt", *SOFT, "--all").stdout.count("\n  ") == edges


def test_score_exports_and_leaves_the_scored_file_alone(lehr, tmp_path, result):
    solution = "c by hand\n" + "".join(f"{v} 1\n" for v in range(1, 81))
    (tmp_path / "colouring.txt").write_text(solution)
    lehr("score", "trouble.ini", "colouring.txt", "-o", ".", status=1)
    assert (tmp_path / "colouring.txt").read_text() == solution
    assert json.loads((tmp_path / "notes/note.txt").read_text()) == result(".")


def test_a_repair_says_what_moved(lehr, tmp_path, result):
    (tmp_path / "pair.col").write_text("p edge 3 1\ne 1 2\n")
    (tmp_path / "old.txt").write_text("1 1\n2 1\n3 1\n")
    text = lehr("solve", "g.ini", "pair.col", "--from", "old.txt").stdout
    [move] = result()["moves"]
    assert result()["moved"] == 1 and move["from"] == "colour 1"
    assert f"Moved 1 of 3:\n  {move['name']}: colour 1 -> {move['to']}\n" in text


def test_check_without_an_input_checks_the_rest(lehr):
    assert "No input was named" in lehr("check", "cbctt").stdout
    assert "80 items" in lehr("check", "g.ini").stdout


def test_plugins_shows_parts_options_and_how_they_are_set(lehr):
    text = lehr("plugins", "g.ini", "--set", "move:Recolour.enabled=no").stdout
    assert re.match(r"colouring \S+ \(ABI 1\.\d+\)  /\S+/colouring\.so\n", text)
    assert "colours = 4  (a whole number from 1 to 100000; default: 4)" in text
    assert "How many colours may be used" in text
    assert "[move:Recolour]  weight 1  (off)" in text


def test_init_writes_a_starter_and_never_overwrites(lehr, tmp_path):
    assert "lehr solve a/b/lehr.ini" in lehr("init", "a/b").stdout
    lehr("check", "a/b/lehr.ini")
    (tmp_path / "a/b/classes.csv").unlink()
    (tmp_path / "a/b/lehr.ini").write_text("mine")
    assert "exists already" in lehr("init", "a/b", status=2).stderr
    assert (tmp_path / "a/b/lehr.ini").read_text() == "mine"
    assert not (tmp_path / "a/b/classes.csv").exists()


def test_best_ranks_finished_runs_of_one_problem(lehr, tmp_path):
    lehr(
        "solve", "g.ini", "-o", "short", "--set", "annealing.max_iterations=9", status=1
    )
    lehr("solve", "g.ini", "-o", "long", "--seed", 2, status=1)
    (tmp_path / "empty").mkdir()
    done = lehr("best", "short", "empty", "long", status=1)
    assert done.stdout == "long\n" and "empty is left out" in done.stderr
    assert "none of the folders" in lehr("best", "empty", status=2).stderr
    (tmp_path / "empty/result.json").write_text("{")
    assert "result.json:1:" in lehr("best", "long", "empty", status=2).stderr


def test_best_refuses_other_problems_and_weights(lehr):
    lehr("solve", "g.ini", "-o", "a", *SOFT)
    lehr("solve", "colouring", "-o", "b", *SOFT)
    assert "different problems" in lehr("best", "a", "b", status=2).stderr
    for change in (
        "constraint:Proper Colouring.weight=3",
        "plugin:colouring.colours=5",
    ):
        lehr("solve", "g.ini", "-o", "b", *SOFT, "--set", change)
        assert (
            "different weights or settings" in lehr("best", "a", "b", status=2).stderr
        )


def shown_on_a_terminal(build, folder, columns, no_colour):
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, columns))
    subprocess.run(
        [build / "tests/lehr", "solve", "g.ini"],
        cwd=folder,
        env={**os.environ, "TERM": "xterm", "NO_COLOR": no_colour},
        stdout=subprocess.DEVNULL,
        stderr=terminal,
    )
    os.write(terminal, b"END")
    shown = b""
    while not shown.endswith(b"END"):
        shown += os.read(screen, 65536)
    os.close(screen)
    os.close(terminal)
    return shown


@pytest.mark.parametrize("no_colour", ["", "1"])
def test_the_bar_shows_on_a_terminal_only(lehr, build, tmp_path, no_colour):
    assert "\r" not in lehr("solve", "g.ini", status=1).stderr
    shown = shown_on_a_terminal(build, tmp_path, 80, no_colour)
    assert re.search(rb"\[[#.]{24}\] +\d+%", shown)
    assert (b"\033" in shown) == (not no_colour)


@pytest.mark.parametrize("columns", [30, 55])
def test_a_narrow_bar_keeps_its_figures(build, tmp_path, columns):
    shown = shown_on_a_terminal(build, tmp_path, columns, "1")
    bars = [line for line in re.split(rb"[\r\n]", shown) if b"%" in line]
    assert bars and all(len(bar) < columns and b"best" in bar for bar in bars)


@pytest.mark.parametrize(
    "redirection, status, error",
    [(">&- 2>&-", 1, ""), (">/dev/full", 2, "output: No space left"), ("| :", 0, "")],
)
def test_a_stream_that_takes_nothing_spares_the_files(
    build, tmp_path, result, redirection, status, error
):
    options = "-q --json --set=logging.output=both --set=logging.file=log"
    script = f'"$0" solve g.ini {options} {redirection}'
    command = ["sh", "-c", script, build / "tests/lehr"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == status and result()["stop_reason"] == "max_iterations"
    assert error in done.stderr and bool(error) == bool(done.stderr)
