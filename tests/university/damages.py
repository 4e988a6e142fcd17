"""Tiny universities, each with a sound timetable and a change to it that breaks one hard rule."""

import csv
from dataclasses import dataclass, field

from checker.cells import DAY_NAMES, day

SETTINGS = """\
[lehr]
extends = campus
[problem]
input = .
[plugin:campus]
strict = true
term_weeks = 6
starts = 08:00-11:00, 12:30-18:30
latest_end = 20:00
"""
TABLES = {
    "rooms": """code,capacity,features,step_free,unavailable
        R1,30,,,
        R2,30,,yes,
        R3,30,,,Fri 08:00-12:00
        TINY,10,,,
        LAB,30,"sinks, computers",,
        HALL,60,sinks,,""",
    "lecturers": """code,unavailable,max_daily_periods
        L1,,
        L2,Tue 08:00-10:00,3""",
    "cohorts": """code,part_of,students,unavailable
        Y,,4,Wed 14:00-18:00
        A,Y,2,
        B,"Y, CHOIR",2,Thursday
        A1,A,2,
        CHOIR,,2,""",
    "patterns": """name,days,start,minutes
        usual,MWF,09:00,50
        usual,TTh,09:30,75""",
}


@dataclass
class Damage:
    """Meetings are written `id day start-end room [weeks]`, and seats `student id id`."""

    name: str
    kind: str  # as the checker calls it
    rule: str  # as Lehr does
    classes: str
    sound: str
    change: str = ""  # meetings that replace those of their id; an id alone drops it
    tables: dict = field(default_factory=dict)
    seats: str = ""
    changed_seats: str = ""

    def write(self, folder):
        (folder / "lehr.ini").write_text(SETTINGS)
        for name, text in {**TABLES, **self.tables, "classes": self.classes}.items():
            lines = text.replace("|", "\n").splitlines()
            (folder / f"{name}.csv").write_text(
                "".join(f"{s.strip()}\n" for s in lines)
            )
        write_solution(folder / "sound", by_name(self.sound), by_name(self.seats))
        write_solution(
            folder / "damaged",
            by_name(self.sound) | by_name(self.change),
            by_name(self.seats) | by_name(self.changed_seats),
        )


def by_name(text):
    return {words[0]: words[1:] for part in text.split(";") if (words := part.split())}


