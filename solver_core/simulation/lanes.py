"""The state of a batch of paths that advance together, one path to a lane.

Each record holds fixed-length rows side by side. The compiler can then see that they never
overlap, and turns every loop over the lanes into vector instructions.
"""

from typing import Any

import numpy as np

from solver_core.compiled import kernel_with

LANES = 320

Row = Any
"""One element of a structured array. Kernels read its fields as attributes."""
Rows = Any
"""A structured array."""

lane_kernel = kernel_with(fastmath={"contract"}, no_cpython_wrapper=True, no_cfunc_wrapper=True)
"""For kernels that only other kernels call."""


def _record(*floats: str, integers: tuple[str, ...] = ()) -> np.dtype[np.void]:
    types = dict.fromkeys(floats, np.float64) | dict.fromkeys(integers, np.int64)
    return np.dtype([(name, kind, LANES) for name, kind in types.items()])


NOISE = _record(
    "rate",  # three independent standard normals
    "stock",
    "liability",
    "spare",  # normals come in pairs, so the fourth row waits for the next step
    integers=("key",),
)

MARKET = _record(
    "level",  # y = r − ψ(t)
    "previous",  # y at the start of the step
    "root",  # √y as the strategies see it during the step
    "area",  # ∫ y dt over the step
    "martingale",  # σ_r ∫ √y dW^r over the step
    "rate_shock",  # ΔW^r
    "stock_gain",  # the excess return on one unit of exposure
    "bond_gain",
    "outflow",  # α dt, and the part of β ΔW^L that moves with the market
    "accrued",  # ∫ r dt since time 0
    "fraction",  # how far `root` is across its `cell` of the strategy tables
    "off_grid",  # steps spent above the tables
    integers=("cell",),
)

LEDGER = _record(
    "share",  # the insurer keeps share · min(Y, cap) of a claim Y
    "cap",
    "premium",  # a year, to the reinsurer
    "paid",  # kept claims in the step
    "charges",  # `paid`, the reinsurance premium and the liability's own noise
    integers=("count", "latest"),  # the step's claims: how many, and the head of their chain
)

ACCOUNT = _record(
    "growth",  # what a unit of surplus becomes over the step
    "carry",  # what a unit of the step's cash flow becomes
    "volatility",  # of `growth`, along W^r
    "total",  # the product of `growth` since time 0
    "setback",  # `charges` less their usual level, grown to now
)

BOOK = _record(
    "surplus",
    "opening",  # the surplus at the start of the step
    "stock",  # the exposures u_S σ_S and u_P σ_P
    "bond",
    "variance",  # of the surplus's diffusion over the step
    "clearance",  # negative when ruin within the step cannot be ruled out
    "ruined",
    "off_grid",  # steps spent beside the solved range of surplus
)

CASH_ACCOUNT, HEDGED_ACCOUNT = 0, 1
