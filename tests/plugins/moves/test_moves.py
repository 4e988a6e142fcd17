"""The general moves, the occupancy index, the clash rung and the first timetable."""

import json
import random

import pytest

PLAIN = ["Change Time Slot", "Change Room", "Change Time Slot and Room", "Swap Classes"]
CHAINS = ["Kempe Chain", "Room Chain", "Ejection Chain"]
FIXES = ["Lecturer Conflict", "Cohort Conflict", "Room Conflict", "Room Capacity"]
FIXES = [f"Fix {name}" for name in FIXES + ["Max Daily Periods", "Any Violation"]]
CLASHES = [f"No {kind} Conflict" for kind in ("Lecturer", "Cohort", "Room")]


def planted_ctt(courses, rooms, seed, spare=0):
    """Lectures that fill all but the spare rooms in 12 periods, around a hidden solution."""
    draw = random.Random(seed)
    size = 12 * rooms // courses
    periods = [{(c * size + i) % 12 for i in range(size)} for c in range(courses)]
    curricula = []
    for _ in range(courses):
        members, used = [], set()
        for course in draw.sample(range(courses), courses):
            if len(members) < 3 and not periods[course] & used:
                members.append(f"c{course}")
                used |= periods[course]
        curricula.append(f"q{len(curricula)} {len(members)} {' '.join(members)}")
    barred = [
        f"c{course} {period // 4} {period % 4}"
        for course in range(courses)
        for period in draw.sample(sorted(set(range(12)) - periods[course]), 3)
    ]
    return "\n".join(
        [f"Name: planted Courses: {courses} Rooms: {rooms + spare} Days: 3"]
        + [f"Periods_per_day: 4 Curricula: {courses} Constraints: {len(barred)}"]
        + ["COURSES:"]
        + [f"c{c} t{c} {size} 2 {draw.randint(10, 60)}" for c in range(courses)]
        + ["ROOMS:"]
        + [f"r{room} {draw.randint(20, 60)}" for room in range(rooms + spare)]
        + ["CURRICULA:", *curricula, "UNAVAILABILITY_CONSTRAINTS:", *barred, "END.\n"]
    )


def only(moves):
    return "".join(
        f"[move:{name}]\nenabled = {name in moves}\n" for name in PLAIN + CHAINS + FIXES
    )


@pytest.fixture
def solve(lehr, build, tmp_path):
    def run(problem, settings, *flags, iterations=1500, status=0):
        (tmp_path / "moves.ini").write_text(
            f"[plugins]\npath = {build}/tests/plugins/moves/.libs\n"
            f"load = moves, move-probes\n{problem}\n"
            f"[annealing]\nmax_iterations = {iterations}\nverify = 1\nseed = 1\n"
            f"operator_selection = fixed\n{settings}"
        )
        done = lehr("solve", "moves.ini", "--json", *flags, status=status)
        return json.loads(done.stdout) if done.stdout else done.stderr

    return run


@pytest.fixture
def periods(tmp_path):
    """A problem whose times never partly overlap."""
    (tmp_path / "planted.ctt").write_text(planted_ctt(16, 4, seed=1, spare=3))
    return "[problem]\nmodel = cbctt\ninput = planted.ctt\n"


@pytest.fixture
def campus(tmp_path):
    """Writes a campus of some classes, and gives its settings."""

    def write(classes, rules, week="days = Monday-Wednesday\nstarts = 08:00-14:00"):
        (tmp_path / "rooms.csv").write_text("code,capacity\nA,30\nB,30\nC,90\n")
        (tmp_path / "lecturers.csv").write_text(
            "code,max_daily_periods\n" + "".join(f"L{i},3\n" for i in range(5))
        )
        (tmp_path / "classes.csv").write_text(
            "id,programme,cohorts,periods,students,lecturers\n"
            + "".join(f"K{i},P,{row}\n" for i, row in enumerate(classes))
        )
        return (
            "load = rules\n[problem]\nmodel = campus\ninput = .\n"
            f"[plugin:campus]\n{week}\n"
            + "".join(f"[constraint:{rule}]\n" for rule in rules)
        )

    return write


MIXED = [f"G{i % 4},{1 + i % 3},{20 + 5 * (i % 4)},L{i % 5}" for i in range(16)]
WISHES = CLASHES + ["Cohort Gaps", "Spare Seats"]


def statistics(result, move):
    (found,) = [each for each in result["operators"] if each["name"] == move]
    return found


@pytest.mark.parametrize("move", PLAIN + CHAINS)
def test_a_move_never_proposes_a_clash(solve, periods, move):
    result = solve(periods, only([move]) + "[constraint:No Clash Proposed]")
    assert statistics(result, move)["accepted"] > 0


def test_plain_moves_propose_clashes_when_told_to(solve, periods):
    settings = "[constraint:No Clash Proposed]\n[plugin:moves]\navoid_clashes = no"
    assert "a clash was proposed" in solve(periods, only(PLAIN) + settings, status=3)


