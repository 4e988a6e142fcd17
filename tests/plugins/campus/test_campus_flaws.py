"""What release 1.0 did not read is an error under `strict`, and otherwise has no effect."""

import json

import pytest
from campus_files import TEXTS, save_workbook

STRICT = "strict = true\nterm_weeks = 14"


def without_attributes(found):
    events = {id: {**event, "attributes": None} for id, event in found["event"].items()}
    return {**found, "event": events, "course": None, "warnings": None}


@pytest.mark.parametrize(
    "column, cell, cause",
    [
        ("weeks", "most", "'most' is not like 'odd'"),
        ("weeks", "1-15", "'1-15' lies beyond the 14 `term_weeks`"),
        ("weeks", "07-Jan", "'07-Jan' is a date"),
        ("weeks", "#REF!", "the formula has failed"),
        ("pattern", "blended", "'blended' is neither days"),
        ("pattern", "MWS", "'MWS' has a day that is not among the `days`"),
        ("pattern", "MWF", "'MWF' may meet on 3 days a week, but `meetings` is 2"),
        ("features", "piano", "'piano' is neither among any room's `features`"),
        ("room_count", "two", "'two' is not a whole number from 1 to 8"),
        ("room_count", "3", "'3' is more rooms than there are"),
        ("fixed_room", "A1 + B9", "'A1 + B9' has the unknown room 'B9'"),
        ("fixed_room", "A1 + A1", "'A1 + A1' names a room twice"),
        ("section", "A", "'A' is a section of nothing"),
        ("unavailable", "exam week", "'exam week' is not a day"),
        ("preferred_times", "early", "'early' is not a day"),
        ("preferred_rooms", "A2", "unknown room 'A2' (nearest: A1)"),
    ],
)
def test_a_wrong_cell(read, refusal, folder, column, cell, cause):
    plain = read(folder(classes="id,periods,meetings,lecturers\nK,1,2,L2\n"))
    source = folder(
        classes=f"id,periods,meetings,lecturers,{column}\nK,1,2,L2,{cell}\n"
    )
    message = f"classes.csv, row 2, column E ({column}): {cause}"
    assert message in refusal(source, STRICT)
    found = read(source, "term_weeks = 14")
    (warning,) = found["warnings"]
    assert message in warning
    assert without_attributes(found) == without_attributes(plain)
    if column != "fixed_room":
        assert found["event"]["K"]["attributes"][column] == cell


@pytest.mark.parametrize(
    "table, text, message",
    [
        ("cohorts", "code,students\n1A,many\n", "row 2, column B (students): 'many'"),
        ("cohorts", "code,part_of\n1A,1A\n", "row 2, column B (part_of): '1A' makes"),
        (
            "cohorts",
            "code,part_of\n1A,Yaer\n1B\n",
            "row 2, column B (part_of): 'Yaer' has",
        ),
        ("cohorts", "code,students\n,5\n", "row 2, column A (code): the cell is empty"),
        ("patterns", "name,days\nP,daily\n", "row 2, column B (days): 'daily' is not"),
        ("patterns", "name,days,minutes\nP,M,0\n", "row 2, column C (minutes): '0'"),
        ("patterns", "name,days,start,minutes\nP,M,23:30,50\n", "row 2, column C (st"),
        ("patterns", "Striped,Dotted\n1,2\n", "row 1: the column 'name' is missing"),
        (
            "enrolments",
            "student,courses\nS,LW9\n",
            "row 2, column B (courses): no class",
        ),
        (
            "enrolments",
            "student,courses\nS,LW1,LW2\n",
            "row 2, column C: the row has 3",
        ),
        (
            "enrolments",
            'student,courses\nS,"LW1\n',
            "row 2, column B: a cell that opens",
        ),
        ("rules", "rule,classes\nSame Tiem,K1\n", "row 2"),
        ("rules", 'rule,classes\nSame Time,"K1, K9"\n', "row 2"),
        (
            "rules",
            "rule,classes\nSame Time,#REF!\n",
            "row 2, column B (classes): the f",
        ),
        ("rules", "rule,weight\nCohort Gaps,1.200\n", "row 2: '1.200' is ambiguous"),
        ("rules", "rule,value\nMax At Once,few\n", "row 2"),
    ],
)
def test_a_wrong_table(read, refusal, folder, clean, table, text, message):
    source = folder(**{table: text})
    assert f"{table}.csv, {message}" in refusal(source, STRICT)
    found = read(source)
    (warning,) = found["warnings"]
    assert f"{table}.csv, {message}" in warning
    assert found["event"] == clean["event"] and "students" not in found


