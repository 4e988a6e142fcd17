"""Whole universities: the demo, the starter, generated ones and a real office's workbook."""

import csv
import subprocess
import sys

import pytest


def iterations(count):
    return (
        "--seed",
        "1",
        "--set",
        f"annealing.max_iterations={count}",
        "--time-limit",
        "100",
    )


def rows_in(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture
def generate(source, tmp_path):
    def run(*arguments):
        script = source / "tests/bench/make_university.py"
        subprocess.run(
            [sys.executable, "-B", script, tmp_path / "made", *arguments], check=True
        )
        return tmp_path / "made"

    return run


@pytest.mark.parametrize("style", ["campus", "uisi"])
@pytest.mark.parametrize("size", [1, 800])
def test_a_generated_university_is_solvable(lehr, generate, style, size):
    made = generate("--style", style, "--classes", str(size))
    assert len(rows_in(made / "classes.csv")) == size
    assert "warn" not in lehr("score", style, made, made / "planted.csv").stderr.lower()
    lehr("check", style, made)


def test_the_demo_is_what_the_generator_makes(generate, source):
    made = generate()
    for table in (source / "conf/demo").iterdir():
        assert table.read_text() == (made / table.name).read_text()


def test_the_demo_is_solved_and_exported(lehr, tmp_path):
    done = lehr("solve", "demo", "-o", "out", *iterations(20_000))
    assert "warn" not in done.stderr.lower()
    assert len(rows_in(tmp_path / "out/timetable.csv")) > 300
    assert list((tmp_path / "out/calendars").glob("*.ics"))


def test_the_starter_is_ready_to_solve(lehr, tmp_path):
    lehr("init", "mine")
    assert "warn" not in lehr("check", "mine/lehr.ini").stderr.lower()
    lehr("solve", "mine/lehr.ini", "-o", "out", *iterations(2000))
    ids = {row["id"] for row in rows_in(tmp_path / "out/timetable.csv")}
    assert ids > {row["id"] for row in rows_in(tmp_path / "mine/classes.csv")}
    assert len(rows_in(tmp_path / "out/sections.csv")) == 2 * 30 + 7


def test_every_setting_that_the_starter_suggests_is_valid(lehr, tmp_path):
    lehr("init", "mine")
    mine = tmp_path / "mine"
    lines = (mine / "lehr.ini").read_text().splitlines()
    (mine / "lehr.ini").write_text(
        "\n".join(line if line.startswith("; ") else line.lstrip(";") for line in lines)
    )
    (mine / "rooms.csv").write_text(
        (mine / "rooms.csv").read_text().replace("capacity", "Seats")
    )
    classes = (
        (mine / "classes.csv")
        .read_text()
        .replace("periods", "Hours")
        .replace("lecturers", "Teacher")
    )
    (mine / "classes.csv").unlink()
    (mine / "Teaching Load.csv").write_text(classes)
    lehr("check", "mine/lehr.ini")


def test_the_workbook_of_uisi_as_it_was_typed(lehr, shared, tmp_path):
    book = shared / "data/campus/uisi-as-typed.xlsx"
    done = lehr("solve", "uisi", book, "-o", "out", *iterations(300_000))
    assert len({row["id"] for row in rows_in(tmp_path / "out/timetable.csv")}) == 373
    warnings = [line for line in done.stderr.splitlines() if "warn" in line.lower()]
    flaws = [
        "'L018' is defined twice",
        "'B3R3' (nearest: B3-R3)",
        "'G3-R3'",
        "(24 times",
        "'L099'",
        "'L100'",
        "short for 'MR-7-SIG'",
    ]
    assert [sum(flaw in line for line in warnings) for flaw in flaws] == [1] * len(
        warnings
    )
