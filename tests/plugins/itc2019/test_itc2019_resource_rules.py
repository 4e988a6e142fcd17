"""Hard resource rules are kept, wherever a known solution keeps them."""

import json
import random
import xml.etree.ElementTree as ET
from collections import defaultdict

import pytest
from itc_files import CLASSES, add, add_distribution, new_problem, save, slow


def schedules(problem, solution):
    """For each lecturer, the (length, room) of the classes of each (week, day)."""
    offered = {made.get("id"): made for made in problem.iterfind(CLASSES)}
    chosen = {made.get("id"): made for made in ET.parse(solution).iter("class")}
    found, seen = {}, set()
    for number, rule in enumerate(problem.iter("distribution"), 1):
        names = frozenset(member.get("id") for member in rule)
        kind = rule.get("type"), rule.get("required")
        if kind != ("SameAttendees", "true") or not names or names in seen:
            continue
        seen.add(names)
        own = found[f"D{number}"] = defaultdict(list)
        for place in (chosen[name] for name in names):
            time = next(
                time
                for time in offered[place.get("id")].iter("time")
                if all(time.get(k) == place.get(k) for k in ("days", "start", "weeks"))
            )
            for week in ones(time.get("weeks")):
                for day in ones(time.get("days")):
                    own[week, day].append((int(time.get("length")), place.get("room")))
    return found


def ones(bits):
    return [i for i, bit in enumerate(bits) if bit == "1"]


def most_days(schedule):
    weeks = [week for week, _ in schedule]
    return max(map(weeks.count, weeks))


def most_periods(schedule):
    return max(sum(length for length, _ in day) for day in schedule.values())


def most_rooms(schedule):
    return max(len({room for _, room in day}) for day in schedule.values())


# For each rule, what it limits and the keys that set the limit.
RULES = {
    "Max Days Per Week": (most_days, "who = lecturers\ndays = {}"),
    "Max Daily Periods": (most_periods, "periods = {}"),
}


def limit_sections(rule, limits):
    lecturers = defaultdict(list)
    for lecturer, limit in limits.items():
        lecturers[limit].append(lecturer)
    return "".join(
        f"[constraint:{rule} {limit}]\nrule = {rule}\ntype = hard\n"
        f"{RULES[rule][1].format(limit)}\nlecturers = {', '.join(names)}\n"
        for limit, names in lecturers.items()
    )


def assert_kept(lehr, tmp_path, path, settings, measure, limits):
    """Without the settings the solver exceeds the limits, and with them it does not."""
    problem = ET.parse(path).getroot()
    for ours, kept in ("", False), (settings, True):
        (tmp_path / "ours.ini").write_text(
            "[lehr]\nextends = itc2019\n[annealing]\nmax_iterations = 3000\n"
            f"time_limit = none\nverify = 100\n{ours}"
        )
        done = lehr("solve", "ours.ini", path, "-o", "out", "--seed", 1, "--json")
        assert json.loads(done.stdout)["hard_violations"] == 0
        found = schedules(problem, tmp_path / "out/solution.xml")
        assert all(measure(found[name]) <= limits[name] for name in limits) == kept


def twelve_lecturers():
    """Twelve lecturers with six classes each, in five rooms with four hours on each of five days.

    Three classes in one room on each of two days fit, and so do two on each of three days. The
    cheap times and rooms lie elsewhere.
    """
    chance = random.Random(1)
    problem = new_problem(5, 2)
    for room in range(5):
        add(problem.find("rooms"), "room", id=room)
    config = add(add(problem.find("courses"), "course", id=1), "config", id=1)
    subpart = add(config, "subpart", id=1)
    for lecturer in range(12):
        names = [f"{lecturer}.{i}" for i in range(6)]
        busy_day = chance.randrange(5)
        for name in names:
            made = add(subpart, "class", id=name)
            for room in range(5):
                add(made, "room", id=room, penalty=chance.randrange(5))
            for day in range(5):
                days = "".join("01"[other == day] for other in range(5))
                for start in range(100, 140, 10):
                    penalty = chance.randrange(9) + (day != busy_day) * 3
                    time = {"days": days, "weeks": "11", "start": start, "length": 10}
                    add(made, "time", **time, penalty=penalty)
        add_distribution(problem, "SameAttendees", names)
    return problem


LECTURERS = [f"D{number}" for number in range(1, 13)]


@pytest.mark.parametrize(
    "rule, limit", [("Max Days Per Week", 2), ("Max Daily Periods", 20)]
)
def test_a_general_rule(lehr, tmp_path, rule, limit):
    path = save(twelve_lecturers(), tmp_path / "p.xml")
    limits = dict.fromkeys(LECTURERS, limit)
    settings = "[plugins]\nload = rules\n" + limit_sections(rule, limits)
    assert_kept(lehr, tmp_path, path, settings, RULES[rule][0], limits)


def test_a_plugins_own_rule(lehr, tmp_path, build):
    path = save(twelve_lecturers(), tmp_path / "p.xml")
    plugin = build / "tests/plugins/itc2019/.libs/one-room-a-day.so"
    settings = f"[plugins]\nload = {plugin}\n"
    assert_kept(lehr, tmp_path, path, settings, most_rooms, dict.fromkeys(LECTURERS, 1))


SLOW = ["lums-spr18.95", "tg-fal17.4215", "yach-fal17.32198"]


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(
    "known", ["wbg-fal10.36"] + [pytest.param(name, marks=slow) for name in SLOW]
)
def test_each_lecturers_limit_from_a_known_solution(
    lehr, tmp_path, shared, known, rule
):
    path = shared / f"data/itc2019/{known.split('.')[0]}.xml"
    solution = shared / f"data/itc2019/solutions/{known}.xml"
    measure = RULES[rule][0]
    found = schedules(ET.parse(path).getroot(), solution)
    limits = {name: measure(schedule) for name, schedule in found.items()}
    settings = "[plugins]\nload = rules\n" + limit_sections(rule, limits)
    assert_kept(lehr, tmp_path, path, settings, measure, limits)
    lehr("score", "ours.ini", path, solution)
