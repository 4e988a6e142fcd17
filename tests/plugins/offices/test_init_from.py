"""`lehr init --from`, on invented offices in each language and of each shape."""

import configparser
import csv
import json
import os

import openpyxl
import pytest

KEYS = "code name cohort lecturer students day time start end date room length seats"
HEADERS = {
    "en": "Module Code|Module Title|Student Group|Taught by|No. of Students|Day|Time|"
    "Start Time|End Time|Date|Venue|Duration|Seats",
    "es": "CÓD. ASIGNATURA|Asignatura|Grupo|Docente|Nº de alumnos|Día|Horario|"
    "Hora de inicio|Hora de término|Fecha|Aula|Duración|Aforo",
    "pt": "Código da disciplina|Disciplina|Turma|Professor(a)|Matriculados|Dia da semana|"
    "Horário|Início|Fim|Data|Sala|Duração|Lotação",
    "fr": "Code UE|Intitulé|Groupe|Enseignant(e)|Effectif|Jour|Créneau|Heure de début|"
    "Heure de fin|Date|Salle|Durée|Capacité",
    "de": "LV-Nr.|Lehrveranstaltung|Studiengruppe|Dozent/in|Teilnehmerzahl|Wochentag|"
    "Uhrzeit|von|bis|Datum|Hoersaal|Dauer|Plätze",
    "id": "KODE MK|Nama Mata Kuliah|Rombel|Dosen Pengampu|Jml Mhs|Hari|Waktu|Jam Mulai|"
    "Jam Selesai|Tanggal|Ruang|Durasi|Daya Tampung",
}
DAYS = {
    "en": "Monday Tuesday Wednesday",
    "es": "Lunes Martes Miércoles",
    "pt": "Segunda Terça Quarta",
    "fr": "lundi mardi mercredi",
    "de": "Mo Di Mi",
    "id": "Senin Selasa Rabu",
}
SHAPES = {
    "weekly": "code name cohort lecturer students day time room",
    "columns": "room end start day students lecturer cohort name code",
    "dated": "date start end code name lecturer room cohort students",
}
# One clash each: of the room H1, of Roth, and of the cohort BIO-2.
CLASSES = [
    ("MA101", "Algebra", "MAT-1", "Vidal", 30, 0, 9, 11, "H1"),
    ("PH101", "Optics", "PHY-1", "Sari", 25, 0, 10, 12, "H1"),
    ("CH101", "Salts", "CHE-1", "Roth", 20, 1, 9, 10, "H1"),
    ("CH201", "Acids", "CHE-2", "Roth", 20, 1, 9, 11, "H2"),
    ("BI201", "Cells", "BIO-2", "Vidal", 15, 2, 14, 16, "H1"),
    ("BI202", "Genes", "BIO-2", "Sari", 15, 2, 15, 16, "H2"),
]
CLASHES = {"No Room Conflict": 1, "No Lecturer Conflict": 1, "No Cohort Conflict": 1}
BRIEF = ("--set", "annealing.max_iterations=3000", "--seed", "1")


def table(language, keys):
    named = dict(zip(KEYS.split(), HEADERS[language].split("|"), strict=True))
    rows = [[named[key] for key in keys.split()]]
    for code, name, cohort, lecturer, students, day, start, end, room in CLASSES:
        for week in range(2 if "date" in keys else 1):
            cells = dict(code=code, name=name, cohort=cohort, lecturer=lecturer)
            cells.update(students=students, room=room, length=end - start)
            cells.update(start=f"{start:02}:00", end=f"{end:02}:00")
            cells.update(time=f"{start:02}:00-{end:02}:00")
            cells.update(day=DAYS[language].split()[day])
            cells.update(date=f"{11 + day + 7 * week}/10/2027")
            rows.append([cells[key] for key in keys.split()])
    return rows


def rooms(language):
    *_, room, _, seats = HEADERS[language].split("|")
    return [[seats, room], [40, "H1"], [22, "H2"]]


@pytest.fixture
def save(tmp_path):
    def write(name, rows, separator=","):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        if isinstance(rows, str):
            rows = [line.split("|") for line in rows.splitlines()]
        with open(tmp_path / name, "w", encoding="utf-8", newline="") as file:
            csv.writer(file, delimiter=separator).writerows(rows)
        return name

    return write


@pytest.fixture
def init(lehr, tmp_path):
    """The settings of the model that it wrote, and what it said."""

    def run(*files):
        said = lehr("init", "ours", "--from", *files).stdout
        ini = configparser.ConfigParser(interpolation=None, strict=False)
        ini.read(tmp_path / "ours/lehr.ini", encoding="utf-8")
        return {**ini["problem"], **ini["plugin:campus"]}, said

    return run


