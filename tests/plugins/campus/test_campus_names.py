"""Names of cohorts, lecturers and rooms are read as meant, or a warning says how."""

import json

import pytest
from campus_files import text_of

LOOSE = "loose_cohort_names = yes"


@pytest.fixture
def cohorts(read, folder):
    """The classes of each cohort, by their rows from 0 on, and the warnings."""

    def run(header, rows, options="", **texts):
        table = [["id", "periods", "lecturers", *header]]
        table += [[i, 1, "L2", *row] for i, row in enumerate(rows)]
        found = read(folder(classes=text_of(table), **texts), options)
        classes = {id: "".join(c["events"]) for id, c in found["cohort"].items()}
        return classes, "\n".join(found["warnings"])

    return run


@pytest.mark.parametrize("other", ["Maths", "", "Law, Maths"])
def test_a_cohort_in_two_programmes(cohorts, other):
    table = ["programme", "cohorts"], [["Law", "CS-1A"], [other, "CS-1A"]]
    found, warnings = cohorts(*table)
    assert len(found) == 2 and "`global_cohorts`" in warnings
    assert cohorts(*table, "global_cohorts = no") == (found, "")
    assert cohorts(*table, "global_cohorts = yes") == ({"CS-1A": "01"}, "")


def test_every_programme_may_have_its_own_first_year(cohorts):
    table = ["programme", "cohorts"], [["Law", "1A"], ["Art", "1A"]]
    assert cohorts(*table) == ({"Law/1A": "0", "Art/1A": "1"}, "")
    listed = cohorts(*table, "global_cohorts = yes", cohorts="code\nLaw/1A\n")
    assert listed[0] == {"Law/1A": "0", "1A": "1"}


@pytest.mark.parametrize("group", ["CS-1A", "CS-1 G2", "CS-1.1", "cs-1(b)"])
def test_a_name_like_a_part_suggests_part_of(cohorts, group):
    table = ["cohorts"], [["CS-1"], [group], ["CS-10"]]
    (warning,) = cohorts(*table)[1].splitlines()
    assert f"'{group}' looks like a part of 'CS-1'" in warning
    assert "part_of" not in cohorts(*table, cohorts=f"code,part_of\n{group},CS-1\n")[1]


@pytest.mark.parametrize(
    "typed",
    ["CS-1A & CS-1B", "CS-1A+CS-1B", "CS-1A/B", "CS-1A&B", "CS 1B", "cs1b", "CS_1B"],
)
def test_lists_and_spellings_of_cohorts(cohorts, typed):
    table = ["cohorts"], [["CS-1B"], [typed]]
    found, warnings = cohorts(*table)
    assert found["CS-1B"] == "0" and "`loose_cohort_names = yes`" in warnings
    found, warnings = cohorts(*table, LOOSE)
    assert found["CS-1B"] == "01" and set(found) <= {"CS-1A", "CS-1B"} and not warnings


def test_loose_names_keep_different_cohorts_apart(cohorts):
    names = ["R&D", "C++", "X1-11", "X11-1"]
    assert list(cohorts(["cohorts"], [[name] for name in names], LOOSE)[0]) == names


def test_a_year_and_a_section_in_two_columns(cohorts):
    table = ["Smtr", "Kelas"], [["1", "A"], ["3", "A"], ["1", "A, B"]]
    mapping = "class_cohorts = Smtr, Kelas\n"
    assert "`join_cohort_columns = yes`" in cohorts(*table, mapping)[1]
    joined = cohorts(*table, mapping + "join_cohort_columns = yes")
    assert joined == ({"1-A": "02", "3-A": "1", "1-B": "2"}, "")


@pytest.fixture
def lecturers(read, folder):
    """The classes of each lecturer who has some, and the warnings."""

    def run(cells, known=(), options=""):
        table = [["id", "periods", "lecturer1", "lecturer2"]]
        table += [
            [i, 1, *(cell + "\t").split("\t")[:2]] for i, cell in enumerate(cells)
        ]
        codes = text_of([["code"], *([code] for code in known)])
        found = read(folder(classes=text_of(table), lecturers=codes), options)
        classes = {id: "".join(one["events"]) for id, one in found["lecturer"].items()}
        return {k: v for k, v in classes.items() if v}, "\n".join(found["warnings"])

    return run


SMITHS = ["Smith, John", "Smith, Jane"]


