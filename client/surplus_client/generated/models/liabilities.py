from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.empirical_claims import EmpiricalClaims
    from ..models.exponential_claims import ExponentialClaims
    from ..models.gamma_claims import GammaClaims
    from ..models.generalized_pareto_claims import GeneralizedParetoClaims
    from ..models.lognormal_claims import LognormalClaims


T = TypeVar("T", bound="Liabilities")


@_attrs_define
class Liabilities:
    """What the insurance business pays and receives.

    Attributes:
        outflow_rate (float): Steady outflow a year.
        volatility (float): β: the outflow's noise, in money per √year.
        claim_intensity (float): λ: expected number of claims a year.
        claim_size (EmpiricalClaims | ExponentialClaims | GammaClaims | GeneralizedParetoClaims | LognormalClaims): The
            law of one claim.
        premium_rate (float | Unset): Premium a year, before reinsurance.
        claim_limit (float | None | Unset): The most paid on one claim, before reinsurance.
    """

    outflow_rate: float
    volatility: float
    claim_intensity: float
    claim_size: (
        EmpiricalClaims
        | ExponentialClaims
        | GammaClaims
        | GeneralizedParetoClaims
        | LognormalClaims
    )
    premium_rate: float | Unset = UNSET
    claim_limit: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.exponential_claims import ExponentialClaims
        from ..models.gamma_claims import GammaClaims
        from ..models.generalized_pareto_claims import GeneralizedParetoClaims
        from ..models.lognormal_claims import LognormalClaims

        outflow_rate = self.outflow_rate

        volatility = self.volatility

        claim_intensity = self.claim_intensity

        claim_size: dict[str, Any]
        if (
            isinstance(self.claim_size, ExponentialClaims)
            or isinstance(self.claim_size, GammaClaims)
            or isinstance(self.claim_size, LognormalClaims)
            or isinstance(self.claim_size, GeneralizedParetoClaims)
        ):
            claim_size = self.claim_size.to_dict()
        else:
            claim_size = self.claim_size.to_dict()

        premium_rate = self.premium_rate

        claim_limit: float | Unset | None
        if isinstance(self.claim_limit, Unset):
            claim_limit = UNSET
        else:
            claim_limit = self.claim_limit

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "outflow_rate": outflow_rate,
                "volatility": volatility,
                "claim_intensity": claim_intensity,
                "claim_size": claim_size,
            }
        )
        if premium_rate is not UNSET:
            field_dict["premium_rate"] = premium_rate
        if claim_limit is not UNSET:
            field_dict["claim_limit"] = claim_limit

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.empirical_claims import EmpiricalClaims
        from ..models.exponential_claims import ExponentialClaims
        from ..models.gamma_claims import GammaClaims
        from ..models.generalized_pareto_claims import GeneralizedParetoClaims
        from ..models.lognormal_claims import LognormalClaims

        d = dict(src_dict)
        outflow_rate = d.pop("outflow_rate")

        volatility = d.pop("volatility")

        claim_intensity = d.pop("claim_intensity")

        def _parse_claim_size(
            data: object,
        ) -> (
            EmpiricalClaims
            | ExponentialClaims
            | GammaClaims
            | GeneralizedParetoClaims
            | LognormalClaims
        ):
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_0 = ExponentialClaims.from_dict(data)

                return claim_size_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_1 = GammaClaims.from_dict(data)

                return claim_size_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_2 = LognormalClaims.from_dict(data)

                return claim_size_type_2
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_3 = GeneralizedParetoClaims.from_dict(data)

                return claim_size_type_3
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            claim_size_type_4 = EmpiricalClaims.from_dict(data)

            return claim_size_type_4

        claim_size = _parse_claim_size(d.pop("claim_size"))

        premium_rate = d.pop("premium_rate", UNSET)

        def _parse_claim_limit(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        claim_limit = _parse_claim_limit(d.pop("claim_limit", UNSET))

        liabilities = cls(
            outflow_rate=outflow_rate,
            volatility=volatility,
            claim_intensity=claim_intensity,
            claim_size=claim_size,
            premium_rate=premium_rate,
            claim_limit=claim_limit,
        )

        return liabilities
