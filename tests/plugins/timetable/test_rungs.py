"""The placement and resource rungs: scopes, narrowing, weeks, running totals and faulty rules."""

import json

import pytest

COMBINES = ["sum", "mean", "worst", "reciprocal"]
PROBES = ["Place", "Mornings", "Room Load", "Day Order", "Week Order"]


@pytest.fixture
def probes(build):
    """Settings that load the plugin of rung_probes.c."""
    return f"[plugins]\npath = {build}/tests/plugins/timetable/.libs\n"


def entry(result, rule):
    (found,) = [each for each in result["constraints"] if each["name"] == rule]
    return found


def listed(result, rule):
    return [
        each["description"]
        for each in result["violations"]
        if each["constraint"] == rule
    ]


def every_probe(combine):
    return "".join(f"[constraint:{probe}]\ncombine = {combine}\n" for probe in PROBES)


MIXED = [
    {"lecturers": "L1", "cohorts": "P1", "course_code": "OPT"},
    {"lecturers": "L1, L2", "cohorts": "P2"},
    {"lecturers": "L2", "cohorts": "A1", "programme": "Économie"},
]


@pytest.mark.parametrize(
    "rule, scope, count",
    [
        ("Blocked Time", "", 3),
        ("Blocked Time", "lecturers = l2", 2),
        ("Blocked Time", "lecturers = L2\nprogrammes = Physics", 1),
        ("Blocked Time", "cohorts = P1, A1", 2),
        ("Blocked Time", "courses = OPT", 1),
        ("Blocked Time", "programmes = éCONOMIE", 1),
        ("Research Day", "", 4),
        ("Research Day", "lecturers = L1", 2),
        ("Lunch Break", "", 5),
        ("Lunch Break", "lecturers = L1", 1),
        ("Lunch Break", "lecturers = L1\ncohorts = A1", 2),
        ("Lunch Break", "programmes = Économie", 2),
    ],
)
def test_a_scope_limits_a_rule(small_campus, rule, scope, count):
    lecturers = [{"code": code, "research_day": "Monday"} for code in ("L1", "L2")]
    classes = [{**row, "periods": 2} for row in MIXED]
    small_campus.write(f"[constraint:{rule}]\n{scope}", classes, lecturers)
    assert (
        entry(small_campus.score(["Monday 12:00 A1"] * 3), rule)["violations"] == count
    )


def test_an_unknown_name_is_refused_with_the_nearest(small_campus):
    small_campus.write("[constraint:Cohort Gaps]\nprogrammes = Fysics", MIXED)
    said = small_campus.check(status=2)
    assert "case.ini:6: unknown programme 'Fysics'; did you mean 'Physics'?" in said


def test_violations_say_who_where_and_when(small_campus):
    classes = [{"course_name": "Optics", "students": 31}, {}, {}]
    small_campus.write(
        "[constraint:Room Capacity]\n[constraint:Lecturer Gaps]", classes
    )
    result = small_campus.score(
        ["Monday 08:00 A1", "Monday 10:00 A2", "Monday 11:00 A2"]
    )
    assert listed(result, "Room Capacity") == [
        "K1 (Optics) with L1 is on Monday 08:00-09:00 in A1: "
        "it has 31 students, but the room seats 30"
    ]
    assert listed(result, "Lecturer Gaps") == [
        "Lecturer L1 on Monday: a gap of 60 minutes. Classes: "
        "K1 (Optics) on Monday 08:00-09:00 in A1; K2 on Monday 10:00-11:00 in A2"
    ]


def test_check_names_the_rules_that_together_leave_no_start(small_campus):
    settings = (
        "[constraint:Fixed Time]\n[constraint:Lecturer Unavailability]\n"
        "[constraint:Class Type Time Match]"
    )
    lecturers = [{"code": "L1", "unavailable": "Monday"}]
    small_campus.write(settings, [{"fixed_day": "Monday"}, {}], lecturers)
    (line,) = [
        line for line in small_campus.check(status=1).splitlines() if "possible" in line
    ]
    assert "K1 with L1 has no possible start under the rules" in line
    assert "'Fixed Time'" in line and "'Lecturer Unavailability'" in line
    assert "Class Type" not in line


def test_check_names_a_class_whose_only_room_is_closed_on_its_only_day(small_campus):
    settings = (
        "[constraint:Fixed Time]\n[constraint:Room Capacity]\n"
        "[constraint:Room Unavailability]"
    )
    rooms = [
        {"code": "A1", "capacity": 9},
        {"code": "A2", "capacity": 99, "unavailable": "Monday"},
    ]
    small_campus.write(settings, [{"fixed_day": "Monday", "students": 50}], rooms=rooms)
    (line,) = [
        line for line in small_campus.check(status=1).splitlines() if "possible" in line
    ]
    assert "no possible start and room" in line
    assert all(
        f"'{rule}'" in line
        for rule in ("Fixed Time", "Room Capacity", "Room Unavailability")
    )


def test_a_class_without_a_clean_place_gets_the_least_bad(small_campus):
    settings = "[constraint:Room Capacity]\n[constraint:Allowed Rooms]"
    small_campus.write(settings, [{"students": 500, "rooms": "B1"}])
    result, rows = small_campus.solve(status=1)
    assert (result["hard_violations"], rows["K1"]["room"]) == (1, "B1")


@pytest.mark.parametrize("kind", ["soft", "hard"])
@pytest.mark.parametrize("combine", COMBINES)
def test_running_totals_equal_full_evaluations(small_campus, probes, combine, kind):
    settings = every_probe(combine).replace("combine =", f"type = {kind}\ncombine =")
    classes = [{**row, "meetings": 3} for row in MIXED] + [{"rooms": "none"}]
    small_campus.write(probes + settings, classes, load="rung-probes")
    result, _ = small_campus.solve(4000 if kind == "hard" else 1500)
    assert sum(each["accepted"] for each in result["operators"]) > 20


