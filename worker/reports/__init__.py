"""Self-contained HTML reports. They need no server, so the command line renders them too."""

from worker.reports.calibration import render_calibration
from worker.reports.charts.canvas import warm_up
from worker.reports.simulation import render_simulation
from worker.reports.solution import render_solution

__all__ = ["render_calibration", "render_simulation", "render_solution", "warm_up"]
