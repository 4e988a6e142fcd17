"""The current headers against the frozen ones, as abidiff sees them.

A plugin's types appear in no symbol of the library. So each set of headers is compiled into a
witness, with a symbol for every type, function and constant that release 1.0 had.
"""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

FROZEN = Path(__file__).parent / "1.0/include"
HEADERS = sorted(FROZEN.glob("lehr/*.h"))
CODE = re.sub(r"/\*.*?\*/", "", "".join(h.read_text() for h in HEADERS), flags=re.S)
STRUCTS = dict(re.findall(r"^(?:typedef )?struct (\w+) \{(.*?)^\}", CODE, re.S | re.M))
GROWING = [name for name, body in STRUCTS.items() if "uint32_t size;" in body]


def witness_source():
    functions = re.findall(r"^LEHR_EXPORT[^(=]*?(lehr_\w+)\(", CODE, re.M)
    enumerators = re.findall(r"\b(LEHR_\w+) = ", CODE)
    numbers = re.findall(r"#define (LEHR_(?!ABI_MINOR)\w+) \(?-?\d", CODE)
    texts = re.findall(r'#define (LEHR_\w+) (".*")', CODE)
    return "\n".join(
        [f"#include <lehr/{header.name}>" for header in HEADERS]
        + [f"struct {name} *type_{name};" for name in STRUCTS]
        + [f"__typeof__({name}) *function_{name} = {name};" for name in functions]
        + [f"char value_{name}[{name} + 2];" for name in enumerators + numbers]
        + [f"char text_{n}[1 + !__builtin_strcmp({n}, {text})];" for n, text in texts]
    )


def first_members_only(headers, folder):
    """A copy of the headers in which the structs that may grow end where they did in 1.0."""
    (folder / "lehr").mkdir(parents=True)

    def cut(match):
        if match[2] not in GROWING:
            return match[0]
        kept = match[3].split(";")[: STRUCTS[match[2]].count(";")]
        return match[1] + ";".join(kept) + ";\n}"

    for header in headers.glob("lehr/*.h"):
        code = re.sub(r"/\*.*?\*/", "", header.read_text(), flags=re.S)
        # Inline functions may use the later members, and are compiled into their callers anyway.
        code = re.sub(
            r"^[^\n#]*(?:LEHR_INLINE|static inline).*?^\}", "", code, flags=re.S | re.M
        )
        struct = r"^((?:typedef )?struct (\w+) \{)(.*?)^\}"
        (folder / "lehr" / header.name).write_text(
            re.sub(struct, cut, code, flags=re.S | re.M)
        )
    return folder


def differences(headers, folder):
    if not shutil.which("abidiff"):
        pytest.skip("abidiff is missing (install the package abigail-tools)")
    (folder / "witness.c").write_text(witness_source())
    for name, include in ("frozen", FROZEN), ("current", headers):
        include = first_members_only(include, folder / name)
        flags = f"-g -w -shared -fPIC witness.c -o {name}.so".split()
        subprocess.run(["cc", f"-I{include}", *flags], cwd=folder, check=True)
    command = ["abidiff", "--harmless", "frozen.so", "current.so"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    return done.stdout + done.stderr if done.returncode else ""


def test_the_abi_is_that_of_release_1_0(source, tmp_path):
    assert differences(source / "include", tmp_path) == ""


@pytest.mark.parametrize(
    "header, old, new, breaks",
    [
        ("host.h", "} lehr_host;", "void (*later)(void);\n} lehr_host;", False),
        ("host.h", "    bool hard;", "    double early;\n    bool hard;", True),
        ("timetable.h", "} lehr_event;", "int64_t later;\n} lehr_event;", True),
        ("constraint.h", "LEHR_LISTS = 4", "LEHR_LISTS = 64", True),
        ("timetable.h", '"timetable/1"', '"timetable/2"', True),
        ("lehr.h", "void lehr_cancel(", "void lehr_cancel(int how, ", True),
    ],
)
def test_only_growth_at_the_end_passes(tmp_path, header, old, new, breaks):
    changed = tmp_path / "changed"
    shutil.copytree(FROZEN, changed, copy_function=shutil.copyfile)
    text = (changed / "lehr" / header).read_text()
    assert old in text
    (changed / "lehr" / header).write_text(text.replace(old, new))
    assert bool(differences(changed, tmp_path)) == breaks
