"""`lehr plugin test` names the real cause of the faults that authors of rules make."""

import re

import pytest

CAUSES = {
    "Leak": r"it leaks memory: \d+ more bytes",
    "Rand": r"it calls rand\(\)",
    "Drand": r"it gives one state different costs|one state costs",
    "Wrong Reads": r"its judge reads more than its `.reads` declares",
    "Second Option": r"it reads `options\[1\]`, but it declares 1 option in",
    "Plugin Option": r"it reads `plugin_options\[0\]`, but its plugin declares 0",
}


@pytest.fixture
def examine(lehr, build, source):
    def run(name, *options, problem=source / "conf/starter", status=3):
        plugin = build / "tests/core/conformance/.libs/planted_rules.so"
        flags = [f"--set=plugins.load={plugin}", f"--set=constraint:{name}.weight=1"]
        flags += ["--only", name, "--moves=300", "--seed=1", *options]
        return lehr("plugin", "test", "campus", problem, *flags, status=status)

    return run


@pytest.mark.parametrize("name", CAUSES)
def test_the_cause_is_named(examine, name):
    report = examine(name).stdout
    assert re.search(f"^FAIL .*constraint '{name}': ({CAUSES[name]})", report, re.M)
    assert "its delta" not in report and " 1 failed" in report


def test_a_crash_on_what_reads_leaves_out_is_explained(examine):
    assert "whatever its `.reads` leaves out" in examine("Missing Room").stderr


def test_a_rule_that_never_charges_gets_a_remark(examine):
    assert "never charged anything" in examine("Never", status=0).stdout
    assert "never charged anything" not in examine("No Leak", status=0).stdout


@pytest.mark.parametrize("seed", range(3))
def test_a_pair_that_counts_twice_is_found_among_many_classes(examine, source, seed):
    more = [f"--seed={seed}", "--moves=1000"]
    report = examine("Double Count", *more, problem=source / "conf/demo").stdout
    assert "its delta is" in report