def write_solution(folder, meetings, seats):
    folder.mkdir()
    with open(folder / "timetable.csv", "w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["id", "day", "start", "end", "room", "weeks"])
        for name, words in meetings.items():
            if words:
                weekday, hours, room, weeks = (words + ["1-6"])[:4]
                room = room.strip("-").replace("+", " + ")
                weekday = DAY_NAMES[day(weekday)].title()
                table.writerow([name, weekday, *hours.split("-"), room, weeks])
    if seats:
        with open(folder / "sections.csv", "w", newline="") as file:
            table = csv.writer(file)
            table.writerow(["student", "cohort", "id"])
            for student, classes in seats.items():
                cohort = student.rpartition("/")[0]
                table.writerows([student, cohort, name] for name in classes)


NINE, TEN = "Mon 9:00-10:00", "Mon 10:00-11:00"
ONE = f"K {NINE} R1"
TWO = f"K {NINE} R1; M {TEN} R2"
MWF = "K Mon 9:00-10:00 R1; K#2 Wed 9:00-10:00 R1; K#3 Fri 9:00-10:00 R1"
TTH = "K Tue 9:30-10:45 R1; K#2 Thu 9:30-10:45 R1"


def one(name, kind, rule, cells, change, sound=ONE):
    """About the class K, of one period unless its cells say otherwise."""
    cells = {"id": "K", "periods": "1", **cells}
    classes = ",".join(cells) + "|" + ",".join(f'"{text}"' for text in cells.values())
    return Damage(name, kind, rule, classes, sound, change)


def pair(name, kind, column, first, second):
    """K and M, which share something, are moved to one hour."""
    classes = f"id,periods,{column}|K,1,{first}|M,1,{second}"
    rule = f"No {kind.title()} Conflict"
    return Damage(name, f"{kind} clash", rule, classes, TWO, f"M {NINE} R2")


def between(rule, sound, change, row='"K, M",,', classes="id,periods|K,1|M,1", name=""):
    tables = {"rules": f"rule,classes,per,value,type|{rule},{row},hard"}
    return Damage(name or rule, rule.lower(), rule, classes, sound, change, tables)


def sectioned(name, kind, rule, change="", changed_seats=""):
    """The year Y and the student S take a lecture and one of two tutorials. A1 also has M."""
    classes = """id,periods,course_code,component,section,cohorts,students
        K,1,C,lecture,,Y,5
        T1,1,C,tutorial,1,Y,3
        T2,1,C,tutorial,2,Y,3
        M,1,D,lecture,,A1,2"""
    sound = f"K {NINE} R1; T1 {TEN} R1; T2 Tue 9:00-10:00 R1; M Tue 9:00-10:00 R2"
    seats = "A1/1 K T1; A1/2 K T1; B/1 K T2; B/2 K T2; S K T1"
    tables = {"enrolments": "student,courses|S,C"}
    return Damage(
        name, kind, rule, classes, sound, change, tables, seats, changed_seats
    )


COURSES = (
    "id,periods,course_code,component|K,1,C,lecture|M,1,C,lab|N,1,D,lecture|O,1,D,lab"
)
ONCE, GRID, ROOM, SHAPE = (
    "Every Class Once",
    "Off Grid",
    "Known Room",
    "Meeting Pattern",
)

# fmt: off
DAMAGES = [
    Damage("a class is missing", "meetings", ONCE, "id,periods|K,1|M,1", TWO, "M"),
    one("a row too many", "meetings", ONCE, {}, "K#2 Tue 9:00-10:00 R1"),
    one("off the grid", "grid", GRID, {}, "K Mon 9:30-10:30 R1"),
    one("on a Saturday", "grid", GRID, {}, "K Sat 9:00-10:00 R1"),
    one("too late", "grid", GRID, {"periods": "2", "shift": "evening"},
        "K Mon 18:30-20:30 R1", "K Mon 17:30-19:30 R1"),
    one("wrong shift", "shift", "Class Type Time Match", {"shift": "day"},
        "K Mon 17:30-18:30 R1"),
    one("wrong day", "fixed time", "Fixed Time", {"fixed_day": "Monday"}, "K Tue 9:00-10:00 R1"),
    one("wrong start", "fixed time", "Fixed Time", {"fixed_start": "09:00"}, f"K {TEN} R1"),
    one("twice a day", "different days", "Different Days", {"meetings": "2"},
        f"K#2 {TEN} R1", f"{ONE}; K#2 Tue 9:00-10:00 R1"),
    one("2+1 on one day", "different days", "Different Days", {"periods": "2+1"},
        "K#2 Mon 11:00-12:00 R1", "K Mon 9:00-11:00 R1; K#2 Tue 9:00-10:00 R1"),
    one("90 minutes cut short", "length", SHAPE, {"periods": "90 min"}, ONE, "K Mon 9:00-10:30 R1"),
    one("wrong weeks", "weeks", SHAPE, {"weeks": "odd"}, f"{ONE} 2,4,6", f"{ONE} 1,3,5"),
    one("neither odd nor even", "weeks", SHAPE, {"weeks": "odd or even"},
        f"{ONE} 1-3", f"{ONE} 2,4,6"),
    one("a day of MWF is wrong", "pattern", SHAPE, {"pattern": "MWF"},
        "K#3 Thu 9:00-10:00 R1", MWF),
    one("a day of MWF is missing", "pattern", SHAPE, {"pattern": "MWF"}, "K#3", MWF),
    one("MWF at two hours", "pattern", SHAPE, {"pattern": "MWF"}, "K#3 Fri 8:00-9:00 R1", MWF),
    one("MWF in two rooms", "pattern", SHAPE, {"pattern": "MWF"}, "K#2 Wed 9:00-10:00 R2", MWF),
    one("not in the set", "pattern", SHAPE, {"periods": "", "pattern": "usual"},
        "K Tue 9:00-10:15 R1; K#2 Thu 9:00-10:15 R1", TTH),
    one("class away", "class unavailable", "Class Unavailability",
        {"unavailable": "Mon 10:30-12:00"}, f"K {TEN} R1"),
    one("lecturer away", "lecturer unavailable", "Lecturer Unavailability", {"lecturers": "L2"},
        "K Tue 9:00-10:00 R1"),
    one("its year is away", "cohort unavailable", "Class Unavailability", {"cohorts": "A1"},
        "K Wed 14:30-15:30 R1"),
    one("its group is away", "cohort unavailable", "Class Unavailability", {"cohorts": "Y"},
        "K Thu 9:00-10:00 R1"),
    one("room closed", "room unavailable", "Room Unavailability", {}, "K Fri 9:00-10:00 R3"),
    one("unknown room", "unknown room", ROOM, {}, f"K {NINE} R9"),
    one("no room", "room count", ROOM, {}, f"K {NINE} -"),
    one("online in a room", "room count", ROOM, {"rooms": "none"}, ONE, f"K {NINE} -"),
    one("one room of two", "room count", ROOM, {"room_count": "2"}, ONE, f"{ONE}+R2"),
    one("too few seats", "seats", "Room Capacity", {"students": "11"}, f"K {NINE} TINY"),
    one("too few seats in two rooms", "seats", "Combined Capacity",
        {"students": "41", "room_count": "2"}, f"{ONE}+TINY", f"{ONE}+R2"),
    one("a feature is missing", "features", "Room Features", {"features": "sinks, computers"},
        f"K {NINE} HALL", f"K {NINE} LAB"),
    one("a tick is missing", "features", "Room Features", {"features": "step_free"},
        ONE, f"K {NINE} R2"),
    one("not an allowed room", "allowed rooms", "Allowed Rooms", {"rooms": "R1, R3"},
        f"K {NINE} R2"),
    one("not the fixed room", "fixed room", "Fixed Room", {"fixed_room": "R1"}, f"K {NINE} R2"),
    one("not both fixed rooms", "fixed room", "Fixed Room",
        {"room_count": "2", "fixed_room": "R1 + R2"}, f"{ONE}+R3", f"K {NINE} R2+R1"),

    Damage("room twice", "room clash", "No Room Conflict", "id,periods|K,1|M,1", TWO,
           f"M {NINE} R1"),
    Damage("second room twice", "room clash", "No Room Conflict",
           "id,periods,room_count|K,1,2|M,1,", f"{ONE}+R2; M {NINE} R3", f"M {NINE} R2"),
    Damage("the last half hour", "room clash", "No Room Conflict", "id,periods|K,1.5 h|M,1",
           "K Mon 9:00-10:30 R1; M Mon 11:00-12:00 R1", f"M {TEN} R1"),
    Damage("the last day of MWF", "room clash", "No Room Conflict",
           "id,periods,pattern|K,1,MWF|M,1,", f"{MWF}; M Thu 9:00-10:00 R1", "M Fri 9:00-10:00 R1"),
    Damage("one shared week", "room clash", "No Room Conflict",
           "id,periods,weeks|K,1,1|M,1,odd or even", f"{ONE} 1; M {NINE} R1 2,4,6",
           f"M {NINE} R1 1,3,5"),
    pair("lecturer twice", "lecturer", "lecturers", '"L1, L2"', "L2"),
    pair("cohort twice", "cohort", "cohorts", "A", "A"),
    pair("a year and a part of a part", "cohort", "cohorts", "Y", "A1"),
    pair("two cohorts with a common part", "cohort", "cohorts", "Y", "CHOIR"),
    Damage("groups may overlap, but not with their year", "cohort clash", "No Cohort Conflict",
           "id,periods,cohorts|K,1,A|M,1,B|N,1,Y", f"{ONE}; M {NINE} R2; N {TEN} R3",
           f"N {NINE} R3"),
    Damage("too long a day", "daily periods", "Max Daily Periods",
           "id,periods,lecturers,weeks|K,2,L2,odd|M,2,L2,odd or even",
           "K Mon 8:00-10:00 R1 1,3,5; M Mon 10:00-12:00 R1 2,4,6", "M Mon 10:00-12:00 R1 1,3,5"),

    sectioned("a student has no tutorial", "sections", "Enrolment", changed_seats="S K"),
    sectioned("a cohort's student has none", "sections", "Enrolment", changed_seats="B/2"),
    sectioned("a student has both", "sections", "Enrolment", changed_seats="S K T1 T2"),
    sectioned("a stranger has a seat", "sections", ONCE, changed_seats="X T2"),
    sectioned("a section is overfull", "limit", "Class Limit", changed_seats="B/1 K T1"),
    sectioned("a student's section clashes", "student clash", "No Student Clash",
              changed_seats="A1/1 K T2"),
    sectioned("a section during the lecture", "student clash", "No Student Clash",
              f"T1 {NINE} R2"),
    sectioned("a section while its students are away", "cohort unavailable",
              "Class Unavailability", "T2 Thu 9:00-10:00 R1"),

    between("In Order", TWO, "M Mon 8:00-9:00 R2"),
    between("In Order", f"{TWO}; N Tue 9:00-10:00 R1; O Wed 9:00-10:00 R1", f"O {TEN} R1",
            '"component=lecture, component=lab",course_code,', COURSES, "In Order for each course"),
    between("In Order", f"{MWF}; M {TEN} R2", f"M {NINE} R2", '"K, M",,',
            "id,periods,pattern|K,1,MWF|M,1,", "In Order by the first meeting"),
    between("Same Time", f"{ONE}; M {NINE} R2", "M Tue 9:00-10:00 R2"),
    between("Same Hour", f"{ONE}; M Tue 9:00-10:00 R2", "M Tue 8:00-9:00 R2"),
    between("Same Day", TWO, "M Tue 10:00-11:00 R2"),
    between("Days Apart", f"{ONE}; M Wed 9:00-10:00 R2", "M Tue 9:00-10:00 R2", '"K, M",,2'),
    between("Back To Back", TWO, "M Mon 11:00-12:00 R2"),
    between("Back To Back", "K Mon 11:00-12:00 R1; M Mon 12:30-13:30 R1", "M Mon 13:30-14:30 R1",
            name="Back To Back across a break"),
    between("No Overlap", f"{TWO}; N {NINE} R3; O {TEN} R3", f"M {NINE} R2", "C,,", COURSES),
    between("One Room", f"{ONE}; M {TEN} R1", f"M {TEN} R2"),
    between("Taught Together", f"{ONE}; M {NINE} R1", f"M {NINE} R2", '"K, M",,',
            "id,periods,lecturers,cohorts|K,1,L1,A|M,1,L1,A"),
    Damage("Taught Together in too small a room", "seats", "Room Capacity",
           "id,periods,students|K,1,20|M,1,20", f"K {NINE} HALL; M {NINE} HALL",
           f"{ONE}; M {NINE} R1", {"rules": 'rule,classes|Taught Together,"K, M"'}),
    between("Max At Once", f"{TWO}; N {NINE} R3; O {TEN} R3", f"O {NINE} R2", ",course_code,1",
            COURSES),
    Damage("Max Days Per Week", "max days per week", "Max Days Per Week",
           "id,periods,lecturers|K,1,L1|M,1,L1", TWO, "M Tue 9:00-10:00 R2",
           {"rules": "rule,lecturers,value,type|Max Days Per Week,L1,1,hard"}),
]
# fmt: on
