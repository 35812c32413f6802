"""Run the benchmarks named on the command line, or all of them, and print a Markdown table."""

import importlib
import sys

from benchmarks.harness import Row

MODULES = (
    "solver",
    "simulation",
    "constrained",
    "balance_sheet",
    "decision",
    "service",
    "calibration",
    "cold_start",
)


def _line(row: Row) -> str:
    target = "" if row.target is None else f"{'≤' if row.at_most else '≥'} {row.target:g}"
    verdict = "" if row.met else " (missed)"
    return f"| {row.work} | {row.ratio:.3g}{verdict} | {target} | {row.detail} |"


def main(names: list[str]) -> None:
    if unknown := set(names) - set(MODULES):
        sys.exit(f"No benchmark is called {', '.join(unknown)}. Choose from {', '.join(MODULES)}.")
    print("| Work | Ratio | Target | Measured |\n|---|---|---|---|")
    for name in names or MODULES:
        for row in importlib.import_module(f"benchmarks.{name}").rows():
            print(_line(row), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
