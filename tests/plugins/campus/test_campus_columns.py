"""What weeks, lengths, patterns, several rooms and nested cohorts publish."""

import csv
import json

import pytest
from campus_files import CLASSES, TEXTS, save_workbook

GRID = "days = Mon-Fri\nstarts = 08:00-09:00\nstrict = true\nterm_weeks = 6"
PATTERNS = "name,days,start,minutes\nStd,MWF,08:00,50\nstd,TTh,08:30,1.25 h\nAny,TR,,\n"


@pytest.fixture
def events(read, folder):
    return lambda classes, options=GRID, **more: read(
        folder(classes=classes, **more), options
    )["event"]


def test_an_input_without_them_publishes_nothing_new(clean):
    assert (clean["week_count"], clean["has_preferences"]) == (1, False)
    assert clean["time_count"] == 3 * 5 * 12 and "students" not in clean


def test_weeks(events):
    found = events("id,periods,weeks\nA,1,\nB,1,odd\nC,1,1-2;5\nD,1,odd or even\n")
    first = {id: event["times"][0] for id, event in found.items()}
    assert first["B"] == "Monday 08:00-09:00 in weeks 1, 3, 5"
    assert first["C"] == "Monday 08:00-09:00 in weeks 1-2, 5"
    assert [len(event["times"]) for event in found.values()] == [10, 10, 10, 20]
    assert set(found["B"]["times"]) < set(found["D"]["times"])
    assert found["D"]["attributes"]["weeks"] == "odd or even"


@pytest.mark.parametrize(
    "cell, options, count",
    [
        ("all", "", 1),
        ("1-14", "", 1),
        ("odd", "", 14),
        ("2-16", "", 16),
        ("3", GRID, 6),
    ],
)
def test_the_length_of_the_term(read, folder, cell, options, count):
    source = folder(classes=f"periods,weeks\n1,{cell}\n1,\n")
    assert read(source, options)["week_count"] == count


def test_only_the_times_in_use_exist(read, folder):
    rows = "1,odd,\n" * 20 + "60 min,1 3 5,\n" + "1,,MWF\n" * 20
    found = read(folder(classes="periods,weeks,pattern\n" + rows), GRID)
    assert found["time_count"] == 5 * 2 + 2


def test_lengths(events):
    found = events("id,periods,meetings\nA,2+1,\nB,90 min,2\nC,1.5 h,\n")
    assert {
        id: (event["times"][0], event["periods"], event["attributes"]["periods"])
        for id, event in found.items()
    } == {
        "A": ("Monday 08:00-10:00", 2, "2"),
        "A#2": ("Monday 08:00-09:00", 1, "1"),
        "B": ("Monday 08:00-09:30", 2, "90 min"),
        "B#2": ("Monday 08:00-09:30", 2, "90 min"),
        "C": ("Monday 08:00-09:30", 2, "90 min"),
    }


def test_a_pattern_is_one_event(events):
    classes = "id,periods,meetings,pattern\nA,1,3,MWF\nB,1,,Mon/Wed or TTh\nC,,,STD\nD,2,,any\n"
    found = events(classes, patterns=PATTERNS)
    assert list(found) == ["A", "B", "C", "D"]
    assert len(found["A"]["times"]) == 2 and len(found["B"]["times"]) == 4
    assert found["C"]["times"] == [
        "Monday/Wednesday/Friday 08:00-08:50",
        "Tuesday/Thursday 08:30-09:45",
    ]
    assert found["D"]["times"] == [
        "Tuesday/Thursday 08:00-10:00",
        "Tuesday/Thursday 09:00-11:00",
    ]


def test_with_patterns_the_column_periods_may_be_missing(events):
    assert events("id,pattern\nA,std\n", patterns=PATTERNS)["A"]["periods"] == 1


def test_pauses_stretch_a_pattern_unless_it_has_its_own_hours(events):
    options = GRID + "\npauses = Wed 08:10-08:20"
    found = events("id,periods,pattern\nA,1,MW\nB,,std\n", options, patterns=PATTERNS)
    assert found["A"]["times"][0] == "Monday/Wednesday 08:00-09:10"
    assert found["B"]["times"][0] == "Monday/Wednesday/Friday 08:00-08:50"


