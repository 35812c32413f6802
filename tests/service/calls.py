"""Requests and checks that the service's tests share."""

import itertools
import random

from tests.service.harness import wait_until
from tests.support import request_for

ASYNC = {"Prefer": "respond-async"}
PATIENT = {"Prefer": "wait=100"}

_surpluses = itertools.count(random.SystemRandom().randrange(10**9))


def fresh(changes=None, name="paper-baseline"):
    """A request that no other test has made, even on a shared server."""
    return request_for(
        name, {"model.initial_surplus": 1 + next(_surpluses) / 1e9, **(changes or {})}
    )


def endless():
    """A simulation that runs for many minutes."""
    return fresh({"simulation": {"paths": 20_000_000, "time_steps": 1000}}, "profitable")


def solved(http, request, route="/v1/solutions"):
    response = http.post(route, json=request, headers=PATIENT)
    assert response.status_code == 200, response.text
    return response.json()


def submitted(http, request, route="/v1/simulations", **headers):
    response = http.post(route, json=request, headers=ASYNC | headers)
    assert response.status_code == 202, response.text
    return response.json()


def reaches(http, work, *statuses, seconds=120):
    """The job or batch, once it has one of those statuses."""

    def current():
        found = http.get(work["links"]["self"]).json()
        return found if found["status"] in statuses else None

    return wait_until(current, seconds, interval=0.05)


def all_items(http, batch):
    items, path = [], batch["links"]["results"]
    while path:
        page = http.get(path).json()
        items, path = items + page["items"], page["next"]
    return items


def problem(response, status, name):
    assert response.status_code == status, response.text
    assert response.headers["content-type"] == "application/problem+json"
    body = response.json()
    assert (body["type"], body["status"]) == (f"urn:surplus:problem:{name}", status)
    return body


def holds(found, recorded):
    """Whether `found` has all of `recorded`. A later release may add fields."""
    if isinstance(recorded, dict):
        return all(name in found and holds(found[name], value) for name, value in recorded.items())
    if isinstance(recorded, list):
        return len(found) == len(recorded) and all(map(holds, found, recorded))
    return found == recorded


def codes(answer):
    return [warning["code"] for warning in answer["warnings"]]


def metric(http, sample):
    """The value of one sample of /metrics, as in `surplus_queue_depth{lane="long"}`."""
    samples = dict(line.rsplit(" ", 1) for line in http.get("/metrics").text.splitlines())
    return float(samples.get(sample, 0))


def computed(http, kind="solution"):
    return metric(http, f'surplus_job_duration_seconds_count{{kind="{kind}",status="succeeded"}}')
