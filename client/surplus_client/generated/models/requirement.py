from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.requirement_rules import RequirementRules, check_requirement_rules

T = TypeVar("T", bound="Requirement")


@_attrs_define
class Requirement:
    """The solvency capital requirement and its modules, in money.

    Attributes:
        rules (RequirementRules): The set of rules.
        interest_up (float): Own funds lost when rates rise; negative for a gain.
        interest_down (float): The same when rates fall. The larger one counts.
        equity (float): Both types together.
        property_ (float): Property risk.
        spread (float): Spread risk.
        currency (float): Currency risk.
        market (float): Those above and the given concentration, diversified.
        premium_reserve (float): Premium and reserve risk.
        non_life (float): That and the given catastrophe risk, diversified.
        basic_scr (float): Market, non-life and the given modules, diversified.
        scr (float): With operational risk, less loss absorption.
        solvency_ratio (float | None): Own funds over the SCR, as a decimal; null unless the SCR is positive.
    """

    rules: RequirementRules
    interest_up: float
    interest_down: float
    equity: float
    property_: float
    spread: float
    currency: float
    market: float
    premium_reserve: float
    non_life: float
    basic_scr: float
    scr: float
    solvency_ratio: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        rules: str = self.rules

        interest_up = self.interest_up

        interest_down = self.interest_down

        equity = self.equity

        property_ = self.property_

        spread = self.spread

        currency = self.currency

        market = self.market

        premium_reserve = self.premium_reserve

        non_life = self.non_life

        basic_scr = self.basic_scr

        scr = self.scr

        solvency_ratio: float | None
        solvency_ratio = self.solvency_ratio

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "rules": rules,
                "interest_up": interest_up,
                "interest_down": interest_down,
                "equity": equity,
                "property": property_,
                "spread": spread,
                "currency": currency,
                "market": market,
                "premium_reserve": premium_reserve,
                "non_life": non_life,
                "basic_scr": basic_scr,
                "scr": scr,
                "solvency_ratio": solvency_ratio,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        rules = check_requirement_rules(d.pop("rules"))

        interest_up = d.pop("interest_up")

        interest_down = d.pop("interest_down")

        equity = d.pop("equity")

        property_ = d.pop("property")

        spread = d.pop("spread")

        currency = d.pop("currency")

        market = d.pop("market")

        premium_reserve = d.pop("premium_reserve")

        non_life = d.pop("non_life")

        basic_scr = d.pop("basic_scr")

        scr = d.pop("scr")

        def _parse_solvency_ratio(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        solvency_ratio = _parse_solvency_ratio(d.pop("solvency_ratio"))

        requirement = cls(
            rules=rules,
            interest_up=interest_up,
            interest_down=interest_down,
            equity=equity,
            property_=property_,
            spread=spread,
            currency=currency,
            market=market,
            premium_reserve=premium_reserve,
            non_life=non_life,
            basic_scr=basic_scr,
            scr=scr,
            solvency_ratio=solvency_ratio,
        )

        requirement.additional_properties = d
        return requirement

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
