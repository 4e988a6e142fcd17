#!/usr/bin/env python3
"""Invent a university of any size, as a folder of CSV files for `lehr solve`.

Each class is given a free time and room as it is made, and the hard wishes are drawn
around that timetable. So a timetable without hard violations exists; it is written
too, as planted.csv. The same arguments always give the same files.

The style faculty adds weeks, patterns, equipment, nested cohorts, sections, rules, and
four enrolled students for each class. It also writes lehr.ini, and its timetable is the
folder planted, with timetable.csv and sections.csv.
"""

import argparse
import csv
from collections.abc import Sequence
from pathlib import Path

import faculty_tables
from faculty_courses import plant_faculties
from plain_university import University
from university_styles import STYLES, Row


def write_table(path: Path, rows: Sequence[Row]) -> None:
    """A table without rows has no file."""
    path.parent.mkdir(parents=True, exist_ok=True)
    if not rows:
        path.unlink(missing_ok=True)
        return
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--style",
        choices=[*STYLES, "faculty"],
        default="campus",
        help="the preset whose data it resembles",
    )
    size = parser.add_mutually_exclusive_group()
    size.add_argument("--classes", type=int, help="how many classes")
    size.add_argument(
        "--times",
        type=float,
        default=1,
        help="a multiple of 300 classes, or for uisi 349",
    )
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    style = STYLES.get(arguments.style, STYLES["campus"])
    classes = arguments.classes
    if classes is None:
        classes = round(arguments.times * style.faculty_classes)
    if classes < 1:
        parser.error("it takes at least one class")

    arguments.folder.mkdir(parents=True, exist_ok=True)
    if arguments.style == "faculty":
        tables = faculty_tables.tables(plant_faculties(classes, arguments.seed))
        (arguments.folder / "lehr.ini").write_text(faculty_tables.SETTINGS)
    else:
        university = University(style, arguments.seed)
        university.grow_to(classes)
        tables = university.tables()
    for name, rows in tables.items():
        write_table(arguments.folder / name, rows)


if __name__ == "__main__":
    main()
