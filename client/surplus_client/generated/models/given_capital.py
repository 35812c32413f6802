from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="GivenCapital")


@_attrs_define
class GivenCapital:
    """The amounts that the model cannot compute. They stay the same at every time.

    Attributes:
        catastrophe (float | Unset): Non-life catastrophe risk.
        counterparty_default (float | Unset): Counterparty default risk.
        concentration (float | Unset): Market risk concentration.
        operational (float | Unset): Operational risk.
        loss_absorption (float | Unset): The adjustment for deferred taxes and technical provisions, as a positive
            amount. It is subtracted.
        life (float | Unset): The life module, if there is such business.
        health (float | Unset): The health module, likewise.
    """

    catastrophe: float | Unset = UNSET
    counterparty_default: float | Unset = UNSET
    concentration: float | Unset = UNSET
    operational: float | Unset = UNSET
    loss_absorption: float | Unset = UNSET
    life: float | Unset = UNSET
    health: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        catastrophe = self.catastrophe

        counterparty_default = self.counterparty_default

        concentration = self.concentration

        operational = self.operational

        loss_absorption = self.loss_absorption

        life = self.life

        health = self.health

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if catastrophe is not UNSET:
            field_dict["catastrophe"] = catastrophe
        if counterparty_default is not UNSET:
            field_dict["counterparty_default"] = counterparty_default
        if concentration is not UNSET:
            field_dict["concentration"] = concentration
        if operational is not UNSET:
            field_dict["operational"] = operational
        if loss_absorption is not UNSET:
            field_dict["loss_absorption"] = loss_absorption
        if life is not UNSET:
            field_dict["life"] = life
        if health is not UNSET:
            field_dict["health"] = health

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        catastrophe = d.pop("catastrophe", UNSET)

        counterparty_default = d.pop("counterparty_default", UNSET)

        concentration = d.pop("concentration", UNSET)

        operational = d.pop("operational", UNSET)

        loss_absorption = d.pop("loss_absorption", UNSET)

        life = d.pop("life", UNSET)

        health = d.pop("health", UNSET)

        given_capital = cls(
            catastrophe=catastrophe,
            counterparty_default=counterparty_default,
            concentration=concentration,
            operational=operational,
            loss_absorption=loss_absorption,
            life=life,
            health=health,
        )

        return given_capital
