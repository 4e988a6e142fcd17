"""Damaged and oversized .ods and .xls files are refused, with the cause."""

import struct

import pytest
from workbook_files import FILES, ods_cell, ods_row, save_ods

WIDE = ods_cell("x", 't:number-columns-repeated="1000"')


def repeated(cell, count):
    return ods_row(cell, attributes=f't:number-rows-repeated="{count}"')


@pytest.mark.parametrize(
    "rows, cause",
    [
        (repeated("x", 10**30), "limit of 500000 rows"),
        (repeated(WIDE, 400_000), "limit of 20000000 cells"),
        (repeated("x" * 60_000, 400_000), "256 MB"),
        (repeated("", 10**9) + ods_row("x"), "beyond the limit of row"),
        (ods_row(WIDE.replace("1000", "2000000000")), "limit of 1000 columns"),
        (ods_row("x" * 70_000), "the cell is longer than the limit"),
        ("<a>" * 100, "nested too deeply"),
    ],
    ids=["rows", "cells", "text", "far", "columns", "cell", "depth"],
)
def test_a_small_ods_cannot_stand_for_a_huge_table(refusal, tmp_path, rows, cause):
    book = save_ods(tmp_path / "a.ods", rows)
    assert cause in refusal(book, "rooms_table = Sheet1")


def test_an_ods_that_unpacks_too_large(refusal, tmp_path):
    data = bytearray(save_ods(tmp_path / "a.ods").read_bytes())
    struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, 2**31)
    (tmp_path / "a.ods").write_bytes(data)
    assert "unpacks to more than the limit of 256 MB" in refusal("a.ods")


def test_an_ods_with_a_password(refusal, tmp_path):
    manifest = {"META-INF/manifest.xml": "<m><entry><encryption-data/></entry></m>"}
    assert "has a password" in refusal(save_ods(tmp_path / "a.ods", **manifest))


def overwrite(marker, skip, new):
    def change(data):
        at = data.index(marker) + skip
        return data[:at] + new + data[at + len(new) :]

    return change


def loop_the_directory(data):
    directory, table = (struct.unpack_from("<I", data, at)[0] for at in (48, 76))
    looped = bytearray(data)
    struct.pack_into("<I", looped, 512 * (table + 1) + 4 * directory, directory)
    return bytes(looped)


@pytest.mark.parametrize(
    "change, cause",
    [
        (lambda data: data[:2000], "damaged or cut short"),
        (loop_the_directory, "a chain of its sectors is broken"),
        (overwrite(b"\0\2\x0e\0", 8, b"\xff" * 4), "limit of 20000000 cells"),
        (overwrite(b"\x42\0\2\0", 0, b"\x2f"), "has a password"),
        (overwrite(b"W\0o\0r\0k\0", 0, b"X"), "an Office file, but not a workbook"),
        (overwrite(b"\xfd\0\x0a\0", 10, b"\xff" * 4), "the texts cannot be read"),
    ],
    ids=["cut", "loop", "dimensions", "password", "document", "text"],
)
def test_a_bad_xls(refusal, tmp_path, change, cause):
    (tmp_path / "a.xls").write_bytes(change((FILES / "looks.xls").read_bytes()))
    assert cause in refusal("a.xls")


def test_a_web_page_that_is_called_xls(refusal, folder):
    source = folder()
    (source / "rooms.csv").unlink()
    (source / "rooms.xls").write_text("<html>\n<table><tr><td>code</td></tr></table>")
    assert "rooms.xls: is a web page" in refusal(source)
