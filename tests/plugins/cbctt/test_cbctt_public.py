"""Agreement with an independent scorer on the competition's instances."""

import json
import random
import runpy

import pytest

NAMES = {
    "lectures": "Lectures",
    "conflicts": "Conflicts",
    "availability": "Availability",
    "room_occupation": "RoomOccupation",
    "room_capacity": "RoomCapacity",
    "min_working_days": "MinWorkingDays",
    "isolated_lectures": "IsolatedLectures",
    "room_stability": "RoomStability",
}


def damage(rows, draw):
    rows = [list(row) for row in rows]
    for _ in range(draw.randint(1, 120)):
        row, other = draw.choice(rows), draw.choice(rows)
        field = draw.randrange(4)
        match draw.randrange(8):
            case 0:
                rows.remove(row)
            case 1:
                rows.append(row[:2] + other[2:])
            case 2:
                row[field] = "99"
            case _:
                row[field] = other[field]
    draw.shuffle(rows)
    return rows


@pytest.mark.parametrize("number", range(1, 15))
def test_scores_agree_on_published_and_damaged_solutions(
    lehr, shared, tmp_path, number
):
    reference = runpy.run_path(str(shared / "check/score_ctt.py"))["score"]
    instance = shared / f"data/cbctt/comp{number:02}.ctt"
    published = shared / f"data/cbctt/solutions/comp{number:02}.sol"
    rows = [line.split() for line in published.read_text().splitlines() if line.strip()]
    damaged = tmp_path / "damaged.sol"
    damaged.write_text("\n".join(map(" ".join, damage(rows, random.Random(number)))))
    for solution in published, damaged:
        expected = reference(instance, solution)
        status = int(expected["hard_violations"] > 0)
        done = lehr("score", "cbctt", instance, solution, "--json", status=status)
        result = json.loads(done.stdout)
        found = {
            c["name"]: c["violations"]
            if c["type"] == "hard"
            else c["penalty"] * c["weight"]
            for c in result["constraints"]
        }
        parts = expected["hard"] | expected["soft"]
        assert found == {NAMES[name]: value for name, value in parts.items()}
        assert result["cost"] == expected["cost"]
        assert result["hard_violations"] == expected["hard_violations"]
