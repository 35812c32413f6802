"""Example bodies for /docs. A test posts every one."""

from typing import Any

from fastapi import Body

from solver_core import PRESETS


def preset_body(name: str, **additions: Any) -> dict[str, Any]:
    return {**PRESETS[name].request.model_dump(mode="json", exclude_unset=True), **additions}


def examples(**bodies: Any) -> Any:
    """`Body` with those examples, by name."""
    return Body(openapi_examples={name: {"value": body} for name, body in bodies.items()})


PRESET_EXAMPLES = {name: preset_body(name) for name in PRESETS}
