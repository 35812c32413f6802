"""Problems that name a workbook's sheets and cells."""

from collections.abc import Sequence

import orjson

from solver_core.workbook import Reading
from solver_core.workbook.places import Json
from worker.failures import Failure, field_error


def located(problem: Failure, readings: Sequence[Reading], final: Json | None = None) -> Failure:
    """Each error with its cell, in the last workbook that gave the field to `final`."""
    errors, lines = list(problem.get("errors") or []), problem["detail"].split("\n")
    if len(lines) < len(errors) or (len(errors) == 1 and len(lines) > 1):
        lines = [error["detail"] for error in errors]
    for index, error in enumerate(errors):
        found = (r.located(error["pointer"], error["detail"], final) for r in reversed(readings))
        if detail := next(filter(None, found), None):
            lines[index] = detail.replace("\n", "\\n")
            errors[index] = field_error(error["pointer"], lines[index])
    return problem | {"detail": "\n".join(lines), "errors": errors} if errors else problem


def job_error(job: Json) -> Failure | None:
    """Equal requests share a computation and its error, but each job has its own workbook."""
    error: Failure | None = orjson.loads(job.get("error", "null"))
    return located(error, [Reading.unpacked(job["cells"])]) if error and "cells" in job else error
