"""Text and long lists on their way out: control characters, day names, marks and caps."""

import csv
import json
import re
import unicodedata

import openpyxl
import pytest

CONTROLS = "\x1b\x08\x7f\x85\x9b\u2028\u202a\u202e\u2066\u2069"
# Persian needs its non-joiner, and a mark of direction steers nothing after it.
HARMLESS = "می\u200cخ\u200fو \\u202e"
TERM = {"term_start": "2027-02-01", "term_end": "2027-02-28", "time_zone": "UTC"}
CALENDARS = [f"exporter:calendars.{key}={value}" for key, value in TERM.items()]


@pytest.fixture
def score(lehr, tmp_path):
    """Scores these rows of classes, each with its own place, and exports to out/."""

    def run(rows, *settings, status=1, flags=()):
        (tmp_path / "in").mkdir(exist_ok=True)
        (tmp_path / "in/rooms.csv").write_text("code,capacity\nR1,30\nR2,30\n")
        usual = {"periods": 1, "day": "Monday", "start": "09:00", "room": "R1"}
        for path in ("in/classes.csv", "t.csv"):
            place = ["day", "start", "room"]
            own = [key for key in {**usual, **rows[0]} if key not in place]
            with open(tmp_path / path, "w", newline="", encoding="utf-8") as file:
                keys = ["id", *place] if path == "t.csv" else own
                writer = csv.DictWriter(file, keys, extrasaction="ignore")
                writer.writeheader()
                writer.writerows({**usual, **row} for row in rows)
        options = [word for setting in settings for word in ("--set", setting)]
        command = ["score", "campus", "in", "t.csv", "-o", "out", *options, *flags]
        return lehr(*command, status=status)

    return run


def controls_in(text):
    return {
        letter
        for letter in text
        if letter in CONTROLS
        or (unicodedata.category(letter) == "Cc" and letter not in "\r\n")
    }


def embedded(tmp_path):
    page = (tmp_path / "out/report.html").read_text()
    return json.loads(re.search(r'id="data"[^>]*>(.*?)</script>', page, re.S)[1])


def cells(sheet):
    return [str(cell) for row in sheet.values for cell in row if cell]


def test_control_characters_steer_no_output(score, lehr, tmp_path):
    name = f"a{CONTROLS}z"
    row = {"id": name, "course_name": f"{name} {HARMLESS}", "lecturers": f"L{name}"}
    rows = [{**row, "students": 99, f"note{name}": "x"}]
    done = score(rows, *CALENDARS)
    checked = lehr("check", "campus", "in", status=1)
    as_json = lehr("check", "campus", "in", "--json", status=1)
    for run in (done, checked, as_json):
        assert not controls_in(run.stdout + run.stderr)
    assert "\\xc2\\x9b" in done.stdout and "\\xe2\\x80\\xae" in checked.stderr
    assert HARMLESS in done.stdout

    result = (tmp_path / "out/result.json").read_text()
    assert not controls_in(result)
    assert name in json.loads(result)["violations"][0]["description"]

    shown = f"a{' ' * len(CONTROLS)}z {HARMLESS}"
    data = embedded(tmp_path)
    assert data["timetable"]["events"][0]["title"] == shown
    assert shown in data["result"]["violations"][0]["description"]

    calendars = list((tmp_path / "out/calendars").iterdir())
    assert len(calendars) >= 2
    for path in calendars:
        assert not controls_in(path.name + path.read_text())
    grid = "\n".join(
        cells(openpyxl.load_workbook(tmp_path / "out/timetable.xlsx")["By lecturer"])
    )
    assert shown in grid and not controls_in(grid) and "_x00" not in grid

    for written in ("timetable.csv", "timetable.xlsx"):
        again = lehr("score", "campus", "in", f"out/{written}", "-q", status=1)
        assert again.stdout.startswith("1 hard violation,")


@pytest.mark.parametrize("wanted", [False, True])
def test_a_byte_order_mark_is_written_on_request(lehr, tmp_path, wanted):
    (tmp_path / "rooms.csv").write_text("code,capacity\nR1,30\n")
    (tmp_path / "classes.csv").write_text(
        "id,course_code,section,cohorts,students,periods\né1,C,1,G,2,1\né2,C,2,G,2,1\n"
    )
    (tmp_path / "cohorts.csv").write_text("code,students\nG,4\n")
    mark = ["--set", "plugin:campus.byte_order_mark=yes"] * wanted
    lehr(
        "solve",
        "campus",
        ".",
        "-o",
        "out",
        "--set",
        "annealing.max_iterations=200",
        *mark,
    )
    for name, first in (("timetable", "id,"), ("sections", "student,")):
        text = (tmp_path / f"out/{name}.csv").read_text()
        assert text.startswith("\ufeff" * wanted + first)
    lehr("score", "campus", ".", "out")


