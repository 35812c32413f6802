from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.batch_item_kind_type_0 import BatchItemKindType0, check_batch_item_kind_type_0
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.batch_item_request import BatchItemRequest


T = TypeVar("T", bound="BatchItem")


@_attrs_define
class BatchItem:
    """One computation. If it is not valid, it alone fails.

    Attributes:
        request (BatchItemRequest): As the route of that kind takes it.
        name (None | str | Unset): Your label for it.
        kind (BatchItemKindType0 | None | Unset): By default, the batch's.
    """

    request: BatchItemRequest
    name: str | Unset | None = UNSET
    kind: BatchItemKindType0 | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        request = self.request.to_dict()

        name: str | Unset | None
        if isinstance(self.name, Unset):
            name = UNSET
        else:
            name = self.name

        kind: str | Unset | None
        if isinstance(self.kind, Unset):
            kind = UNSET
        elif isinstance(self.kind, str):
            kind = self.kind
        else:
            kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "request": request,
            }
        )
        if name is not UNSET:
            field_dict["name"] = name
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.batch_item_request import BatchItemRequest

        d = dict(src_dict)
        request = BatchItemRequest.from_dict(d.pop("request"))

        def _parse_name(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        name = _parse_name(d.pop("name", UNSET))

        def _parse_kind(data: object) -> BatchItemKindType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                kind_type_0 = check_batch_item_kind_type_0(data)

                return kind_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BatchItemKindType0 | None | Unset, data)

        kind = _parse_kind(d.pop("kind", UNSET))

        batch_item = cls(
            request=request,
            name=name,
            kind=kind,
        )

        return batch_item
