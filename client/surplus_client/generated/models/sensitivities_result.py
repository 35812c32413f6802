from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.notice import Notice
    from ..models.point import Point
    from ..models.prediction import Prediction
    from ..models.sensitivities_request import SensitivitiesRequest
    from ..models.sensitivities_result_links import SensitivitiesResultLinks
    from ..models.sensitivity import Sensitivity
    from ..models.sheet_point import SheetPoint


T = TypeVar("T", bound="SensitivitiesResult")


@_attrs_define
class SensitivitiesResult:
    """How the answer moves with the model's parameters.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (SensitivitiesResultLinks): Paths of this result and of what can be made from it.
        request (SensitivitiesRequest): A model, and the sensitivities wanted.
        base (list[Point | SheetPoint]): The unbumped answer in each state.
        sensitivities (list[Sensitivity]): One for each parameter.
        predictions (list[Prediction]): The article's predicted directions, judged in the first state; none for a
            balance sheet.
        warnings (list[Notice]): Read these before acting on the answer.
    """

    id: str
    engine_version: str
    links: SensitivitiesResultLinks
    request: SensitivitiesRequest
    base: list[Point | SheetPoint]
    sensitivities: list[Sensitivity]
    predictions: list[Prediction]
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.sheet_point import SheetPoint

        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        request = self.request.to_dict()

        base = []
        for base_item_data in self.base:
            base_item: dict[str, Any]
            if isinstance(base_item_data, SheetPoint):
                base_item = base_item_data.to_dict()
            else:
                base_item = base_item_data.to_dict()

            base.append(base_item)

        sensitivities = []
        for sensitivities_item_data in self.sensitivities:
            sensitivities_item = sensitivities_item_data.to_dict()
            sensitivities.append(sensitivities_item)

        predictions = []
        for predictions_item_data in self.predictions:
            predictions_item = predictions_item_data.to_dict()
            predictions.append(predictions_item)

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "engine_version": engine_version,
                "links": links,
                "request": request,
                "base": base,
                "sensitivities": sensitivities,
                "predictions": predictions,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.notice import Notice
        from ..models.point import Point
        from ..models.prediction import Prediction
        from ..models.sensitivities_request import SensitivitiesRequest
        from ..models.sensitivities_result_links import SensitivitiesResultLinks
        from ..models.sensitivity import Sensitivity
        from ..models.sheet_point import SheetPoint

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = SensitivitiesResultLinks.from_dict(d.pop("links"))

        request = SensitivitiesRequest.from_dict(d.pop("request"))

        base = []
        _base = d.pop("base")
        for base_item_data in _base:

            def _parse_base_item(data: object) -> Point | SheetPoint:
                try:
                    if not isinstance(data, dict):
                        raise TypeError()
                    base_item_type_0 = SheetPoint.from_dict(data)

                    return base_item_type_0
                except (TypeError, ValueError, AttributeError, KeyError):
                    pass
                if not isinstance(data, dict):
                    raise TypeError()
                base_item_type_1 = Point.from_dict(data)

                return base_item_type_1

            base_item = _parse_base_item(base_item_data)

            base.append(base_item)

        sensitivities = []
        _sensitivities = d.pop("sensitivities")
        for sensitivities_item_data in _sensitivities:
            sensitivities_item = Sensitivity.from_dict(sensitivities_item_data)

            sensitivities.append(sensitivities_item)

        predictions = []
        _predictions = d.pop("predictions")
        for predictions_item_data in _predictions:
            predictions_item = Prediction.from_dict(predictions_item_data)

            predictions.append(predictions_item)

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        sensitivities_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            request=request,
            base=base,
            sensitivities=sensitivities,
            predictions=predictions,
            warnings=warnings,
        )

        sensitivities_result.additional_properties = d
        return sensitivities_result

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