CROWD = [{"id": f"K{i}", "lecturers": "L1", "room": "R1"} for i in range(12)]


def test_long_lists_are_capped_and_counts_stay_exact(score, tmp_path):
    whole = json.loads(
        score(CROWD, "lehr.max_listed_violations=0", flags=["--json"]).stdout
    )
    assert whole["unlisted_violations"] == 0
    said = score(CROWD, "lehr.max_listed_violations=4").stdout
    capped = json.loads((tmp_path / "out/result.json").read_text())
    for key in ("hard_violations", "soft_violations", "cost", "constraints"):
        assert capped[key] == whole[key]
    listed = sum(v.get("unlisted", 1) for v in capped["violations"])
    assert listed == len(whole["violations"])

    *single, rest = [
        v for v in capped["violations"] if v["constraint"] == "No Lecturer Conflict"
    ]
    assert (len(single), rest["unlisted"], rest["items"]) == (4, 62, list(range(12)))
    assert capped["unlisted_violations"] >= 2 * 62
    assert "62 more of this rule are not listed" in said
    assert re.search(r"66  No Lecturer Conflict\n", said)
    assert embedded(tmp_path)["result"]["violations"] == capped["violations"]


def test_a_list_of_just_the_limit_is_whole(score):
    result = json.loads(
        score(CROWD, "lehr.max_listed_violations=66", flags=["--json"]).stdout
    )
    assert result["unlisted_violations"] == 0


def test_the_proofs_of_check_are_capped_too(score, lehr):
    score([{**row, "students": 99} for row in CROWD])
    whole, capped = (
        json.loads(lehr("check", "campus", "in", "--json", *limit, status=1).stdout)
        for limit in ([], ["--set", "lehr.max_listed_violations=2"])
    )
    assert capped["hard_violations"] == whole["hard_violations"] == 12
    assert [v.get("unlisted") for v in capped["violations"]] == [None, None, 10]


def test_grids_go_on_in_a_new_sheet_when_page_breaks_run_out(score, tmp_path):
    teams = [", ".join(f"L{i}-{k}" for k in range(103)) for i in range(10)]
    rows = [{"id": f"K{i}", "lecturers": team} for i, team in enumerate(teams)]
    score(rows, "plugin:campus.starts=09:00")
    book = openpyxl.load_workbook(tmp_path / "out/timetable.xlsx")
    sheets = [book["By lecturer"], book["By lecturer 2"]]
    assert [len(sheet.row_breaks.brk) for sheet in sheets] == [1023, 5]
    titles = [cell for sheet in sheets for cell in cells(sheet) if cell.startswith("L")]
    assert sorted(titles) == sorted(", ".join(teams).split(", "))
    for sheet in sheets:
        assert all(
            sheet.cell(at.id + 1, 1).value[0] == "L" for at in sheet.row_breaks.brk
        )


@pytest.mark.parametrize(
    "language, friday, start",
    [("pt", "Sexta-feira", "sexta"), ("ru", "Пятница", "пят"), ("zh", "星期五", "星期五")],
)
def test_days_have_the_timetable_s_names(
    score, lehr, tmp_path, language, friday, start
):
    rows = [{"id": "K1", "lecturers": "L1", "day": "Friday"}]
    speaks = f"plugin:campus.language={language}"
    for day in (friday, start, "Friday", "fri"):
        blocked = f"constraint:Blocked Time.days={day}"
        said = score(rows, speaks, blocked, *CALENDARS).stdout
        assert f"{friday} 09:00" in said and "1 hard violation," in said
    assert f"K1,{friday},09:00" in (tmp_path / "out/timetable.csv").read_text()
    book = openpyxl.load_workbook(tmp_path / "out/timetable.xlsx")
    assert all(
        friday in cells(sheet) and "Friday" not in cells(sheet) for sheet in book
    )
    assert "BYDAY=FR" in (tmp_path / "out/calendars/lecturer-L1.ics").read_text()
    for written in ("timetable.csv", "timetable.xlsx"):
        lehr("score", "campus", "in", f"out/{written}", "--set", speaks)


def test_the_start_of_two_days_names_is_refused(score):
    settings = ["plugin:campus.language=tr", "plugin:campus.days=Monday-Saturday"]
    done = score(
        [{"id": "K1"}], *settings, "constraint:Blocked Time.days=Cum", status=2
    )
    assert "'Cum' is no day of the week from Pazartesi to Cumartesi" in done.stderr


def test_the_friday_prayer_is_on_friday_in_any_language(score):
    rows = [{"id": "K1", "day": "Friday", "start": "12:00"}]
    said = score(
        rows, "plugin:campus.language=id", "plugins.load=uisi", status=None
    ).stdout
    assert re.search(r"Jumat 12:00.* runs into the prayer", said)
