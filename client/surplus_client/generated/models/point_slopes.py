from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.amounts import Amounts
    from ..models.held_assets import HeldAssets
    from ..models.slopes import Slopes


T = TypeVar("T", bound="PointSlopes")


@_attrs_define
class PointSlopes:
    """The sensitivities in one state.

    Attributes:
        certainty_equivalent (float | None): Of the certainty equivalent.
        myopic (Amounts | HeldAssets | None): Of the mean-variance demand.
        rate_hedge (Amounts | HeldAssets | None): Of the rate hedge.
        liability_hedge (Amounts | HeldAssets | None): Of the liability hedge.
        projected (Amounts | HeldAssets | None): Of the sum of the parts above.
        surplus_hedge (Amounts | HeldAssets | None): Of the surplus hedge.
        optimal (Amounts | HeldAssets | None): Of what is held.
        error (None | Slopes): Estimated error: double the change in each slope when the bump is doubled and the steps
            are halved. Null when that has no answer.
        reserve_hedge (HeldAssets | None | Unset): Of the reserve hedge, for a balance sheet.
    """

    certainty_equivalent: float | None
    myopic: Amounts | HeldAssets | None
    rate_hedge: Amounts | HeldAssets | None
    liability_hedge: Amounts | HeldAssets | None
    projected: Amounts | HeldAssets | None
    surplus_hedge: Amounts | HeldAssets | None
    optimal: Amounts | HeldAssets | None
    error: Slopes | None
    reserve_hedge: HeldAssets | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.amounts import Amounts
        from ..models.held_assets import HeldAssets
        from ..models.slopes import Slopes

        certainty_equivalent: float | None
        certainty_equivalent = self.certainty_equivalent

        myopic: dict[str, Any] | None
        if isinstance(self.myopic, Amounts) or isinstance(self.myopic, HeldAssets):
            myopic = self.myopic.to_dict()
        else:
            myopic = self.myopic

        rate_hedge: dict[str, Any] | None
        if isinstance(self.rate_hedge, Amounts) or isinstance(self.rate_hedge, HeldAssets):
            rate_hedge = self.rate_hedge.to_dict()
        else:
            rate_hedge = self.rate_hedge

        liability_hedge: dict[str, Any] | None
        if isinstance(self.liability_hedge, Amounts) or isinstance(
            self.liability_hedge, HeldAssets
        ):
            liability_hedge = self.liability_hedge.to_dict()
        else:
            liability_hedge = self.liability_hedge

        projected: dict[str, Any] | None
        if isinstance(self.projected, Amounts) or isinstance(self.projected, HeldAssets):
            projected = self.projected.to_dict()
        else:
            projected = self.projected

        surplus_hedge: dict[str, Any] | None
        if isinstance(self.surplus_hedge, Amounts) or isinstance(self.surplus_hedge, HeldAssets):
            surplus_hedge = self.surplus_hedge.to_dict()
        else:
            surplus_hedge = self.surplus_hedge

        optimal: dict[str, Any] | None
        if isinstance(self.optimal, Amounts) or isinstance(self.optimal, HeldAssets):
            optimal = self.optimal.to_dict()
        else:
            optimal = self.optimal

        error: dict[str, Any] | None
        if isinstance(self.error, Slopes):
            error = self.error.to_dict()
        else:
            error = self.error

        reserve_hedge: dict[str, Any] | Unset | None
        if isinstance(self.reserve_hedge, Unset):
            reserve_hedge = UNSET
        elif isinstance(self.reserve_hedge, HeldAssets):
            reserve_hedge = self.reserve_hedge.to_dict()
        else:
            reserve_hedge = self.reserve_hedge

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "certainty_equivalent": certainty_equivalent,
                "myopic": myopic,
                "rate_hedge": rate_hedge,
                "liability_hedge": liability_hedge,
                "projected": projected,
                "surplus_hedge": surplus_hedge,
                "optimal": optimal,
                "error": error,
            }
        )
        if reserve_hedge is not UNSET:
            field_dict["reserve_hedge"] = reserve_hedge

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.amounts import Amounts
        from ..models.held_assets import HeldAssets
        from ..models.slopes import Slopes

        d = dict(src_dict)

        def _parse_certainty_equivalent(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        certainty_equivalent = _parse_certainty_equivalent(d.pop("certainty_equivalent"))

        def _parse_myopic(data: object) -> Amounts | HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_0 = Amounts.from_dict(data)

                return myopic_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_1 = HeldAssets.from_dict(data)

                return myopic_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | HeldAssets | None, data)

        myopic = _parse_myopic(d.pop("myopic"))

        def _parse_rate_hedge(data: object) -> Amounts | HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_0 = Amounts.from_dict(data)

                return rate_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_1 = HeldAssets.from_dict(data)

                return rate_hedge_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | HeldAssets | None, data)

        rate_hedge = _parse_rate_hedge(d.pop("rate_hedge"))

        def _parse_liability_hedge(data: object) -> Amounts | HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_0 = Amounts.from_dict(data)

                return liability_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_1 = HeldAssets.from_dict(data)

                return liability_hedge_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | HeldAssets | None, data)

        liability_hedge = _parse_liability_hedge(d.pop("liability_hedge"))

        def _parse_projected(data: object) -> Amounts | HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_0 = Amounts.from_dict(data)

                return projected_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_1 = HeldAssets.from_dict(data)

                return projected_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | HeldAssets | None, data)

        projected = _parse_projected(d.pop("projected"))

        def _parse_surplus_hedge(data: object) -> Amounts | HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_0 = Amounts.from_dict(data)

                return surplus_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_1 = HeldAssets.from_dict(data)

                return surplus_hedge_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | HeldAssets | None, data)

        surplus_hedge = _parse_surplus_hedge(d.pop("surplus_hedge"))

        def _parse_optimal(data: object) -> Amounts | HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_0 = Amounts.from_dict(data)

                return optimal_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_1 = HeldAssets.from_dict(data)

                return optimal_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | HeldAssets | None, data)

        optimal = _parse_optimal(d.pop("optimal"))

        def _parse_error(data: object) -> Slopes | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                error_type_0 = Slopes.from_dict(data)

                return error_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Slopes, data)

        error = _parse_error(d.pop("error"))

        def _parse_reserve_hedge(data: object) -> HeldAssets | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reserve_hedge_type_0 = HeldAssets.from_dict(data)

                return reserve_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HeldAssets | None | Unset, data)

        reserve_hedge = _parse_reserve_hedge(d.pop("reserve_hedge", UNSET))

        point_slopes = cls(
            certainty_equivalent=certainty_equivalent,
            myopic=myopic,
            rate_hedge=rate_hedge,
            liability_hedge=liability_hedge,
            projected=projected,
            surplus_hedge=surplus_hedge,
            optimal=optimal,
            error=error,
            reserve_hedge=reserve_hedge,
        )

        point_slopes.additional_properties = d
        return point_slopes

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
