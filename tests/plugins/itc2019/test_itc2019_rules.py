"""Every rule, on cases whose values are worked out from the format's definitions."""

import xml.etree.ElementTree as ET

import pytest
from itc_files import SMALL, SMALL_SOLUTION, TYPES
from itc_files import add, add_distribution, new_problem, save
from itc_files import broken, edited, parts, score, sentences


def at(start, length=10, days="100", weeks="11", room=None):
    return {"days": days, "start": start, "length": length, "weeks": weeks}, room


# A type, its classes, and its cost at a penalty of 3. Rooms a and b are 4 slots apart.
CASES = [
    ("SameStart", [at(10), at(10, 20, "010"), at(11)], 6),
    ("SameTime", [at(10, 20), at(12, 18, "010"), at(12, 19)], 3),
    ("DifferentTime", [at(10), at(20), at(29, days="010")], 3),
    ("SameDays", [at(10, days="110"), at(10), at(10, days="011")], 6),
    ("DifferentDays", [at(10, days="110"), at(10, days="001"), at(50, weeks="01")], 3),
    ("SameWeeks", [at(10), at(10, weeks="10"), at(10, weeks="01")], 3),
    ("DifferentWeeks", [at(10), at(10, weeks="10"), at(10, weeks="01")], 6),
    ("Overlap", [at(10), at(19), at(20)], 3),
    ("NotOverlap", [at(10, weeks="10"), at(19), at(10, weeks="01"), at(29)], 6),
    ("SameRoom", [at(10, room="a"), at(20, room="a"), at(30, room="b")], 6),
    ("DifferentRoom", [at(10, room="a"), at(20, room="a"), at(30, room="b")], 3),
    (
        "SameAttendees",
        [at(10, room="a"), at(23, room="b"), at(37, room="a"), at(47)],
        3,
    ),
    ("Precedence", [at(50, days="001"), at(10, weeks="01"), at(20, weeks="01")], 0),
    ("Precedence", [at(10, days="010"), at(50, days="101"), at(59)], 9),
    ("WorkDay(30)", [at(10), at(30), at(31), at(90, days="010")], 3),
    ("MinGap(5)", [at(10), at(25), at(39), at(10, days="010")], 3),
    ("MaxDays(1)", [at(10, days="110", weeks="10"), at(10, days="001", weeks="01")], 6),
    ("MaxDayLoad(15)", [at(10), at(10, weeks="10")], 7),
    ("MaxBreaks(0,5)", [at(10), at(25), at(41), at(70, weeks="01")], 4),
    ("MaxBlock(24,5)", [at(10), at(25), at(60, 40), at(10, days="010")], 3),
    ("MaxBlock(25,5)", [at(10), at(25)], 0),
    ("NotOverlap", [at(10), at(15, -2), at(21, -2)], 3),
    ("MinGap(1073741823)", [at(0, -9), at(280, 200)], 3),
    ("WorkDay(1073741823)", [at(0), at(280, 200)], 0),
    ("MaxDayLoad(0)", [at(10), at(30, -2, weeks="10")], 27),
    ("MaxDayLoad(9)", [at(10, weeks="10")], 1),
    ("MaxBlock(0,1073741823)", [at(0), at(280)], 3),
]


def test_the_cases_cover_every_type():
    assert {kind.split("(")[0] for kind, _, _ in CASES} == {
        t.split("(")[0] for t in TYPES
    }


@pytest.mark.parametrize(
    "slots", [288, 700]
)  # one of 700 is no whole number of minutes
@pytest.mark.parametrize("kind, meetings, cost", CASES)
def test_distribution(lehr, tmp_path, kind, meetings, cost, slots):
    problem, solution = new_problem(3, 2), ET.Element("solution")
    problem.set("slotsPerDay", str(slots))
    add(add(problem.find("rooms"), "room", id="a"), "travel", room="b", value=4)
    add(problem.find("rooms"), "room", id="b")
    course = add(problem.find("courses"), "course", id=1)
    subpart = add(add(course, "config", id=1), "subpart", id=1)
    for i, (time, room) in enumerate(meetings):
        made = add(subpart, "class", id=i, room="true" if room else "false")
        add(made, "time", **time)
        if room:
            add(made, "room", id=room)
        add(solution, "class", id=i, room=room, **time)
    add_distribution(problem, kind, range(len(meetings)), penalty=3)
    add_distribution(problem, kind, range(len(meetings)))
    add_distribution(problem, kind, [])
    add_distribution(problem, kind, range(len(meetings)), penalty=0)
    result = score(
        lehr, save(problem, tmp_path / "p.xml"), save(solution, tmp_path / "s.xml")
    )
    assert result["cost"] == cost
    assert broken(result) == ({"Required Distributions": 1} if cost else {})
    assert all(kind in text for text in sentences(result, "Required Distributions"))


