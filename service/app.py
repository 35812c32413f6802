"""The FastAPI application."""

import functools
from importlib.metadata import version
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi_offline import FastAPIOffline
from starlette.exceptions import HTTPException

from service import page
from service.caller import DEFAULT_WAIT_SECONDS, StillRunning
from service.http import document
from service.http.gate import Gate
from service.http.problems import as_problem
from service.lookups import SolutionCache, WarmLookups
from service.routes import (
    allocations,
    backtests,
    batches,
    calibrations,
    capital,
    health,
    jobs,
    presets,
    reports,
    simulations,
    solutions,
    strategy,
    studies,
    workbooks,
)
from service.settings import Settings
from service.store import Store

_DESCRIPTION = f"""
How an insurer should invest its surplus, and how far the numbers can be trusted.

Start with a preset under `POST /v1/allocations`. Every POST that computes answers 200 if its
result is cached or ready within {DEFAULT_WAIT_SECONDS} s, and otherwise 202 with a job to follow.
Rates are decimals a year, times are years, and money is in any one unit.
"""
_RESOURCES = (
    workbooks,  # Before allocations, whose {id} would match `workbook`.
    allocations,
    solutions,
    strategy,
    capital,
    simulations,
    backtests,
    studies,
    calibrations,
    reports,
    presets,
    batches,
    jobs,
    health,
    page,
)


def _allowed_methods(request: Request) -> str:
    """Starlette names only those of the first route that has the path."""
    path = getattr(request.scope.get("route"), "path", None)
    routes: list[Any] = [route for resource in _RESOURCES for route in resource.router.routes]
    methods = {method for route in routes if route.path == path for method in route.methods}
    methods = methods or {"GET"}
    return ", ".join(sorted(methods | {"HEAD"} if "GET" in methods else methods))


async def _answer(request: Request, error: Exception) -> Response:
    response = error.response if isinstance(error, StillRunning) else as_problem(error).response
    if response.status_code == 405:
        response.headers["Allow"] = _allowed_methods(request)
    return response


def create_app(settings: Settings) -> FastAPI:
    store, cache = Store(settings), SolutionCache(settings.lookup_cache_size)
    app = FastAPIOffline(
        title="surplus",
        version=version("surplus"),
        description=_DESCRIPTION.strip(),
        redoc_url=None,
        static_url="/docs/static",
        swagger_ui_parameters={"tryItOutEnabled": True, "validatorUrl": None},
        separate_input_output_schemas=False,
        exception_handlers={HTTPException: _answer, StillRunning: _answer},
        lifespan=lambda app: store.running(),
    )
    app.state.settings, app.state.store, app.state.solutions = settings, store, cache
    for resource in _RESOURCES:
        app.include_router(resource.router)
    app.add_middleware(WarmLookups, solutions=cache)
    app.add_middleware(Gate, settings=settings)

    generate = app.openapi
    app.openapi = functools.cache(lambda: document.complete(generate()))  # type: ignore[method-assign]
    return app
