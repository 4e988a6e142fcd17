"""Patterns, weeks, several rooms and sections in the solution's files: out, and back in."""

import csv
import json
import shutil
from collections import Counter

import pytest

TABLES = {
    "rooms": "code,capacity\nR1,30\nR2,30\nR3,30\n",
    "lecturers": "code\nL1\nL2\n",
    "classes": """\
id,course_code,section,cohorts,periods,pattern,weeks,students,lecturers,room_count
P,C1,,Y,1,MWF or TTh,,2,L2,
S,C2,,,,std,odd or even,50,L2,2
H,C3,,Y,2+1,,1-7,2,L2,
T1,C4,1,Y,1,,,2,L1,
T2,C4,2,Y,1,,,2,L1,
""",
    "cohorts": "code,students\nY,2\n",
    "patterns": "name,days,start,minutes\nstd,TTh,08:30,75\n",
    "enrolments": "student,courses\n=Ann,C4\n",
}
GOOD = """\
id,day,start,end,room,weeks,pinned
P,Monday,10:00,11:00,R1,1-14,
P#2,Wednesday,10:00,11:00,R1,1-14,
P#3,Friday,10:00,11:00,R1,1-14,
S,Tuesday,08:30,09:45,R1 + R2,even,
S#2,Thursday,08:30,09:45,R2 + R1,even,
H,Monday,12:00,14:00,R1,1-7,
H#2,Tuesday,12:00,13:00,R1,1-7,
T1,Wednesday,14:00,15:00,R1,,
T2,Thursday,14:00,15:00,R1,,
"""
SEATS = "student,cohort,id\nY/1,Y,T1\nY/2,Y,T2\n'=Ann,,T2\n"


@pytest.fixture
def broken(judge, folder, tmp_path):
    def run(timetable=GOOD, seats=SEATS):
        (tmp_path / "sections.csv").write_text(seats)
        return judge(folder(**TABLES), timetable)

    return run


def counts(violations):
    return Counter(violation["constraint"] for violation in violations)


