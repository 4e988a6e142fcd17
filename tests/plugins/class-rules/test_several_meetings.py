"""The rules between classes where a class meets more than once, or not every week."""

import pytest

from class_rule_cases import charges, section

DAY_NAMES = {"M": "Monday", "T": "Tuesday", "W": "Wednesday", "F": "Friday"}


def judged(small_campus, rule, classes, settings="", **keys):
    """Classes are such as "M9 W10": a day's letter and an hour for each meeting. Those in
    a pattern are such as "MW9", and one that the timetable lacks is "-"."""
    rows, places = [], {}
    for number, text in enumerate(classes, 1):
        meetings = [(word.rstrip("0123456789"), word) for word in text.split()]
        days = meetings[0][0]
        rows.append({"pattern": days} if len(days) > 1 else {"meetings": len(meetings)})
        starts = [(day, word[len(days) :]) for days, word in meetings for day in days]
        for nth, (day, hour) in enumerate(starts, 1):
            if day != "-":
                name = f"K{number}" + (f"#{nth}" if nth > 1 else "")
                places[name] = f"{DAY_NAMES[day]} {hour}:00 A1"
    keys.setdefault("classes", ", ".join(f"K{i + 1}" for i in range(len(classes))))
    small_campus.write(section("it", rule, **keys) + settings, rows)
    return charges(small_campus.score(places))["it"]


@pytest.mark.parametrize(
    "rule, classes, due",
    [
        ("In Order", ["F9 M9", "T9 W9"], (0, 0)),
        ("In Order", ["M9", "M10"], (0, 0)),
        ("In Order", ["W9 F9", "T9 M9 F12"], (1, 2)),
        ("In Order", ["MW9", "T9"], (0, 0)),
        ("In Order", ["T9", "MW9"], (1, 1)),
        ("In Order", ["F9", "-", "M9"], (1, 1)),
        ("In Order", ["F9 -", "M9"], (0, 0)),
        ("In Order", ["F9", "M9 -"], (1, 1)),
        ("Same Time", ["M9 W10", "W10 M9"], (0, 0)),
        ("Same Time", ["M9 W10", "M10 W9"], (1, 2)),
        ("Same Time", ["M9 W9", "M9"], (1, 1)),
        ("Same Time", ["MWF9", "F9 W9 M9"], (0, 0)),
        ("Same Time", ["MWF9", "MW9"], (1, 1)),
        ("Same Time", ["M9 W10", "W10 -"], (0, 0)),
        ("Same Time", ["M9 W10", "F10 -"], (1, 1)),
        ("Same Hour", ["M9 W10", "F9"], (2, 2)),
        ("Same Day", ["M9 W10", "W14 M12"], (0, 0)),
        ("Same Day", ["MWF9", "M12"], (1, 2)),
        ("Same Day", ["M9 W10", "M12 -"], (0, 0)),
        ("Days Apart", ["M9 W10", "W14 F9"], (1, 1)),
        ("Days Apart", ["MW9", "T9 F9"], (0, 0)),
        ("Back To Back", ["M9 W12", "W13 M10"], (0, 0)),
        ("Back To Back", ["M9 W12", "M10 W14"], (1, 1)),
        ("Back To Back", ["M9 W12", "W13"], (0, 0)),
        ("Back To Back", ["MW9", "M10 W10"], (0, 0)),
        ("Back To Back", ["M10", "M9"], (1, 1)),
        ("Back To Back", ["M9", "T10"], (1, 1)),
        ("Back To Back", ["M9", "M10", "M11"], (0, 0)),
        ("Back To Back", ["M9 -", "W10"], (0, 0)),
        ("Taught Together", ["M9 W10", "W10 M9"], (0, 0)),
        ("Taught Together", ["M9 W10", "M9 W11"], (1, 1)),
        ("Max At Once", ["MW9", "M9 W9", "W9"], (2, 3)),
    ],
    ids=str,
)
def test_the_meetings_of_a_class_are_interchangeable(small_campus, rule, classes, due):
    assert judged(small_campus, rule, classes) == due


@pytest.mark.parametrize("later, due", [("M13", 0), ("M14", 1)])
def test_a_break_in_the_grid_may_lie_between(small_campus, later, due):
    week = "[plugin:campus]\nstarts = 08:00-11:00, 13:00-16:00\n"
    assert judged(small_campus, "Back To Back", ["M11", later], week) == (due, due)


def test_the_classes_of_one_item_are_not_ordered_among_themselves(small_campus):
    kinds = ["lab", "lab", "lecture", "lab", "lecture"]
    rows = [{"course_code": c, "kind": kind} for c, kind in zip("XXXYY", kinds)]
    items = "kind=lecture, kind=lab"
    small_campus.write(
        section("it", "In Order", classes=items, per="course_code"), rows
    )
    for lecture, due in (("Monday", 0), ("Wednesday", 1), ("Friday", 2)):
        days = ["Thursday", "Tuesday", lecture, "Tuesday", "Monday"]
        result = small_campus.score([f"{day} 9:00 A1" for day in days])
        assert charges(result)["it"] == (due, due)


def test_a_long_class_is_in_progress_while_others_come_and_go(small_campus):
    rows = [{"periods": periods} for periods in (4, 1, 1, 2, 1)]
    small_campus.write(section("it", "Max At Once", value=2), rows)
    result = small_campus.score([f"Monday {hour}:00 A1" for hour in (8, 8, 10, 9, 12)])
    (violation,) = (v for v in result["violations"] if v["constraint"] == "it")
    assert (
        "limit is 2, but there are 3 in progress at 10:00" in violation["description"]
    )


@pytest.mark.parametrize(
    "rule, due",
    [
        ("No Overlap", 2),
        ("Max At Once", 2),
        ("Different Weeks", 2),
        ("Within Same Weeks", 1),
        ("In Term Order", 2),
        ("Same Time", 0),
        ("Taught Together", 3),
    ],
)
def test_classes_in_different_weeks(small_campus, rule, due):
    rows = [{"weeks": "odd"}, {"weeks": "even"}, {"weeks": ""}]
    term = "[plugin:campus]\nterm_weeks = 4\n"
    small_campus.write(section("it", rule, classes="K1, K2, K3") + term, rows)
    assert charges(small_campus.score(["Monday 9:00 A1"] * 3))["it"][0] == due


def test_the_students_of_classes_that_are_taught_together_add_up(small_campus):
    rules = ["Room Capacity", "No Room Conflict", "No Lecturer Conflict"]
    settings = "".join(f"[constraint:{rule}]\n" for rule in rules)
    settings += section("it", "Taught Together", classes="K1, K2")
    small_campus.write(settings, [{"students": 20, "meetings": 2}] * 2)
    result, rows = small_campus.solve(300, status=0)
    places = {
        name: {
            (r["day"], r["start"], r["room"]) for r in (rows[name], rows[f"{name}#2"])
        }
        for name in ("K1", "K2")
    }
    assert places["K1"] == places["K2"]
    assert {room for *_, room in places["K1"]} == {"A2"}
