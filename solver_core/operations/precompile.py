"""Run as a helper process on a first start: fills the kernels' cache, and gives no answer."""

import gc
import sys
from contextlib import suppress
from importlib import import_module
from unittest.mock import patch

import numpy as np

from solver_core import SurplusError, preset, solve
from solver_core.methods.constrained import equation, surface


def around_the_programme() -> None:
    """All that a solve under limits needs but the node's programme, which the parent compiles.

    The article's form needs no programme to set its grid.
    """
    grid = {"time_steps": 8, "rate_steps": 10, "surplus_steps": 24}
    with (
        patch.object(equation, "best_on_level", lambda *given: np.zeros((3, *given[-1].shape))),
        patch.object(surface, "best_in_states", lambda *given: given[-2].fill(0.0)),
        suppress(SurplusError),
    ):
        solve({"model": preset("profitable").model, "method": "constrained", "numerics": grid})
    solve({"model": preset("general-insurer").model.model_copy(update={"limits": None})})


if __name__ == "__main__":
    gc.disable()
    for name in sys.argv[1:]:
        module, _, function = name.rpartition(".")
        getattr(import_module(module), function)()
