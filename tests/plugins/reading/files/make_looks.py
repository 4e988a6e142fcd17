"""Writes looks.xlsx, and has Gnumeric's ssconvert save it in the other formats."""

import datetime
import subprocess
from pathlib import Path

import openpyxl
from openpyxl.styles import Font

HERE = Path(__file__).parent
# A value and its format. The tests say how each is to be read.
SHOWN = {
    "decimals": (2.1, "0.00"),
    "zeros": (101, "0000"),
    "prefix": (7, '"R"000'),
    "grouped": (1200, "#,##0"),
    "share": (0.25, "0%"),
    "date": (datetime.date(2027, 6, 14), "d/m/yy"),
    "moment": (datetime.datetime(2027, 6, 14, 9, 30), "m/d/yy h:mm"),
    "clock": (datetime.time(14, 30), "h:mm AM/PM"),
    "weekday": (datetime.date(2027, 6, 14), "dddd"),
    "sum": ("=40+2", "General"),
    "joined": ('="Ü"&"b"', "General"),
    "flag": (True, "General"),
    "text": ("Société\n数学", "General"),
}


def make_book() -> openpyxl.Workbook:
    book = openpyxl.Workbook()
    old = book.active
    old.title, old.sheet_state = "2025", "hidden"
    old.append(["code", "capacity"])
    old.append(["OLD", 10])
    rooms = book.create_sheet("rooms")
    book.active = 1
    rooms.append(["code", "capacity"])
    rooms.append([2.1, 40])
    rooms["A2"].number_format, rooms["B2"].number_format = "0.00", '0" seats"'
    classes = book.create_sheet("classes")
    classes.append(["id", "periods", "lecturers", *SHOWN])
    classes.append(["SHOWN", 1, "L1", *(value for value, _ in SHOWN.values())])
    for cell, (_, number_format) in zip(classes[2][3:], SHOWN.values()):
        cell.number_format = number_format
    classes.append(["STRUCK", 1, "L1"])
    for cell in classes[3][:3]:
        cell.font = Font(strike=True)
    classes.append(["HIDDEN", 1, "L1"])
    classes.row_dimensions[4].hidden = True
    classes.append(["MERGED", 1, "L1"])
    classes.append([None, None, "L2"])
    classes.merge_cells("A5:A6")
    classes.merge_cells("B5:B6")
    return book


def convert(target: Path, kind: str) -> None:
    source = HERE / "looks.xlsx"
    subprocess.run(["ssconvert", "--recalc", "-T", kind, source, target], check=True)


if __name__ == "__main__":
    make_book().save(HERE / "looks.xlsx")
    convert(HERE / "looks.ods", "Gnumeric_OpenCalc:odf")
    convert(HERE / "looks.xls", "Gnumeric_Excel:excel_biff8")
    convert(HERE / "looks-excel5.xls", "Gnumeric_Excel:excel_biff7")
    convert(HERE / "looks.xlsx", "Gnumeric_Excel:xlsx2")
