"""What a result shows, decided once, as the blocks of `document`. Each medium only draws them.

`overview` has a result's main blocks, for the terminal and the page. The `render_` functions add
figures to those, and give a self-contained HTML report.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from solver_core.reports.allocation import render_allocation
    from solver_core.reports.calibration import render_calibration
    from solver_core.reports.charts.canvas import warm_up
    from solver_core.reports.simulation import render_simulation
    from solver_core.reports.solution import render_solution

__all__ = [
    "render_allocation",
    "render_calibration",
    "render_simulation",
    "render_solution",
    "warm_up",
]


def __getattr__(name: str) -> Any:
    """These load matplotlib, which the terminal and the page do without."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = "charts.canvas" if name == "warm_up" else name.removeprefix("render_")
    return getattr(import_module(f"{__name__}.{home}"), name)
