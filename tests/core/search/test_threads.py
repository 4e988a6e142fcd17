"""Threads with the shipped plugins, which share the problem."""

import json

import pytest


@pytest.mark.threads
def test_a_solve_with_threads_repeats_exactly(lehr):
    settings = [
        "annealing.max_iterations=8000",
        "annealing.exchanges=4",
        "tabu.enabled=true",
    ]
    options = ["--seed=3", "--threads=3", "--time-limit=9000", "--json"]
    options += [f"--set={setting}" for setting in settings]
    options += [
        f"--set=exporter:{name}.enabled=false"
        for name in ("report", "workbook", "calendars")
    ]
    first, second = (
        json.loads(lehr("solve", "demo", *options, status=None).stdout) for _ in "12"
    )
    assert first["iterations"] == 3 * 8000
    for field in ("fitness", "violations", "operators", "final_temperature"):
        assert first[field] == second[field]
