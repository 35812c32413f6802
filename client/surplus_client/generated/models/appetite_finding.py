from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.appetite_finding_status import AppetiteFindingStatus, check_appetite_finding_status

if TYPE_CHECKING:
    from ..models.estimate import Estimate


T = TypeVar("T", bound="AppetiteFinding")


@_attrs_define
class AppetiteFinding:
    """How near the proposal comes to the appetite, in the appetite's own measure.

    Attributes:
        status (AppetiteFindingStatus): `slack`: a largest loss or chance is kept, but cannot be used up.
            `out_of_reach`: the proposal is the nearest that can be had. `already_optimal`: today's shares are at or near an
            optimum, which is kept though its rule's risk differs.
        target (float): Today's standard deviation, or `at_most`.
        achieved (Estimate): A simulated number and its sampling error.
        limited_by (list[str]): Unless it is met, the limits in the way: assets, cash, groups, or `solvency_ratio`.
            Empty where something else is.
        reason (None | str): Unless it is met, why not, in words.
    """

    status: AppetiteFindingStatus
    target: float
    achieved: Estimate
    limited_by: list[str]
    reason: str | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        status: str = self.status

        target = self.target

        achieved = self.achieved.to_dict()

        limited_by = self.limited_by

        reason: str | None
        reason = self.reason

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "status": status,
                "target": target,
                "achieved": achieved,
                "limited_by": limited_by,
                "reason": reason,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate

        d = dict(src_dict)
        status = check_appetite_finding_status(d.pop("status"))

        target = d.pop("target")

        achieved = Estimate.from_dict(d.pop("achieved"))

        limited_by = cast(list[str], d.pop("limited_by"))

        def _parse_reason(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        reason = _parse_reason(d.pop("reason"))

        appetite_finding = cls(
            status=status,
            target=target,
            achieved=achieved,
            limited_by=limited_by,
            reason=reason,
        )

        appetite_finding.additional_properties = d
        return appetite_finding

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
