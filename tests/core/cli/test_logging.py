"""The log: levels, files, JSON lines, secrets and control characters."""

import json


def solve(lehr, *settings):
    return lehr("solve", "trouble.ini", *(f"--set={s}" for s in settings), status=1)


def test_levels(lehr):
    say = "plugin:trouble.say=mind"
    assert "debug: loaded the plugin" in solve(lehr, "logging.level=debug").stderr
    assert solve(lehr, say, "logging.level=warn").stderr == "warning: mind\n"
    assert solve(lehr, say, "logging.level=none").stderr == ""
    quiet = lehr("solve", "g.ini", "--quiet", status=1)
    assert quiet.stderr == "" and quiet.stdout.count("\n") == 1


def test_json_lines_go_to_a_file_whose_folders_are_made(lehr, tmp_path):
    to_file = ("logging.output=file", "logging.file=a/b/log", "logging.format=json")
    assert solve(lehr, *to_file, "logging.log_interval=4000").stderr == ""
    lines = [
        json.loads(line) for line in (tmp_path / "a/b/log").read_text().splitlines()
    ]
    assert all({"time", "level", "message"} <= set(line) for line in lines)
    reported = [line["iteration"] for line in lines if "iteration" in line]
    assert {0, 4000, 8000} <= set(reported) and 1000 not in reported


def test_the_error_that_ends_a_job_reaches_the_file_and_shows_once(lehr, tmp_path):
    both = ("--set=logging.output=both", "--set=logging.file=log")
    done = lehr("solve", "g.ini", "absent.col", *both, status=2)
    assert done.stderr.count("absent.col") == 1
    assert "Z error absent.col: cannot read" in (tmp_path / "log").read_text()


def test_secrets_are_masked_in_logs_and_results(lehr, result):
    done = solve(
        lehr, "plugin:trouble.db_password=hunter2", "plugin:trouble.say=a hunter2 b"
    )
    assert "warning: a *** b\n" in done.stderr
    assert result()["settings"]["plugin:trouble"]["db_password"] == "***"


def test_users_text_cannot_forge_a_line_or_steer_the_terminal(lehr):
    done = solve(lehr, "plugin:trouble.say=a\nerror: \033[2J%n")
    assert "warning: a\\x0aerror: \\x1b[2J%n\n" in done.stderr
    assert "\033" not in lehr("solve", "g.ini", "\033[2J", status=2).stderr
