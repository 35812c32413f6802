"""Write requests as they are given, so that the service alone judges them."""

import json
from collections.abc import Mapping
from datetime import date
from typing import Any


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, date):
        return value.isoformat()
    # Generated models, and NumPy's arrays and numbers.
    for method in ("tolist", "to_dict"):
        if hasattr(value, method):
            return getattr(value, method)()
    raise TypeError(f"A request cannot hold a {type(value).__name__}.")


def _json_text(value: Any) -> str:
    """NaN is let through, so that the service can name the field that it is in."""
    return json.dumps(value, default=_plain, separators=(",", ":"))


def json_body(request: Any) -> dict[str, Any]:
    """Arguments for httpx."""
    return {"content": _json_text(request), "headers": {"Content-Type": "application/json"}}


def form_text(value: Any) -> str:
    """A field's value as a form carries it."""
    text = _json_text(value)
    return str(json.loads(text)) if text.startswith('"') else text


def form_body(files: Mapping[str, bytes], fields: Mapping[str, Any]) -> dict[str, Any]:
    """Arguments for httpx. A field that is None is left out."""
    return {
        "files": {name: (name, content) for name, content in files.items()},
        "data": {name: form_text(value) for name, value in fields.items() if value is not None},
    }