@pytest.mark.parametrize(
    "row, message",
    [
        ("2+x,,", "column A (periods): '2+x' is not a whole number of periods"),
        ("1.5,,", "'1.5' is not a whole number of periods; for hours, write '1.5 h'"),
        ("2+1,3,", "column B (meetings): '3' disagrees with the 2 lengths"),
        (",,MWF", "column A (periods): the cell is empty"),
    ],
)
def test_a_length_is_always_needed(refusal, folder, row, message):
    source = folder(classes=f"periods,meetings,pattern\n{row}\n")
    assert message in refusal(source, STRICT)


@pytest.mark.parametrize(
    "table, text, words",
    [
        (
            "patterns",
            "name,days\nusual,M\nusual.,T\nusual,W\n",
            "did you mean 'usual'?",
        ),
        (
            "cohorts",
            "code,parent\nY\nY-1A,Y\n",
            "'Y1A' has no row in the table `cohorts`",
        ),
        (
            "enrolments",
            "student,courses\nS,C\nT,C\n",
            "the limit is 1, but 2 are enrolled",
        ),
        ("enrolments", "student,courses\nS,\n", "the row names no course"),
        ("cohorts", "code,part_of,students\nY,,5\nY1A,Y,6\n", "but its parts have 6"),
    ],
)
def test_what_is_doubtful_gets_a_warning(read, folder, table, text, words):
    classes = (
        "periods,lecturers,pattern,cohorts,course_code,students\n1,L1,usual,Y1A,C,1\n"
    )
    tables = {"classes": classes, "patterns": "name,days\nusual,M\n", table: text}
    (warning,) = read(folder(**tables), STRICT)["warnings"]
    assert words in warning


def test_a_circle_of_cohorts_loses_one_link(read, folder):
    found = read(folder(cohorts="code,part_of\n1A,1B\n1B,1A\n"))
    assert len(found["warnings"]) == 1
    assert found["cohort"]["1B"]["events"] == ["K1", "K1#2", "K2", "K3"]


def test_a_number_of_weeks_is_not_taken_for_one_week(read, folder):
    found = read(folder(classes="periods,lecturers,weeks\n1,L1,14\n1,L1,7\n"))
    assert found["week_count"] == 1
    assert "may be one week or a number of weeks" in found["warnings"][0]


def test_a_column_or_table_can_be_switched_off(read, folder):
    classes = "periods,lecturers,weeks\n1,L1,odd\n"
    source = folder(classes=classes, rules="Be nice\n")
    found = read(source, "strict = true\nclass_weeks = none\nrules_table = none")
    assert (found["week_count"], found["warnings"]) == (1, [])


def test_other_things_under_the_names_of_tables(read, folder, clean, tmp_path):
    source = folder()
    (source / "rules.txt").write_bytes(b"Be nice\n\0")
    (source / "cohorts.csv").mkdir()
    book = save_workbook(tmp_path / "all.xlsx", texts=TEXTS | {"Rules": "Be nice\n"})
    for found, count in (read(source), 2), (read(book), 1):
        assert found["event"] == clean["event"]
        assert sum("the table is ignored" in w for w in found["warnings"]) == count


def test_the_classes_may_be_called_like_another_table(read, folder, clean):
    source = folder()
    (source / "classes.csv").rename(source / "cohorts.csv")
    assert read(source, "classes_table = cohorts\nstrict = true") == clean


def test_the_fingerprint(lehr, folder, tmp_path):
    def fingerprint(**texts):
        (tmp_path / "none.csv").write_text("id,day,start,room\n")
        done = lehr("score", "campus", folder(**texts), "none.csv", "--json", status=1)
        return json.loads(done.stdout)["problem"]["fingerprint"]

    # Release 1.0 gives these two.
    assert fingerprint() == fingerprint(rules="Be nice\n") == "b9c5f2d0126e12bb"
    assert (
        fingerprint(classes="id,periods,section,weeks\nK,1,A,most\n")
        == "0d00333a44c4fb8b"
    )
    changes = [
        {"rules": "rule,classes\nNo Overlap,K1\n"},
        {"rules": "rule,classes\nNo Overlap,K2\n"},
        {"cohorts": "code,students\n1A,5\n"},
        {"patterns": "name,days\nP,MW\n"},
        {"enrolments": "student,courses\nS,LW1\n"},
    ]
    assert len({fingerprint(**change) for change in changes}) == len(changes)
