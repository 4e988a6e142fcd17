#!/usr/bin/env python3
"""Print INI sections for hard rules between classes that a given timetable keeps.

They are Same Time pairs and In Order chains. No class is in two of them, and the same
arguments always give the same sections.
"""

import argparse
import csv
import random
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from university_styles import DAYS


@dataclass(frozen=True, order=True)
class Meeting:
    day: int
    start: str
    end: str


Timetable = dict[str, list[Meeting]]


def read_timetable(path: Path) -> Timetable:
    """Each class's meetings, by day and start."""
    classes: Timetable = {}
    with open(path, newline="", encoding="utf-8-sig") as stream:
        for row in csv.DictReader(stream):
            meeting = Meeting(DAYS.index(row["day"]), row["start"], row["end"])
            classes.setdefault(row["id"].partition("#")[0], []).append(meeting)
    return {name: sorted(meetings) for name, meetings in classes.items()}


def start_together(first: list[Meeting], second: list[Meeting]) -> bool:
    return [(m.day, m.start) for m in first] == [(m.day, m.start) for m in second]


def are_in_some_order(first: list[Meeting], second: list[Meeting]) -> bool:
    earlier, later = sorted((first[0], second[0]))
    return (earlier.day, earlier.end) <= (later.day, later.start)


def take_groups(
    classes: Timetable,
    free: list[str],
    size: int,
    fit: Callable[[list[Meeting], list[Meeting]], bool],
) -> Iterator[list[str]]:
    """Takes out of `free` groups of which any two fit, each in the order of the week."""
    for opener in list(free):
        group = [opener] if opener in free else []
        for name in free:
            if 0 < len(group) < size and name != opener:
                if all(fit(classes[name], classes[member]) for member in group):
                    group.append(name)
        if len(group) == size:
            free[:] = [name for name in free if name not in group]
            yield sorted(group, key=classes.__getitem__)


def sections(rule: str, groups: Iterator[list[str]], count: int) -> Iterator[str]:
    for number in range(1, count + 1):
        group = next(groups, None)
        if group is None:
            sys.exit(f"the timetable has only {number - 1} groups for {rule}")
        yield f"[constraint:{rule} {number}]\nrule = {rule}\ntype = hard"
        yield f"classes = {', '.join(group)}\n"


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("timetable", type=Path, help="a timetable.csv that Lehr wrote")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--pairs", type=int, default=30, help="of Same Time")
    parser.add_argument("--chains", type=int, default=30, help="of In Order")
    parser.add_argument("--length", type=int, default=3, help="the classes in a chain")
    options = parser.parse_args(arguments)
    try:
        classes = read_timetable(options.timetable)
    except (OSError, KeyError, ValueError) as error:
        sys.exit(f"{options.timetable} is no timetable.csv that can be read: {error}")
    free = sorted(classes)
    random.Random(options.seed).shuffle(free)
    pairs = take_groups(classes, free, 2, start_together)
    chains = take_groups(classes, free, options.length, are_in_some_order)
    lines = [
        *sections("Same Time", pairs, options.pairs),
        *sections("In Order", chains, options.chains),
    ]
    print("\n".join(lines))


if __name__ == "__main__":
    main()
