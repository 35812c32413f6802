from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.ranked_law_kind import RankedLawKind, check_ranked_law_kind
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.claims_fragment import ClaimsFragment
    from ..models.ranked_law_standard_errors import RankedLawStandardErrors


T = TypeVar("T", bound="RankedLaw")


@_attrs_define
class RankedLaw:
    """One size law at its maximum likelihood.

    Attributes:
        kind (RankedLawKind): Names the law.
        model (ClaimsFragment | None): Null where the law has no usable maximum.
        standard_errors (RankedLawStandardErrors): By parameter name; null where the data do not give one.
        log_likelihood (float): Of the amounts, given that they were reported.
        aic (float): Akaike's criterion. Lower is better.
        ks_statistic (float): Kolmogorov-Smirnov distance from the amounts.
        ks_p_value (float | None | Unset): The chance of a distance as large if the fitted law were right.
    """

    kind: RankedLawKind
    model: ClaimsFragment | None
    standard_errors: RankedLawStandardErrors
    log_likelihood: float
    aic: float
    ks_statistic: float
    ks_p_value: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.claims_fragment import ClaimsFragment

        kind: str = self.kind

        model: dict[str, Any] | None
        if isinstance(self.model, ClaimsFragment):
            model = self.model.to_dict()
        else:
            model = self.model

        standard_errors = self.standard_errors.to_dict()

        log_likelihood = self.log_likelihood

        aic = self.aic

        ks_statistic = self.ks_statistic

        ks_p_value: float | Unset | None
        if isinstance(self.ks_p_value, Unset):
            ks_p_value = UNSET
        else:
            ks_p_value = self.ks_p_value

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "kind": kind,
                "model": model,
                "standard_errors": standard_errors,
                "log_likelihood": log_likelihood,
                "aic": aic,
                "ks_statistic": ks_statistic,
            }
        )
        if ks_p_value is not UNSET:
            field_dict["ks_p_value"] = ks_p_value

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.claims_fragment import ClaimsFragment
        from ..models.ranked_law_standard_errors import RankedLawStandardErrors

        d = dict(src_dict)
        kind = check_ranked_law_kind(d.pop("kind"))

        def _parse_model(data: object) -> ClaimsFragment | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                model_type_0 = ClaimsFragment.from_dict(data)

                return model_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ClaimsFragment | None, data)

        model = _parse_model(d.pop("model"))

        standard_errors = RankedLawStandardErrors.from_dict(d.pop("standard_errors"))

        log_likelihood = d.pop("log_likelihood")

        aic = d.pop("aic")

        ks_statistic = d.pop("ks_statistic")

        def _parse_ks_p_value(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        ks_p_value = _parse_ks_p_value(d.pop("ks_p_value", UNSET))

        ranked_law = cls(
            kind=kind,
            model=model,
            standard_errors=standard_errors,
            log_likelihood=log_likelihood,
            aic=aic,
            ks_statistic=ks_statistic,
            ks_p_value=ks_p_value,
        )

        ranked_law.additional_properties = d
        return ranked_law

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
