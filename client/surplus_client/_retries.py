"""When to try a request again."""

import time
from contextlib import suppress
from email.utils import parsedate_to_datetime

# 502 and 504 come from a proxy in front of a service that is restarting.
PASSING_STATUSES = frozenset({429, 502, 503, 504})

_SHORTEST_PAUSE, _LONGEST_BACKOFF = 0.25, 16.0


def pause_before_retry(retry_after: str, failures: int) -> float:
    """Seconds, as Retry-After says in either of its forms. Without it, twice as long each time."""
    if retry_after.isdecimal():
        return max(float(retry_after), _SHORTEST_PAUSE)
    with suppress(ValueError):
        return max(parsedate_to_datetime(retry_after).timestamp() - time.time(), _SHORTEST_PAUSE)
    return min(_SHORTEST_PAUSE * (1 << failures), _LONGEST_BACKOFF)
