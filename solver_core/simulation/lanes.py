"""The state of a batch of paths that advance together, one path to a lane.

Each record holds fixed-length rows side by side. The compiler can then see that they never
overlap, and turns every loop over the lanes into vector instructions. Money, and whatever
accumulates from step to step, is in double precision. A single step's shocks need only single.
"""

from typing import Any

import numpy as np

from solver_core.compiled import kernel_with

LANES = 640
_CACHE_LINE = 64

Single = np.float32
Row = Any
"""One element of a structured array. Kernels read its fields as attributes."""
Rows = Any
"""A structured array."""

lane_kernel = kernel_with(fastmath={"contract"}, _nrt=False)
"""For kernels that allocate nothing. They skip the counting of references to arrays."""


def _record(*doubles: str, **others: type) -> np.dtype[np.void]:
    types = dict.fromkeys(doubles, np.float64) | others
    return np.dtype([(name, kind, LANES) for name, kind in types.items()])


def blank(record: np.dtype[np.void], count: int = 1) -> Rows:
    """Zeroed records that start on a cache line, so that no vector straddles two."""
    memory = np.zeros(count * record.itemsize + _CACHE_LINE, np.uint8)
    start = -memory.ctypes.data % _CACHE_LINE
    return memory[start : start + count * record.itemsize].view(record)


NOISE = _record(
    rate=Single,  # three independent standard normals
    stock=Single,
    liability=Single,
    spare=Single,  # normals come in pairs, so the fourth row waits for the next step
    radial=Single,  # the uniforms that the normals are made from
    angular=np.int32,
    key=np.int64,
)

MARKET = _record(
    "level",  # y = r − ψ(t)
    "previous",  # y at the start of the step
    "root",  # √y as the strategies see it during the step
    "area",  # ∫ y dt over the step
    "outflow",  # α dt, and the part of β ΔW^L that moves with the market
    "accrued",  # ∫ r dt since time 0
    "fraction",  # how far `root` is across its `cell` of the strategy tables
    rate_shock=Single,  # ΔW^r
    stock_gain=Single,  # the excess return on one unit of exposure
    bond_gain=Single,
    martingale=Single,  # σ_r ∫ √y dW^r over the step
    mean=Single,  # of the next level
    variance=Single,
    deviation=Single,
    standardised=Single,  # its surprise over its deviation
    cell=np.uint32,
    off_grid=np.int32,  # steps spent above the tables
)

LEDGER = _record(
    "share",  # the insurer keeps share · min(Y, cap) of a claim Y
    "cap",
    "premium",  # a year, to the reinsurer
    "paid",  # kept claims in the step
    "charges",  # `paid`, the reinsurance premium and the liability's own noise
    count=np.int32,  # the step's claims: how many, and the head of their chain
    latest=np.int32,
)

ACCOUNT = _record(
    "growth",  # what a unit of surplus becomes over the step
    "carry",  # what a unit of the step's cash flow becomes
    "total",  # the product of `growth` since time 0
    "setback",  # `charges` less their usual level, grown to now
    volatility=Single,  # of `growth`, along W^r
)

BOOK = _record(
    "surplus",
    "opening",  # the surplus at the start of the step
    "stock",  # the exposures u_S σ_S and u_P σ_P
    "bond",
    "variance",  # of the surplus's diffusion over the step
    near_ruin=np.uint8,  # whether ruin within the step has to be looked into
    ruined=np.uint8,
    off_grid=np.int32,  # steps spent beside the solved range of surplus
)

CASH_ACCOUNT, HEDGED_ACCOUNT = 0, 1
TRUE_LEDGER, CALM_LEDGER = 0, 1
"""The calm ledger's charges are always at their usual level."""
