from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.capital_result_rules import CapitalResultRules, check_capital_result_rules

if TYPE_CHECKING:
    from ..models.capital_request import CapitalRequest
    from ..models.capital_result_assets import CapitalResultAssets
    from ..models.capital_result_lines import CapitalResultLines
    from ..models.capital_result_links import CapitalResultLinks
    from ..models.notice import Notice
    from ..models.requirement import Requirement


T = TypeVar("T", bound="CapitalResult")


@_attrs_define
class CapitalResult:
    """Today's capital by the standard formula. The contributions add up to the SCR.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (CapitalResultLinks): Paths of this result and of what can be made from it.
        rules (CapitalResultRules): The set of rules.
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
        request (CapitalRequest): A balance sheet with `current`. Nothing is solved, so `method` and `numerics` are
            idle.
        own_funds (float): model.initial_surplus.
        assets (CapitalResultAssets): By name.
        lines (CapitalResultLines): By name.
        given_contribution (float): The part of the SCR from capital.given.
        other_rules (Requirement): The solvency capital requirement and its modules, in money.
        left_at_zero (list[str]): What the model cannot compute and was not given.
        single_source (list[str]): Tables of these rules that rest on one source.
        simplifications (list[str]): Where this departs from a regulatory filing.
        warnings (list[Notice]): Read these before acting on the answer.
    """

    id: str
    engine_version: str
    links: CapitalResultLinks
    rules: CapitalResultRules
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
    request: CapitalRequest
    own_funds: float
    assets: CapitalResultAssets
    lines: CapitalResultLines
    given_contribution: float
    other_rules: Requirement
    left_at_zero: list[str]
    single_source: list[str]
    simplifications: list[str]
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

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

        request = self.request.to_dict()

        own_funds = self.own_funds

        assets = self.assets.to_dict()

        lines = self.lines.to_dict()

        given_contribution = self.given_contribution

        other_rules = self.other_rules.to_dict()

        left_at_zero = self.left_at_zero

        single_source = self.single_source

        simplifications = self.simplifications

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "engine_version": engine_version,
                "links": links,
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
                "request": request,
                "own_funds": own_funds,
                "assets": assets,
                "lines": lines,
                "given_contribution": given_contribution,
                "other_rules": other_rules,
                "left_at_zero": left_at_zero,
                "single_source": single_source,
                "simplifications": simplifications,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.capital_request import CapitalRequest
        from ..models.capital_result_assets import CapitalResultAssets
        from ..models.capital_result_lines import CapitalResultLines
        from ..models.capital_result_links import CapitalResultLinks
        from ..models.notice import Notice
        from ..models.requirement import Requirement

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = CapitalResultLinks.from_dict(d.pop("links"))

        rules = check_capital_result_rules(d.pop("rules"))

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

        request = CapitalRequest.from_dict(d.pop("request"))

        own_funds = d.pop("own_funds")

        assets = CapitalResultAssets.from_dict(d.pop("assets"))

        lines = CapitalResultLines.from_dict(d.pop("lines"))

        given_contribution = d.pop("given_contribution")

        other_rules = Requirement.from_dict(d.pop("other_rules"))

        left_at_zero = cast(list[str], d.pop("left_at_zero"))

        single_source = cast(list[str], d.pop("single_source"))

        simplifications = cast(list[str], d.pop("simplifications"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        capital_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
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
            request=request,
            own_funds=own_funds,
            assets=assets,
            lines=lines,
            given_contribution=given_contribution,
            other_rules=other_rules,
            left_at_zero=left_at_zero,
            single_source=single_source,
            simplifications=simplifications,
            warnings=warnings,
        )

        capital_result.additional_properties = d
        return capital_result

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
