"""Repairs of a real university's timetable, through the command."""

import csv
import json
import shutil

BOUNDED = [
    "--seed",
    1,
    "--time-limit",
    3600,
    "--set",
    "annealing.max_iterations=200000",
]


def places(path):
    with open(path, encoding="utf-8-sig", newline="") as stream:
        return {
            row["id"]: (row["day"], row["start"], row["room"])
            for row in csv.DictReader(stream)
        }


def repair(lehr, folder, published):
    done = lehr(
        "solve", "uisi", folder, "--from", published, "-o", "out", "--json", *BOUNDED
    )
    return json.loads(done.stdout)


def test_unchanged_input_moves_nothing(lehr, shared, tmp_path):
    published = shared / "data/campus/uisi-timetable.csv"
    result = repair(lehr, shared / "data/campus/uisi", published)
    assert (result["moved"], result["iterations"]) == (0, 0)
    assert places(tmp_path / "out/timetable.csv") == places(published)


def test_a_closed_room_moves_little_more_than_its_classes(lehr, shared, tmp_path):
    published = shared / "data/campus/uisi-timetable.csv"
    changed = tmp_path / "changed"
    changed.mkdir()
    for table in (shared / "data/campus/uisi").iterdir():
        shutil.copyfile(table, changed / table.name)
    rooms = (changed / "rooms.csv").read_bytes().splitlines(keepends=True)
    (changed / "rooms.csv").write_bytes(
        b"".join(r for r in rooms if not r.startswith(b"B2-R1,"))
    )

    result = repair(lehr, changed, published)

    before, after = places(published), places(tmp_path / "out/timetable.csv")
    displaced = {name for name, place in before.items() if place[2] == "B2-R1"}
    moved = {name for name in before if after[name] != before[name]}
    assert result["hard_violations"] == 0
    assert displaced and displaced <= moved
    assert result["moved"] == len(moved) <= len(displaced) + 2


def test_a_price_does_no_worse_by_its_own_measure_than_the_default(
    lehr, shared, tmp_path
):
    rows = (shared / "data/cbctt/solutions/comp05.sol").read_text().splitlines()
    for i in range(4, len(rows), 5):
        course, room, day, period = rows[i].split()
        rows[i] = f"{course} {room} {(int(day) + 1) % 5} {period}"
    (tmp_path / "damaged.sol").write_text("\n".join(rows) + "\n")
    solve = ["solve", "cbctt", shared / "data/cbctt/comp05.ctt", "--from=damaged.sol"]

    def priced(price):
        done = lehr(*solve, *BOUNDED, "--json", f"--set=repair.move_price={price}")
        result = json.loads(done.stdout)
        return result["cost"] + result["moved"]

    assert priced(1) <= priced("fewest")
