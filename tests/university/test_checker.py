"""The independent checker catches each kind of damage, and `lehr score` agrees with it."""

import subprocess
import sys

import pytest
from checker import check
from checker.rules import RULES
from damages import DAMAGES


@pytest.mark.parametrize("damage", DAMAGES, ids=lambda damage: damage.name)
def test_both_find_the_damage_and_nothing_else(damage, confirm, score, tmp_path):
    damage.write(tmp_path)
    config, damaged = tmp_path / "lehr.ini", tmp_path / "damaged"
    confirm(config, tmp_path / "sound")
    assert {violation.kind for violation in check(config, damaged)} == {damage.kind}
    violations = score(config, damaged)["violations"]
    assert {v["constraint"] for v in violations if v["type"] == "hard"} == {damage.rule}


def test_each_rule_of_the_checker_is_damaged():
    assert set(RULES) <= {damage.kind for damage in DAMAGES}


def test_the_command_lists_violations_and_refuses_what_it_cannot_judge(
    source, tmp_path
):
    def run(solution):
        script = source / "tests/university/check_timetable.py"
        command = [sys.executable, "-B", script, "lehr.ini", solution]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        return done.returncode, done.stdout + done.stderr

    DAMAGES[0].write(tmp_path)
    assert run("sound") == (0, "0 hard violations\n")
    assert run("damaged") == (1, "meetings: M lacks a row\n1 hard violations\n")
    (tmp_path / "rules.csv").write_text("rule,type\nLunch Break,hard\n")
    assert run("sound") == (2, "cannot judge: the rule Lunch Break\n")
