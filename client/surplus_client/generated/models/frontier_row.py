from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.frontier_outcome import FrontierOutcome
    from ..models.notice import Notice


T = TypeVar("T", bound="FrontierRow")


@_attrs_define
class FrontierRow:
    """One risk aversion.

    Attributes:
        risk_aversion (float): γ.
        outcome (FrontierOutcome | None): Null when it has no solution.
        refusal (None | str): Why it has none, and the remedy.
        warnings (list[Notice]): From its solution and its simulation.
    """

    risk_aversion: float
    outcome: FrontierOutcome | None
    refusal: str | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.frontier_outcome import FrontierOutcome

        risk_aversion = self.risk_aversion

        outcome: dict[str, Any] | None
        if isinstance(self.outcome, FrontierOutcome):
            outcome = self.outcome.to_dict()
        else:
            outcome = self.outcome

        refusal: str | None
        refusal = self.refusal

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "risk_aversion": risk_aversion,
                "outcome": outcome,
                "refusal": refusal,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.frontier_outcome import FrontierOutcome
        from ..models.notice import Notice

        d = dict(src_dict)
        risk_aversion = d.pop("risk_aversion")

        def _parse_outcome(data: object) -> FrontierOutcome | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                outcome_type_0 = FrontierOutcome.from_dict(data)

                return outcome_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FrontierOutcome | None, data)

        outcome = _parse_outcome(d.pop("outcome"))

        def _parse_refusal(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        refusal = _parse_refusal(d.pop("refusal"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        frontier_row = cls(
            risk_aversion=risk_aversion,
            outcome=outcome,
            refusal=refusal,
            warnings=warnings,
        )

        frontier_row.additional_properties = d
        return frontier_row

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
