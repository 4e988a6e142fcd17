"""What the cells of the tables mean. Times are minutes from midnight, and Monday is day 0."""

import csv
import re
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

Row = dict[str, str]
DAY_NAMES = "monday tuesday wednesday thursday friday saturday sunday".split()
DAY_LETTERS = {
    "M": 0,
    "T": 1,
    "Tu": 1,
    "W": 2,
    "Th": 3,
    "R": 3,
    "F": 4,
    "Sa": 5,
    "Su": 6,
}
HOURS = re.compile(r"(\d+[:.]\d\d)\s*-\s*(\d+[:.]\d\d)")


class Unsupported(Exception):
    """The checker would rather refuse an input than pass it unjudged."""


class Window(NamedTuple):
    days: frozenset[int]
    start: int
    end: int


def read_table(path: Path) -> list[Row]:
    """No file is no rows, and no column is an empty cell."""
    if not path.exists():
        return []
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [
            defaultdict(str, {key: (text or "").strip() for key, text in row.items()})
            for row in csv.DictReader(file)
        ]


def items(text: str, separator: str = "[,;]") -> list[str]:
    return [item.strip() for item in re.split(separator, text) if item.strip()]


def alternatives(text: str) -> list[str]:
    return items(text, r"\bor\b")


def is_ticked(text: str) -> bool:
    return text.lower() in ("yes", "y", "true", "1", "x")


def minute(text: str) -> int:
    if not (found := re.fullmatch(r"(\d+)[:.](\d\d)", text)):
        raise Unsupported(f"the time '{text}'")
    return 60 * int(found[1]) + int(found[2])


def day(text: str) -> int:
    for number, name in enumerate(DAY_NAMES):
        if len(text) >= 3 and name.startswith(text.lower()):
            return number
    raise Unsupported(f"the day '{text}'")


def days(text: str) -> frozenset[int]:
    """From MWF, TTh, Mon/Wed or Monday-Friday."""
    letters = re.findall("Tu|Th|Sa|Su|[MTWRF]", text)
    if "".join(letters) == text:
        return frozenset(DAY_LETTERS[letter] for letter in letters)
    found: set[int] = set()
    for item in items(text, "[,/]"):
        ends = items(item, "-")
        found.update(range(day(ends[0]), day(ends[-1]) + 1))
    return frozenset(found)


def windows(text: str) -> list[Window]:
    found = []
    for item in items(text):
        hours = HOURS.search(item)
        start, end = (minute(hours[1]), minute(hours[2])) if hours else (0, 1440)
        named = days(HOURS.sub("", item).strip())
        found.append(Window(named or frozenset(range(7)), start, end))
    return found


def weeks(text: str, term: int) -> frozenset[int]:
    whole = range(1, term + 1)
    named = {"": whole, "odd": whole[::2], "even": whole[1::2]}
    if text.lower() in named:
        return frozenset(named[text.lower()])
    found: set[int] = set()
    for item in items(text):
        if not (ends := re.fullmatch(r"(\d+)(?:\s*(?:-|to)\s*(\d+))?", item)):
            raise Unsupported(f"the weeks '{text}'")
        found.update(range(int(ends[1]), int(ends[2] or ends[1]) + 1))
    return frozenset(found)


def lengths(text: str, period: int) -> list[int]:
    """In minutes, from 2, 2+1, 90 min or 1.5 h."""
    found = []
    for item in items(text, r"\+"):
        if not (length := re.fullmatch(r"([\d.]+)\s*(min|h|)", item)):
            raise Unsupported(f"the length '{text}'")
        found.append(
            round(float(length[1]) * {"min": 1, "h": 60, "": period}[length[2]])
        )
    return found
