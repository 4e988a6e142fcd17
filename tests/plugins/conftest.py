"""Small made-up universities, for the tests of rules and rungs."""

import csv
import json

import pytest

ROOMS = [
    {"code": "A1", "capacity": 30, "building": "A", "type": "theory"},
    {"code": "A2", "capacity": 100, "building": "A", "type": "theory"},
    {"code": "B1", "capacity": 30, "building": "B", "type": "Computer Lab"},
]
LECTURERS = [{"code": "L1"}, {"code": "L2"}]
CLASS = {"programme": "Physics", "cohorts": "P1", "periods": 1, "lecturers": "L1"}


def write_table(path, rows):
    with open(path, "w", newline="", encoding="utf-8") as stream:
        columns = list(dict.fromkeys(column for row in rows for column in row))
        writer = csv.DictWriter(stream, columns)
        writer.writeheader()
        writer.writerows(rows)


class SmallCampus:
    """Classes K1, K2, ... in the default week: Monday to Friday, hourly from 08:00."""

    def __init__(self, lehr, folder):
        self.lehr, self.folder = lehr, folder

    def write(self, settings, classes, lecturers=LECTURERS, rooms=ROOMS, load="rules"):
        (self.folder / "in").mkdir(exist_ok=True)
        rows = [{"id": f"K{i}", **CLASS, **row} for i, row in enumerate(classes, 1)]
        write_table(self.folder / "in/classes.csv", rows)
        write_table(self.folder / "in/lecturers.csv", lecturers)
        write_table(self.folder / "in/rooms.csv", rooms)
        (self.folder / "case.ini").write_text(
            f"[problem]\nmodel = campus\n[plugins]\nload = moves, {load}\n{settings}\n",
            encoding="utf-8",
        )

    def score(self, places):
        """Judges places such as "Monday 08:00 A1", of K1, K2, ... or by id."""
        if not isinstance(places, dict):
            places = {f"K{i}": place for i, place in enumerate(places, 1)}
        rows = [
            dict(zip(("id", "day", "start", "room"), [name, *place.split()]))
            for name, place in places.items()
        ]
        write_table(self.folder / "given.csv", rows)
        done = self.lehr("score", "case.ini", "in", "given.csv", "--json", status=None)
        return json.loads(done.stdout)

    def solve(self, iterations=2000, status=None, verify=1):
        """Gives the result and the timetable's rows by id."""
        self.lehr(
            *"solve case.ini in -o out --seed 1".split(),
            *("--set", f"annealing.max_iterations={iterations}"),
            *("--set", f"annealing.verify={verify}"),
            status=status,
        )
        with open(self.folder / "out/timetable.csv", encoding="utf-8-sig") as stream:
            rows = {row["id"]: row for row in csv.DictReader(stream)}
        return json.loads((self.folder / "out/result.json").read_text()), rows

    def check(self, status):
        done = self.lehr("check", "case.ini", "in", status=status)
        return done.stdout + done.stderr


@pytest.fixture
def small_campus(lehr, tmp_path):
    return SmallCampus(lehr, tmp_path)
