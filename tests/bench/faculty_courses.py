"""The courses of the style faculty, and the rules that hold between their classes.

A department teaches three years of cohorts, and a catalogue of courses in which students enrol.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import count

import faculty_times as times
from faculty_enrolments import Track, enrol
from faculty_planting import LAB_FEATURES, Campus, Class, Cohort, Department, NoPlace
from faculty_planting import Team
from faculty_times import LECTURES, ONE_HOUR, TWO_HOURS, Shape, Slot
from university_styles import PROGRAMMES, TITLES

COHORT_HOURS = 24  # a year is given courses until its busiest students have this many
SPORTS_AFTERNOON = Slot((2,), 14 * 60, 240)
CATALOGUE_COURSES = 8  # for each year
STUDENTS_PER_CLASS = 4


@dataclass
class Year:
    """One year of a department, which plants courses for itself."""

    campus: Campus
    department: Department
    level: int
    whole: Cohort
    groups: list[Cohort]
    neighbour: "Year | None"  # the same year of another department
    track: Track = field(default_factory=list)

    def course(self, shape: Shape) -> Class:
        """The lecture of a new course for the whole year, not yet placed."""
        department = self.department
        department.course_count += 1
        code = f"{department.prefix}{self.level}{department.course_count:02}"
        name = TITLES[self.level - 1].format(
            self.campus.random.choice(department.topics)
        )
        lecture = Class(department, code, name, shape, 0)
        return for_cohort(lecture, self.whole)

    def lecture(self) -> Class:
        return self.campus.place(self.course(self.campus.random.choice(LECTURES)))

    def lecture_and_labs(self) -> None:
        lecture = self.lecture()
        weeks = self.campus.random.choice(
            [("",), ("odd", "even"), ("odd or even",), ("1-6, 8, 10-13",)]
        )
        shape = self.campus.random.choice([TWO_HOURS, TWO_HOURS, times.THREE_HOURS])
        one_room, labs = self.campus.random.random() < 0.3, list[Class]()
        for number, group in enumerate(self.groups):
            lab = for_cohort(component(lecture, "lab", shape), group)
            lab.weeks = weeks[number % len(weeks)]
            rooms = labs[0].places[0][1] if labs and one_room else None
            labs.append(self.campus.place(lab, lecture.first.precedes, rooms))
        if one_room:
            self.campus.rule("One Room", ids(*labs))

    def lecture_and_sections(self) -> None:
        """Tutorials for the year, whose sections need not follow its groups."""
        lecture, teams = self.lecture(), self.whole.teams
        size = self.campus.random.choice([n for n in (1, 2, 3) if n < len(teams)])
        parts = [teams[first : first + size] for first in range(0, len(teams), size)]
        limit = max(sum(len(team.students) for team in part) for part in parts)
        for number, part in enumerate(parts, 1):
            tutorial = component(lecture, "tutorial", ONE_HOUR)
            self.campus.place(
                replace(tutorial, section=f"T{number}", teams=part, students=limit + 1)
            )

    def half_term_modules(self) -> None:
        first = self.campus.place(replace(self.course(TWO_HOURS), weeks="1-7"))
        second = replace(self.course(TWO_HOURS), weeks="8-14")
        self.campus.place(second, starts_with(first))
        self.campus.rule("Same Time", ids(first, second))

    def lecture_and_workshop(self) -> None:
        draw = self.campus.random
        lecture = self.campus.place(self.course(draw.choice([ONE_HOUR, TWO_HOURS])))
        rule, value, allows = draw.choice(relations(lecture.first))
        shape = draw.choice([ONE_HOUR, TWO_HOURS, times.NINETY_MINUTES])
        self.campus.place(component(lecture, "workshop", shape), allows)
        self.campus.rule(rule, lecture.code, value=value)

    def cross_listed(self) -> None:
        """One meeting for a group of this year and one of the neighbour, under two codes."""
        if not self.neighbour:
            raise NoPlace
        shape = self.campus.random.choice([TWO_HOURS, times.STANDARD])
        host = for_cohort(self.course(shape), self.groups[0])
        guest = for_cohort(self.neighbour.course(shape), self.neighbour.groups[-1])
        self.campus.place(
            host,
            lambda slot: not any(team.taken & slot.bits for team in guest.teams),
            attendance=host.students + guest.students,
        )
        guest.name, guest.lecturers = host.name, host.lecturers
        guest.places, guest.guest = host.places, True
        self.campus.add(guest)
        self.campus.rule("Taught Together", ids(host, guest))

    def online(self) -> None:
        self.campus.place(replace(self.course(times.NINETY_MINUTES), room_count=0))

    def shared_lecture(self) -> None:
        """For both whole years in two rooms, or in the last year for a group of each."""
        if not self.neighbour:
            raise NoPlace
        parts, room_count = [self.neighbour.whole, self.whole], 2
        if self.level == 3:
            parts, room_count = [self.neighbour.groups[0], self.groups[-1]], 1
        code = f"{self.neighbour.department.prefix}-{self.whole.code}"
        both = Cohort(code, [team for part in parts for team in part.teams])
        lecture = for_cohort(self.course(TWO_HOURS), both)
        self.campus.place(replace(lecture, room_count=room_count))
        self.campus.cohorts.append(both)
        for part in parts:
            part.part_of.append(both)

    def open_course(self) -> None:
        """A course of the catalogue, with one or two lectures, and often small sections."""
        draw = self.campus.random
        evening = draw.random() < 0.08
        draft = self.course(times.AFTER_WORK if evening else draw.choice(LECTURES))
        seats = draw.choice([45, 70, 70, 95, 95, 135])
        draft = replace(draft, cohort=None, teams=[], students=seats, evening=evening)
        lectures = [
            self.campus.place(replace(draft, section=section, lecturers=[], places=[]))
            for section in (("A", "B") if draw.random() < 0.3 else ("",))
        ]
        small = self.small_sections(lectures) if draw.random() < 0.4 else []
        if self.track and not self.track[-1][0].bits & lectures[0].bits:
            self.campus.rule("No Overlap", ids(self.track[-1][0], lectures[0]))
        self.track.append(lectures + small)

    def small_sections(self, lectures: list[Class]) -> list[Class]:
        draw, limit = self.campus.random, 32
        kind, shape = draw.choice([("lab", TWO_HOURS), ("tutorial", ONE_HOUR)])
        last = max((one.first for one in lectures), key=lambda s: (s.days[0], s.end))
        made = []
        for number in range(-(-sum(one.students for one in lectures) // limit)):
            small = component(lectures[0], kind, shape)
            small.section, small.students = str(number + 1), limit
            small.weeks = ("odd", "even")[number % 2] if kind == "lab" else ""
            made.append(self.campus.place(small, last.precedes))
        return made

    def elective_block(self) -> None:
        """Electives at one time, of which a student takes one."""
        made: list[Class] = []
        for _ in range(self.campus.random.choice([2, 3])):
            elective = replace(self.course(TWO_HOURS), cohort=None, teams=[])
            elective.students = self.campus.random.choice([30, 45])
            allows = starts_with(made[0]) if made else lambda slot: True
            made.append(self.campus.place(elective, allows))
        self.campus.rule("Same Time", ids(*made))
        self.track += [[elective] for elective in made]


def ids(*classes: Class) -> str:
    return ", ".join(made.id for made in classes)


def for_cohort(draft: Class, cohort: Cohort) -> Class:
    return replace(draft, cohort=cohort, teams=cohort.teams, students=cohort.students)


def component(lecture: Class, kind: str, shape: Shape) -> Class:
    features = lecture.department.lab_features if kind == "lab" else ""
    return replace(
        lecture, component=kind, shape=shape, features=features, lecturers=[], places=[]
    )


def starts_with(other: Class) -> Callable[[Slot], bool]:
    return lambda slot: (slot.days, slot.start) == (other.first.days, other.first.start)


def relations(first: Slot) -> list[tuple[str, str, Callable[[Slot], bool]]]:
    """Rules, their values, and where each lets the second class be."""
    return [
        ("Back To Back", "", lambda s: (s.days, s.start) == (first.days, first.end)),
        ("Same Day", "", lambda s: s.days == first.days),
        ("Same Hour", "", lambda s: s.start == first.start),
        ("Days Apart", "2", lambda s: abs(s.days[0] - first.days[0]) >= 2),
    ]


def departments() -> Iterator[Department]:
    for number in count():
        faculty, position = divmod(number, len(PROGRAMMES))
        name, prefix, topics, _ = PROGRAMMES[position]
        suffix = chr(ord("A") + faculty % 26) + "X" * (faculty // 26) if faculty else ""
        yield Department(
            f"{name} {suffix}".strip(),
            prefix + suffix,
            f"Building {number // 3 + 1}",
            topics,
            LAB_FEATURES[number % len(LAB_FEATURES)],
        )


def new_year(
    campus: Campus, department: Department, level: int, neighbour: Year | None
) -> Year:
    whole = Cohort(f"{department.prefix}-{level}", [])
    groups = []
    half = campus.random.choice([10, 11, 12, 14, 15, 16])
    for letter in "ABC" if campus.random.random() < 0.7 / level else "AB":
        code = whole.code + letter
        halves = range(1, half + 1), range(half + 1, 2 * half + 1)
        groups.append(Cohort(code, [Team(code, students=h) for h in halves], [whole]))
        whole.teams += groups[-1].teams
    if campus.random.random() < 0.4:
        whole.unavailable = SPORTS_AFTERNOON
        for team in whole.teams:
            team.taken = SPORTS_AFTERNOON.bits
    campus.cohorts += [whole, *groups]
    return Year(campus, department, level, whole, groups, neighbour)


def plans(year: Year) -> Iterator[Callable[[], object]]:
    """What to plant for a year, one course at a time."""
    yield from (year.shared_lecture, year.cross_listed)
    kinds = [
        year.lecture_and_labs,
        year.lecture_and_sections,
        year.lecture_and_workshop,
    ]
    extras = [year.half_term_modules, year.online, year.lecture, year.lecture]
    closed = year.whole.unavailable.bits if year.whole.unavailable else 0
    hours = COHORT_HOURS - (0 if year.neighbour else 4)  # the neighbour will add some
    for number, kind in enumerate(
        kinds + year.campus.random.choices(kinds + extras, k=20)
    ):
        if all(times.weekly_hours(t.taken & ~closed) < hours for t in year.whole.teams):
            yield kind
        if number < CATALOGUE_COURSES:
            yield year.open_course
    yield year.elective_block


def attempt(year: Year, plant: Callable[[], object], size: int) -> None:
    """Plants a whole course, or nothing if it finds no place or makes too many classes."""
    campus = year.campus
    classes, rules, courses = len(campus.classes), len(campus.rules), len(year.track)
    for _ in range(3):
        with suppress(NoPlace):
            plant()
            if len(campus.classes) <= size:
                return
        campus.take_back(classes)
        del campus.rules[rules:], year.track[courses:]


def years(campus: Campus) -> Iterator[Year]:
    """Departments come in pairs, whose years are neighbours."""
    supply = departments()
    for first, second in zip(supply, supply):
        for level in (1, 2, 3):
            yield (year := new_year(campus, first, level, None))
            yield new_year(campus, second, level, year)


def plant_faculties(size: int, seed: int) -> Campus:
    campus = Campus(seed)
    tracks: list[Track] = []
    for year in years(campus):
        tracks.append(year.track)
        for plant in plans(year):
            if len(campus.classes) < size:
                attempt(year, plant, size)
        if len(campus.classes) == size:
            break
    campus.rooms = [room for room in campus.rooms if room.taken]
    campus.lecturers = [lecturer for lecturer in campus.lecturers if lecturer.taken]
    enrol(campus, tracks, STUDENTS_PER_CLASS * size)
    return campus
