"""The rules that the tables state or imply."""

import json

import pytest

ROOMS = (
    "code,capacity,features,Step free\nR1,30,piano;sink,x\nR2,20,Piano,\nR3,5,,yes\n"
)
HEADER = "id,day,start,room\n"


@pytest.fixture
def broken(lehr, folder, tmp_path):
    """The violations of a timetable under a configuration that names no rule."""

    def run(classes, rows, sections="", **tables):
        (tmp_path / "bare.ini").write_text(
            "[problem]\nmodel = campus\n[plugins]\nload = rules\n"
            f"[plugin:campus]\nstrict = true\n{sections}"
        )
        (tmp_path / "given.csv").write_text(HEADER + rows.replace(" ; ", "\n"))
        source = folder(**{"rooms": ROOMS, "classes": classes} | tables)
        done = lehr("score", "bare.ini", source, "given.csv", "--json", status=None)
        return [
            (v["constraint"], v["type"], v["description"])
            for v in json.loads(done.stdout)["violations"]
        ]

    return run


def names(violations):
    return [name for name, _, _ in violations]


@pytest.mark.parametrize(
    "room, lacking", [("R1", None), ("R2", "Step free"), ("R3", "piano")]
)
def test_room_features(broken, room, lacking):
    found = broken("id,periods,features\nK,1,PIANO and step_free\n", f"K,Mon,8,{room}")
    assert names(found) == ["Room Features"] * bool(lacking)
    assert all(text.endswith(f"the room lacks {lacking}") for _, _, text in found)


@pytest.mark.parametrize(
    "rooms, expected",
    [
        ("R1 + R2", []),
        ("R2+R1", []),
        ("R1 + R3", ["Combined Capacity"]),
        ("R1 + R1", ["Different Rooms"]),
        ("R1", ["Known Room"]),
        ("R1 + R2 + R3", ["Known Room"]),
    ],
)
def test_the_seats_of_two_rooms_add_up(broken, rooms, expected):
    classes = "id,periods,students,room_count\nK,1,50,2\n"
    found = broken(classes, f"K,Mon,8,{rooms}", "[constraint:Room Capacity]")
    assert names(found) == expected


@pytest.mark.parametrize("sections", ["", "[constraint:Class Unavailability]"])
@pytest.mark.parametrize("day, count", [("Mon", 1), ("Tue", 1), ("Wed", 0)])
def test_unavailable_times_hold_once_whether_or_not_named(broken, sections, day, count):
    found = broken(
        "id,periods,cohorts,unavailable\nK,1,A,Monday\n",
        f"K,{day},8,R1",
        sections,
        cohorts="code,part_of,unavailable\nY,,Tuesday\nA,Y\n",
    )
    assert names(found) == ["Class Unavailability"] * count


def test_two_lengths_are_on_different_days(broken):
    found = broken("id,periods\nK,2+1\n", "K,Mon,8,R1 ; K#2,Mon,12,R1")
    assert names(found) == ["Different Days"]


def test_a_class_has_preferences_of_its_own(broken):
    classes = "id,periods,preferred_times,preferred_rooms\nK,1,Mon 8-10,R1\nJ,1,,\n"
    assert broken(classes, "K,Mon,9,R1 ; J,Tue,8,R2") == []
    found = broken(classes, "K,Mon,10,R2 ; J,Tue,8,R2")
    assert sorted(v[:2] for v in found) == [
        ("Room Penalty", "soft"),
        ("Time Penalty", "soft"),
    ]


def test_each_row_of_rules_is_an_instance(broken):
    classes = """\
id,course_code,component,periods,lecturers,cohorts,room_count
A1,A,lecture,1,7,X,2
A2,A,lab,1,7,,
B1,B,lecture,1,,X,
B2,B,lab,1,,,
"""
    rules = """\
rule,classes,per,lecturers,cohorts,value,type,weight,Free minutes,Note
in order,component=lecture; component=lab,course_code,,,,Soft,"2,5",,Lectures first
Max At Once,,,,,1.0,,,,
Max Days Per Week,,,7,,1,hard,-,,
Cohort Gaps,,,,Year,,hard,,30,
"""
    found = broken(
        classes,
        "A1,Tue,8,R1 + R2 ; A2,Mon,8,R1 ; B1,Tue,10,R1 ; B2,Wed,8,R1",
        rules=rules,
        lecturers="code\n007\n",
        cohorts="code,part_of\nYear\nX,Year\n",
    )
    rows = {name: (kind, text.split(":")[0][-5:]) for name, kind, text in found}
    assert len(found) == 3 and rows == {
        "In Order": ("soft", "row 2"),
        "Max Days Per Week": ("hard", "row 4"),
        "Cohort Gaps": ("hard", "row 5"),
    }


def test_a_student_may_have_both_codes_of_one_class(broken, tmp_path):
    (tmp_path / "sections.csv").write_text("student,id\n")
    tables = {"enrolments": 'student,courses\nS,"A, B"\n'}
    together = 'rule,classes\nTaught Together,"A, B"\n'
    given = "id,course_code,periods\nK,A,1\nJ,B,1\n", "K,Mon,8,R1 ; J,Mon,8,R1"
    assert names(broken(*given, **tables)) == ["Student Conflicts"]
    assert broken(*given, **tables, rules=together) == []


def test_a_ticked_column_may_have_a_separator_in_its_name(broken):
    rooms = "code,capacity,Audio/Video\nR1,9,x\nR2,9,\n"
    classes = "id,periods,features\nK,1,audio/video\n"
    assert broken(classes, "K,Mon,8,R1", rooms=rooms) == []
    assert names(broken(classes, "K,Mon,8,R2", rooms=rooms)) == ["Room Features"]
