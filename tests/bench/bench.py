#!/usr/bin/env python3
"""Runs variants of Lehr and its peers on the same instances, and prints them side by side.

    bench.py instances/ --match 'comp*.ctt' --time-limit 30 --seeds 1 2 3 --jobs 2 \\
        --lehr cbctt --lehr 'tabu=cbctt --set tabu.enabled=true' \\
        --peer 'other=./other {input} {solution} {seconds} {seed}' --score cbctt

A peer may print `cost N`, `hard_violations N` and `moves_per_second N`. Figures are means over
the seeds. The last row sums cost and hard violations, and has the mean speed and the most memory.
"""

import argparse
import json
import os
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path
from queue import SimpleQueue
from statistics import fmean

from runs import Bench, Run, Solver

INSTANCE_PATTERNS = ["*.ctt", "*.ectt", "*.xml", "*.xlsx", "*.col"]


@dataclass(frozen=True)
class Column:
    title: str
    field: str
    over_instances: Callable[[list[float]], float]
    text: Callable[[float], str]


COLUMNS = [
    Column("cost", "cost", sum, lambda cost: f"{cost:.6g}"),
    Column("hard", "hard_violations", sum, lambda count: f"{count:.4g}"),
    Column("moves/s", "moves_per_second", fmean, lambda rate: f"{rate:,.0f}"),
    Column("MB", "megabytes", max, lambda size: f"{size:.1f}"),
]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("instances", nargs="+", type=Path, help="instances, or folders of them")
    add("--match", action="append", metavar="GLOB", help="what to take from folders")
    add("--time-limit", type=float, default=10, metavar="SECONDS")
    add("--seeds", type=int, nargs="+", default=[1], metavar="N")
    add("--lehr", action="append", default=[], metavar="'[NAME=]CONFIG [OPTION]...'")
    add("--peer", action="append", default=[], metavar="'[NAME=]COMMAND'")
    add("--score", metavar="CONFIG", help="judge the peers' solutions by lehr score")
    add("--jobs", type=int, default=1, help="runs at once, each pinned to a core")
    add("--command", default="lehr", metavar="PATH", help="the lehr to run")
    add("--json", type=Path, metavar="FILE", help="also write every run there")
    arguments = parser.parse_args()
    arguments.solvers = [Solver.parse(text, False) for text in arguments.lehr]
    arguments.solvers += [Solver.parse(text, True) for text in arguments.peer]
    names = {solver.name for solver in arguments.solvers}
    if not names or len(names) < len(arguments.solvers):
        parser.error("give at least one --lehr or --peer, each with a name of its own")
    if not 1 <= arguments.jobs <= len(os.sched_getaffinity(0)):
        parser.error("--jobs must be from 1 to the number of cores")
    return arguments


def instances_in(path: Path, patterns: list[str]) -> list[Path]:
    """A folder without instances is taken for one, as a folder of CSV files is."""
    found = {file for pattern in patterns for file in path.glob(pattern)}
    return sorted(found) or [path]


def run_all(arguments: argparse.Namespace, instances: list[Path]) -> list[Run]:
    bench = Bench(arguments.command, arguments.time_limit, arguments.score)
    idle_cores: SimpleQueue[int | None] = SimpleQueue()
    for core in sorted(os.sched_getaffinity(0))[: arguments.jobs]:
        idle_cores.put(core if arguments.jobs > 1 else None)

    def run_one(solver: Solver, instance: Path, seed: int) -> Run:
        core = idle_cores.get()
        try:
            run = bench.run(solver, instance, seed, core)
        finally:
            idle_cores.put(core)
        if run.error or sys.stderr.isatty():
            outcome = run.error or f"cost {run.cost}"
            print(f"{solver.name}, {instance}, seed {seed}: {outcome}", file=sys.stderr)
        return run

    jobs = [
        (solver, instance, seed)
        for instance in instances
        for seed in arguments.seeds
        for solver in arguments.solvers
    ]
    with ThreadPoolExecutor(arguments.jobs) as pool:
        return list(pool.map(lambda job: run_one(*job), jobs))


def cell(runs: list[Run], column: Column) -> str:
    """A figure that lacks a run would flatter the solver, so there is none."""
    by_instance: dict[str, list[float]] = {}
    for run in runs:
        value = getattr(run, column.field)
        if value is None or run.error:
            return "-"
        by_instance.setdefault(run.instance, []).append(value)
    return column.text(column.over_instances([*map(fmean, by_instance.values())]))


def print_table(runs: list[Run]) -> None:
    solvers = list(dict.fromkeys(run.solver for run in runs))
    groups = [
        (Path(instance).name, [run for run in runs if run.instance == instance])
        for instance in dict.fromkeys(run.instance for run in runs)
    ]
    groups.append(("total", runs))
    blocks = [["", "instance"] + [title for title, _ in groups]]
    for solver in solvers:
        rows = [[column.title for column in COLUMNS]]
        for _, group in groups:
            own = [run for run in group if run.solver == solver]
            rows.append([cell(own, column) for column in COLUMNS])
        widths = [max(map(len, cells)) for cells in zip(*rows)]
        blocks.append([solver] + ["  ".join(map(str.rjust, r, widths)) for r in rows])
    widths = [max(map(len, block)) for block in blocks]
    for line in zip(*blocks):
        print(" | ".join(map(str.ljust, line, widths)).rstrip())


def main() -> int:
    arguments = parse_arguments()
    patterns = arguments.match or INSTANCE_PATTERNS
    instances = [
        i for path in arguments.instances for i in instances_in(path, patterns)
    ]
    runs = run_all(arguments, instances)
    print_table(runs)
    if arguments.json:
        record = {"time_limit": arguments.time_limit, "runs": [*map(asdict, runs)]}
        arguments.json.write_text(json.dumps(record, indent=2) + "\n")
    return int(any(run.error for run in runs))


if __name__ == "__main__":
    sys.exit(main())
