"""The files of the style faculty. Hard wishes are drawn here, around the planted timetable."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from faculty_planting import DAILY_PERIODS, Campus, Class, Room
from faculty_times import DAY_CELLS, PATTERNS, TERM_WEEKS, Slot
from university_styles import DAYS, STYLES, Row, clock

SETTINGS = f"""\
; An invented university. The folder planted has a timetable without hard violations.

[lehr]
extends = campus

[problem]
input = .

[plugin:campus]
strict = true
term_weeks = {TERM_WEEKS}
latest_end = 21:00
"""
HALF_DAYS = [Slot((day,), start, 240) for day in range(5) for start in (480, 840)]


def window(slot: Slot | None) -> str:
    if not slot:
        return ""
    return f"{DAYS[slot.days[0]][:3]} {clock(slot.start)}-{clock(slot.end)}"


def free_half_day(campus: Campus, taken: int, chance: float) -> str:
    free = [slot for slot in HALF_DAYS if not slot.bits & taken]
    wanted = campus.random.random() < chance
    return window(campus.random.choice(free)) if free and wanted else ""


def is_step_free(room: Room) -> bool:
    return int(room.code[1:]) % 3 > 0


def room_rows(campus: Campus) -> Iterator[Row]:
    for room in campus.rooms:
        kind = "lecture hall" if room.seats > 60 else "classroom"
        yield dict(
            code=room.code,
            type="lab" if room.features else kind,
            capacity=room.seats,
            building=room.building,
            features=room.features,
            step_free="yes" if is_step_free(room) else "",
            unavailable=free_half_day(campus, room.taken, 0.5),
        )


def lecturer_rows(campus: Campus) -> Iterator[Row]:
    draw, style = campus.random, STYLES["campus"]
    for lecturer in campus.lecturers:
        yield dict(
            code=lecturer.code,
            preferred_times=draw.choice(style.preferred_times),
            research_day=draw.choice(style.research_days),
            max_daily_periods=DAILY_PERIODS,
            unavailable=free_half_day(campus, lecturer.taken, 0.5),
        )


def cohort_rows(campus: Campus) -> Iterator[Row]:
    for cohort in campus.cohorts:
        yield dict(
            code=cohort.code,
            part_of=", ".join(parent.code for parent in cohort.part_of),
            students=cohort.students,
            unavailable=window(cohort.unavailable),
        )


def class_wishes(campus: Campus, made: Class) -> Row:
    draw = campus.random
    slot, rooms = made.places[0]
    used = list(dict.fromkeys(room for _, some in made.places for room in some))
    features = [made.features] if made.features else []
    if used and all(map(is_step_free, used)) and draw.random() < 0.1:
        features.append("step_free")
    allowed = "" if used else "none"
    if used and draw.random() < 0.08:
        others = draw.sample(campus.rooms, min(len(campus.rooms), 6))
        allowed = ", ".join(sorted({room.code for room in used + others}))
    fixed = draw.random() if len(made.places) == len(slot.days) == 1 else 1
    fixed_room = fixed < (0.3 if made.room_count == 2 else 0.02)
    liked = used and draw.random() < 0.05
    return dict(
        features=", ".join(features),
        room_count=made.room_count if made.room_count > 1 else "",
        rooms=allowed,
        unavailable=free_half_day(campus, made.bits, 0.1),
        preferred_times="Mon-Fri 09:00-13:00" if draw.random() < 0.1 else "",
        preferred_rooms=used[0].code if liked else "",
        fixed_day=DAYS[slot.days[0]] if fixed < 0.05 else "",
        fixed_start=clock(slot.start) if fixed < 0.03 else "",
        fixed_room=" + ".join(room.code for room in rooms) if fixed_room else "",
    )


def class_rows(campus: Campus) -> Iterator[Row]:
    for made in campus.classes:
        yield dict(
            id=made.id,
            department=made.department.name,
            course_code=made.code,
            course_name=made.name,
            component=made.component,
            section=made.section,
            cohorts=made.cohort.code if made.cohort else "",
            students=made.students,
            lecturers=", ".join(lecturer.code for lecturer in made.lecturers),
            periods=made.shape.periods,
            meetings=made.shape.meetings,
            pattern=made.shape.pattern,
            weeks=made.weeks,
            shift="evening" if made.evening else "day",
            needs_lab="yes" if made.features else "no",
        ) | class_wishes(campus, made)


def pattern_rows() -> Iterator[Row]:
    for name, times in PATTERNS.items():
        for days, start, minutes in times:
            cell = DAY_CELLS[days]
            yield dict(name=name, days=cell, start=clock(start), minutes=minutes)


def most_at_once(classes: list[Class]) -> int:
    """The highest count at any hour, as if all weeks were one."""
    quarters = Counter(
        (day, minute)
        for made in classes
        for slot, _ in made.places
        for day in slot.days
        for minute in range(slot.start, slot.end, 15)
    )
    return max(quarters.values())


def add_general_rules(campus: Campus) -> None:
    """Those about all courses, departments or lecturers."""
    labs: dict[str, list[Class]] = defaultdict(list)
    departments: dict[str, list[Class]] = defaultdict(list)
    for made in campus.classes:
        departments[made.department.name].append(made)
        if made.component == "lab":
            labs[made.department.name].append(made)
    if labs:
        order = "component=lecture, component=lab"
        campus.rule("In Order", order, per="course_code", type="hard")
        most = max(map(most_at_once, labs.values()))
        campus.rule("Max At Once", "component=lab", per="department", value=most)
    if any(made.component == "tutorial" for made in campus.classes):
        order = "component=lecture, component=tutorial"
        campus.rule("In Order", order, per="course_code", type="soft", weight=5)
    for name, classes in departments.items():
        campus.rule("Max At Once", f"department={name}", value=most_at_once(classes))
    for lecturer in campus.lecturers:
        days = len(+lecturer.periods)
        if 0 < days < 5 and campus.random.random() < 0.25:
            campus.rule(
                "Max Days Per Week", lecturers=lecturer.code, value=days, type="hard"
            )


def timetable_rows(campus: Campus) -> Iterator[Row]:
    for made in campus.classes:
        meetings = [(day, *place) for place in made.places for day in place[0].days]
        for number, (day, slot, rooms) in enumerate(meetings, 1):
            yield dict(
                id=made.id + (f"#{number}" if number > 1 else ""),
                day=DAYS[day],
                start=clock(slot.start),
                end=clock(slot.end),
                room=" + ".join(room.code for room in rooms),
                weeks=", ".join(map(str, slot.weeks)) if made.weeks else "",
            )


def section_rows(campus: Campus) -> Iterator[Row]:
    divided = {made.code for made in campus.classes if made.section}
    for made in campus.classes:
        for student in made.enrolled:
            yield dict(student=student, cohort="", id=made.id)
        for team in made.teams if made.code in divided else ():
            for number in team.students:
                yield dict(
                    student=f"{team.code}/{number}", cohort=team.code, id=made.id
                )


def tables(campus: Campus) -> dict[str, list[Row]]:
    add_general_rules(campus)
    return {
        "rooms.csv": list(room_rows(campus)),
        "lecturers.csv": list(lecturer_rows(campus)),
        "cohorts.csv": list(cohort_rows(campus)),
        "patterns.csv": list(pattern_rows()),
        "classes.csv": list(class_rows(campus)),
        "enrolments.csv": [
            dict(student=student, courses=", ".join(courses))
            for student, courses in sorted(campus.enrolments.items())
        ],
        "rules.csv": campus.rules,
        "planted/timetable.csv": list(timetable_rows(campus)),
        "planted/sections.csv": list(section_rows(campus)),
    }
