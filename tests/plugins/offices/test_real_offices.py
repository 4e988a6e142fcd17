"""Four real offices, from their exports to a mended timetable, with no line changed by hand."""

import json
from collections import Counter

import pytest
from count_clashes import OFFICES, clashes

SHEETS = {"calvin": "calvin/sections.csv", "iscte": "iscte/sessions.csv"}
BRIEF = ("--set", "annealing.max_iterations=20000", "--seed", "1", "--json")


def subjects(result, rule):
    return [v["subject"] for v in result["violations"] if v["constraint"] == rule]


def count(result, rule):
    return sum(c["violations"] for c in result["constraints"] if c["name"] == rule)


@pytest.mark.parametrize("office", OFFICES)
def test_an_office_finds_its_clashes_and_mends_them(lehr, shared, tmp_path, office):
    folder = shared / "data/offices"
    sheet = folder / SHEETS.get(office, office)
    lehr("init", "ours", "--from", folder / office)
    done = lehr("score", "ours/lehr.ini", sheet, "--json", "-o", "scored", status=None)
    scored = json.loads(done.stdout)
    assert (tmp_path / "scored/report.html").stat().st_size > 0

    rooms, lecturers = clashes(OFFICES[office](folder))
    found = subjects(scored, "No Room Conflict")
    assert Counter(subject.removeprefix("room ") for subject in found) == rooms
    assert count(scored, "No Lecturer Conflict") == lecturers

    done = lehr("solve", "ours/lehr.ini", "--from", sheet, *BRIEF, status=None)
    mended = json.loads(done.stdout)
    assert mended["hard_violations"] < scored["hard_violations"]
    assert len(mended["moves"]) == mended["moved"] > 0
