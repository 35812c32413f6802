"""`surplus serve`, `surplus api` and `surplus worker`."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from service.launch.errors import LaunchError

Host = Annotated[str, typer.Option(help="Address to listen on. Beyond loopback, set API keys.")]
Port = Annotated[int, typer.Option(min=0, max=65535, help="Port to listen on; 0 picks a free one.")]
Workers = Annotated[
    int | None,
    typer.Option(min=1, max=512, help="Jobs to run at once.", show_default="one a core, at most 8"),
]


@contextmanager
def launching() -> Iterator[None]:
    try:
        if not hasattr(os, "fork"):
            raise LaunchError("The service needs fork, which Windows lacks. Use WSL or Docker.")
        yield
    except LaunchError as error:
        typer.echo(f"surplus: {error}", err=True)
        raise typer.Exit(1) from None


def serve(
    host: Host = "127.0.0.1",
    port: Port = 8000,
    data_dir: Annotated[
        Path, typer.Option(help="Where the embedded server keeps jobs and results.")
    ] = Path(".surplus"),
    workers: Workers = None,
    example: Annotated[
        bool, typer.Option("--example", help="Once ready, solve the general insurer and print it.")
    ] = False,
) -> None:
    """Start the API, the workers and, unless SURPLUS_REDIS_URL is set, an embedded Valkey."""
    from service.launch import parts

    parts.serve(host, port, data_dir, workers, example)


def api(host: Host = "127.0.0.1", port: Port = 8000) -> None:
    """Start the API alone, on the Redis at SURPLUS_REDIS_URL."""
    from service.launch import parts

    parts.api(host, port)


def worker(
    workers: Workers = None,
    check: Annotated[
        bool, typer.Option("--check", help="Only test that this machine's workers are consuming.")
    ] = False,
) -> None:
    """Start workers alone, on the Redis at SURPLUS_REDIS_URL."""
    from service.launch import parts

    if check:
        parts.check_worker()
    else:
        parts.worker(workers)
