"""The workbook, as an independent reader understands it."""

import json
import resource

import openpyxl
import pytest


@pytest.fixture
def workbook(export, tmp_path):
    def write(example):
        export(example, "workbook")
        return openpyxl.load_workbook(tmp_path / "out/timetable.xlsx")

    return write


def listed(book, *columns):
    header, *rows = book.worksheets[0].values
    return [tuple(row[header.index(column)] for column in columns) for row in rows]


def blocks(sheet):
    """Each class cell of a grid sheet, as (grid, day, time of its first row, text)."""
    found = []
    for first, *cells in sheet.values:
        if first is None and any(cells):
            days = cells
        elif first and first[2:3] != ":":
            title = first
        elif first:
            found += [
                (title, day, first, text) for day, text in zip(days, cells) if text
            ]
    return found


def test_the_first_sheet_has_every_meeting(workbook):
    book = workbook("campus")
    assert book.sheetnames == ["Timetable", "By cohort", "By lecturer", "By room"]
    assert next(book["Timetable"].values)[:5] == ("id", "day", "start", "end", "room")
    assert listed(book, "id", "day", "start", "end", "room", "students", "note") == [
        ("K1", "Monday", "09:00", "11:00", "A1", 25, "+62 31"),
        ("K2", "Monday", "10:00", "11:00", "../R/1", 25, None),
        ("-K3", "Friday", "13:00", "16:00", "A1", 20, None),
        ("007", "Wednesday", "08:00", "09:00", "..:r:1", 20, None),
    ]


def test_text_stays_text(workbook, awkward):
    book = workbook("campus")
    assert listed(book, "course_name")[1:3] == [(awkward.markup,), (awkward.formula,)]
    cells = [cell for sheet in book for row in sheet.rows for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}


def test_grids_put_classes_at_their_times_and_overlaps_in_one_cell(workbook, awkward):
    book = workbook("campus")
    room = ("A1 (Great Hall)", "Monday", "09:00", "Algebra\n09:00-11:00\nY1")
    assert blocks(book["By room"])[0] == room
    assert "B4:B5" in book["By room"].merged_cells
    cohort, day, start, text = blocks(book["By cohort"])[0]
    assert (cohort, day, start) == ("Y1", "Monday", "09:00")
    assert "Algebra\n09:00-11:00, A1" in text and f"{awkward.markup}\n10:00" in text


def test_week_patterns_and_classes_without_a_place(workbook):
    book = workbook("itc2019")
    assert book.sheetnames == ["Timetable", "By room"]
    assert listed(book, "id", "day", "start", "end", "room", "weeks") == [
        ("1", "Monday/Wednesday", "08:00", "09:00", "1", "1-2, 4"),
        ("2", "Friday", "10:10", "11:00", None, "3"),
        ("3", None, None, None, None, None),
    ]
    assert [block[1] for block in blocks(book["By room"])] == ["Monday", "Wednesday"]


def test_text_that_a_cell_cannot_hold_is_escaped_or_cut(workbook, tmp_path):
    classes = tmp_path / "campus/classes.csv"
    note = "a\uffff" + "é" * 20000
    classes.write_bytes(classes.read_bytes().replace(b"+62 31", note.encode()))
    ((stored,), *_) = listed(workbook("campus"), "note")
    assert stored.rstrip("é") == "a_xFFFF_" and 32750 < len(stored.encode()) <= 32767


def test_a_sheet_that_is_cut_short_replaces_no_workbook(export, tmp_path):
    export("campus", "workbook")
    before = (tmp_path / "out/timetable.xlsx").read_bytes()
    # Only as XML, before it is packed, is this text larger than the limit.
    classes = tmp_path / "campus/classes.csv"
    classes.write_bytes(classes.read_bytes().replace(b"+62 31", b"&" * 30000))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (120000, limits[1]))
    try:
        done = export("campus", "workbook", status=2)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "cannot write timetable.xlsx: a part of it was cut short" in done.stderr
    assert (tmp_path / "out/timetable.xlsx").read_bytes() == before


def test_score_reads_it_back(workbook, lehr, tmp_path):
    workbook("campus")
    written = json.loads((tmp_path / "out/result.json").read_text())
    done = lehr("score", "campus", "campus", "out/timetable.xlsx", "--json", status=1)
    assert json.loads(done.stdout)["violations"] == written["violations"]


def test_from_reads_it_back_after_an_edit(workbook, lehr, tmp_path):
    book = workbook("campus")
    book["Timetable"]["B3"] = "Tuesday"
    book.save(tmp_path / "edited.xlsx")
    lehr("solve", "campus", "campus", "--from", "edited.xlsx", "-o", "again")
    again = openpyxl.load_workbook(tmp_path / "again/timetable.xlsx")
    place = ("id", "day", "start", "room")
    assert listed(again, *place) == listed(book, *place)
