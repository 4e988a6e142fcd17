"""What the columns and the week mean."""

import pytest
from campus_files import CLASSES, LECTURERS, ROOMS, text_of

WEEKDAYS = "Monday/Tuesday/Wednesday/Thursday/Friday"


def classes(header, *rows):
    return text_of([header.split() + ["periods"]] + [[*row, 1] for row in rows])


def test_every_column_is_published(clean):
    assert clean["warnings"] == []
    assert clean["room"]["A1"] == {
        "name": "Salle Poincaré",
        "type": "theory",
        "building": "North",
        "capacity": 40,
        "unavailable": ["Monday 08:00-10:00"],
        "attributes": {},
    }
    assert clean["lecturer"]["L1"] == {
        "name": "Lecturer 1",
        "events": ["K1", "K1#2", "K3"],
        "unavailable": ["Friday 00:00-24:00"],
        "preferred_times": ["Monday 09:00-12:00", "Tuesday 00:00-24:00"],
        "preferred_rooms": ["A1", "007"],
        "research_days": ["Wednesday"],
        "transit_minutes": 20,
        "max_daily_periods": 6,
        "attributes": {},
    }
    fixed = clean["event"]["K2"]
    assert (fixed["fixed_days"], fixed["fixed_start"], fixed["fixed_room"]) == (
        ["Tuesday"],
        540,
        ["007"],
    )
    assert fixed["needs_lab"]
    assert clean["event"]["K1#2"]["attributes"] == {
        "programme": "Law",
        "cohorts": "1A, 1B",
        "course_code": "LW1",
        "course_name": "Société",
        "periods": "2",
        "students": "35",
        "lecturers": "L1, L2",
        "shift": "day",
        "language": "French",
    }
    assert clean["course"]["K1"]["events"] == ["K1", "K1#2"]
    assert clean["programme"]["Law"]["events"] == ["K1", "K1#2", "K2", "K3"]


def test_domains_ignore_wishes_but_an_online_class_has_no_room(clean):
    events = clean["event"]
    assert (events["K1"]["allowed_rooms"], events["K1"]["rooms"]) == (
        ["A1"],
        ["A1", "007"],
    )
    assert len(events["K2"]["times"]) == 5 * 12
    assert events["K3"]["rooms"] == [None]


def test_the_week_comes_from_the_options(read, folder):
    options = """days = Sun-Mon
        period_minutes = 50
        starts = 10:00-10:50, 13:00-13:30/30, 16:00
        latest_end = 17:00
        pauses = 11:40-12:30, Monday 14:00-14:10"""
    assert read(folder(), options)["event"]["K3"]["times"] == [
        "Sunday 10:00-12:30",  # it ends with the pause, so it is not stretched
        "Sunday 10:50-14:10",
        "Sunday 13:00-15:30",
        "Sunday 13:30-16:00",
        "Monday 10:00-12:30",
        "Monday 10:50-14:10",
        "Monday 13:00-15:40",
        "Monday 13:30-16:10",
    ]


@pytest.mark.parametrize(
    "line",
    [
        "days = Funday",
        "days = Mon-Fri, Tuesday",
        "days =",
        "starts = 25:00",
        "starts = 8:00-9:00/0",
        "latest_end = 07:00",
        "shifts = day",
        "pauses = Friday",
        "encoding = klingon",
    ],
)
def test_a_bad_week_is_refused_with_its_line(refusal, folder, line):
    assert f"model.ini:7: [plugin:campus] {line.split()[0]}: " in refusal(
        folder(), line
    )


@pytest.mark.parametrize(
    "typed, windows",
    [
        (
            "07.30 - 17.00 Monday, 9.30 - 12.00 TUESDAY",
            ["Monday 07:30-17:00", "Tuesday 09:30-12:00"],
        ),
        ("Mon 7:30–17:00; Fridays", ["Monday 07:30-17:00", "Friday 00:00-24:00"]),
        (
            "Tue-Thu 2-4 pm\nJum'at 0800 to 0930",
            ["Tuesday/Wednesday/Thursday 14:00-16:00", "Friday 08:00-09:30"],
        ),
        (
            "07,30 - 17,00 Monday,12:00-13:00",
            ["Monday 07:30-17:00", f"{WEEKDAYS} 12:00-13:00"],
        ),
        ("Mon/Wed 9h15-12h", ["Monday/Wednesday 09:15-12:00"]),
        ("-", []),
    ],
)
def test_time_windows(read, folder, typed, windows):
    lecturers = text_of([["code", "unavailable"], ["L1", typed]])
    assert read(folder(lecturers=lecturers))["lecturer"]["L1"]["unavailable"] == windows


