"""The builder and the moves heed hard rules between classes, whoever wrote them."""

import json
import subprocess
import sys

import pytest

from class_rule_cases import DAYS, charges, section

MOVES = ["Change Time Slot", "Change Time Slot and Room", "Swap Classes", "Kempe Chain"]
CLASHES = "".join(
    f"[constraint:No {kind} Conflict]\n" for kind in ("Room", "Lecturer", "Cohort")
)
# The rule, the meetings of each class, the second class's hour, and whether it has a
# room of its own. Same Start is a plugin's rule.
TIES = [
    ("Same Time", 1, 9, True),
    ("Same Time", 2, 9, True),
    ("Same Hour", 1, 9, True),
    ("Back To Back", 1, 10, False),
    ("Back To Back", 2, 10, False),
    ("Taught Together", 1, 9, False),
    ("Taught Together", 2, 9, False),
    ("Same Start", 1, 9, True),
]


@pytest.fixture
def tied(small_campus, build):
    """Writes the pairs, which meet in the morning, and classes to swap them with."""

    def write(settings):
        rows, places = [], {}
        for i, (rule, meetings, hour, has_room) in enumerate(TIES):
            pair = [f"A{i}", f"B{i}"]
            for name, start, room in zip(pair, (9, hour), (pair[0], pair[has_room])):
                rows.append({"id": name, "meetings": meetings, "cohorts": name})
                for suffix, day in zip(["", "#2"][:meetings], DAYS):
                    places[name + suffix] = f"{day} {start}:00 {room}"
            if rule == "Same Start":
                rows[-1]["same_start_as"] = pair[0]
            else:
                settings += section(f"tie {i}", rule, classes=", ".join(pair))
            settings += section(
                f"morning {i}",
                "Blocked Time",
                until="12:00",
                classes=", ".join(pair),
                type="soft",
            )
        for i in range(20):
            rows.append({"id": f"C{i}", "cohorts": f"C{i}"})
            places[f"C{i}"] = f"{DAYS[i % 5]} {13 + i // 5}:00 C0"
        small_campus.write(
            CLASHES + settings,
            [{**row, "lecturers": row["id"]} for row in rows],
            lecturers=[{"code": row["id"]} for row in rows],
            rooms=[{"code": row["id"], "capacity": 9} for row in rows],
            load=f"rules, {build}/tests/plugins/class-rules/.libs/same_start.so",
        )
        return small_campus.score(places)

    return write


def solve(lehr, iterations, *arguments):
    limit = f"--set=annealing.max_iterations={iterations}"
    return json.loads(lehr("solve", *arguments, limit, "--seed", 1, "--json").stdout)


def in_the_morning(result):
    return [charges(result)[f"morning {i}"][0] for i in range(len(TIES))]


@pytest.mark.parametrize("move", MOVES)
def test_tied_classes_move_as_one(lehr, tied, move):
    tied("")
    moves = [each["name"] for each in solve(lehr, 1, "case.ini", "in")["operators"]]
    settings = "".join(f"[move:{name}]\nenabled = {name == move}\n" for name in moves)
    settings += "[repair]\nmove_price = 0\nreturn_rate = 0\n[annealing]\nverify = 20\n"
    before = tied(settings + "initial_temperature = 0.5\nmin_temperature = 0.01\n")
    assert before["hard_violations"] == 0
    assert in_the_morning(before) == [2 * meetings for _, meetings, *_ in TIES]
    after = solve(lehr, 30000, "case.ini", "in", "--from", "given.csv")
    stayed = {tie[0] for tie, count in zip(TIES, in_the_morning(after)) if count}
    # A swap puts the other class into the room, which a class taught together still holds.
    assert stayed <= ({"Taught Together"} if move == "Swap Classes" else set())


def test_the_first_timetable_keeps_the_ties(lehr, tied):
    tied("")
    assert solve(lehr, 1, "case.ini", "in")["hard_violations"] == 0


def test_the_demo_is_solved_with_sixty_rules_that_a_timetable_keeps(
    lehr, source, tmp_path
):
    solve(lehr, 20000, "demo", "-o", "plain")
    script = source / "tests/bench/tie_classes.py"
    command = [sys.executable, script, tmp_path / "plain/timetable.csv"]
    ties = subprocess.run(command, check=True, capture_output=True, text=True).stdout
    assert ties.count("rule = Same Time") == ties.count("rule = In Order") == 30
    (tmp_path / "tied.ini").write_text(f"[lehr]\nextends = demo\n{ties}")
    lehr("score", "tied.ini", "plain/timetable.csv")
    solve(lehr, 20000, "tied.ini", "--set=annealing.verify=1000")
