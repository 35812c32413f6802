"""Requests and right answers that tests in every folder use."""

import json
from pathlib import Path

from solver_core import preset


def changed(request, changes):
    """A copy of a request dict with dotted paths set, as in {"model.horizon": 5}."""
    request = json.loads(json.dumps(request))
    for path, value in changes.items():
        *parents, name = path.split(".")
        target = request
        for parent in parents:
            target = target.setdefault(parent, {})
        target[name] = value
    return request


def request_for(name, changes=None):
    """A preset as a plain dict, with `changes` applied."""
    return changed(preset(name).model_dump(mode="json"), changes or {})


def reference_cases():
    """Requests with their answers at three points each, from a separate spectral solver."""
    return json.loads((Path(__file__).parent / "reference_solutions.json").read_text())


def scaled_error(found, expected):
    return abs(found - expected) / (1 + abs(expected))
