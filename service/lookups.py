"""Solutions kept in this process, so that a warm lookup touches neither Redis nor FastAPI."""

import gc
import re
import sys
from collections import OrderedDict
from contextlib import suppress
from types import ModuleType

import numpy as np
import orjson
from starlette.types import ASGIApp, Receive, Scope, Send

from solver_core import InputError, Solution

STRATEGY_PATH = "/v1/solutions/{id}/strategy"

_NUMBER = rb"(-?[0-9]+(?:\.[0-9]+)?(?:[eE]-?[0-9]+)?)"
_USUAL_QUERY = re.compile(rb"t=%b&r=%b(?:&x=%b)?" % (_NUMBER, _NUMBER, _NUMBER))
_USUAL_PATH = re.compile(STRATEGY_PATH.format(id="([0-9a-f]+)"))


def memory_of(root: object) -> int:
    """The bytes of all that an object holds: stored grids, derived ones and lists of claims."""
    seen, waiting, size = set(), [root], 0
    while waiting:
        each = waiting.pop()
        if id(each) in seen or callable(each) or isinstance(each, ModuleType):
            continue
        seen.add(id(each))
        if not isinstance(each, np.ndarray):
            size += sys.getsizeof(each)
            waiting += gc.get_referents(each)
        elif isinstance(each.base, np.ndarray):
            waiting.append(each.base)
        else:
            size += each.nbytes
    return size


class SolutionCache:
    """Drops the least recently used solutions to stay within `max_bytes`."""

    def __init__(self, max_bytes: int) -> None:
        self._room = max_bytes
        self._entries: OrderedDict[tuple[str, str], tuple[Solution, int]] = OrderedDict()

    def get(self, owner: str, id: str) -> Solution | None:
        if (entry := self._entries.get((owner, id))) is None:
            return None
        self._entries.move_to_end((owner, id))
        return entry[0]

    def put(self, owner: str, id: str, solution: Solution) -> None:
        size = memory_of(solution)
        self._entries[owner, id] = solution, size
        self._room -= size
        while self._room < 0 and self._entries:
            self._room += self._entries.popitem(last=False)[1][1]


class WarmLookups:
    """Answers the usual lookup on a loaded solution. All else, errors too, goes to the route."""

    def __init__(self, app: ASGIApp, solutions: SolutionCache) -> None:
        self._app, self._solutions = app, solutions

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        body = self._answer(scope) if scope.get("method") == "GET" else None
        if body is None:
            return await self._app(scope, receive, send)
        scope["route_path"] = STRATEGY_PATH
        headers = [(b"content-type", b"application/json"), (b"content-length", b"%d" % len(body))]
        await send({"type": "http.response.start", "status": 200, "headers": headers})
        return await send({"type": "http.response.body", "body": body})

    def _answer(self, scope: Scope) -> bytes | None:
        path = _USUAL_PATH.fullmatch(scope["path"])
        query = path and _USUAL_QUERY.fullmatch(scope["query_string"])
        if path and query and (solution := self._solutions.get(scope["owner"], path[1])):
            t, r, x = query.groups(b"0")
            with suppress(InputError):
                return orjson.dumps(solution.point_fields(float(t), float(r), float(x)))
        return None
