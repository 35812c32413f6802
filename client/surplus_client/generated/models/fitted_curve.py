from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.zero_curve import ZeroCurve


T = TypeVar("T", bound="FittedCurve")


@_attrs_define
class FittedCurve:
    """Today's curve.

    Attributes:
        curve (ZeroCurve): Today's zero curve, which the model then prices exactly.
        market_price_of_risk (float | None | Unset): φ, given the CIR parameters and a curve that settles it.
    """

    curve: ZeroCurve
    market_price_of_risk: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        curve = self.curve.to_dict()

        market_price_of_risk: float | Unset | None
        if isinstance(self.market_price_of_risk, Unset):
            market_price_of_risk = UNSET
        else:
            market_price_of_risk = self.market_price_of_risk

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "curve": curve,
            }
        )
        if market_price_of_risk is not UNSET:
            field_dict["market_price_of_risk"] = market_price_of_risk

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.zero_curve import ZeroCurve

        d = dict(src_dict)
        curve = ZeroCurve.from_dict(d.pop("curve"))

        def _parse_market_price_of_risk(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        market_price_of_risk = _parse_market_price_of_risk(d.pop("market_price_of_risk", UNSET))

        fitted_curve = cls(
            curve=curve,
            market_price_of_risk=market_price_of_risk,
        )

        fitted_curve.additional_properties = d
        return fitted_curve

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
