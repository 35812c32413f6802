"""One request from a preset, files and `--set`, each laid over those before it."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from service.commands import terminal
from service.commands.errors import CommandError, sources
from service.commands.request_files import Json, read_request, read_value
from solver_core import SolveRequest
from solver_core.fields import Fields
from solver_core.model.names import folded
from solver_core.operations.table import OPERATIONS
from solver_core.paths import changed, entries_by_name, merged
from solver_core.presets import preset_body

Setting = tuple[str, str]

_SECTIONS = {
    name
    for operation in OPERATIONS.values()
    if issubclass(operation.request_type, SolveRequest)
    for name in operation.request_type.model_fields
}
_FOR_A_SHEET = {
    "liabilities": "Calibrate the claims again with --set line=NAME",
    "stock": "Fit its assets with `surplus calibrate assets`",
}


def _is_calibration(found: Json) -> bool:
    return "standard_errors" in found and isinstance(found.get("model"), dict)


def _names(request: Json, field: str) -> list[str]:
    model: Any = request.get("model")
    return list(entries_by_name(model.get(field))) if isinstance(model, dict) else []


def _adopt_names(fitted: Json, request: Json) -> None:
    """The model takes "Equity" and "equity" for one name, so a fit of one is for the other."""
    for field in ("assets", "lines"):
        known = {folded(name): name for name in _names(request, field)}
        for name, entry in entries_by_name(fitted.get(field)).items():
            entry["name"] = known.get(folded(name), name)
            match fitted.get("correlations"):
                case {"names": list(names)} if name in names:
                    names[names.index(name)] = entry["name"]


def contribution(found: Json) -> Json:
    """A saved calibration gives its fit and its warnings, and another saved answer its request."""
    if _is_calibration(found):
        # A later fit of the same thing replaces this one's numbers, and so its warnings.
        kind, names = str(found.get("kind")), _names(found, "assets") + _names(found, "lines")
        source = kind.replace("_", " ") + (f" ({', '.join(names)})" if names else "")
        warnings = {source: found.get("warnings", [])}
        fitted = dict(found["model"])
        if isinstance(rate := fitted.get("short_rate"), dict):
            # What the data leave open must not wipe out an earlier file's value.
            fitted["short_rate"] = {
                name: given for name, given in rate.items() if given is not None
            }
        return {"model": fitted | {"calibration_warnings": warnings}}
    if "engine_version" in found and isinstance(request := found.get("request"), dict):
        return request
    return found


def stacked(preset_name: str | None, files: Iterable[Path]) -> Json:
    request = preset_body(preset_name) if preset_name else {}
    for path in files:
        found = read_request(path)
        for field, remedy in _FOR_A_SHEET.items():
            if _is_calibration(found) and field in found["model"] and _names(request, "assets"):
                raise CommandError(f"{path} names no part of a balance sheet. {remedy}.")
        if _is_calibration(found):
            _adopt_names(found["model"], request)
        layer = contribution(found)
        _tell_of_additions(path, request, layer)
        request = merged(request, layer)
    sources().request = request
    return request


def sections_for(request_type: type[BaseModel], request: Json) -> Json:
    """One file may serve several commands, and each leaves out the others' sections."""
    unused = _SECTIONS - request_type.model_fields.keys()
    return {name: section for name, section in request.items() if name not in unused}


def _tell_of_additions(path: Path, request: Json, layer: Json) -> None:
    """A misspelt name would otherwise count a line's reserves twice, without a word."""
    for field in ("assets", "lines"):
        known = _names(request, field)
        if known and (added := [name for name in _names(layer, field) if name not in known]):
            message = (
                f"{path} adds {', '.join(added)} to the {field}, beside {', '.join(known)}. "
                "To change one of those, use its name."
            )
            terminal.warn([{"code": "entry_added", "message": message}])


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
    if not settings:
        return request
    paths = Fields(request_type, request).resolve(name for name, _ in settings)
    values = (read_value(value, f"The value of --set {name}") for name, value in settings)
    sources().request = request = changed(request, dict(zip(paths, values, strict=True)))
    return request
