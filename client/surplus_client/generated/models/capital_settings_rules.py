from typing import Literal

CapitalSettingsRules = Literal["solvency2-2016", "solvency2-2027"]

CAPITAL_SETTINGS_RULES_VALUES: set[CapitalSettingsRules] = {
    "solvency2-2016",
    "solvency2-2027",
}


def check_capital_settings_rules(value: str) -> CapitalSettingsRules:
    if value in CAPITAL_SETTINGS_RULES_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {CAPITAL_SETTINGS_RULES_VALUES!r}"
    )
