"""Fixtures for every end-to-end test. `make check` sets LEHR_BUILD."""

import os
import subprocess
from pathlib import Path

import pytest

SOURCE = Path(__file__).resolve().parent.parent


def pytest_configure(config):
    config.addinivalue_line("markers", "threads: also run under ThreadSanitizer")


@pytest.fixture(scope="session")
def source():
    return SOURCE


@pytest.fixture(scope="session")
def build():
    return Path(os.environ.get("LEHR_BUILD", SOURCE / "build")).resolve()


@pytest.fixture(scope="session")
def shared():
    """The folder of public instances and independent scorers, which is no part of the project."""
    folder = Path(os.environ.get("LEHR_SHARED", SOURCE.parent / "shared"))
    if not (folder / "data").is_dir():
        pytest.skip("the public instances are absent (set LEHR_SHARED)")
    return folder


@pytest.fixture
def lehr(build, tmp_path):
    """Runs the command in a scratch folder, and checks its exit code (None takes 0 or 1)."""

    def run(*arguments, status=0, env=None, timeout=120):
        done = subprocess.run(
            [build / "tests/lehr", *map(str, arguments)],
            cwd=tmp_path,
            env={**os.environ, **(env or {})},
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=timeout,
        )
        assert done.returncode in ((0, 1) if status is None else (status,)), done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def installed(build, tmp_path_factory):
    """The prefix of an installation that was staged with DESTDIR."""
    stage = tmp_path_factory.mktemp("stage")
    command = ["make", "-s", "-C", build, "install", f"DESTDIR={stage}"]
    subprocess.run(command, check=True, capture_output=True)
    return next(stage.rglob("bin/lehr")).parent.parent
