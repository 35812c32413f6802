"""Self-contained HTML reports. They need no server, so the command line renders them too."""

from solver_core.reports.calibration import render_calibration
from solver_core.reports.charts.canvas import warm_up
from solver_core.reports.simulation import render_simulation
from solver_core.reports.solution import render_solution

__all__ = ["render_calibration", "render_simulation", "render_solution", "warm_up"]
