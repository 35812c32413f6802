"""The pages at `/` and `/article`: plain files, and clients of the public API like any other."""

import json
from pathlib import Path

from fastapi import APIRouter, Response
from starlette.exceptions import HTTPException

from solver_core.traits import METHODS

_FOLDER = Path(__file__).parent / "static"
# Named here because a system's own table may call a script plain text, which browsers refuse.
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
_FILES = {path.name: path for path in _FOLDER.iterdir() if path.suffix in _MEDIA_TYPES}
_HEADERS = {
    "Cache-Control": "no-cache",
    # A report that the page opens inherits this policy, and its styles are inline.
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
}

router = APIRouter(include_in_schema=False)


@router.api_route("/static/methods.js", methods=["GET", "HEAD"])
def methods() -> Response:
    """What each method can do, so that the pages name none."""
    table = json.dumps([{"name": name, **traits._asdict()} for name, traits in METHODS.items()])
    return Response(f"export const METHODS = {table};", 200, _HEADERS, _MEDIA_TYPES[".js"])


@router.api_route("/static/{name}", methods=["GET", "HEAD"])
def static_file(name: str) -> Response:
    if name not in _FILES:
        raise HTTPException(404)
    path = _FILES[name]
    return Response(path.read_bytes(), headers=_HEADERS, media_type=_MEDIA_TYPES[path.suffix])


@router.api_route("/", methods=["GET", "HEAD"])
def page() -> Response:
    return static_file("index.html")


@router.api_route("/article", methods=["GET", "HEAD"])
def article_page() -> Response:
    return static_file("article.html")
