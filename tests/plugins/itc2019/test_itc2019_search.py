"""The first state, the moves, and other plugins on this model."""

import xml.etree.ElementTree as ET

import pytest
from itc_files import SMALL, SMALL_SOLUTION, TYPES
from itc_files import (
    add,
    add_distribution,
    new_problem,
    random_problem,
    random_solution,
    save,
)
from itc_files import broken, edited, parts, score, solve

VERIFY = ("--set", "annealing.verify=1")


def add_class(problem, name, times, rooms=(), limit=1):
    """A course of one class. `times` maps (days, start) to a penalty."""
    course = add(problem.find("courses"), "course", id=name)
    subpart = add(add(course, "config", id=name), "subpart", id=name)
    made = add(
        subpart, "class", id=name, limit=limit, room="true" if rooms else "false"
    )
    for room in rooms:
        add(made, "room", id=room)
    for (days, start), penalty in times.items():
        add(made, "time", days=days, start=start, length=10, weeks="1", penalty=penalty)


def test_the_small_problem_reaches_its_optimum(lehr):
    # P1 starts late (8) to leave the hall to P2 (3), and one student has P1 and P1a at once (7).
    result = solve(lehr, SMALL, 3000)
    assert (result["hard_violations"], result["cost"]) == (0, 18)


@pytest.mark.parametrize(
    "seed, required", [(1, True), (2, True), (3, False), (4, False)]
)
def test_running_totals_match_a_full_evaluation(lehr, tmp_path, seed, required):
    problem = save(random_problem(seed, required), tmp_path / "p.xml")
    general = ("--set", "plugins.load=moves", "--set", "weighting.enabled=true")
    result = solve(lehr, problem, 2000, *VERIFY, *(general if seed % 2 else ()))
    again = score(lehr, problem, "out/solution.xml")
    assert (broken(again), parts(again)) == (broken(result), parts(result))


def test_the_plugin_conforms(lehr, tmp_path):
    problem = save(random_problem(5, required=False), tmp_path / "p.xml")
    lehr("plugin", "test", "itc2019", problem, "--seed", 1, "--moves", 300)


def test_a_solve_repeats_exactly(lehr, tmp_path):
    problem = save(random_problem(3, required=False), tmp_path / "p.xml")
    for out in "ab":
        solve(lehr, problem, 3000, out=out)
    a, b = (
        (tmp_path / out / "solution.xml").read_text().split("<class") for out in "ab"
    )
    assert a[1:] == b[1:] != []


@pytest.mark.parametrize("kind", TYPES)
def test_the_first_state_keeps_a_required_distribution(lehr, tmp_path, kind):
    """Ninety times make two pages of a class's times."""
    problem = new_problem(3, 3)
    for room in "abc":
        add(problem.find("rooms"), "room", id=room)
    for name in range(3):
        add_class(problem, name, {}, rooms="abc")
    for made in problem.iter("class"):
        for days in ("100", "010", "001"):
            for weeks in ("100", "010", "001"):
                for start in range(100, 180, 8):
                    add(made, "time", days=days, weeks=weeks, start=start, length=10)
    add_distribution(problem, kind, range(3))
    result = solve(lehr, save(problem, tmp_path / "p.xml"), 300, *VERIFY)
    assert result["diagnostics"]["feasibility"]["initial_hard"] == 0


