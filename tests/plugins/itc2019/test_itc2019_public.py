"""Against the public instances, their known solutions and an independent scorer."""

import importlib.util
import xml.etree.ElementTree as ET

import pytest
from itc_files import broken, parts, random_problem, random_solution, save, score
from itc_files import slow, solve

QUICK = ["lums-sum17", "bet-sum18", "wbg-fal10", "pu-cs-fal07"]
SLOW = (
    "yach-fal17 lums-spr18 muni-fsps-spr17 muni-fi-spr16 tg-fal17 mary-spr17 bet-fal17 pu-d5-spr17"
).split()
INSTANCES = QUICK + [pytest.param(name, marks=slow) for name in SLOW]
RULES = {
    "not placed": "Every Class Placed",
    "room unavailable": "Room Unavailable",
    "room clash": "Room Clash",
    "enrolment": "Enrolment",
    "parent": "Parent Class",
    "class limit": "Class Limit",
}


@pytest.fixture(scope="module")
def scorer(shared):
    spec = importlib.util.spec_from_file_location(
        "scorer", shared / "check/score_itc2019.py"
    )
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module.score


def assert_agrees(result, expected):
    counts = {}
    for kind, count in expected["hard"].items():
        rule = RULES.get(kind, "Required Distributions")
        counts[rule] = counts.get(rule, 0) + count
    assert (broken(result), parts(result)) == (counts, expected["parts"])
    assert result["hard_violations"] == expected["hard_violations"]
    assert result["cost"] == expected["cost"]


def test_known_solutions(lehr, shared):
    folder = shared / "data/itc2019"
    solutions = sorted(folder.glob("solutions/*.xml"))
    assert solutions
    for solution in solutions:
        name, cost, _ = solution.name.split(".")
        result = score(lehr, folder / f"{name}.xml", solution)
        assert (result["hard_violations"], result["cost"]) == (0, int(cost))


@pytest.mark.parametrize("seed", range(12))
def test_random_solutions_of_generated_problems(lehr, tmp_path, scorer, seed):
    problem = random_problem(seed)
    problem.set("slotsPerDay", str((288, 1000, 200)[seed % 3]))
    path = save(problem, tmp_path / "p.xml")
    solution = save(random_solution(problem, seed, sloppy=seed % 2), tmp_path / "s.xml")
    assert_agrees(score(lehr, path, solution), scorer(path, solution))


@pytest.mark.parametrize("name", INSTANCES)
@pytest.mark.parametrize("sloppy", [False, True])
def test_random_solutions(lehr, tmp_path, shared, scorer, name, sloppy):
    path = shared / f"data/itc2019/{name}.xml"
    solution = save(
        random_solution(ET.parse(path).getroot(), 1, sloppy), tmp_path / "s.xml"
    )
    assert_agrees(score(lehr, path, solution), scorer(path, solution))


@pytest.mark.parametrize("name", INSTANCES)
def test_a_short_solve_is_feasible(lehr, tmp_path, shared, scorer, name):
    path = shared / f"data/itc2019/{name}.xml"
    result = solve(lehr, path, 3000, "--set", "annealing.verify=100")
    assert result["hard_violations"] == 0
    assert_agrees(result, scorer(path, tmp_path / "out/solution.xml"))
