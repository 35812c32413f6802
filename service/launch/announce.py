"""What `surplus serve` prints: its example's answer, and that it is ready."""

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

    def answer_early(self) -> None:
        """On a first start, show the example once its own kernels are compiled."""
        from solver_core import preset, solve
        from solver_core.compiled import before_compiling

        if not self._with_example:
            return
        request, compiled = preset(EXAMPLE), []
        with before_compiling(lambda: compiled.append(True)):
            solve(request.with_numerics(time_steps=8, rate_steps=10, surplus_steps=24))
        if compiled:
            _show(solve(request).summary().model_dump(mode="json"))
            print(
                "The page opens when the other kernels are compiled. That happens once.", flush=True
            )
            self._with_example = False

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
                if answer.is_error:
                    print(answer.text)
                else:
                    _show(answer.json())
            print(
                f"Ready; Ctrl-C stops.\n  Page:     {self._url}/\n  API docs: {self._url}/docs",
                flush=True,
            )
            self._done = True


def _show(answer: dict[str, Any]) -> None:
    from service.commands import screen, terminal
    from solver_core import PRESETS
    from solver_core.reports.overview import overview
    from solver_core.results import SolutionSummary

    print(f"\nThe preset {EXAMPLE}. {PRESETS[EXAMPLE].description}\n")
    screen.show(overview(SolutionSummary.model_validate(answer)))
    terminal.warn(answer["warnings"])
