from typing import Literal

AssetCreditQualityStepType1 = Literal["unrated"]

ASSET_CREDIT_QUALITY_STEP_TYPE_1_VALUES: set[AssetCreditQualityStepType1] = {
    "unrated",
}


def check_asset_credit_quality_step_type_1(value: str) -> AssetCreditQualityStepType1:
    if value in ASSET_CREDIT_QUALITY_STEP_TYPE_1_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {ASSET_CREDIT_QUALITY_STEP_TYPE_1_VALUES!r}"
    )
