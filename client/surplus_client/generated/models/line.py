from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.empirical_claims import EmpiricalClaims
    from ..models.excess_of_loss import ExcessOfLoss
    from ..models.exponential_claims import ExponentialClaims
    from ..models.gamma_claims import GammaClaims
    from ..models.generalized_pareto_claims import GeneralizedParetoClaims
    from ..models.lognormal_claims import LognormalClaims
    from ..models.quota_share import QuotaShare
    from ..models.reserves import Reserves


T = TypeVar("T", bound="Line")


@_attrs_define
class Line:
    """A line of business.

    Attributes:
        name (str): Names the line.
        premium_rate (float | Unset): Premium a year, before reinsurance.
        outflow_rate (float | Unset): Expenses and steady claims, a year.
        volatility (float | Unset): The outflow's noise, in money per √year.
        claim_intensity (float | Unset): λ: expected number of claims a year.
        claim_size (EmpiricalClaims | ExponentialClaims | GammaClaims | GeneralizedParetoClaims | LognormalClaims | None
            | Unset): The law of one claim, at its present value.
        claim_limit (float | None | Unset): The most paid on one claim, before reinsurance.
        reinsurance (ExcessOfLoss | None | QuotaShare | Unset): Its treaty.
        reserves (None | Reserves | Unset): Its claim reserves.
        segment (int | None | Unset): For `capital`: 1 motor liability, 2 other motor, 3 marine, aviation and transport,
            4 fire and other damage, 5 general liability, 6 credit and suretyship, 7 legal expenses, 8 assistance, 9
            miscellaneous financial loss; non-proportional reinsurance of 10 casualty, 11 marine, aviation and transport, 12
            property.
        region (int | None | Unset): For `capital`: its number in Annex III of the regulation. Lines of a segment in
            different regions diversify.
    """

    name: str
    premium_rate: float | Unset = UNSET
    outflow_rate: float | Unset = UNSET
    volatility: float | Unset = UNSET
    claim_intensity: float | Unset = UNSET
    claim_size: (
        EmpiricalClaims
        | ExponentialClaims
        | GammaClaims
        | GeneralizedParetoClaims
        | LognormalClaims
        | Unset
        | None
    ) = UNSET
    claim_limit: float | Unset | None = UNSET
    reinsurance: ExcessOfLoss | QuotaShare | Unset | None = UNSET
    reserves: Reserves | Unset | None = UNSET
    segment: int | Unset | None = UNSET
    region: int | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.empirical_claims import EmpiricalClaims
        from ..models.excess_of_loss import ExcessOfLoss
        from ..models.exponential_claims import ExponentialClaims
        from ..models.gamma_claims import GammaClaims
        from ..models.generalized_pareto_claims import GeneralizedParetoClaims
        from ..models.lognormal_claims import LognormalClaims
        from ..models.quota_share import QuotaShare
        from ..models.reserves import Reserves

        name = self.name

        premium_rate = self.premium_rate

        outflow_rate = self.outflow_rate

        volatility = self.volatility

        claim_intensity = self.claim_intensity

        claim_size: dict[str, Any] | Unset | None
        if isinstance(self.claim_size, Unset):
            claim_size = UNSET
        elif (
            isinstance(self.claim_size, ExponentialClaims)
            or isinstance(self.claim_size, GammaClaims)
            or isinstance(self.claim_size, LognormalClaims)
            or isinstance(self.claim_size, GeneralizedParetoClaims)
            or isinstance(self.claim_size, EmpiricalClaims)
        ):
            claim_size = self.claim_size.to_dict()
        else:
            claim_size = self.claim_size

        claim_limit: float | Unset | None
        if isinstance(self.claim_limit, Unset):
            claim_limit = UNSET
        else:
            claim_limit = self.claim_limit

        reinsurance: dict[str, Any] | Unset | None
        if isinstance(self.reinsurance, Unset):
            reinsurance = UNSET
        elif isinstance(self.reinsurance, ExcessOfLoss) or isinstance(self.reinsurance, QuotaShare):
            reinsurance = self.reinsurance.to_dict()
        else:
            reinsurance = self.reinsurance

        reserves: dict[str, Any] | Unset | None
        if isinstance(self.reserves, Unset):
            reserves = UNSET
        elif isinstance(self.reserves, Reserves):
            reserves = self.reserves.to_dict()
        else:
            reserves = self.reserves

        segment: int | Unset | None
        if isinstance(self.segment, Unset):
            segment = UNSET
        else:
            segment = self.segment

        region: int | Unset | None
        if isinstance(self.region, Unset):
            region = UNSET
        else:
            region = self.region

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "name": name,
            }
        )
        if premium_rate is not UNSET:
            field_dict["premium_rate"] = premium_rate
        if outflow_rate is not UNSET:
            field_dict["outflow_rate"] = outflow_rate
        if volatility is not UNSET:
            field_dict["volatility"] = volatility
        if claim_intensity is not UNSET:
            field_dict["claim_intensity"] = claim_intensity
        if claim_size is not UNSET:
            field_dict["claim_size"] = claim_size
        if claim_limit is not UNSET:
            field_dict["claim_limit"] = claim_limit
        if reinsurance is not UNSET:
            field_dict["reinsurance"] = reinsurance
        if reserves is not UNSET:
            field_dict["reserves"] = reserves
        if segment is not UNSET:
            field_dict["segment"] = segment
        if region is not UNSET:
            field_dict["region"] = region

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.empirical_claims import EmpiricalClaims
        from ..models.excess_of_loss import ExcessOfLoss
        from ..models.exponential_claims import ExponentialClaims
        from ..models.gamma_claims import GammaClaims
        from ..models.generalized_pareto_claims import GeneralizedParetoClaims
        from ..models.lognormal_claims import LognormalClaims
        from ..models.quota_share import QuotaShare
        from ..models.reserves import Reserves

        d = dict(src_dict)
        name = d.pop("name")

        premium_rate = d.pop("premium_rate", UNSET)

        outflow_rate = d.pop("outflow_rate", UNSET)

        volatility = d.pop("volatility", UNSET)

        claim_intensity = d.pop("claim_intensity", UNSET)

        def _parse_claim_size(
            data: object,
        ) -> (
            EmpiricalClaims
            | ExponentialClaims
            | GammaClaims
            | GeneralizedParetoClaims
            | LognormalClaims
            | Unset
            | None
        ):
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_0_type_0 = ExponentialClaims.from_dict(data)

                return claim_size_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_0_type_1 = GammaClaims.from_dict(data)

                return claim_size_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_0_type_2 = LognormalClaims.from_dict(data)

                return claim_size_type_0_type_2
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_0_type_3 = GeneralizedParetoClaims.from_dict(data)

                return claim_size_type_0_type_3
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                claim_size_type_0_type_4 = EmpiricalClaims.from_dict(data)

                return claim_size_type_0_type_4
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(
                EmpiricalClaims
                | ExponentialClaims
                | GammaClaims
                | GeneralizedParetoClaims
                | LognormalClaims
                | None
                | Unset,
                data,
            )

        claim_size = _parse_claim_size(d.pop("claim_size", UNSET))

        def _parse_claim_limit(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        claim_limit = _parse_claim_limit(d.pop("claim_limit", UNSET))

        def _parse_reinsurance(data: object) -> ExcessOfLoss | QuotaShare | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reinsurance_type_0_type_0 = ExcessOfLoss.from_dict(data)

                return reinsurance_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reinsurance_type_0_type_1 = QuotaShare.from_dict(data)

                return reinsurance_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ExcessOfLoss | None | QuotaShare | Unset, data)

        reinsurance = _parse_reinsurance(d.pop("reinsurance", UNSET))

        def _parse_reserves(data: object) -> Reserves | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reserves_type_0 = Reserves.from_dict(data)

                return reserves_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Reserves | Unset, data)

        reserves = _parse_reserves(d.pop("reserves", UNSET))

        def _parse_segment(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        segment = _parse_segment(d.pop("segment", UNSET))

        def _parse_region(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        region = _parse_region(d.pop("region", UNSET))

        line = cls(
            name=name,
            premium_rate=premium_rate,
            outflow_rate=outflow_rate,
            volatility=volatility,
            claim_intensity=claim_intensity,
            claim_size=claim_size,
            claim_limit=claim_limit,
            reinsurance=reinsurance,
            reserves=reserves,
            segment=segment,
            region=region,
        )

        return line
