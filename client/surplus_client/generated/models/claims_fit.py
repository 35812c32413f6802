from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.claims_fit_law import ClaimsFitLaw, check_claims_fit_law

if TYPE_CHECKING:
    from ..models.ranked_law import RankedLaw


T = TypeVar("T", bound="ClaimsFit")


@_attrs_define
class ClaimsFit:
    """The size laws by rank, and the listing in figures.

    Attributes:
        law (ClaimsFitLaw): The law in `model`.
        laws (list[RankedLaw]): Every law with a density, lowest AIC first.
        claims (int): The number of claims fitted.
        mean_claim (float): Their mean.
        largest_claim (float): The largest of them.
        exposure_years (float | None): The years that they are spread over.
        reported_intensity (float | None): Fitted claims a year.
        dispersion (float | None): Variance over mean of the counts in periods of about a year; 1 if Poisson.
    """

    law: ClaimsFitLaw
    laws: list[RankedLaw]
    claims: int
    mean_claim: float
    largest_claim: float
    exposure_years: float | None
    reported_intensity: float | None
    dispersion: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        law: str = self.law

        laws = []
        for laws_item_data in self.laws:
            laws_item = laws_item_data.to_dict()
            laws.append(laws_item)

        claims = self.claims

        mean_claim = self.mean_claim

        largest_claim = self.largest_claim

        exposure_years: float | None
        exposure_years = self.exposure_years

        reported_intensity: float | None
        reported_intensity = self.reported_intensity

        dispersion: float | None
        dispersion = self.dispersion

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "law": law,
                "laws": laws,
                "claims": claims,
                "mean_claim": mean_claim,
                "largest_claim": largest_claim,
                "exposure_years": exposure_years,
                "reported_intensity": reported_intensity,
                "dispersion": dispersion,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.ranked_law import RankedLaw

        d = dict(src_dict)
        law = check_claims_fit_law(d.pop("law"))

        laws = []
        _laws = d.pop("laws")
        for laws_item_data in _laws:
            laws_item = RankedLaw.from_dict(laws_item_data)

            laws.append(laws_item)

        claims = d.pop("claims")

        mean_claim = d.pop("mean_claim")

        largest_claim = d.pop("largest_claim")

        def _parse_exposure_years(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        exposure_years = _parse_exposure_years(d.pop("exposure_years"))

        def _parse_reported_intensity(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        reported_intensity = _parse_reported_intensity(d.pop("reported_intensity"))

        def _parse_dispersion(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        dispersion = _parse_dispersion(d.pop("dispersion"))

        claims_fit = cls(
            law=law,
            laws=laws,
            claims=claims,
            mean_claim=mean_claim,
            largest_claim=largest_claim,
            exposure_years=exposure_years,
            reported_intensity=reported_intensity,
            dispersion=dispersion,
        )

        claims_fit.additional_properties = d
        return claims_fit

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
