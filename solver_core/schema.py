"""Base classes and number types shared by every request and result."""

import math
import re
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from typing import Annotated, Any, NoReturn

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationError,
    ValidatorFunctionWrapHandler,
    WrapValidator,
)
from pydantic_core import InitErrorDetails, PydanticCustomError

Progress = Callable[[float], None]
"""Told the share of the work that is done. It cancels the work by raising."""

Location = tuple[str | int, ...]
"""The way to a field, as pydantic gives it."""

MAX_MONEY = 1e30
PERCENTAGE = re.compile(r"\s*([-+]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,3})?)\s*%\s*")


def no_progress(share_done: float) -> None:
    """The `Progress` of a caller who is not listening."""


def portion(progress: Progress, start: float, end: float) -> Progress:
    """The `Progress` of a stage that takes the work from `start` to `end`."""
    return lambda share_done: progress(start + (end - start) * share_done)


def stage(progress: Progress, index: int, count: int) -> Progress:
    """The `Progress` of one of `count` equal stages."""
    return portion(progress, index / count, (index + 1) / count)


class Parameters(BaseModel):
    """An input: immutable, finite, and with no unknown fields."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Record(BaseModel):
    """An output: immutable and finite. A number that does not exist is None."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Notice(Record):
    """A reason to treat an answer with care."""

    code: str = Field(description="Stable name to branch on.", examples=["feller_violated"])
    message: str = Field(description="The cause and what to do about it.")


CalibrationWarnings = Annotated[
    dict[str, list[Notice]] | None,
    # With no warnings, a fitted model has the same id as one that was typed.
    AfterValidator(lambda found: {k: v for k, v in (found or {}).items() if v} or None),
    Field(
        exclude_if=lambda found: found is None,
        description="The warnings of the calibrations that gave this model's numbers, by what "
        "was fitted. They change no number, and every answer and report repeats them.",
    ),
]


def is_none(value: object) -> bool:
    """For `exclude_if`: an option that is not used stays out of a dumped request."""
    return value is None


def finite(value: float | None) -> float | None:
    """A number as a record holds it."""
    return float(value) + 0.0 if value is not None and math.isfinite(value) else None


def _invalid(faults: Iterable[tuple[Location, str]], value: object = None) -> ValidationError:
    errors = [
        InitErrorDetails(
            type=PydanticCustomError("invalid_value", "{message}", {"message": message}),
            loc=path,
            input=value,
        )
        for path, message in faults
    ]
    return ValidationError.from_exception_data("request", errors)


def refuse(path: Location, message: str, value: object = None) -> NoReturn:
    """Fail a model validator at the field `path`, relative to the model."""
    raise _invalid([(path, message)], value)


def refuse_all(faults: Sequence[tuple[Location, str]]) -> None:
    """Like `refuse` at each path, if there is any."""
    if faults:
        raise _invalid(faults)


def as_decimal(value: Any) -> Any:
    """0.025 for the text "2.5%". Anything else is left as it is."""
    written = isinstance(value, str) and PERCENTAGE.fullmatch(value.replace("−", "-"))
    # Moving the point, where dividing would round, gives 2.9% the same id as 0.029.
    return float(Decimal(written[1]).scaleb(-2)) if written else value


def not_percent(least: float, most: float | None = None) -> BeforeValidator:
    """Marks a rate or a share, which may be written as "2.5%". Money may not.

    A bare number from `least` to `most` in size is explained as the percentage that it probably is.
    """
    most = most or 100 * least

    def check(value: Any) -> Any:
        if isinstance(value, int | float) and least <= abs(value) <= most:
            refuse(
                (),
                f"{value:g} looks like a percentage. Give it as a decimal: "
                f"{value / 100:g} for {value:g}%.",
                value,
            )
        return as_decimal(value)

    return BeforeValidator(check)


def one_message(message: str) -> WrapValidator:
    """A union otherwise reports one error for each of its members."""

    def check(value: Any, handler: ValidatorFunctionWrapHandler) -> Any:
        try:
            return handler(value)
        except ValidationError:
            refuse((), message, value)

    return WrapValidator(check)


MAY_BE_PERCENT = BeforeValidator(as_decimal)
"""For a rate that may be of any size."""


def _whole_float_as_int(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


# Adding zero turns -0.0 into 0.0, so that equal requests are written alike.
_UNSIGNED_ZERO = AfterValidator(lambda value: value + 0.0)


def number(**bounds: Any) -> Any:
    """Metadata for `Annotated[float, *number(ge=0)]`: a JSON number within `bounds`."""
    return Field(strict=True, **bounds), _UNSIGNED_ZERO


def whole(**bounds: Any) -> Any:
    """Metadata for `Annotated[int, *whole(ge=1)]`: 10 and 10.0 are the same count."""
    return Field(strict=True, **bounds), BeforeValidator(_whole_float_as_int)


Number = Annotated[float, *number()]
Rate = Annotated[float, *number(gt=-1, lt=1), not_percent(1)]
Money = Annotated[float, *number(ge=-MAX_MONEY, le=MAX_MONEY)]
NonNegativeMoney = Annotated[float, *number(ge=0, le=MAX_MONEY)]
PositiveMoney = Annotated[float, *number(ge=1 / MAX_MONEY, le=MAX_MONEY)]
PerMoney = PositiveMoney
