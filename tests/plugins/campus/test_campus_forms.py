"""Files as people save them give the same as clean ones, or a message."""

import csv
import json
import struct
import unicodedata
import zipfile

import pytest
from campus_files import (
    CLASSES,
    ROOMS,
    TEXTS,
    Raw,
    rows_of,
    save_workbook,
    sheet_xml,
    text_of,
)


def with_header(change):
    return lambda text: text_of(
        [[change(cell) for cell in rows_of(text)[0]], *rows_of(text)[1:]]
    )


def with_cells(change, **dialect):
    return lambda text: text_of(
        [[change(cell) for cell in row] for row in rows_of(text)], **dialect
    )


def separated(delimiter):
    return with_cells(str, delimiter=delimiter)


FORMS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16 with tabs": lambda text: separated("\t")(text).encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "returns only": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "semicolons": separated(";"),
    "sep line": lambda text: "sep=;\r\n" + separated(";")(text),
    "all quoted": with_cells(str, quoting=csv.QUOTE_ALL),
    "decimal commas": with_cells(
        lambda c: c + ",0" if c.isdigit() and c != "007" else c, delimiter=";"
    ),
    "title rows": lambda text: "Autumn, 2027, draft\n\nName;Office\n"
    + separated(";")(text),
    "blank rows": lambda text: text.replace("\n", "\n\n,,,\n"),
    "blank columns": lambda text: text_of(
        [["", *row, "", ""] for row in rows_of(text)]
    ),
    "header again": lambda text: text + text.splitlines()[0],
    "header case": with_header(
        lambda c: c if c == "language" else f" {c.upper().replace('_', ' ')}*"
    ),
    "padding": with_cells(lambda cell: f"\u00a0 {cell}\u200b\n"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text),
    "zeros lost in a reference": lambda text: text.replace("09:00,007", "9:00,7"),
    "timetable-sa's words": lambda text: text.replace(
        "periods,meetings", "SKS,meetings"
    )
    .replace(",day,", ",pagi,")
    .replace("evening", "Sore"),
}


@pytest.mark.parametrize("form", FORMS)
def test_csv(read, folder, clean, form):
    assert read(folder(FORMS[form])) == clean


def test_rows_are_counted_as_a_spreadsheet_does(refusal, folder):
    rooms = 'Rooms\r\n\r\ncode,capacity,name\r\nA,1,"two\r\nlines"\r\n\r\nB,x,\r\n'
    assert "rooms.csv, row 6, column B" in refusal(folder(rooms=rooms))


def test_a_quote_inside_a_plain_cell_is_text(read, folder):
    found = read(folder(rooms=ROOMS.replace("Übungsraum", '24" screens')))
    assert found["room"]["007"]["name"] == '24" screens'


def test_a_row_of_totals_is_no_class(read, folder, clean):
    found = read(folder(classes=CLASSES + ",,,,Total:,6,4,70\n"))
    assert found | {"warnings": []} == clean
    assert "classes.csv, row 5: a row of totals is skipped" in found["warnings"][0]


def test_a_stray_byte_does_not_make_utf8_a_code_page(refusal, folder):
    source = folder(lambda text: text.encode().replace(b"Salle", b"S\xe4lle"))
    assert (
        "line 2: the encoding is UTF-8, but for a stray byte in this line; save"
        in refusal(source)
    )


def test_grouped_digits(read, folder):
    found = read(folder(rooms="code;capacity\nA1;1.200\n007;1 200\nB;1.2E+03\n"))
    assert [room["capacity"] for room in found["room"].values()] == [1200] * 3


def test_a_western_code_page_is_read_with_a_warning(read, folder, clean):
    found = read(folder(lambda text: text.encode("cp1252")))
    assert found | {"warnings": []} == clean
    assert (
        "rooms.csv, line 2" in found["warnings"][0]
        and "'Poincaré'" in found["warnings"][0]
    )


