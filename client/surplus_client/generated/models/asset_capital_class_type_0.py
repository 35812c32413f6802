from typing import Literal

AssetCapitalClassType0 = Literal[
    "corporate",
    "covered",
    "equity_type_1",
    "equity_type_2",
    "government",
    "infrastructure",
    "infrastructure_corporate",
    "long_term",
    "long_term_type_2",
    "other_government",
    "property",
    "strategic",
    "strategic_type_2",
]

ASSET_CAPITAL_CLASS_TYPE_0_VALUES: set[AssetCapitalClassType0] = {
    "corporate",
    "covered",
    "equity_type_1",
    "equity_type_2",
    "government",
    "infrastructure",
    "infrastructure_corporate",
    "long_term",
    "long_term_type_2",
    "other_government",
    "property",
    "strategic",
    "strategic_type_2",
}


def check_asset_capital_class_type_0(value: str) -> AssetCapitalClassType0:
    if value in ASSET_CAPITAL_CLASS_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSET_CAPITAL_CLASS_TYPE_0_VALUES!r}"
    )
