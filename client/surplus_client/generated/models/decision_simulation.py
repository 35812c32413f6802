from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.rebalancing import Rebalancing


T = TypeVar("T", bound="DecisionSimulation")


@_attrs_define
class DecisionSimulation:
    """The paths on which every portfolio is compared.

    Attributes:
        paths (int | Unset): For each.
        time_steps (int | None | Unset): By default those of a simulation.
        seed (int | Unset): The same seed gives the same answer.
        rebalancing (None | Rebalancing | Unset): With this, every figure is net of trading costs. By default trading is
            continuous and free.
    """

    paths: int | Unset = UNSET
    time_steps: int | Unset | None = UNSET
    seed: int | Unset = UNSET
    rebalancing: Rebalancing | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.rebalancing import Rebalancing

        paths = self.paths

        time_steps: int | Unset | None
        if isinstance(self.time_steps, Unset):
            time_steps = UNSET
        else:
            time_steps = self.time_steps

        seed = self.seed

        rebalancing: dict[str, Any] | Unset | None
        if isinstance(self.rebalancing, Unset):
            rebalancing = UNSET
        elif isinstance(self.rebalancing, Rebalancing):
            rebalancing = self.rebalancing.to_dict()
        else:
            rebalancing = self.rebalancing

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if paths is not UNSET:
            field_dict["paths"] = paths
        if time_steps is not UNSET:
            field_dict["time_steps"] = time_steps
        if seed is not UNSET:
            field_dict["seed"] = seed
        if rebalancing is not UNSET:
            field_dict["rebalancing"] = rebalancing

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.rebalancing import Rebalancing

        d = dict(src_dict)
        paths = d.pop("paths", UNSET)

        def _parse_time_steps(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        time_steps = _parse_time_steps(d.pop("time_steps", UNSET))

        seed = d.pop("seed", UNSET)

        def _parse_rebalancing(data: object) -> Rebalancing | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rebalancing_type_0 = Rebalancing.from_dict(data)

                return rebalancing_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Rebalancing | Unset, data)

        rebalancing = _parse_rebalancing(d.pop("rebalancing", UNSET))

        decision_simulation = cls(
            paths=paths,
            time_steps=time_steps,
            seed=seed,
            rebalancing=rebalancing,
        )

        return decision_simulation
