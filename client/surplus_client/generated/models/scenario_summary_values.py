from typing import Literal

ScenarioSummaryValues = Literal["gross_return", "index", "return"]

SCENARIO_SUMMARY_VALUES_VALUES: set[ScenarioSummaryValues] = {
    "gross_return",
    "index",
    "return",
}


def check_scenario_summary_values(value: str) -> ScenarioSummaryValues:
    if value in SCENARIO_SUMMARY_VALUES_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SCENARIO_SUMMARY_VALUES_VALUES!r}"
    )
