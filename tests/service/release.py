"""The last release, from git's history: it writes old data, and is measured against."""

import fcntl
import subprocess
import sys
import tempfile
from pathlib import Path

COMMIT = "1dab202"
ROOT = Path(__file__).parents[2]


def released_surplus() -> list[object]:
    """Its `surplus` command. The source stays in the environment, so its kernels compile once."""
    folder = Path(sys.prefix, f"surplus-{COMMIT}")
    # Of two test processes, the second waits for the first's kernels.
    with folder.with_suffix(".lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not folder.exists():
            archive = subprocess.check_output(["git", "archive", COMMIT], cwd=ROOT)
            unpacked = tempfile.mkdtemp(dir=sys.prefix)
            subprocess.run(["tar", "-x", "-C", unpacked], input=archive, check=True)
            Path(unpacked).rename(folder)
        # As `make test` does for this one. Freshly compiled kernels can differ in the last digits.
        subprocess.run([sys.executable, "-m", "tests.compile_kernels"], cwd=folder, check=True)
    return ["env", "-C", folder, sys.executable, "-m", "service"]