@pytest.mark.parametrize("move", PLAIN + CHAINS)
def test_a_move_improves_classes_of_different_lengths(solve, campus, move):
    result = solve(campus(MIXED, WISHES), only([move]))
    assert statistics(result, move)["improvements"] > 0


@pytest.mark.parametrize("tables, step", [(True, 60), (False, 2)])
def test_the_index_is_right_among_clashes(solve, campus, tables, step):
    week = f"days = Monday\nstarts = 08:00-14:00/{step}"
    settings = (
        f"[move:Audit Index]\nweight = 5\ntables = {tables}\n"
        "[plugin:moves]\navoid_clashes = no\n[weighting]\nenabled = yes"
    )
    result = solve(campus(MIXED, WISHES, week), settings, status=1)
    assert statistics(result, "Audit Index")["attempts"] > 100
    assert sum(each["accepted"] for each in result["operators"]) > 50


@pytest.mark.parametrize("kind", ["hard", "soft"])
def test_clash_deltas_are_exact_within_a_scope(solve, campus, kind):
    settings = "".join(
        f"[constraint:{rule}]\ntype = {kind}\nlecturers = L0, L1, L2\n"
        for rule in CLASHES
    )
    week = "days = Monday\nstarts = 08:00-10:00"
    result = solve(campus(MIXED, ["Cohort Gaps"], week), settings, status=None)
    assert result[f"{kind}_violations"] > 0
    assert sum(each["accepted"] for each in result["operators"]) > 50


@pytest.mark.parametrize(
    "move, classes, second",
    [
        ("Fix Lecturer Conflict", ["G0,1,20,L0", "G1,1,20,L0"], "08:00,B"),
        ("Fix Cohort Conflict", ["G0,1,20,L0", "G0,1,20,L1"], "08:00,B"),
        ("Fix Room Conflict", ["G0,1,20,L0", "G1,1,20,L1"], "08:00,A"),
        ("Fix Max Daily Periods", ["G0,2,20,L0", "G1,2,20,L0"], "12:00,B"),
        ("Fix Any Violation", ["G0,2,20,L0", "G1,2,20,L0"], "12:00,B"),
    ],
)
def test_a_fix_mends_its_rule_where_the_others_do_not(
    solve, campus, tmp_path, move, classes, second
):
    problem = campus(classes, CLASHES + ["Max Daily Periods"])
    rows = f"id,day,start,room\nK0,Monday,08:00,A\nK1,Monday,{second}\n"
    (tmp_path / "given.csv").write_text(rows)
    result = solve(problem, only([move]), "--from", "given.csv", iterations=100)
    assert result["diagnostics"]["feasibility"]["initial_hard"] == 1
    assert result["moved"] == 1
    others = set(FIXES) - {move, "Fix Any Violation", "Fix Max Daily Periods"}
    solve(problem, only(others), "--from", "given.csv", iterations=100, status=1)


def test_moves_that_aim_at_soft_violations_gain_more(solve, campus):
    """The first 120 classes can cost nothing; they only dilute the draw."""
    problem = campus(
        [",1,1,"] * 120 + MIXED[:8], ["Cohort Gaps", "Lecturer Gaps"] + CLASHES[:2]
    )
    settings = only(["Change Time Slot"]) + "[constraint:Blocked Time]\ntype = soft\n"
    settings += "cohorts = G0\n[plugin:moves]\nfocus = "
    blind, aimed = (solve(problem, settings + share, iterations=400) for share in "01")
    move = "Change Time Slot"
    assert (
        statistics(aimed, move)["improvements"]
        > statistics(blind, move)["improvements"]
    )


@pytest.mark.parametrize("seed", range(6))
def test_the_first_timetable_of_a_tight_problem_has_no_clash(solve, tmp_path, seed):
    (tmp_path / "tight.ctt").write_text(planted_ctt(80, 20, seed))
    result = solve("[problem]\nmodel = cbctt\ninput = tight.ctt", "", iterations=1)
    assert result["diagnostics"]["feasibility"]["initial_hard"] == 0


def test_interchangeable_meetings_make_an_exchange_of_twins_tabu(solve, tmp_path):
    (tmp_path / "twins.ctt").write_text(
        "Name: twins Courses: 1 Rooms: 1 Days: 1 Periods_per_day: 3 Curricula: 0\n"
        "Constraints: 0\nCOURSES:\nc t 2 2 1\nROOMS:\nr 1\n"
        "CURRICULA:\nUNAVAILABILITY_CONSTRAINTS:\nEND.\n"
    )
    settings = (
        only(["Change Time Slot"]) + "[tabu]\nenabled = yes\ntenure = 999\nsignature = "
    )
    problem = "[problem]\nmodel = cbctt\ninput = twins.ctt"
    accepted = {
        name: statistics(
            solve(problem, settings + name, iterations=300), "Change Time Slot"
        )["accepted"]
        for name in ("Placement", "Interchangeable Meetings")
    }
    # Two lectures in three periods: six states in a ring, or three if the two are alike.
    assert accepted == {"Placement": 5, "Interchangeable Meetings": 2}
