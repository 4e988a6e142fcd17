"""Each rule between classes, from an INI section, on every timetabling model."""

import pytest

from class_rule_cases import WRITERS, SixClasses, charges, section

# The rule's options; classes that keep it; classes that break it, and what that costs;
# and what it costs for each lecturer's classes, which are A, C, D and B, E, F.
CASES = {
    "In Order": ({}, "A, D, E", "E, D, A", 3, 1),
    "Same Time": ({}, "A, B", "A, B, E", 2, 6),
    "Same Hour": ({}, "A, B, E", "A, E, F", 2, 5),
    "Same Day": ({}, "A, B, C", "A, C, E", 2, 3),
    "Days Apart": ({"value": 2}, "A, E", "A, E, F", 1, 4),
    "Back To Back": ({}, "A, D", "A, D, C", 1, 4),
    "No Overlap": ({}, "A, D, E", "A, B, D", 1, 0),
    "One Room": ({}, "A, C, D", "A, B, C", 2, 2),
    "Max At Once": ({"value": 1}, "A, D, E", "A, B, D", 1, 0),
    "Within Same Hours": ({}, "A, B, E", "A, D", 1, 5),
    "Different Hours": ({}, "A, D, F", "A, B, E", 3, 1),
    "Within Same Days": ({}, "A, C", "A, C, E", 2, 3),
    "Within Same Weeks": ({}, "A, B", "A, F", 0, 0),
    "Different Weeks": ({}, "A", "A, B, C", 3, 6),
    "Overlap": ({}, "A, B", "A, B, D", 2, 6),
    "Different Rooms": ({}, "A, B, F", "A, C, D", 3, 4),
    "Same Attendees": ({}, "A, D", "A, B", 1, 0),
    "In Term Order": ({}, "A, D, E", "E, D, A", 3, 1),
    "Max Day Span": ({"value": 120}, "A, D, E", "A, D, C", 2, 2),
    "Min Gap": ({"minutes": 120}, "D, C, E", "A, D, C", 1, 1),
    "Max Days": ({"value": 1}, "A, C", "A, E, F", 2, 2),
    "Max Day Load": ({"value": 60}, "A, E", "A, C, D", 2, 2),
    "Max Breaks": ({"value": 0, "gap": 0}, "A, D, E", "A, D, C", 1, 1),
    "Max Block": ({"value": 60, "gap": 0}, "A, C", "A, D", 1, 1),
}
ONE_VIOLATION = ("Max Days", "Max Day Load")


@pytest.fixture(params=WRITERS)
def six(request, lehr, tmp_path):
    return SixClasses(lehr, tmp_path, request.param)


def kept_rules(**keys):
    return "".join(
        section(f"{rule} kept", rule, classes=kept, **options, **keys)
        for rule, (options, kept, *_) in CASES.items()
    )


@pytest.mark.parametrize("keys", [{}, {"type": "soft", "weight": 3}], ids=str)
def test_each_rule_charges_what_it_says(six, keys):
    settings, expected = kept_rules(**keys), {}
    for rule, (options, _, broken, cost, per_lecturer) in CASES.items():
        settings += section(f"{rule} broken", rule, classes=broken, **options, **keys)
        settings += section(f"{rule} per", rule, per="lecturer", **options, **keys)
        # A period of ITC 2019 is five minutes.
        unit = 12 if (rule, six.model) == ("Max Day Load", "itc2019") else 1
        for name, due in (("kept", 0), ("broken", cost), ("per", per_lecturer)):
            violations = min(due, 1) if rule in ONE_VIOLATION else due
            expected[f"{rule} {name}"] = (violations, due * unit)
    plain, result = six.score(""), six.score(settings)
    assert {name: charges(result)[name] for name in expected} == expected
    violations, penalty = map(sum, zip(*expected.values()))
    assert result["hard_violations"] == (0 if keys else violations)
    assert result["cost"] == pytest.approx(plain["cost"] + (3 * penalty if keys else 0))
    listed = [v for v in result["violations"] if v["constraint"] in expected]
    assert len(listed) == violations


def test_the_rules_are_off_until_they_are_named(six):
    assert not set(charges(six.score(""))) & {*CASES, "Taught Together"}


@pytest.mark.parametrize("keys", [{}, {"type": "soft", "weight": 100}], ids=str)
def test_a_solve_keeps_all_of_the_rules_at_once(six, keys):
    per_lecturer = section("spread", "Max Day Load", per="lecturer", value=180, **keys)
    result = six.solve(kept_rules(**keys) + per_lecturer, 20000 if keys else 500)
    assert result["hard_violations"] == 0
    assert {charges(result)[f"{rule} kept"] for rule in CASES} == {(0, 0)}


def test_classes_that_are_taught_together_share_a_room_and_a_lecturer(six):
    # What stands for a lecturer in ITC 2019 is a rule between classes, which still holds.
    pairs = ("A, B", "C, E") if six.model == "itc2019" else ("A, C", "B, E")
    settings = section("joint", "Taught Together", classes=pairs[0])
    settings += section("twin", "Taught Together", classes=pairs[1])
    apart = six.score(settings)
    assert apart["hard_violations"] == 2
    assert charges(apart)["joint"] == charges(apart)["twin"] == (1, 1)
    solved = six.solve(settings, 500)
    assert solved["hard_violations"] == 0 and charges(solved)["joint"] == (0, 0)


def test_a_penalty_is_for_a_group_and_a_group_can_count_once(six):
    keys = {"per": "lecturer", "type": "soft"}
    settings = section("times", "Same Hour", penalty=7, **keys)
    settings += section("once", "Same Hour", count="groups", **keys)
    settings += section("floor", "Max Day Load", value=171, penalty=2, **keys)
    found = charges(six.score(settings))
    assert found["times"] == (5, 35) and found["once"] == (2, 5)
    # Nine minutes are 1.8 periods of ITC 2019, and 0.15 of the others.
    assert found["floor"] == ((1, 3) if six.model == "itc2019" else (0, 0))


@pytest.mark.parametrize(
    "keys, complaint",
    [
        ({"classes": "A, Z"}, "'Z'"),
        ({"per": "lecturr"}, "did you mean 'lecturer'"),
        ({"value": -1}, "-1"),
    ],
)
def test_a_mistake_in_a_section_is_refused_with_its_place(
    lehr, tmp_path, keys, complaint
):
    six = SixClasses(lehr, tmp_path, "cbctt")
    done = six.run("score", section("x", "Min Gap", **keys), six.given, status=2)
    assert "case.ini:5" in done.stderr and complaint in done.stderr


def test_the_sections_in_the_manual_are_solved(lehr, source, tmp_path):
    page = (source / "docs/class-rules.md").read_text()
    (tmp_path / "page.ini").write_text(page.split("```ini\n")[1].split("```")[0])
    lehr("solve", "page.ini", "--seed", 1, "--set=annealing.max_iterations=20000")
