from typing import Literal

BacktestRequestMethod = Literal["constrained", "exact", "projected", "published"]

BACKTEST_REQUEST_METHOD_VALUES: set[BacktestRequestMethod] = {
    "constrained",
    "exact",
    "projected",
    "published",
}


def check_backtest_request_method(value: str) -> BacktestRequestMethod:
    if value in BACKTEST_REQUEST_METHOD_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BACKTEST_REQUEST_METHOD_VALUES!r}"
    )
