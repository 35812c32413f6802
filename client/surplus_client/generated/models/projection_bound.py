from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="ProjectionBound")


@_attrs_define
class ProjectionBound:
    """The article's bounds on what holding the projected amounts loses.

    Attributes:
        c1 (float | None): The largest ½σ_r² r A_r² over likely rates.
        delta (float): δ.
        epsilon (float | None): δ² E[∫ ½σ_r² r A_r² dt]: to first order, the largest relative loss of expected utility
            while |X| stays within δ.
        certainty_equivalent (float | None): ε / γ: that loss in money.
    """

    c1: float | None
    delta: float
    epsilon: float | None
    certainty_equivalent: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        c1: float | None
        c1 = self.c1

        delta = self.delta

        epsilon: float | None
        epsilon = self.epsilon

        certainty_equivalent: float | None
        certainty_equivalent = self.certainty_equivalent

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "C1": c1,
                "delta": delta,
                "epsilon": epsilon,
                "certainty_equivalent": certainty_equivalent,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_c1(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        c1 = _parse_c1(d.pop("C1"))

        delta = d.pop("delta")

        def _parse_epsilon(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        epsilon = _parse_epsilon(d.pop("epsilon"))

        def _parse_certainty_equivalent(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        certainty_equivalent = _parse_certainty_equivalent(d.pop("certainty_equivalent"))

        projection_bound = cls(
            c1=c1,
            delta=delta,
            epsilon=epsilon,
            certainty_equivalent=certainty_equivalent,
        )

        projection_bound.additional_properties = d
        return projection_bound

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
