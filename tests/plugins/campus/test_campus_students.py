"""Sections, and the students who take them."""

import pytest

HEADER = "id,course_code,component,section,cohorts,students,periods\n"


@pytest.fixture
def sectioned(read, folder):
    def run(rows, options="strict = true", **tables):
        classes = HEADER + "".join(f"{row},1\n" for row in rows.split())
        return read(folder(classes=classes, **tables), options)

    return run


def test_a_cohort_with_sections_gets_students(sectioned):
    found = sectioned(
        "L,C1,lecture,,Y,5 T1,C1,lab,1,Y,3 T2,C1,lab,2,Y,3 O,C2,,,A,9 Z,C3,,,Z,4",
        cohorts="code,part_of,students,unavailable\nY,,5,Friday\nA,Y,2\nB,Y,3\nZ,,4\n",
    )
    assert found["students"] == {
        **{f"A/{n}": ["L", "T1|T2", "O"] for n in (1, 2)},
        **{f"B/{n}": ["L", "T1|T2"] for n in (1, 2, 3)},
    }
    assert found["limits"] == {"L": None, "T1": 3, "T2": 3, "O": None}
    assert found["cohort"]["A"]["events"] == ["L", "O"]
    assert found["event"]["T1"]["unavailable"] == ["Friday 00:00-24:00"]


def test_cohorts_take_only_the_rows_that_are_for_them(sectioned):
    found = sectioned(
        "X1,C,lab,1,X,1 X2,C,lab,2,X,1 Y1,C,lab,1,Y,1 Y2,C,lab,2,Y,1 "
        "TX,C,tutorial,,X,1 TY,C,tutorial,,Y,1 ALL,C,lecture,,,",
        cohorts="code,students\nX,1\nY,1\n",
    )
    assert found["students"] == {
        "X/1": ["X1|X2", "TX", "ALL"],
        "Y/1": ["Y1|Y2", "TY", "ALL"],
    }
    assert found["event"]["ALL"]["students"] == 2


def test_a_section_may_have_several_rows(sectioned):
    found = sectioned(
        "A1,C,,A,,5 B1,C,,B,,5 A2,C,,a,,4", enrolments="student,courses\nS,c\n"
    )
    assert (found["students"], found["limits"]) == (
        {"S": ["A1|B1"]},
        {"A1": 4, "B1": 5},
    )


def test_enrolments_are_lists_or_rows(sectioned):
    found = sectioned(
        "L,C1,lecture,,Y,10 P,C1,practice,,,10 T1,007,,1,, T2,007,,2,, U,C9,,,,5",
        enrolments='student,courses\nS1,"C1; 7"\nS2,007\nS3,7\ns2,C1\nS2,C1\n',
        cohorts="code,students\nY,6\n",
    )
    assert found["students"] == {
        "S1": ["L", "P", "T1|T2"],
        "S2": ["T1|T2", "L", "P"],
        "S3": ["T1|T2"],
    }
    # The cohort takes six of the lecture's seats, and sections without a size share evenly.
    assert found["limits"] == {"L": 4, "P": 10, "T1": 2, "T2": 2}


def test_sections_that_are_each_for_one_cohort_need_no_students(sectioned):
    found = sectioned("A,C,,A,X,5 B,C,,B,Y,5")
    assert "students" not in found and found["cohort"]["X"]["events"] == ["A"]


@pytest.mark.parametrize(
    "rows, cause",
    [
        ("A,C,,A,X,5 B,C,,B,X,5", "to divide 'X' among these sections"),
        ("A,C,,A,X,5 B,C,,A,X;Y,5", "row 3, column D (section): 'A' is the section of"),
    ],
)
def test_sections_that_cannot_be_alternatives(sectioned, refusal, rows, cause):
    found = sectioned(rows, "")
    assert any(cause in warning for warning in found["warnings"])
    assert "students" not in found and found["cohort"]["X"]["events"] == ["A", "B"]
    assert cause in refusal("in", "strict = true")
