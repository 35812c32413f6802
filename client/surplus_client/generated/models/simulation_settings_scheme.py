from typing import Literal

SimulationSettingsScheme = Literal["euler", "quadratic_exponential"]

SIMULATION_SETTINGS_SCHEME_VALUES: set[SimulationSettingsScheme] = {
    "euler",
    "quadratic_exponential",
}


def check_simulation_settings_scheme(value: str) -> SimulationSettingsScheme:
    if value in SIMULATION_SETTINGS_SCHEME_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SIMULATION_SETTINGS_SCHEME_VALUES!r}"
    )
