"""Studies of a solution: how it moves with its inputs, and how far it can be trusted."""

from service.http.routing import resource
from service.routes.common import add_computation
from solver_core.operations.table import CONVERGENCE, FRONTIER, RESIDUALS, SENSITIVITIES
from solver_core.presets import preset_body

router = resource("Studies")

_BASELINE = {"paper-baseline": preset_body("paper-baseline")}
_FRONTIER = preset_body("profitable", frontier={"risk_aversions": [0.25, 0.5], "paths": 2000})

add_computation(
    router,
    SENSITIVITIES,
    "compute_sensitivities",
    "How the value and the amounts move with each parameter.",
    _BASELINE,
)
add_computation(
    router,
    CONVERGENCE,
    "compute_convergence",
    "How the answer settles as the grid is refined.",
    _BASELINE,
)
add_computation(
    router,
    RESIDUALS,
    "compute_residuals",
    "How well the solution satisfies the HJB equation.",
    _BASELINE,
)
add_computation(
    router,
    FRONTIER,
    "compute_frontier",
    "Return against risk, over a range of risk aversions.",
    {"profitable": _FRONTIER},
)
