"""Workbooks of all three formats are read as their sheets show them."""

import pytest
from campus_files import TIMETABLE, rows_of, save_workbook, sheet_xml
from workbook_files import FILES, ods_cell, ods_row, place, save_ods, with_ods

LOOKS = ["looks.xlsx", "looks.ods", "looks.xls", "looks-excel5.xls"]
SKIP = "skip_hidden_rows = yes\nskip_struck_text = yes"


def teaching(found):
    """Each class with its lecturers."""
    return {
        event: [
            code for code, one in found["lecturer"].items() if event in one["events"]
        ]
        for event in found["event"]
    }


def has_warning(found, text):
    return any(text in line for line in found["warnings"])


@pytest.mark.parametrize("name", LOOKS)
def test_a_whole_workbook(read, name):
    found = read(FILES / name)
    assert {code: room["capacity"] for code, room in found["room"].items()} == {
        "2.10": 40
    }
    shown = {
        "decimals": "2.10",
        "zeros": "0101",
        "prefix": "R007",
        "grouped": "1200",
        "share": "25%",
        "date": "2027-06-14",
        "moment": "2027-06-14 09:30",
        "clock": "14:30",
        "weekday": "Monday",
        "sum": "42",
        "joined": "Üb",
        "flag": "TRUE",
        "text": "Société\n??" if "excel5" in name else "Société\n数学",
    }
    attributes = found["event"]["SHOWN"]["attributes"]
    assert {key: attributes[key] for key in shown} == shown
    assert set(found["event"]) == {"SHOWN", "STRUCK", "HIDDEN", "MERGED"}
    assert teaching(found)["MERGED"] == ["L1", "L2"]
    assert has_warning(found, "row 3: the row is struck through, but counts")
    assert has_warning(found, "row 4: the row is hidden, but counts")
    assert has_warning(found, "row 6: its merged cells make it one with row 5")

    found = read(FILES / name, SKIP)
    assert set(found["event"]) == {"SHOWN", "MERGED"}
    assert has_warning(found, "row 4: the row is hidden, and is skipped")


@pytest.mark.parametrize("name", ["hidden-sheet/rooms.xlsx", *LOOKS[1:]])
def test_a_hidden_first_sheet_is_passed_over(read, folder, name):
    source = place(folder(classes="id,periods\nA,1\n"), "lecturers", name)
    assert list(read(source)["lecturer"]) in (["NEW"], ["2.10"])


@pytest.mark.parametrize("name", ["ods-xls/classes.ods", "ods-xls/classes.xls"])
def test_one_table_saved_by_libreoffice(read, folder, name):
    events = read(place(folder(), "classes", name))["event"]
    assert list(events) == ["LEC", "LABA", "LABB"]
    assert events["LEC"]["attributes"]["course_name"] == "Programming lecture"
    assert events["LEC"]["students"] == 56


def test_a_timetable_as_ods(lehr, folder, tmp_path):
    (tmp_path / "t.csv").write_text(TIMETABLE)
    save_ods(tmp_path / "t.ods", *(ods_row(*row) for row in rows_of(TIMETABLE)))
    scores = [lehr("score", "campus", folder(), t).stdout for t in ("t.csv", "t.ods")]
    assert scores[0] == scores[1] != ""


@pytest.mark.parametrize(
    "case, rooms",
    [
        ("hidden-sheet", {"NEW": 40}),
        ("inline-string", {"R1": 30}),
        ("number-formats/codes", {"2.09": 40, "2.10": 40, "2.11": 40, "7": 5}),
        ("part-names/back", {"R1": 30}),
        ("part-names/chart", {"R1": 30}),
        ("part-names/dotdot", {"R1": 30}),
    ],
)
def test_rooms_as_the_sheet_shows_them(read, case, rooms):
    found = read(FILES / case)["room"]
    assert {code: room["capacity"] for code, room in found.items()} == rooms


def test_codes_dates_and_times_of_classes(read):
    events = read(FILES / "number-formats/dates")["event"]
    keys = ("course_code", "exam_date", "exam_time", "share")
    assert [
        [event["attributes"][key] for key in keys] for event in events.values()
    ] == [
        ["18.10", "2027-06-14", "09:30", "25%"],
        ["0101", "2027-06-15", "14:00", "0.5"],
    ]


