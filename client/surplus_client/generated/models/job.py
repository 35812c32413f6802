from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.job_status import JobStatus, check_job_status
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.job_links import JobLinks
    from ..models.notice import Notice
    from ..models.problem import Problem


T = TypeVar("T", bound="Job")


@_attrs_define
class Job:
    """One caller's request for one computation.

    Attributes:
        id (str): Names it in URLs.
        status (JobStatus): The last three are final.
        progress (float): The share done, from 0 to 1.
        created_at (datetime.datetime): When it was accepted.
        started_at (datetime.datetime | None): When a worker first took it.
        finished_at (datetime.datetime | None): When it ended.
        links (JobLinks): Paths of itself and of its outcome.
        kind (str): What is computed.
        request_id (str): X-Request-Id of its submission, as in the logs.
        result_id (None | str): The result's id, once it has succeeded.
        error (None | Problem): Why it failed.
        warnings (list[Notice] | None | Unset): About how a workbook was read.
    """

    id: str
    status: JobStatus
    progress: float
    created_at: datetime.datetime
    started_at: datetime.datetime | None
    finished_at: datetime.datetime | None
    links: JobLinks
    kind: str
    request_id: str
    result_id: str | None
    error: Problem | None
    warnings: list[Notice] | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.problem import Problem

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

        kind = self.kind

        request_id = self.request_id

        result_id: str | None
        result_id = self.result_id

        error: dict[str, Any] | None
        if isinstance(self.error, Problem):
            error = self.error.to_dict()
        else:
            error = self.error

        warnings: list[dict[str, Any]] | Unset | None
        if isinstance(self.warnings, Unset):
            warnings = UNSET
        elif isinstance(self.warnings, list):
            warnings = []
            for warnings_type_0_item_data in self.warnings:
                warnings_type_0_item = warnings_type_0_item_data.to_dict()
                warnings.append(warnings_type_0_item)

        else:
            warnings = self.warnings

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
                "kind": kind,
                "request_id": request_id,
                "result_id": result_id,
                "error": error,
            }
        )
        if warnings is not UNSET:
            field_dict["warnings"] = warnings

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.job_links import JobLinks
        from ..models.notice import Notice
        from ..models.problem import Problem

        d = dict(src_dict)
        id = d.pop("id")

        status = check_job_status(d.pop("status"))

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

        links = JobLinks.from_dict(d.pop("links"))

        kind = d.pop("kind")

        request_id = d.pop("request_id")

        def _parse_result_id(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        result_id = _parse_result_id(d.pop("result_id"))

        def _parse_error(data: object) -> Problem | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                error_type_0 = Problem.from_dict(data)

                return error_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Problem, data)

        error = _parse_error(d.pop("error"))

        def _parse_warnings(data: object) -> list[Notice] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                warnings_type_0 = []
                _warnings_type_0 = data
                for warnings_type_0_item_data in _warnings_type_0:
                    warnings_type_0_item = Notice.from_dict(warnings_type_0_item_data)

                    warnings_type_0.append(warnings_type_0_item)

                return warnings_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[Notice] | None | Unset, data)

        warnings = _parse_warnings(d.pop("warnings", UNSET))

        job = cls(
            id=id,
            status=status,
            progress=progress,
            created_at=created_at,
            started_at=started_at,
            finished_at=finished_at,
            links=links,
            kind=kind,
            request_id=request_id,
            result_id=result_id,
            error=error,
            warnings=warnings,
        )

        job.additional_properties = d
        return job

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
