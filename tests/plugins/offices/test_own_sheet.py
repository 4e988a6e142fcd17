"""An office's own sheet as the input, as the solution, and written again."""

import json

import openpyxl
import pytest

COLUMNS = "class_course_code = Code\nclass_lecturers = Teacher\nsheet_room = Room\n"
WEEKLY = COLUMNS + "sheet_time = When\n"
DATED = (
    COLUMNS + "sheet_day = Day\nsheet_start = From\nsheet_end = To\nsheet_date = Date\n"
)
HEAD = "Code,When,Room,Teacher\n"
DATED_HEAD = "Code;Day;From;To;Date;Room;Teacher\n"


class Office:
    def __init__(self, lehr, folder):
        self.lehr, self.folder, self.name, self.log = lehr, folder, "sheet.csv", ""

    def has(self, text, options=WEEKLY):
        (self.folder / "sheet.csv").write_bytes(text.encode())
        (self.folder / "lehr.ini").write_text(
            "[lehr]\nextends = campus\n[annealing]\nmax_iterations = 3000\nseed = 1\n"
            f"[plugin:campus]\nstrict = true\ndefault_shift = any\n{options}"
        )
        return self

    def score(self, solution=None):
        """The names of the hard rules that are broken, once for each violation."""
        done = self.lehr(
            "score", "lehr.ini", self.name, solution or self.name, "--json", status=None
        )
        self.log = done.stderr
        assert done.returncode in (0, 1), done.stderr
        found = json.loads(done.stdout)["violations"]
        return sorted(v["constraint"] for v in found if v["type"] == "hard")

    def score_copy(self, text):
        (self.folder / "copy.csv").write_text(text)
        return self.score("copy.csv")

    def refusal(self):
        return self.lehr("check", "lehr.ini", self.name, status=2).stderr

    def mend(self):
        self.lehr("solve", "lehr.ini", self.name, "--from", self.name, "-o", "out")
        return json.loads((self.folder / "out/result.json").read_text())["moved"]

    def mended_text(self):
        assert self.mend() == 1
        assert self.score("out/own-sheet.csv") == []
        assert self.score("out/timetable.csv") == []
        return (self.folder / "out/own-sheet.csv").read_bytes().decode()


@pytest.fixture
def office(lehr, tmp_path):
    return Office(lehr, tmp_path)


def test_classes_that_overlap_on_two_days_clash_once(office):
    office.has(
        HEAD + "A,MWF 9:10am-10am,R1,Ada\nB,MW 9:55am-11am,R1,Ben\n"
        "C,F 9am-9:15am,R2,Ada [Primary]\nD,SU 6pm-11:30pm,R1,Ada\nE,Sat 7:05-7:35,R1,Ada\n"
    )
    assert office.score() == ["No Lecturer Conflict", "No Room Conflict"]


def test_headings_footers_and_rows_without_a_time_are_passed_over(office):
    office.has(
        "Autumn\n"
        + HEAD
        + "ALGEBRA\nA,M 9-10,R1,Ada\n,T 9-10,R1,\nB,Does Not Meet; 9-10,,Ben\n"
        + HEAD
        + "C,T 9-10,online,Ada\nD,T 9-10,Online,Staff\nE,T 9-10,TBA,Staff\n\nPrinted 5/5/2027\n"
    )
    assert office.score() == ["No Lecturer Conflict"]
    assert "row 3: 'ALGEBRA' is taken for a heading" in office.log
    assert "row 5: the row names no course" in office.log
    assert "row 6: meeting 2 of the row has hours but no day" in office.log
    assert "row 6: the row has no day and time" in office.log


@pytest.mark.parametrize(
    "choice, clashes",
    [
        ("", 3),
        ("rows_where = Term = fall", 0),
        ("rows_where = Term = Fall, Term = Spring", 1),
        ("rows_except = Term = Summer", 1),
    ],
)
def test_rows_are_chosen_by_a_column(office, choice, clashes):
    rows = "".join(f"{t},M 9-10,R1,{t},{t}\n" for t in ("Fall", "Spring", "Summer"))
    office.has("Code,When,Room,Teacher,Term\n" + rows, WEEKLY + choice)
    assert office.score() == ["No Room Conflict"] * clashes


