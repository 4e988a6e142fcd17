"""An ordinary table of classes as a whole input, and timetables that people made or edited."""

import json

import openpyxl
import pytest

SIGNED = (
    "Timetable for the odd semester,,,,\ncourse_name,periods,students,lecturers,rooms\n"
    "Algebra,2,30,T1,R1\nSecond year,,,,\nBiology,2,20,T2,R2\n,,,,\n,,,For the Dean,\n"
    "Head,,,Registrar,\n"
)
ROOMS = "code,capacity\nR1,60\nR2,60\n"


@pytest.fixture
def score(lehr, tmp_path):
    def run(solution, status, **tables):
        for name, text in tables.items():
            (tmp_path / f"{name}.csv").write_text(text)
        done = lehr("score", "campus", ".", solution, "--json", status=status)
        found = json.loads(done.stdout)["violations"] if status < 2 else []
        return [v["constraint"] for v in found if v["type"] == "hard"], done.stderr

    return run


@pytest.mark.parametrize("source", ["classes.csv", "."])
def test_one_sheet_with_a_heading_and_a_signature_opens(lehr, tmp_path, source):
    (tmp_path / "classes.csv").write_text(SIGNED)
    done = lehr(
        "solve", "campus", source, "--set", "annealing.max_iterations=500", "-o", "out"
    )
    rows = [
        line.split(",")
        for line in (tmp_path / "out/timetable.csv").read_text().splitlines()
    ]
    assert sorted((row[8], row[4], row[11]) for row in rows[1:]) == [
        ("Algebra", "R1", "T1"),
        ("Biology", "R2", "T2"),
    ]
    assert "row 4: 'Second year' is taken for a heading or a footer" in done.stderr
    assert not list((tmp_path / "out").glob("own-sheet.*"))


def test_a_class_that_lacks_its_periods_is_no_heading(lehr, tmp_path):
    (tmp_path / "classes.csv").write_text(SIGNED.replace("Biology,2", "Biology,"))
    assert "row 5" in lehr("check", "campus", "classes.csv", status=2).stderr


def test_rows_without_ids_are_matched_by_their_content(score):
    head = "course_code,cohorts,periods,students,lecturers,day,start,room\n"
    rows = "M1,Y1,2,20,T1,Monday,09:00,R1\nM2,Y2,2,20,T2,Monday,10:00,R1\n"
    assert score("classes.csv", 1, classes=head + rows, rooms=ROOMS)[0] == [
        "No Room Conflict"
    ]
    short = "course_code,day,start,room\nM2,Monday,11:00,R1\nM1,Monday,09:00,R1\n"
    assert score("t.csv", 0, t=short)[0] == []
    assert score("t.csv", 1, t=short.replace("M2", "M3"))[0] == ["Every Class Once"] * 2
    assert (
        "tells which class"
        in score("t.csv", 2, t="day,start,room\nMonday,9:00,R1\n")[1]
    )
    foreign = (
        "Curso;Turma;Dia;Hora;Sala\nLA, LB;A1, A2, A3, A4, A5, A6, A7;Seg;09:00;R1\n"
    )
    message = score("t.csv", 2, t=foreign)[1]
    assert "lehr init DIR --from" in message and "A2" not in message


def test_an_edited_end_or_lecturer_gets_a_warning(score):
    tables = {
        "classes": 'id,periods,lecturers\nA,1,"L1, 007"\nB,1,L2\n',
        "rooms": ROOMS,
    }
    kept = (
        "id,day,start,end,room,lecturers\nA,Monday,09:00,10:00,R1,7; l1\n"
        "B,Monday,10:00,11:00,R1,L2\n"
    )
    assert "is not read" not in score("t.csv", 0, t=kept, **tables)[1]
    log = score("t.csv", 0, t=kept.replace("10:00,R1", "12:00,R1").replace("L2", "L1"))[
        1
    ]
    assert (
        "row 2, column D (end): '12:00' is not read; by the input the class ends at 10:00"
        in log
    )
    assert (
        "row 3, column F (lecturers): 'L1' is not read; the input's 'L2' counts" in log
    )


@pytest.mark.parametrize("number, other", [(1.1, "1.10"), (7, "007"), (2.1, None)])
def test_a_number_that_two_rooms_fit_gets_a_warning(score, tmp_path, number, other):
    book = openpyxl.Workbook()
    book.active.append(["id", "day", "start", "room"])
    book.active.append(["A", "Monday", "09:00", number])
    book.save(tmp_path / "t.xlsx")
    rooms = "code,capacity\n1.1,9\n1.10,9\n2.10,9\n7,9\n007,9\n"
    log = score("t.xlsx", 0, classes="id,periods\nA,1\n", rooms=rooms)[1]
    assert ("two rooms fit" in log) == bool(other)
    assert not other or f"makes that of '{other}' too" in log
