"""An independent judge of the hard rules of a university's spreadsheets."""

from pathlib import Path

from .cells import Unsupported
from .clashes import clash_violations
from .places import place_violations
from .rules import joined_classes, rule_violations
from .sections import section_violations
from .timetable import Violation, read_timetable
from .university import University

__all__ = ["Unsupported", "Violation", "check"]


def check(config: Path, solution: Path) -> list[Violation]:
    university = University(config)
    timetable, violations = read_timetable(university, solution / "timetable.csv")
    joined = joined_classes(university)
    return [
        *violations,
        *place_violations(university, timetable, joined),
        *clash_violations(university, timetable, joined),
        *section_violations(university, timetable, joined, solution / "sections.csv"),
        *rule_violations(university, timetable),
    ]
