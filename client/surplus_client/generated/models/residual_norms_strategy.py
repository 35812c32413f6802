from typing import Literal

ResidualNormsStrategy = Literal["optimal", "projected"]

RESIDUAL_NORMS_STRATEGY_VALUES: set[ResidualNormsStrategy] = {
    "optimal",
    "projected",
}


def check_residual_norms_strategy(value: str) -> ResidualNormsStrategy:
    if value in RESIDUAL_NORMS_STRATEGY_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {RESIDUAL_NORMS_STRATEGY_VALUES!r}"
    )
