from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.frontier_request_method import FrontierRequestMethod, check_frontier_request_method
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.frontier_settings import FrontierSettings
    from ..models.model import Model
    from ..models.numerics import Numerics


T = TypeVar("T", bound="FrontierRequest")


@_attrs_define
class FrontierRequest:
    """A model, and the risk aversions to try in place of its own.

    Attributes:
        model (Model): An insurer and its market, in the article's form: a stock, a bond and one line.
        method (FrontierRequestMethod | Unset): `exact` by default, or `constrained` when the model has limits.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
        frontier (FrontierSettings | Unset): The risk aversions to try, and how to simulate each on the same paths.
    """

    model: Model
    method: FrontierRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET
    frontier: FrontierSettings | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        model = self.model.to_dict()

        method: str | Unset = UNSET
        if not isinstance(self.method, Unset):
            method = self.method

        numerics: dict[str, Any] | Unset = UNSET
        if not isinstance(self.numerics, Unset):
            numerics = self.numerics.to_dict()

        frontier: dict[str, Any] | Unset = UNSET
        if not isinstance(self.frontier, Unset):
            frontier = self.frontier.to_dict()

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
        if frontier is not UNSET:
            field_dict["frontier"] = frontier

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.frontier_settings import FrontierSettings
        from ..models.model import Model
        from ..models.numerics import Numerics

        d = dict(src_dict)
        model = Model.from_dict(d.pop("model"))

        _method = d.pop("method", UNSET)
        method: FrontierRequestMethod | Unset
        if isinstance(_method, Unset):
            method = UNSET
        else:
            method = check_frontier_request_method(_method)

        _numerics = d.pop("numerics", UNSET)
        numerics: Numerics | Unset
        if isinstance(_numerics, Unset):
            numerics = UNSET
        else:
            numerics = Numerics.from_dict(_numerics)

        _frontier = d.pop("frontier", UNSET)
        frontier: FrontierSettings | Unset
        if isinstance(_frontier, Unset):
            frontier = UNSET
        else:
            frontier = FrontierSettings.from_dict(_frontier)

        frontier_request = cls(
            model=model,
            method=method,
            numerics=numerics,
            frontier=frontier,
        )

        return frontier_request
