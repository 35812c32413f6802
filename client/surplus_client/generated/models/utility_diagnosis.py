from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.utility_diagnosis_estimator import (
    UtilityDiagnosisEstimator,
    check_utility_diagnosis_estimator,
)
from ..models.utility_diagnosis_status import UtilityDiagnosisStatus, check_utility_diagnosis_status

T = TypeVar("T", bound="UtilityDiagnosis")


@_attrs_define
class UtilityDiagnosis:
    """How expected utility was estimated, and whether to believe it.

    Attributes:
        status (UtilityDiagnosisStatus): `unreliable` has no standard error; `minus_infinity` has no value either.
        estimator (UtilityDiagnosisEstimator): Both use martingale control variates. `conditional` also integrates out
            the claims and the lines' own noise, which needs a strategy that is affine in the surplus.
        infinite_path_share (float): The share of the simulated market paths on which utility is minus infinity.
        infinite_path_probability (float): The model's chance of such a path, from an approximation that uses no paths.
        effective_paths (float | None): How many equally weighted paths the estimate is worth.
    """

    status: UtilityDiagnosisStatus
    estimator: UtilityDiagnosisEstimator
    infinite_path_share: float
    infinite_path_probability: float
    effective_paths: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        status: str = self.status

        estimator: str = self.estimator

        infinite_path_share = self.infinite_path_share

        infinite_path_probability = self.infinite_path_probability

        effective_paths: float | None
        effective_paths = self.effective_paths

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "status": status,
                "estimator": estimator,
                "infinite_path_share": infinite_path_share,
                "infinite_path_probability": infinite_path_probability,
                "effective_paths": effective_paths,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        status = check_utility_diagnosis_status(d.pop("status"))

        estimator = check_utility_diagnosis_estimator(d.pop("estimator"))

        infinite_path_share = d.pop("infinite_path_share")

        infinite_path_probability = d.pop("infinite_path_probability")

        def _parse_effective_paths(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        effective_paths = _parse_effective_paths(d.pop("effective_paths"))

        utility_diagnosis = cls(
            status=status,
            estimator=estimator,
            infinite_path_share=infinite_path_share,
            infinite_path_probability=infinite_path_probability,
            effective_paths=effective_paths,
        )

        utility_diagnosis.additional_properties = d
        return utility_diagnosis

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
