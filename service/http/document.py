"""The parts of the OpenAPI document that FastAPI cannot work out."""

from typing import Any

from service.http.access import is_public
from service.http.problems import MEDIA_TYPE
from service.http.routing import MULTIPART
from worker.failures import PROBLEM_TYPES

_KEY_SCHEME = {
    "type": "http",
    "scheme": "bearer",
    "description": "One of SURPLUS_API_KEYS. A service that has no keys needs none.",
}
_PROBLEM = {"schema": {"$ref": "#/components/schemas/Problem"}}


def complete(document: dict[str, Any]) -> dict[str, Any]:
    """Add what FastAPI cannot see: the keys, which middleware checks, and errors' media type."""
    document["components"]["securitySchemes"] = {"ApiKey": _KEY_SCHEME}
    schemas = document["components"]["schemas"]
    for schema in schemas.values():
        # The default depends on the model, and generated clients would send the one shown.
        schema.get("properties", {}).get("method", {}).pop("default", None)
    for path, operations in document["paths"].items():
        for operation in operations.values():
            if form := operation.get("requestBody", {}).get("content", {}).get(MULTIPART):
                _leave_options_blank(schemas[form["schema"]["$ref"].rpartition("/")[2]])
            responses = operation["responses"]
            if is_public(path):
                del responses["401"]
            else:
                operation["security"] = [{"ApiKey": []}, {}]
            for status, response in responses.items():
                if int(status) >= 400:
                    response["description"] = _describe(int(status))
                    response["content"] = {MEDIA_TYPE: _PROBLEM}
    return document


def _leave_options_blank(form: dict[str, Any]) -> None:
    """/docs fills a form with its fields' examples, which would describe some other file."""
    for name, field in form["properties"].items():
        if name not in form["required"] and "default" not in field:
            if examples := field.get("examples"):
                field["description"] += f" Example: `{examples[0]}`."
            field["examples"] = [""]


def _describe(status: int) -> str:
    return " ".join(f"{title}." for code, title in PROBLEM_TYPES.values() if code == status)
