"""Daily limits on classes whose times differ in length or in weeks."""

import xml.etree.ElementTree as ET

import pytest
from itc_files import add, add_distribution, broken, new_problem, save, score, sentences

DAILY = "Max Daily Periods"


def settings(rule, **keys):
    words = ["--set", "plugins.load=rules"]
    for key, value in keys.items():
        words += ["--set", f"constraint:{rule}.{key}={value}"]
    return words


def one_lecturer(classes, days=1, slots=288):
    """Each class is a list of (days, weeks, start, length). The solution takes the last."""
    problem, solution = new_problem(days, 2), ET.Element("solution")
    problem.set("slotsPerDay", str(slots))
    course = add(problem.find("courses"), "course", id=1)
    subpart = add(add(course, "config", id=1), "subpart", id=1)
    for name, times in enumerate(classes):
        made = add(subpart, "class", id=name, room="false")
        for days, weeks, start, length in times:
            add(made, "time", days=days, weeks=weeks, start=start, length=length)
        add(solution, "class", id=name, days=days, weeks=weeks, start=start)
    add_distribution(problem, "SameAttendees", range(len(classes)))
    return problem, solution


@pytest.mark.parametrize("slots", [288, 1000])
@pytest.mark.parametrize(
    "first, chosen, limit, complaint",
    [
        (10, 30, 39, ["40 periods, but the limit is 39"]),
        (10, 30, 40, []),
        (30, 10, 20, []),
        (30, 10, 19, ["20 periods, but the limit is 19"]),
    ],
)
def test_a_daily_limit_counts_the_chosen_time(
    lehr, tmp_path, slots, first, chosen, limit, complaint
):
    varying = [("1", "11", 0, first), ("1", "11", 50, chosen)]
    problem, solution = one_lecturer([varying, [("1", "11", 100, 10)]], slots=slots)
    files = save(problem, tmp_path / "p.xml"), save(solution, tmp_path / "s.xml")
    result = score(lehr, *files, *settings(DAILY, periods=limit))
    assert bool(broken(result)) == bool(complaint)
    assert all(words in sentences(result, DAILY)[0] for words in complaint)


@pytest.mark.parametrize(
    "classes, words",
    [
        ([[("1", "11", 0, 30), ("1", "11", 50, 10)]], None),
        ([[("1", "11", 0, 30), ("1", "11", 50, 16)]], "alone has 16 periods"),
        ([[("1", "10", 0, 10)], [("1", "01", 50, 10)]], None),
        ([[("1", "11", 0, 10)], [("1", "01", 50, 10)]], "20 periods do not fit"),
    ],
)
def test_check_blames_a_daily_limit_only_if_it_is_impossible(
    lehr, tmp_path, classes, words
):
    path = save(one_lecturer(classes)[0], tmp_path / "p.xml")
    limit = settings(DAILY, periods=15)
    done = lehr("check", "itc2019", path, *limit, status=1 if words else 0)
    assert (words or "") in done.stdout
