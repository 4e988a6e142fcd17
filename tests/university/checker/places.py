"""What must hold for each class by itself: its times, and its rooms."""

from collections.abc import Iterator

from . import cells
from .timetable import Joined, Meeting, Timetable, Violation
from .university import Class, University

Fault = tuple[str, str]


def end_of(university: University, meeting: Meeting, minutes: int) -> int:
    end = meeting.start + minutes
    return end + sum(
        pause.end - pause.start
        for pause in university.pauses
        if meeting.day in pause.days and meeting.start < pause.end < end
    )


def shape_faults(
    university: University, one: Class, meetings: list[Meeting]
) -> Iterator[Fault]:
    """The number, days, lengths and weeks of the meetings."""
    pattern, days = one.row["pattern"], frozenset(m.day for m in meetings)
    lengths = cells.lengths(one.row["periods"], university.period)
    if pattern in university.patterns:
        fitting = [
            [int(row["minutes"])] if row["minutes"] else lengths
            for row in university.patterns[pattern]
            if cells.days(row["days"]) == days
            and cells.minute(row["start"]) == meetings[0].start
        ]
        if not fitting:
            yield "pattern", f"is at no time of '{pattern}'"
        taken = [meetings[0].end - meetings[0].start]
        lengths = taken if taken in fitting or not fitting else fitting[0]
    else:
        if any(m.start not in university.starts for m in meetings):
            yield "grid", "starts off the grid"
        if pattern and days not in map(cells.days, cells.alternatives(pattern)):
            yield "pattern", f"is not on {pattern}"
    if pattern and len({(m.start, frozenset(m.rooms)) for m in meetings}) > 1:
        yield "pattern", "changes its hour or its room from day to day"
    if len(lengths) == 1:
        lengths *= len(meetings) if pattern else int(one.row["meetings"] or 1)
    if len(lengths) != len(meetings):
        yield "meetings", f"has {len(meetings)} meetings, not {len(lengths)}"
    if any(m.end != end_of(university, m, n) for m, n in zip(meetings, lengths)):
        yield "length", f"does not last {lengths} minutes"
    if len(days) < len(meetings):
        yield "different days", "meets twice on one day"
    choices = cells.alternatives(one.row["weeks"]) or [""]
    weeks = {m.weeks for m in meetings}
    if not any(weeks == {cells.weeks(text, university.term)} for text in choices):
        yield "weeks", f"is not in the weeks '{one.row['weeks']}'"


def time_faults(university: University, meeting: Meeting) -> Iterator[Fault]:
    one, row = meeting.of, meeting.of.row
    if meeting.day not in university.days or meeting.end > university.latest_end:
        yield "grid", "is outside the week"
    shift = university.shifts[row["shift"] or next(iter(university.shifts))]
    if university.has_shifts and not shift.start <= meeting.start < shift.end:
        yield "shift", "starts outside its shift"
    if row["fixed_day"] and meeting.day not in cells.days(row["fixed_day"]):
        yield "fixed time", f"is not on {row['fixed_day']}"
    if row["fixed_start"] and meeting.start != cells.minute(row["fixed_start"]):
        yield "fixed time", f"is not at {row['fixed_start']}"
    if meeting.is_during(cells.windows(row["unavailable"])):
        yield "class unavailable", f"is during {row['unavailable']}"
    for code in one.lecturers:
        away = university.lecturers.get(code, {}).get("unavailable", "")
        if meeting.is_during(cells.windows(away)):
            yield "lecturer unavailable", f"needs {code} during {away}"
    for cohort in () if one.is_alternative else one.cohorts:
        if meeting.is_during(university.closed_times[cohort]):
            yield "cohort unavailable", f"is when {cohort} is away"


def room_faults(
    university: University, meeting: Meeting, attendance: int
) -> Iterator[Fault]:
    row, codes = meeting.of.row, set(meeting.rooms)
    fixed = cells.items(row["fixed_room"], r"\+")
    online = row["rooms"].lower() in ("none", "online")
    wanted = 0 if online else int(row["room_count"] or len(fixed) or 1)
    if not len(codes) == len(meeting.rooms) == wanted:
        yield "room count", f"is in {meeting.rooms}, but needs {wanted} rooms"
    if not codes <= university.rooms.keys():
        yield "unknown room", f"is in {meeting.rooms}"
        return
    rooms = [university.rooms[code] for code in codes]
    if rooms and sum(int(room["capacity"]) for room in rooms) < attendance:
        yield "seats", f"has too few for {attendance} students"
    if not codes.issuperset(fixed):
        yield "fixed room", f"is not in {row['fixed_room']}"
    if row["rooms"] and not online and not codes <= set(cells.items(row["rooms"])):
        yield "allowed rooms", f"is outside {row['rooms']}"
    for room in rooms:
        if meeting.is_during(cells.windows(room["unavailable"])):
            yield "room unavailable", f"is in {room['code']} while that is closed"
        for feature in cells.items(row["features"]):
            listed = feature.lower() in cells.items(room["features"].lower())
            if not listed and not cells.is_ticked(room[feature]):
                yield "features", f"finds no {feature} in {room['code']}"


def place_violations(
    university: University, timetable: Timetable, joined: Joined
) -> Iterator[Violation]:
    for one, meetings in timetable.items():
        for kind, text in shape_faults(university, one, meetings) if meetings else ():
            yield Violation(kind, f"{one.id} {text}")
        attendance = sum(other.students for other in joined[one])
        for meeting in meetings:
            for kind, text in (
                *time_faults(university, meeting),
                *room_faults(university, meeting, attendance),
            ):
                yield Violation(kind, f"{meeting.id} {text}")