def test_starts_as_people_and_spreadsheets_write_them(read, folder):
    forms = {
        "9:30": 570,
        "09.30": 570,
        "9,30": 570,
        "9.3": 570,
        "9.5": 570,
        "0930": 570,
        "9": 540,
        "09:30:00": 570,
        "9:30:00 AM": 570,
        "2:30 p.m.": 870,
        "12:30 PM": 750,
        "9h30": 570,
        "0.395833333333333": 570,
        "0,3958": 570,
        "46000.3958333333": 570,
        "09:29:59.999": 570,
        "1899-12-30T09:30:00": 570,
        "12/30/1899 9:30": 570,
        "０９：３０": 570,
    }
    table = classes("id fixed_start", *enumerate(forms))
    events = read(folder(classes=table), "starts = 08:00-19:00/30")["event"]
    assert (
        dict(zip(forms, (event["fixed_start"] for event in events.values()))) == forms
    )


@pytest.mark.parametrize(
    "old, new, message",
    [
        (
            "Evidence,1,",
            "Evidence,one,",
            "row 3, column F (periods): 'one' is not a whole number from 1 to 96",
        ),
        (
            "Evidence,1,",
            'Evidence,"2,5",',
            "row 3, column F (periods): '2,5' is not a whole",
        ),
        ("Evidence,1,", "Evidence,,", "row 3, column F (periods): the cell is empty"),
        (",20,", ",-20,", "row 3, column H (students): '-20' is not"),
        (",20,", ",99999999999999999999,", "row 3, column H (students)"),
        (",20,", ",1.000,", "row 3, column H (students): '1.000' is ambiguous"),
        (",20,", ",#REF!,", "row 3, column H (students): the formula has failed"),
        (
            "evening",
            "night",
            "row 4, column J (shift): 'night' is none of the `shifts`",
        ),
        (
            ",yes,",
            ",maybe,",
            "row 3, column K (needs_lab): 'maybe' is neither yes nor no",
        ),
        ("Tuesday", "Tusday", "row 3, column M (fixed_day): 'Tusday' is not a day"),
        ("09:00", "9.5", "row 3, column N (fixed_start): '9.5' is ambiguous"),
        ("09:00", "24:30", "row 3, column N (fixed_start): '24:30' is not a time"),
        ("none,,,", "none,,,A1", "row 4, column O (fixed_room): 'A1' is a room, but"),
        (
            '"L1, L2"',
            "L1, L2",
            "row 2, column Q: the row has 17 cells, but the header has 16",
        ),
        ("Société", '"Société', "row 2, column E: a cell that opens with a quote"),
        ("Tort", '"Tort', "row 4, column E: a cell that opens with a quote"),
        ("periods", "hours", "row 1: the column 'periods' is missing"),
        ("language", "SKS", "row 2, column P (SKS): 'French' contradicts '2'"),
    ],
)
def test_a_bad_cell_is_named(refusal, folder, old, new, message):
    assert f"classes.csv, {message}" in refusal(
        folder(classes=CLASSES.replace(old, new))
    )


def test_a_window_that_ends_before_it_starts_is_named(refusal, folder):
    message = refusal(folder(rooms=ROOMS.replace("08:00-10:00", "10:00-08:00")))
    assert (
        "rooms.csv, row 2, column F (unavailable): 'Mon 10:00-08:00' is not" in message
    )


def test_mapped_headers_and_tables(read, folder, clean):
    source = folder(
        classes=CLASSES.replace("periods", "Weekly Hours").replace("lecturers", "Staff")
    )
    (source / "classes.csv").rename(source / "Teaching load.csv")
    options = "class_periods = weekly hours\nclass_lecturers = Staff\nclasses_table = teaching load"
    assert read(source, options) == clean


def test_a_mapped_header_must_exist(refusal, folder):
    assert "the column 'Enrolled' is missing" in refusal(
        folder(), "class_students = Enrolled"
    )


def test_lecturers_may_be_spread_over_columns(read, folder):
    table = classes(
        "id Kode_Dosen1 Kode_Dosen2 Kode_Dosen_Prodi_Lain1",
        ["K", "l2", "TBA", "L1 / L2"],
    )
    found = read(folder(classes=table))
    assert (found["event"]["K"]["attributes"]["lecturers"], found["warnings"]) == (
        "L1, L2",
        [],
    )