@pytest.fixture
def broken(lehr):
    def run(sheet):
        done = lehr("score", "ours/lehr.ini", sheet, "--json", status=None)
        rules = json.loads(done.stdout)["constraints"]
        hard = (rule for rule in rules if rule["type"] == "hard" and rule["violations"])
        return {rule["name"]: rule["violations"] for rule in hard}

    return run


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("language", HEADERS)
def test_a_sheet_needs_no_help(save, init, broken, language, shape):
    rows = [["Autumn"], *table(language, SHAPES[shape]), ["The Dean"]]
    settings, said = init(save("export.csv", rows, ";"))
    assert settings["language"] == language
    assert "Left unused" not in said
    assert broken("export.csv") == CLASHES


@pytest.mark.parametrize("language", HEADERS)
def test_classes_without_times_are_solved(save, init, lehr, language):
    save("in/a.csv", rooms(language))
    save("in/b.csv", table(language, "code name cohort lecturer students length"))
    settings, said = init("in")
    assert (settings["input"], settings["rooms_file"]) == ("../in/b.csv", "../in/a.csv")
    assert "lehr solve ours/lehr.ini -o ours/solved" in said
    done = lehr("solve", "ours/lehr.ini", "--json", *BRIEF)
    assert json.loads(done.stdout)["problem"]["items"] == len(CLASSES)


def test_the_printed_commands_mend_a_workbook_and_leave_it_alone(init, lehr, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me first"])
    for name, rows in ("Salles", rooms("fr")), ("EDT", table("fr", SHAPES["weekly"])):
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "edt.xlsx")
    before = (tmp_path / "edt.xlsx").read_bytes()
    settings, said = init("edt.xlsx")
    assert (settings["classes_table"], settings["rooms_table"]) == ("EDT", "Salles")
    assert "sheet 'Sheet': the whole table" in said
    _, score, solve = (line.split()[1:] for line in said.splitlines()[-3:])
    lehr(*score, status=1)
    lehr(*solve, *BRIEF)
    assert (tmp_path / "edt.xlsx").read_bytes() == before


def test_values_decide_where_headers_mislead_or_are_unknown(save, init, broken):
    sheet = """Course|Subject|Meetings|Kiedy|Koniec|Class Type|Room notes|Room
Algebra one|MA101|Mon|9:00|11:00|Lecture|big|H1
Optics|PH101|Mon|10:00|12:00|Seminar|dark|H1"""
    settings, said = init(save("a.csv", sheet))
    expected = dict(class_course_name="Course", class_course_code="Subject")
    expected.update(sheet_day="Meetings", sheet_start="Kiedy", sheet_end="Koniec")
    expected.update(class_meetings="none", class_shift="none", sheet_room="Room")
    assert expected.items() <= settings.items()
    assert "Kiedy is read as the start" in said and "a.csv: Room notes." in said
    assert broken("a.csv") == {"No Room Conflict": 1}


def test_the_days_tell_a_language_whose_headers_are_unknown(save, init):
    rows = [f"Algebra|{day}|8:00-9:30|101" for day in ("wtorek", "środa", "piątek")]
    sheet = "\n".join(["Przedmiot|Dzień|Godziny|Sala", *rows])
    assert init(save("a.csv", sheet))[0]["language"] == "pl"


def test_a_room_is_known_by_its_building_and_a_name_keeps_its_comma(save, init, broken):
    sheet = """Course|Days|Begin|End|Room|Bldg|Instructor
CS101|MWF|0900|0950|101|SCI|Doe, Jane
CS102|MWF|0900|0950|101|ART|Doe, Al
CS103|TR|1300|1415|101|ART|Staff"""
    settings, _ = init(save("a.csv", sheet))
    assert settings["sheet_room"] == "Bldg, Room"
    assert broken("a.csv") == {}


def test_one_term_is_chosen_and_cancelled_rows_are_left_out(save, init, broken):
    sheet = """Term|Status|Course|When|Room
Spring, 2028|Active|MA101|MWF 9am-9:50am|H1
Fall, 2027|Active|MA102|MWF 9am-9:50am|H1
Fall, 2027|Cancelled|MA103|MWF 9am-9:50am|H1
Fall, 2027|Active|MA104|TR 9am-9:50am|H1"""
    settings, said = init(save("a.csv", sheet))
    assert settings["rows_where"] == '"Term = Fall, 2027"'
    assert "holds 2 terms" in said
    assert broken("a.csv") == {}