def rows_in(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_what_is_written(solve, folder, tmp_path):
    rows, messages = solve(folder(**TABLES))
    assert "warn" not in messages.lower()
    assert [rows[id]["day"] for id in ("S", "S#2")] == ["Tuesday", "Thursday"]
    assert len(set(rows["S"]["room"].split(" + "))) == 2
    assert rows["S"]["weeks"] in ("1, 3, 5, 7, 9, 11, 13", "2, 4, 6, 8, 10, 12, 14")
    assert (rows["S"]["input_weeks"], rows["S"]["students"]) == ("odd or even", "50")
    assert (rows["H#2"]["weeks"], rows["T1"]["weeks"]) == ("1-7", "1-14")
    seats = rows_in(tmp_path / "out/sections.csv")
    assert [(row["student"], row["cohort"], row["id"][0]) for row in seats] == [
        ("Y/1", "Y", "T"),
        ("Y/2", "Y", "T"),
        ("'=Ann", "", "T"),
    ]


@pytest.mark.parametrize("name", ["", "timetable.csv", "timetable.xlsx"])
def test_what_is_written_reads_back_whole(solve, lehr, folder, tmp_path, name):
    source = folder(**TABLES)
    rows, _ = solve(source)
    first = shutil.move(tmp_path / "out", tmp_path / "first")
    seats = (first / "sections.csv").read_text()
    if name == "timetable.xlsx":
        (first / "sections.csv").unlink()
    done = lehr("score", "campus", source, first / name, "--json")
    cost = json.loads((first / "result.json").read_text())["cost"]
    assert json.loads(done.stdout)["cost"] == cost and "warn" not in done.stderr.lower()
    assert solve(source, "--from", first / name)[0] == rows
    assert (tmp_path / "out/sections.csv").read_text() == seats


@pytest.mark.parametrize(
    "old, new",
    [
        ("", ""),
        ("P#2,", "P,"),
        ("R1,1-7", "R1,07-Jan"),
        ("R1,1-14", "R1,"),
        ("P,Monday,10:00,11:00", "P,Monday,10:00,"),
    ],
)
def test_what_says_the_same(broken, old, new):
    assert broken(GOOD.replace(old, new)) == []


@pytest.mark.parametrize(
    "old, new, words",
    [
        ("P#2,Wednesday,10:00,11:00", "P#2,Wednesday,11:00,12:00", "must be alike"),
        ("P,Monday,10:00,11:00,R1", "P,Monday,10:00,11:00,R2", "must be alike"),
        ("Friday,10:00,11:00,R1,1-14", "Friday,10:00,11:00,R1,odd", "must be alike"),
        ("Friday,10:00,11:00", "Friday,10:00,11:30", "must be alike"),
        ("P#3,Friday,10:00,11:00,R1,1-14,\n", "", "a row for each day"),
        (
            "P#3,Friday",
            "P#3,Thursday",
            "a row for each day of its pattern 'MWF or TTh'",
        ),
        ("08:30,09:45", "08:00,09:15", "its pattern 'std' does not start then"),
        ("09:45", "09:30", "its pattern 'std' has another length"),
        ("even", "1-4", "its weeks are 'odd or even'"),
        ("14:00,R1,1-7", "14:00,R1,1-8", "its weeks are '1-7'"),
        ("Monday,12:00,14:00", "Monday,12:00,13:00", "it is taught for 120 minutes"),
        ("Monday,12:00,14:00", "Monday,15:00,14:00", "its row ends at 14:00"),
    ],
)
def test_rows_that_were_edited_apart(broken, old, new, words):
    (violation,) = broken(GOOD.replace(old, new))
    assert violation["constraint"] == "Meeting Pattern"
    assert words in violation["description"]


def test_a_row_apart_still_clashes(broken):
    found = broken(
        GOOD.replace("P#2,Wednesday,10:00,11:00", "P#2,Wednesday,14:00,15:00")
    )
    assert counts(found) == {
        "Meeting Pattern": 1,
        "No Room Conflict": 1,
        "No Student Clash": 1,
    }


def test_the_second_room_clashes_only_in_its_weeks(broken):
    def clashes(weeks):
        classes = GOOD.replace(
            "H#2,Tuesday,12:00,13:00,R1", "H#2,Tuesday,09:00,10:00,R2"
        )
        classes = classes.replace("R2,1-7", f"R2,{weeks}")
        return counts(broken(classes))["No Room Conflict"]

    assert (clashes("1-7"), clashes("1")) == (1, 0)


@pytest.mark.parametrize(
    "old, new, expected",
    [
        ("Y/1", "Any name", {}),
        ("Y/2,Y,T2\n", "", {"Enrolment": 1}),
        ("Y,T1", "Y,T2", {"Class Limit": 1}),
        ("Y/1,Y,T1", "Y/1,Y,T1\nY/2,Y,T1", {"Enrolment": 1}),
        ("Y/1,Y,T1", "Y/1,Y,T1\nY/3,Y,T1", {"Every Class Once": 1}),
        ("Y/1,Y,T1", "Y/1,Y,T1\nBob,,T1\nY/1,Y,T9", {"Every Class Once": 2}),
    ],
)
def test_the_sections_are_judged(broken, old, new, expected):
    assert counts(broken(seats=SEATS.replace(old, new))) == expected


def test_without_sections_the_rest_is_judged(lehr, folder, tmp_path):
    (tmp_path / "given.csv").write_text(GOOD)
    done = lehr("score", "campus", folder(**TABLES), "given.csv")
    assert (
        "sections.csv: there is no such file, so the students are judged" in done.stderr
    )


def test_a_repair_mends_a_pattern_and_keeps_pins(solve, folder, tmp_path):
    given = GOOD.replace("P#2,Wednesday,10:00", "P#2,Wednesday,16:00")
    given = given.replace("R1 + R2,even,", "R1 + R2,even,yes")
    (tmp_path / "old.csv").write_text(given)
    rows, messages = solve(folder(**TABLES), "--from", "old.csv")
    assert "row 3, column A (id): the days of a pattern have one start" in messages
    assert [rows[id]["start"] for id in ("P", "P#2", "P#3")] == ["10:00"] * 3
    assert [row["pinned"] for row in rows.values()].count("yes") == 2
    assert (rows["S#2"]["room"], rows["S#2"]["weeks"][0]) == ("R1 + R2", "2")
    assert len(rows_in(tmp_path / "out/sections.csv")) == 3


def test_rows_apart_cannot_be_pinned(lehr, folder, tmp_path):
    given = GOOD.replace(
        "Friday,10:00,11:00,R1,1-14,", "Friday,10:00,11:00,R2,1-14,yes"
    )
    (tmp_path / "old.csv").write_text(given)
    done = lehr("solve", "campus", folder(**TABLES), "--from", "old.csv", status=2)
    assert "row 4" in done.stderr and "cannot be pinned" in done.stderr


def test_a_repair_can_keep_every_students_sections(solve, folder, tmp_path):
    (tmp_path / "old.csv").write_text(GOOD)
    overfull = SEATS.replace("Y,T1", "Y,T2")
    (tmp_path / "sections.csv").write_text(overfull)
    keep = ("--set", "plugin:campus.keep_sections=true")
    solve(folder(**TABLES), "--from", "old.csv", *keep, status=1)
    assert (tmp_path / "out/sections.csv").read_text() == overfull
    solve(folder(**TABLES), "--from", "old.csv")


def test_a_checkpoint_holds_patterns_and_sections(lehr, solve, folder, tmp_path):
    source = folder(**TABLES)
    rows, _ = solve(source)
    seats = (tmp_path / "out/sections.csv").read_text()
    again, messages = solve(source, "--resume")
    assert "resuming" in messages and again == rows
    assert (tmp_path / "out/sections.csv").read_text() == seats


@pytest.mark.parametrize("strict, count", [("true", 2), ("false", 0)])
def test_a_plain_class_keeps_its_weeks_and_end_under_strict(
    judge, folder, strict, count
):
    given = "id,day,start,end,room,weeks\nA,Thu,8,9,A1,odd\nB,Tue,8,10,A1,\nC,Wed,8,9,A1,1-14\n"
    source = folder(classes="id,periods\nA,1\nB,1\nC,1\n")
    found = judge(source, given, "--set", f"plugin:campus.strict={strict}")
    assert [v["constraint"] for v in found] == ["Meeting Pattern"] * count
