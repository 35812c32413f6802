from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.item_result_status import ItemResultStatus, check_item_result_status

if TYPE_CHECKING:
    from ..models.any_result import AnyResult
    from ..models.item_result_parameters import ItemResultParameters
    from ..models.problem import Problem


T = TypeVar("T", bound="ItemResult")


@_attrs_define
class ItemResult:
    """How one item stands.

    Attributes:
        index (int): Its place in the batch, from 0.
        name (None | str): Its label.
        kind (str): What is computed.
        parameters (ItemResultParameters): What its sweep or table row set, by path.
        job_id (str): Its job, which can be cancelled alone.
        status (ItemResultStatus): Its job's.
        result (AnyResult | None): Once it has succeeded, until that expires.
        error (None | Problem): Why it failed.
    """

    index: int
    name: str | None
    kind: str
    parameters: ItemResultParameters
    job_id: str
    status: ItemResultStatus
    result: AnyResult | None
    error: Problem | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.any_result import AnyResult
        from ..models.problem import Problem

        index = self.index

        name: str | None
        name = self.name

        kind = self.kind

        parameters = self.parameters.to_dict()

        job_id = self.job_id

        status: str = self.status

        result: dict[str, Any] | None
        if isinstance(self.result, AnyResult):
            result = self.result.to_dict()
        else:
            result = self.result

        error: dict[str, Any] | None
        if isinstance(self.error, Problem):
            error = self.error.to_dict()
        else:
            error = self.error

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "index": index,
                "name": name,
                "kind": kind,
                "parameters": parameters,
                "job_id": job_id,
                "status": status,
                "result": result,
                "error": error,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.any_result import AnyResult
        from ..models.item_result_parameters import ItemResultParameters
        from ..models.problem import Problem

        d = dict(src_dict)
        index = d.pop("index")

        def _parse_name(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        name = _parse_name(d.pop("name"))

        kind = d.pop("kind")

        parameters = ItemResultParameters.from_dict(d.pop("parameters"))

        job_id = d.pop("job_id")

        status = check_item_result_status(d.pop("status"))

        def _parse_result(data: object) -> AnyResult | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                result_type_0 = AnyResult.from_dict(data)

                return result_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AnyResult | None, data)

        result = _parse_result(d.pop("result"))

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

        item_result = cls(
            index=index,
            name=name,
            kind=kind,
            parameters=parameters,
            job_id=job_id,
            status=status,
            result=result,
            error=error,
        )

        item_result.additional_properties = d
        return item_result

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
