"""Uvicorn, as the service runs it."""

import socket
from collections.abc import Callable

import uvicorn
from starlette.types import ASGIApp


def run(
    app: ASGIApp, host: str, port: int, before_shutdown: Callable[[], None] = lambda: None
) -> None:
    class Server(uvicorn.Server):
        async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
            before_shutdown()
            await super().shutdown(sockets)

    config = uvicorn.Config(
        app,
        host=host,
        port=port,
        # uvloop accepts one connection a turn, so under load a new caller waits for seconds.
        loop="asyncio",
        ws="none",
        log_config=None,
        access_log=False,
        server_header=False,
        proxy_headers=False,
        timeout_keep_alive=75,
        timeout_graceful_shutdown=5,
    )
    Server(config).run()
