"""A FastAPI route that does nothing, under the service's own uvicorn settings."""

import sys

from fastapi import FastAPI

from service.launch.http_server import run

app = FastAPI()


@app.get("/readyz")
async def nothing() -> None:
    return None


if __name__ == "__main__":
    run(app, "127.0.0.1", int(sys.argv[-1]))
