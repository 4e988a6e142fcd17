"""What `lehr check` says: all errors at once, and a summary of what it read."""

import pytest

ROOMS = "code,capacity\nR1,30\nR2,120\n"
STRICT = ("--set", "plugin:campus.strict=true")


@pytest.fixture
def check(lehr, tmp_path):
    def run(*options, status=0, **tables):
        (tmp_path / "in").mkdir(exist_ok=True)
        for name, text in {"rooms": ROOMS, **tables}.items():
            (tmp_path / f"in/{name}.csv").write_text(text)
        return lehr("check", "campus", "in", *options, status=status).stderr

    return run


def errors_in(log):
    return [line for line in log.splitlines() if line.startswith("error: ")]


def test_errors_of_all_tables_come_in_one_run_by_cause(check):
    log = check(
        rooms="code,capacity\nR1,big\nR2,30\n",
        lecturers="code,unavailable\nL1,Someday\n",
        classes="id,periods,students,lecturers\nA,x,many,L1\nB,y,5,L1\nC,1,5,L1\nD,z,5,L1\n",
        status=2,
    )
    capacity, unavailable, periods, students = errors_in(log)
    assert "rooms.csv, row 2, column B (capacity): 'big'" in capacity
    assert "lecturers.csv, row 2, column B (unavailable): 'Someday'" in unavailable
    assert periods.endswith("(and 2 more like it: rows 3 ('y'), 5 ('z'))")
    assert "row 2, column C (students): 'many'" in students
    assert log.endswith("(the first of 6 errors)\n")


def test_a_whole_column_of_errors_is_one_line(check):
    rows = "".join(f"K{i},p{i},L1\n" for i in range(3000))
    log = check(classes="id,periods,lecturers\n" + rows, status=2)
    (line,) = [line for line in log.splitlines() if "error" in line]
    assert "(and 2999 more like it: rows 3 ('p1'), " in line and len(line) < 300


def test_strict_names_the_errors_of_all_added_columns(check):
    classes = "id,periods,lecturers,weeks,unavailable\nA,1,L1,often,\nB,1,L1,,Someday\n"
    weeks, unavailable = errors_in(check(*STRICT, classes=classes, status=2))
    assert "'often'" in weeks and "'Someday'" in unavailable


def test_strict_names_the_errors_of_all_rules(check):
    rules = 'rule,classes\nNo Such Rule,A\nSame Day,"A, X"\n' + "Same Time,Y\n" * 5
    log = check(*STRICT, classes="id,periods\nA,1\nB,1\n", rules=rules, status=2)
    assert "lehr: error: in/rules.csv, row 2: " in log
    assert "'X'" in errors_in(log)[0] and "'Y'" in errors_in(log)[1]
    assert errors_in(log)[-1] == "error: refused 2 more of the rule 'Same Time'"


CLASSES = """Autumn term
id,SKS,meetings,lecturers,Kelas,Heads,Track,Wing,Colour,
A,2,2,L1,G1,200,x,n,red,
B,1,,L1,G2,20,x,s,red,see me
C,90 min,,L2,,20,y,s,red,
"""


def test_the_summary_shows_how_the_input_was_read(check):
    lines = check(
        "--set", "plugin:campus.class_students=Heads", classes=CLASSES, status=1
    )
    assert lines[lines.index("in/rooms.csv: 2") :].splitlines() == [
        "in/rooms.csv: 2 rows of rooms",
        "  columns: code, capacity",
        "in/classes.csv: 3 rows of classes, under the header in row 2",
        "  columns: id, 'SKS' as periods, meetings, lecturers, 'Kelas' as cohorts, "
        "'Heads' as students",
        "  read by no rule: 'Track', 'Wing', 'Colour', column J (no header)",
        "A plugin of your own may read the other columns; [plugin:campus] can map them, "
        "as in `class_students = Size`.",
        "3 classes: 4 meetings of 60 to 120 minutes, 6.5 hours a week",
        "  3 with 20 to 200 students, 1 without a cohort",
        "2 rooms with 30 to 120 seats",
        "2 lecturers; the busiest is 'L1', with 5 hours a week",
        "2 cohorts; the busiest is 'G1', with 4 hours a week",
        "The week: Monday, Tuesday, Wednesday, Thursday, Friday",
        "  12 starts from 08:00 to 19:00, periods of 60 minutes",
    ]


def test_a_column_that_a_rule_names_is_read(check):
    rules = "rule,classes,per\nSame Day,track=x,\nSame Time,,wing\n"
    log = check(
        classes=CLASSES, rules=rules, rooms="code,capacity,Wing\nR1,30,n\nR2,30,n\n"
    )
    unread = [line for line in log.splitlines() if "read by no rule" in line]
    assert unread == [
        "  read by no rule: 'Wing'",
        "  read by no rule: 'Heads', 'Colour', column J (no header)",
    ]
    assert "'Track' for a rule that names it" in log


def test_hours_count_patterns_weeks_and_two_rooms_rightly(check):
    log = check(
        classes="id,periods,pattern,weeks,room_count\nA,1,MWF,,\nB,2,,1-7,\nC,1,,,2\n"
    )
    assert (
        "3 classes: 5 meetings of 60 to 120 minutes, 5 hours in an average week" in log
    )
    assert "a term of 14 weeks" in log and "A plugin of your own" not in log


def test_a_missing_column_does_not_hide_another_table_s(check):
    log = check(rooms="code\nR1\n", classes="id,students\nA,5\n", status=2)
    rooms, classes = errors_in(log)
    assert "'capacity' is missing" in rooms and "'periods' is missing" in classes


def test_the_summary_of_an_office_s_sheet_has_its_own_headers(lehr, tmp_path):
    (tmp_path / "sheet.csv").write_text(
        "Code,When,Where,Term,Colour\nA,MW 9:00-10:00,R1,Fall,red\n"
        "A,F 9:00-10:00,R1,Fall,red\nB,T 9:00-10:00,R2,Spring,red\n"
    )
    (tmp_path / "lehr.ini").write_text(
        "[lehr]\nextends = campus\n[plugin:campus]\nclass_course_code = Code\n"
        "sheet_time = When\nsheet_room = Where\nrows_where = Term = Fall\n"
    )
    log = lehr("check", "lehr.ini", "sheet.csv").stderr
    assert (
        "sheet.csv: 2 rows of meetings\n"
        "  columns: 'Code' as course_code, 'When' as time, 'Where' as room, 'Term' to choose rows\n"
        "  read by no rule: 'Colour'\n"
    ) in log
    assert "3 meetings of 60 minutes" in log and "no header" not in log