@pytest.mark.parametrize(
    "option, broken",
    [
        ("sheet_cross_listing = Also", ["No Room Conflict", "Room Capacity"]),
        ("join_same_lecturer = yes", ["No Room Conflict", "Room Capacity"]),
        ("", ["No Lecturer Conflict"] + ["No Room Conflict"] * 3),
    ],
)
def test_cross_listed_rows_are_one_class_whose_students_add_up(office, option, broken):
    office.has(
        "Code,When,Room,Teacher,Also,Students,Seats\nMA 1,M 9-10,R1,Ada,See MA 8,20,30\n"
        "MA 8,M 9-10,R1,Ada,,20,30\nPH 1,M 9-10,R1,Ben,Also PH 7,5,30\n",
        WEEKLY + "sheet_capacity = Seats\n" + option,
    )
    assert office.score() == broken


def test_a_row_may_hold_several_rooms_without_clashing_with_itself(office):
    office.has(
        HEAD + "A,M 9-12; M 9-10,R1; R2,Ada\nB,T 9-10,R1; R2,Ada\nC,M 10-11,R2,Ben\n"
        "D,T 9-10,R2,Ben\n"
    )
    assert office.score() == ["No Room Conflict"]


def test_a_class_without_people_does_not_overlap_itself(office):
    office.has(HEAD + "A,MW 9-10,R1,Staff\nA,M 11-12,R2,Staff\n")
    assert office.score() == []
    assert office.score_copy(HEAD + "A,MW 9-10,R1,Staff\nA,M 9-10,R2,Staff\n") == [
        "No Overlap"
    ]


def test_dated_rows_clash_only_in_a_week_that_they_share(office):
    rows = [("A", 7), ("A", 14), ("A", 21), ("B", 14), ("B", 21), ("C", 28)]
    text = "".join(f"{c};Mon;09:00;10:30;{d:02}/06/2027;R1;{c}\n" for c, d in rows)
    assert office.has(DATED_HEAD + text, DATED).score() == ["No Room Conflict"]
    one_moved = text.replace("14/06/2027;R1;B", "14/06/2027;R2;B")
    assert office.score_copy(DATED_HEAD + one_moved).count("No Room Conflict") == 1
    both = one_moved.replace("21/06/2027;R1;B", "21/06/2027;R2;B")
    assert "No Room Conflict" not in office.score_copy(DATED_HEAD + both)


def test_an_edited_copy_is_matched_by_its_content(office):
    office.has(HEAD + "A,MW 9-10,R1,Ada\nB,M 9-10,R1,Ben\nB,T 9-11,R1,Ben\n")
    edited = HEAD + "B,T 9-11,R1,Ben\nB,F 9-10,R1,Cy\nA,TR 14-15,R1,Ada\n"
    assert office.score_copy(edited) == []
    assert "row 3: the lecturers or cohorts are not those in row 3" in office.log
    assert office.score_copy(edited.replace("\nA,", "\nZ,")) == ["Every Class Once"] * 2


@pytest.mark.parametrize(
    "held, was, now",
    [
        ("M 9am-10:15am", "M 9:30am-10am", "T 12:30pm-1pm"),
        ("Mon 0900-0959", "Mon 0900-1059", "Tue 1230-1429"),
        (
            "9:00 AM - 9:50 AM Monday",
            "9:00 AM - 9:50 AM Monday",
            "12:30 PM - 1:20 PM Tuesday",
        ),
        ("M 9h-10h", "M 9h30-10h", "T 12h30-13h"),
    ],
)
def test_the_sheet_is_written_again_in_its_own_spelling(office, held, was, now):
    text = "\ufeffTitle\r\n\r\nCode;When;Room;Teacher;Pin\r\n"
    text += '"A; 1";{};R1;"Ada\n";x\r\nB;"{}";R1;Ben;'
    options = WEEKLY + "sheet_pinned = Pin\ndays = Tuesday\nstarts = 12:30\n"
    assert office.has(text.format(held, was), options).mended_text() == text.format(
        held, now
    )


def test_dates_move_within_their_weeks(office):
    held = "Code;Day;From;To;Date;Room;Teacher;Pin\nA;Mon;09:00:00;10:00:00;31/05/2027;R1;Ada;x\n"
    row = "B;{};R1;Ben;\n".format
    office.has(
        held
        + row("Mon;09:00:00;10:30:00;31/05/2027")
        + row("Mon;09:00:00;10:30:00;14/06/2027"),
        DATED + "sheet_pinned = Pin\ndays = Wednesday\nstarts = 08:00\n",
    )
    assert office.mended_text() == (
        held
        + row("Wed;08:00:00;09:30:00;02/06/2027")
        + row("Wed;08:00:00;09:30:00;16/06/2027")
    )


