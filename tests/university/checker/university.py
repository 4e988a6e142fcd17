"""The input: the week from the INI file, and the tables."""

import configparser
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from . import cells
from .cells import Row, Unsupported, Window

WEEK = {
    "days": "Monday-Friday",
    "period_minutes": "60",
    "starts": "08:00-19:00",
    "latest_end": "24:00",
    "shifts": "day 00:00-17:00, evening 17:00-24:00",
    "pauses": "",
    "term_weeks": "14",
}


@dataclass(eq=False)
class Class:
    row: Row
    cohorts: frozenset[str] = frozenset()  # those named, and all their parts
    is_alternative: bool = False  # its component has other sections

    @property
    def id(self) -> str:
        return self.row["id"]

    @property
    def students(self) -> int:
        return int(self.row["students"] or 0)

    @cached_property
    def lecturers(self) -> list[str]:
        return cells.items(self.row["lecturers"])


Section = list[Class]
Component = dict[str, Section]


class University:
    def __init__(self, config: Path) -> None:
        settings = configparser.ConfigParser(interpolation=None)
        settings.read_dict({"plugin:campus": WEEK})
        settings.read_string(config.read_text(encoding="utf-8"))
        self.read_week(dict(settings["plugin:campus"]))
        self.folder = config.parent / settings["problem"]["input"]

        self.rooms = {row["code"]: row for row in self.table("rooms")}
        self.lecturers = {row["code"]: row for row in self.table("lecturers")}
        self.cohorts = {row["code"]: row for row in self.table("cohorts")}
        self.classes = [Class(row) for row in self.table("classes")]
        self.has_shifts = settings["plugin:campus"]["shifts"] != WEEK["shifts"] or any(
            "shift" in one.row for one in self.classes
        )
        self.by_id = {one.id: one for one in self.classes}
        if "" in self.by_id or not 0 < len(self.by_id) == len(self.classes):
            raise Unsupported("classes.csv needs rows, each with an id of its own")
        self.patterns: dict[str, list[Row]] = defaultdict(list)
        for row in self.table("patterns"):
            self.patterns[row["name"]].append(row)
        self.enrolments: dict[str, set[str]] = defaultdict(set)
        for row in self.table("enrolments"):
            self.enrolments[row["student"]].update(cells.items(row["courses"]))
        self.rules = self.table("rules") + [
            defaultdict(str, section)
            for section in settings.values()
            if "rule" in section
        ]
        self.read_cohorts()
        self.read_courses()

    def table(self, name: str) -> list[Row]:
        return cells.read_table(self.folder / f"{name}.csv")

    def read_week(self, week: dict[str, str]) -> None:
        self.days = cells.days(week["days"])
        self.period = int(week["period_minutes"])
        self.latest_end = cells.minute(week["latest_end"])
        self.pauses = cells.windows(week["pauses"])
        self.term = int(week["term_weeks"])
        self.starts: set[int] = set()
        for item in cells.items(week["starts"]):
            span, _, step = item.partition("/")
            ends = [cells.minute(end) for end in cells.items(span, "-")]
            self.starts.update(range(ends[0], ends[-1] + 1, int(step or self.period)))
        self.shifts: dict[str, Window] = {}
        for item in cells.items(week["shifts"]):
            name, hours = item.split(maxsplit=1)
            self.shifts[name] = cells.windows(hours)[0]

    def read_cohorts(self) -> None:
        self.parts: dict[str, set[str]] = defaultdict(set)
        for code, row in self.cohorts.items():
            for whole in cells.items(row["part_of"]):
                self.parts[whole].add(code)
        programmes: dict[str, str] = {}
        for one in self.classes:
            names = cells.items(one.row["cohorts"], r"[,;/]|\band\b|\bdan\b")
            programme = one.row["programme"]
            for name in names:
                shared = programmes.setdefault(name, programme) != programme
                if "(" in name or (shared and name not in self.cohorts):
                    raise Unsupported(f"the cohort '{name}' needs a row in cohorts.csv")
            one.cohorts = frozenset().union(*map(self.with_parts, names))

    def with_parts(self, cohort: str) -> set[str]:
        return {cohort}.union(*map(self.with_parts, self.parts.get(cohort, ())))

    def own_students(self, cohort: str) -> int:
        """How many of a cohort's students are in none of its parts."""
        stated = int(self.cohorts.get(cohort, {}).get("students") or 0)
        in_parts = sum(map(self.own_students, self.with_parts(cohort) - {cohort}))
        return max(0, stated - in_parts)

    @cached_property
    def closed_times(self) -> dict[str, list[Window]]:
        """For each cohort: its own, and those of all that it is part of."""
        closed: dict[str, list[Window]] = defaultdict(list)
        for code, row in self.cohorts.items():
            for part in self.with_parts(code):
                closed[part] += cells.windows(row["unavailable"])
        return closed

    def read_courses(self) -> None:
        self.courses: dict[str, dict[str, Component]] = {}
        for one in self.classes:
            if one.row["course_code"]:
                course = self.courses.setdefault(one.row["course_code"], {})
                component = course.setdefault(one.row["component"], {})
                component.setdefault(one.row["section"], []).append(one)
        for one in self.classes:
            course = self.courses.get(one.row["course_code"], {})
            one.is_alternative = len(course.get(one.row["component"], ())) > 1
