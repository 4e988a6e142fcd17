"""What a plugin's author gets: the installed headers, the examples and the code in the docs."""

import json
import os
import re
import subprocess

import pytest

WARNINGS = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Werror"]
COMPILERS = {".c": ["cc", "-std=c11"], ".cpp": ["c++", "-std=c++17"]}
SHORT = ["--seed", 1, "--set", "annealing.max_iterations=3000", "-o", "out"]
# What each example charges for tests/plugins/cbctt/small.sol, with a quota of 3 classes a day.
PENALTIES = {
    "Large Classes Later": 1,  # biology on Wednesday
    "Not First And Last": 1,  # t1 on Monday
    "Daily Quota": 2,  # Monday and Wednesday have 4
    "Full Rooms": pytest.approx(1 - 315 / 450),
    "Has Equipment": 0,
    "Stay Put": 2,  # t1 on Monday and on Wednesday
    "Lecture First": 0,  # the format has no labs
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.S | re.M)


@pytest.fixture(scope="module")
def examples(installed, tmp_path_factory):
    """Options that load every example, each built from the installed files alone."""
    folder = tmp_path_factory.mktemp("examples")
    sources = sorted((installed / "share/doc/lehr/examples").iterdir())
    for path in sources:
        command = [*COMPILERS[path.suffix], *WARNINGS, "-shared", "-fPIC", path]
        command += [f"-I{installed}/include", "-o", folder / f"{path.stem}.so"]
        subprocess.run(command, check=True)
    names = ", ".join(path.stem for path in sources)
    return [f"--set=plugins.path={folder}", f"--set=plugins.load={names}"]


@pytest.fixture(scope="module")
def small(source):
    return source / "tests/plugins/cbctt/small.ectt"


@pytest.mark.parametrize("suffix, language", [(".c", "c"), (".cpp", "c++")])
def test_each_header_compiles_alone(installed, source, tmp_path, suffix, language):
    headers = sorted(path.name for path in (source / "include/lehr").glob("*.h"))
    for name in headers:
        (tmp_path / name).write_text(f"#include <lehr/{name}>\n")
    command = [*COMPILERS[suffix], *WARNINGS, "-fsyntax-only", f"-I{installed}/include"]
    subprocess.run([*command, "-x", language, *headers], cwd=tmp_path, check=True)


def test_the_example_rules_charge_what_they_say(lehr, examples, small):
    quota = "--set=constraint:Daily Quota.quota=3"
    solution = small.with_suffix(".sol")
    result = json.loads(
        lehr("score", "cbctt", small, solution, "--json", *examples, quota).stdout
    )
    found = {rule["name"]: rule["penalty"] for rule in result["constraints"]}
    assert {name: found[name] for name in PENALTIES} == PENALTIES


def test_the_examples_pass_the_conformance_tests(lehr, examples, small):
    options = ["--seed", 1, "--moves", 500, "--set=constraint:Daily Quota.quota=3"]
    report = lehr("plugin", "test", "cbctt", small, *examples, *options).stdout
    assert all(name in report for name in [*PENALTIES, "Gather Course", "Times Only"])
    assert "slow: it judges the whole state" in report


def test_a_solve_uses_the_move_the_signature_and_the_exporter(
    lehr, examples, small, tmp_path
):
    tabu = ["--set=tabu.enabled=true", "--set=tabu.signature=Times Only"]
    move = "--set=move:Gather Course.weight=10"
    done = lehr("solve", "cbctt", small, *SHORT, *examples, *tabu, move, "--json")
    result = json.loads(done.stdout)
    attempts = {move["name"]: move["attempts"] for move in result["operators"]}
    assert attempts["Gather Course"] > 0 and result["diagnostics"]["tabu"]["hits"] > 0
    lines = (tmp_path / "out/classes.txt").read_text().splitlines()
    assert len(lines) == 11 and re.fullmatch(
        r"algebra#1: \w+day [-:\d]+ in \w+", lines[0]
    )


