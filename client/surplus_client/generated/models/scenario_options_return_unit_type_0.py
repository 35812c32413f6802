from typing import Literal

ScenarioOptionsReturnUnitType0 = Literal["decimal", "percent"]

SCENARIO_OPTIONS_RETURN_UNIT_TYPE_0_VALUES: set[ScenarioOptionsReturnUnitType0] = {
    "decimal",
    "percent",
}


def check_scenario_options_return_unit_type_0(value: str) -> ScenarioOptionsReturnUnitType0:
    if value in SCENARIO_OPTIONS_RETURN_UNIT_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_OPTIONS_RETURN_UNIT_TYPE_0_VALUES!r}"
    )