@pytest.mark.parametrize("encoding, name", [("cp1251", "Аудитория"), ("cp932", "ホール")])
def test_another_code_page_must_be_named(read, refusal, folder, encoding, name):
    source = folder()
    (source / "rooms.csv").write_bytes(
        f"code,name,capacity\nA1,{name},9\n007,,9\n".encode(encoding)
    )
    assert "rooms.csv, line 2: the encoding is neither" in refusal(source)
    found = read(source, f"encoding = {encoding}")
    assert found["room"]["A1"]["name"] == name
    assert found["event"]["K1"]["attributes"]["course_name"] == "Société"


def test_names_match_in_any_case_of_any_script(read, folder):
    found = read(
        folder(
            lambda text: text.replace("L2,Lecturer", "ДОЦ,Lecturer").replace(
                "L2", "доц"
            )
        )
    )
    assert (found["lecturer"]["ДОЦ"]["events"], found["warnings"]) == (
        ["K1", "K1#2", "K2"],
        [],
    )


def test_json(read, clean, tmp_path):
    def typed(key, text):
        if key in ("lecturers", "preferred_rooms"):
            return text.split(", ")
        if key in ("capacity", "students"):
            return float(text) if key == "capacity" else int(text)
        return text == "yes" if key == "needs_lab" else text or None

    tables = {
        name: [
            {k: typed(k, v) for k, v in row.items()}
            for row in csv.DictReader(text.splitlines())
        ]
        for name, text in TEXTS.items()
    }
    del tables["classes"][0]["fixed_day"]
    (tmp_path / "all.json").write_text(json.dumps(tables), encoding="utf-16")
    assert read("all.json") == clean


@pytest.mark.parametrize(
    "text, message",
    [
        ('{"rooms": [\n{"code": }', "line 2, column 10: not valid JSON"),
        (
            '{"rooms": [], "lecturers": []}',
            "has no array 'classes' (it has: rooms, lecturers)",
        ),
        ('{"rooms": [1]}', "array 'rooms', row 1: must be an object"),
        (
            '{"rooms": [{"code": "A", "capacity": 1.5}], "lecturers": [], "classes": []}',
            "array 'rooms', row 1, key 'capacity': '1.5' is not",
        ),
        ('{"rooms": [], "lecturers": [], "classes": []}', "has no classes"),
        (
            '{"rooms": [], "lecturers": [], "classes": [{"periods": 1}]}',
            "the table of rooms has none",
        ),
        (ROOMS, "or the folder that holds classes.csv"),
    ],
)
def test_bad_json(refusal, tmp_path, text, message):
    (tmp_path / "all.json").write_text(text)
    assert message in refusal("all.json")


def test_every_kind_of_workbook_cell(read, clean, tmp_path):
    rows = rows_of(CLASSES)
    rows[1][4] = Raw('t="s"><v>1</v>')
    rows[1][7] = Raw("><f>30+5</f><v>3.4999999999999993E1</v>")
    rows[2][4] = Raw(
        't="inlineStr"><is><r><t>Evi</t></r><r><rPr/><t>dence_x000D_</t></r></is>'
    )
    rows[2][8] = Raw('t="str"><f>A1</f><v>L2</v>')
    rows[2][10] = Raw('t="b"><v>1</v>')
    rows[2][13] = Raw('s="3"><v>0.375</v>')
    rows[2][14] = Raw('t="n"><v>7</v>')
    rows[3][12] = Raw('t="str"><f>""</f><v></v>')
    rows[2][1] = rows[3][1] = rows[3][15] = ""
    strings = (
        "<si><t/></si><si><r><t>Soci</t></r><r><t>été</t></r><rPh><t>x</t></rPh></si>"
    )
    sheet = sheet_xml([["Classes"], [], *rows], merged=["A1:P1", "B4:B6", "P5:P6"])
    assert read(save_workbook(tmp_path / "all.xlsx", strings, classes=sheet)) == clean


def test_a_workbook_from_a_library(read, clean, tmp_path):
    import openpyxl

    book = openpyxl.Workbook()
    for name, text in zip(
        ["Ruangan", " LECTURERS ", "kebutuhan_kelas"], TEXTS.values()
    ):
        sheet = book.create_sheet(name)
        for row in rows_of(text):
            sheet.append(
                [int(c) if c.isdigit() and c != "007" else c or None for c in row]
            )
    book.save(tmp_path / "all.xlsx")
    assert read("all.xlsx") == clean


