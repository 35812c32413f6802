"""What the strategies and the parts of an allocation are called, and how they are drawn."""

from typing import NamedTuple

from solver_core.reports.charts import palette
from solver_core.reports.charts.palette import Pen
from solver_core.simulation import SimulationResult
from solver_core.simulation.request import StrategyName


class Named(NamedTuple):
    label: str
    meaning: str
    pen: Pen


STRATEGIES: dict[StrategyName, Named] = {
    "cash": Named("All cash", "Holds no stock and no bond", palette.GREY),
    "constant": Named("Constant", "Holds the same amounts throughout", palette.ORANGE),
    "myopic": Named("Myopic", "Seeks return and hedges nothing", palette.GREEN),
    "projected": Named("Projected", "Hedges the business, but not the surplus", palette.PURPLE),
    "clipped": Named("Clipped", "Projected, cut off at the limits", palette.RED),
    "optimal": Named("Optimal", "The best strategy in the model", palette.BLUE),
}

PARTS = {
    "myopic": Named("Myopic", "Earns a return above cash, weighed against its risk", palette.GREEN),
    "rate_hedge": Named(
        "Rate hedge",
        "Offsets what a move in rates does to future claims, premiums and returns",
        palette.ORANGE,
    ),
    "liability_hedge": Named(
        "Liability hedge", "Offsets swings in outgoings that move with the markets", palette.RED
    ),
    "surplus_hedge": Named(
        "Surplus hedge", "Fixes the interest that today's surplus earns", palette.PURPLE
    ),
}


def label(name: StrategyName) -> str:
    return STRATEGIES[name].label


def in_words(name: StrategyName) -> str:
    """The strategy as it is named inside a sentence."""
    return "holding cash" if name == "cash" else f"the {name} strategy"


def featured(result: SimulationResult, subject: StrategyName | None) -> list[StrategyName]:
    """The few strategies that share a chart: the subject and its plainest benchmarks."""
    wanted = ("cash", "constant", subject) if subject else STRATEGIES
    return [name for name in result.strategies if name in wanted]
