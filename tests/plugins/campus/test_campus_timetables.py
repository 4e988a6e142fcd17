"""timetable.csv out, and back in to be judged or repaired."""

from collections import Counter

import pytest
from campus_files import CLASSES, ROOMS, TIMETABLE, rows_of, save_workbook, text_of


def place(row):
    return row["day"], row["start"], row["room"]


def test_a_row_for_each_meeting(solve, folder):
    rows, _ = solve(folder())
    assert list(rows) == ["K1", "K1#2", "K2", "K3"]
    assert rows["K2"] == {
        "id": "K2",
        "day": "Tuesday",
        "start": "09:00",
        "end": "10:00",
        "room": "007",
        "programme": "Law",
        "cohorts": "1A",
        "course_code": "LW2",
        "course_name": "Evidence",
        "periods": "1",
        "students": "20",
        "lecturers": "L2",
        "shift": "day",
        "language": "English",
        "pinned": "no",
    }
    assert rows["K3"]["room"] == ""
    assert rows["K1"]["day"] != rows["K1#2"]["day"]


@pytest.mark.parametrize("name", ["timetable.csv", "timetable.xlsx"])
def test_awkward_text_stays_text_and_reads_back(solve, lehr, folder, tmp_path, name):
    ids = ["=1+1", "'=1+1", "+A", "-B", "@C", "'plain", 'a "b", c;d', "教室"]
    classes = text_of(
        [["id", "periods", "course_name", "room", "=odd"]]
        + [[i, 1, "\t=cmd()", "x", ""] for i in ids]
    )
    source = folder(rooms="code,capacity\n-R,10\n", lecturers="code\n", classes=classes)
    rows, _ = solve(source)
    assert list(rows) == ["'" + text for text in ids[:5]] + ids[5:]
    for row in rows_of((tmp_path / "out/timetable.csv").read_text()):
        assert not any(cell.startswith(tuple("=+-@\t\r")) for cell in row)
    assert (rows["教室"]["room"], rows["教室"]["input_room"]) == ("'-R", "x")
    again, _ = solve(
        source, "--from", (tmp_path / "out" / name).rename(tmp_path / name)
    )
    assert again == rows
    lehr("score", "campus", source, name)


def test_after_a_spreadsheet_has_saved_it(judge, folder):
    saved = """Draft;;;;
Room;Note;Start;Day;ID
7;;9:00:00 AM;tue;K2
;;0,708333;MONDAY;k3
a1;x;10.00;Monday;K1
A1;;10:00;Thursday;K1
;;;;
"""
    assert judge(folder(), saved) == []


def test_a_workbook_of_any_sheet_name(lehr, folder, tmp_path):
    lehr(
        "score",
        "campus",
        folder(),
        save_workbook(tmp_path / "t.xlsx", texts={"Sheet1": TIMETABLE}),
    )


@pytest.mark.parametrize(
    "old, new, constraint, words",
    [
        ("K3,Monday,17:00,\n", "", "Every Class Once", "K3 (Tort) is missing"),
        ("K3,Monday,17:00,", "K3,,,", "Every Class Once", "K3 (Tort) is missing"),
        (
            "K3,",
            "K9,Monday,08:00,A1\nK3,",
            "Every Class Once",
            "row 5 is surplus: 'K9' is not a class",
        ),
        (
            "K3,",
            "K2,Friday,08:00,A1\nK3,",
            "Every Class Once",
            "'K2' is listed already, in row 4",
        ),
        ("17:00", "17:05", "Off Grid", "no class starts at 17:05"),
        (
            "Monday,17",
            "Sunday,17",
            "Off Grid",
            "Sunday 17:00-20:00, but that is not a teaching day",
        ),
        ("Monday,17", "Funday,17", "Off Grid", "'Funday', which is not a day"),
        ("17:00,", "17:00,A1", "Known Room", "it is online"),
    ],
)
def test_what_no_search_would_do_is_one_hard_violation(
    judge, folder, old, new, constraint, words
):
    (violation,) = judge(folder(), TIMETABLE.replace(old, new))
    assert violation["constraint"] == constraint and words in violation["description"]


@pytest.mark.parametrize(
    "room, words", [("B9", "no such room"), ("", "it has no room")]
)
def test_a_room_that_is_unknown_or_absent(judge, folder, room, words):
    source = folder(classes=CLASSES.replace("no,A1", "no,"))
    (violation,) = judge(
        source, TIMETABLE.replace("Monday,10:00,A1", f"Monday,10:00,{room}")
    )
    assert violation["constraint"] == "Known Room" and words in violation["description"]
    assert violation["subject"].startswith(f"room {room}" if room else "course ")


def test_other_rules_see_a_start_off_the_grid(judge, folder):
    found = judge(folder(), TIMETABLE.replace("Thursday,10:00", "Tuesday,09:55"))
    assert Counter(v["constraint"] for v in found) == {
        "Off Grid": 1,
        "No Lecturer Conflict": 1,
        "No Cohort Conflict": 1,
    }


def test_a_start_that_is_no_time_is_named(lehr, folder, tmp_path):
    (tmp_path / "given.csv").write_text(TIMETABLE.replace("17:00", "late"))
    message = lehr("score", "campus", folder(), "given.csv", status=2).stderr
    assert "given.csv, row 5, column C (start): 'late' is not a time" in message


def test_a_search_starts_from_it_although_the_input_has_changed(
    solve, folder, tmp_path
):
    (tmp_path / "old.csv").write_text(TIMETABLE + "K9,Friday,08:00,A1\n")
    classes = (
        CLASSES.replace("A1", "B2").replace("Tort,3", "Tort,2")
        + "K4,Law,1A,,New,1,1,5,L2\n"
    )
    rows, messages = solve(
        folder(rooms=ROOMS.replace("A1", "B2"), classes=classes), "--from", "old.csv"
    )
    assert place(rows["K1"])[2] == "B2"
    assert (*place(rows["K3"]), rows["K3"]["end"]) == ("Monday", "17:00", "", "19:00")
    assert rows["K4"]["day"] and "K9" not in rows
    assert (
        "old.csv, row 6, column A (id): 'K9' is not a class of the input; the row is dropped"
        in messages
    )
    assert "the input has no room 'A1'" in messages


def test_a_pinned_row_never_moves(solve, folder, tmp_path):
    pinned = TIMETABLE.replace("room", "room,pinned").replace(
        "Monday,10:00,A1", "Sunday,10:07,Gone,yes"
    )
    (tmp_path / "old.csv").write_text(pinned)
    rows, _ = solve(folder(), "--from", "old.csv", status=1)
    assert place(rows["K1"]) == ("Sunday", "10:07", "Gone")
    assert [row["pinned"] for row in rows.values()] == ["yes", "no", "no", "no"]
