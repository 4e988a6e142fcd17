"""One problem as spreadsheets and as ITC 2019 XML, and each form's solution in the other form."""

import csv
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, product
from pathlib import Path

from checker import cells
from checker.cells import Row
from checker.places import room_faults, time_faults
from checker.rules import groups_of
from checker.timetable import Meeting, read_timetable
from checker.university import Class, University

SLOT = 5  # minutes
WEIGHTS = {"time": 10, "room": 3, "distribution": 1, "student": 2}
DISTRIBUTIONS = {
    "Same Time": ["SameStart", "SameDays"],
    "Same Hour": ["SameStart"],
    "Same Day": ["SameDays"],
    "Days Apart": ["DifferentDays"],
    "No Overlap": ["NotOverlap"],
    "One Room": ["SameRoom"],
    "In Order": ["Precedence"],
}
LIKED_TIMES = ["Mon-Thu 09:00-12:00", "Tue-Fri 10:00-13:00", "Mon-Wed"]


def write_table(path: Path, rows: list[Row]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def can_be_said(university: University, one: Class) -> bool:
    """ITC 2019 has one room for a class, and no students who must never have a clash."""
    course = university.courses[one.row["course_code"]].values()
    divides_a_cohort = one.cohorts and any(len(component) > 1 for component in course)
    return not one.row["room_count"] and not divides_a_cohort


def common_rules(university: University, kept: list[Class]) -> Iterator[Row]:
    """As a row for each instance. Every second one is soft, where the two formats count alike."""
    groups = [
        (row["rule"], group)
        for row in university.rules
        if row["rule"] in DISTRIBUTIONS
        for items in groups_of(university, row)
        for group in (
            product(*items) if row["rule"] == "In Order" else [tuple(chain(*items))]
        )
        if set(group) <= set(kept)
    ]
    for number, (rule, group) in enumerate(groups):
        # Precedence looks at the first week too, and In Order does not.
        if rule != "In Order" or all("even" not in one.row["weeks"] for one in group):
            soft = number % 2 and rule != "Same Time"
            yield dict(
                rule=rule,
                classes=", ".join(one.id for one in group),
                value="1" if rule == "Days Apart" else "",
                type="soft" if soft else "hard",
                weight=str(2 + number % 5) if soft else "",
            )
        if rule == "Same Time" and not group[0].cohorts:  # a wish that cannot be met
            ids = ", ".join(one.id for one in group)
            yield dict(
                rule="No Overlap", classes=ids, value="", type="soft", weight="3"
            )


def simplify(config: Path) -> None:
    """Leaves of a planted university what both formats can say, and adds wishes that compete."""
    university = University(config)
    kept = [one for one in university.classes if can_be_said(university, one)]
    write_table(university.folder / "rules.csv", list(common_rules(university, kept)))
    rooms = list(university.rooms)
    classes = [
        one.row
        | dict(periods=one.row["periods"].partition("+")[0], meetings="")
        | dict(preferred_times=LIKED_TIMES[number % len(LIKED_TIMES)])
        | dict(preferred_rooms="" if number % 2 else rooms[number % len(rooms)])
        for number, one in enumerate(kept)
    ]
    write_table(university.folder / "classes.csv", classes)
    lecturers = [
        dict(code=code, unavailable=row["unavailable"])
        for code, row in university.lecturers.items()
    ]
    write_table(university.folder / "lecturers.csv", lecturers)
    # Each planted section has a seat to spare, and this student cannot be free of clashes.
    everything = set().union(*university.enrolments.values())
    enrolments = [
        dict(student=name, courses=", ".join(sorted(codes)))
        for name, codes in (university.enrolments | {"KEEN": everything}).items()
    ]
    write_table(university.folder / "enrolments.csv", enrolments)


def add(parent: ET.Element, tag: str, **attributes: object) -> ET.Element:
    return ET.SubElement(parent, tag, {key: str(v) for key, v in attributes.items()})


def bits(members: Iterable[int], among: range) -> str:
    chosen = set(members)
    return "".join("01"[number in chosen] for number in among)


class Twin:
    def __init__(self, config: Path) -> None:
        self.university = University(config)
        self.days, self.weeks = range(5), range(1, self.university.term + 1)

    def when(self, days: Iterable[int], start: int, weeks: Iterable[int]) -> Row:
        cells = bits(days, self.days), str(start // SLOT), bits(weeks, self.weeks)
        return dict(zip(("days", "start", "weeks"), cells))

    def times(self, one: Class) -> Iterator[list[Meeting]]:
        university, pattern = self.university, one.row["pattern"]
        if pattern in university.patterns:
            shapes = [
                (
                    cells.days(row["days"]),
                    cells.minute(row["start"]),
                    int(row["minutes"]),
                )
                for row in university.patterns[pattern]
            ]
        else:
            sets = list(map(cells.days, cells.alternatives(pattern)))
            sets = sets or [frozenset([day]) for day in self.days]
            lengths = cells.lengths(one.row["periods"], university.period)
            shapes = list(product(sets, sorted(university.starts), lengths))
        choices = cells.alternatives(one.row["weeks"]) or [""]
        for (days, start, minutes), choice in product(shapes, choices):
            weeks = cells.weeks(choice, university.term)
            meetings = [
                Meeting(one.id, one, day, start, start + minutes, weeks, ())
                for day in sorted(days)
            ]
            if not any(any(time_faults(university, m)) for m in meetings):
                yield meetings

    def time_of(self, meetings: list[Meeting]) -> Row:
        days = (meeting.day for meeting in meetings)
        return self.when(days, meetings[0].start, meetings[0].weeks)

    def add_class(self, subpart: ET.Element, one: Class) -> None:
        element = add(subpart, "class", id=one.id, limit=one.students)
        if one.row["rooms"] == "none":
            element.set("room", "false")
        for code in self.university.rooms:
            at_no_time = Meeting(one.id, one, 0, 0, 0, frozenset(), (code,))
            if not any(room_faults(self.university, at_no_time, one.students)):
                liked = one.row["preferred_rooms"] in ("", code)
                add(element, "room", id=code, penalty=int(not liked))
        windows = cells.windows(one.row["preferred_times"])
        for meetings in self.times(one):
            liked = all(
                any(m.day in w.days and w.start <= m.start < w.end for w in windows)
                for m in meetings
            )
            length = (meetings[0].end - meetings[0].start) // SLOT
            time = self.time_of(meetings)
            add(element, "time", **time, length=length, penalty=int(not liked))

    def distributions(self) -> Iterator[tuple[str, str, list[str]]]:
        """Type, penalty (none if it is required) and classes."""
        attendees = defaultdict(list)
        for one in self.university.classes:
            for code in (*one.lecturers, *sorted(one.cohorts)):
                attendees[code].append(one.id)
        yield from (("SameAttendees", "", ids) for ids in attendees.values())
        for row in self.university.rules:
            for kind in DISTRIBUTIONS[row["rule"]]:
                yield kind, row["weight"], cells.items(row["classes"])

    def write_problem(self, path: Path) -> None:
        size = dict(nrDays=len(self.days), nrWeeks=len(self.weeks), slotsPerDay=288)
        problem = add(ET.Element(""), "problem", name="twin", **size)
        add(problem, "optimization", **WEIGHTS)
        rooms, courses, distributions, students = (
            add(problem, tag)
            for tag in ("rooms", "courses", "distributions", "students")
        )
        for code, row in self.university.rooms.items():
            room = add(rooms, "room", id=code, capacity=row["capacity"])
            for days, start, end in cells.windows(row["unavailable"]):
                time = self.when(days, start, self.weeks)
                add(room, "unavailable", **time, length=(end - start) // SLOT)
        for code, components in self.university.courses.items():
            config = add(add(courses, "course", id=code), "config", id=code)
            for name, sections in components.items():
                subpart = add(config, "subpart", id=f"{code}-{name}")
                for one in chain(*sections.values()):
                    self.add_class(subpart, one)
        for kind, penalty, ids in self.distributions():
            strength = {"penalty": penalty} if penalty else {"required": "true"}
            distribution = add(distributions, "distribution", type=kind, **strength)
            for class_id in ids:
                add(distribution, "class", id=class_id)
        for name, codes in self.university.enrolments.items():
            student = add(students, "student", id=name)
            for code in sorted(codes):
                add(student, "course", id=code)
        ET.ElementTree(problem).write(path)

    def solution_as_xml(self, folder: Path, path: Path) -> None:
        timetable, _ = read_timetable(self.university, folder / "timetable.csv")
        solution = ET.Element("solution", name="twin")
        elements = {}
        for one, meetings in timetable.items():
            place = self.time_of(meetings) | dict(zip(["room"], meetings[0].rooms))
            elements[one.id] = add(solution, "class", id=one.id, **place)
        for row in cells.read_table(folder / "sections.csv"):
            add(elements[row["id"]], "student", id=row["student"])
        ET.ElementTree(solution).write(path)

    def solution_as_tables(self, path: Path, folder: Path) -> None:
        rows, seats = [], []
        for element in ET.parse(path).getroot():
            one = self.university.by_id[element.attrib["id"]]
            meetings = next(
                meetings
                for meetings in self.times(one)
                if self.time_of(meetings).items() <= element.attrib.items()
            )
            rows += [
                dict(
                    id=f"{one.id}#{number}".removesuffix("#1"),
                    day=cells.DAY_NAMES[m.day].title(),
                    start="%02d:%02d" % divmod(m.start, 60),
                    end="%02d:%02d" % divmod(m.end, 60),
                    room=element.get("room", ""),
                    weeks=", ".join(map(str, sorted(m.weeks))),
                )
                for number, m in enumerate(meetings, 1)
            ]
            seats += [
                dict(student=s.attrib["id"], cohort="", id=one.id) for s in element
            ]
        folder.mkdir(exist_ok=True)
        write_table(folder / "timetable.csv", rows)
        write_table(folder / "sections.csv", seats)
