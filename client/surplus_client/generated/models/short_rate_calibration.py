from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.notice import Notice
    from ..models.read import Read
    from ..models.short_rate_calibration_links import ShortRateCalibrationLinks
    from ..models.short_rate_calibration_standard_errors import ShortRateCalibrationStandardErrors
    from ..models.short_rate_fit import ShortRateFit
    from ..models.short_rate_fragment import ShortRateFragment
    from ..models.short_rate_options import ShortRateOptions


T = TypeVar("T", bound="ShortRateCalibration")


@_attrs_define
class ShortRateCalibration:
    """A CIR process fitted to a rate history by exact maximum likelihood.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (ShortRateCalibrationLinks): Paths of this result and of what can be made from it.
        standard_errors (ShortRateCalibrationStandardErrors): By parameter name; null where the data do not give one.
        read (Read): What was read from a file, and what was not.
        warnings (list[Notice]): Reasons to treat the fit with care.
        request (ShortRateOptions): For a history of a short rate.
        model (ShortRateFragment): What a rate history says of the model.
        fit (ShortRateFit): How well the CIR process describes the history.
        kind (Literal['short_rate'] | Unset): Names the calibration. Default: 'short_rate'.
    """

    id: str
    engine_version: str
    links: ShortRateCalibrationLinks
    standard_errors: ShortRateCalibrationStandardErrors
    read: Read
    warnings: list[Notice]
    request: ShortRateOptions
    model: ShortRateFragment
    fit: ShortRateFit
    kind: Literal["short_rate"] | Unset = "short_rate"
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
        from ..models.short_rate_calibration_links import ShortRateCalibrationLinks
        from ..models.short_rate_calibration_standard_errors import (
            ShortRateCalibrationStandardErrors,
        )
        from ..models.short_rate_fit import ShortRateFit
        from ..models.short_rate_fragment import ShortRateFragment
        from ..models.short_rate_options import ShortRateOptions

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = ShortRateCalibrationLinks.from_dict(d.pop("links"))

        standard_errors = ShortRateCalibrationStandardErrors.from_dict(d.pop("standard_errors"))

        read = Read.from_dict(d.pop("read"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        request = ShortRateOptions.from_dict(d.pop("request"))

        model = ShortRateFragment.from_dict(d.pop("model"))

        fit = ShortRateFit.from_dict(d.pop("fit"))

        kind = cast(Literal["short_rate"] | Unset, d.pop("kind", UNSET))
        if kind != "short_rate" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'short_rate', got '{kind}'")

        short_rate_calibration = cls(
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

        short_rate_calibration.additional_properties = d
        return short_rate_calibration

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
