"""Usual headers such as "Number of students" work without a setting."""

import csv
import json

import pytest

FILES = {
    "classes.csv": "id,periods,lecturers,Group,Number of students,Meetings per week,Lab\n"
    "A,1,L1,G1,200,3,yes\nB,1,L2,G1,20,1,no\n",
    "lecturers.csv": "code,Unavailability\nL1,Monday\nL2,\n",
    "rooms.csv": "code,capacity\nR1,30\nR2,30\n",
    "t.csv": "id,day,start,room\nA,Monday,09:00,R1\nB,Monday,09:00,R2\n",
}


@pytest.fixture
def score(lehr, tmp_path):
    def run(*arguments, **changed):
        for name, text in FILES.items():
            (tmp_path / name).write_text(changed.get(name[:-4], text))
        done = lehr("score", "campus", ".", "t.csv", "--json", *arguments, status=None)
        found = json.loads(done.stdout)["violations"]
        return {v["constraint"] for v in found if v["type"] == "hard"}, done.stderr

    return run


def test_the_usual_synonyms_are_read_and_stay_attributes(score, tmp_path):
    broken, said = score("-o", "out")
    assert broken == {
        "No Cohort Conflict",
        "Room Capacity",
        "Lecturer Unavailability",
        "Every Class Once",
    }
    assert "'Lab' is read as `needs_lab`" in said
    with open(tmp_path / "out/timetable.csv") as file:
        assert next(csv.DictReader(file))["Group"] == "G1"


def test_required_columns_have_synonyms(score):
    broken, _ = score(
        rooms="Salle,Capacité\nR1,10\nR2,30\n",
        classes="id,Durée,Effectif\nA,1,20\nB,1,20\n",
    )
    assert broken == {"Room Capacity"}


def test_a_synonym_can_be_switched_off(score):
    broken, _ = score("--set", "plugin:campus.class_students=none")
    assert "Room Capacity" not in broken and "No Cohort Conflict" in broken


@pytest.mark.parametrize(
    "classes",
    [
        "id,periods,Number of students\nA,1,200\nB,1,about 20\n",
        "id,periods,Number of students\nA,1,200\nB,1,20\n,,220\n",
        "id,periods,Meetings per week\nA,1,0\nB,1,1\n",
        "id,periods,Lab\nA,1,Physics\nB,1,no\n",
        "id,periods,Group\nA,1,G1\nB,1,#REF!\n",
    ],
)
def test_a_column_that_cannot_be_read_refuses_nothing(score, classes):
    broken, said = score(classes=classes)
    assert broken == set()
    assert "is only kept as an attribute" in said


def test_made_up_ids_stay_as_they_were(lehr, tmp_path):
    (tmp_path / "rooms.csv").write_text(FILES["rooms.csv"])
    ids = []
    for header in "Group", "Colour":
        (tmp_path / "classes.csv").write_text(f"course_code,periods,{header}\nM,1,G1\n")
        done = lehr("solve", "campus", ".", "--set", "annealing.max_iterations=10")
        assert ("`class_cohorts`" in done.stderr) == (header == "Group")
        ids.append((tmp_path / "lehr-out/timetable.csv").read_text().split()[1][:7])
    assert ids[0] == ids[1]
