from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.notice import Notice
    from ..models.read import Read
    from ..models.triangle_calibration_links import TriangleCalibrationLinks
    from ..models.triangle_calibration_standard_errors import TriangleCalibrationStandardErrors
    from ..models.triangle_fit import TriangleFit
    from ..models.triangle_fragment import TriangleFragment
    from ..models.triangle_options import TriangleOptions


T = TypeVar("T", bound="TriangleCalibration")


@_attrs_define
class TriangleCalibration:
    """A line's reserves: their payments by year and their volatility.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (TriangleCalibrationLinks): Paths of this result and of what can be made from it.
        standard_errors (TriangleCalibrationStandardErrors): By parameter name; null where the data do not give one.
        read (Read): What was read from a file, and what was not.
        warnings (list[Notice]): Reasons to treat the fit with care.
        request (TriangleOptions): For a loss triangle. `from` and `to` bound its origins, and `column` holds its
            amounts.
        model (TriangleFragment): What a loss triangle says of the model.
        fit (TriangleFit): The chain ladder.
        kind (Literal['triangle'] | Unset): Names the calibration. Default: 'triangle'.
    """

    id: str
    engine_version: str
    links: TriangleCalibrationLinks
    standard_errors: TriangleCalibrationStandardErrors
    read: Read
    warnings: list[Notice]
    request: TriangleOptions
    model: TriangleFragment
    fit: TriangleFit
    kind: Literal["triangle"] | Unset = "triangle"
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        standard_errors = self.standard_errors.to_dict()

        read = self.read.to_dict()

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        request = self.request.to_dict()

        model = self.model.to_dict()

        fit = self.fit.to_dict()

        kind = self.kind

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "engine_version": engine_version,
                "links": links,
                "standard_errors": standard_errors,
                "read": read,
                "warnings": warnings,
                "request": request,
                "model": model,
                "fit": fit,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.notice import Notice
        from ..models.read import Read
        from ..models.triangle_calibration_links import TriangleCalibrationLinks
        from ..models.triangle_calibration_standard_errors import TriangleCalibrationStandardErrors
        from ..models.triangle_fit import TriangleFit
        from ..models.triangle_fragment import TriangleFragment
        from ..models.triangle_options import TriangleOptions

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = TriangleCalibrationLinks.from_dict(d.pop("links"))

        standard_errors = TriangleCalibrationStandardErrors.from_dict(d.pop("standard_errors"))

        read = Read.from_dict(d.pop("read"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        request = TriangleOptions.from_dict(d.pop("request"))

        model = TriangleFragment.from_dict(d.pop("model"))

        fit = TriangleFit.from_dict(d.pop("fit"))

        kind = cast(Literal["triangle"] | Unset, d.pop("kind", UNSET))
        if kind != "triangle" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'triangle', got '{kind}'")

        triangle_calibration = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            standard_errors=standard_errors,
            read=read,
            warnings=warnings,
            request=request,
            model=model,
            fit=fit,
            kind=kind,
        )

        triangle_calibration.additional_properties = d
        return triangle_calibration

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
