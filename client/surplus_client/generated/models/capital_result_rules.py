from typing import Literal

CapitalResultRules = Literal["solvency2-2016", "solvency2-2027"]

CAPITAL_RESULT_RULES_VALUES: set[CapitalResultRules] = {
    "solvency2-2016",
    "solvency2-2027",
}


def check_capital_result_rules(value: str) -> CapitalResultRules:
    if value in CAPITAL_RESULT_RULES_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {CAPITAL_RESULT_RULES_VALUES!r}")
