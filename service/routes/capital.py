"""The solvency capital requirement."""

from service.http.routing import resource
from service.routes.common import add_computation
from solver_core.operations.table import CAPITAL
from solver_core.presets import preset_body

router = resource("Capital")

add_computation(
    router,
    CAPITAL,
    "compute_capital",
    "Today's SCR and solvency ratio by the standard formula, under both sets of rules.",
    {"general-insurer": preset_body("general-insurer")},
)