def test_a_rule_reads_columns_that_lehr_does_not_know(lehr, examples, tmp_path):
    rooms = "code,capacity,Equipment\nR1,20,board\nR2,900,board and piano\n"
    (tmp_path / "rooms.csv").write_text(rooms)
    (tmp_path / "lecturers.csv").write_text("code\nL1\n")
    (tmp_path / "classes.csv").write_text(
        "id,periods,students,lecturers,Needs\nC1,1,20,L1,piano\n"
    )
    lehr("solve", "campus", ".", *SHORT, *examples)
    assert (tmp_path / "out/classes.txt").read_text().endswith(" in R2\n")


def violations_of(done, rule):
    found = json.loads(done.stdout)["violations"]
    return [each["description"] for each in found if each["constraint"] == rule]


@pytest.fixture
def course(tmp_path):
    """A lecture and its two labs."""
    (tmp_path / "in").mkdir()
    (tmp_path / "in/rooms.csv").write_text("code,capacity\nR1,90\n")
    (tmp_path / "in/lecturers.csv").write_text("code\nL1\nL2\n")
    (tmp_path / "in/classes.csv").write_text(
        "id,course_code,cohorts,periods,lecturers,needs_lab,after\n"
        "LAB,CS101,A,2,L2,yes,LEC\nLEC,CS101,A,2,L1,no,\nLAB2,CS101,C,2,L2,yes,LEC\n"
        "OTHER,CS102,D,1,L2,yes,\n"
    )
    return tmp_path / "in"


@pytest.mark.parametrize("day, due", [("Friday", 2), ("Wednesday", 1), ("Monday", 0)])
def test_a_lecture_after_its_labs_is_found(lehr, examples, course, day, due):
    (course.parent / "given.csv").write_text(
        f"id,day,start,room\nLAB,Tuesday,08:00,R1\nLAB2,Thursday,08:00,R1\n"
        f"LEC,{day},10:00,R1\nOTHER,Monday,08:00,R1\n"
    )
    done = lehr("score", "campus", course, "given.csv", "--json", *examples)
    assert len(violations_of(done, "Lecture First")) == due
    assert len(violations_of(done, "Comes After")) == due


def test_a_rule_that_finds_its_groups_refuses_an_unknown_class(lehr, examples, course):
    classes = course / "classes.csv"
    classes.write_text(classes.read_text().replace("yes,LEC", "yes,LEK", 1))
    done = lehr("check", "campus", course, *examples, status=2)
    assert "LAB comes after 'LEK', which is no class" in done.stderr


def test_a_class_with_a_parent_is_a_lab_in_itc2019(lehr, examples, source):
    folder = source / "tests/plugins/itc2019"
    files = [folder / "small.xml", folder / "small-solution.xml"]
    done = lehr("score", "itc2019", *files, "--json", *examples)
    # P1a is on Monday, before the lectures P2 and P3; P2a is before P3.
    assert len(violations_of(done, "Lecture First")) == 3
    verify = "--set=annealing.verify=1"
    lehr("solve", "itc2019", files[0], *SHORT, *examples, verify)


def test_the_first_timetable_keeps_a_plugins_hard_rules_on_every_rung(
    lehr, examples, tmp_path
):
    """In a week of six hours, where hardly a place that is taken blindly would do."""
    rows = ["id,course_code,periods,students,lecturers,needs_lab,same_start_as"]
    for i in range(12):
        rows += [f"LEC{i},C{i},1,50,L{i},no,", f"LAB{i},C{i},1,20,L{i},yes,"]
        rows += [f"TUT{i},T{i},1,20,M{i},no,LAB{i}", f"SEM{i},S{i},1,20,L{i},no,"]
    (tmp_path / "classes.csv").write_text("\n".join(rows))
    rooms = "".join(f"R{i},50\n" for i in range(24))
    (tmp_path / "rooms.csv").write_text(f"code,capacity\n{rooms}")
    lecturers = "".join(f"L{i}\nM{i}\n" for i in range(12))
    (tmp_path / "lecturers.csv").write_text(f"code\n{lecturers}")
    rules = ["Large Classes Later", "Not First And Last", "Lecture First", "Same Start"]
    (tmp_path / "hard.ini").write_text(
        "[lehr]\nextends = campus\n[annealing]\nmax_iterations = 1\nseed = 1\n"
        "[plugin:campus]\ndays = Monday, Tuesday\nstarts = 08:00-10:00\n"
        + "".join(f"[constraint:{rule}]\ntype = hard\n" for rule in rules)
    )
    result = json.loads(lehr("solve", "hard.ini", ".", "--json", *examples).stdout)
    hard = {c["name"] for c in result["constraints"] if c["type"] == "hard"}
    assert hard >= set(rules) and result["hard_violations"] == 0


