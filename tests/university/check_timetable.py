#!/usr/bin/env python3
"""Confirm that every hard rule holds in an output folder's timetable.csv and sections.csv.

It shares no code with Lehr or with make_university.py. It reads CSV tables with Lehr's own
headers, and assumes the hard rules of the preset campus. It prints each violation and exits
with 1 if there is any, or with 2 if the input has something that it cannot judge.
"""

import argparse
import sys
from pathlib import Path

from checker import Unsupported, check


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("config", type=Path, help="the INI file")
    parser.add_argument("solution", type=Path, help="the folder")
    arguments = parser.parse_args()
    try:
        violations = check(arguments.config, arguments.solution)
    except (Unsupported, OSError) as error:
        print(f"cannot judge: {error}", file=sys.stderr)
        return 2
    for violation in violations:
        print(f"{violation.kind}: {violation.text}")
    print(f"{len(violations)} hard violations")
    return 1 if violations else 0


if __name__ == "__main__":
    sys.exit(main())
