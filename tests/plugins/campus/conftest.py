import csv
import json

import pytest
from campus_files import save_folder

BRIEF = ("--set", "annealing.max_iterations=2000", "--seed", "1")


@pytest.fixture
def folder(tmp_path):
    """Saves the small university, with some tables or all their text changed."""
    return lambda *change, **texts: save_folder(tmp_path / "in", *change, **texts)


@pytest.fixture
def model(lehr, build, tmp_path):
    """Runs the model without any rule, with lines for [plugin:campus]."""

    def run(source, options, status):
        (tmp_path / "model.ini").write_text(
            f"[problem]\nmodel = campus\n[plugins]\npath = {build}/tests/plugins/campus/.libs\n"
            f"load = dump, rules\n[plugin:campus]\n{options}\n"
        )
        (tmp_path / "nothing.csv").write_text("id,day,start,room\n")
        (tmp_path / "sections.csv").write_text("student,id\n")
        return lehr(
            "score", "model.ini", source, "nothing.csv", "-o", "dump", status=status
        )

    return run


@pytest.fixture
def read(model, tmp_path):
    """What the model publishes, and its warnings."""

    def run(source, options=""):
        lines = model(source, options, 1).stderr.splitlines()
        published = json.loads((tmp_path / "dump/dump.json").read_text())
        return published | {
            "warnings": [line for line in lines if "warn" in line.lower()]
        }

    return run


@pytest.fixture
def refusal(model):
    return lambda source, options="": model(source, options, 2).stderr


@pytest.fixture
def clean(read, tmp_path):
    return read(save_folder(tmp_path / "clean"))


@pytest.fixture
def solve(lehr, tmp_path):
    def run(source, *arguments, status=0):
        done = lehr(
            "solve", "campus", source, "-o", "out", *BRIEF, *arguments, status=status
        )
        with open(tmp_path / "out/timetable.csv", encoding="utf-8", newline="") as file:
            return {row["id"]: row for row in csv.DictReader(file)}, done.stderr

    return run


@pytest.fixture
def judge(lehr, tmp_path):
    def run(source, text, *arguments):
        (tmp_path / "given.csv").write_text(text)
        result = json.loads(
            lehr(
                "score",
                "campus",
                source,
                "given.csv",
                "--json",
                *arguments,
                status=None,
            ).stdout
        )
        return [v for v in result["violations"] if v["type"] == "hard"]

    return run
