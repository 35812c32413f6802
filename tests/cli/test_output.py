"""What reaches the screen and the disk."""

import csv
import json
import os
import pty
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

import solver_core
from service.cli import app
from solver_core import notices, studies
from tests.service.harness import SURPLUS, environment

BASELINE = "solve --preset paper-baseline"
SMALL = "--set paths=300 --set simulation.time_steps=20"


def rows_of(name):
    with Path(name).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_the_table_shows_the_known_baseline(surplus):
    assert re.search(
        r"Stock +1\.118 .*\nBond .* -5\.424 .*\nCash +5\.306", surplus(BASELINE).stdout
    )


@pytest.mark.parametrize("flags", ["", "--json", "--out a.json"])
def test_warnings_always_show(surplus, flags):
    done = surplus(f"{BASELINE} --set method=published {flags}")
    assert "Warning (published_not_optimal)" in done.stderr


def test_a_grids_own_warnings_show_when_it_is_written(surplus):
    line = f"{BASELINE} --set numerics.time_steps=20"
    assert notices.NO_BOND_AMOUNT.code in surplus(f"{line} --out a.csv").stderr
    assert notices.NO_BOND_AMOUNT.code not in surplus(line).stderr


def test_a_batch_shows_its_items_warnings_and_failures(surplus):
    Path("a.yaml").write_text("sweep: {horizon: [-1, 1, 2]}")
    done = surplus("batch a.yaml --preset profitable --set method=projected --json", 3)
    assert "model.horizon=1 (and 1 other item): The method projected" in done.stderr
    assert "model.horizon=-1: model.horizon: -1 is too small" in done.stderr
    assert json.loads(done.stdout)["counts"]["succeeded"] == 2


def test_infinite_utility_is_not_shown_as_a_number(surplus):
    printed = surplus(f"simulate --preset paper-baseline {SMALL}").stdout
    assert re.search(r"All cash +-infinity ", printed)
    assert re.search(r"All cash .* n/a +The benchmark is minus infinity", printed)


def test_an_approximations_own_value_is_shown_nowhere(surplus):
    Path("a.yaml").write_text("sweep: {method: [projected]}")
    assert "ertainty equivalent" not in surplus("solve insurer.yaml --set method=projected").stdout
    assert surplus("batch a.yaml insurer.yaml").stdout.split()[-1] == "n/a"


def test_a_batch_of_frontiers_shows_each_point(surplus):
    Path("a.yaml").write_text("sweep: {frontier.risk_aversions: [[0.01, 0.02]]}")
    line = "batch a.yaml insurer.yaml --kind frontier --set paths=200 --set frontier.time_steps=10"
    printed = surplus(f"{line} --out a.json").stdout
    for row in json.loads(Path("a.json").read_text())["items"][0]["result"]["rows"]:
        assert re.search(
            rf"{row['risk_aversion']} +{row['outcome']['mean']['value']:.1f} ±", printed
        )


def test_a_long_curve_is_abridged_on_the_screen_only(surplus):
    rows = "".join(f"{n},{3 + n / 200:.3f}\n" for n in range(1, 151))
    Path("long.csv").write_text(f"Maturity (years),Zero rate (%)\n{rows}")
    printed = surplus("calibrate curve long.csv --out a.csv").stdout
    listed = re.findall(r"^(\d+) years? .*%", printed, re.M)
    assert (listed[0], listed[-1], len(rows_of("a.csv"))) == ("1", "150", 150)
    assert f"{len(listed)} of the 150 maturities are listed" in printed and len(listed) <= 21


def test_a_users_text_stays_text(surplus):
    names = ["[bold]a[/x] :smile:", "\x1b[2Jb\nc", "=cmd|x", "Zürich"]
    Path("a.json").write_text(json.dumps({"items": [{"name": name} for name in names]}))
    printed = surplus("batch a.json insurer.yaml --out a.csv", color=True).stdout
    assert names[0] in printed
    assert r"\x1b[2Jb\nc" in printed
    assert [row["name"] for row in rows_of("a.csv")] == [*names[:2], "'=cmd|x", "Zürich"]


