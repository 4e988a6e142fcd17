"""One small timetable, as each of three formats says it, and sections for rules on it."""

import json

DAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"]
HOURS = range(8, 14)
ROOMS = ["R1", "R2", "R3"]
# Each class takes an hour. The columns are its day, hour, room and lecturer.
TIMETABLE = {
    "A": (0, 8, "R1", "t1"),
    "B": (0, 8, "R2", "t2"),
    "C": (0, 12, "R1", "t1"),
    "D": (0, 9, "R1", "t1"),
    "E": (2, 8, "R2", "t2"),
    "F": (3, 10, "R3", "t2"),
}


def lines(*parts):
    return "".join(f"{line}\n" for part in parts for line in part)


def write_campus(folder):
    rows = TIMETABLE.items()
    (folder / "in").mkdir()
    (folder / "in/rooms.csv").write_text(
        lines(["code,capacity"], (f"{room},50" for room in ROOMS))
    )
    (folder / "in/lecturers.csv").write_text("code\nt1\nt2\n")
    (folder / "in/classes.csv").write_text(
        lines(["id,periods,lecturers"], (f"{c},1,{row[3]}" for c, row in rows))
    )
    places = (f"{c},{DAYS[day]},{hour}:00,{room}" for c, (day, hour, room, _) in rows)
    (folder / "given.csv").write_text(lines(["id,day,start,room"], places))
    return "in", "given.csv"


def write_cbctt(folder):
    rows = TIMETABLE.items()
    (folder / "in.ctt").write_text(
        lines(
            ["Name: six", "Courses: 6", "Rooms: 3", "Days: 5", "Periods_per_day: 6"],
            ["Curricula: 0", "Constraints: 0", "COURSES:"],
            (f"{c} {row[3]} 1 1 10" for c, row in rows),
            ["ROOMS:", *(f"{room} 50" for room in ROOMS)],
            ["CURRICULA:", "UNAVAILABILITY_CONSTRAINTS:", "END."],
        )
    )
    places = (f"{c} {room} {day} {hour - 8}" for c, (day, hour, room, _) in rows)
    (folder / "given.sol").write_text(lines(places))
    return "in.ctt", "given.sol"


def itc_time(day, hour):
    return f'days="{1 << (4 - day):05b}" start="{12 * hour}" weeks="1"'


def write_itc2019(folder):
    """A required SameAttendees is what the format has for a lecturer."""
    rows = TIMETABLE.items()
    offers = "".join(f'<room id="{room}" penalty="0"/>' for room in ROOMS) + "".join(
        f'<time {itc_time(day, hour)} length="12" penalty="0"/>'
        for day in range(5)
        for hour in HOURS
    )
    (folder / "in.xml").write_text(
        lines(
            ['<problem name="six" nrDays="5" slotsPerDay="288" nrWeeks="1">'],
            ['<optimization time="1" room="1" distribution="1" student="1"/><rooms>'],
            (f'<room id="{room}" capacity="50"/>' for room in ROOMS),
            ["</rooms><courses>"],
            (
                f'<course id="{c}"><config id="{c}"><subpart id="{c}">'
                f'<class id="{c}" limit="9">{offers}</class></subpart></config></course>'
                for c in TIMETABLE
            ),
            ["</courses><distributions>"],
            (
                '<distribution type="SameAttendees" required="true">'
                + "".join(f'<class id="{c}"/>' for c, row in rows if row[3] == lecturer)
                + "</distribution>"
                for lecturer in ("t1", "t2")
            ),
            ["</distributions><students/></problem>"],
        )
    )
    places = (
        f'<class id="{c}" {itc_time(day, hour)} room="{room}"/>'
        for c, (day, hour, room, _) in rows
    )
    (folder / "given.xml").write_text(
        lines(['<solution name="six">'], places, ["</solution>"])
    )
    return "in.xml", "given.xml"


WRITERS = {"campus": write_campus, "cbctt": write_cbctt, "itc2019": write_itc2019}


def section(name, rule, **keys):
    pairs = {"rule": rule, **keys}.items()
    return lines([f"[constraint:{name}]"], (f"{key} = {text}" for key, text in pairs))


def charges(result):
    """Each rule's violations and penalty."""
    return {c["name"]: (c["violations"], c["penalty"]) for c in result["constraints"]}


class SixClasses:
    def __init__(self, lehr, folder, model):
        self.lehr, self.folder, self.model = lehr, folder, model
        self.input, self.given = WRITERS[model](folder)

    def run(self, command, settings, *arguments, status=None):
        text = f"[lehr]\nextends = {self.model}\n{settings}"
        (self.folder / "case.ini").write_text(text)
        return self.lehr(command, "case.ini", self.input, *arguments, status=status)

    def score(self, settings):
        return json.loads(self.run("score", settings, self.given, "--json").stdout)

    def solve(self, settings, iterations, *arguments):
        settings += f"[annealing]\nmax_iterations = {iterations}\ntime_limit = none\n"
        settings += "verify = 1\nseed = 1\n"
        return json.loads(self.run("solve", settings, "--json", *arguments).stdout)
