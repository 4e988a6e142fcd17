"""`lehr check` names what makes an input unsolvable, and nothing else."""

import pytest

ROOMS = "code,type,capacity\nBig,theory,100\nSmall,theory,20\nOther,theory,20\n"
HEADER = "id,cohorts,lecturers,periods,students,shift,fixed_day,fixed_start,fixed_room,rooms\n"
WEEK = (
    "--set",
    "plugin:campus.days=Mon-Tue",
    "--set",
    "plugin:campus.starts=08:00-11:00",
    "--set",
    "plugin:campus.latest_end=12:00",
)


def each(count, row):
    return "".join(row.replace("#", str(number)) + "\n" for number in range(count))


# The rows that cannot be scheduled, a word that names the cause, and rows that just can.
CASES = {
    "no room seats it": ("K7,,L0,1,101\n", "K7", "K7,,L0,1,100\n"),
    "longer than a day": ("K7,,L0,5,1\n", "K7", "K7,,L0,4,1\n"),
    "no start in its shift": ("K7,,L0,1,1,evening\n", "K7", "K7,,L0,1,1,day\n"),
    "fixed off the grid": ("K7,,L0,1,1,,,08:30\n", "K7", "K7,,L0,1,1,,,09:00\n"),
    "fixed outside the week": ("K7,,L0,1,1,,Sunday\n", "K7", "K7,,L0,1,1,,Tuesday\n"),
    "fixed when its lecturer is away": (
        "K7,,Away,1,1,,Monday\n",
        "K7",
        "K7,,Away,1,1,,Tuesday\n",
    ),
    "fixed in too small a room": (
        "K7,,L0,1,21,,,,Small\n",
        "K7",
        "K7,,L0,1,20,,,,Small\n",
    ),
    "lecturer's week": (each(9, "K#,,L3,1,1"), "L3", each(8, "K#,,L3,1,1")),
    "lecturer's week, less absence": (
        each(5, "K#,,Away,1,1"),
        "Away",
        each(4, "K#,,Away,1,1"),
    ),
    "lecturer's daily limit": (
        each(5, "K#,,Brief,1,1"),
        "Brief",
        each(4, "K#,,Brief,1,1"),
    ),
    "cohort's week": (each(5, "K#,Y1,L#,2,1"), "Y1", each(4, "K#,Y1,L#,2,1")),
    "large rooms' week": (each(5, "K#,,L#,2,50"), "Big", each(4, "K#,,L#,2,50")),
    "allowed rooms' week": (
        each(5, "K#,,L#,2,5,,,,,Small"),
        "Small",
        each(4, "K#,,L#,2,5,,,,,Small"),
    ),
    "all rooms' week": (each(7, "K#,,L#,4,5"), "room", each(6, "K#,,L#,4,5")),
    "fixed, one lecturer": (
        each(2, "K#,,L3,1,1,,Monday,08:00"),
        "K1",
        each(2, "K#,,L#,1,1,,Monday,08:00"),
    ),
    "fixed, one cohort": (
        "K0,Y1,L0,2,1,,Monday,08:00\nK1,Y1,L1,1,1,,Monday,09:00\n",
        "K1",
        "K0,Y1,L0,2,1,,Monday,08:00\nK1,Y1,L1,1,1,,Monday,10:00\n",
    ),
    "fixed, one room": (
        each(2, "K#,,L#,1,1,,Monday,08:00,Small"),
        "K1",
        each(2, "K#,,L#,1,1,,Monday,,Small"),
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_the_cause_is_named(lehr, folder, case):
    impossible, word, possible = CASES[case]
    lecturers = "code,unavailable,max_daily_periods\nAway,Monday\nBrief,,2\n" + each(
        9, "L#"
    )

    def check(rows, status):
        source = folder(rooms=ROOMS, lecturers=lecturers, classes=HEADER + rows)
        return lehr("check", "campus", source, *WEEK, status=status).stdout

    assert word in check(impossible, 1)
    check(possible, 0)


def test_labs_count_once_they_are_a_hard_need(lehr, folder):
    classes = "id,periods,needs_lab\n" + each(5, "K#,2,yes")
    source = folder(rooms=ROOMS + "Bench,lab,20\n", classes=classes)
    lehr("check", "campus", source, *WEEK)
    hard = (
        "--set",
        "constraint:Overflow Penalty.type=hard",
        "--set",
        "constraint:Overflow Penalty.mark_needless_lab=1",
    )
    assert "Bench" in lehr("check", "campus", source, *WEEK, *hard, status=1).stdout


@pytest.mark.parametrize(
    "columns, impossible, word, possible",
    [
        ("students,room_count", "K,1,121,2", "seat 120 together", "K,1,120,2"),
        ("students,fixed_room", "K,1,41,Small+Other", "seat 40", "K,1,40,Small+Other"),
        ("pattern", "K,241 min,MT", "241 minutes", "K,4 h,MT"),
        ("unavailable", "K,1,Mon-Tue", "cannot meet then", "K,1,Mon"),
        (
            "lecturers,fixed_day,weeks",
            "A,4,L1,Mon,odd\nB,4,L1,Mon,1-2",
            "L1",
            "A,4,L1,Mon,odd\nB,4,L1,Mon,even",
        ),
    ],
)
def test_causes_in_the_added_columns(lehr, folder, columns, impossible, word, possible):
    def check(rows, status):
        source = folder(rooms=ROOMS, classes=f"id,periods,{columns}\n{rows}\n")
        return lehr("check", "campus", source, *WEEK, status=status).stdout

    assert word in check(impossible, 1)
    check(possible, 0)
