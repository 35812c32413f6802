"""One request from a preset, files and `--set`, each laid over those before it."""

from collections.abc import Iterable, Sequence
from functools import reduce
from pathlib import Path
from typing import Any

from service.batches.fields import changed, resolve_paths
from service.commands.errors import CommandError
from service.commands.request_files import Json, read_request, read_value
from solver_core import preset

Setting = tuple[str, str]


def merged(below: Any, above: Any, name: str = "") -> Any:
    """Objects are merged field by field. Anything else, and another form of an object, replaces."""
    if not isinstance(below, dict) or not isinstance(above, dict):
        return above
    is_other_kind = bool(name) and "kind" in above and above["kind"] != below.get("kind")
    is_other_bond = name == "bond" and not above.keys().isdisjoint({"maturity", "tenor"})
    if is_other_kind or is_other_bond:
        return above
    return below | {key: merged(below.get(key), value, key) for key, value in above.items()}


def contribution(path: Path) -> Json:
    """A saved calibration gives the model that it fitted, and another saved answer its request."""
    found = read_request(path)
    if "standard_errors" in found and "model" in found:
        return {"model": found["model"]}
    if "engine_version" in found and isinstance(request := found.get("request"), dict):
        return request
    return found


def stacked(preset_name: str | None, files: Iterable[Path]) -> Json:
    # Defaults are left unset, so that added limits still choose their own method.
    first = preset(preset_name).model_dump(mode="json", exclude_unset=True) if preset_name else {}
    return reduce(merged, map(contribution, files), first)


def split_settings(texts: Iterable[str]) -> list[Setting]:
    settings = []
    for text in texts:
        name, _, value = (part.strip() for part in text.partition("="))
        if not name or not value:
            raise CommandError(f"--set {text} needs a name and a value, as in --set horizon=5.")
        settings.append((name, value))
    return settings


def form_fields(settings: Iterable[Setting]) -> dict[str, str]:
    """Options of a file stay text, so that a column may be called 2024 or null."""
    fields: dict[str, str] = {}
    for name, value in settings:
        if (field := field_name(name)) in fields:
            raise CommandError(f"{field} is given twice. Remove one.")
        fields[field] = value
    return fields


def field_name(name: str) -> str:
    return name.lower().replace("-", "_")


def with_settings(request: Json, request_type: type, settings: Sequence[Setting]) -> Json:
    paths = resolve_paths(request_type, (name for name, _ in settings), "")
    values = (read_value(value, f"The value of --set {name}") for name, value in settings)
    return changed(request, dict(zip(paths, values, strict=True)))
