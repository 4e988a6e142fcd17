#!/usr/bin/env python3
"""Counts the room and lecturer clashes in four offices' raw files. It shares no code with Lehr.

Usage: count_clashes.py OFFICES_FOLDER

A booking is a class at one time of the week, with all its days, weeks, rooms and lecturers. Classes
that are taught together are one booking. A clash is a pair of bookings that overlap and share a
room, or any lecturer.
"""

import csv
import re
import sys
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime
from itertools import combinations
from pathlib import Path
from typing import Any, Callable, Hashable, Iterable

import openpyxl  # type: ignore[import]


@dataclass
class Booking:
    name: str
    days: frozenset[str]
    start: int
    end: int
    rooms: set[str]
    lecturers: set[str]
    weeks: frozenset[Hashable] = frozenset([1])
    listed_with: str = field(default="", compare=False)

    def time(self) -> Hashable:
        return self.days, self.start, self.end, self.weeks

    def overlaps(self, other: "Booking") -> bool:
        return (
            self.start < other.end
            and other.start < self.end
            and bool(self.days & other.days and self.weeks & other.weeks)
        )


def join(
    bookings: Iterable[Booking], are_one: Callable[[Booking, Booking], bool]
) -> list[Booking]:
    at_time: dict[Hashable, list[list[Booking]]] = defaultdict(list)
    for booking in bookings:
        groups = at_time[booking.time()]
        joined = [g for g in groups if any(are_one(booking, other) for other in g)]
        groups[:] = [g for g in groups if not any(g is other for other in joined)]
        groups.append([booking] + [other for g in joined for other in g])
    wholes = []
    for first, *others in (g for groups in at_time.values() for g in groups):
        for other in others:
            first.rooms = first.rooms | other.rooms
            first.lecturers = first.lecturers | other.lecturers
        wholes.append(first)
    return wholes


def read_csv(path: Path, skip: int = 0, separator: str = ",") -> list[dict[str, Any]]:
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(list(file)[skip:], delimiter=separator))


def hours(text: str) -> list[int]:
    """The minutes of the day in "10:30am-12pm"."""
    return [
        (int(hour) % 12 + 12 * (half == "p")) * 60 + int(minute or 0)
        for hour, minute, half in re.findall(r"(\d+)(?::(\d+))?([ap])m", text.lower())
    ]


def calvin(folder: Path, term: str = "19/FA") -> list[Booking]:
    bookings = []
    for row in read_csv(folder / "calvin/sections.csv"):
        if row["Term"] != term or not row["Days"]:
            continue
        lines = (row[key].splitlines() for key in ("Days", "Meeting Time", "Room"))
        for days, time, room in zip(*lines, strict=True):
            start, end = hours(time)
            letters = frozenset(days.replace("TH", "R"))
            people = set(row["Faculty"].splitlines())
            name = row["Section Name"]
            bookings.append(Booking(name, letters, start, end, {room}, people))
    return bookings


def omaha_row(row: dict[str, Any]) -> list[Booking]:
    name = f"{row['Course']}-{row['Section #']}"
    people = set(re.findall(r"\((\d+)\)", row["Instructor"]))
    meetings = row["Meetings"].split("; ")
    rooms = row["Room"].split("; ")
    bookings = []
    for meeting, room in zip(meetings, rooms * len(meetings)):
        if hours(meeting):
            start, end = hours(meeting)
            days = frozenset(meeting.split()[0])
            real = {room} if re.search(r"\d", room) else set()
            listed = row["Cross-listings"]
            bookings.append(
                Booking(name, days, start, end, real, people, listed_with=listed)
            )
    # A meeting within another of the same row only books a second room.
    for inner, outer in ((a, b) for a in bookings for b in bookings):
        within = outer.start <= inner.start and inner.end <= outer.end
        if inner.time() != outer.time() and within and inner.days <= outer.days:
            inner.lecturers = set()
    return bookings


def omaha(folder: Path) -> list[Booking]:
    def are_one(a: Booking, b: Booking) -> bool:
        listed = a.name in b.listed_with or b.name in a.listed_with
        alike = bool(a.listed_with) and a.listed_with == b.listed_with
        return a.name == b.name or (a.rooms == b.rooms and (listed or alike))

    rows = [row for row in read_csv(folder / "omaha.csv", skip=2) if row["Meetings"]]
    return join((booking for row in rows for booking in omaha_row(row)), are_one)


def buap(folder: Path) -> list[Booking]:
    bookings = []
    book = openpyxl.load_workbook(folder / "buap.xlsx", read_only=True)
    for number, _, _, _, day, time, person, room, *_ in book.active.values:
        if re.fullmatch(r"\d{4}-\d{4}", str(time)):
            start, last = (int(t[:2]) * 60 + int(t[2:]) for t in time.split("-"))
            people = {" ".join(person.split())} if person else set()
            days = frozenset(day)
            bookings.append(Booking(str(number), days, start, last + 1, {room}, people))
    book.close()
    return join(bookings, lambda a, b: a.name == b.name)


def iscte(folder: Path) -> list[Booking]:
    weeks: dict[tuple[Any, ...], set[Hashable]] = defaultdict(set)
    for row in read_csv(folder / "iscte/sessions.csv", separator=";"):
        if not row["Data da aula"] or not row["Hora início da aula"]:
            continue
        date = datetime.strptime(row["Data da aula"], "%d/%m/%Y")
        times = (row["Hora início da aula"], row["Hora fim da aula"])
        minutes = (int(time[:2]) * 60 + int(time[3:5]) for time in times)
        name = f"{row['Curso']}|{row['Unidade Curricular']}|{row['Turno']}"
        room = row["Sala atribuída à aula"]
        key = (name, row["Turma"], date.weekday(), *minutes, room)
        weeks[key].add(date.isocalendar()[:2])
    bookings = (
        Booking(
            name, frozenset(str(day)), start, end, {room} - {""}, set(), frozenset(w)
        )
        for (name, _, day, start, end, room), w in weeks.items()
    )
    return join(bookings, lambda a, b: a.name == b.name and bool(a.rooms and b.rooms))


def clashes(bookings: list[Booking]) -> tuple[Counter[str], int]:
    """How many clashes each room has, and how many pairs share a lecturer."""
    in_room = defaultdict(list)
    for booking in bookings:
        for room in booking.rooms:
            in_room[room].append(booking)
    rooms = Counter(
        room
        for room, held in in_room.items()
        for a, b in combinations(held, 2)
        if a.overlaps(b)
    )
    taught = combinations((b for b in bookings if b.lecturers), 2)
    return rooms, sum(a.overlaps(b) for a, b in taught if a.lecturers & b.lecturers)


OFFICES: dict[str, Callable[[Path], list[Booking]]] = {
    "calvin": calvin,
    "omaha.csv": omaha,
    "buap.xlsx": buap,
    "iscte": iscte,
}

if __name__ == "__main__":
    for office, read in OFFICES.items():
        by_room, of_lecturers = clashes(read(Path(sys.argv[1])))
        print(f"{office}: {by_room.total()} of rooms, {of_lecturers} of lecturers")
