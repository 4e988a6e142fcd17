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
    assert next(book["Timetable"].values)[-3:] == ("course", "subpart", "pinned")
    assert listed(book, "id", "day", "start", "end", "room", "weeks") == [
        ("1", "Monday/Wednesday", "08:00", "09:00", "1", "1-2, 4"),
        ("2", "Friday", "10:10", "11:00", None, "3"),
        ("3", None, None, None, None, None),
    ]
    assert [block[1] for block in blocks(book["By room"])] == ["Monday", "Wednesday"]


def as_text(sheet):
    header, *rows = sheet.values
    return [
        {name: str(cell) for name, cell in zip(header, row) if cell is not None}
        for row in rows
    ]


def test_the_lists_are_those_of_the_csv_files(workbook, written_rows):
    book = workbook("faculty")
    for sheet, name in (("Timetable", "timetable.csv"), ("sections", "sections.csv")):
        filled = [{k: v for k, v in row.items() if v} for row in written_rows(name)]
        assert as_text(book[sheet]) == filled
        columns = [k for k in written_rows(name)[0] if any(k in row for row in filled)]
        assert list(next(book[sheet].values)) == columns
    assert listed(book, "id", "day", "room", "weeks", "students")[:6] == [
        ("K1", "Monday", "R1", "1-6", 7),
        ("K1#2", "Wednesday", "R1", "1-6", 7),
        ("K1#3", "Friday", "R1", "1-6", 7),
        ("K2", "Tuesday", "LAB", "1, 3, 5", 4),
        ("K3", "Tuesday", "LAB", "2, 4, 6", 4),
        ("K4", "Thursday", "R1 + R2", "2-3, 6", 80),
    ]
    assert ("Y1B/2", "Y1B", "K6") in book["sections"].values


def test_grids_show_codes_weeks_sections_and_both_rooms(workbook):
    book = workbook("faculty")
    cohorts = {block[:3]: block[3] for block in blocks(book["By cohort"])}
    assert cohorts["Y1A", "Tuesday", "09:00"].split("\n\n") == [
        "CS2\nCircuits\n09:00-11:00, LAB\nodd weeks\nL2",
        "CS3\nOptics\n09:00-11:00, LAB\neven weeks\nL2",
    ]
    labs = cohorts["Y1B", "Wednesday", "11:00"]
    assert "CS5 lab 1" in labs and "CS5 lab 2" in labs
    assert cohorts["Y1", "Tuesday", "09:00"].endswith("Y1A, L2")
    in_two = "CS4\nTests\n14:00-15:30, R1 + R2\nweeks 2-3, 6\nY1"
    rooms = [room for room, *_, text in blocks(book["By room"]) if text == in_two]
    assert rooms == ["R1 (Hall)", "R2"]


def test_sections_patterns_and_rooms_are_read_back(workbook, lehr, tmp_path):
    workbook("faculty")
    # On its own, so that no sections.csv lies beside it.
    (tmp_path / "out/timetable.xlsx").rename(tmp_path / "alone.xlsx")
    lehr("score", "faculty/lehr.ini", "alone.xlsx", "-o", "again", status=1)
    for name in ("timetable.csv", "sections.csv"):
        again = (tmp_path / "again" / name).read_text()
        assert again == (tmp_path / "out" / name).read_text()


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
