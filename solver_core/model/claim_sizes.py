"""Laws of the size Y of one claim, before any limit or reinsurance."""

import math
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pydantic import Field
from scipy import special

from solver_core.compiled import Array
from solver_core.schema import (
    NonNegativeMoney,
    Parameters,
    PerMoney,
    PositiveMoney,
    number,
)

MAX_EMPIRICAL_AMOUNTS = 250_000


class GammaForm(NamedTuple):
    """Y = location + Gamma(shape, rate), so E[exp(aY)] = exp(a location) (1 − a/rate)^−shape."""

    shape: float
    rate: float
    location: float = 0.0


class ExponentialClaims(Parameters):
    """Exponential claim sizes."""

    kind: Literal["exponential"] = Field("exponential", description="Names the law.")
    rate: PerMoney = Field(description="ξ: one over the mean claim.", examples=[1.2])

    def mean(self) -> float:
        return 1 / self.rate

    def log_survival(self, size: Array) -> Array:
        return -self.rate * size

    def size_exceeded_with(self, chance: Array) -> Array:
        return -np.log(chance) / self.rate

    def largest(self) -> float:
        return math.inf

    def gamma_form(self) -> GammaForm | None:
        return GammaForm(1.0, self.rate)


class GammaClaims(Parameters):
    """Gamma claim sizes, with mean shape / rate."""

    kind: Literal["gamma"] = Field("gamma", description="Names the law.")
    shape: Annotated[float, *number(ge=1e-3, le=1e6)] = Field(
        description="Shape; 1 is the exponential law.", examples=[2.5]
    )
    rate: PerMoney = Field(description="One over the scale.", examples=[9.0])

    def mean(self) -> float:
        return self.shape / self.rate

    def log_survival(self, size: Array) -> Array:
        scaled = self.rate * size
        survival = special.gammaincc(self.shape, scaled)
        with np.errstate(all="ignore"):
            # Where the survival function underflows, its leading asymptotic term serves.
            far_tail = (
                self.shape * np.log(scaled)
                - scaled
                - special.gammaln(self.shape)
                - np.log(scaled - self.shape + 1)
            )
            is_far = (survival <= 1e-300) & np.isfinite(scaled)
            return np.asarray(np.where(is_far, far_tail, np.log(survival)))

    def size_exceeded_with(self, chance: Array) -> Array:
        return np.asarray(special.gammainccinv(self.shape, chance) / self.rate)

    def largest(self) -> float:
        return math.inf

    def gamma_form(self) -> GammaForm | None:
        return GammaForm(self.shape, self.rate)


class LognormalClaims(Parameters):
    """Lognormal claim sizes. They need a claim limit or excess-of-loss cover."""

    kind: Literal["lognormal"] = Field("lognormal", description="Names the law.")
    log_mean: Annotated[float, *number(ge=-69, le=69)] = Field(
        description="Mean of the claim's natural logarithm.", examples=[-1.8]
    )
    log_sd: Annotated[float, *number(ge=1e-6, le=10)] = Field(
        description="Standard deviation of the claim's natural logarithm.", examples=[0.9]
    )

    def mean(self) -> float:
        return math.exp(self.log_mean + self.log_sd**2 / 2)

    def log_survival(self, size: Array) -> Array:
        with np.errstate(divide="ignore"):
            return np.asarray(special.log_ndtr((self.log_mean - np.log(size)) / self.log_sd))

    def size_exceeded_with(self, chance: Array) -> Array:
        return np.asarray(np.exp(self.log_mean - self.log_sd * special.ndtri(chance)))

    def largest(self) -> float:
        return math.inf

    def gamma_form(self) -> GammaForm | None:
        return None


class GeneralizedParetoClaims(Parameters):
    """Generalised Pareto claim sizes. A positive shape needs a limit or excess-of-loss cover."""

    kind: Literal["generalized_pareto"] = Field("generalized_pareto", description="Names the law.")
    shape: Annotated[float, *number(ge=-10, le=10)] = Field(
        description="Tail index: heavy above 0, exponential at 0, bounded below 0.",
        examples=[0.5],
    )
    scale: PositiveMoney = Field(description="Scale, in money.", examples=[7.0])
    location: NonNegativeMoney = Field(0.0, description="The smallest claim.", examples=[10.0])

    def mean(self) -> float:
        return self.location + self.scale / (1 - self.shape) if self.shape < 1 else math.inf

    def log_survival(self, size: Array) -> Array:
        excess = np.maximum(size - self.location, 0) / self.scale
        if self._is_exponential():
            return -excess
        with np.errstate(divide="ignore"):
            return np.asarray(-np.log1p(np.maximum(self.shape * excess, -1)) / self.shape)

    def size_exceeded_with(self, chance: Array) -> Array:
        decay = -np.log(chance)
        excess = decay if self._is_exponential() else np.expm1(self.shape * decay) / self.shape
        return np.asarray(self.location + self.scale * excess)

    def largest(self) -> float:
        bounded = self.shape < 0 and not self._is_exponential()
        return self.location - self.scale / self.shape if bounded else math.inf

    def gamma_form(self) -> GammaForm | None:
        return GammaForm(1.0, 1 / self.scale, self.location) if self._is_exponential() else None

    def _is_exponential(self) -> bool:
        return abs(self.shape) < 1e-15


class EmpiricalClaims(Parameters):
    """Each of the listed amounts is equally likely."""

    kind: Literal["empirical"] = Field("empirical", description="Names the law.")
    amounts: list[PositiveMoney] = Field(
        min_length=1,
        max_length=MAX_EMPIRICAL_AMOUNTS,
        description="Observed claims.",
        examples=[[0.1, 0.25, 0.9]],
    )

    def mean(self) -> float:
        return math.fsum(self.amounts) / len(self.amounts)

    def size_exceeded_with(self, chance: Array) -> Array:
        count = len(self.amounts)
        rank = np.minimum(((1 - chance) * count).astype(np.intp), count - 1)
        return np.sort(self.amounts)[rank]

    def largest(self) -> float:
        return max(self.amounts)

    def gamma_form(self) -> GammaForm | None:
        return None


ContinuousClaims = ExponentialClaims | GammaClaims | LognormalClaims | GeneralizedParetoClaims
ClaimSize = Annotated[ContinuousClaims | EmpiricalClaims, Field(discriminator="kind")]


def shape_hint(law: ClaimSize | None) -> str:
    """For a Pareto shape so heavy that it is more likely the index α; otherwise empty."""
    if not isinstance(law, GeneralizedParetoClaims) or law.shape <= 1:
        return ""
    return (
        f"If {law.shape:g} is a Pareto index α, the shape is 1/α: give {1 / law.shape:.4g}, and "
        "a scale of location / α."
    )


def has_heavy_tail(law: ClaimSize, cap: float | None = None) -> bool:
    """Whether a claim, cut off at `cap`, has no exponential moment at all."""
    return not law.gamma_form() and math.isinf(min(math.inf if cap is None else cap, law.largest()))
