from __future__ import annotations

from collections.abc import Mapping
from io import BytesIO
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from .. import types
from ..types import File, FileTypes

T = TypeVar("T", bound="BacktestForm")


@_attrs_define
class BacktestForm:
    """Scenarios, and the model whose strategies and insurance side are run on them.

    Attributes:
        file (File): A long table, or a workbook with a matrix a variable.
        request (File | str): JSON, as text or as a file: a simulation's request, with any options for the file under
            `scenarios`.
    """

    file: File
    request: File | str

    def to_dict(self) -> dict[str, Any]:
        file = self.file.to_tuple()

        request: FileTypes | str
        if isinstance(self.request, File):
            request = self.request.to_tuple()

        else:
            request = self.request

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "file": file,
                "request": request,
            }
        )

        return field_dict

    def to_multipart(self) -> types.RequestFiles:
        files: types.RequestFiles = []

        files.append(("file", self.file.to_tuple()))

        if isinstance(self.request, str):
            files.append(("request", (None, str(self.request).encode(), "text/plain")))
        else:
            files.append(("request", self.request.to_tuple()))

        return files

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        file = File(payload=BytesIO(d.pop("file")))

        def _parse_request(data: object) -> File | str:
            try:
                if not isinstance(data, bytes):
                    raise TypeError()
                request_type_1 = File(payload=BytesIO(data))

                return request_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(File | str, data)

        request = _parse_request(d.pop("request"))

        backtest_form = cls(
            file=file,
            request=request,
        )

        return backtest_form
