"""Each general rule on a few classes, against a penalty worked out from its definition."""

import pytest

MON8, MON9, MON10 = "Monday 08:00 A1", "Monday 09:00 A1", "Monday 10:00 A1"
TUE8, WED8 = "Tuesday 08:00 A1", "Wednesday 08:00 A1"


def case(rule, classes, places, penalty, violations, keys="", **tables):
    return pytest.param(
        rule, keys, classes, tables, places, penalty, violations, id=rule
    )


def lecturer(**columns):
    return [{"code": "L1", **columns}, {"code": "L2"}]


def long(*periods):
    return [{"periods": count} for count in periods]


CASES = [
    case("No Room Conflict", long(2, 1, 1), [MON8, MON9, MON10], 1, 1),
    case(
        "No Lecturer Conflict",
        [{"lecturers": "L1, L2"}] * 2,
        [MON8, "Monday 08:00 A2"],
        1,
        1,
    ),
    case("No Cohort Conflict", [{}, {}, {"cohorts": "P2"}], [MON8] * 3, 1, 1),
    case("Room Capacity", [{"students": 30}, {"students": 31}], [MON8, MON9], 1, 1),
    case(
        "Room Capacity",
        [{"students": 31}] * 3,
        [MON8] * 3,
        3 / 4,
        3,
        "combine = reciprocal",
    ),
    case(
        "Max Daily Periods",
        long(2, 3, 3),
        [MON8, MON10, TUE8],
        1,
        1,
        lecturers=lecturer(max_daily_periods=3),
    ),
    case("Max Daily Periods", long(2, 1), [MON8, MON10], 1, 1, "periods = 2"),
    case(
        "Class Type Time Match",
        [{"shift": "evening"}, {"shift": "evening"}, {}],
        ["Monday 16:00 A1", "Monday 17:00 A1", "Tuesday 17:00 A1"],
        2,
        2,
    ),
    case(
        "Exclusive Room",
        [
            {"course_name": "Quantum Optics"},
            {"course_name": "Optics", "programme": "Art"},
            {},
        ],
        [MON8, MON9, MON10],
        2,
        2,
        "rooms = a1\nfor_courses = OPTICS\nfor_programmes = physics",
    ),
    case(
        "Lecturer Unavailability",
        long(2, 1),
        [MON8, MON10],
        1,
        1,
        lecturers=lecturer(unavailable="Mon 9:30-10:00"),
    ),
    case(
        "Room Unavailability",
        long(1, 1),
        [MON8, TUE8],
        1,
        1,
        rooms=[{"code": "A1", "capacity": 9, "unavailable": "Tuesday"}],
    ),
    case(
        "Blocked Time",
        long(1, 1, 2),
        [MON9, TUE8, "Tuesday 08:00 A2"],
        1,
        1,
        "days = Tue\nfrom = 09:00",
    ),
    case("Allowed Rooms", [{"rooms": "A2, B1"}, {"rooms": "A1"}, {}], [MON8] * 3, 1, 1),
    case("Fixed Room", [{"fixed_room": "A2"}, {"fixed_room": "A1"}], [MON8] * 2, 1, 1),
    case(
        "Fixed Time",
        [{"fixed_day": "Tuesday", "fixed_start": "09:00"}] * 3,
        [MON8, TUE8, "Tuesday 09:00 A1"],
        3,
        3,
    ),
    case(
        "Different Days",
        [{"meetings": 4}],
        {"K1": MON8, "K1#2": MON9, "K1#3": MON10, "K1#4": TUE8},
        2,
        1,
    ),
    case(
        "Preferred Time",
        [{"lecturers": "L1, L2"}] * 3,
        [MON8, MON9, MON10],
        1 / 3,
        1,
        lecturers=lecturer(preferred_times="Mon 8:00-10:00"),
    ),
    case(
        "Preferred Room",
        long(1, 1),
        [MON8, "Monday 09:00 B1"],
        1 / 2,
        1,
        lecturers=lecturer(preferred_rooms="A1, A2"),
    ),
    case(
        "Research Day",
        long(1, 1),
        [MON8, TUE8],
        0.7 / 2,
        1,
        lecturers=lecturer(research_day="Tuesday"),
    ),
    case(
        "Overflow Penalty",
        [{"needs_lab": "yes"}] * 2 + [{}] * 2,
        [MON8, "Monday 08:00 B1"] * 2,
        (0.7 + 0.3) / 4,
        2,
    ),
    case(
        "Compactness",
        long(1, 1, 1, 1),
        [MON8, MON10, "Monday 13:00 A1", "Monday 19:00 A1"],
        (0 + 1 / 3 + 1) / 3,
        2,
    ),
    case(
        "Transit Time",
        long(1, 1, 1),
        [MON8, MON10, "Monday 13:00 A1"],
        1 - 60 / 150,
        2,
        lecturers=lecturer(transit_minutes=150),
    ),
    case(
        "Lunch Break",
        long(1, 1, 1),
        ["Monday 12:00 A1", "Monday 13:00 A1", "Tuesday 12:00 A1"],
        2,
        2,
    ),
    case("Lunch Break", long(3), ["Monday 11:00 A1"], 1, 1, "who = cohorts"),
    case(
        "Longest Run",
        long(2, 4, 4),
        [MON8, MON10, "Monday 15:00 A1"],
        2,
        1,
        "who = lecturers",
    ),
    case(
        "Max Days Per Week",
        long(1, 1, 1, 1),
        [MON8, MON9, TUE8, WED8],
        2,
        1,
        "who = cohorts\ndays = 1",
    ),
    case("Max Cohort Periods", long(2, 4, 3), [MON8, MON10, TUE8], 3, 1, "periods = 3"),
    case("Cohort Gaps", long(4, 1, 1), [MON8, MON9, "Monday 14:00 A1"], 1.75, 1),
    case(
        "Lecturer Gaps",
        long(1, 1, 1),
        [MON8, MON10, "Monday 14:00 A1"],
        2,
        1,
        "free_minutes = 60",
    ),
    case(
        "Building Travel",
        long(1, 1, 1, 1),
        [MON8, "Monday 09:00 A2", "Monday 10:00 B1", "Monday 12:00 A1"],
        2,
        2,
    ),
    case(
        "Same Room",
        [{"meetings": 3}],
        {"K1": MON8, "K1#2": "Tuesday 08:00 A2", "K1#3": WED8},
        1,
        1,
    ),
    case("Spare Seats", [{"students": 10}] * 2, [MON8, "Monday 08:00 A2"], 0.7, 1),
]


