from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.empirical_claims import EmpiricalClaims
    from ..models.exponential_claims import ExponentialClaims
    from ..models.gamma_claims import GammaClaims
    from ..models.generalized_pareto_claims import GeneralizedParetoClaims
    from ..models.lognormal_claims import LognormalClaims


T = TypeVar("T", bound="FittedClaimsLine")


@_attrs_define
class FittedClaimsLine:
    """The claims of one line of a balance sheet.

    Attributes:
        claim_size (EmpiricalClaims | ExponentialClaims | GammaClaims | GeneralizedParetoClaims | LognormalClaims): The
            law of one claim.
        name (str): The line's name.
        claim_intensity (float | None | Unset): λ. Only with dates or `exposure_years`.
    """

    claim_size: (
        EmpiricalClaims
        | ExponentialClaims
        | GammaClaims
        | GeneralizedParetoClaims
        | LognormalClaims
    )
    name: str
    claim_intensity: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.exponential_claims import ExponentialClaims
        from ..models.gamma_claims import GammaClaims
        from ..models.generalized_pareto_claims import GeneralizedParetoClaims
        from ..models.lognormal_claims import LognormalClaims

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

        name = self.name

        claim_intensity: float | Unset | None
        if isinstance(self.claim_intensity, Unset):
            claim_intensity = UNSET
        else:
            claim_intensity = self.claim_intensity

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "claim_size": claim_size,
                "name": name,
            }
        )
        if claim_intensity is not UNSET:
            field_dict["claim_intensity"] = claim_intensity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.empirical_claims import EmpiricalClaims
        from ..models.exponential_claims import ExponentialClaims
        from ..models.gamma_claims import GammaClaims
        from ..models.generalized_pareto_claims import GeneralizedParetoClaims
        from ..models.lognormal_claims import LognormalClaims

        d = dict(src_dict)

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

        name = d.pop("name")

        def _parse_claim_intensity(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        claim_intensity = _parse_claim_intensity(d.pop("claim_intensity", UNSET))

        fitted_claims_line = cls(
            claim_size=claim_size,
            name=name,
            claim_intensity=claim_intensity,
        )

        fitted_claims_line.additional_properties = d
        return fitted_claims_line

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> Any:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: Any) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
