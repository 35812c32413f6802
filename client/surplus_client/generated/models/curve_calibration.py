from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.curve_calibration_links import CurveCalibrationLinks
    from ..models.curve_calibration_standard_errors import CurveCalibrationStandardErrors
    from ..models.curve_fit import CurveFit
    from ..models.curve_fragment import CurveFragment
    from ..models.curve_options import CurveOptions
    from ..models.notice import Notice
    from ..models.read import Read


T = TypeVar("T", bound="CurveCalibration")


@_attrs_define
class CurveCalibration:
    """A zero curve, and the price of rate risk that fits it best.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (CurveCalibrationLinks): Paths of this result and of what can be made from it.
        standard_errors (CurveCalibrationStandardErrors): By parameter name; null where the data do not give one.
        read (Read): What was read from a file, and what was not.
        warnings (list[Notice]): Reasons to treat the fit with care.
        request (CurveOptions): For yields by maturity. With the three CIR parameters, the price of rate risk is fitted.
        model (CurveFragment): What a yield curve says of the model.
        fit (CurveFit): The quotes, and how near the CIR process comes to them before ψ(t) closes the gap.
        kind (Literal['curve'] | Unset): Names the calibration. Default: 'curve'.
    """

    id: str
    engine_version: str
    links: CurveCalibrationLinks
    standard_errors: CurveCalibrationStandardErrors
    read: Read
    warnings: list[Notice]
    request: CurveOptions
    model: CurveFragment
    fit: CurveFit
    kind: Literal["curve"] | Unset = "curve"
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
        from ..models.curve_calibration_links import CurveCalibrationLinks
        from ..models.curve_calibration_standard_errors import CurveCalibrationStandardErrors
        from ..models.curve_fit import CurveFit
        from ..models.curve_fragment import CurveFragment
        from ..models.curve_options import CurveOptions
        from ..models.notice import Notice
        from ..models.read import Read

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = CurveCalibrationLinks.from_dict(d.pop("links"))

        standard_errors = CurveCalibrationStandardErrors.from_dict(d.pop("standard_errors"))

        read = Read.from_dict(d.pop("read"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        request = CurveOptions.from_dict(d.pop("request"))

        model = CurveFragment.from_dict(d.pop("model"))

        fit = CurveFit.from_dict(d.pop("fit"))

        kind = cast(Literal["curve"] | Unset, d.pop("kind", UNSET))
        if kind != "curve" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'curve', got '{kind}'")

        curve_calibration = cls(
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

        curve_calibration.additional_properties = d
        return curve_calibration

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