def entry(result, rule):
    (found,) = [each for each in result["constraints"] if each["name"] == rule]
    return found


def listed(result, rule):
    return [
        each["description"]
        for each in result["violations"]
        if each["constraint"] == rule
    ]


@pytest.mark.parametrize(
    "rule, keys, classes, tables, places, penalty, violations", CASES
)
def test_penalty(
    small_campus, rule, keys, classes, tables, places, penalty, violations
):
    small_campus.write(f"[constraint:{rule}]\n{keys}", classes, **tables)
    result = small_campus.score(places)
    assert entry(result, rule)["penalty"] == pytest.approx(penalty, abs=1e-9)
    assert entry(result, rule)["violations"] == violations == len(listed(result, rule))


def test_loading_the_plugin_switches_nothing_on(small_campus):
    small_campus.write("", [{"students": 500}, {}])
    result = small_campus.score([MON8, MON8])
    assert (result["hard_violations"], result["cost"]) == (0, 0)


@pytest.mark.parametrize("kind", ["hard", "soft"])
def test_running_totals_equal_full_evaluations(small_campus, kind):
    keys = {
        "Exclusive Room": "rooms = B1",
        "Blocked Time": "days = Friday",
        "Max Days Per Week": "days = 2",
        "Max Cohort Periods": "periods = 3",
    }
    rules = sorted({each.values[0] for each in CASES})
    settings = "".join(
        f"[constraint:{rule}]\ntype = {kind}\n{keys.get(rule, '')}\n" for rule in rules
    )
    classes = [
        {
            "periods": 1 + i % 3,
            "meetings": 1 + i % 2,
            "students": 5 + 4 * i,
            "cohorts": ["P1", "P2", "P1, P3"][i % 3],
            "lecturers": ["L1", "L2", "L1, L2", ""][i % 4],
            "rooms": ["", "", "", "A1, A2", "none"][i % 5],
        }
        for i in range(12)
    ]
    wishes = {
        "transit_minutes": 150,
        "max_daily_periods": 3,
        "research_day": "Monday",
        "preferred_rooms": "A2",
        "preferred_times": "Tuesday",
    }
    rooms = [
        {"code": "A1", "capacity": 30, "building": "A", "unavailable": "Tuesday"},
        {"code": "A2", "capacity": 99, "building": "A"},
        {"code": "B1", "capacity": 40, "building": "B", "type": "lab"},
    ]
    small_campus.write(settings, classes, lecturer(**wishes), rooms)
    result, _ = small_campus.solve(3000)
    assert sum(each["accepted"] for each in result["operators"]) > 20


@pytest.mark.parametrize(
    "rule, keys, classes, said",
    [
        ("Max Daily Periods", "periods = 2", long(3), "K1 alone has 3 periods"),
        (
            "Max Cohort Periods",
            "periods = 1",
            long(*[1] * 6),
            "6 periods do not fit into 5 days",
        ),
        (
            "Different Days",
            "[constraint:Blocked Time]\ndays = Mon, Tue, Wed",
            [{"meetings": 3}],
            "it can meet on only 2",
        ),
        ("Longest Run", "", long(5), "K1 alone breaks this rule"),
        (
            "Lunch Break",
            "[constraint:Fixed Time]",
            [{"periods": 3, "fixed_start": "12:00"}],
            "Cohort P1: K1 alone breaks this rule",
        ),
        (
            "Fixed Time",
            "",
            [{"fixed_start": "08:10"}],
            "fixed at 08:10, when no class can start",
        ),
        (
            "Room Capacity",
            "",
            [{"students": 101}],
            "101 students, but the room seats 100",
        ),
    ],
)
def test_check_proves_what_cannot_be(small_campus, rule, keys, classes, said):
    small_campus.write(f"[constraint:{rule}]\ntype = hard\n{keys}", classes)
    assert said in small_campus.check(status=1)
    small_campus.write(f"[constraint:{rule}]\ntype = soft\n{keys}", classes)
    assert said not in small_campus.check(status=0)


@pytest.mark.parametrize(
    "settings, said",
    [
        ("[constraint:Blocked Time]\ndays = Sunday", "case.ini:6: 'Sunday' is no day"),
        (
            "[constraint:Lunch Break]\nuntil = 12:30",
            "case.ini:6: 'until' (12:30) must be at least 45",
        ),
        ("[constraint:Exclusive Room]", "needs the key 'rooms'"),
        (
            "[constraint:Same Room]\ncombine = mean",
            "case.ini:6: the costs of 'Same Room' cannot",
        ),
    ],
)
def test_bad_settings_are_refused(small_campus, settings, said):
    small_campus.write(settings, [{}])
    assert said in small_campus.check(status=2)
