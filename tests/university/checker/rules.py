"""The hard rows of the table `rules`."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import combinations, pairwise, product

from . import cells
from .cells import Row, Unsupported
from .timetable import Joined, Meeting, Timetable, Violation, overlaps
from .university import Class, University

Items = list[list[Class]]  # what each item of `classes` names
Meetings = list[Meeting]  # of one class


@dataclass
class Instance:
    items: list[list[Meetings]]
    value: str
    starts: set[int]

    @property
    def classes(self) -> list[Meetings]:
        return list({m[0].of: m for item in self.items for m in item}.values())

    @property
    def meetings(self) -> list[Meeting]:
        return [meeting for meetings in self.classes for meeting in meetings]


def all_alike(instance: Instance, aspect: Callable[[Meeting], object]) -> bool:
    return len({frozenset(map(aspect, one)) for one in instance.classes}) <= 1


def in_order(instance: Instance) -> bool:
    return all(
        min((m.day, m.end) for m in first) <= min((m.day, m.start) for m in second)
        for earlier, later in pairwise(instance.items)
        for first, second in product(earlier, later)
    )


def days_apart(instance: Instance) -> bool:
    pairs = combinations(instance.meetings, 2)
    return all(abs(a.day - b.day) >= int(instance.value or 1) for a, b in pairs)


def back_to_back(instance: Instance) -> bool:
    def follows(first: Meeting, second: Meeting) -> bool:
        between = range(first.end, second.start)
        return (
            first.day == second.day
            and first.end <= second.start
            and instance.starts.isdisjoint(between)
        )

    return all(
        any(follows(first, second) for first in before)
        for before, after in pairwise(instance.classes)
        for second in after
    )


def max_at_once(instance: Instance) -> bool:
    meetings = instance.meetings
    at_start = Counter(
        (day, start, week)
        for day, start in {(m.day, m.start) for m in meetings}
        for m in meetings
        if m.day == day and m.start <= start < m.end
        for week in m.weeks
    )
    return max(at_start.values(), default=0) <= int(instance.value)


RULES: dict[str, Callable[[Instance], bool]] = {
    "in order": in_order,
    "same time": lambda i: all_alike(i, lambda m: (m.day, m.start)),
    "same hour": lambda i: len({m.start for m in i.meetings}) <= 1,
    "same day": lambda i: all_alike(i, lambda m: m.day),
    "days apart": days_apart,
    "back to back": back_to_back,
    "no overlap": lambda i: not any(overlaps(i.meetings)),
    "one room": lambda i: len({frozenset(m.rooms) for m in i.meetings}) <= 1,
    "taught together": lambda i: all_alike(
        i, lambda m: (m.day, m.start, m.end, m.weeks, frozenset(m.rooms))
    ),
    "max at once": max_at_once,
}


def named_by(university: University, item: str) -> list[Class]:
    column, is_column, text = (part.strip() for part in item.partition("="))
    if not is_column and item in university.by_id:
        return [university.by_id[item]]
    if not is_column:
        column, text = "course_code", item
    found = [one for one in university.classes if one.row[column] == text]
    if not found:
        raise Unsupported(f"'{item}' in a rule names no class")
    return found


def groups_of(university: University, row: Row) -> list[Items]:
    """One for each instance that a row makes."""
    if row["lecturers"] or row["cohorts"] or row["rooms"]:
        raise Unsupported(f"a scope on {row['rule']}")
    items = [named_by(university, item) for item in cells.items(row["classes"])]
    items = items or [university.classes]
    if not row["per"]:
        return [items]
    groups: dict[str, Items] = defaultdict(lambda: [[] for _ in items])
    for position, item in enumerate(items):
        for one in item:
            if value := one.row[row["per"]]:
                groups[value][position].append(one)
    return list(groups.values())


def hard_rows(university: University) -> Iterator[tuple[str, Row]]:
    for row in university.rules:
        name = row["rule"].lower()
        own_type = "soft" if name == "max days per week" else "hard"
        if (row["type"].lower() or own_type) == "hard":
            yield name, row


def joined_classes(university: University) -> Joined:
    joined = {one: frozenset([one]) for one in university.classes}
    for name, row in hard_rows(university):
        for items in groups_of(university, row) if name == "taught together" else ():
            whole = frozenset().union(*(joined[one] for item in items for one in item))
            joined.update(dict.fromkeys(whole, whole))
    return joined


def too_many_days(timetable: Timetable, row: Row) -> Iterator[Violation]:
    if not row["lecturers"] or row["cohorts"] or row["classes"]:
        raise Unsupported("Max Days Per Week for others than named lecturers")
    for code in cells.items(row["lecturers"]):
        taught = (
            m for one in timetable if code in one.lecturers for m in timetable[one]
        )
        dates = {(week, m.day) for m in taught for week in m.weeks}
        days = Counter(week for week, _ in dates)
        if max(days.values(), default=0) > int(row["value"]):
            yield Violation("max days per week", f"{code} teaches on too many days")


def rule_violations(
    university: University, timetable: Timetable
) -> Iterator[Violation]:
    for name, row in hard_rows(university):
        if name == "max days per week":
            yield from too_many_days(timetable, row)
            continue
        if name not in RULES:
            raise Unsupported(f"the rule {row['rule']}")
        for items in groups_of(university, row):
            placed = [
                [timetable[one] for one in item if timetable[one]] for item in items
            ]
            instance = Instance(
                list(filter(None, placed)), row["value"], university.starts
            )
            if not RULES[name](instance):
                ids = ", ".join(one.id for item in items for one in item)
                yield Violation(name, f"does not hold for {ids}")
