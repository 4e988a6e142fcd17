"""Configuration files as the command meets them: encodings, extends, presets and --set."""

import json

import pytest

INI = "[lehr]\nextends = colouring\n[plugin:colouring]\ncolours = 7 ; café\n"


def settings(lehr, *arguments, **options):
    return json.loads(lehr("check", *arguments, "--json", **options).stdout)["settings"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_files_from_windows_editors_read_right(lehr, tmp_path, encoding):
    (tmp_path / "a.ini").write_bytes(INI.replace("\n", "\r\n").encode(encoding))
    assert settings(lehr, "a.ini")["plugin:colouring"]["colours"] == 7


def test_a_file_overrides_what_it_extends_and_paths_start_at_each_file(lehr, tmp_path):
    (tmp_path / "base").mkdir()
    (tmp_path / "base/g.col").write_text("p edge 2 1\ne 1 2\n")
    (tmp_path / "base/b.ini").write_text(INI + "[problem]\ninput = g.col\n")
    (tmp_path / "a.ini").write_text(
        "[plugin:colouring]\ncolours = 5\n[lehr]\nextends = base/b.ini\n"
    )
    resolved = settings(lehr, "a.ini", "--set", "annealing.cooling_rate=0.5")
    assert resolved["plugin:colouring"]["colours"] == 5
    assert resolved["problem"]["input"] == "base/g.col"
    assert resolved["annealing"]["cooling_rate"] == 0.5
    assert resolved["annealing"]["min_temperature"] == 0.05


def test_a_cycle_of_extends_is_named(lehr, tmp_path):
    (tmp_path / "a.ini").write_text("[lehr]\nextends = b.ini\n")
    (tmp_path / "b.ini").write_text("\n[lehr]\nextends = ./a.ini\n")
    error = lehr("check", "a.ini", status=2).stderr
    assert "b.ini:3: extends: a cycle, in which a.ini extends itself" in error


def test_the_preset_path_comes_first_and_a_folder_hides_no_preset(lehr, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/mine.ini").write_text(INI)
    resolved = settings(lehr, "mine", env={"LEHR_PRESET_PATH": "mine"})
    assert resolved["plugin:colouring"]["colours"] == 7
    assert (
        "the nearest name is 'colouring'" in lehr("check", "coloring", status=2).stderr
    )


def test_a_key_repeated_in_one_file_gets_a_warning(lehr, tmp_path):
    (tmp_path / "a.ini").write_text(INI + "colours = 8\n")
    assert "a.ini:5: [plugin:colouring] colours overrides the value at a.ini:4" in (
        lehr("check", "a.ini").stderr
    )


def test_the_key_of_set_follows_the_last_dot(lehr):
    section = "constraint:Rule 2.1"
    resolved = settings(
        lehr,
        "colouring",
        *("--set", f"{section}.rule=proper colouring"),
        *("--set", f"{section}.type=soft"),
        f"--set={section}.weight=2.5",
    )
    assert (resolved[section]["type"], resolved[section]["weight"]) == ("soft", 2.5)
    assert resolved["constraint:Proper Colouring"]["type"] == "hard"


@pytest.mark.parametrize(
    "text, message",
    [
        ("[anealing]", "nearest valid name is [annealing]"),
        ("[constraint:Proper Coloring]", "is [constraint:Proper Colouring]"),
        ("[move:Recolor]", "nearest valid name is [move:Recolour]"),
        ("[constraint:X]\nrule = Proper", "nearest valid name is 'Proper Colouring'"),
        ("[move:Recolour]\ntype = hard", "unknown key 'type' in [move:Recolour]"),
        ("[move:Recolour]\nweight = -1", "must be a number of at least 0"),
        ("[tabu]\nsignature = None Such", "no loaded plugin has the signature"),
        ("[logging]\noutput = file", "needs the key 'file'"),
    ],
)
def test_a_mistake_is_named_with_its_line(lehr, tmp_path, text, message):
    (tmp_path / "a.ini").write_text(INI + text)
    error = lehr("solve", "a.ini", status=2).stderr
    assert f"a.ini:{5 + text.count(chr(10))}: " in error and message in error
    assert not (tmp_path / "lehr-out").exists()
