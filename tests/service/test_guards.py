import pytest

from service.http.access import Access
from service.http.problems import ProblemError
from service.settings import Settings
from tests.service.calls import ASYNC, PATIENT, endless, fresh, metric, problem, solved, submitted
from tests.service.harness import redis_of, running_service, wait_until

KEYS = "first-s3cret", "second-s3cret"


@pytest.fixture(scope="module")
def guarded():
    limits = {
        "max_body_size": "100kB",
        "max_queue_depth": 5,
        "max_batch_items": 10,
        "lookup_cache_size": "1200kB",  # one solution, and not two
    }
    with running_service(
        workers=1, api_keys=", ".join(KEYS), log_level="debug", **limits
    ) as running:
        yield running


def test_every_route_but_health_needs_a_key(guarded):
    stranger, open_paths = guarded.client(), set()
    for path, operations in stranger.get("/openapi.json").json()["paths"].items():
        for method in operations:
            if stranger.request(method, path).status_code != 401:
                open_paths.add(path)
    assert open_paths == {"/healthz", "/readyz"}
    assert stranger.get("/docs").status_code == 200


@pytest.mark.parametrize("header", ["Bearer", "Bearer first", f"Basic {KEYS[0]}", b"Bearer \xff"])
def test_a_wrong_key(guarded, header):
    response = guarded.http.get("/v1/jobs", headers={"Authorization": header})
    problem(response, 401, "unauthorized")
    assert response.headers["www-authenticate"] == "Bearer"


def test_each_key_sees_only_its_own(guarded):
    mine, theirs = guarded.http, guarded.client(KEYS[1])
    request, key = fresh(), {"Idempotency-Key": "same", **PATIENT}
    response = mine.post("/v1/solutions", json=request, headers=key)
    links, job = response.json()["links"], f"/v1/jobs/{response.headers['x-job-id']}"
    lookup = links["strategy"] + "?t=0&r=0.04"
    assert mine.get(lookup).status_code == 200
    batch = submitted(mine, {"items": [{"request": request}]}, "/v1/batches")

    for path in (
        links["self"],
        links["grids"],
        lookup,
        job,
        f"{job}/result",
        *batch["links"].values(),
    ):
        problem(theirs.get(path), 404, "not-found")
    for path in (job, batch["links"]["self"], f"/v1/jobs/{batch['id']}-0"):
        problem(theirs.delete(path), 404, "not-found")
    assert theirs.get("/v1/jobs").json()["total"] == theirs.get("/v1/batches").json()["total"] == 0

    same = theirs.post("/v1/solutions", json=request, headers=key)
    assert (same.headers["x-cache"], same.json()) == ("miss", response.json())
    assert same.headers["x-job-id"] != response.headers["x-job-id"]


def test_solutions_in_memory_stay_within_their_size(guarded):
    older, newer = (solved(guarded.http, fresh())["links"]["strategy"] for _ in range(2))

    def is_answered_from_memory(path):
        before = server.info("commandstats").get("cmdstat_hgetall", {}).get("calls", 0)
        assert guarded.http.get(f"{path}?t=0&r=0.04").status_code == 200
        return server.info("commandstats")["cmdstat_hgetall"]["calls"] == before

    server = redis_of(guarded)
    assert [*map(is_answered_from_memory, (older, older, newer, older))] == [
        False,
        True,
        False,
        False,
    ]


def test_no_key_is_logged(guarded):
    solved(guarded.http, fresh())
    guarded.client("wrong-s3cret").get("/v1/jobs?key=query-s3cret")
    guarded.http.get("/healthz")
    assert any(entry["status"] == 401 for entry in guarded.events("request"))
    assert "s3cret" not in guarded.output


@pytest.mark.parametrize("route", ["/v1/solutions", "/v1/batches/table"])
def test_a_chunked_body_is_cut_off_at_the_limit(guarded, route):
    start = b'--b\r\nContent-Disposition: form-data; name="file"; filename="f"\r\n\r\n'
    headers = {"Content-Type": "multipart/form-data; boundary=b"}
    response = guarded.http.post(
        route, content=iter([start, *[b" " * 10_000] * 20]), headers=headers
    )
    assert "100,000" in problem(response, 413, "too-large")["detail"]


def test_a_full_queue_refuses_long_work_but_not_a_short_solve(guarded):
    too_many = {"items": [{"request": fresh()} for _ in range(6)]}
    response = guarded.http.post("/v1/batches", json=too_many, headers=ASYNC)
    problem(response, 429, "queue-full")
    assert int(response.headers["retry-after"]) > 0

    job = submitted(guarded.http, endless())
    wait_until(lambda: metric(guarded.http, 'surplus_queue_depth{lane="long"}') > 5)
    problem(guarded.http.post("/v1/simulations", json=endless()), 429, "queue-full")
    solved(guarded.http, fresh())
    guarded.http.delete(job["links"]["self"])


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "rebound.example:8000"},
        {"Host": "localhost.example"},
        {"Origin": "https://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"},
    ],
)
def test_without_keys_another_sites_page_is_refused(service, headers):
    problem(service.http.post("/v1/solutions", json=fresh(), headers=headers), 403, "forbidden")
    problem(service.http.get("/v1/jobs", headers=headers), 403, "forbidden")


@pytest.mark.parametrize("host", ["localhost:8000", "127.0.0.1:8000", "[::1]:8000"])
def test_without_keys_our_own_page_is_served(service, host):
    headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
    assert service.http.get("/v1/jobs", headers=headers).status_code == 200


def test_a_listed_host_name_is_served():
    access = Access(Settings(api_keys="", allowed_hosts="ALM.example"))
    assert access.owner("/v1/jobs", {b"host": b"alm.example:8000"}) == "local"
    with pytest.raises(ProblemError):
        access.owner("/v1/jobs", {b"host": b"other.example"})
