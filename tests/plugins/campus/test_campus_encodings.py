"""Encodings that pass for UTF-8, and naming the likely one."""

import pytest
from workbook_files import FILES


def with_room(folder, name, encoding):
    source = folder()
    text = f"code,name,capacity\nA1,{name},9\n007,,9\n"
    (source / "rooms.csv").write_bytes(text.encode(encoding))
    return source


def test_iso_2022_shows_by_its_escapes(read):
    for options, warns in ("encoding = ISO-2022-JP", False), ("", True):
        found = read(FILES / "iso-2022", options)
        assert found["event"]["K1"]["attributes"]["course_name"] == "数学"
        assert warns == any("read as ISO-2022-JP" in w for w in found["warnings"])


@pytest.mark.parametrize("encoding", ["ISO-2022-KR", "UTF-7"])
def test_a_named_encoding_in_seven_bits(read, folder, encoding):
    found = read(with_room(folder, "강의실", encoding), f"encoding = {encoding}")
    assert found["room"]["A1"]["name"] == "강의실"


def test_gbk_that_is_nearly_valid_utf8(refusal):
    assert "line 2: the encoding is neither UTF-8 nor" in refusal(FILES / "gbk")
    assert "likely GB18030, which gives '氛睹鞭加氛睹鞭加氛睹'" in refusal(FILES / "gbk")


@pytest.mark.parametrize(
    "encoding, name",
    [
        ("GB18030", "第一教学楼的大教室"),
        ("BIG5", "第一教學大樓的教室"),
        ("CP932", "だいいち講義室のホール"),
        ("CP949", "제일 강의실 대학교"),
        ("windows-1251", "Большая аудитория для лекций"),
        ("windows-1253", "Αίθουσα διδασκαλίας του τμήματος"),
    ],
)
def test_the_likely_encoding_is_named(refusal, folder, encoding, name):
    message = refusal(with_room(folder, name, encoding))
    assert f"likely {encoding}, which gives '{name.split()[0]}'" in message
