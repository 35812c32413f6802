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
    from ..models.model import Model
    from ..models.numerics import Numerics
    from ..models.sensitivity_settings import SensitivitySettings


T = TypeVar("T", bound="SensitivitiesRequest")


@_attrs_define
class SensitivitiesRequest:
    """A model, and the sensitivities wanted.

    Attributes:
        model (Model): An insurer and its market, in the article's form: a stock, a bond and one line.
        method (SensitivitiesRequestMethod | Unset): `exact` by default, or `constrained` when the model has limits.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
        sensitivity (SensitivitySettings | Unset): What to differentiate by, and where.
    """

    model: Model
    method: SensitivitiesRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET
    sensitivity: SensitivitySettings | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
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
        from ..models.model import Model
        from ..models.numerics import Numerics
        from ..models.sensitivity_settings import SensitivitySettings

        d = dict(src_dict)
        model = Model.from_dict(d.pop("model"))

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
