"""The board paper as one HTML page."""

from solver_core.reports import board
from solver_core.reports.charts.canvas import drawn
from solver_core.reports.document import Figure, render
from solver_core.schema import Progress, no_progress
from solver_core.studies import ALLOCATION_VERSION, AllocationResult


def render_allocation(
    result: AllocationResult, progress: Progress = no_progress, engine: str = ALLOCATION_VERSION
) -> str:
    """A first page that stands alone, the tables behind it, and a technical annex."""
    sections = {
        heading: [drawn(b, progress) if isinstance(b, Figure) else b for b in blocks]
        for heading, blocks in (board.main_sections(result) | board.annex(result, engine)).items()
    }
    return render(board.title(result), board.subtitle(result), sections, engine, cover=True)
