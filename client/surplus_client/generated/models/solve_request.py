from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.solve_request_method import SolveRequestMethod, check_solve_request_method
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.model import Model
    from ..models.numerics import Numerics


T = TypeVar("T", bound="SolveRequest")


@_attrs_define
class SolveRequest:
    """What to solve, and how.

    Attributes:
        model (Model): An insurer and its market, in the article's form: a stock, a bond and one line.
        method (SolveRequestMethod | Unset): `exact` by default, or `constrained` when the model has limits.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
    """

    model: Model
    method: SolveRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        model = self.model.to_dict()

        method: str | Unset = UNSET
        if not isinstance(self.method, Unset):
            method = self.method

        numerics: dict[str, Any] | Unset = UNSET
        if not isinstance(self.numerics, Unset):
            numerics = self.numerics.to_dict()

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

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.model import Model
        from ..models.numerics import Numerics

        d = dict(src_dict)
        model = Model.from_dict(d.pop("model"))

        _method = d.pop("method", UNSET)
        method: SolveRequestMethod | Unset
        if isinstance(_method, Unset):
            method = UNSET
        else:
            method = check_solve_request_method(_method)

        _numerics = d.pop("numerics", UNSET)
        numerics: Numerics | Unset
        if isinstance(_numerics, Unset):
            numerics = UNSET
        else:
            numerics = Numerics.from_dict(_numerics)

        solve_request = cls(
            model=model,
            method=method,
            numerics=numerics,
        )

        return solve_request