@pytest.mark.parametrize(
    "cell, known, expected",
    [
        ("Ani Contoh, ST, MT", [], ["Ani Contoh, ST, MT"]),
        ("Ani, S.Kom., Bo Li, Ph.D.", [], ["Ani, S.Kom.", "Bo Li, Ph.D."]),
        ("Ani Contoh, ST, MT", ["Ani Contoh"], ["Ani Contoh"]),
        ("Ani Contoh, MT", ["Ani Contoh", "MT"], ["Ani Contoh", "MT"]),
        ("Wang, Ma", ["Wang"], ["Wang", "Ma"]),
        ("Wang, B", ["B"], ["B", "Wang"]),
        ("AB, ST, MT", [], ["AB", "ST", "MT"]),
        ("Smith, J., Doe, A. B.", [], ["Smith, J.", "Doe, A. B."]),
        ("Smith, John; Smith, Jane", SMITHS, SMITHS),
        ("Smith, John; Smith, Jane", [], SMITHS),
        ("Smith, John, smith, jane", SMITHS, SMITHS),
        ("Smith, John\tSmith, Jane", SMITHS, SMITHS),
        ("Ann Lee, Bo Chan; Cy Dow", [], ["Ann Lee", "Bo Chan", "Cy Dow"]),
        ("Lee (7) [Primary, Post] & L2", [], ["Lee (7)", "L2"]),
    ],
)
def test_commas_in_the_names_of_lecturers(lecturers, cell, known, expected):
    assert list(lecturers([cell], known)[0]) == expected


def test_degrees_do_not_make_another_lecturer(lecturers):
    cells = ["Ani Contoh, ST", "Ani Contoh, S.T., M.T.", "Budi Sampel, ST"]
    assert lecturers(cells)[0] == {"Ani Contoh, ST": "01", "Budi Sampel, ST": "2"}


def test_a_setting_or_the_whole_column_decides_a_doubtful_comma(lecturers):
    found, warnings = lecturers(SMITHS)
    assert found["Smith"] == "01" and "'Smith, John' is read as two" in warnings
    assert list(lecturers(SMITHS, options="lecturer_commas = name")[0]) == SMITHS
    found, warnings = lecturers(SMITHS * 3)
    assert list(found) == SMITHS and "a comma is taken as part of a name" in warnings
    found, _ = lecturers(["Ani, ST"], options="lecturer_commas = separate")
    assert list(found) == ["Ani", "ST"]


def test_staff_is_nobody(lecturers):
    cells = ["Staff", "N.N.", "L1, por asignar", "NN", "Staff, Staff", "n/a"]
    found, warnings = lecturers(cells, ["L1", "NN", "Staff"])
    assert found == {"L1": "2", "NN": "3"} and "'Staff' is nobody" in warnings
    assert lecturers(["Staff", "Guest"], options="nobody = Guest")[0] == {"Staff": "0"}


def test_codes_of_rooms_may_hold_commas(read, folder):
    rooms = 'code,capacity\n"Hall, North",9\n"Hall, South",9\n'
    classes = 'id,periods,lecturers,rooms\nA,1,L2,"Hall, North; Hall, South"\n'
    found = read(folder(rooms=rooms, classes=classes))
    assert found["event"]["A"]["allowed_rooms"] == ["Hall, North", "Hall, South"]


@pytest.mark.parametrize(
    "rows, rooms",
    [
        ("Sum,60", []),
        ("Gesamt:,65", []),
        ("Total seats,60\nR3,5\nR4,6\nSoma,11\nR5,1", ["R3", "R4", "R5"]),
        ("SUM,40\nTotal Fitness,45", ["SUM", "Total Fitness"]),
    ],
)
def test_rows_of_totals_are_no_rooms(read, folder, rows, rooms):
    found = read(folder(rooms=f"code,capacity\nA1,30\n007,30\n{rows}\n"))
    assert list(found["room"]) == ["A1", "007", *rooms]
    assert ("a row of totals" in str(found["warnings"])) == ("SUM" not in rooms)


def test_only_labs_are_labs(lehr, folder, tmp_path):
    labs = ["lab", "Computer Laboratory", "Biolab", "Chemielabor", "Canon lab"]
    others = ["Collaborative classroom", "non-lab", "Not a lab", "available", "nonlab"]
    types = labs + others
    source = folder(
        rooms=text_of([["code", "capacity", "type"], *([t, 9, t] for t in types)]),
        classes=text_of(
            [["id", "periods", "needs_lab"], *([t, 1, "y"] for t in types)]
        ),
    )
    rows = [[t, "Monday", "09:00", t] for t in types]
    (tmp_path / "t.csv").write_text(text_of([["id", "day", "start", "room"], *rows]))
    result = json.loads(lehr("score", "campus", source, "t.csv", "--json").stdout)
    charged = [v for v in result["violations"] if v["constraint"] == "Overflow Penalty"]
    assert len(charged) == len(others)
    assert all(other in str(charged) for other in others)
