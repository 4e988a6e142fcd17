"""Problem and solution files, good and bad."""

import xml.etree.ElementTree as ET

import pytest
from itc_files import SMALL, SMALL_SOLUTION, edited, score, solve

COST = 39
DOCTYPE = '<!DOCTYPE problem SYSTEM "absent.dtd">'


@pytest.mark.parametrize(
    "old, new, line, cause",
    [
        (
            'nrDays="5"',
            'nrDays="five"',
            3,
            'nrDays="five", which is not a whole number',
        ),
        ('nrWeeks="2"', 'nrWeeks="65"', 3, "from 1 to 64"),
        (' slotsPerDay="288"', "", 3, "lacks the attribute 'slotsPerDay'"),
        (
            '<optimization time="2" room="3" distribution="5" student="7"/>',
            "",
            3,
            "weights",
        ),
        (
            '<travel room="Lab"',
            '<travel room="Attic"',
            7,
            'no room with the id "Attic"',
        ),
        (
            '<room id="Lab" cap',
            '<room id="Hörsaal" cap',
            9,
            "already defined on line 6",
        ),
        ("<unavailable", "<closed", 10, "<closed> does not belong in <room>"),
        ('days="10100"', 'days="1010"', 19, "not 5 zeros and ones"),
        ('penalty="4"', 'penalty="-4"', 20, 'penalty="-4"'),
        ('penalty="4"', 'penalty="4.5"', 20, 'penalty="4.5"'),
        ('<room id="Hörsaal" penalty="0"/>', "", 17, "class P1 has no <room>"),
        ('parent="P1"', 'parent="P9"', 30, 'no class with the id "P9"'),
        ('parent="P1"', 'parent="L1"', 30, "in another config"),
        ('id="P1" limit', 'id="P1" parent="P1a" limit', 17, "lead back"),
        ('room="false"', 'room="no"', 43, "neither true nor false"),
        (
            '<time days="00010" start="200" length="12" weeks="11" penalty="0"/>',
            "",
            43,
            "<time>",
        ),
        ('"DifferentDays"', '"OtherDays"', 61, "is unknown"),
        ('"DifferentDays"', '"MaxBlock(3)"', 61, "needs two numbers"),
        ('"DifferentDays"', '"MinGap"', 61, "needs one number"),
        (
            '<course id="Physics"/>',
            '<course id="Art"/>',
            72,
            'no course with the id "Art"',
        ),
        ("</rooms>", "</room>", 12, "mismatched tag"),
        ("</problem>\n", "", 83, "the file ends inside <problem>"),
    ],
)
def test_bad_problem(lehr, tmp_path, old, new, line, cause):
    error = lehr("check", "itc2019", edited(SMALL, tmp_path, old, new), status=2).stderr
    assert f"small.xml:{line}: " in error and cause in error


def test_the_wrong_files(lehr):
    assert (
        "not an ITC 2019 <problem>"
        in lehr("check", "itc2019", SMALL_SOLUTION, status=2).stderr
    )
    assert (
        "holds no <solution>" in lehr("score", "itc2019", SMALL, SMALL, status=2).stderr
    )
    assert (
        "absent.xml: cannot read"
        in lehr("check", "itc2019", "absent.xml", status=2).stderr
    )


def test_the_dtd_is_not_read(lehr, tmp_path):
    (tmp_path / "absent.dtd").write_text("this is no DTD")
    assert (
        score(lehr, edited(SMALL, tmp_path, DOCTYPE, DOCTYPE), SMALL_SOLUTION)["cost"]
        == COST
    )


def test_an_outside_entity_is_refused(lehr, tmp_path):
    (tmp_path / "more.xml").write_text('<room id="Attic"/>')
    declared = '<!DOCTYPE problem [<!ENTITY more SYSTEM "more.xml">]>'
    problem = edited(
        edited(SMALL, tmp_path, DOCTYPE, declared), tmp_path, "<rooms>", "<rooms>&more;"
    )
    assert (
        "small.xml:5: the entity" in lehr("check", "itc2019", problem, status=2).stderr
    )


@pytest.mark.parametrize(
    "declared, codec",
    [("UTF-8", "utf-8-sig"), ("UTF-16", "utf-16"), ("windows-1252", "cp1252")],
)
def test_encodings(lehr, tmp_path, declared, codec):
    text = (
        SMALL.read_text(encoding="utf-8")
        .replace("UTF-8", declared)
        .replace("\n", "\r\n")
    )
    (tmp_path / "p.xml").write_bytes(text.encode(codec))
    result = score(lehr, "p.xml", SMALL_SOLUTION)
    assert (result["hard_violations"], result["cost"]) == (0, COST)


def test_a_solution_inside_the_problem(lehr, tmp_path):
    solution = SMALL_SOLUTION.read_text(encoding="utf-8").split("\n", 1)[1]
    both = edited(SMALL, tmp_path, "</problem>", solution + "</problem>")
    assert score(lehr, both, both)["cost"] == COST


def test_a_written_solution_reads_back(lehr, tmp_path):
    problem = edited(
        SMALL, tmp_path, '<student id="1">', '<student id="&lt;a&gt; &amp; &quot;b">'
    )
    result = solve(
        lehr, problem, 500, "--set", "plugin:itc2019.institution=Town & Gown"
    )
    written = ET.parse(tmp_path / "out/solution.xml").getroot()
    assert (written.get("author"), written.get("institution")) == ("", "Town & Gown")
    assert '<a> & "b' in {student.get("id") for student in written.iter("student")}
    assert "room" not in written.find("class[@id='P3']").attrib
    again = score(lehr, problem, "out/solution.xml")
    assert (again["hard_violations"], again["cost"]) == (0, result["cost"])


@pytest.mark.parametrize(
    "content, cause",
    [(b"", "the file is empty"), (b"PK\3\4rest", "name the solution's XML file")],
)
def test_a_solution_that_is_no_xml(lehr, tmp_path, content, cause):
    (tmp_path / "timetable.xlsx").write_bytes(content)
    assert cause in lehr("score", "itc2019", SMALL, "timetable.xlsx", status=2).stderr
