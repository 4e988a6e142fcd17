"""The curriculum-based model reads timetable.xlsx back."""

import datetime
import json
from pathlib import Path

import openpyxl
import pytest

HERE = Path(__file__).parent
CTT, SOLUTION = HERE / "small.ctt", HERE / "small.sol"
EXPORT = ["--set", "plugins.load=workbook"]
SHORT = ["--seed", 1, "--set", "annealing.max_iterations=5000"]


@pytest.fixture
def edit(lehr, tmp_path):
    """Exports small.sol, and gives a function that changes cells by id and header."""
    lehr("score", "cbctt", CTT, SOLUTION, *EXPORT, "-o", "first")

    def save(changes):
        book = openpyxl.load_workbook(tmp_path / "first/timetable.xlsx")
        header, *rows = book["Timetable"].rows
        headers = [cell.value for cell in header]
        for row in rows:
            for name, value in changes.get(row[0].value, {}).items():
                row[headers.index(name)].value = value
        book.save(tmp_path / "edited.xlsx")
        return "edited.xlsx"

    return save


def places(path):
    rows = list(openpyxl.load_workbook(path)["Timetable"].values)
    return {row[0]: (row[1], row[2], row[4], row[-1]) for row in rows[1:]}


def test_it_scores_as_the_solution_file_does(lehr, edit):
    typed = {"day": " mon ", "start": datetime.time(9), "id": "algebra", "room": "Hall"}
    results = [
        json.loads(lehr("score", "cbctt", CTT, given, "--json").stdout)
        for given in (SOLUTION, "first/timetable.xlsx", edit({"algebra#2": typed}))
    ]
    assert [result["cost"] for result in results] == [38] * 3
    assert results[0]["violations"] == results[1]["violations"]


def test_an_unchanged_one_moves_nothing_in_any_order(lehr, edit, tmp_path):
    given = edit({"algebra#1": {"id": "algebra#4"}, "algebra#4": {"id": "algebra#1"}})
    lehr("solve", "cbctt", CTT, "--from", given, *EXPORT, *SHORT, "-o", "out")
    assert places(tmp_path / "out/timetable.xlsx") == places(tmp_path / given)


@pytest.mark.parametrize("lecture", ["drama#2", "algebra#4"])
def test_a_pinned_row_stays_and_its_rival_moves(lehr, edit, tmp_path, lecture):
    pin = {"day": "Monday", "start": "09:00", "room": "hall", "pinned": "Yes"}
    given = edit({lecture: pin})
    lehr("solve", "cbctt", CTT, "--from", given, *EXPORT, *SHORT, "-o", "out")
    after = places(tmp_path / "out/timetable.xlsx")
    assert after[lecture] == ("Monday", "09:00", "hall", "yes")
    assert after["algebra#2"][:3] != ("Monday", "09:00", "hall")


@pytest.mark.parametrize(
    "column, text",
    [("id", "magic#1"), ("day", "Sunday"), ("start", "08:30"), ("room", "attic")],
)
def test_what_the_instance_lacks_is_skipped(lehr, edit, column, text):
    done = lehr("score", "cbctt", CTT, edit({"algebra#1": {column: text}}), status=1)
    assert f"sheet 'Timetable', row 2: row skipped: {column} '{text}'" in done.stderr
    assert "lecture 1 is missing" in done.stdout


@pytest.mark.parametrize(
    "changes, words",
    [
        ({"start": "soon"}, "column C: start 'soon' is not a time"),
        ({"pinned": "perhaps"}, "neither yes nor no"),
        ({"pinned": "yes", "room": "attic"}, "column E: room 'attic'"),
        ({"pinned": "yes", "day": None}, "lacks a day or a start"),
    ],
)
def test_what_cannot_be_meant_is_refused(lehr, edit, changes, words):
    given = edit({"algebra#1": changes})
    done = lehr("solve", "cbctt", CTT, "--from", given, *SHORT, status=2)
    assert "row 2" in done.stderr and words in done.stderr


def test_another_workbook_is_refused(lehr, tmp_path):
    openpyxl.Workbook().save(tmp_path / "empty.xlsx")
    done = lehr("score", "cbctt", CTT, "empty.xlsx", status=2)
    assert "no row has the headers id, day, start and room" in done.stderr
