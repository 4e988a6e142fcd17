"""Prints settings.md from the output of `lehr plugins --json` on stdin."""

import json
import sys
from collections.abc import Iterator
from typing import Any

Entry = dict[str, Any]

OPENING = """\
# Settings reference

Every option of the core and of the shipped plugins. [Configuration](configuration.md) has the
syntax, and the keys that all constraints, moves and exporters share. These are the declared
defaults, which presets override. `make settings-reference` makes this page from the declarations.
"""
KINDS = {
    "constraints": "Constraint",
    "moves": "Move",
    "signatures": "Signature",
    "exporters": "Exporter",
}


def row(*cells: str | None) -> str:
    escaped = ((cell or "").replace("|", "\\|").replace("*", "\\*") for cell in cells)
    return "| " + " | ".join(escaped) + " |"


def table(headings: list[str], rows: list[str]) -> Iterator[str]:
    if rows:
        yield from (row(*headings), "|---" * len(headings) + "|", *rows, "")


def option_row(option: Entry) -> str:
    default = option["default"]
    shown = "unset" if default is None else f"`{default}`" if default else "empty"
    return row(f"`{option['name']}`", shown, option["allowed"], option["help"])


def section(heading: str, owner: Entry, about: str = "") -> Iterator[str]:
    if owner["options"]:
        yield f"### {heading}\n"
        if about:
            yield f"{about}.\n"
        rows = [option_row(option) for option in owner["options"]]
        yield from table(["Key", "Default", "Allowed", "Meaning"], rows)


def part_row(part: Entry) -> str:
    traits = [] if part.get("enabled", True) else ["off"]
    traits += [part["type"]] if "type" in part else []
    if "weight" in part and part.get("type") != "hard":
        weight = part["weight"]
        traits.append(
            "weight from the input" if weight is None else f"weight {weight:g}"
        )
    rung = f" (rung `{part['rung']}`)" if part.get("rung") else ""
    return row(part["name"], ", ".join(traits), (part["help"] or "") + rung)


def plugin_lines(plugin: Entry) -> Iterator[str]:
    yield f"## Plugin {plugin['name']}\n"
    yield f"{(plugin['help'] or '').rstrip('.')}.\n"
    for key, kind in KINDS.items():
        rows = [part_row(part) for part in plugin[key]]
        yield from table([kind, "Default", "Meaning"], rows)
    yield from section(f"[plugin:{plugin['name']}]", plugin)
    for key, kind in KINDS.items():
        for part in plugin[key]:
            yield from section(f"[{kind.lower()}:{part['name']}]", part)
    for rung in plugin["rungs"]:
        yield from section(f"Every constraint on the rung {rung['name']}", rung)


def page(listing: Entry) -> Iterator[str]:
    yield from (OPENING, "## The core\n")
    for core in listing["sections"]:
        yield from section(f"[{core['name']}]", core, core["help"])
    for plugin in listing["plugins"]:
        if "error" in plugin:
            sys.exit(plugin["error"])
        yield from plugin_lines(plugin)


if __name__ == "__main__":
    sys.stdout.buffer.write("\n".join(page(json.load(sys.stdin.buffer))).encode())
