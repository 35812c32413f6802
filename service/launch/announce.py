"""What `surplus serve` prints once it is ready."""

from contextlib import suppress
from typing import Any

import httpx

from service.settings import Settings

EXAMPLE = "paper-baseline"


class Announcer:
    """Called until the service is ready; then says so, once."""

    def __init__(self, settings: Settings, url: str, with_example: bool) -> None:
        self._url, self._with_example, self._done = url, with_example, False
        keys = [key.get_secret_value().encode() for key in settings.api_keys[:1]]
        self._headers = [(b"Authorization", b"Bearer " + key) for key in keys]

    def __call__(self) -> None:
        if self._done:
            return
        # The service speaks plain HTTP, and loading certificates takes longer than the request.
        options: dict[str, Any] = {"trust_env": False, "verify": False, "timeout": 15}
        with (
            suppress(httpx.HTTPError),
            httpx.Client(base_url=self._url, headers=self._headers, **options) as http,
        ):
            if http.get("/readyz").status_code == 503:
                return
            if self._with_example:
                answer = http.post("/v1/solutions", json=http.get(f"/v1/presets/{EXAMPLE}").json())
                print(_describe(answer.json()) if answer.status_code == 200 else answer.text)
            print(
                f"Ready; Ctrl-C stops.\n  Page:     {self._url}/\n  API docs: {self._url}/docs",
                flush=True,
            )
            self._done = True


def _describe(solution: dict[str, Any]) -> str:
    today = solution["initial"]
    return "\n".join(
        [
            f"\nOptimal allocation for {EXAMPLE} (surplus {today['x']:g}, rate {today['r']:.0%}):",
            *(f"  {asset:<6}{amount:9.3f}" for asset, amount in today["optimal"].items()),
            f"Certainty equivalent at the horizon: {today['certainty_equivalent']:.3f}",
            *(f"Warning: {warning['message']}" for warning in solution["warnings"]),
            "",
        ]
    )
