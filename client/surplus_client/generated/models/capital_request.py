from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.capital_request_method import CapitalRequestMethod, check_capital_request_method
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.numerics import Numerics
    from ..models.open_model import OpenModel
    from ..models.open_sheet import OpenSheet


T = TypeVar("T", bound="CapitalRequest")


@_attrs_define
class CapitalRequest:
    """A balance sheet with `current`. Nothing is solved, so `method` and `numerics` are idle.

    Attributes:
        model (OpenModel | OpenSheet): A whole balance sheet, with `current`.
        method (CapitalRequestMethod | Unset): `exact` by default; `constrained` when the model has limits, or is a
            balance sheet with no hedging bond.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
    """

    model: OpenModel | OpenSheet
    method: CapitalRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.open_model import OpenModel

        model: dict[str, Any]
        if isinstance(self.model, OpenModel):
            model = self.model.to_dict()
        else:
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
        from ..models.numerics import Numerics
        from ..models.open_model import OpenModel
        from ..models.open_sheet import OpenSheet

        d = dict(src_dict)

        def _parse_model(data: object) -> OpenModel | OpenSheet:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                model_type_0 = OpenModel.from_dict(data)

                return model_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            model_type_1 = OpenSheet.from_dict(data)

            return model_type_1

        model = _parse_model(d.pop("model"))

        _method = d.pop("method", UNSET)
        method: CapitalRequestMethod | Unset
        if isinstance(_method, Unset):
            method = UNSET
        else:
            method = check_capital_request_method(_method)

        _numerics = d.pop("numerics", UNSET)
        numerics: Numerics | Unset
        if isinstance(_numerics, Unset):
            numerics = UNSET
        else:
            numerics = Numerics.from_dict(_numerics)

        capital_request = cls(
            model=model,
            method=method,
            numerics=numerics,
        )

        return capital_request
