from typing import Literal

SimulationSettingsStrategiesType0Item = Literal[
    "cash", "clipped", "constant", "constant_shares", "current", "myopic", "optimal", "projected"
]

SIMULATION_SETTINGS_STRATEGIES_TYPE_0_ITEM_VALUES: set[SimulationSettingsStrategiesType0Item] = {
    "cash",
    "clipped",
    "constant",
    "constant_shares",
    "current",
    "myopic",
    "optimal",
    "projected",
}


def check_simulation_settings_strategies_type_0_item(
    value: str,
) -> SimulationSettingsStrategiesType0Item:
    if value in SIMULATION_SETTINGS_STRATEGIES_TYPE_0_ITEM_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SIMULATION_SETTINGS_STRATEGIES_TYPE_0_ITEM_VALUES!r}"
    )
