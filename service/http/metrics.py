"""Prometheus metrics: this process's requests, and the whole service's work from the records."""

from collections import Counter as Tally
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import accumulate
from typing import Any

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)
from prometheus_client.registry import Collector

from worker.records import QUEUES

# The records count a duration in bucket n when it is at most 4ⁿ ms.
_JOB_BUCKETS = 12
# Dashboards select queues by this name.
_QUEUE_LABEL = "lane"

_registry = CollectorRegistry()
_requests = Histogram(
    "surplus_http_request_duration_seconds",
    "Time to answer a request.",
    ["method", "route", "status"],
    buckets=(0.001, 0.005, 0.025, 0.1, 0.5, 2, 10, 60),
    registry=_registry,
)
_cache = Counter(
    "surplus_cache_requests",
    "Requests to compute, by whether the result was cached.",
    ["outcome"],
    registry=_registry,
)
_cache_outcomes = {outcome.encode(): _cache.labels(outcome) for outcome in ("hit", "miss")}


@cache
def request_timer(method: str, route: str, status: int) -> Histogram:
    return _requests.labels(method, route, status)


def count_cache_outcome(header: bytes | None) -> None:
    if header:
        _cache_outcomes[header].inc()


class _Work(Collector):
    def __init__(self, status: dict[str, Any] | None) -> None:
        self._status = status

    def collect(self) -> Iterator[Metric]:
        status = self._status
        yield GaugeMetricFamily("surplus_redis_up", "Whether Redis answers.", status is not None)
        if status is None:
            return
        for name, meaning, measure in (
            ("queue_depth", "Tasks waiting.", lambda queue: queue["depth"]),
            ("queue_age_seconds", "Wait so far of the oldest task.", lambda queue: queue["age"]),
            ("workers", "Celery workers that are consuming.", lambda queue: len(queue["workers"])),
        ):
            gauge = GaugeMetricFamily(f"surplus_{name}", meaning, labels=[_QUEUE_LABEL])
            for queue in QUEUES:
                gauge.add_metric([queue], measure(status[queue]))
            yield gauge
        counters = status.get("counters", {})
        yield GaugeMetricFamily("surplus_tasks_running", "Messages being run.", status["running"])
        yield CounterMetricFamily(
            "surplus_tasks_lost", "Tasks whose worker died.", float(counters.get("lost", 0))
        )
        yield CounterMetricFamily(
            "surplus_messages_resent", "Messages taken for lost.", float(counters.get("resent", 0))
        )
        yield _job_durations(counters)


def _job_durations(counters: dict[str, str]) -> Metric:
    tallies: defaultdict[tuple[str, str], Tally[int]] = defaultdict(Tally)
    for name, count in counters.items():
        if name.startswith("ended "):
            _, kind, status, bucket = name.split()
            tallies[kind, status][min(int(bucket), _JOB_BUCKETS)] += int(count)
    histogram = HistogramMetricFamily(
        "surplus_job_duration_seconds",
        "Computing time of each computation, however many jobs shared it.",
        labels=["kind", "status"],
    )
    bounds = [*(str(4**n / 1000) for n in range(_JOB_BUCKETS)), "+Inf"]
    for (kind, status), tally in sorted(tallies.items()):
        counts = accumulate(tally[n] for n in range(len(bounds)))
        total = float(counters[f"seconds {kind} {status}"])
        histogram.add_metric([kind, status], list(zip(bounds, counts, strict=True)), total)
    return histogram


def exposition(status: dict[str, Any] | None) -> bytes:
    """`status` is from the records, or None when Redis is away."""
    return generate_latest(_registry) + generate_latest(_Work(status))
