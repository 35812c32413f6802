from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="ImpliedLine")


@_attrs_define
class ImpliedLine:
    """A line's year, as its inputs imply it.

    Attributes:
        reserves (float): Their payments, discounted on today's zero curve.
        reserves_duration (float | None): The payments' mean term in years, weighted by present value.
        expected_claims (float | None): A year, after claim_limit and before reinsurance; null if infinite.
        reinsurance_cost (float): A year: the treaty's price less its recoveries.
        combined_ratio (float | None): Outflow, expected claims and that cost, over the premium; null without one.
    """

    reserves: float
    reserves_duration: float | None
    expected_claims: float | None
    reinsurance_cost: float
    combined_ratio: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        reserves = self.reserves

        reserves_duration: float | None
        reserves_duration = self.reserves_duration

        expected_claims: float | None
        expected_claims = self.expected_claims

        reinsurance_cost = self.reinsurance_cost

        combined_ratio: float | None
        combined_ratio = self.combined_ratio

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "reserves": reserves,
                "reserves_duration": reserves_duration,
                "expected_claims": expected_claims,
                "reinsurance_cost": reinsurance_cost,
                "combined_ratio": combined_ratio,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        reserves = d.pop("reserves")

        def _parse_reserves_duration(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        reserves_duration = _parse_reserves_duration(d.pop("reserves_duration"))

        def _parse_expected_claims(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        expected_claims = _parse_expected_claims(d.pop("expected_claims"))

        reinsurance_cost = d.pop("reinsurance_cost")

        def _parse_combined_ratio(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        combined_ratio = _parse_combined_ratio(d.pop("combined_ratio"))

        implied_line = cls(
            reserves=reserves,
            reserves_duration=reserves_duration,
            expected_claims=expected_claims,
            reinsurance_cost=reinsurance_cost,
            combined_ratio=combined_ratio,
        )

        implied_line.additional_properties = d
        return implied_line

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
