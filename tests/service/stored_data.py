"""A copy of Redis as a release wrote it, with the answers that it gave.

`python -m tests.service.stored_data` records the file for the current format version. Once that
version is released its file must never be recorded again.
"""

import base64
import json
import os
import signal
from pathlib import Path

from tests.service.calls import PATIENT, solved, submitted
from tests.service.harness import redis_of, running_service
from tests.support import request_for
from worker.records import FORMAT_VERSION, key

FOLDER = Path(__file__).parent
# These describe the running service, or would have the sweep delete the records as too old.
_LEFT_OUT = {"metrics", "reached", "retired", "swept", "used", "workers"}


def _dump(server):
    records = {}
    for name in sorted(name.decode() for name in server.keys(key("*"))):
        if name.split(":")[2] in _LEFT_OUT:
            continue
        match server.type(name):
            case b"string":
                value = {"base64": base64.b64encode(server.get(name)).decode()}
            case b"hash":
                value = {"hash": {k.decode(): v.decode() for k, v in server.hgetall(name).items()}}
            case b"set":
                value = {"set": [member.decode() for member in server.smembers(name)]}
            case _:
                scored = server.zrange(name, 0, -1, withscores=True)
                value = {"zset": {member.decode(): score for member, score in scored}}
        records[name] = value
    return records


def load(server, records):
    with server.pipeline() as transaction:
        for name, value in records.items():
            match value:
                case {"base64": text}:
                    transaction.set(name, base64.b64decode(text))
                case {"hash": fields}:
                    transaction.hset(name, mapping=fields)
                case {"set": members}:
                    transaction.sadd(name, *members)
                case {"zset": scores}:
                    transaction.zadd(name, scores)
        transaction.execute()


def _request(method, risk_aversion=0.31):
    numerics = {"time_steps": 16, "rate_steps": 12, "r_max": 0.2}
    changes = {"method": method, "numerics": numerics, "model.risk_aversion": risk_aversion}
    return request_for("paper-baseline", {"model.horizon": 1, **changes})


def _record(service):
    http = service.http
    solutions = [solved(http, _request(method)) for method in ("exact", "projected")]
    items = [{"name": "good", "request": _request("exact")}, {"name": "bad", "request": {}}]
    batch = http.post("/v1/batches", json={"items": items}, headers=PATIENT).json()
    paths = [*batch["links"].values(), *(solution["links"]["self"] for solution in solutions)]
    paths += [job["links"]["self"] for job in http.get("/v1/jobs").json()["items"]]
    lookups = [solution["links"]["strategy"] + "?t=0.3&r=0.05&x=2" for solution in solutions]

    worker = service.pid_of("worker-long")
    os.killpg(worker, signal.SIGSTOP)
    queued = submitted(http, {"items": [{"request": _request("exact", 0.32)}]}, "/v1/batches")
    records = _dump(redis_of(service))
    os.killpg(worker, signal.SIGCONT)
    return {
        "solutions": [
            {name: s[name] for name in ("id", "engine_version", "request")} for s in solutions
        ],
        "answers": {path: http.get(path).json() for path in paths},
        "lookups": {path: http.get(path).json()["projected"] for path in lookups},
        "queued": queued,
        "records": records,
    }


if __name__ == "__main__":
    with running_service() as running:
        text = json.dumps(_record(running), indent=1)
    (FOLDER / f"stored_data_{FORMAT_VERSION}.json").write_text(text + "\n")
