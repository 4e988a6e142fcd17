"""The UISI presets, against an independent scorer and on a few made-up classes."""

import csv
import json
import random
import subprocess
import sys

import pytest

DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]
STARTS = [450 + 50 * i for i in range(9)] + [930, 980, 1030, 1080, 1110]
OFF_GRID = [660, 720, 780, 910, 1090, 1260]


def independent_score(shared, timetable):
    command = [
        sys.executable,
        shared / "check/score_campus.py",
        shared / "data/campus/uisi",
        timetable,
    ]
    return json.loads(subprocess.run(command, capture_output=True, text=True).stdout)


def assert_agreement(result, expected):
    assert result["hard_violations"] == expected["hard_violations"]
    assert result["cost"] == pytest.approx(expected["cost"], abs=1e-9)
    soft = {
        each["name"]: each["score"]
        for each in result["constraints"]
        if each["type"] == "soft"
    }
    assert soft == pytest.approx(expected["scores"], abs=1e-9)
    for rule in result["constraints"]:
        count = expected["hard"].get(rule["name"], 0)
        if rule["type"] == "hard":
            assert rule["violations"] == count, rule["name"]
        if "score" in rule and rule["type"] == "hard":
            assert rule["score"] == pytest.approx(1 / (1 + count), abs=1e-9)


def damage(source, target, seed):
    draw = random.Random(seed)
    with open(source, newline="") as stream:
        rows = list(csv.DictReader(stream))
    rooms = sorted({row["room"] for row in rows} | {"G5-LabAudioVisual"})
    for row in draw.sample(rows, 40 * seed):
        hours, minutes = divmod(draw.choice(STARTS + OFF_GRID), 60)
        row.update(
            day=draw.choice(DAYS),
            start=f"{hours:02}:{minutes:02}",
            room=draw.choice(rooms),
        )
    with open(target, "w", newline="") as stream:
        writer = csv.DictWriter(stream, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    return target


@pytest.mark.parametrize(
    "name, seed", [("", 0), ("-broken", 0), ("", 1), ("", 4), ("", 8)]
)
def test_scores_agree_rule_by_rule(lehr, shared, tmp_path, name, seed):
    timetable = shared / f"data/campus/uisi-timetable{name}.csv"
    if seed:
        timetable = damage(timetable, tmp_path / "damaged.csv", seed)
    done = lehr(
        "score", "uisi", shared / "data/campus/uisi", timetable, "--json", status=None
    )
    assert_agreement(json.loads(done.stdout), independent_score(shared, timetable))


@pytest.mark.parametrize("preset", ["uisi", "uisi-strict"])
def test_a_solve_is_feasible_and_reports_its_true_cost(lehr, shared, tmp_path, preset):
    limits = [
        "annealing.max_iterations=60000",
        "annealing.time_limit=none",
        "annealing.verify=500",
    ]
    settings = [word for limit in limits for word in ("--set", limit)]
    lehr(
        "solve",
        preset,
        shared / "data/campus/uisi",
        "-o",
        "out",
        "--seed",
        1,
        *settings,
    )
    result = json.loads((tmp_path / "out/result.json").read_text())
    assert_agreement(result, independent_score(shared, tmp_path / "out/timetable.csv"))


PRESET = "[lehr]\nextends = uisi-rules\n"


@pytest.mark.parametrize(
    "row, place, penalties",
    [
        ({}, "Saturday 07:30 A1", {"Saturday Restriction": 0.5}),
        ({"programme": "MAGISTER MANAJEMEN"}, "Saturday 07:30 A1", {}),
        ({"periods": 2}, "Friday 10:00 A1", {"No Friday Pray Conflict": 0.5}),
        ({"periods": 2}, "Monday 11:40 A1", {"Prayer Time Overlap": 0.5}),
        (
            {"periods": 2},
            "Friday 11:40 A1",
            {
                "No Friday Pray Conflict": 0.5,
                "Friday Time Restriction": 0.5,
                "Prayer Time Overlap": 0.9,
            },
        ),
        (
            {},
            "Monday 15:10 A1",
            {"No Prayer Time Start": 0.5, "Prayer Time Overlap": 0.3},
        ),
        ({"shift": "evening"}, "Monday 16:20 A1", {"Evening Class Priority": 0.2}),
        ({"shift": "evening"}, "Monday 18:30 A1", {}),
    ],
)
def test_penalties_of_one_class(small_campus, row, place, penalties):
    small_campus.write(PRESET, [row])
    found = small_campus.score([place])["constraints"]
    broken = {
        each["name"]: each["penalty"]
        for each in found
        if each["penalty"] and each["name"] != "Off Grid"
    }
    assert broken == pytest.approx(penalties, abs=1e-9)


@pytest.mark.parametrize(
    "move", ["Fix Friday Prayer Conflict", "Swap Friday with Non-Friday"]
)
def test_a_friday_move_alone_clears_the_prayer(small_campus, lehr, tmp_path, move):
    (tmp_path / "start.csv").write_text(
        "id,day,start,room\nK1,Friday,10:00,A1\nK2,Monday,07:30,A1\n"
    )
    small_campus.write(
        f"{PRESET}[constraint:No Friday Pray Conflict]\ntype = soft\nweight = 1000\n"
        f"[move:{move}]\nweight = 1e9\n[repair]\nmove_price = 0",
        [{"periods": 3}, {}],
    )
    limits = [
        "--set",
        "annealing.max_iterations=20",
        "--set",
        "annealing.operator_selection=fixed",
    ]
    lehr(
        "solve",
        "case.ini",
        "in",
        "-o",
        "out",
        "--seed",
        1,
        "--from",
        "start.csv",
        *limits,
    )
    result = json.loads((tmp_path / "out/result.json").read_text())
    assert result["cost"] < 100
    assert [each["name"] for each in result["operators"] if each["improvements"]] == [
        move
    ]
