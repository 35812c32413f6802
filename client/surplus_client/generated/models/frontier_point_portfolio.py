from typing import Literal

FrontierPointPortfolio = Literal["current", "optimal", "proposed"]

FRONTIER_POINT_PORTFOLIO_VALUES: set[FrontierPointPortfolio] = {
    "current",
    "optimal",
    "proposed",
}


def check_frontier_point_portfolio(value: str) -> FrontierPointPortfolio:
    if value in FRONTIER_POINT_PORTFOLIO_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {FRONTIER_POINT_PORTFOLIO_VALUES!r}"
    )
