from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.batch_request_kind import BatchRequestKind, check_batch_request_kind
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.batch_request_base_type_0 import BatchRequestBaseType0
    from ..models.batch_request_batch_item import BatchRequestBatchItem
    from ..models.batch_request_sweep_type_0 import BatchRequestSweepType0


T = TypeVar("T", bound="BatchRequest")


@_attrs_define
class BatchRequest:
    """Either `items`, or `base` with `sweep`.

    Attributes:
        kind (BatchRequestKind | Unset): What to compute.
        items (list[BatchRequestBatchItem] | None | Unset): The computations, one by one.
        base (BatchRequestBaseType0 | None | Unset): The request that `sweep` varies.
        sweep (BatchRequestSweepType0 | None | Unset): Values for fields of `base`, by dotted path. Each combination is
            an item, and the last field varies fastest.
    """

    kind: BatchRequestKind | Unset = UNSET
    items: list[BatchRequestBatchItem] | Unset | None = UNSET
    base: BatchRequestBaseType0 | Unset | None = UNSET
    sweep: BatchRequestSweepType0 | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.batch_request_base_type_0 import BatchRequestBaseType0
        from ..models.batch_request_sweep_type_0 import BatchRequestSweepType0

        kind: str | Unset = UNSET
        if not isinstance(self.kind, Unset):
            kind = self.kind

        items: list[dict[str, Any]] | Unset | None
        if isinstance(self.items, Unset):
            items = UNSET
        elif isinstance(self.items, list):
            items = []
            for items_type_0_item_data in self.items:
                items_type_0_item = items_type_0_item_data.to_dict()
                items.append(items_type_0_item)

        else:
            items = self.items

        base: dict[str, Any] | Unset | None
        if isinstance(self.base, Unset):
            base = UNSET
        elif isinstance(self.base, BatchRequestBaseType0):
            base = self.base.to_dict()
        else:
            base = self.base

        sweep: dict[str, Any] | Unset | None
        if isinstance(self.sweep, Unset):
            sweep = UNSET
        elif isinstance(self.sweep, BatchRequestSweepType0):
            sweep = self.sweep.to_dict()
        else:
            sweep = self.sweep

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if kind is not UNSET:
            field_dict["kind"] = kind
        if items is not UNSET:
            field_dict["items"] = items
        if base is not UNSET:
            field_dict["base"] = base
        if sweep is not UNSET:
            field_dict["sweep"] = sweep

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.batch_request_base_type_0 import BatchRequestBaseType0
        from ..models.batch_request_batch_item import BatchRequestBatchItem
        from ..models.batch_request_sweep_type_0 import BatchRequestSweepType0

        d = dict(src_dict)
        _kind = d.pop("kind", UNSET)
        kind: BatchRequestKind | Unset
        if isinstance(_kind, Unset):
            kind = UNSET
        else:
            kind = check_batch_request_kind(_kind)

        def _parse_items(data: object) -> list[BatchRequestBatchItem] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                items_type_0 = []
                _items_type_0 = data
                for items_type_0_item_data in _items_type_0:
                    items_type_0_item = BatchRequestBatchItem.from_dict(items_type_0_item_data)

                    items_type_0.append(items_type_0_item)

                return items_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[BatchRequestBatchItem] | None | Unset, data)

        items = _parse_items(d.pop("items", UNSET))

        def _parse_base(data: object) -> BatchRequestBaseType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                base_type_0 = BatchRequestBaseType0.from_dict(data)

                return base_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BatchRequestBaseType0 | None | Unset, data)

        base = _parse_base(d.pop("base", UNSET))

        def _parse_sweep(data: object) -> BatchRequestSweepType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                sweep_type_0 = BatchRequestSweepType0.from_dict(data)

                return sweep_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BatchRequestSweepType0 | None | Unset, data)

        sweep = _parse_sweep(d.pop("sweep", UNSET))

        batch_request = cls(
            kind=kind,
            items=items,
            base=base,
            sweep=sweep,
        )

        return batch_request
