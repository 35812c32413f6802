"""The app for Celery's own commands and for Flower, as in `celery -A worker.app worker`."""

import sys
from typing import Any

from celery import signals

from worker import logs, warm_up
from worker.settings import SettingsError, WorkerSettings


def _create_app() -> Any:
    try:
        settings = WorkerSettings.read(needs_redis=True)
    except SettingsError as error:
        sys.exit(f"surplus: {error}")
    warm_up.use_one_thread()
    from worker.node import worker_app

    def start(**_: Any) -> None:
        logs.configure(settings.log_level)
        signals.setup_logging.connect(lambda **_: None, weak=False)
        warm_up.load_kernels()

    signals.celeryd_init.connect(start, weak=False)
    return worker_app(settings)


app = _create_app()
