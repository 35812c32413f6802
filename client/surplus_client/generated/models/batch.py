from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.batch_status import BatchStatus, check_batch_status

if TYPE_CHECKING:
    from ..models.batch_links import BatchLinks
    from ..models.counts import Counts
    from ..models.notice import Notice


T = TypeVar("T", bound="Batch")


@_attrs_define
class Batch:
    """Many jobs. It has `succeeded` once all have ended, unless all failed: see `counts`.

    Attributes:
        id (str): Names it in URLs.
        status (BatchStatus): The last three are final.
        progress (float): The share done, from 0 to 1.
        created_at (datetime.datetime): When it was accepted.
        started_at (datetime.datetime | None): When a worker first took it.
        finished_at (datetime.datetime | None): When it ended.
        links (BatchLinks): Paths of itself and of its outcome.
        total (int): How many items it has.
        counts (Counts): How many items have each status.
        warnings (list[Notice]): About how a table was read.
    """

    id: str
    status: BatchStatus
    progress: float
    created_at: datetime.datetime
    started_at: datetime.datetime | None
    finished_at: datetime.datetime | None
    links: BatchLinks
    total: int
    counts: Counts
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        id = self.id

        status: str = self.status

        progress = self.progress

        created_at = self.created_at.isoformat()

        started_at: str | None
        if isinstance(self.started_at, datetime.datetime):
            started_at = self.started_at.isoformat()
        else:
            started_at = self.started_at

        finished_at: str | None
        if isinstance(self.finished_at, datetime.datetime):
            finished_at = self.finished_at.isoformat()
        else:
            finished_at = self.finished_at

        links = self.links.to_dict()

        total = self.total

        counts = self.counts.to_dict()

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "status": status,
                "progress": progress,
                "created_at": created_at,
                "started_at": started_at,
                "finished_at": finished_at,
                "links": links,
                "total": total,
                "counts": counts,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.batch_links import BatchLinks
        from ..models.counts import Counts
        from ..models.notice import Notice

        d = dict(src_dict)
        id = d.pop("id")

        status = check_batch_status(d.pop("status"))

        progress = d.pop("progress")

        created_at = datetime.datetime.fromisoformat(d.pop("created_at"))

        def _parse_started_at(data: object) -> datetime.datetime | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                started_at_type_0 = datetime.datetime.fromisoformat(data)

                return started_at_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.datetime | None, data)

        started_at = _parse_started_at(d.pop("started_at"))

        def _parse_finished_at(data: object) -> datetime.datetime | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                finished_at_type_0 = datetime.datetime.fromisoformat(data)

                return finished_at_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.datetime | None, data)

        finished_at = _parse_finished_at(d.pop("finished_at"))

        links = BatchLinks.from_dict(d.pop("links"))

        total = d.pop("total")

        counts = Counts.from_dict(d.pop("counts"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        batch = cls(
            id=id,
            status=status,
            progress=progress,
            created_at=created_at,
            started_at=started_at,
            finished_at=finished_at,
            links=links,
            total=total,
            counts=counts,
            warnings=warnings,
        )

        batch.additional_properties = d
        return batch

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