def test_each_csv_holds_the_answers_own_numbers(surplus):
    def run(line):
        return json.loads(surplus(f"{line} --json --out a.csv").stdout), rows_of("a.csv")

    answer, rows = run(f"{BASELINE} --set numerics.time_steps=20")
    [today] = (row for row in rows if (float(row["t"]), round(float(row["r"]), 9)) == (0, 0.04))
    assert float(today["optimal.bond"]) == pytest.approx(answer["initial"]["optimal"]["bond"])
    answer, rows = run(f"simulate insurer.yaml {SMALL}")
    means = {name: found["mean"]["value"] for name, found in answer["strategies"].items()}
    assert {row["strategy"]: float(row["mean.value"]) for row in rows} == means
    answer, rows = run("calibrate stock from_files/index.csv")
    assert float(rows[1]["value"]) == answer["model"]["stock"]["volatility"]
    assert float(rows[1]["standard_error"]) == answer["standard_errors"]["volatility"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("solve long_only.json --out ./long_only.json", "would overwrite an input"),
        ("batch scenarios.csv insurer.yaml --out link.csv", "would overwrite an input"),
        ("calibrate stock from_files/index.csv --rate-file scenarios.csv --out link.csv", "input"),
        ("solve insurer.yaml --out a.pdf", "End it in .json, .csv or .html"),
        ("batch scenarios.csv insurer.yaml --out a.html", "End it in .json or .csv"),
        ("solve insurer.yaml --out nowhere/a.json", "no folder nowhere"),
        ("reproduce --out from_files", "not a file"),
        ("solve", "--preset"),
        ("solve --preset best", "paper-baseline"),
        ("solve absent.yaml", "Cannot read absent.yaml"),
        ("solve insurer.yaml --set horizon", "needs a name and a value"),
        ("solve insurer.yaml --set horizn=1", "Did you mean horizon?"),
        ("solve insurer.yaml --set volatility=1", "Say which"),
        ("solve insurer.yaml --set horizon=[", "--set horizon is not valid"),
        ("solve insurer.yaml --url nowhere", "not a URL"),
        ("calibrate claims scenarios.csv --rate-file scenarios.csv", "only for `calibrate stock`"),
        ("calibrate curve from_files/curve.csv --short-rate sweep.toml", "model.short_rate"),
    ],
)
def test_bad_input_gets_one_message_and_changes_no_file(surplus, line, message):
    def files():
        return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    Path("link.csv").symlink_to("scenarios.csv")
    before, done = files(), surplus(line, 1)
    assert message in done.stderr and done.stderr.count("\n") == 1
    assert (done.stdout, files()) == ("", before)


def test_a_full_disk_leaves_the_old_file_and_no_draft(surplus, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    Path("a.json").write_text("old")
    before = set(Path().iterdir())
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in surplus(f"{BASELINE} --out a.json", 1).stderr
    assert (Path("a.json").read_text(), set(Path().iterdir())) == ("old", before)


def test_a_private_file_stays_private(surplus):
    Path("a.json").touch(0o600)
    assert surplus(f"{BASELINE} --json --out a.json").stdout == Path("a.json").read_text()
    assert Path("a.json").stat().st_mode & 0o777 == 0o600


def test_reproduce_prints_or_writes_the_markdown(surplus, monkeypatch):
    monkeypatch.setattr(studies, "reproduce", lambda progress: "# [γ]\n")
    assert surplus("reproduce").stdout == "# [γ]\n"
    assert surplus("reproduce --out a.md").stdout == ""
    assert Path("a.md").read_text(encoding="utf-8") == "# [γ]\n"


def test_help_loads_no_numerics():
    script = """
import sys
from service.cli import app
for command in ([], *([found.callback.__name__] for found in app.registered_commands)):
    app([*command, "--help"], standalone_mode=False)
print(*sys.modules, file=sys.stderr)
"""
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    heavy = {"numpy", "scipy", "numba", "solver_core", "fastapi", "celery", "matplotlib"}
    assert done.stdout.count("Usage:") == 1 + len(app.registered_commands)
    assert heavy.isdisjoint(done.stderr.split())


def test_help_names_every_preset(surplus):
    printed = surplus("solve --help", env={"COLUMNS": "200"}).stdout
    assert all(name in printed for name in solver_core.PRESETS)


@pytest.mark.slow
def test_a_terminal_gets_a_progress_bar_and_a_pipe_does_not():
    command = [*SURPLUS, "simulate", "--preset", "profitable", "--set", "paths=2000", "--json"]
    options = {"stdout": subprocess.DEVNULL, "env": environment() | {"TERM": "xterm"}}
    piped = subprocess.run(command, stderr=subprocess.PIPE, check=True, **options)
    screen, terminal = pty.openpty()
    shown = b""
    process = subprocess.Popen(command, stderr=terminal, **options)
    os.close(terminal)
    with suppress(OSError), os.fdopen(screen, "rb", buffering=0) as reader:
        while chunk := reader.read(4096):
            shown += chunk
    assert process.wait() == 0
    assert re.search(rb"Computing.*\d%", shown)
    assert b"Computing" not in piped.stderr


@pytest.mark.slow
def test_a_console_without_unicode_still_gets_its_answer():
    command = [*SURPLUS, "simulate", "--preset", "paper-baseline", *SMALL.split()]
    legacy = environment() | {"PYTHONIOENCODING": "ascii"}
    assert b"optimal" in subprocess.run(command, capture_output=True, env=legacy, check=True).stdout