def test_a_semester_of_study_is_part_of_the_cohort(save, init, broken):
    sheet = """Mata Kuliah|Kelas|Semester|Hari|Jam
Aljabar|A|1|Senin|08.00-09.40
Optik|A|3|Senin|08.00-09.40
Genetika|B|5|Rabu|08.00-09.40
Sel|B|5|Rabu|09.00-10.40"""
    settings, _ = init(save("a.csv", sheet))
    assert settings["class_cohorts"] == "Semester, Kelas"
    assert "rows_where" not in settings
    assert broken("a.csv") == {"No Cohort Conflict": 1}


def test_groups_that_number_a_course_are_no_cohorts(save, init, broken):
    rows = [f"{name}|1|Lunes|9:00-10:00" for name in ("MA101", "PH101", "CH101")]
    settings, _ = init(save("a.csv", "\n".join(["Clave|Grupo|Día|Hora", *rows])))
    assert "class_cohorts" not in settings and settings["class_section"] == "Grupo"
    assert broken("a.csv") == {}


@pytest.mark.parametrize("date, order", [("04/10/2027", "dmy"), ("10/04/2027", "mdy")])
def test_the_weekday_tells_the_order_of_a_date(save, init, date, order):
    sheet = f"Course|Day|Date|Time\nMA101|Monday|{date}|9:00-10:00"
    assert init(save("a.csv", sheet))[0]["date_order"] == order


def test_the_grid_is_that_of_the_data(save, init):
    times = ["08:15-09:00", "09:15-10:00", "10:15-11:00", "14:00-14:45"]
    days = ["Tue", "Wed", "Thu", "Sat"]
    rows = [[f"C{n}", day, time] for day in days for time in times for n in (1, 2)]
    settings, _ = init(save("a.csv", [["Course", "Day", "Time"], *rows]))
    expected = dict(days="Tuesday-Thursday, Saturday", starts="08:15-10:15/60, 14:00")
    expected.update(latest_end="14:45", period_minutes="45")
    assert expected.items() <= settings.items()


def test_odd_headers_and_paths_stay_text(save, init, broken):
    rows = table("en", SHAPES["weekly"])
    rows[0][3] = 'Teacher, "main" #1\n[lehr]'
    name = save("it's ; #1.csv", rows)
    _, said = init(name)
    assert "'it'\\''s ; #1.csv'" in said
    assert broken(name) == CLASHES


def test_the_starter_is_read_as_it_is(lehr, init, tmp_path):
    lehr("init", "starter")
    settings, said = init("starter")
    assert "Left unused" not in said
    assert not [key for key in settings if key.startswith(("class_", "room_"))]
    own, guessed = (
        json.loads(lehr("check", f"{folder}/lehr.ini", "--json").stdout)["problem"]
        for folder in ("starter", "ours")
    )
    assert guessed["fingerprint"] == own["fingerprint"]


def test_an_encoding_that_is_set_is_kept(init, broken, tmp_path):
    sheet = "Course,Day,Time\nАлгебра,Monday,9:00-10:00\n"
    (tmp_path / "a.csv").write_bytes(sheet.encode("cp1251"))
    settings, _ = init("a.csv", "--set", "plugin:campus.encoding=windows-1251")
    assert settings["encoding"] == "windows-1251"
    assert broken("a.csv") == {}


@pytest.mark.parametrize(
    "text, cause",
    [
        ("", "none of the files holds a table"),
        ("Fruit|Price\nFig|3", "a.csv, row 1: found no table of classes"),
        ("MA1|Mon|9:00-10:00\nMA2|Mon|9:00-10:00", "needs a row of headers"),
        ("Course|Duration\nMA101|90", "write them like `90 min`"),
    ],
)
def test_what_is_not_understood_is_refused(save, lehr, tmp_path, text, cause):
    assert cause in lehr("init", "ours", "--from", save("a.csv", text), status=2).stderr
    assert not (tmp_path / "ours").exists()


def test_nothing_is_overwritten_or_waited_for(save, init, lehr, tmp_path):
    os.mkfifo(tmp_path / "pipe.csv")
    for name in "pipe.csv", "absent.csv":
        assert name in lehr("init", "ours", "--from", name, status=2).stderr
    init(save("a.csv", table("en", SHAPES["weekly"])))
    (tmp_path / "ours/lehr.ini").write_text("mine")
    assert "exists already" in lehr("init", "ours", "--from", "a.csv", status=2).stderr
    assert (tmp_path / "ours/lehr.ini").read_text() == "mine"


def test_a_model_that_cannot_guess_says_so(save, lehr, tmp_path):
    save("starter/lehr.ini", "[problem]\nmodel = colouring")
    env = {"LEHR_PRESET_PATH": str(tmp_path)}
    done = lehr("init", "ours", "--from", save("a.csv", "x"), env=env, status=2)
    assert "no model that can guess" in done.stderr