def test_a_class_takes_a_standard_time_or_a_room_of_the_other_files(office):
    (office.folder / "times.csv").write_text(
        "days,start,minutes\nTR,15:05,60\nTR,8:00,90\n"
    )
    (office.folder / "halls.csv").write_text("code,capacity\nR1,10\nR2,50\n")
    head = "Code,When,Room,Teacher,Pin,Students\nA,MW 09:00-10:00,R1,Ada,x,5\n"
    office.has(
        head + "B,MW 09:00-10:00,R1,Ada,,40\n",
        WEEKLY + "sheet_pinned = Pin\nstarts = 09:00\npatterns_file = times.csv\n"
        "rooms_file = halls.csv\n",
    )
    assert office.mended_text() == head + "B,TR 15:05-16:05,R2,Ada,,40\n"


def test_a_workbook_is_written_as_a_workbook(office):
    rows = [
        ("Code", "When", "Hall", "Room", "Teacher", "Pin"),
        (7, "M 9-10", "North", "007", "Ada", "x"),
        (8, "M 9-10", "North", "007", "Ben", None),
        (9, "F 9-10", "South", "1.10", "Cy", "x"),
    ]
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.active.append((10, "M 9-10", "South", "1.10", "Di", "x"))
    book.active.append((11, "M 9-10", "South", "1.10", "Ed", "x"))
    book.active.row_dimensions[5].hidden = True
    for cell in book.active[6]:
        cell.font = openpyxl.styles.Font(strike=True)
    book.create_sheet("Notes").append(["none"])
    book.save(office.folder / "sheet.xlsx")
    options = WEEKLY.replace("= Room", "= Hall, Room") + "sheet_pinned = Pin\n"
    options += "skip_hidden_rows = yes\nskip_struck_text = yes\n"
    office.has("", options + "days = Monday\nstarts = 09:00\n").name = "sheet.xlsx"
    assert office.mend() == 1
    book.active["C3"], book.active["D3"] = "South", "1.10"
    written = openpyxl.load_workbook(office.folder / "out/own-sheet.xlsx")
    assert written.sheetnames == book.sheetnames
    assert [list(sheet.values) for sheet in written] == [
        list(sheet.values) for sheet in book
    ]
    assert office.score("out/own-sheet.xlsx") == []


@pytest.mark.parametrize(
    "text, options, message",
    [
        (
            HEAD + "A,M 9-99,R1,Ada\n",
            WEEKLY,
            "row 2, column B (When): 'M 9-99' is not like",
        ),
        (
            HEAD + "A,M 9-10; T 9-10,R1; R2; R3,Ada\n",
            WEEKLY,
            "2 meetings, but 'Room' lists 3",
        ),
        (HEAD + "A," + "M 9-10;" * 33 + ",R1,Ada\n", WEEKLY, "limit of 32 meetings"),
        (HEAD + "A,TBA,R1,Ada\n", WEEKLY, "no row has a day and a time"),
        (
            HEAD + "A,M 9-10,R1,Ada\n",
            WEEKLY + "rows_where = Room = R2",
            "leaves none of the 1",
        ),
        (
            HEAD + "A,M 9-10,R1,Ada\n",
            WEEKLY + "rows_where = Term = 1",
            "no column 'Term'",
        ),
        (HEAD + "A,M 9-10,R1,Ada\n", WEEKLY + "sheet_day = Tag", "no column 'Tag'"),
        (DATED_HEAD + "A;;9:00;10:00;01/02/2027;R1;Ada\n", DATED, "set `date_order`"),
        (
            DATED_HEAD + "A;;9:00;8:00;21/02/2027;R1;Ada\n",
            DATED,
            "is not after the start",
        ),
        (
            DATED_HEAD
            + "A;;9:00;10:00;21/02/2027;R1;Ada\nA;;9:00;10:00;21/02/2072;R1;Ada\n",
            DATED,
            "row 3: the date is not within the limit of 64 weeks",
        ),
    ],
)
def test_what_cannot_be_read_is_refused(office, text, options, message):
    assert message in office.has(text, options).refusal()
