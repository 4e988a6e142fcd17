"""Whole universities, planted and invented, as the independent checker judges them."""

import os

import pytest
from checker.cells import read_table
from checker.rules import RULES

slow = pytest.mark.skipif(
    not os.environ.get("LEHR_SLOW_TESTS"), reason="set LEHR_SLOW_TESTS=1"
)
NEW_COLUMNS = "weeks pattern features room_count component section unavailable".split()


def features_of(folder):
    """The columns of classes, and the rules, that a university uses."""
    classes, rules = (
        read_table(folder / f"{name}.csv") for name in ("classes", "rules")
    )
    columns = {column for row in classes for column, text in row.items() if text}
    return columns | {row["rule"].lower() for row in rules}


@pytest.mark.parametrize(
    "classes, seed, iterations",
    [(1, 1, 100), (12, 2, 1000), (45, 3, 2000), (90, 4, 2000), (130, 5, 2000)]
    + [(500, 1, 5000), pytest.param(5000, 1, 50_000, marks=slow)],
)
def test_a_planted_university_is_solved(
    plant, solve, confirm, classes, seed, iterations
):
    config = plant(classes, seed)
    assert len(read_table(config.parent / "classes.csv")) == classes
    confirm(config, config.parent / "planted")
    out, result = solve(config, iterations=iterations, seed=seed)
    assert confirm(config, out)["cost"] == pytest.approx(result["cost"])
    if classes >= 500:
        assert features_of(config.parent) >= {*NEW_COLUMNS, *RULES}
        assert len(read_table(config.parent / "enrolments.csv")) == 4 * classes


def test_the_preset_faculty_is_solved_and_exported(source, solve, confirm):
    assert features_of(source / "conf/faculty") >= {*NEW_COLUMNS, *RULES}
    out, _ = solve("faculty", iterations=5000)
    confirm(source / "conf/faculty.ini", out)
    assert (out / "report.html").exists() and list((out / "calendars").glob("*.ics"))


def test_the_example_of_init_is_solved(lehr, solve, confirm, tmp_path):
    lehr("init", "mine")
    config = tmp_path / "mine/lehr.ini"
    confirm(config, solve(config, iterations=1000)[0])
