"""Reads timetable.csv, in which each class must have each of its meetings once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from . import cells
from .university import Class, University


class Violation(NamedTuple):
    kind: str
    text: str


@dataclass(frozen=True)
class Meeting:
    id: str
    of: Class
    day: int
    start: int
    end: int
    weeks: frozenset[int]
    rooms: tuple[str, ...]

    def is_during(self, windows: Iterable[cells.Window]) -> bool:
        return any(
            self.day in days and self.start < end and start < self.end
            for days, start, end in windows
        )


Timetable = dict[Class, list[Meeting]]  # in the order K1, K1#2, K1#3
Joined = dict[Class, frozenset[Class]]  # each class, with those taught together with it


def overlaps(meetings: Iterable[Meeting]) -> Iterator[tuple[Meeting, Meeting]]:
    running: list[Meeting] = []
    for later in sorted(meetings, key=lambda one: (one.day, one.start)):
        running = [m for m in running if m.day == later.day and m.end > later.start]
        yield from ((m, later) for m in running if m.weeks & later.weeks)
        running.append(later)


def clashes(meetings: Iterable[Meeting], joined: Joined) -> Iterator[str]:
    for first, second in overlaps(meetings):
        if first.of is second.of or second.of not in joined[first.of]:
            yield f"{first.id} and {second.id}"


def read_timetable(
    university: University, path: Path
) -> tuple[Timetable, list[Violation]]:
    rows: dict[Class, dict[int, Meeting]] = defaultdict(dict)
    violations = []
    for row in cells.read_table(path):
        name, _, suffix = row["id"].partition("#")
        one, number = university.by_id.get(name), int(suffix or 1)
        if not one or number in rows[one]:
            violations.append(Violation("meetings", f"{row['id']} is a row too many"))
            continue
        rows[one][number] = Meeting(
            row["id"],
            one,
            cells.day(row["day"]),
            cells.minute(row["start"]),
            cells.minute(row["end"]),
            cells.weeks(row["weeks"], university.term),
            tuple(cells.items(row["room"], r"\+")),
        )
    timetable = {}
    for one in university.classes:
        numbers = sorted(rows[one])
        if not numbers or numbers != list(range(1, len(numbers) + 1)):
            violations.append(Violation("meetings", f"{one.id} lacks a row"))
        timetable[one] = [rows[one][number] for number in numbers]
    return timetable, violations
