from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.estimate import Estimate


T = TypeVar("T", bound="Check")


@_attrs_define
class Check:
    """A simulated number beside the one that it should match.

    Attributes:
        simulated (Estimate): A simulated number and its sampling error.
        expected (float | None): Computed without them.
        tolerance (float | None): Four standard errors, plus the expected value's own error and the steps'.
        passed (bool | None): Null when there is no standard error to judge by.
    """

    simulated: Estimate
    expected: float | None
    tolerance: float | None
    passed: bool | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        simulated = self.simulated.to_dict()

        expected: float | None
        expected = self.expected

        tolerance: float | None
        tolerance = self.tolerance

        passed: bool | None
        passed = self.passed

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "simulated": simulated,
                "expected": expected,
                "tolerance": tolerance,
                "passed": passed,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate

        d = dict(src_dict)
        simulated = Estimate.from_dict(d.pop("simulated"))

        def _parse_expected(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        expected = _parse_expected(d.pop("expected"))

        def _parse_tolerance(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        tolerance = _parse_tolerance(d.pop("tolerance"))

        def _parse_passed(data: object) -> bool | None:
            if data is None:
                return data
            return cast(bool | None, data)

        passed = _parse_passed(d.pop("passed"))

        check = cls(
            simulated=simulated,
            expected=expected,
            tolerance=tolerance,
            passed=passed,
        )

        check.additional_properties = d
        return check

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
