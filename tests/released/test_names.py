"""Every section, key and word of release 1.0 is still accepted, wherever it was.

names-1.0.json comes from `lehr plugins --json` of that release, and never changes. It has the
plugins that each preset and each bare model loaded, and the default and the words of every key.
"""

import json
from pathlib import Path

import pytest

HERE = Path(__file__).parent
NAMES = json.loads((HERE / "names-1.0.json").read_text())
INPUTS = HERE / "checkpoints-1.0/inputs"
# These choose the setup itself, or need one another.
FIXED = {"extends", "model", "load", "time_limit"}


def settings(setup, choice):
    """Sets each key to one of its values."""
    if setup.startswith("model "):
        lines = ["[problem]", f"model = {setup.split()[1]}"]
    else:
        lines = ["[lehr]", f"extends = {setup}"]
    lines += ["[annealing]", "time_limit = 9", "[logging]", "file = log"]
    for section, keys in sections(setup).items():
        lines.append(f"[{section}]")
        for key, values in keys.items():
            if key not in FIXED and (section, key) != ("logging", "file"):
                lines.append(f"{key} = {values[min(choice, len(values) - 1)]}")
    return "\n".join(lines)


def sections(setup):
    owners = ["core", *NAMES["plugins of"][setup]]
    return {k: v for owner in owners for k, v in NAMES["sections of"][owner].items()}


@pytest.mark.parametrize("setup", NAMES["plugins of"])
def test_every_key_and_word_is_accepted(lehr, tmp_path, setup):
    most = max(len(each) for keys in sections(setup).values() for each in keys.values())
    for choice in range(most if setup in ("uisi", "cbctt", "itc2019") else 1):
        (tmp_path / "all.ini").write_text(settings(setup, choice))
        resolved = json.loads(lehr("plugins", "all.ini", "--json").stdout)["settings"]
        for section, keys in sections(setup).items():
            assert keys.keys() <= resolved[section].keys(), section


@pytest.mark.parametrize(
    "preset, problem",
    [
        ("campus", "campus"),
        ("uisi", "uisi"),
        ("cbctt", "cbctt.ctt"),
        ("itc2019", "itc2019.xml"),
    ],
)
def test_every_move_takes_part_when_it_is_switched_on(lehr, preset, problem):
    moves = {name[5:] for name in sections(preset) if name.startswith("move:")}
    flags = [f"--set=move:{name}.enabled=true" for name in moves]
    flags += ["--set=annealing.max_iterations=500", "--seed=1", "--json"]
    result = json.loads(
        lehr("solve", preset, INPUTS / problem, *flags, status=None).stdout
    )
    assert moves and moves <= {each["name"] for each in result["operators"]}
