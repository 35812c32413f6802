"""What the strategies and the parts of an allocation are called, and what each one holds."""

from typing import NamedTuple

from solver_core.simulation import SimulationResult
from solver_core.simulation.request import StrategyName


class Named(NamedTuple):
    label: str
    meaning: str


STRATEGIES = {
    "cash": Named("All cash", "holds nothing but cash"),
    "current": Named("Current", "holds today's shares of total assets throughout"),
    "constant": Named("Constant", "holds the same amounts throughout"),
    "constant_shares": Named(
        "Constant shares", "holds the given shares of total assets throughout"
    ),
    "myopic": Named("Myopic", "holds the myopic part alone, which seeks return and hedges nothing"),
    "projected": Named("Projected", "holds the myopic part and every hedge but the surplus's"),
    "clipped": Named("Clipped", "holds the optimum without limits, cut off at the limits"),
    "optimal": Named("Optimal", "holds the best amounts in the model"),
}

PARTS = {
    "myopic": Named("Myopic", "earns a return above cash, weighed against its risk"),
    "rate_hedge": Named(
        "Rate hedge", "offsets what a move in rates does to future claims, premiums and returns"
    ),
    "liability_hedge": Named(
        "Liability hedge", "offsets swings in outgoings that move with the markets"
    ),
    "reserve_hedge": Named("Reserve hedge", "matches the reserves' duration"),
    "surplus_hedge": Named("Surplus hedge", "fixes the interest that today's surplus earns"),
}


def label(name: StrategyName) -> str:
    return STRATEGIES[name].label


def in_words(name: StrategyName) -> str:
    """The strategy as it is named inside a sentence."""
    return "holding cash" if name == "cash" else f"the {name} strategy"


def featured(result: SimulationResult, subject: StrategyName | None) -> list[StrategyName]:
    """The few strategies that share a chart: the subject and its plainest benchmarks."""
    wanted = ("cash", "current", "constant", subject) if subject else STRATEGIES
    return [name for name in result.strategies if name in wanted]
