from typing import Literal

GetSimulationScenariosFrequency = Literal["monthly", "quarterly", "yearly"]

GET_SIMULATION_SCENARIOS_FREQUENCY_VALUES: set[GetSimulationScenariosFrequency] = {
    "monthly",
    "quarterly",
    "yearly",
}


def check_get_simulation_scenarios_frequency(value: str) -> GetSimulationScenariosFrequency:
    if value in GET_SIMULATION_SCENARIOS_FREQUENCY_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {GET_SIMULATION_SCENARIOS_FREQUENCY_VALUES!r}"
    )
