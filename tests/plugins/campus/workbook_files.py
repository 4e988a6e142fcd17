"""Saved workbooks, and .ods files written by hand, for the odd forms."""

import shutil
import zipfile
from pathlib import Path

FILES = Path(__file__).parents[1] / "reading/files"


def place(folder, table, name):
    """Lets a saved workbook hold a table of the folder."""
    (folder / f"{table}.csv").unlink()
    shutil.copyfile(FILES / name, folder / f"{table}{Path(name).suffix}")
    return folder


def ods_cell(content="", attributes=""):
    paragraph = f"<t:p>{content}</t:p>" if content else ""
    return f"<t:table-cell {attributes}>{paragraph}</t:table-cell>"


def ods_row(*cells, attributes=""):
    xml = "".join(c if c.startswith("<t:table-cell") else ods_cell(c) for c in cells)
    return f"<t:table-row {attributes}>{xml}</t:table-row>"


def save_ods(path, *rows, styles="", **parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr(
            "content.xml",
            f"<d><styles>{styles}</styles><body><spreadsheet>"
            f'<t:table t:name="Sheet1">{"".join(rows)}</t:table>'
            "</spreadsheet></body></d>",
        )
        for name, xml in parts.items():
            book.writestr(name, xml)
    return path


def with_ods(folder, table, *rows, **more):
    (folder / f"{table}.csv").unlink()
    save_ods(folder / f"{table}.ods", *rows, **more)
    return folder
