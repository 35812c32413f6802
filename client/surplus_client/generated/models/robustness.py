from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.robustness_source import RobustnessSource, check_robustness_source

if TYPE_CHECKING:
    from ..models.estimate import Estimate
    from ..models.premium_shift import PremiumShift


T = TypeVar("T", bound="Robustness")


@_attrs_define
class Robustness:
    """What is left of the proposal if the risk premiums are wrong.

    Attributes:
        premiums (list[PremiumShift]): Each that is not surely zero.
        gain_at_half_premiums (Estimate): A simulated number and its sampling error.
        source (RobustnessSource): Of that gain. The `solver` gives it for the proposed shares held constant.
        gain_survives (bool | None): Whether that is over two standard errors. Null if it cannot be measured, or if the
            gain lies in the rule, which the solver's figure leaves out.
    """

    premiums: list[PremiumShift]
    gain_at_half_premiums: Estimate
    source: RobustnessSource
    gain_survives: bool | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        premiums = []
        for premiums_item_data in self.premiums:
            premiums_item = premiums_item_data.to_dict()
            premiums.append(premiums_item)

        gain_at_half_premiums = self.gain_at_half_premiums.to_dict()

        source: str = self.source

        gain_survives: bool | None
        gain_survives = self.gain_survives

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "premiums": premiums,
                "gain_at_half_premiums": gain_at_half_premiums,
                "source": source,
                "gain_survives": gain_survives,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate
        from ..models.premium_shift import PremiumShift

        d = dict(src_dict)
        premiums = []
        _premiums = d.pop("premiums")
        for premiums_item_data in _premiums:
            premiums_item = PremiumShift.from_dict(premiums_item_data)

            premiums.append(premiums_item)

        gain_at_half_premiums = Estimate.from_dict(d.pop("gain_at_half_premiums"))

        source = check_robustness_source(d.pop("source"))

        def _parse_gain_survives(data: object) -> bool | None:
            if data is None:
                return data
            return cast(bool | None, data)

        gain_survives = _parse_gain_survives(d.pop("gain_survives"))

        robustness = cls(
            premiums=premiums,
            gain_at_half_premiums=gain_at_half_premiums,
            source=source,
            gain_survives=gain_survives,
        )

        robustness.additional_properties = d
        return robustness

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
