import json
import os
import subprocess

import pytest

# Not the flags and jobs of the make that runs these tests.
CLEAN = {k: v for k, v in os.environ.items() if k not in ("MAKEFLAGS", "CFLAGS", "CC")}
SHORT = ["--seed", 1, "--set", "annealing.max_iterations=2000", "-o", "out"]


def make(folder, *targets):
    command = ["make", "-s", "-C", folder, *targets]
    return subprocess.run(command, env=CLEAN, capture_output=True, text=True)


def test_a_new_project_builds_passes_its_test_and_solves(lehr, tmp_path):
    lehr("plugin", "new", "our-rules")
    built = make(tmp_path / "our-rules", "test", "TEST_OPTIONS=--moves 200")
    assert built.returncode == 0 and built.stderr == "", built.stdout + built.stderr
    lehr("solve", "our-rules/our-rules.ini", *SHORT, status=None)
    result = json.loads((tmp_path / "out/result.json").read_text())
    names = {constraint["name"] for constraint in result["constraints"]}
    assert {"Home For Dinner", "Short Working Day"} <= names

    (tmp_path / "our-rules/test/expected.txt").write_text("it ends after 17:00\n")
    assert (
        make(tmp_path / "our-rules", "test", "TEST_OPTIONS=--moves 1").returncode == 2
    )


def wrapper(build, folder):
    """The build tree's command, in another folder and with the headers there too."""
    folder.mkdir()
    script = (build / "tests/lehr").read_text().splitlines()
    script.insert(-1, 'export LEHR_COMMAND="$0"; ln -sfn "$LEHR_INCLUDE_DIR" "$0.h"')
    script.insert(-1, 'export LEHR_INCLUDE_DIR="$0.h"')
    (folder / "lehr").write_text("\n".join(script))
    (folder / "lehr").chmod(0o755)
    return folder / "lehr"


def test_an_awkward_path_reaches_the_compiler_as_it_is(build, tmp_path):
    program = wrapper(build, tmp_path / 'it\'s $(a), \\#1 `b` "c" PLUGIN_NAME')
    subprocess.run([program, "plugin", "new", "a folder/x"], cwd=tmp_path, check=True)
    assert make(tmp_path / "a folder/x", "CFLAGS=-O0").returncode == 0
    assert (tmp_path / "a folder/x/x.so").exists()


def test_a_project_builds_with_a_lehr_that_is_installed_elsewhere(build, tmp_path):
    program = wrapper(build, tmp_path / "here")
    subprocess.run([program, "plugin", "new", "x"], cwd=tmp_path, check=True)
    assert str(tmp_path) not in (tmp_path / "x/Makefile").read_text()
    (tmp_path / "here").rename(tmp_path / "there")
    path = {"PATH": f"{tmp_path}/there:{os.environ['PATH']}"}
    subprocess.run(["make", "-s", "-C", tmp_path / "x"], env=CLEAN | path, check=True)
    command = ["lehr", "plugin", "new", "y"]
    subprocess.run(command, cwd=tmp_path, env=CLEAN | path, check=True)
    assert str(tmp_path) not in (tmp_path / "y/local.mk").read_text()


@pytest.mark.parametrize(
    "name, cause",
    [
        ("two words", "cannot be a plugin's name"),
        ('q"uote', "cannot be a plugin's name"),
        ("..", "cannot be a plugin's name"),
        ("moves", "already a plugin named 'moves'"),
    ],
)
def test_a_name_that_would_not_work_is_refused(lehr, tmp_path, name, cause):
    assert cause in lehr("plugin", "new", name, status=2).stderr
    assert list(tmp_path.iterdir()) == []


def test_existing_work_is_left_alone(lehr, tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine/mine.c").write_text("work")
    assert "exists already" in lehr("plugin", "new", "mine", status=2).stderr
    assert [(p.name, p.read_text()) for p in (tmp_path / "mine").iterdir()] == [
        ("mine.c", "work")
    ]
