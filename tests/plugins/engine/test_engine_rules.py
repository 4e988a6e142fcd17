"""The builder heeds hard rules of every rung, and mistaken rules are named."""

import json

import pytest

ROOMS = [{"code": code, "capacity": 9} for code in ("A", "B", "C")]
WEEK = "[plugin:campus]\ndays = Monday, Tuesday, Wednesday\n"
WEEK += "starts = 08:00, 09:00, 10:00, 11:00\n"
PEOPLE = "[constraint:No Lecturer Conflict]\n"
# Twelve classes for twelve times: the settings, and how many classes a lecturer has.
CASES = {
    "a clash rule for one room": (
        "[constraint:No Room Conflict]\nrooms = A\n[constraint:Allowed Rooms]\n",
        1,
    ),
    "a clash rule for people in one room": (
        "[constraint:No Cohort Conflict]\nrooms = A\n[constraint:Allowed Rooms]\n",
        1,
    ),
    "a rule on days": (PEOPLE + "[constraint:Max Daily Periods]\nperiods = 1\n", 3),
    "a rule on weeks": (
        PEOPLE
        + "[constraint:Max Days Per Week]\ntype = hard\nwho = lecturers\nvalue = 1\n",
        4,
    ),
    "a rule that a further class can mend": (
        PEOPLE + "[constraint:Lecturer Gaps]\ntype = hard\nfree_minutes = 0\n",
        6,
    ),
    "a rule on a group": ("[constraint:Max At Once]\nvalue = 1\n", 1),
    "a rule on pairs": ("[constraint:In Order]\n", 1),
}


@pytest.mark.parametrize("case", CASES)
def test_the_first_timetable_keeps(lehr, small_campus, case):
    settings, load = CASES[case]
    classes = [{"lecturers": f"L{i // load}", "rooms": "A"} for i in range(12)]
    lecturers = [{"code": f"L{i}"} for i in range(12 // load)]
    small_campus.write(WEEK + settings, classes, lecturers, ROOMS)
    for seed in range(1, 6):
        flags = ["--seed", seed, "--set=annealing.max_iterations=1", "--json"]
        result = json.loads(lehr("solve", "case.ini", "in", *flags, status=None).stdout)
        assert result["diagnostics"]["feasibility"]["initial_hard"] == 0, seed


def test_an_order_with_a_repeat_is_refused(lehr, small_campus):
    small_campus.write("[constraint:In Order]\nclasses = K1, K2, k1\n", [{}, {}])
    assert "'k1' is listed twice" in lehr("check", "case.ini", "in", status=2).stderr


def test_a_rule_without_options_takes_no_value(lehr, small_campus):
    small_campus.write("[constraint:Same Time]\nvalue = 3\n", [{}, {}])
    assert "takes no value" in lehr("check", "case.ini", "in", status=2).stderr


def test_labs_can_be_named_by_their_column(small_campus):
    settings = "[constraint:In Order]\nclasses = needs_lab=no, needs_lab=yes\n"
    small_campus.write(settings, [{"needs_lab": "x"}, {}, {"needs_lab": "yes"}])
    places = ["Monday 08:00 A1", "Tuesday 08:00 A1", "Friday 08:00 A1"]
    assert small_campus.score(places)["hard_violations"] == 1


@pytest.mark.parametrize("kind, warns", [("", True), ("hard", False), ("soft", False)])
def test_a_weight_without_a_type_is_remarked_on(
    lehr, small_campus, tmp_path, kind, warns
):
    small_campus.write("", [{}, {}])
    (tmp_path / "in/rules.csv").write_text(
        f'rule,classes,type,weight\nIn Order,"K1, K2",{kind},5\n'
    )
    assert (
        "its weight has no effect" in lehr("check", "case.ini", "in").stderr
    ) == warns
