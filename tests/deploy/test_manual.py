"""The manual page and the shell's completion know all that --help does."""

import os
import re
import subprocess

import pytest


@pytest.fixture
def options(lehr):
    """Each command of --help, with its long options."""
    commands = re.findall(
        r"^  lehr ([a-z]+(?: [a-z]+)?) [A-Z[]", lehr("--help").stdout, re.M
    )
    assert "solve" in commands
    helps = {command: lehr(*command.split(), "--help").stdout for command in commands}
    return {
        command: set(re.findall(r"--[-a-z]+", text.split("Options:")[1]))
        for command, text in helps.items()
    }


@pytest.fixture
def complete(build, source, tmp_path):
    def offers(line):
        script = """source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
            _lehr; printf '%s\n' "${COMPREPLY[@]}" """
        words = [build / "tests/lehr", *line.split(" ")]
        output = subprocess.check_output(
            ["bash", "-c", script, "bash", build / "conf/package/lehr", *words],
            cwd=tmp_path,
            env={**os.environ, "LEHR_PRESET_PATH": str(source / "conf")},
            text=True,
        )
        return set(output.splitlines()) - {""}

    return offers


def test_the_manual_page_has_every_command_and_option(build, options):
    shown = subprocess.run(
        ["man", "--warnings", "--local-file", build / "conf/package/lehr.1"],
        env={**os.environ, "LC_ALL": "C"},
        capture_output=True,
        text=True,
    )
    assert (shown.returncode, shown.stderr) == (0, "")
    commands, described = shown.stdout.split("\nCOMMANDS\n")[1].split("\nOPTIONS\n")
    assert [command for command in options if f"lehr {command} " not in commands] == []
    entries = re.findall(r"^ {7}(?:-., )?(--[-a-z]+)", described, re.M)
    assert set(entries) == set.union({"--version"}, *options.values())


def test_completion_offers_every_command_and_option(complete, options):
    first_words = {command.split()[0] for command in options}
    assert complete("") == first_words | {"--help", "--version"}
    for command, known in options.items():
        assert command.split()[-1] in complete(command)
        assert complete(f"{command} --") == known


def test_completion_offers_what_an_argument_takes(complete, tmp_path):
    (tmp_path / "de luxe.ini").touch()
    (tmp_path / "dear.csv").touch()
    (tmp_path / "depot").mkdir()
    assert complete("solve de") == {"demo", "de luxe.ini", "depot"}
    assert (
        complete("solve demo --from dea") == complete("score demo dea") == {"dear.csv"}
    )
    assert complete("solve demo -o de") == complete("best depot de") == {"depot"}
    assert complete("solve demo --seed ") == set()
