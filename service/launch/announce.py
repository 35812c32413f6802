"""What `surplus serve` prints once it is ready."""

from contextlib import suppress
from typing import Any

import httpx

from service.settings import Settings

EXAMPLE = "general-insurer"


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
                if answer.status_code == 202:
                    return
                _show(answer)
            print(
                f"Ready; Ctrl-C stops.\n  Page:     {self._url}/\n  API docs: {self._url}/docs",
                flush=True,
            )
            self._done = True


def _show(answer: httpx.Response) -> None:
    from service.commands import screen, terminal
    from solver_core import PRESETS
    from solver_core.reports.overview import overview
    from solver_core.results import SolutionSummary

    if answer.is_error:
        return print(answer.text)
    print(f"\nThe preset {EXAMPLE}. {PRESETS[EXAMPLE].description}\n")
    screen.show(overview(SolutionSummary.model_validate(answer.json())))
    return terminal.warn(answer.json()["warnings"])
