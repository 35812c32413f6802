"""`python client/generate.py [FOLDER]` generates the client from openapi.json."""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
GENERATED = ROOT / "client" / "surplus_client" / "generated"

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_SETTINGS = {
    "literal_enums": True,
    "post_hooks": [],
    "content_type_overrides": {_XLSX: "application/octet-stream"},
    # A class named like its own field gets one variable for both, which fails type checking.
    "class_overrides": {"Holdings": {"class_name": "HeldAssets"}},
}


def _adapt(schema: dict[str, Any]) -> dict[str, Any]:
    """Steer the generator round two faults. Called on every object in the document."""
    # A typed request would send each default, such as the method `exact` for a model with limits.
    # The service knows the right one. Tags such as `kind` are constants, and keep theirs.
    if "const" not in schema:
        schema.pop("default", None)
    # In a union with a constant, such as a number or "optimal", only the constant would be parsed.
    for member in schema.get("anyOf", ()):
        if "const" in member:
            member["enum"] = [member.pop("const")]
    return schema


def _strictest_first(schema: dict[str, Any], named: dict[str, Any]) -> dict[str, Any]:
    """A union parses as its first member that fits, and a balance sheet's point fits `Point`."""

    def required(member: dict[str, Any]) -> int:
        return len(named.get(member.get("$ref", "").rpartition("/")[2], {}).get("required", ()))

    if sum("$ref" in member for member in schema.get("anyOf", ())) > 1:
        schema["anyOf"].sort(key=required, reverse=True)
    return schema


def _run(*command: str | Path) -> None:
    subprocess.run([sys.executable, "-m", *command], check=True)


def generate(target: Path) -> None:
    """`target` is replaced only once every step has succeeded."""
    text = (ROOT / "openapi.json").read_bytes()
    named = json.loads(text)["components"]["schemas"]
    adapted = json.loads(text, object_hook=lambda found: _strictest_first(_adapt(found), named))
    with tempfile.TemporaryDirectory() as scratch:
        document, settings = Path(scratch, "openapi.json"), Path(scratch, "settings.json")
        package = Path(scratch, "generated")
        document.write_text(json.dumps(adapted))
        settings.write_text(json.dumps(_SETTINGS))
        _run(
            *("openapi_python_client", "generate", "--meta", "none", "--fail-on-warning"),
            *("--path", document, "--config", settings, "--output-path", package),
        )
        ruff_options = "--quiet", "--no-cache", f"--config={ROOT / 'pyproject.toml'}"
        _run("ruff", "check", "--fix-only", *ruff_options, package)
        _run("ruff", "format", *ruff_options, package)
        if target == GENERATED:
            shutil.rmtree(target, ignore_errors=True)
        shutil.copytree(package, target)


if __name__ == "__main__":
    generate(Path(sys.argv[1]) if sys.argv[1:] else GENERATED)
