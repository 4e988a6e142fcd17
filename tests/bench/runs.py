"""One run of Lehr or of a peer, and what was measured."""

import json
import re
import shlex
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

# A solver that needs this much more than its time limit is stopped.
GRACE_SECONDS = 120


@dataclass(frozen=True)
class Solver:
    name: str
    words: list[str]  # for Lehr, CONFIG and options; for a peer, its whole command
    is_peer: bool

    @staticmethod
    def parse(text: str, is_peer: bool) -> "Solver":
        named = re.fullmatch(r"([\w.+-]+)=(.+)", text, re.DOTALL)
        words = shlex.split(named[2] if named else text)
        return Solver(named[1] if named else Path(words[0]).name, words, is_peer)


@dataclass
class Run:
    solver: str
    instance: str
    seed: int
    cost: float | None = None
    hard_violations: float | None = None
    moves_per_second: float | None = None
    megabytes: float | None = None
    seconds: float | None = None
    error: str | None = None


@dataclass(frozen=True)
class Bench:
    lehr: str
    seconds: float
    score_config: str | None

    def run(self, solver: Solver, instance: Path, seed: int, core: int | None) -> Run:
        run = Run(solver.name, str(instance), seed)
        with tempfile.TemporaryDirectory(prefix="lehr-bench-") as scratch:
            try:
                method = self._run_peer if solver.is_peer else self._run_lehr
                method(solver, run, Path(scratch), core)
            except (OSError, ValueError, RuntimeError) as error:
                run.error = str(error)
        return run

    def _measure(
        self, command: list[str], run: Run, scratch: Path, core: int | None
    ) -> str:
        # GNU time, because a child of Python starts with Python's own peak memory.
        usage = scratch / "usage"
        prefix = [] if core is None else ["taskset", "--cpu-list", str(core)]
        prefix += ["time", "--quiet", "--format=%M %e", f"--output={usage}"]
        prefix += [
            "timeout",
            "--foreground",
            "-sKILL",
            str(self.seconds + GRACE_SECONDS),
        ]
        output = _output_of(prefix + command)
        kilobytes, run.seconds = map(float, usage.read_text().split())
        run.megabytes = kilobytes / 1024
        return output

    def _run_lehr(
        self, solver: Solver, run: Run, scratch: Path, core: int | None
    ) -> None:
        config, *options = solver.words
        command = [self.lehr, "solve", config, run.instance, "--quiet"]
        command += ["-o", str(scratch / "out"), "--seed", str(run.seed)]
        command += ["--time-limit", f"{self.seconds:g}", *options]
        self._measure(command, run, scratch, core)
        result = json.loads((scratch / "out/result.json").read_text())
        run.cost, run.hard_violations = result["cost"], result["hard_violations"]
        timings = result["diagnostics"]["phase_timings"]
        searched = sum(timings[f"phase{phase}_ms"] for phase in (1, 15, 2)) / 1000
        if searched > 0:
            run.moves_per_second = result["iterations"] / searched

    def _run_peer(
        self, solver: Solver, run: Run, scratch: Path, core: int | None
    ) -> None:
        solution = str(scratch / f"solution{_solution_suffix(run.instance)}")
        fields = {
            "{input}": run.instance,
            "{solution}": solution,
            "{seconds}": f"{self.seconds:g}",
            "{seed}": str(run.seed),
        }
        command = solver.words
        for field, value in fields.items():
            command = [word.replace(field, value) for word in command]
        output = self._measure(command, run, scratch, core)
        run.cost = _last_figure("cost", output)
        run.hard_violations = _last_figure("hard_violations", output)
        run.moves_per_second = _last_figure("moves_per_second", output)
        if self.score_config:
            score = [self.lehr, "score", self.score_config, run.instance, solution]
            result = json.loads(_output_of([*score, "--json"]))
            run.cost, run.hard_violations = result["cost"], result["hard_violations"]


def _output_of(command: list[str]) -> str:
    """Exit 1 is no failure: it means that hard violations remain."""
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode not in (0, 1):
        raise RuntimeError(f"exit {done.returncode}: {done.stderr.strip()[-400:]}")
    return done.stdout


def _solution_suffix(instance: str) -> str:
    suffixes = {".ctt": ".sol", ".ectt": ".sol", ".xml": ".xml", ".col": ".txt"}
    return suffixes.get(Path(instance).suffix, ".csv")


def _last_figure(name: str, output: str) -> float | None:
    found = re.findall(rf'\b{name}"?[\s:=]+(\d+(?:\.\d+)?(?:e[-+]?\d+)?)', output)
    return float(found[-1]) if found else None
