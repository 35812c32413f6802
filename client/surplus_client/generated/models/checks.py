from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.check import Check


T = TypeVar("T", bound="Checks")


@_attrs_define
class Checks:
    """The simulation's checks on itself and on the solver. A failure also gives a warning.

    Attributes:
        value_function (Check | None): The certainty equivalent of `optimal`; null when that is not simulated, or not as
            it was solved.
        discount_factor (Check): A simulated number beside the one that it should match.
    """

    value_function: Check | None
    discount_factor: Check
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.check import Check

        value_function: dict[str, Any] | None
        if isinstance(self.value_function, Check):
            value_function = self.value_function.to_dict()
        else:
            value_function = self.value_function

        discount_factor = self.discount_factor.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "value_function": value_function,
                "discount_factor": discount_factor,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.check import Check

        d = dict(src_dict)

        def _parse_value_function(data: object) -> Check | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                value_function_type_0 = Check.from_dict(data)

                return value_function_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Check | None, data)

        value_function = _parse_value_function(d.pop("value_function"))

        discount_factor = Check.from_dict(d.pop("discount_factor"))

        checks = cls(
            value_function=value_function,
            discount_factor=discount_factor,
        )

        checks.additional_properties = d
        return checks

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
