from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.assets_calibration_links import AssetsCalibrationLinks
    from ..models.assets_calibration_standard_errors import AssetsCalibrationStandardErrors
    from ..models.assets_fit import AssetsFit
    from ..models.assets_fragment import AssetsFragment
    from ..models.assets_options import AssetsOptions
    from ..models.notice import Notice
    from ..models.read import Read


T = TypeVar("T", bound="AssetsCalibration")


@_attrs_define
class AssetsCalibration:
    """Premiums, volatilities and correlations.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (AssetsCalibrationLinks): Paths of this result and of what can be made from it.
        standard_errors (AssetsCalibrationStandardErrors): By parameter name; null where the data do not give one.
        read (Read): What was read from a file, and what was not.
        warnings (list[Notice]): Reasons to treat the fit with care.
        request (AssetsOptions): For prices or returns with a column for each asset. `unit` is that of the returns.
        model (AssetsFragment): What the assets' histories say of the model.
        fit (AssetsFit): How the table was read, and how far its correlations were trusted.
        rate_read (None | Read): What was read from the rate file.
        kind (Literal['assets'] | Unset): Names the calibration. Default: 'assets'.
    """

    id: str
    engine_version: str
    links: AssetsCalibrationLinks
    standard_errors: AssetsCalibrationStandardErrors
    read: Read
    warnings: list[Notice]
    request: AssetsOptions
    model: AssetsFragment
    fit: AssetsFit
    rate_read: Read | None
    kind: Literal["assets"] | Unset = "assets"
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.read import Read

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

        rate_read: dict[str, Any] | None
        if isinstance(self.rate_read, Read):
            rate_read = self.rate_read.to_dict()
        else:
            rate_read = self.rate_read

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
                "rate_read": rate_read,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.assets_calibration_links import AssetsCalibrationLinks
        from ..models.assets_calibration_standard_errors import AssetsCalibrationStandardErrors
        from ..models.assets_fit import AssetsFit
        from ..models.assets_fragment import AssetsFragment
        from ..models.assets_options import AssetsOptions
        from ..models.notice import Notice
        from ..models.read import Read

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = AssetsCalibrationLinks.from_dict(d.pop("links"))

        standard_errors = AssetsCalibrationStandardErrors.from_dict(d.pop("standard_errors"))

        read = Read.from_dict(d.pop("read"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        request = AssetsOptions.from_dict(d.pop("request"))

        model = AssetsFragment.from_dict(d.pop("model"))

        fit = AssetsFit.from_dict(d.pop("fit"))

        def _parse_rate_read(data: object) -> Read | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_read_type_0 = Read.from_dict(data)

                return rate_read_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Read, data)

        rate_read = _parse_rate_read(d.pop("rate_read"))

        kind = cast(Literal["assets"] | Unset, d.pop("kind", UNSET))
        if kind != "assets" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'assets', got '{kind}'")

        assets_calibration = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            standard_errors=standard_errors,
            read=read,
            warnings=warnings,
            request=request,
            model=model,
            fit=fit,
            rate_read=rate_read,
            kind=kind,
        )

        assets_calibration.additional_properties = d
        return assets_calibration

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
