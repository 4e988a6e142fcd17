"""Finding plugins, and refusing faulty ones with the real cause."""

import json
import shutil

import pytest


@pytest.fixture
def faulty(build):
    return build / "tests/core/loader/faulty/.libs"


@pytest.mark.parametrize(
    "name, cause",
    [
        ("no_descriptor", "is not a Lehr plugin: it does not export the symbol"),
        ("undefined_symbol", "undefined symbol: never_defined"),
        ("other_major", "built for ABI version 2.0, but this Lehr has ABI version 1."),
        ("missing_callback", "move 'Idle': the callback `propose` is missing"),
        ("duplicate_name", "a duplicate name, which the plugin 'duplicate_name' has"),
        (
            "missing_interface",
            "interface 'timetable/1', which the model 'colouring' lacks",
        ),
        ("missing_callbak", "the nearest name is 'missing_callback'"),
        ("./absent.so", "No such file"),
    ],
)
def test_a_faulty_plugin_is_refused_with_its_cause(lehr, faulty, name, cause):
    settings = ("--set", f"plugins.path={faulty}", "--set", f"plugins.load={name}")
    error = lehr("solve", "colouring", *settings, status=3).stderr
    assert name in error and cause in error


@pytest.mark.parametrize("size, cause", [(10, "file too short"), (999, "invalid ELF")])
def test_a_file_that_is_no_shared_object_is_refused(lehr, tmp_path, size, cause):
    (tmp_path / "text.so").write_text("x" * size)
    done = lehr("check", "colouring", "--set", "plugins.load=text.so", status=3)
    assert cause in done.stderr


def test_the_search_goes_by_path_then_variable_and_never_here(lehr, build, tmp_path):
    def found(*arguments, **env):
        listing = lehr("plugins", "colouring", "--json", *arguments, env=env).stdout
        return json.loads(listing)["plugins"][0]["path"]

    built = build / "plugins/.libs/colouring.so"
    for folder in (tmp_path, tmp_path / "a", tmp_path / "b"):
        folder.mkdir(exist_ok=True)
        shutil.copy(built, folder)
    assert found(LEHR_PLUGIN_PATH=":") == str(built)
    assert found(LEHR_PLUGIN_PATH="b") == str(tmp_path / "b/colouring.so")
    first = found("--set", "plugins.path=a", LEHR_PLUGIN_PATH="b")
    assert first == str(tmp_path / "a/colouring.so")


def test_load_adds_to_an_extended_file_and_brings_companions(lehr, tmp_path):
    (tmp_path / "a.ini").write_text(
        "[lehr]\nextends = cbctt\n[plugins]\nload = Rules\n"
    )
    listing = json.loads(lehr("plugins", "a.ini", "--json").stdout)
    names = {plugin["name"] for plugin in listing["plugins"]}
    assert {"moves", "rules", "cbctt", "timetable"} <= names


def test_listing_all_goes_on_past_a_faulty_plugin(lehr, faulty):
    done = lehr("plugins", env={"LEHR_PLUGIN_PATH": str(faulty)}, status=3)
    assert "never_defined" in done.stderr and "[move:Recolour]" in done.stdout
