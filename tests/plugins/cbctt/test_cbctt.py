"""The curriculum-based model, on instances of our own."""

import json
import random
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ECTT, CTT, SOLUTION = (HERE / f"small.{end}" for end in ("ectt", "ctt", "sol"))
SHORT = ["--seed", 1, "--set", "annealing.max_iterations=20000"]

# What small.sol breaks, before weights.
UNITS = {
    "RoomCapacity": 10,  # algebra in the lab, biology in the hall: 5 each
    "MinWorkingDays": 2,  # algebra, chemistry
    "IsolatedLectures": 7,  # science on day 1, and all five of arts
    "Windows": 4,  # both on day 1, and two for arts on day 2
    "RoomStability": 4,  # each course has two rooms
    "StudentMinMaxLoad": 2,  # day 0: science has 4, arts has 1
    "TravelDistance": 1,  # science on day 0, from the hall to the studio
    "RoomSuitability": 2,  # algebra in the lab, drama in the hall
    "DoubleLectures": 3,  # algebra in the lab, and both of chemistry
}
FORMULATIONS = {
    "cbctt-ud1": (27, 0),
    "cbctt": (38, 0),
    "cbctt-ud2": (38, 0),
    "cbctt-strict": (38, 0),
    "cbctt-ud3": (36, 0),
    "cbctt-ud4": (21, 2),
    "cbctt-ud5": (41, 0),
}


def score(lehr, instance, solution, preset="cbctt"):
    done = lehr("score", preset, instance, solution, "--json", status=None)
    return json.loads(done.stdout), done.stderr


def penalties(result):
    return {c["name"]: c["penalty"] for c in result["constraints"] if c["penalty"]}


def edited(tmp_path, original, old, new):
    assert old in original.read_text()
    path = tmp_path / original.name
    path.write_text(original.read_text().replace(old, new, 1))
    return path


def generate(path, days, periods, courses=12, rooms=3, most_lectures=6):
    draw = random.Random(days * periods)
    names = [f"c{i}" for i in range(courses)]
    path.write_text(
        f"Name: Drawn Courses: {courses} Rooms: {rooms} Days: {days} "
        f"Periods_per_day: {periods} Curricula: 6 Min_Max_Daily_Lectures: 2 3 "
        f"UnavailabilityConstraints: {courses} RoomConstraints: {courses}\nCOURSES:\n"
        + "".join(
            f"{c} t{i % 8} {draw.randint(1, most_lectures)} {i % 4} {10 * i} {i % 2}\n"
            for i, c in enumerate(names)
        )
        + "ROOMS:\n"
        + "".join(f"r{i} {40 * i} b{i % 2}\n" for i in range(rooms))
        + "CURRICULA:\n"
        + "".join(f"q{i} 4 {' '.join(draw.sample(names, 4))}\n" for i in range(6))
        + "UNAVAILABILITY_CONSTRAINTS:\n"
        + "".join(f"{c} 0 {draw.randrange(periods)}\n" for c in names)
        + "ROOM_CONSTRAINTS:\n"
        + "".join(f"{c} r{draw.randrange(rooms)}\n" for c in names)
        + "END.\n"
    )
    return path


@pytest.mark.parametrize("preset", FORMULATIONS)
def test_each_formulation_gives_the_exact_cost(lehr, preset):
    result, _ = score(lehr, ECTT, SOLUTION, preset)
    assert (result["cost"], result["hard_violations"]) == FORMULATIONS[preset]
    assert penalties(result).items() <= UNITS.items()


def test_a_ctt_file_serves_ud2_but_not_ud3(lehr):
    assert score(lehr, CTT, SOLUTION)[0]["cost"] == 38
    refusal = lehr("score", "cbctt-ud3", CTT, SOLUTION, status=2).stderr
    assert "needs an .ectt file" in refusal


@pytest.mark.parametrize(
    "old, new, broken",
    [
        ("drama hall 2 3\n", "", {"Lectures": 1}),
        (
            "drama hall 2 3",
            "drama hall 2 3\ndrama lab 1 1\ndrama lab 1 3",
            {"Lectures": 2},
        ),
        ("drama hall 2 3", "drama lab 0 0", {"Availability": 1}),
        ("drama studio 1 0", "drama hall 1 0", {"RoomOccupation": 1}),
        # They share both a teacher and a curriculum, and count once.
        ("chemistry lab 2 1", "chemistry lab 0 0", {"Conflicts": 1}),
    ],
)
def test_hard_rules_are_counted_as_the_validator_does(lehr, tmp_path, old, new, broken):
    result, _ = score(lehr, ECTT, edited(tmp_path, SOLUTION, old, new))
    hard = [c for c in result["constraints"] if c["type"] == "hard"]
    assert {c["name"]: c["violations"] for c in hard if c["violations"]} == broken


@pytest.mark.parametrize(
    "line, cause",
    [
        ("music hall 1 1", "no course 'music'"),
        ("drama attic 1 1", "no room 'attic'"),
        ("drama hall 3 1", "the days are 0 to 2"),
        ("drama hall 1 -1", "the periods are 0 to 3"),
        ("drama hall 1", "expected a course, a room, a day and a period"),
        ("drama lab 1 0", "drama already has a lecture in that period"),
    ],
)
def test_a_useless_line_is_skipped_with_a_warning(lehr, tmp_path, line, cause):
    path = edited(tmp_path, SOLUTION, "drama hall", f"{line}\ndrama hall")
    result, warnings = score(lehr, ECTT, path)
    assert (result["cost"], result["hard_violations"]) == (38, 0)
    assert "small.sol:11: line skipped" in warnings and cause in warnings


