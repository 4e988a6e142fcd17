"""A university of three tables and one repeating week: the styles campus and uisi."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count, islice

from university_styles import DAYS, PROGRAMMES, TITLES, Row, Style, Time, clock


@dataclass(eq=False)
class Diary:
    """The minutes of the week that a room, lecturer or cohort has taken, as bits."""

    code: str
    taken: int = 0
    periods: Counter[int] = field(default_factory=Counter)


@dataclass(eq=False)
class Room(Diary):
    seats: int = 0
    lab: bool = False
    building: str = ""


@dataclass
class Class:
    programme: str
    cohorts: list[Diary]
    code: str
    name: str
    periods: int
    students: int
    lab: bool
    evening: bool
    online: bool = False
    meetings: int = 1
    lecturers: list[Diary] = field(default_factory=list)
    places: list[tuple[Time, Room | None]] = field(default_factory=list)


class University:
    """It grows a faculty at a time. Faculties lend lecturers to one another."""

    def __init__(self, style: Style, seed: int) -> None:
        self.style = style
        self.random = random.Random(seed)
        self.rooms: list[Room] = []
        self.lecturers: list[Diary] = []
        self.classes: list[Class] = []
        self.labs_by_building: dict[str, list[str]] = defaultdict(list)

    def grow_to(self, size: int) -> None:
        for faculty in count():
            wanted = min(self.style.faculty_classes, size - len(self.classes))
            if wanted == 0:
                return
            rooms = self.add_rooms(faculty, wanted / self.style.faculty_classes)
            goal = len(self.classes) + wanted
            for draft, staff in islice(self.draft_classes(faculty), 2 * wanted):
                if self.staff_and_place(draft, staff, rooms):
                    self.classes.append(draft)
                if len(self.classes) == goal:
                    break

    def add_rooms(self, faculty: int, share: float) -> list[Room]:
        rooms: list[Room] = []
        numbers: Counter[str] = Counter()
        for building, seats, lab, number in self.style.rooms:
            building += f" {faculty + 1}" if faculty else ""
            for _ in range(max(1, round(number * share))):
                numbers[building] += 1
                prefix = building[0] + (str(faculty + 1) if faculty else "")
                code = f"{prefix}-{100 + numbers[building]}"
                rooms.append(Room(code, seats=seats, lab=lab, building=building))
                if lab:
                    self.labs_by_building[building].append(code)
        self.rooms += rooms
        return rooms

    def draft_classes(self, faculty: int) -> Iterator[tuple[Class, list[Diary]]]:
        for number in count():
            repeat, position = divmod(number, len(PROGRAMMES))
            name, prefix, topics, lab_share = PROGRAMMES[position]
            suffix = f"{faculty + 1}" * bool(faculty) + "X" * repeat
            staff = [self.hire() for _ in range(self.style.programme_lecturers)]
            programme = f"{name} {suffix}".strip()
            for year in range(1, 5):
                for draft in self.draft_year(
                    programme, prefix + suffix, year, topics, lab_share
                ):
                    yield draft, staff

    def hire(self) -> Diary:
        self.lecturers.append(Diary(f"L{len(self.lecturers) + 1:03}"))
        return self.lecturers[-1]

    def draft_year(
        self,
        programme: str,
        prefix: str,
        year: int,
        topics: Sequence[str],
        lab_share: float,
    ) -> Iterator[Class]:
        draw = self.random
        groups = "AB" if draw.random() < 0.5 / year**0.5 else "A"
        cohorts = [Diary(f"{prefix}-{year}{group}") for group in groups]
        size = draw.choice(self.style.cohort_sizes)
        evening = year == 4 and draw.random() < 0.25
        for number, topic in enumerate(draw.sample(topics, 5 if evening else 6), 1):
            lab = draw.random() < lab_share
            name = f"{topic} Lab {year}" if lab else TITLES[year - 1].format(topic)
            periods, meetings = draw.choice(self.style.lengths)
            joint = len(cohorts) > 1 and not lab and draw.random() < 0.3
            for audience in [cohorts] if joint else [[cohort] for cohort in cohorts]:
                yield Class(
                    programme,
                    audience,
                    f"{prefix}{year}{number:02}",
                    name,
                    periods,
                    min(size * len(audience), self.style.most_seats(lab)),
                    lab,
                    evening,
                    online=self.style.all_columns and not lab and draw.random() < 0.03,
                    meetings=1 if lab else meetings,
                )

    def staff_and_place(
        self, draft: Class, staff: list[Diary], rooms: list[Room]
    ) -> bool:
        fitting = [r for r in rooms if r.seats >= draft.students and r.lab >= draft.lab]
        fitting.sort(key=lambda room: (room.lab, room.seats))
        for _ in range(4):
            pool = self.lecturers if self.random.random() < 0.12 else staff
            pair = self.random.sample(pool, 2)
            pair.sort(key=lambda lecturer: lecturer.periods.total())
            draft.lecturers = pair if self.random.random() < 0.12 else pair[:1]
            draft.places = self.find_places(draft, fitting)
            if len(draft.places) == draft.meetings:
                for time, room in draft.places:
                    for diary in (
                        draft.cohorts + draft.lecturers + ([room] if room else [])
                    ):
                        diary.taken |= time.bits
                        diary.periods[time.day] += draft.periods
                return True
        return False

    def find_places(
        self, draft: Class, rooms: list[Room]
    ) -> list[tuple[Time, Room | None]]:
        places: dict[int, tuple[Time, Room | None]] = {}
        busy = 0
        for diary in draft.cohorts + draft.lecturers:
            busy |= diary.taken
        times = self.style.times(draft.periods, draft.evening)
        for time in self.random.sample(times, len(times)):
            if time.bits & busy or time.day in places or len(places) == draft.meetings:
                continue
            load = max(lecturer.periods[time.day] for lecturer in draft.lecturers)
            room = next((room for room in rooms if not room.taken & time.bits), None)
            if load + draft.periods <= self.style.daily_periods and (
                room or draft.online
            ):
                places[time.day] = (time, None if draft.online else room)
        return list(places.values())

    def free_half_day(self, diary: Diary, chance: float) -> str:
        day, (start, end) = self.random.randrange(5), self.random.choice(
            [(480, 720), (780, 1080)]
        )
        if self.random.random() >= chance or diary.taken & Time(day, start, end).bits:
            return ""
        return f"{DAYS[day][:3]} {clock(start)}-{clock(end)}"

    def room_rows(self) -> Iterator[Row]:
        for room in self.rooms:
            kind = (
                "lab"
                if room.lab
                else "lecture hall"
                if room.seats > 60
                else "classroom"
            )
            name = f"{room.building} {kind} {room.code[-3:]}"
            row: Row = dict(code=room.code, name=name, type=kind, capacity=room.seats)
            if self.style.all_columns:
                row |= dict(
                    building=room.building, unavailable=self.free_half_day(room, 0.6)
                )
            yield row
        for code in self.style.reserved_rooms:
            yield dict(code=code, name="Studio", type="lab", capacity=30)

    def lecturer_rows(self) -> Iterator[Row]:
        draw = self.random
        rooms_of: dict[Diary, list[str]] = defaultdict(list)
        for made in self.classes:
            rooms_of[made.lecturers[0]] += [
                room.code for _, room in made.places if room
            ]
        for number, lecturer in enumerate(self.lecturers, 1):
            liked = sorted(set(rooms_of[lecturer])) if draw.random() < 0.04 else []
            row: Row = dict(
                code=lecturer.code,
                name=f"Lecturer {number}",
                preferred_times=draw.choice(self.style.preferred_times),
                research_day=draw.choice(self.style.research_days),
                transit_minutes=20 if draw.random() < 0.03 else "",
                max_daily_periods=self.style.daily_periods,
                preferred_rooms=", ".join(liked),
            )
            if self.style.all_columns:
                row["unavailable"] = self.free_half_day(lecturer, 0.5)
            yield row

    def class_wishes(self, made: Class) -> Row:
        time, room = made.places[0]
        rooms = "none" if made.online else ""
        if room and made.lab and room.lab:
            rooms = ", ".join(self.labs_by_building[room.building])
        fixed = self.random.random() if made.meetings == 1 else 1
        return dict(
            meetings=made.meetings,
            rooms=rooms,
            fixed_day=DAYS[time.day] if fixed < 0.05 else "",
            fixed_start=clock(time.start) if fixed < 0.03 else "",
            fixed_room=room.code if room and fixed < 0.015 else "",
            assessment=self.random.choice(["exam", "exam", "project", "essay"]),
        )

    def class_rows(self) -> Iterator[Row]:
        for number, made in enumerate(self.classes, 1):
            row: Row = dict(
                id=f"C{number:03}",
                programme=made.programme,
                cohorts=", ".join(cohort.code for cohort in made.cohorts),
                course_code=made.code,
                course_name=made.name,
                periods=made.periods,
                students=made.students,
                lecturers=", ".join(lecturer.code for lecturer in made.lecturers),
                shift="evening" if made.evening else "day",
                needs_lab="yes" if made.lab else "no",
            )
            yield row | self.class_wishes(made) if self.style.all_columns else row

    def planted_rows(self) -> Iterator[Row]:
        for number, made in enumerate(self.classes, 1):
            for meeting, (time, room) in enumerate(made.places, 1):
                yield dict(
                    id=f"C{number:03}" + (f"#{meeting}" if meeting > 1 else ""),
                    day=DAYS[time.day],
                    start=clock(time.start),
                    room=room.code if room else "",
                )

    def tables(self) -> dict[str, list[Row]]:
        return {
            "rooms.csv": list(self.room_rows()),
            "lecturers.csv": list(self.lecturer_rows()),
            "classes.csv": list(self.class_rows()),
            "planted.csv": list(self.planted_rows()),
        }