def test_parts_are_unweighted_and_the_weights_are_the_files(lehr):
    result = score(lehr, SMALL, SMALL_SOLUTION)
    assert parts(result) == {"time": 1, "room": 2, "distribution": 2, "student": 3}
    assert (result["hard_violations"], result["cost"]) == (0, 2 + 6 + 10 + 21)


def test_a_configured_weight_replaces_the_files(lehr):
    setting = "constraint:Student Conflicts.weight=100"
    assert score(lehr, SMALL, SMALL_SOLUTION, "--set", setting)["cost"] == 18 + 300


def test_student_conflicts_are_explained(lehr):
    texts = sentences(score(lehr, SMALL, SMALL_SOLUTION), "Student Conflicts")
    assert (
        "Student 1 has too little time to travel between "
        "class P1 (Monday/Wednesday 08:00-09:00 in Hörsaal) and "
        "class P1a (Monday 09:10-10:10 in week 1 in Lab)"
    ) in texts
    assert sum("Student 3 cannot attend both class P2" in text for text in texts) == 1


P2 = 'days="01000" start="96" weeks="11" room="Lab">'
P3 = '<class id="P3" days="00010" start="200" weeks="11">'
P1A = 'days="10000" start="110" weeks="10"'
L1 = 'days="01000" start="100"'
STUDENT = '<student id="{}"/>'.format
DAMAGE = [
    (
        P2,
        'days="10000" start="102" weeks="11" room="Hörsaal">',
        {"Room Clash": 1},
        "Hörsaal has two classes at once",
    ),
    (
        P1A,
        'days="00001" start="96" weeks="11"',
        {"Room Unavailable": 1},
        "Lab is unavailable",
    ),
    (
        L1,
        'days="00010" start="100"',
        {"Required Distributions": 1},
        "DifferentDays on line 61",
    ),
    (P3, P3 + STUDENT(1), {"Enrolment": 1}, "course Physics, and has P1, P1a, P3"),
    (
        P2,
        P2 + STUDENT(1),
        {"Enrolment": 1, "Class Limit": 1},
        "limit of 1, and holds 2",
    ),
    (P2, P2 + STUDENT(3), {}, ""),
    (
        STUDENT(1),
        "",
        {"Enrolment": 1, "Parent Class": 1},
        "not in its parent, class P1",
    ),
    ('weeks="01">', 'weeks="01">' + STUDENT(1), {"Enrolment": 1}, "does not request"),
    (
        P3,
        P3 + STUDENT(9),
        {"Every Class Placed": 1},
        "student 9, whom the problem lacks",
    ),
    (
        P3 + "</class>",
        "",
        {"Every Class Placed": 1},
        "P3 is not placed: the solution leaves",
    ),
    (P3, P3 + "</class>" + P3, {"Every Class Placed": 1}, "places class P3 once more"),
    (
        P3,
        '<class id="X"/>' + P3,
        {"Every Class Placed": 1},
        "class X, which the problem lacks",
    ),
    (
        L1,
        'days="01000" start="101"',
        {"Every Class Placed": 1, "Enrolment": 2},
        "of its times",
    ),
    (
        P2,
        P2.replace("Lab", "Attic"),
        {"Every Class Placed": 1, "Enrolment": 1, "Parent Class": 1},
        'room="Attic" is not one of its rooms',
    ),
]


@pytest.mark.parametrize("old, new, counts, words", DAMAGE)
def test_hard_rule(lehr, tmp_path, old, new, counts, words):
    result = score(lehr, SMALL, edited(SMALL_SOLUTION, tmp_path, old, new))
    assert broken(result) == counts
    assert words in " ".join(
        text for rule in counts for text in sentences(result, rule)
    )


@pytest.mark.parametrize(
    "old, new, words",
    [
        (
            'id="L1" limit="3"',
            'id="L1" limit="1"',
            "leave room for 1 of its 2 students",
        ),
        (
            'days="00001" start="96" length="24"',
            'days="00010" start="96" length="24"',
            "P2a",
        ),
        ('days="10000" start="110"', 'days="00010" start="100"', "room Lab: P1a"),
        ('"DifferentDays"', '"SameWeeks"', None),
        ('"DifferentDays"', '"SameStart"', "none of its times"),
    ],
)
def test_check_proves_what_is_impossible(lehr, tmp_path, old, new, words):
    done = lehr(
        "check", "itc2019", edited(SMALL, tmp_path, old, new), status=1 if words else 0
    )
    assert (words or "") in done.stdout
