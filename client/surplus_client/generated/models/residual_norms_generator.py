from typing import Literal

ResidualNormsGenerator = Literal["article", "full"]

RESIDUAL_NORMS_GENERATOR_VALUES: set[ResidualNormsGenerator] = {
    "article",
    "full",
}


def check_residual_norms_generator(value: str) -> ResidualNormsGenerator:
    if value in RESIDUAL_NORMS_GENERATOR_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {RESIDUAL_NORMS_GENERATOR_VALUES!r}"
    )
