from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.sheet_initial_error_holdings import SheetInitialErrorHoldings


T = TypeVar("T", bound="SheetInitialError")


@_attrs_define
class SheetInitialError:
    """Estimated error in today's answer for a balance sheet, in money.

    Attributes:
        certainty_equivalent (float): In the certainty equivalent.
        holdings (SheetInitialErrorHoldings): In each holding.
    """

    certainty_equivalent: float
    holdings: SheetInitialErrorHoldings
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        certainty_equivalent = self.certainty_equivalent

        holdings = self.holdings.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "certainty_equivalent": certainty_equivalent,
                "holdings": holdings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.sheet_initial_error_holdings import SheetInitialErrorHoldings

        d = dict(src_dict)
        certainty_equivalent = d.pop("certainty_equivalent")

        holdings = SheetInitialErrorHoldings.from_dict(d.pop("holdings"))

        sheet_initial_error = cls(
            certainty_equivalent=certainty_equivalent,
            holdings=holdings,
        )

        sheet_initial_error.additional_properties = d
        return sheet_initial_error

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
