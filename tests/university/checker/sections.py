"""What must hold for the students in sections.csv.

A cohort's students have no names in the input, so any will do; their number must be right.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from . import cells
from .timetable import Joined, Timetable, Violation, clashes
from .university import Class, Section, University


class Student(NamedTuple):
    name: str
    cohort: str  # empty for one in enrolments.csv


def divided_courses(university: University) -> dict[str, set[str]]:
    """For each cohort, the courses in which its students have sections to choose from."""
    codes = {one.row["course_code"] for one in university.classes if one.is_alternative}
    courses = defaultdict(set)
    for one in university.classes:
        for cohort in one.cohorts if one.row["course_code"] in codes else ():
            courses[cohort].add(one.row["course_code"])
    return courses


def sections_taken(
    university: University, courses: set[str], listed: set[Class]
) -> tuple[list[Section], list[str]]:
    """A student's sections, and what is wrong with that choice."""
    taken, faults = [], []
    for code in sorted(courses):
        for name, component in university.courses[code].items():
            chosen = [rows for rows in component.values() if listed.intersection(rows)]
            if len(chosen) != 1:
                faults.append(f"has {len(chosen)} sections of {code} {name}")
            taken += chosen
    strays = sorted(one.id for one in listed if one.row["course_code"] not in courses)
    return taken, faults + [f"does not take the course of {id}" for id in strays]


def week_faults(
    university: University,
    timetable: Timetable,
    joined: Joined,
    cohort: str,
    classes: frozenset[Class],
) -> Iterator[tuple[str, str]]:
    meetings = [meeting for one in classes for meeting in timetable[one]]
    for pair in clashes(meetings, joined):
        yield "student clash", f"has {pair} at once"
    for meeting in meetings:
        if meeting.is_during(university.closed_times[cohort]):
            yield "cohort unavailable", f"is away during {meeting.id}"


def section_violations(
    university: University, timetable: Timetable, joined: Joined, path: Path
) -> Iterator[Violation]:
    listed = {Student(name, ""): set[Class]() for name in university.enrolments}
    for row in cells.read_table(path):
        student = Student(row["student"], row["cohort"])
        one = university.by_id.get(row["id"])
        if not one or one in listed.setdefault(student, set()):
            yield Violation(
                "sections", f"{student.name} in {row['id']} is a row too many"
            )
        else:
            listed[student].add(one)

    divided = divided_courses(university)
    counts = Counter(student.cohort for student in listed)
    for cohort in divided:
        if counts[cohort] != (size := university.own_students(cohort)):
            yield Violation(
                "sections", f"{cohort} has {counts[cohort]} of {size} seated"
            )

    common = defaultdict(set)
    for one in university.classes:
        for cohort in () if one.is_alternative else one.cohorts:
            common[cohort].add(one)
    seated: Counter[Class] = Counter()
    weeks: dict[tuple[str, frozenset[Class]], str] = {}  # alike for many students
    for (name, cohort), classes in listed.items():
        courses = divided[cohort] if cohort else university.enrolments.get(name, set())
        sections, faults = sections_taken(university, courses, classes)
        yield from (Violation("sections", f"{name} {fault}") for fault in faults)
        attended = {
            one
            for section in sections
            for one in section
            if one.is_alternative
            or not (cohort and one.cohorts)
            or cohort in one.cohorts
        }
        seated.update(attended)
        if cohort:
            weeks[cohort, frozenset(attended | common[cohort])] = name
    for (cohort, week), name in weeks.items():
        for kind, text in week_faults(university, timetable, joined, cohort, week):
            yield Violation(kind, f"{name} {text}")
    for one, count in seated.items():
        if 0 < one.students < count:
            yield Violation(
                "limit", f"{one.id} has {count} students for {one.students}"
            )
