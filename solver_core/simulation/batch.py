"""The state of a batch of paths that advance together.

Each record holds fixed-length rows side by side, with an entry for each path. The compiler can then
see that they never overlap, and turns every loop over the paths into vector instructions. Those
loops wait on memory, so each does as much as it can in one pass. Money and the rate are in double
precision. A step's shocks, and a strategy's control variates, need only single.
"""

import math
from typing import Any

import numpy as np

from solver_core.compiled import kernel_with
from solver_core.model.balance_sheet import MAX_ASSETS

BATCH_PATHS = 640
_CACHE_LINE = 64

Single = np.float32
Row = Any
"""One element of a structured array. Kernels read its fields as attributes."""
Rows = Any
"""A structured array."""

path_kernel = kernel_with(fastmath={"contract"}, _nrt=False)
"""An `inner_kernel` that Python can call too."""

# The rows of `STATE.local`: functions of time and the rate, which `insurance` tabulates.
TILT = 0  # the control variates' guess at marginal risk aversion, A
COMPENSATOR = 1  # log E[exp(tilt · charges)] a year; the next row has it at the lower tilt
STEADY = 3  # reinsurance premiums and the mean of the small claims, a year
OWN_VOLATILITY = 4  # of the small claims, and of the lines' noise that no asset shares
SHARED_VARIANCE = 5  # of the lines' noise along the assets' own factors
MONEY_DURATION = 6  # D
RESERVES = 7  # the tangent to L in y: its value at zero; the next row has its slope
LOADINGS = 9  # of the lines' noise on each factor; then its covariance with each asset's own noise

CONTROLS = 5
"""How many exponential martingales each strategy has. See `surplus`."""
CASH_ACCOUNT, HEDGED_ACCOUNT = 0, 1


def _record(*doubles: str, **others: Any) -> np.dtype[np.void]:
    """A field is given by its type, or by its type and its number of rows."""
    fields = dict.fromkeys(doubles, np.float64) | others
    shaped = {name: f if isinstance(f, tuple) else (f,) for name, f in fields.items()}
    return np.dtype([(name, kind, (*rows, BATCH_PATHS)) for name, (kind, *rows) in shaped.items()])


def blank(record: np.dtype[Any], count: int = 1) -> Rows:
    """Zeroed records that start on a cache line, so that no vector straddles two."""
    memory = np.zeros(count * record.itemsize + _CACHE_LINE, np.uint8)
    start = -memory.ctypes.data % _CACHE_LINE
    return memory[start : start + count * record.itemsize].view(record)


def rows(*shape: int, kind: type = np.float64) -> Rows:
    """A zeroed array of that shape with the paths as a last axis, aligned likewise."""
    return blank(_record(row=kind), math.prod(shape)).view(kind).reshape(*shape, BATCH_PATHS)


NOISE = _record(
    key=np.int64,
    radial=Single,  # the uniforms that the normals are made from
    angular=np.int32,
)

STATE = _record(
    # The rate.
    "level",  # y = r − ψ(t)
    "previous",  # y at the start of the step
    "root",  # √y as the strategies see it during the step
    "area",  # ∫ y dt over the step
    "interest",  # ∫ r dt over the step
    "accrued",  # and since time 0
    "duration_gain",  # the step's excess return for each unit of sensitivity to the rate
    "weight",  # of the upper node of the tables' `cell`
    "across",  # and of the next column, in a strategy's table of total assets
    # The insurance business.
    "reserves",  # L
    "paid",  # the step's large claims, after reinsurance
    "charges",  # all that the step costs independently of the market
    probe=Single,  # the added exposure to the rate in the third control variate, times dt
    bent_probe=Single,  # and in the last
    rate_shock=Single,  # ΔW^r
    martingale=Single,  # σ_r ∫ √y dW^r over the step
    level_mean=Single,  # of the next level
    level_variance=Single,
    deviation=Single,
    standardised=Single,  # its surprise over its deviation
    cell=np.uint32,  # of the tables' levels
    node=np.uint32,  # the nearest of them
    start=np.uint32,  # of a path's values in the table that is being read
    count=np.int32,  # the step's large claims: how many, and the head of their chain
    latest=np.int32,
    controls=(np.float64, CONTROLS),  # the parts of their logs that all strategies share
    local=(np.float64, LOADINGS + 2 * MAX_ASSETS + 1),
)

SUMS = _record(
    "flow",  # a strategy's cash flow in the step
    "along_rate",  # its exposure to the rate
    "shock",  # its noise along the assets' own factors
    "variance",  # of that, a year
)

ACCOUNT = _record(
    "growth",  # what a unit of surplus becomes over the step
    "carry",  # what a unit of the step's cash flow becomes
    "total",  # the product of `growth` since time 0
    "excess_charges",  # `charges` less their mean, grown to now
)

BOOK = _record(
    "surplus",
    "opening",  # the surplus at the start of the step
    "variance",  # of the surplus's diffusion over the step
    "traded",  # purchases and sales so far
    "costs",  # paid on them
    controls=(Single, CONTROLS),
    near_ruin=np.uint8,  # whether ruin within the step has to be looked into
    ruined=np.uint8,
    off_grid=np.int32,  # steps spent outside the solved range
)
