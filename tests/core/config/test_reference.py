import json
import subprocess
import sys


def test_the_settings_reference_is_current(lehr, build, source):
    listing = json.loads(lehr("plugins", "--json").stdout)
    shipped = [p for p in listing["plugins"] if p["path"].startswith(str(build))]
    made = subprocess.run(
        [sys.executable, source / "docs/settings.py"],
        input=json.dumps({**listing, "plugins": shipped}).encode(),
        stdout=subprocess.PIPE,
        check=True,
    )
    written = (source / "docs/settings.md").read_bytes()
    assert (
        written.splitlines() == made.stdout.splitlines()
    ), "run make settings-reference"