def test_a_full_house_is_filled(lehr, tmp_path):
    """Sixty classes for sixty places, where the cheap choices lead astray."""
    problem = new_problem(1, 1)
    for room in range(3):
        add(problem.find("rooms"), "room", id=room)
    for i in range(60):
        times = {("1", 10 * (i // 3)): 9, ("1", 10 * (i * 7 % 20)): 0, ("1", 0): 0}
        add_class(problem, i, times, rooms={i % 3, i * i % 3})
    result = solve(lehr, save(problem, tmp_path / "p.xml"), 1)
    assert result["diagnostics"]["feasibility"]["initial_hard"] == 0


def test_an_impossible_problem_still_gets_a_whole_timetable(lehr, tmp_path):
    problem = new_problem(1, 1)
    add(problem.find("rooms"), "room", id="a")
    for i in range(3):
        add_class(problem, i, {("1", 0): 0, ("1", 10): 0}, rooms="a")
    for s in range(2):
        add(add(problem.find("students"), "student", id=s), "course", id=0)
    path = save(problem, tmp_path / "p.xml")
    solve(lehr, path, 500)
    assert broken(score(lehr, path, "out/solution.xml")) == {
        "Room Clash": 1,
        "Class Limit": 1,
    }


def test_a_group_leaves_the_wrong_day_together(lehr, tmp_path):
    problem, start = new_problem(2, 1), ET.Element("solution")
    for i in range(10):
        add_class(problem, i, {("10", 0): 1, ("01", 0): 0})
        add(start, "class", id=i, days="10", start=0, weeks="1")
    add_class(problem, "fixed", {("01", 0): 0})
    add(start, "class", id="fixed", days="01", start=0, weeks="1")
    add_distribution(problem, "SameDays", [*range(10), "fixed"], penalty=100)
    free = ("--set", "repair.move_price=0", "--from", save(start, tmp_path / "s.xml"))
    cold = ("--set", "annealing.initial_temperature=1")
    assert (
        solve(lehr, save(problem, tmp_path / "p.xml"), 1000, *free, *cold)["cost"] == 0
    )


def test_a_sound_timetable_is_kept(lehr):
    result = solve(lehr, SMALL, 500, "--from", SMALL_SOLUTION)
    assert (result["moved"], result["cost"]) == (0, 39)


def test_repair_moves_only_what_it_must(lehr, tmp_path):
    problem = edited(SMALL, tmp_path, '<room id="Lab" penalty="2"/>', "")
    result = solve(lehr, problem, 500, "--from", SMALL_SOLUTION)
    assert (result["hard_violations"], result["moved"]) == (0, 1)


def test_a_sloppy_start_is_mended(lehr, tmp_path):
    problem = random_problem(4, required=False)
    start = save(random_solution(problem, 1, sloppy=True), tmp_path / "s.xml")
    path = save(problem, tmp_path / "p.xml")
    assert score(lehr, path, start)["hard_violations"] > 10
    assert solve(lehr, path, 4000, "--from", start)["hard_violations"] == 0


def test_a_rule_that_is_made_soft_may_be_broken(lehr):
    rule = "constraint:Room Unavailable"
    result = solve(
        lehr, SMALL, 2000, "--set", f"{rule}.type=soft", "--set", f"{rule}.weight=1"
    )
    assert (result["hard_violations"], result["cost"]) == (0, 1 + 6)


def test_general_rules_work_on_this_model(lehr, tmp_path):
    (tmp_path / "ours.ini").write_text(
        "[lehr]\nextends = itc2019\n[plugins]\nload = rules\n"
        "[constraint:Blocked Time]\ndays = Monday\nfrom = 10:30\n"
    )
    limit = "annealing.max_iterations=2000"
    lehr("solve", "ours.ini", SMALL, "-o", "out", "--seed", 1, "--set", limit)
    # P1 must start early, so P2 goes to Tuesday (2 + 3 + 10), and P1a is too far from P1 (7).
    assert score(lehr, SMALL, "out/solution.xml")["cost"] == 22
    assert "Course Physics" in (tmp_path / "out/report.html").read_text(
        encoding="utf-8"
    )


def test_parent_links_that_contradict_each_other(lehr, tmp_path):
    problem = new_problem(1, 1)
    config = add(add(problem.find("courses"), "course", id=1), "config", id=1)
    for part, classes in enumerate([{"a": None, "b": None}, {"c": "a"}, {"d": "b"}]):
        subpart = add(config, "subpart", id=part)
        for name, parent in classes.items():
            made = add(
                subpart,
                "class",
                id=name,
                room="false",
                **{"parent": parent} if parent else {},
            )
            add(made, "time", days=1, weeks=1, start=10 * part, length=10)
    add(add(problem.find("students"), "student", id=1), "course", id=1)
    assert broken(solve(lehr, save(problem, tmp_path / "p.xml"), 100)) == {
        "Parent Class": 1
    }