@pytest.mark.parametrize("rule", ["Faulty Place", "Faulty Day"])
@pytest.mark.parametrize(
    "cost, said",
    [
        ("nan", "not a number"),
        ("negative", "-0.25"),
        ("large", "1.5"),
        ("infinite", "inf"),
    ],
)
def test_a_cost_out_of_range_ends_the_solve(
    small_campus, lehr, probes, rule, cost, said
):
    small_campus.write(
        f"{probes}[constraint:{rule}]\ncost = {cost}", [{}], load="rung-probes"
    )
    errors = lehr("solve", "case.ini", "in", "-o", "out", status=3).stderr
    assert f"plugin 'rung-probes', constraint '{rule}'" in errors and said in errors


PATTERNS = [
    ("1010000", "1111"),
    ("1000000", "1010"),
    ("0110000", "0011"),
    ("1110100", "1000"),
]


def write_term(folder, settings):
    """Six classes of one course, which may meet on several days and in only some of four weeks."""
    places = '<room id="1" penalty="0"/><room id="2" penalty="1"/>' + "".join(
        f'<time days="{days}" start="{start}" length="12" weeks="{weeks}" penalty="0"/>'
        for days, weeks in PATTERNS
        for start in (96, 108, 120, 132, 144)
    )
    classes = "".join(
        f'<class id="{i}" limit="5">{places}</class>' for i in range(1, 7)
    )
    (folder / "term.xml").write_text(
        '<problem name="term" nrDays="7" slotsPerDay="288" nrWeeks="4">'
        '<optimization time="1" room="1" distribution="1" student="1"/>'
        '<rooms><room id="1" capacity="10"/><room id="2" capacity="20"/></rooms>'
        f'<courses><course id="1"><config id="1"><subpart id="1">{classes}</subpart></config>'
        "</course></courses><distributions/><students/></problem>"
    )
    (folder / "term.ini").write_text(
        f"[problem]\nmodel = itc2019\n[plugins]\nload = moves, rung-probes\n{settings}"
    )


@pytest.mark.parametrize("combine", COMBINES)
def test_running_totals_hold_over_day_and_week_patterns(
    lehr, tmp_path, probes, combine
):
    write_term(tmp_path, probes + every_probe(combine))
    limits = ["--set", "annealing.max_iterations=1500", "--set", "annealing.verify=1"]
    lehr(
        "solve", "term.ini", "term.xml", "-o", "out", "--seed", 1, *limits, status=None
    )
    result = json.loads((tmp_path / "out/result.json").read_text())
    assert sum(each["accepted"] for each in result["operators"]) > 20


# Room 1 has two classes on Monday in weeks 1 and 3, which costs 1/2, and one on Monday in the other
# two weeks and on all four Wednesdays. Room 2 has four, for 3/4, on four days of week 1.
@pytest.mark.parametrize(
    "combine, penalty",
    [
        ("sum", (2 / 2 + 4 * 3 / 4) / 4),
        ("mean", (2 / 2 + 4 * 3 / 4) / 12),
        ("worst", 3 / 4),
    ],
)
def test_each_kind_of_week_counts_by_its_share(
    lehr, tmp_path, probes, combine, penalty
):
    write_term(tmp_path, f"{probes}[constraint:Room Load]\ncombine = {combine}")
    places = [
        (0, 96, 1),
        (1, 108, 1),
        (3, 96, 2),
        (3, 108, 2),
        (3, 120, 2),
        (3, 132, 2),
    ]
    rows = "".join(
        f'<class id="{i}" days="{PATTERNS[p][0]}" start="{start}" '
        f'weeks="{PATTERNS[p][1]}" room="{room}"/>'
        for i, (p, start, room) in enumerate(places, 1)
    )
    (tmp_path / "given.xml").write_text(f'<solution name="term">{rows}</solution>')
    result = json.loads(
        lehr("score", "term.ini", "term.xml", "given.xml", "--json").stdout
    )
    assert entry(result, "Room Load")["penalty"] == pytest.approx(penalty, abs=1e-9)
    assert listed(result, "Room Load")[0].startswith(
        "Room 1 on Monday in weeks 1, 3: 2 meetings"
    )


def test_a_rule_too_large_for_tables_is_asked_during_the_search(small_campus, probes):
    rooms = [{"code": f"R{i}", "capacity": 10 + i} for i in range(450)]
    classes = [{"cohorts": "", "lecturers": ""}] * 320
    small_campus.write(
        f"{probes}[constraint:Place]", classes, rooms=rooms, load="rung-probes"
    )
    result, _ = small_campus.solve(8000, status=0, verify=100)
    assert entry(result, "Place")["penalty"] < 0.1  # 3/7 by chance


@pytest.mark.parametrize("pressure, penalty", [(0, 1), (0.02, 0)])
def test_pressure_leads_a_worst_part_off_its_plateau(small_campus, pressure, penalty):
    lecturers = [{"code": f"L{i}", "transit_minutes": 60} for i in range(30)]
    classes = [{"lecturers": f"L{i % 30}", "rooms": "none"} for i in range(240)]
    settings = (
        "[constraint:Transit Time]\n[annealing]\ninitial_temperature = 0.01\n"
        f"min_temperature = 0.001\nworst_pressure = {pressure}"
    )
    small_campus.write(settings, classes, lecturers)
    result, _ = small_campus.solve(20000, verify=0)
    assert entry(result, "Transit Time")["penalty"] == penalty
