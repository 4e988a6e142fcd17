"""Gives each new class a free time, and builds rooms and hires lecturers only as they fill up."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from faculty_times import Shape, Slot, slots, weekly_hours
from plain_university import Diary
from university_styles import Row

SEATS = (32, 48, 72, 100, 140)
LAB_FEATURES = ("computers", "fume hoods, sinks", "benches")
ROOM_HOURS = 38  # a week, of the 50 between 08:00 and 18:00
LECTURER_PERIODS, DAILY_PERIODS = 12, 6
OPEN_ROOMS = 8  # of each kind; older ones count as full


class NoPlace(Exception):
    """The class fits nowhere, so its course is given up."""


@dataclass(eq=False)
class Room(Diary):
    seats: int = 0
    features: str = ""
    building: str = ""


@dataclass(eq=False)
class Team(Diary):
    """Students of one smallest cohort, whom the planted timetable keeps together."""

    students: range = range(0)


@dataclass(eq=False)
class Cohort:
    code: str
    teams: list[Team]
    part_of: list["Cohort"] = field(default_factory=list)
    unavailable: Slot | None = None

    @property
    def students(self) -> int:
        return sum(len(team.students) for team in self.teams)


@dataclass(eq=False)
class Department:
    name: str
    prefix: str
    building: str
    topics: list[str]
    lab_features: str
    staff: list[Diary] = field(default_factory=list)
    course_count: int = 0


@dataclass(eq=False)
class Class:
    department: Department
    code: str
    name: str
    shape: Shape
    students: int
    component: str = "lecture"
    section: str = ""
    cohort: Cohort | None = None
    teams: list[Team] = field(default_factory=list)
    weeks: str = ""
    features: str = ""
    room_count: int = 1
    evening: bool = False
    id: str = ""
    lecturers: list[Diary] = field(default_factory=list)
    places: list[tuple[Slot, list[Room]]] = field(default_factory=list)
    enrolled: list[str] = field(default_factory=list, init=False)
    guest: bool = False  # taught together with another class, which holds the room

    @property
    def first(self) -> Slot:
        return min((slot for slot, _ in self.places), key=lambda slot: slot.days[0])

    @property
    def bits(self) -> int:
        return sum(slot.bits for slot, _ in self.places)


class Campus:
    """All that has been planted."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.rooms: list[Room] = []
        self.rooms_by_kind: dict[tuple[str, int], list[Room]] = defaultdict(list)
        self.lecturers: list[Diary] = []
        self.cohorts: list[Cohort] = []
        self.classes: list[Class] = []
        self.rules: list[Row] = []
        self.enrolments: dict[str, list[str]] = {}

    def lecturer(self, department: Department) -> Diary:
        """One with time to spare: now and then from elsewhere, and failing that a new one."""
        lent = self.random.random() < 0.1
        pool = self.lecturers[-200:] if lent else department.staff
        free = [one for one in pool if one.periods.total() < LECTURER_PERIODS - 2]
        if len(free) > 1:
            return self.random.choice(free)
        self.lecturers.append(Diary(f"L{len(self.lecturers) + 1:03}"))
        department.staff.append(self.lecturers[-1])
        return self.lecturers[-1]

    def place(
        self,
        new: Class,
        allows: Callable[[Slot], bool] = lambda slot: True,
        rooms: list[Room] | None = None,
        attendance: int = 0,
    ) -> Class:
        """Adds a class at slots that `allows` accepts, in the given rooms or else in any."""
        if not new.lecturers:
            drawn = 2 if self.random.random() < 0.08 else 1
            staff = (self.lecturer(new.department) for _ in range(drawn))
            new.lecturers = list(dict.fromkeys(staff))
        for minutes in new.shape.minutes:
            busy = 0
            for diary in (*new.teams, *new.lecturers, *(rooms or ())):
                busy |= diary.taken
            days = {day for slot, _ in new.places for day in slot.days}
            free = [
                slot
                for slot in slots(new.shape, minutes, new.weeks, new.evening)
                if not slot.bits & busy
                and days.isdisjoint(slot.days)
                and within_daily_limit(new.lecturers, slot)
                and allows(slot)
            ]
            if not free:
                raise NoPlace
            self.random.shuffle(free)
            new.places.append(
                (free[0], rooms)
                if rooms
                else self.house(new, free, attendance or new.students)
            )
        return self.add(new)

    def house(
        self, new: Class, free: list[Slot], attendance: int
    ) -> tuple[Slot, list[Room]]:
        if new.room_count == 0:
            return free[0], []
        seats = next(size for size in SEATS if size * new.room_count >= attendance)
        own = self.rooms_by_kind[new.features, seats]
        hours = weekly_hours(free[0].bits)
        pool = [
            room
            for size in SEATS[SEATS.index(seats) :]
            for room in self.rooms_by_kind[new.features, size][-OPEN_ROOMS:]
            if weekly_hours(room.taken) + hours <= ROOM_HOURS
        ]
        for slot in free:
            found = [room for room in pool if not room.taken & slot.bits]
            if len(found) >= new.room_count:
                return slot, found[: new.room_count]
        building = new.department.building
        code = f"R{len(self.rooms) + 101}"
        own.append(Room(code, seats=seats, features=new.features, building=building))
        self.rooms.append(own[-1])
        return self.house(new, free, attendance)

    def add(self, new: Class) -> Class:
        new.id = f"C{len(self.classes) + 1:03}"
        self.classes.append(new)
        book(new, 1)
        return new

    def take_back(self, kept: int) -> None:
        """Removes all classes but the first `kept`."""
        while len(self.classes) > kept:
            book(self.classes.pop(), -1)

    def rule(self, name: str, classes: str = "", **cells: object) -> None:
        empty: Row = dict(per="", lecturers="", value="", type="", weight="")
        self.rules.append(dict(rule=name, classes=classes) | empty | cells)


def within_daily_limit(lecturers: list[Diary], slot: Slot) -> bool:
    return all(
        lecturer.periods[day] + slot.periods <= DAILY_PERIODS
        for lecturer in lecturers
        for day in slot.days
    )


def bookings(made: Class) -> Iterator[tuple[Diary, Slot]]:
    for slot, rooms in made.places:
        held = () if made.guest else (*made.lecturers, *rooms)
        yield from ((diary, slot) for diary in (*made.teams, *held))


def book(made: Class, sign: int) -> None:
    for diary, slot in bookings(made):
        diary.taken ^= slot.bits
        for day in slot.days:
            diary.periods[day] += sign * slot.periods
