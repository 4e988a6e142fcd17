"""The installed library and command, in a tree that is not where it was configured to be."""

import json
import os
import re
import shlex
import subprocess

import pytest

# A locale of our own, which writes a half as 0,5.
COMMA = 'LC_NUMERIC\ndecimal_point ","\nthousands_sep ""\ngrouping -1\nEND LC_NUMERIC\n'


def run(*command, cwd=None, **env):
    plain = {key: value for key, value in os.environ.items() if "LEHR_" not in key}
    plain.pop("LC_ALL", None)
    done = subprocess.run(
        command, cwd=cwd, env={**plain, **env}, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done


def pkg_config(installed, *arguments):
    path = str(installed / "lib/pkgconfig")
    prefix = f"--define-variable=prefix={installed}"
    answer = run("pkg-config", prefix, *arguments, "lehr", PKG_CONFIG_PATH=path)
    return shlex.split(answer.stdout)


def compile_against(installed, compiler, source, program):
    flags = shlex.split(os.environ.get("CFLAGS", "")) + ["-Wall", "-Wextra", "-Werror"]
    linking = pkg_config(installed, "--cflags", "--libs")
    run(
        *compiler,
        *flags,
        source,
        "-o",
        program,
        *linking,
        f"-Wl,-rpath,{installed}/lib",
    )
    return program


@pytest.fixture(scope="module")
def cpp_program(installed, source, tmp_path_factory):
    program = tmp_path_factory.mktemp("cpp") / "embed"
    code = source / "tests/core/api/embed.cpp"
    return compile_against(installed, ["c++", "-std=c++17"], code, program)


def test_the_command_finds_its_library_plugins_and_presets(installed, tmp_path):
    done = run(installed / "bin/lehr", "solve", "colouring", "--json", cwd=tmp_path)
    [folder] = pkg_config(installed, "--variable=plugindir")
    assert json.loads(done.stdout)["plugins"][0]["path"] == f"{folder}/colouring.so"


def test_the_library_exports_exactly_what_its_header_declares(installed):
    table = run("nm", "-D", "--defined-only", installed / "lib/liblehr.so").stdout
    header = (installed / "include/lehr/lehr.h").read_text()
    declared = re.findall(r"LEHR_EXPORT[^(]*?(lehr_\w+)\(", header)
    assert {line.split()[-1] for line in table.splitlines()} == set(declared)


def test_the_c_program_of_the_manual_runs(installed, source, tmp_path):
    page = (source / "docs/embedding.md").read_text()
    (tmp_path / "a.c").write_text(re.search(r"```c\n(.*?)```", page, re.S)[1])
    program = compile_against(
        installed, ["cc", "-std=c11"], tmp_path / "a.c", tmp_path / "a"
    )
    assert "0 hard violations" in run(program, "colouring", cwd=tmp_path).stdout


def test_a_cpp_program_runs_and_the_library_prints_nothing(cpp_program, tmp_path):
    done = run(cpp_program, cwd=tmp_path, LC_NUMERIC="C")
    assert json.loads(done.stdout.removeprefix("0.5\n"))["hard_violations"] == 0
    assert done.stderr == "" and not list(tmp_path.iterdir())


def test_numbers_do_not_depend_on_the_programs_locale(cpp_program, tmp_path):
    (tmp_path / "comma.txt").write_text(COMMA)
    making = ["localedef", "-c", "-i", tmp_path / "comma.txt", tmp_path / "comma"]
    subprocess.run(making, capture_output=True)
    if not (tmp_path / "comma/LC_NUMERIC").exists():
        pytest.skip("localedef has no character maps (install the package locales)")
    output = run(cpp_program, LOCPATH=str(tmp_path), LC_NUMERIC="comma").stdout
    half, result = output.split("\n", 1)
    assert half == "0,5"
    assert json.loads(result)["settings"]["move:Recolour"]["weight"] == 2.5
