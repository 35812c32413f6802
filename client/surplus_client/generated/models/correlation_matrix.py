from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="CorrelationMatrix")


@_attrs_define
class CorrelationMatrix:
    """Correlations of the assets' own noises, the lines' noises and `"rate"`.

    Attributes:
        names (list[str]): Of the rows and columns. A name left out is uncorrelated.
        matrix (list[list[float]]): Symmetric and positive definite, with ones on the diagonal.
    """

    names: list[str]
    matrix: list[list[float]]

    def to_dict(self) -> dict[str, Any]:
        names = self.names

        matrix = []
        for matrix_item_data in self.matrix:
            matrix_item = matrix_item_data

            matrix.append(matrix_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "names": names,
                "matrix": matrix,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        names = cast(list[str], d.pop("names"))

        matrix = []
        _matrix = d.pop("matrix")
        for matrix_item_data in _matrix:
            matrix_item = cast(list[float], matrix_item_data)

            matrix.append(matrix_item)

        correlation_matrix = cls(
            names=names,
            matrix=matrix,
        )

        return correlation_matrix
