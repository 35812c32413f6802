from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.sensitivities_request_method import (
    SensitivitiesRequestMethod,
    check_sensitivities_request_method,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.balance_sheet import BalanceSheet
    from ..models.model import Model
    from ..models.numerics import Numerics
    from ..models.sensitivity_settings import SensitivitySettings


T = TypeVar("T", bound="SensitivitiesRequest")


@_attrs_define
class SensitivitiesRequest:
    """A model, and the sensitivities wanted.

    Attributes:
        model (BalanceSheet | Model): The insurer and its market: a whole balance sheet, with `assets` and `lines`, or
            the article's form, with `stock`, `bond` and `liabilities`.
        method (SensitivitiesRequestMethod | Unset): `exact` by default; `constrained` when the model has limits, or is
            a balance sheet with no hedging bond.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
        sensitivity (SensitivitySettings | Unset): What to differentiate by, and where.
    """

    model: BalanceSheet | Model
    method: SensitivitiesRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET
    sensitivity: SensitivitySettings | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.model import Model

        model: dict[str, Any]
        if isinstance(self.model, Model):
            model = self.model.to_dict()
        else:
            model = self.model.to_dict()

        method: str | Unset = UNSET
        if not isinstance(self.method, Unset):
            method = self.method

        numerics: dict[str, Any] | Unset = UNSET
        if not isinstance(self.numerics, Unset):
            numerics = self.numerics.to_dict()

        sensitivity: dict[str, Any] | Unset = UNSET
        if not isinstance(self.sensitivity, Unset):
            sensitivity = self.sensitivity.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "model": model,
            }
        )
        if method is not UNSET:
            field_dict["method"] = method
        if numerics is not UNSET:
            field_dict["numerics"] = numerics
        if sensitivity is not UNSET:
            field_dict["sensitivity"] = sensitivity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.balance_sheet import BalanceSheet
        from ..models.model import Model
        from ..models.numerics import Numerics
        from ..models.sensitivity_settings import SensitivitySettings

        d = dict(src_dict)

        def _parse_model(data: object) -> BalanceSheet | Model:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                model_type_0 = Model.from_dict(data)

                return model_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            model_type_1 = BalanceSheet.from_dict(data)

            return model_type_1

        model = _parse_model(d.pop("model"))

        _method = d.pop("method", UNSET)
        method: SensitivitiesRequestMethod | Unset
        if isinstance(_method, Unset):
            method = UNSET
        else:
            method = check_sensitivities_request_method(_method)

        _numerics = d.pop("numerics", UNSET)
        numerics: Numerics | Unset
        if isinstance(_numerics, Unset):
            numerics = UNSET
        else:
            numerics = Numerics.from_dict(_numerics)

        _sensitivity = d.pop("sensitivity", UNSET)
        sensitivity: SensitivitySettings | Unset
        if isinstance(_sensitivity, Unset):
            sensitivity = UNSET
        else:
            sensitivity = SensitivitySettings.from_dict(_sensitivity)

        sensitivities_request = cls(
            model=model,
            method=method,
            numerics=numerics,
            sensitivity=sensitivity,
        )

        return sensitivities_request
