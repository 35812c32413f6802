"""Monte Carlo simulation of the surplus under several strategies, on common random numbers.

`simulate(request)` solves what the strategies need, and runs them. To compare allocations, ask for
the strategies `current`, `constant_shares` and `optimal`: each result's `gains` has the paired
differences, and with `simulation.rebalancing` every figure is net of trading costs.

`simulate(request, solution=solved)` trades a solution that is already there as `optimal`. It may
have been solved under other premiums or another risk aversion, but for the same assets, horizon and
floor of the rate. The request's model gives the returns, the claims, the treaties and the limits,
and its risk aversion measures utility. `checks.value_function` is null unless the models are equal.

Runs share their paths when they share the seed, the steps, the claims and the assets' order,
whatever their strategies, premiums and risk aversions.

`prepare`, `run_chunk` and `combine` do the same work in parts, for separate processes.
`backtest(request, file)` takes the market from a file of scenarios, such as `export` writes.
"""

from solver_core.simulation.backtest import BacktestRequest, BacktestResult, backtest
from solver_core.simulation.plan import Plan, prepare
from solver_core.simulation.request import Rebalancing, SimulationRequest
from solver_core.simulation.results import SimulationResult
from solver_core.simulation.run import combine, run_chunk, simulate, warm_up
from solver_core.solver import ENGINE_VERSION

SIMULATION_VERSION = f"{ENGINE_VERSION}.3"
"""Raise the count after the dot with any change to what a simulation gives."""

__all__ = [
    "SIMULATION_VERSION",
    "BacktestRequest",
    "BacktestResult",
    "Plan",
    "Rebalancing",
    "SimulationRequest",
    "SimulationResult",
    "backtest",
    "combine",
    "prepare",
    "run_chunk",
    "simulate",
    "warm_up",
]
