"""Every example of docs/university.md solves, and the timetable that it shows is a sound one."""

import csv
import re
from pathlib import Path

import pytest

PAGE = (Path(__file__).parents[2] / "docs/university.md").read_text(encoding="utf-8")
FILE = re.compile(r"^\*\*(\S+)\*\*\n\n(?:```ini\n([^`]*)```|((?:\|.*\n)+))", re.M)
COMMON, *RECIPES = PAGE.split("\n## ")[1:]


def title(section):
    return section.partition("\n")[0]


def write_files(section, folder):
    for name, settings, table in FILE.findall(section):
        (folder / name).parent.mkdir(exist_ok=True)
        with open(folder / name, "w", encoding="utf-8", newline="") as file:
            file.write(settings)
            lines = [line for line in table.splitlines() if "---" not in line]
            csv.writer(file).writerows(
                map(str.strip, s.split("|")[1:-1]) for s in lines
            )


@pytest.mark.parametrize("recipe", RECIPES, ids=title)
def test_a_recipe_works(recipe, lehr, solve, confirm, tmp_path):
    write_files(COMMON, tmp_path)
    write_files(recipe, tmp_path)
    config = tmp_path / "lehr.ini"
    assert "warn" not in lehr("check", config).stderr.lower()
    confirm(config, tmp_path / "out")
    confirm(config, solve(config, iterations=500, out="solved")[0])


def test_the_page_lists_each_recipe_and_no_file_is_overlooked():
    assert re.findall(r"^\| \[(.*?)\]", PAGE, re.M) == list(map(title, RECIPES))
    assert len(FILE.findall(PAGE)) == len(re.findall(r"^\*\*", PAGE, re.M))