@pytest.mark.parametrize(
    "cell, cause",
    [
        (Raw("><f>A1</f><v/>"), " (capacity): the formula has no stored result"),
        (Raw('t="e"><v>#N/A</v>'), " (capacity): the formula has failed with #N/A"),
        (Raw("><v>12.125</v>"), " (capacity): '12.125' is not a whole number"),
        (Raw('t="s"><v>5</v>'), ": the workbook is damaged"),
        pytest.param("9" * 70_000, ": the cell is longer than the limit", id="long"),
    ],
)
def test_a_bad_workbook_cell_is_named(refusal, tmp_path, cell, cause):
    book = save_workbook(
        tmp_path / "all.xlsx", rooms=sheet_xml([["code", "capacity"], ["A", cell]])
    )
    assert f"all.xlsx, sheet 'rooms', row 2, column B{cause}" in refusal(book)


@pytest.mark.parametrize(
    "xml, cause",
    [
        ('<!DOCTYPE w [<!ENTITY e "text">]><worksheet>&e;</worksheet>', "DOCTYPE"),
        ("<a>" * 100, "nested too deeply"),
        ("<worksheet><sheetData>", "damaged"),
        ('<w><row r="2"/><row r="1"/></w>', "out of order"),
        ('<w><row><c r="XFD1"><v>1</v></c></row></w>', "limit of 1000 columns"),
        ('<w a="' + "x" * 2_000_000, "a tag is longer"),
    ],
    ids=lambda value: value[:12],
)
def test_a_damaged_sheet(refusal, tmp_path, xml, cause):
    assert cause in refusal(save_workbook(tmp_path / "all.xlsx", rooms=xml))


@pytest.mark.parametrize(
    "declared, cause",
    [(2**31, "unpacks to more than the limit of 256 MB"), (100, "unpacks too large")],
)
def test_a_zip_that_unpacks_too_large(refusal, tmp_path, declared, cause):
    book = save_workbook(tmp_path / "all.xlsx", classes="<w>" + " " * 500_000 + "</w>")
    data = bytearray(book.read_bytes())
    struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, declared)
    book.write_bytes(data)
    assert cause in refusal(book)


def test_a_small_workbook_cannot_stand_for_a_huge_table(refusal, tmp_path):
    sheet = sheet_xml([["x" * 60_000]] * 10, merged=["A1:ALL10"])
    assert "larger than the limit" in refusal(
        save_workbook(tmp_path / "all.xlsx", rooms=sheet)
    )


def test_a_file_beyond_the_limit_is_refused_unread(refusal, folder):
    source = folder()
    with open(source / "rooms.csv", "r+b") as file:
        file.truncate(257 << 20)
    assert "rooms.csv: larger than the limit of 256 MB" in refusal(source)


def test_what_is_no_input_says_so(refusal, folder, tmp_path):
    (tmp_path / "old.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(100))
    assert "save it as .xlsx" in refusal("old.xls")
    with zipfile.ZipFile(tmp_path / "open.ods", "w") as book:
        book.writestr("content.xml", "<a/>")
    assert "not an .xlsx workbook" in refusal("open.ods")
    (tmp_path / "cut.xlsx").write_bytes(
        save_workbook(tmp_path / "all.xlsx").read_bytes()[:900]
    )
    assert "damaged or cut short" in refusal("cut.xlsx")
    assert "has no sheet 'classes' (it has: rooms)" in refusal(
        save_workbook(tmp_path / "all.xlsx", texts={"rooms": ROOMS})
    )
    assert "rooms.csv: is empty" in refusal(folder(rooms=""))
    assert "rooms.csv, line 4: has a zero byte" in refusal(folder(rooms=ROOMS + "\0"))
    (folder() / "classes.csv").unlink()
    assert "in/classes.csv: there is no such file" in refusal("in")