def test_a_date_among_numbers_is_refused_as_a_date(refusal):
    assert "column B (capacity): the date '2026-09-12' is not a whole" in refusal(
        FILES / "date-cells/in.xlsx"
    )


def test_struck_rows_and_words(read):
    found = read(FILES / "struck-rows/in.xlsx")
    assert teaching(found)["C"] == ["L1", "L2"]
    assert has_warning(found, "column C: the struck-through text in 'L1, L2' counts")
    assert teaching(read(FILES / "struck-rows/in.xlsx", SKIP)) == {"C": ["L2"]}


def test_a_class_merged_over_its_lecturers(read):
    source = FILES / "merged-rows/in.xlsx"
    assert list(teaching(read(source)).values()) == [["L1", "L2"]]
    apart = read(source, "join_merged_rows = no")
    assert list(teaching(apart).values()) == [["L1"], ["L2"]]


@pytest.mark.parametrize("header", ["cohorts", "section", "unknown"])
def test_classes_under_a_merged_course_stay_apart(read, tmp_path, header):
    rows = rows_of(f"course_code,periods,lecturers,{header}\nC,2,L1,A\n,,L2,B\n")
    sheet = sheet_xml(rows, merged=["A2:A3", "B2:B3"])
    assert len(read(save_workbook(tmp_path / "a.xlsx", classes=sheet))["event"]) == 2


def test_rows_behind_a_filter_always_count(read, tmp_path):
    sheet = (
        sheet_xml(rows_of("id,periods\nA,1\nB,1\n"))
        .replace('<row r="3"', '<row r="3" hidden="1"')
        .replace("<mergeCells>", "<autoFilter><filterColumn/></autoFilter><mergeCells>")
    )
    found = read(save_workbook(tmp_path / "a.xlsx", classes=sheet), SKIP)
    assert list(found["event"]) == ["A", "B"]
    assert has_warning(found, "row 3: a filter hides the row, but it counts")


def test_the_forms_of_an_ods_cell(read, folder):
    source = with_ods(
        folder(),
        "classes",
        ods_row(attributes='t:number-rows-repeated="3"'),
        ods_row("id", "periods", "meetings", "course_name", "lecturers", "code"),
        ods_row(
            "A",
            ods_cell("1", 't:number-columns-repeated="2"'),
            "<t:table-cell><annotation><t:p>Note</t:p></annotation>"
            '<t:p>a<t:s t:c="2"/>b</t:p><t:p>c</t:p></t:table-cell>',
            '<t:span t:style-name="T">L1, </t:span>L2',
            ods_cell("2,10", 'o:value-type="float" o:value="2.1"'),
            ods_cell(attributes='t:number-columns-repeated="16378"'),
        ),
        ods_row("", attributes='t:number-rows-repeated="1048571"'),
        styles='<style name="T"><text-properties text-line-through-style="solid"/></style>',
    )
    found = read(source, SKIP)
    assert list(found["event"]) == ["A"]
    attributes = found["event"]["A"]["attributes"]
    assert (attributes["course_name"], attributes["code"]) == ("a  b\nc", "2.10")
    assert teaching(found)["A"] == ["L2"]
    assert has_warning(found, "row 5, column E: the struck-through text")


@pytest.mark.parametrize(
    "cell, cause",
    [
        (ods_cell(attributes='t:formula="of:=A1"'), "has no stored result"),
        (ods_cell("#NV", 'o:value-type="string" c:value-type="error"'), "has failed"),
        (
            ods_cell("12.9.", 'o:value-type="date" o:date-value="2026-09-12"'),
            "the date '2026-09-12' is not",
        ),
    ],
    ids=["uncomputed", "failed", "date"],
)
def test_a_bad_ods_cell_is_named(refusal, folder, cell, cause):
    rows = ods_row("code", "capacity"), ods_row("A1", cell)
    message = refusal(with_ods(folder(), "rooms", *rows))
    assert "rooms.ods, sheet 'Sheet1', row 2, column B" in message and cause in message