def cohorts_of(found):
    return {
        name: " ".join(cohort["events"]) for name, cohort in found["cohort"].items()
    }


def test_cohort_lists_are_split(read, folder):
    lists = [
        "IF-3 (A dan B) dan IF-5 (A, B)",
        "IF - 3A;if-5b",
        "IF-3B/IF-5A AND Year 1 (night)",
        "Dan",
    ]
    found = read(folder(classes=classes("id cohorts", *enumerate(lists))))
    assert cohorts_of(found) == {
        "IF-3A": "0 1",
        "IF-3B": "0 2",
        "IF-5A": "0 2",
        "IF-5B": "0 1",
        "Year 1 (night)": "2",
        "Dan": "3",
    }


def test_a_cohort_belongs_to_its_programme_unless_the_class_is_joint(read, folder):
    rows = [
        ("Law", "A"),
        ("Art", "A"),
        ("Art", "X"),
        ("LAW", "A, X"),
        ("Music", "A, M"),
    ]
    table = classes("id programme cohorts", *[(i, *row) for i, row in enumerate(rows)])
    assert cohorts_of(read(folder(classes=table))) == {
        "Law/A": "0 3",
        "Art/A": "1",
        "X": "2 3",
        "Music/A": "4",
        "M": "4",
    }


def test_a_shortened_cohort_is_understood_only_if_one_fits(read, folder):
    lists = ["MR-7-SIG", "MR-3-SIG/7-SIG", "MR-3-SIG/SIG"]
    found = read(
        folder(
            classes=classes(
                "id cohorts lecturers", *[(*row, "L1") for row in enumerate(lists)]
            )
        )
    )
    assert cohorts_of(found) == {"MR-7-SIG": "0 1", "MR-3-SIG": "1 2", "SIG": "2"}
    (warning,) = found["warnings"]
    assert (
        "row 3, column B (cohorts): the cohort '7-SIG' is taken to be short for 'MR-7-SIG'"
        in warning
    )


def test_made_ids_survive_edits(read, folder):
    def ids(*rows):
        table = classes("programme cohorts course_code students", *rows)
        return list(read(folder(classes=table))["event"])

    law, art, other = ("Law", "A", "EN1"), ("Art", "A", "EN1"), ("Art", "A, B", "EN1")
    before = ids((*law, 10), (*art, 10), (*art, 10))
    assert before == ["EN1-MPQFJ", "EN1-NBDMR", "EN1-NBDMR~2"]
    assert ids((*other, 1), (*art, 20), (*law, 30))[1:] == before[1::-1]


def test_no_class_is_dropped_for_its_id(read, folder):
    table = classes(
        "id meetings lecturers", ["K", 2, "L1"], ["K", 1, "L1"], ["K#2", 1, "L1"]
    )
    found = read(folder(classes=table))
    assert list(found["event"]) == ["K", "K#2~2", "K~2", "K#2"]
    (warning,) = found["warnings"]
    assert "'K' is used twice, in rows 2 and 3" in warning


def test_flaws_are_warned_of_once_each(read, folder):
    table = classes(
        "id lecturers rooms studnets",
        *[(i, "L22" * (i % 2), "A1, A-1", 5) for i in range(20)],
    )
    found = read(folder(classes=table, lecturers=LECTURERS + "L1,Again,,,,,,\n"))
    expected = [
        "classes.csv, row 1, column D: the column 'studnets' is kept as an attribute; "
        "did you mean 'students'?",
        "lecturer 'L1' is defined twice, in rows 2 and 4; the later is used",
        "row 2, column B (lecturers): the class has no lecturer; it is scheduled without one "
        "(10 times: rows 2, 4,",
        "row 2, column C (rooms): unknown room 'A-1' (nearest: A1); it is ignored (20 times",
        "row 3, column B (lecturers): unknown lecturer 'L22' (nearest: L2)",
    ]
    for part, warning in zip(expected, found["warnings"], strict=True):
        assert part in warning
    assert found["lecturer"]["L1"]["name"] == "Again"
    assert len(found["lecturer"]["L22"]["events"]) == 10


def test_many_different_flaws_end_in_a_count(read, folder):
    found = read(folder(classes=classes("lecturers", *[[f"X{i}"] for i in range(50)])))
    assert len(found["warnings"]) == 11
    assert "more unknown lecturers: 40" in found["warnings"][-1]
