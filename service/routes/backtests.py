"""Running the strategies on uploaded scenarios."""

from typing import Annotated

from fastapi import Form, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from service.caller import Submitter
from service.http.json_body import parse_json
from service.http.routing import MULTIPART, computes, resource
from service.http.validation import validated
from service.routes.common import add_results
from solver_core.operations.table import BACKTEST
from solver_core.operations.uploads import with_scenarios
from solver_core.schema import Parameters
from solver_core.simulation import BacktestRequest

router = resource("Backtests")


class BacktestForm(Parameters):
    """Scenarios, and the model whose strategies and insurance side are run on them."""

    file: UploadFile = Field(description="A long table, or a workbook with a matrix a variable.")
    request: str | UploadFile = Field(
        description="JSON, as text or as a file: a simulation's request, with any options for the "
        "file under `scenarios`."
    )


def _upload(text: bytes, file: bytes) -> BaseModel:
    return with_scenarios(validated(BacktestRequest, parse_json(text)), file)


@router.post("/v1/backtests", responses=computes(BACKTEST))
async def backtest(
    form: Annotated[BacktestForm, Form(media_type=MULTIPART)], caller: Submitter
) -> Response:
    """How each strategy fares on your own economic scenarios, or on history."""
    text = form.request.encode() if isinstance(form.request, str) else await form.request.read()
    upload = await run_in_threadpool(_upload, text, await form.file.read())
    return await caller.compute(BACKTEST, upload)


add_results(router, "get_backtest", BACKTEST)
