from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.residual_norms_generator import ResidualNormsGenerator, check_residual_norms_generator
from ..models.residual_norms_strategy import ResidualNormsStrategy, check_residual_norms_strategy

T = TypeVar("T", bound="ResidualNorms")


@_attrs_define
class ResidualNorms:
    """|LV / V|, a year, over time and the likely rates at one surplus.

    Attributes:
        strategy (ResidualNormsStrategy): The amounts put into the generator L.
        generator (ResidualNormsGenerator): `full` is the surplus equation's own. `article` lacks the bond's covariance
            with the rate and the liability's correlations.
        x (float): The surplus.
        max_ (float | None): The largest residual.
        rms (float | None): Its root mean square.
    """

    strategy: ResidualNormsStrategy
    generator: ResidualNormsGenerator
    x: float
    max_: float | None
    rms: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        strategy: str = self.strategy

        generator: str = self.generator

        x = self.x

        max_: float | None
        max_ = self.max_

        rms: float | None
        rms = self.rms

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "strategy": strategy,
                "generator": generator,
                "x": x,
                "max": max_,
                "rms": rms,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        strategy = check_residual_norms_strategy(d.pop("strategy"))

        generator = check_residual_norms_generator(d.pop("generator"))

        x = d.pop("x")

        def _parse_max_(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        max_ = _parse_max_(d.pop("max"))

        def _parse_rms(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        rms = _parse_rms(d.pop("rms"))

        residual_norms = cls(
            strategy=strategy,
            generator=generator,
            x=x,
            max_=max_,
            rms=rms,
        )

        residual_norms.additional_properties = d
        return residual_norms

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
