"""A small university, and ways to save it."""

import csv
import io
import zipfile
from xml.sax.saxutils import escape

ROOMS = """\
code,name,type,capacity,building,unavailable
A1,Salle Poincaré,theory,40,North,Mon 08:00-10:00
007,Übungsraum,lab,25,South,
"""
LECTURERS = """\
code,name,preferred_times,unavailable,research_day,transit_minutes,max_daily_periods,preferred_rooms
L1,Lecturer 1,"Mon 09:00-12:00, Tuesday",Friday,Wednesday,20,6,"A1, 007"
L2,Lecturer 2,,,,,,
"""
CLASSES = """\
id,programme,cohorts,course_code,course_name,periods,meetings,students,lecturers,shift,needs_lab,\
rooms,fixed_day,fixed_start,fixed_room,language
K1,Law,"1A, 1B",LW1,Société,2,2,35,"L1, L2",day,no,A1,,,,French
K2,Law,1A,LW2,Evidence,1,1,20,L2,day,yes,,Tuesday,09:00,007,English
K3,Law,1B,LW3,Tort,3,1,15,L1,evening,no,none,,,,English
"""
TEXTS = {"rooms": ROOMS, "lecturers": LECTURERS, "classes": CLASSES}
TIMETABLE = """\
id,day,start,room
K1,Monday,10:00,A1
K1#2,Thursday,10:00,A1
K2,Tuesday,09:00,007
K3,Monday,17:00,
"""


def rows_of(text):
    return list(csv.reader(io.StringIO(text)))


def text_of(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


def save_folder(folder, change=lambda text: text, **texts):
    folder.mkdir(exist_ok=True)
    for name, text in (TEXTS | texts).items():
        content = change(text)
        data = content if isinstance(content, bytes) else content.encode()
        (folder / f"{name}.csv").write_bytes(data)
    return folder


class Raw(str):
    """A cell's type and content as XML: 't="b"><v>1</v>'."""


def sheet_xml(rows, merged=()):
    def cell(value):
        if isinstance(value, Raw):
            return value
        return f't="inlineStr"><is><t>{escape(value)}</t></is>'

    body = "".join(
        f'<row r="{number}">'
        + "".join(
            f'<c r="{chr(65 + at)}{number}" {cell(value)}</c>'
            for at, value in enumerate(row)
            if value != ""
        )
        + "</row>"
        for number, row in enumerate(rows, 1)
    )
    merges = "".join(f'<mergeCell ref="{area}"/>' for area in merged)
    return f"<worksheet><sheetData>{body}</sheetData><mergeCells>{merges}</mergeCells></worksheet>"


def save_workbook(path, strings="", texts=TEXTS, **sheets):
    """Written by hand, for a library would not write the odd forms."""
    sheets = {name: sheet_xml(rows_of(text)) for name, text in texts.items()} | sheets
    names = "".join(f'<sheet name="{n}" r:id="r{i}"/>' for i, n in enumerate(sheets))
    links = "".join(
        f'<Relationship Id="r{i}" Type="x/worksheet" Target="sheets/{i}.xml"/>'
        for i in range(len(sheets))
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr(
            "xl/workbook.xml",
            f'<workbook xmlns:r="r"><sheets>{names}</sheets></workbook>',
        )
        book.writestr(
            "xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>"
        )
        book.writestr("xl/sharedStrings.xml", f"<sst>{strings}</sst>")
        for index, xml in enumerate(sheets.values()):
            book.writestr(f"xl/sheets/{index}.xml", xml)
    return path
