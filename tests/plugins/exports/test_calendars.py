"""The calendars, as an independent reader understands them."""

import io
import time
from datetime import date, datetime, timedelta, timezone
from zoneinfo import ZoneInfo

import icalendar
import pytest
import recurring_ical_events
from dateutil import tz

# From a Wednesday; the clocks go forward on Sunday 28 March.
TERM = {
    "term_start": "2027-03-17",
    "term_end": "2027-04-12",
    "time_zone": "Europe/Berlin",
}


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "out/calendars"


def read(path):
    return icalendar.Calendar.from_ical(path.read_bytes())


def meetings(path):
    """Every occurrence, as its start in UTC and its minutes."""
    found = recurring_ical_events.of(read(path)).between((2027, 1, 1), (2028, 1, 1))
    spans = [(entry["DTSTART"].dt, entry["DTEND"].dt) for entry in found]
    return sorted(
        (f"{start.astimezone(timezone.utc):%m-%d %H:%M}", (end - start).seconds // 60)
        for start, end in spans
    )


def uids(folder):
    entries = [e for path in folder.iterdir() for e in read(path).walk("VEVENT")]
    return {
        (entry["DESCRIPTION"].split("\n")[0], str(entry["UID"])) for entry in entries
    }


def test_meetings_keep_their_local_time_and_skip_holidays(export, folder):
    export("campus", "calendars", **TERM, holidays="2027-03-19, 2027-04-02..2027-04-05")
    assert meetings(folder / "lecturer-L1.ics") == [
        ("03-22 08:00", 120),
        ("03-26 12:00", 180),
        ("03-29 07:00", 120),
        ("04-09 11:00", 180),
        ("04-12 07:00", 120),
    ]
    assert meetings(folder / "room-A1.ics") == meetings(folder / "lecturer-L1.ics")
    assert meetings(folder / "cohort-Y2.ics")[0] == ("03-17 07:00", 60)


def test_week_patterns_count_from_the_week_in_which_term_starts(export, folder):
    export("itc2019", "calendars", **TERM)
    assert meetings(folder / "room-1.ics") == [
        ("03-17 07:00", 60),
        ("03-22 07:00", 60),
        ("03-24 07:00", 60),
        ("04-05 06:00", 60),
        ("04-07 06:00", 60),
    ]


def occurrences(path):
    """Each as its class, its start and end in UTC, and its location."""
    return sorted(
        (
            entry["DESCRIPTION"].split("\n")[0].removeprefix("Class: "),
            entry["DTSTART"].dt.astimezone(timezone.utc),
            entry["DTEND"].dt.astimezone(timezone.utc),
            str(entry["LOCATION"]).replace(" (Hall)", ""),
        )
        for entry in recurring_ical_events.of(read(path)).between(2026, 2029)
    )


def dates_of(row, mondays, has_teaching):
    """The same for a row of timetable.csv, given the Monday of each week."""
    weekdays = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"]
    zone = ZoneInfo(TERM["time_zone"])
    # The days of a pattern are one entry.
    name = row["id"].split("#")[0] if row["pattern"] else row["id"]
    for weeks in row["weeks"].split(","):
        ends = [int(week) for week in weeks.split("-")]
        for monday in mondays[ends[0] - 1 : ends[-1]]:
            day = date.fromisoformat(monday) + timedelta(weekdays.index(row["day"]))
            start, end = (
                datetime.fromisoformat(f"{day} {row[key]}").replace(tzinfo=zone)
                for key in ("start", "end")
            )
            if has_teaching(str(day)):
                yield name, *(t.astimezone(timezone.utc) for t in (start, end)), row[
                    "room"
                ]


@pytest.mark.parametrize(
    "start, end, count_holiday_weeks, mondays",
    [
        ("03-17", "04-22", True, "03-15 03-22 03-29 04-05 04-12 04-19"),
        ("03-17", "04-30", False, "03-15 03-22 04-05 04-12 04-19 04-26"),
        ("03-13", "04-25", True, "03-15 03-22 03-29 04-05 04-12 04-19"),
        ("10-11", "11-19", True, "10-11 10-18 10-25 11-01 11-08 11-15"),
    ],
    ids=["from midweek", "break not counted", "from a Saturday", "autumn"],
)
def test_every_date_follows_from_timetable_csv(
    export, folder, written_rows, start, end, count_holiday_weeks, mondays
):
    first, last = f"2027-{start}", f"2027-{end}"
    done = export(
        "faculty",
        "calendars",
        **{**TERM, "term_start": first, "term_end": last},
        holidays="2027-03-26..2027-04-02, 2027-04-13",
        count_holiday_weeks=count_holiday_weeks,
        students=True,
    )
    assert "the term's dates hold" not in done.stderr
    rows, seats = written_rows("timetable.csv"), written_rows("sections.csv")

    def has_teaching(day):
        is_holiday = "2027-03-26" <= day <= "2027-04-02" or day == "2027-04-13"
        return first <= day <= last and not is_holiday

    def of_student(name, cohorts=()):
        own = {seat["id"] for seat in seats if seat["student"] == name}
        return [
            row
            for row in rows
            if row["id"] in own or (row["cohorts"] in cohorts and not row["section"])
        ]

    expected = {
        "cohort-Y1": [row for row in rows if row["cohorts"]],
        "cohort-Y1A": [row for row in rows if row["cohorts"] in ("Y1", "Y1A")],
        "cohort-Y1B": [row for row in rows if row["cohorts"] in ("Y1", "Y1B")],
        "group-Y1B-1": of_student("Y1B/1", ("Y1", "Y1B")),
        "group-Y1B-2": of_student("Y1B/2", ("Y1", "Y1B")),
    }
    for name in ("L1", "L2", "L3"):
        expected[f"lecturer-{name}"] = [row for row in rows if row["lecturers"] == name]
    for name in ("R1", "R2", "LAB"):
        expected[f"room-{name}"] = [r for r in rows if name in r["room"].split(" + ")]
    for seat in seats:
        cohorts = ("Y1", seat["cohort"]) if seat["cohort"] else ()
        name = seat["student"]
        expected[f"student-{name.replace('/', '_')}"] = of_student(name, cohorts)
    assert {path.stem for path in folder.iterdir()} == set(expected)
    weeks = [f"2027-{monday}" for monday in mondays.split()]
    for name, own in expected.items():
        dates = sorted(d for row in own for d in dates_of(row, weeks, has_teaching))
        assert dates and occurrences(folder / f"{name}.ics") == dates, name


@pytest.mark.parametrize(
    "end, warning",
    [
        ("04-12", "5 weeks, but the timetable has 6; the calendars lack the classes"),
        ("04-26", "7 weeks, but the timetable has 6; the calendars are empty after"),
    ],
)
def test_dates_that_hold_other_weeks_than_the_timetable_get_a_warning(
    export, folder, end, warning
):
    done = export("faculty", "calendars", **{**TERM, "term_end": f"2027-{end}"})
    assert warning in done.stderr
    assert not list(folder.glob("student-*"))
    group = read(folder / "group-Y1B-2.ics")
    assert group["X-WR-CALNAME"].replace("\\", "") == "Y1B, group 2"
    titles = [entry["SUMMARY"] for entry in group.walk("VEVENT")]
    assert titles == ["Logic (lecture)", "Tests", "Coding (lab 2)"]


def test_a_week_that_begins_on_sunday(export, folder, tmp_path):
    for name, old, new in (
        ("lehr.ini", "strict = true", "days = Sun-Fri"),
        ("given/timetable.csv", "K2,Tuesday", "K2,Sunday"),
    ):
        path = tmp_path / "faculty" / name
        path.write_text(path.read_text().replace(old, new))
    export("faculty", "calendars", **{**TERM, "term_start": "2027-03-14"})
    found = occurrences(folder / "room-LAB.ics")
    assert [f"{start:%m-%d %H}" for name, start, *_ in found if name == "K2"] == [
        "03-14 08",
        "03-28 07",
        "04-11 07",
    ]


@pytest.mark.parametrize(
    "zone",
    ["Europe/Berlin", "America/New_York", "Australia/Lord_Howe", "Asia/Jakarta", "UTC"],
)
def test_the_file_alone_defines_its_time_zone(export, folder, zone):
    export(
        "campus", "calendars", **{**TERM, "time_zone": zone, "term_end": "2027-12-01"}
    )
    (definition,) = read(folder / "room-A1.ics").walk("VTIMEZONE")
    defined = tz.tzical(io.StringIO(definition.to_ical().decode())).get(zone)
    for day in range(260):
        noon = datetime(2027, 3, 17, 12) + timedelta(days=day)
        assert defined.utcoffset(noon) == ZoneInfo(zone).utcoffset(noon), noon


def test_uids_survive_a_new_solve_but_not_a_new_term(export, folder):
    export("campus", "calendars", **TERM)
    before = uids(folder)
    export("repair", "calendars", **TERM)
    assert uids(folder) == before
    assert len({uid for _, uid in before}) == 4
    assert ("Class: K1", "092a8f07b5be1d21-20270317@lehr") in before
    export("campus", "calendars", **{**TERM, "term_start": "2027-01-04"})
    assert not uids(folder) & before


def test_file_names_are_safe_and_distinct(export, folder):
    export("campus", "calendars", **TERM)
    rooms = {path.name for path in folder.glob("room-*")}
    assert rooms == {"room-A1.ics", "room-_R_1.ics", "room-_r_1~2.ics", "room-教室.ics"}


def test_text_stays_text(export, folder, awkward):
    export("campus", "calendars", **TERM)
    path = folder / "lecturer-L2.ics"
    entries = read(path).walk("VEVENT")
    assert [entry["SUMMARY"] for entry in entries] == [
        awkward.markup,
        awkward.formula,
        "Économie " + "é" * 80,
    ]
    assert entries[0]["LOCATION"] == "../R/1 (Ruang, satu)"
    lines = path.read_bytes().split(b"\r\n")
    assert lines.count(b"END:VEVENT") == 3
    assert all(len(line) <= 75 and "\n" not in line.decode() for line in lines)


def test_without_dates_there_is_one_line_of_notice(export, folder):
    notices = export("campus", "calendars").stderr.splitlines()
    assert len([line for line in notices if "term_start" in line]) == 1
    assert not folder.exists()


@pytest.mark.parametrize(
    "change, message",
    [
        ({"term_start": "2027-02-30"}, "term_start: '2027-02-30' is not a date"),
        ({"term_end": "01-04-27"}, "term_end: '01-04-27' is not a date"),
        ({"term_end": "2027-03-01"}, "is before term_start"),
        ({"term_end": "2072-04-12"}, "over two years after"),
        ({"time_zone": ""}, "time_zone is not set"),
        ({"time_zone": "Jakarta"}, "the nearest name is Asia/Jakarta"),
        ({"time_zone": "Europe"}, "'Europe' is not in"),
        ({"time_zone": "../zoneinfo/UTC"}, "is not in"),
        ({"holidays": "2027-04-05..2027-04-02"}, "is neither a date"),
    ],
)
def test_bad_settings_are_refused_before_the_search(export, tmp_path, change, message):
    assert (
        message in export("cbctt", "calendars", status=2, **{**TERM, **change}).stderr
    )
    assert not (tmp_path / "out/solution.sol").exists()


def test_a_namespace_keeps_two_faculties_apart(export, folder):
    found = []
    for settings in (
        {},
        {"namespace": "arts"},
        {"namespace": "law"},
        {"namespace": "law"},
    ):
        export("campus", "calendars", **TERM, **settings)
        found.append({uid for _, uid in uids(folder)})
    plain, arts, law, law_again = found
    assert len(plain | arts | law) == 3 * len(plain) == 12 and law == law_again


def test_a_moved_class_has_a_higher_sequence(export, folder, tmp_path):
    def algebra():
        export("campus", "calendars", **TERM)
        entries = read(folder / "cohort-Y1.ics").walk("VEVENT")
        return next(entry for entry in entries if entry["SUMMARY"] == "Algebra")

    before = algebra()
    places = tmp_path / "places.csv"
    places.write_text(places.read_text().replace("K1,Monday", "K1,Tuesday"))
    while int(time.time()) <= before["DTSTAMP"].dt.timestamp():
        time.sleep(0.05)
    time.sleep(0.02)  # the C library's time() is a few milliseconds behind
    after = algebra()
    assert after["UID"] == before["UID"] and after["DTSTART"] != before["DTSTART"]
    assert before["SEQUENCE"] < after["SEQUENCE"] < 2**31


def test_a_calendar_s_name_is_escaped(export, folder):
    export("campus", "calendars", **TERM)
    lines = [line for path in folder.iterdir() for line in path.read_text().split("\n")]
    names = [line for line in lines if line.startswith("X-WR-CALNAME")]
    assert any("Ruang\\, satu" in name for name in names)
    assert any("@Lecturer\\; 2\\nEND" in name for name in names)
