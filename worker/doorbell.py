"""The Celery app. Its one message means "there is work in this lane".

The work itself waits in the ledger. A message that is lost or delivered twice therefore costs
nothing: the sweep rings again whenever tasks wait and no message does.
"""

import logging
import ssl
from typing import Any

from celery import Celery
from kombu.exceptions import KombuError
from redis import RedisError

from worker import ledger
from worker.logs import log

TASK_NAME = "surplus.work"


def queue_name(lane: ledger.Lane) -> str:
    return ledger.key("doorbell", lane)


def celery_app(redis_url: str) -> Any:
    app = Celery("surplus", set_as_current=False)
    broker_url = redis_url
    if redis_url.startswith("unix://"):
        broker_url = redis_url.replace("unix", "redis+socket", 1).replace("db=", "virtual_host=")
    app.conf.update(
        broker_url=broker_url,
        # Left alone, Celery would not verify the server's certificate.
        broker_use_ssl=redis_url.startswith("rediss://") and {"ssl_cert_reqs": ssl.CERT_REQUIRED},
        broker_transport_options={
            "socket_timeout": 5,
            "socket_connect_timeout": 2,
            "max_retries": 0,
            # Keeping unacknowledged messages would cost two writes to disk for each.
            "ack_emulation": False,
        },
        broker_connection_max_retries=None,
        accept_content=["json"],
        task_ignore_result=True,
        task_publish_retry=False,
        worker_disable_prefetch=True,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        # Touches only late-acknowledged tasks, and there are none; unset, it logs a warning.
        worker_cancel_long_running_tasks_on_connection_loss=True,
        worker_enable_prefetch_count_reduction=False,
        worker_redirect_stdouts=False,
        worker_hijack_root_logger=False,
    )
    return app


def ring(app: Any, lane: ledger.Lane) -> None:
    try:
        app.send_task(TASK_NAME, queue=queue_name(lane), ignore_result=True)
    except (KombuError, RedisError, OSError) as error:
        log("no worker could be woken", logging.WARNING, lane=lane, cause=type(error).__name__)
