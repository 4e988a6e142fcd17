"""Days, windows and shifts are read as their writer meant them, or a warning says how."""

import pytest
from campus_files import text_of

ONE_CLASS = "id,periods,lecturers\nA,1,L1\n"
SHARE = "windows_share_days = yes"


@pytest.fixture
def absence(read, folder):
    def run(typed, options=""):
        lecturers = text_of([["code", "unavailable"], ["L1", typed]])
        found = read(folder(lecturers=lecturers, classes=ONE_CLASS), options)
        return found["lecturer"]["L1"]["unavailable"], "\n".join(found["warnings"])

    return run


@pytest.mark.parametrize(
    "typed, options, windows",
    [
        ("Mon 2-4, Tue 1:00-3:00", "", ["Monday 14:00-16:00", "Tuesday 13:00-15:00"]),
        ("Mon 10-12 am; Tue 11-1", "", ["Monday 10:00-12:00", "Tuesday 11:00-13:00"]),
        ("Mon 6-7", "starts = 06:00-12:00", ["Monday 06:00-07:00"]),
        ("TTh 9-11", "", ["Tuesday/Thursday 09:00-11:00"]),
        ("Mon 9-12, 14-16", SHARE, ["Monday 09:00-12:00", "Monday 14:00-16:00"]),
        ("Mon 9-12,14-16", SHARE, ["Monday 09:00-12:00", "Monday 14:00-16:00"]),
        ("Mon, Fri, 9:00-12:00", SHARE, ["Monday/Friday 09:00-12:00"]),
        ("Mon; Wed 9-12", SHARE, ["Monday 00:00-24:00", "Wednesday 09:00-12:00"]),
        ("Qua das 9h às 11h", "language = pt", ["Quarta-feira 09:00-11:00"]),
        ("AM", "day_words = A Tue, M Wed", ["Tuesday/Wednesday 00:00-24:00"]),
    ],
)
def test_a_window_is_read_as_meant(absence, typed, options, windows):
    assert absence(typed, options) == (windows, "")


@pytest.mark.parametrize(
    "typed, options, warning",
    [
        ("Mon 9-12, 14-16", "", "as Monday 09:00-12:00; every day 14:00-16:00; if"),
        ("Monday, 9:00-12:00", "", "as all of Monday; every day 09:00-12:00; if"),
        ("Mon, Wed 9-12", "", "as all of Monday; Wednesday 09:00-12:00; write"),
        ("Mon, Wed 9-12", SHARE, "as Monday/Wednesday 09:00-12:00; write"),
        ("9-12, 14-16 Mon", SHARE, "as every day 09:00-12:00; Monday 14:00-16:00"),
        ("Mon 02:00-04:00", "", "as Monday 02:00-04:00; that has a window outside"),
        ("Sunday", "", "as all of Sunday; that has a window outside"),
        ("Mon 5-9", "", "as Monday 05:00-09:00; for the afternoon"),
        ("Qua", "", "as days in Portuguese; set `language = pt`"),
    ],
)
def test_a_doubtful_window_shows_its_reading(absence, typed, options, warning):
    assert f"(unavailable): '{typed}' is read {warning}" in absence(typed, options)[1]


def test_a_day_that_languages_disagree_on_asks_for_the_language(refusal, folder):
    lecturers = "code,research_day\nL1,Do\n"
    assert "set `language`" in refusal(folder(lecturers=lecturers, classes=ONE_CLASS))


@pytest.mark.parametrize(
    "line", ["language = Elvish", "day_words = A", "default_shift = night"]
)
def test_a_wrong_setting_is_named(refusal, folder, line):
    assert "{}: '{}'".format(*line.split(" = ")) in refusal(folder(), line)


def test_a_timetable_and_a_rule_take_days_in_either_language(judge, folder, tmp_path):
    source = folder(classes="id,periods,meetings,lecturers\nA,1,2,L2\n")
    found = judge(
        source,
        "id,day,start,room\nA,Sexta,10:00,A1\nA#2,Tuesday,10:00,A1\n",
        *("--set", "plugin:campus.language=pt"),
        *("--set", "constraint:Blocked Time.days=Friday, Terça"),
    )
    assert [v["constraint"] for v in found] == ["Blocked Time"] * 2
    assert "Sexta-feira 10:00" in str(found) and "Terça-feira 10:00" in str(found)


def test_several_fixed_days_for_one_meeting_suggest_a_pattern(read, folder):
    classes = "id,periods,lecturers,meetings,fixed_day\n"
    classes += 'A,1,L2,,"Mon,Wed,Fri"\nB,1,L2,1,MW\nC,1,L2,2,TTh\n'
    (warning,) = read(folder(classes=classes))["warnings"]
    assert "row 2" in warning and "`pattern`" in warning


def test_semicolons_separate_the_items_of_the_week(read, folder):
    options = "shifts = day 00:00-17:00; evening 17:00-24:00\n"
    options += "days = Tue; Mon\nstarts = 08:00; 18:00"
    event = read(folder(classes=ONE_CLASS), options)["event"]["A"]
    assert event["shift"] == "day"
    assert event["times"][:2] == ["Tuesday 08:00-09:00", "Tuesday 18:00-19:00"]


def test_shifts_without_a_separator_get_a_warning(read, folder):
    found = read(folder(classes=ONE_CLASS), "shifts = day 8-17 evening 17-24")
    assert "'day 8-17 evening' is read as the name of one" in found["warnings"][0]


@pytest.mark.parametrize(
    "column, setting, violations",
    [
        ("note", "strict=no", 0),
        ("note", "shifts=day 8-17, evening 17-24", 1),
        ("note", "default_shift=day", 1),
        ("shift", "strict=no", 1),
        ("shift", "default_shift=any", 0),
        ("shift", "default_shift=evening", 0),
    ],
)
def test_an_evening_class_without_a_shift(judge, folder, column, setting, violations):
    source = folder(classes=f"id,periods,lecturers,{column}\nA,2,L2,\n")
    timetable = "id,day,start,room\nA,Monday,18:00,A1\n"
    found = judge(source, timetable, "--set", f"plugin:campus.{setting}")
    assert [v["constraint"] for v in found] == ["Class Type Time Match"] * violations


def test_every_wrong_cell_of_a_row_is_named(refusal, folder):
    message = refusal(
        folder(
            rooms="code,capacity,unavailable\nA1,many,never\n,5,\n",
            lecturers="code,research_day,transit_minutes\nL1,Funday,soon\n",
            classes="id,periods,students,fixed_day,fixed_start\nA,long,few,Noday,dawn\n",
        )
    )
    for cell in "many never Funday soon long few Noday dawn".split():
        assert f"'{cell}'" in message
    assert "row 3, column A (code)" in message
