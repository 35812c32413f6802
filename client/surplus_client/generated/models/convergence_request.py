from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.convergence_request_method import (
    ConvergenceRequestMethod,
    check_convergence_request_method,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.convergence_settings import ConvergenceSettings
    from ..models.model import Model
    from ..models.numerics import Numerics


T = TypeVar("T", bound="ConvergenceRequest")


@_attrs_define
class ConvergenceRequest:
    """A model, and the grids to try it on.

    Attributes:
        model (Model): An insurer and its market, in the article's form: a stock, a bond and one line.
        method (ConvergenceRequestMethod | Unset): `exact` by default, or `constrained` when the model has limits.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
        convergence (ConvergenceSettings | Unset): The grids to compare.
    """

    model: Model
    method: ConvergenceRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET
    convergence: ConvergenceSettings | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        model = self.model.to_dict()

        method: str | Unset = UNSET
        if not isinstance(self.method, Unset):
            method = self.method

        numerics: dict[str, Any] | Unset = UNSET
        if not isinstance(self.numerics, Unset):
            numerics = self.numerics.to_dict()

        convergence: dict[str, Any] | Unset = UNSET
        if not isinstance(self.convergence, Unset):
            convergence = self.convergence.to_dict()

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
        if convergence is not UNSET:
            field_dict["convergence"] = convergence

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.convergence_settings import ConvergenceSettings
        from ..models.model import Model
        from ..models.numerics import Numerics

        d = dict(src_dict)
        model = Model.from_dict(d.pop("model"))

        _method = d.pop("method", UNSET)
        method: ConvergenceRequestMethod | Unset
        if isinstance(_method, Unset):
            method = UNSET
        else:
            method = check_convergence_request_method(_method)

        _numerics = d.pop("numerics", UNSET)
        numerics: Numerics | Unset
        if isinstance(_numerics, Unset):
            numerics = UNSET
        else:
            numerics = Numerics.from_dict(_numerics)

        _convergence = d.pop("convergence", UNSET)
        convergence: ConvergenceSettings | Unset
        if isinstance(_convergence, Unset):
            convergence = UNSET
        else:
            convergence = ConvergenceSettings.from_dict(_convergence)

        convergence_request = cls(
            model=model,
            method=method,
            numerics=numerics,
            convergence=convergence,
        )

        return convergence_request