@pytest.mark.parametrize(
    "old, new, line, cause",
    [
        ("Rooms: 3", "Room: 3", 3, "expected 'Rooms:'"),
        ("Days: 3", "Days: 0", 4, "from 1 to 32, not '0'"),
        ("Courses: 4", "Courses: 2000000000", 17, "more courses than the 4"),
        ("Courses: 4", "Courses: 3", 15, "the header's 3 courses, but found 'drama'"),
        (
            "t2 3 2 45 0",
            "t2 3 2 many 0",
            13,
            "number of students must be a whole number",
        ),
        ("t2 3 2 45 0", "t2 3 2 45", 13, "line ends where the double-lectures flag"),
        ("t2 3 2 45", "t2 65536 2 45", 13, "from 0 to 9216"),
        ("drama t3", "algebra t3", 15, "already a course named 'algebra'"),
        ("biology drama", "biology music", 24, "'music' is not the name of a course"),
        (
            "chemistry 2 3",
            "chemistry 2 4",
            28,
            "period must be a whole number from 0 to 3",
        ),
        ("algebra lab", "algebra attic", 31, "'attic' is not the name of a room"),
        (" hall\n\nEND.\n", "", 32, "the file ends where a room should come"),
        ("lab 25", "l\0b 25", 19, "the byte 0x00 is not text"),
    ],
)
def test_a_malformed_instance_gets_line_and_cause(
    lehr, tmp_path, old, new, line, cause
):
    message = lehr("check", "cbctt", edited(tmp_path, ECTT, old, new), status=2).stderr
    assert f"small.ectt:{line}: " in message and cause in message


@pytest.mark.parametrize(
    "encoding, newline", [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-8", "\r")]
)
def test_files_from_other_systems_read_the_same(lehr, tmp_path, encoding, newline):
    for path in ECTT, SOLUTION:
        text = path.read_text().replace("algebra", "álgebra").replace(" ", " \t")
        (tmp_path / path.name).write_text(text, encoding, newline=newline)
    assert score(lehr, ECTT.name, SOLUTION.name)[0]["cost"] == 38


def solve_and_rescore(lehr, tmp_path, preset, instance, *options, status):
    lehr("solve", preset, instance, "-o", "out", *SHORT, *options, status=status)
    solved = json.loads((tmp_path / "out/result.json").read_text())
    scored, _ = score(lehr, instance, "out/solution.sol", preset)
    assert penalties(solved) == penalties(scored)
    return solved


@pytest.mark.parametrize("preset", ["cbctt", "cbctt-ud3", "cbctt-ud4", "cbctt-ud5"])
def test_a_solve_is_feasible_and_reports_what_it_wrote(lehr, tmp_path, preset):
    verify = ["--set", "annealing.verify=7"]
    solved = solve_and_rescore(lehr, tmp_path, preset, ECTT, *verify, status=0)
    assert solved["cost"] < FORMULATIONS[preset][0]


def test_lectures_that_cannot_fit_are_reported_as_missing(lehr, tmp_path):
    instance = edited(tmp_path, ECTT, "drama t3 2", "drama t3 14")
    proof = lehr("check", "cbctt", instance, status=1)
    assert "drama needs 14 lectures, but only 11" in proof.stdout + proof.stderr
    solved = solve_and_rescore(lehr, tmp_path, "cbctt", instance, status=1)
    assert penalties(solved)["Lectures"] >= 3


# Masks of one, two and three words, with days that straddle words.
@pytest.mark.parametrize("days, periods", [(3, 4), (5, 18), (2, 70)])
def test_every_delta_equals_a_full_evaluation(lehr, tmp_path, days, periods):
    instance = generate(tmp_path / "drawn.ectt", days, periods)
    every_rule = [f"--set=constraint:{name}.enabled=true" for name in UNITS]
    options = ["--seed", 1, "--only", "cbctt", "--moves", 2000, *every_rule]
    report = lehr("plugin", "test", "cbctt", instance, *options).stdout
    assert all(name in report for name in UNITS)


def test_the_clock_comes_from_the_options(lehr):
    clock = ["--set", "plugin:cbctt.day_start=09:30"]
    length = ["--set", "plugin:cbctt.period_minutes=45"]
    report = lehr("score", "cbctt", ECTT, SOLUTION, "--json", *clock, *length).stdout
    assert "drama#2 on Wednesday 11:45-12:30" in report
    length = ["--set", "plugin:cbctt.period_minutes=300"]
    assert "after midnight" in lehr("check", "cbctt", ECTT, *length, status=2).stderr


def test_allowed_rooms_knows_when_no_room_suits(lehr, tmp_path):
    instance = edited(tmp_path, ECTT, "RoomConstraints: 2", "RoomConstraints: 4")
    instance = edited(tmp_path, instance, "END.", "drama lab\ndrama studio\nEND.")
    (tmp_path / "ours.ini").write_text(
        "[lehr]\nextends = cbctt-ud3\n[plugins]\nload = rules\n[constraint:Allowed Rooms]\n"
    )
    result, _ = score(lehr, instance, SOLUTION, "ours.ini")
    counts = {c["name"]: c["violations"] for c in result["constraints"]}
    # Algebra in the lab, and both lectures of drama.
    assert counts["Allowed Rooms"] == counts["RoomSuitability"] == 3
