"""Solving, and judging admissibility."""

from service.http.routing import resource
from service.routes.common import add_computation
from solver_core.operations.table import ADMISSIBILITY, SOLUTION
from solver_core.presets import PRESETS, preset_body

router = resource("Solutions")

_EXAMPLES = {name: preset_body(name) for name in PRESETS}

add_computation(
    router,
    SOLUTION,
    "solve",
    "Today's optimal allocation, with its error estimate and warnings.",
    _EXAMPLES,
)
add_computation(
    router,
    ADMISSIBILITY,
    "assess_admissibility",
    "Whether expected utility is finite, and what to change if not. A 200 either way.",
    _EXAMPLES,
)
