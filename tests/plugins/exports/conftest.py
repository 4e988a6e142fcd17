"""Small timetables of all three models, with awkward text, for the exporters' tests."""

import csv
from types import SimpleNamespace

import pytest

MARKUP = '</script><img src=x onerror="document.title=1"><!-- & Æ'
FORMULA = "=1+1; a,b \\ _x0041_"

ROOMS = [
    ["code", "name", "capacity"],
    ["A1", "Great Hall", 100],
    ["../R/1", "Ruang, satu", 30],
    ["..:r:1", "", 30],
    ["教室", "", 10],
]
LECTURERS = [["code", "name"], ["L1", "Lecturer 1"], ["L2", "@Lecturer; 2\nEND:VEVENT"]]
CLASSES = [
    ["id", "cohorts", "course_name", "periods", "students", "lecturers", "note"],
    ["K1", "Y1", "Algebra", 2, 25, "L1", "+62 31"],
    ["K2", "Y1", MARKUP, 1, 25, "L2", ""],
    ["-K3", "Y2", FORMULA, 3, 20, "L1, L2", ""],
    ["007", "Y2", "Économie " + "é" * 80, 1, 20, "L2", ""],
]
# K1 and K2 overlap, and share a cohort.
PLACES = [
    ["id", "day", "start", "room"],
    ["K1", "Monday", "09:00", "A1"],
    ["K2", "Monday", "10:00", "../R/1"],
    ["-K3", "Friday", "13:00", "A1"],
    ["007", "Wednesday", "08:00", "..:r:1"],
]

# Class 1 meets twice a week in three of four weeks, class 2 needs no room, class 3 is left out.
ITC_PROBLEM = """<problem name="patterns" nrDays="7" slotsPerDay="288" nrWeeks="4">
<optimization time="1" room="1" distribution="1" student="1"/>
<rooms><room id="1" capacity="20"/></rooms>
<courses><course id="1"><config id="1"><subpart id="1">
<class id="1" limit="10"><room id="1" penalty="0"/>
<time days="1010000" start="96" length="12" weeks="1101" penalty="0"/>
<time days="0101000" start="96" length="12" weeks="1101" penalty="2"/></class>
<class id="2" limit="10" room="false">
<time days="0000100" start="122" length="10" weeks="0010" penalty="0"/></class>
<class id="3" limit="10"><room id="1" penalty="0"/>
<time days="0100000" start="150" length="12" weeks="1111" penalty="0"/></class>
</subpart></config></course></courses><distributions/><students/></problem>
"""
ITC_SOLUTION = """<solution name="patterns">
<class id="1" days="1010000" start="96" weeks="1101" room="1"/>
<class id="2" days="0000100" start="122" weeks="0010"/>
</solution>
"""

CBCTT_PROBLEM = """Name: small
Courses: 2
Rooms: 2
Days: 5
Periods_per_day: 4
Curricula: 1
Constraints: 0

COURSES:
Maths t1 3 3 30
Latin t2 2 2 45

ROOMS:
A 40
B 30

CURRICULA:
Year1 2 Maths Latin

UNAVAILABILITY_CONSTRAINTS:

END.
"""

# A year in two parts, with a pattern, alternate weeks, two rooms, sections and electives.
FACULTY = {
    "lehr.ini": """[lehr]
extends = campus
[problem]
input = .
[plugin:campus]
strict = true
term_weeks = 6
""",
    "rooms.csv": "code,name,capacity\nR1,Hall,60\nR2,,40\nLAB,,20\n",
    "lecturers.csv": "code\nL1\nL2\nL3\n",
    "cohorts.csv": "code,part_of,students\nY1,,\nY1A,Y1,4\nY1B,Y1,3\n",
    "classes.csv": """\
id,course_code,course_name,component,section,cohorts,students,lecturers,periods,pattern,weeks,room_count
K1,CS1,Logic,lecture,,Y1,7,L1,1,MWF,,
K2,CS2,Circuits,,,Y1A,4,L2,2,,odd,
K3,CS3,Optics,,,Y1A,4,L2,2,,even,
K4,CS4,Tests,,,Y1,80,L1,90 min,,"2-3, 6",2
K5,CS5,Coding,lab,1,Y1B,2,L2,1,,,
K6,CS5,Coding,lab,2,Y1B,2,L3,1,,,
K7,CS7,Writing,,,Y1A,4,L3,2+1,,1-4,
E1,EL1,Film,,,,5,L1,1,,,
E2,EL2,Music,,,,5,L2,1,,,
""",
    "enrolments.csv": 'student,courses\nS1,"EL1, EL2"\nS2,EL1\nS3,"EL1, EL2"\n',
    "rules.csv": 'rule,classes,type\nIn Order,"K5, K2",hard\nIn Order,"K6, K3",soft\n',
    "given/timetable.csv": """id,day,start,room
K1,Monday,09:00,R1
K1#2,Wednesday,09:00,R1
K1#3,Friday,09:00,R1
K2,Tuesday,09:00,LAB
K3,Tuesday,09:00,LAB
K4,Thursday,14:00,R1 + R2
K5,Wednesday,11:00,LAB
K6,Wednesday,11:00,R2
K7,Monday,13:00,R2
K7#2,Friday,13:00,R2
E1,Friday,15:00,R1
E2,Friday,15:00,R2
""",
    "given/sections.csv": """student,cohort,id
Y1B/1,Y1B,K5
Y1B/2,Y1B,K6
Y1B/3,Y1B,K5
S1,,E1
S1,,E2
S2,,E1
S3,,E1
S3,,E2
""",
}


def write_csv(path, rows):
    path.parent.mkdir(exist_ok=True)
    with open(path, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def options(plugin, settings):
    pairs = [f"plugins.load={plugin}"]
    pairs += [f"exporter:{plugin}.{key}={value}" for key, value in settings.items()]
    return [word for pair in pairs for word in ("--set", pair)]


@pytest.fixture
def awkward():
    return SimpleNamespace(markup=MARKUP, formula=FORMULA)


@pytest.fixture
def written_rows(tmp_path):
    """The rows of a CSV file that the model wrote beside the exports."""

    def read(name):
        with open(tmp_path / "out" / name, encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    return read


@pytest.fixture
def export(lehr, tmp_path):
    """Writes one model's example to out/, with one exporter plugin and its settings."""
    for name, rows in (
        ("rooms", ROOMS),
        ("lecturers", LECTURERS),
        ("classes", CLASSES),
    ):
        write_csv(tmp_path / "campus" / f"{name}.csv", rows)
    write_csv(tmp_path / "places.csv", PLACES)
    (tmp_path / "problem.xml").write_text(ITC_PROBLEM)
    (tmp_path / "solution.xml").write_text(ITC_SOLUTION)
    (tmp_path / "small.ctt").write_text(CBCTT_PROBLEM)
    (tmp_path / "faculty/given").mkdir(parents=True)
    for name, text in FACULTY.items():
        (tmp_path / "faculty" / name).write_text(text)
    brief = ["--seed", 1, "--set", "annealing.max_iterations=2000"]
    commands = {
        "campus": ["score", "campus", "campus", "places.csv"],
        "repair": ["solve", "campus", "campus", "--from", "places.csv", *brief],
        "faculty": ["score", "faculty/lehr.ini", "faculty/given/timetable.csv"],
        "itc2019": ["score", "itc2019", "problem.xml", "solution.xml"],
        "cbctt": ["solve", "cbctt", "small.ctt", *brief],
    }

    def run(example, plugin, status=None, **settings):
        arguments = [*commands[example], "-o", "out", *options(plugin, settings)]
        return lehr(*arguments, status=status)

    return run