def test_a_class_in_two_rooms_is_two_events(read, folder):
    rooms = "code,capacity\nA1,40\n007,25\nC+,10\n"
    classes = (
        "id,course_code,periods,students,lecturers,fixed_room\nA,X1,1,50,L2,C+ + A1\n"
    )
    found = read(folder(rooms=rooms, classes=classes))
    first, second = found["event"].values()
    assert (first["fixed_room"], second["fixed_room"]) == (["C+"], ["A1"])
    assert second["attributes"] == {"extra_room_of": "A"}
    assert (first["students"], first["attributes"]["students"]) == (0, "50")
    assert found["lecturer"]["L2"]["events"] == found["course"]["A"]["events"] == ["A"]


NESTED = """\
code,part_of,students,unavailable
Year,,60,Friday
A,Year,,
B,Year,,Mon 08:00-09:00
A1,"A, French",10,
A2,A,,
French,,14,
"""


def test_a_class_for_a_cohort_is_one_for_its_parts(read, folder):
    classes = (
        "id,programme,cohorts,periods\nY,Law,Year,1\nKA,Art,a,1\nKB,,B,1\nF,,French,1\n"
    )
    found = read(folder(classes=classes, cohorts=NESTED))
    cohorts = found["cohort"]
    assert {id: " ".join(cohort["events"]) for id, cohort in cohorts.items()} == {
        "Year": "",
        "A": "",
        "B": "Y KB",
        "A1": "Y KA F",
        "A2": "Y KA",
        "French": "F",  # four of its students are in none of its parts
    }
    assert cohorts["A1"]["attributes"]["within"] == "Year, A, French"
    assert cohorts["B"]["unavailable"] == ["Monday 08:00-09:00", "Friday 00:00-24:00"]
    students = {id: event["students"] for id, event in found["event"].items()}
    assert students == {"Y": 60, "KA": 35, "KB": 25, "F": 14}
    assert found["event"]["Y"]["attributes"]["cohorts"] == "Year"
    assert "students" not in found


def test_a_listed_cohort_may_name_its_programme(read, folder):
    classes = "id,programme,cohorts,periods\nK1,Law,A,1\nK2,Art,A,1\n"
    found = read(folder(classes=classes, cohorts="code,students\nLaw/A,7\n"))
    assert [event["students"] for event in found["event"].values()] == [7, 0]


def test_only_classes_are_required(read, folder):
    source = folder(classes=CLASSES)
    (source / "rooms.csv").unlink()
    (source / "lecturers.csv").unlink()
    found = read(source)
    seats = {id: room["capacity"] for id, room in found["room"].items()}
    assert seats == {"A1": 35, "007": 20}
    assert found["lecturer"]["L2"]["events"] == ["K1", "K1#2", "K2"]
    (warning,) = found["warnings"]
    assert "there is no table of rooms" in warning
    assert read(source, "rooms_table = none")["warnings"] == []


def test_every_table_in_every_form(read, source, tmp_path):
    starter = source / "conf/starter"
    texts = {path.stem: path.read_text() for path in starter.glob("*.csv")}
    assert set(texts) - set(TEXTS) == {"cohorts", "patterns", "enrolments", "rules"}
    tables = {name: list(csv.DictReader(t.splitlines())) for name, t in texts.items()}
    for row in tables["enrolments"]:
        row["courses"] = row["courses"].split(", ")
    (tmp_path / "all.json").write_text(json.dumps(tables))
    book = save_workbook(tmp_path / "all.xlsx", texts=texts)
    options = "strict = true"
    expected = read(starter, options)
    assert read("all.json", options) == read(book, options) == expected


def test_added_columns_and_tables_under_other_names(read, folder):
    classes = "id,periods,Tage,Wochen\nA,1,std,odd\n"
    source = folder(classes=classes, Raster=PATTERNS.replace("days", "Tag"))
    options = """class_pattern = Tage
        class_weeks = Wochen
        patterns_table = Raster
        pattern_days = Tag"""
    event = read(source, options)["event"]["A"]
    assert event["times"][1].startswith("Tuesday/Thursday 08:30-09:45 in weeks 1, 3")
    assert event["attributes"]["Tage"] == event["attributes"]["pattern"] == "std"
