"""Makes ITC 2019 problems and solutions, and reads what Lehr says of them."""

import json
import os
import random
import xml.etree.ElementTree as ET
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
SMALL = HERE / "small.xml"
SMALL_SOLUTION = HERE / "small-solution.xml"
PARTS = {
    "time": "Time Penalty",
    "room": "Room Penalty",
    "distribution": "Distribution Penalty",
    "student": "Student Conflicts",
}
TYPES = (
    "SameStart SameTime DifferentTime SameDays DifferentDays SameWeeks DifferentWeeks Overlap "
    "NotOverlap SameRoom DifferentRoom SameAttendees Precedence WorkDay(20) MinGap(6) MaxDays(2) "
    "MaxDayLoad(14) MaxBreaks(0,4) MaxBlock(16,4)"
).split()
CLASSES = "courses/course/config/subpart/class"
slow = pytest.mark.skipif(
    not os.environ.get("LEHR_SLOW_TESTS"), reason="set LEHR_SLOW_TESTS=1"
)


def add(parent, tag, /, **attributes):
    texts = {name: str(value) for name, value in attributes.items()}
    return ET.SubElement(parent, tag, texts)


def save(root, path):
    ET.ElementTree(root).write(path, encoding="utf-8")
    return path


def edited(source, folder, old, new):
    """A copy of a file with the first `old` replaced."""
    text = source.read_text(encoding="utf-8")
    assert old in text
    path = folder / source.name
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    return path


def new_problem(days, weeks, weights=(1, 1, 1, 1)):
    root = ET.Element("problem", name="made", slotsPerDay="288")
    root.attrib.update(nrDays=str(days), nrWeeks=str(weeks))
    add(root, "optimization", **dict(zip(PARTS, weights)))
    for tag in ("rooms", "courses", "distributions", "students"):
        add(root, tag)
    return root


def add_distribution(root, kind, classes, penalty=None):
    terms = {"required": "true"} if penalty is None else {"penalty": penalty}
    rule = add(root.find("distributions"), "distribution", type=kind, **terms)
    for name in classes:
        add(rule, "class", id=name)


def random_time(chance):
    return {
        "days": chance.choice(["1000", "0100", "0010", "0001", "1010", "0111"]),
        "weeks": chance.choice(["111", "111", "101", "010", "011"]),
        "start": chance.randrange(96, 140, 2),
        "length": chance.choice([4, 6, 10, 22, 22, -2]),
    }


def add_random_class(chance, subpart, name, parents, rooms):
    made = add(subpart, "class", id=name, limit=chance.randint(6, 12))
    if parents:
        made.set("parent", chance.choice(parents))
    if chance.random() < 0.15:
        made.set("room", "false")
    else:
        for room in chance.sample(rooms, chance.randint(1, 4)):
            add(made, "room", id=room, penalty=chance.randint(0, 3))
    for _ in range(chance.choice([1, 8, 20, 90])):
        add(made, "time", **random_time(chance), penalty=chance.randint(0, 5))


def random_problem(seed, required=True):
    """About 40 classes under all 19 types, each soft and, if asked for, required too."""
    chance = random.Random(seed)
    root = new_problem(4, 3, weights=(2, 3, 5, 7))
    rooms = [f"r{i}" for i in range(10)]
    for i, name in enumerate(rooms):
        room = add(root.find("rooms"), "room", id=name, capacity=10)
        for other in rooms[i + 1 :]:
            add(room, "travel", room=other, value=chance.choice([0, 1, 3, 8]))
        add(room, "unavailable", **random_time(chance))
    names = []
    for c in range(8):
        course = add(root.find("courses"), "course", id=c)
        for k in range(chance.randint(1, 2)):
            config, parents = add(course, "config", id=f"{c}.{k}"), []
            for p in range(chance.randint(1, 3)):
                subpart = add(config, "subpart", id=f"{c}.{k}.{p}")
                own = [f"c{len(names) + i}" for i in range(chance.randint(1, 3))]
                for name in own:
                    add_random_class(chance, subpart, name, parents, rooms)
                names += own
                parents = own if chance.random() < 0.6 else []
    for kind in TYPES:
        for size in (1, 3, 6):
            members = chance.choices(names, k=size)
            add_distribution(root, kind, members, penalty=chance.randint(1, 7))
        if required:
            add_distribution(root, kind, chance.sample(names, chance.randint(2, 4)))
    for s in range(14):
        student = add(root.find("students"), "student", id=s)
        for c in chance.sample(range(8), 3):
            add(student, "course", id=c)
    return root


def random_solution(problem, seed, sloppy):
    """Any times, rooms and sections. A sloppy one also omits, misplaces and enrols at will."""
    chance = random.Random(seed)
    root, placed = ET.Element("solution", name=problem.get("name")), {}

    def slips():
        return sloppy and chance.random() < 0.04

    for offered in problem.iterfind(CLASSES):
        time = chance.choice(offered.findall("time")).attrib
        chosen = {key: time[key] for key in ("days", "start", "weeks")}
        if rooms := offered.findall("room"):
            chosen["room"] = chance.choice(rooms).get("id")
        if slips():
            chosen[chance.choice(["start", "room"])] = "1"
        holder = ET.Element("left-out") if slips() else root
        placed[offered.get("id")] = add(holder, "class", id=offered.get("id"), **chosen)
    courses = {course.get("id"): course for course in problem.find("courses")}
    names = list(placed)
    for student in problem.iterfind("students/student"):
        for request in student:
            for subpart in chance.choice(courses[request.get("id")]):
                taken = [] if slips() else [chance.choice(subpart).get("id")]
                taken += [chance.choice(names)] if slips() else []
                for name in taken:
                    add(placed[name], "student", id=student.get("id"))
    return root


def score(lehr, problem, solution, *options):
    done = lehr("score", "itc2019", problem, solution, "--json", *options, status=None)
    result = json.loads(done.stdout)
    assert done.returncode == (result["hard_violations"] > 0)
    return result


def solve(lehr, problem, iterations, *options, out="out"):
    limits = [f"annealing.max_iterations={iterations}", "annealing.time_limit=none"]
    settings = [word for limit in limits for word in ("--set", limit)]
    command = ["solve", "itc2019", problem, "-o", out, "--seed", 1, "--json"]
    return json.loads(lehr(*command, *settings, *options, status=None).stdout)


def parts(result):
    penalties = {rule["name"]: rule["penalty"] for rule in result["constraints"]}
    return {part: penalties[name] for part, name in PARTS.items()}


def broken(result):
    hard = [rule for rule in result["constraints"] if rule["type"] == "hard"]
    return {rule["name"]: rule["violations"] for rule in hard if rule["violations"]}


def sentences(result, rule):
    return [v["description"] for v in result["violations"] if v["constraint"] == rule]
