"""An upload as a work item, with one copy of its files in memory rather than a dozen."""

import base64
import io
from collections.abc import Mapping
from typing import Any, BinaryIO

import orjson

from solver_core.operations.operation import Operation
from solver_core.operations.uploads import with_files

# A multiple of three, so that the pieces' base64 can be joined.
_BYTES_AT_A_TIME = 3 * 2**18


def upload_item(
    operation: Operation, options: Mapping[str, Any], files: Mapping[str, BinaryIO]
) -> dict[str, Any]:
    """Writes what `formats.canonical` would, but takes the files from disk piece by piece."""
    openings = {name: file.read(1) for name, file in files.items()}
    fields = with_files(operation.request_type, options, **openings).model_dump(mode="json")
    # Sized at once, since it would be copied as it grew.
    text = io.BytesIO(bytes(sum(file.seek(0, io.SEEK_END) for file in files.values()) * 4 // 3))
    for name in sorted(fields):
        text.write((b"," if text.tell() else b"{") + orjson.dumps(name) + b":")
        if name in files:
            files[name].seek(0)
            text.write(b'"')
            while piece := files[name].read(_BYTES_AT_A_TIME):
                text.write(base64.b64encode(piece))
            text.write(b'"')
        else:
            text.write(orjson.dumps(fields[name], option=orjson.OPT_SORT_KEYS))
    text.write(b"}")
    request = text.getvalue()
    digest = operation.digest(request)
    return {"kind": operation.kind, "digest": digest, "request": request, "quick": False}
