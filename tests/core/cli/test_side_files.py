"""What a plugin reads through the host belongs to the problem; a path stands for its file."""

import json
import shutil

import pytest

SETTINGS = """
[lehr]
extends = ../g.ini
[plugins]
load = {plugin}
[constraint:Side File]
table = table.txt
read_in = {callback}
"""


@pytest.fixture
def solve(lehr, build, tmp_path):
    def prepare(callback="prepare"):
        plugin = build / "tests/core/cli/.libs/side_file.so"
        (tmp_path / "a").mkdir()
        (tmp_path / "a/w.ini").write_text(
            SETTINGS.format(plugin=plugin, callback=callback)
        )
        (tmp_path / "a/table.txt").write_text("10")
        return lambda *words, status=1: lehr("solve", *words, status=status).stderr

    return prepare


@pytest.mark.parametrize("callback", ["prepare", "create"])
def test_an_edited_file_is_another_problem(solve, lehr, tmp_path, callback):
    run = solve(callback)
    run("a/w.ini", "-o", "old")
    saved = (tmp_path / "old/checkpoint.bin").read_bytes()
    (tmp_path / "a/table.txt").write_text("20")
    refusal = run("a/w.ini", "-o", "old", "--resume", status=2)
    assert "other input: a file that the constraint 'Side File' reads" in refusal
    assert (tmp_path / "old/checkpoint.bin").read_bytes() == saved
    run("a/w.ini", "-o", "new")
    refusal = lehr("best", "old", "new", status=2).stderr
    assert "a file that [constraint:Side File] reads" in refusal


@pytest.mark.parametrize(
    "callback, other",
    [("prepare", "./a/w.ini"), ("prepare", "copy/w.ini"), ("never", "link/w.ini")],
)
def test_paths_compare_by_what_they_name(solve, lehr, tmp_path, callback, other):
    run = solve(callback)
    shutil.copytree(tmp_path / "a", tmp_path / "copy")
    (tmp_path / "link").symlink_to("a")
    run("a/w.ini", "-o", "one")
    run(other, "-o", "two")
    lehr("best", "one", "two", status=1)
    log = run(other, "-o", "one", "--resume")
    assert "resuming from" in log and "may differ" not in log


def test_a_path_to_another_file_is_another_setting(solve, lehr, tmp_path):
    run = solve("never")
    shutil.copytree(tmp_path / "a", tmp_path / "copy")
    run("a/w.ini", "-o", "one")
    run("copy/w.ini", "-o", "two")
    assert "'Side File'" in lehr("best", "one", "two", status=2).stderr
    refusal = run("copy/w.ini", "-o", "one", "--resume", status=2)
    assert 'Side File.table = "a/table.txt"\', but' in refusal


def test_a_result_of_release_1_0_is_ranked_with_a_warning(solve, lehr, tmp_path):
    run = solve()
    run("a/w.ini", "-o", "old")
    run("./a/w.ini", "-o", "new")
    result = json.loads((tmp_path / "old/result.json").read_text())
    del result["problem"]["side_files"], result["paths"]
    (tmp_path / "old/result.json").write_text(json.dumps(result))
    assert "old does not record" in lehr("best", "new", "old", status=1).stderr