def test_the_code_of_the_how_to_pages_is_code_that_is_built(source):
    built = [
        *source.glob("plugins/examples/*.c"),
        *source.glob("plugins/colouring/*.c"),
    ]
    pages = sorted(source.glob("docs/add-*.md"))
    assert len(pages) == 6
    for page in pages:
        assert blocks(page, "c"), page
        for code in blocks(page, "c"):
            assert any(code in path.read_text() for path in built), page


def test_the_tutorial_works_as_written(installed, source, small, tmp_path):
    page = source / "docs/tutorial.md"
    (code,), (section,) = blocks(page, "c"), blocks(page, "ini")
    assert len(code.splitlines()) <= 30
    ours = ("LEHR_", "MAKEFLAGS", "CFLAGS")
    env = {
        name: value for name, value in os.environ.items() if not name.startswith(ours)
    }
    env["PATH"] = f"{installed}/bin:{env['PATH']}"
    env |= {"LD_LIBRARY_PATH": f"{installed}/lib", "TEST_OPTIONS": "--moves 200"}

    def run(*command, cwd=tmp_path / "our-rules"):
        done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    run("lehr", "plugin", "new", "our-rules", cwd=tmp_path)
    (tmp_path / "our-rules/our-rules.c").write_text(code)
    assert f"{installed}/include" in run("sh", "-ec", blocks(page, "sh")[0])
    with open(tmp_path / "our-rules/our-rules.ini", "a") as settings:
        settings.write(section)
    assert "Not First And Last" in run("lehr", "plugins", "our-rules.ini")
    load = "--set=plugins.load=./our-rules.so"
    judged = run("lehr", "score", "cbctt", small, small.with_suffix(".sol"), load)
    assert "t1 on Monday: teaches from 08:00 and until 12:00" in judged


@pytest.mark.parametrize(
    "name, has, lacks",
    [
        ("moves-plain", "Swap Classes", "Kempe Chain"),
        ("moves-chains", "Kempe Chain", "Swap Classes"),
    ],
)
def test_an_operator_set_replaces_a_presets_moves(
    lehr, small, tmp_path, name, has, lacks
):
    (tmp_path / "set.ini").write_text(f"[lehr]\nextends = cbctt, {name}\n")
    result = json.loads(lehr("solve", "set.ini", small, *SHORT, "--json").stdout)
    moves = {move["name"] for move in result["operators"]}
    assert has in moves and lacks not in moves


def test_the_rule_in_the_readme_works(lehr, source, tmp_path):
    (code,) = blocks(source / "README.md", "c")
    (tmp_path / "rule.c").write_text(code)
    flags = [f"-I{source}/include", "-shared", "-fPIC", "rule.c", "-o", "rule.so"]
    subprocess.run([*COMPILERS[".c"], *WARNINGS, *flags], cwd=tmp_path, check=True)
    (tmp_path / "rooms.csv").write_text("code,capacity\nR,9\n")
    (tmp_path / "lecturers.csv").write_text("code\nL\n")
    (tmp_path / "classes.csv").write_text("id,periods,cohorts,lecturers\nK,1,G,L\n")
    solved = lehr(
        "solve", "campus", ".", *SHORT, "--set=plugins.load=./rule.so", "--json"
    )
    said = [each["description"] for each in json.loads(solved.stdout)["violations"]]
    assert sum("comes in for a single class" in sentence for sentence in said) == 1
