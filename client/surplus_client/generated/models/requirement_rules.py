from typing import Literal

RequirementRules = Literal["solvency2-2016", "solvency2-2027"]

REQUIREMENT_RULES_VALUES: set[RequirementRules] = {
    "solvency2-2016",
    "solvency2-2027",
}


def check_requirement_rules(value: str) -> RequirementRules:
    if value in REQUIREMENT_RULES_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {REQUIREMENT_RULES_VALUES!r}")
