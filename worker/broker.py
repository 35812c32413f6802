"""Celery's configuration, and the sending of messages."""

import logging
import os
import socket
import ssl
from contextlib import suppress
from typing import Any
from urllib.parse import quote, urlsplit

from celery import Celery
from kombu import Queue
from kombu.transport import TRANSPORT_ALIASES
from redis.connection import parse_url

from worker.logs import log
from worker.records import QUEUES, Message
from worker.settings import REDIS_SCHEMES, WorkerSettings

_TIMEOUT_SECONDS = 3
# Celery would prefer these to any configuration.
_OVERRIDES = (
    "BROKER_URL",
    "BROKER_READ_URL",
    "BROKER_WRITE_URL",
    "RESULT_BACKEND",
    "CONFIG_MODULE",
)
_KEEPALIVE = {"TCP_KEEPIDLE": 10, "TCP_KEEPINTVL": 3, "TCP_KEEPCNT": 3}


def task_name(kind: str) -> str:
    return f"surplus.{kind}"


def celery_app(settings: WorkerSettings) -> Any:
    for name in _OVERRIDES:
        if os.environ.pop(f"CELERY_{name}", None):
            log(f"CELERY_{name} is ignored: the broker is SURPLUS_BROKER_URL", logging.WARNING)
    url = settings.broker_address
    app = Celery("surplus", set_as_current=False)
    app.conf.update(
        _redis_broker(url) if url.startswith(REDIS_SCHEMES) else _other_broker(url),
        broker_connection_timeout=_TIMEOUT_SECONDS,
        broker_connection_max_retries=None,
        # A demoted Redis answers with an error, and keeps the connection open.
        broker_channel_error_retry=True,
        accept_content=["json"],
        task_queues=[Queue(name, routing_key=name) for name in QUEUES],
        task_default_queue="long",
        task_ignore_result=True,
        # The one retry replaces a dead connection. After that, the sweep sends the message.
        task_publish_retry_policy={"max_retries": 1, "interval_start": 0, "interval_step": 0},
        # Together these keep a busy worker from taking a message, on any broker.
        task_acks_late=True,
        worker_prefetch_multiplier=1,
        worker_enable_prefetch_count_reduction=False,
        worker_lost_wait=1,
        worker_redirect_stdouts=False,
        worker_hijack_root_logger=False,
    )
    return app


def _redis_broker(url: str) -> dict[str, Any]:
    TRANSPORT_ALIASES["redis"] = "worker.redis_transport:Transport"
    options = parse_url(url)  # type: ignore[no-untyped-call]
    user, password = options.pop("username", None), options.pop("password", None)
    options.pop("connection_class", None)
    database = options.pop("db", 0)
    if url.startswith("unix://"):
        address = f"redis+socket://{quote(options.pop('path'))}?virtual_host={database}"
    else:
        host, port = options.pop("host", "localhost"), options.pop("port", 6379)
        login = f"{quote(user or '', '')}:{quote(password or '', '')}@" if user or password else ""
        address = f"redis://{login}{f'[{host}]' if ':' in host else host}:{port}/{database}"
    keepalive = {
        getattr(socket, name): n for name, n in _KEEPALIVE.items() if hasattr(socket, name)
    }
    return {
        "broker_url": address,
        "broker_user": user,
        "broker_password": password,
        "broker_use_ssl": url.startswith("rediss://") and {"ssl_cert_reqs": "required"},
        "broker_transport_options": {
            "client_options": options,
            "global_keyprefix": "surplus:",
            "priority_steps": [0],
            "socket_timeout": _TIMEOUT_SECONDS,
            "socket_connect_timeout": _TIMEOUT_SECONDS,
            "socket_keepalive": True,
            "socket_keepalive_options": keepalive,
            "max_retries": 0,
            # The lease does this job, and each unacknowledged message would cost two writes.
            "ack_emulation": False,
        },
    }


def _other_broker(url: str) -> dict[str, Any]:
    return {
        "broker_url": url,
        # Left alone, Celery would not verify the server's certificate.
        "broker_use_ssl": url.startswith("amqps://") and _verified_tls(url),
        "broker_heartbeat": 10,
        "broker_transport_options": {"confirm_publish": True, "max_retries": 0},
    }


def _verified_tls(url: str) -> dict[str, Any]:
    return {"cert_reqs": ssl.CERT_REQUIRED, "server_hostname": urlsplit(url).hostname}


def connect(app: Any) -> None:
    """Do now what the first message would otherwise wait for."""
    with suppress(Exception), app.producer_or_acquire() as producer:
        app.amqp.send_task_message, app.backend, app.AsyncResult  # noqa: B018
        for queue in app.amqp.queues.values():
            producer.maybe_declare(queue)


def send(app: Any, messages: list[Message]) -> None:
    """What cannot be sent is still in the records, and the sweep sends it later."""
    try:
        for message in messages:
            kwargs = {name: value for name, value in message.items() if name != "kind"}
            app.send_task(
                task_name(message["kind"]),
                kwargs=kwargs,
                # Celery's own way to write these is a fifth of the time to send.
                argsrepr="()",
                kwargsrepr=repr(kwargs),
                # New each time, so that revoking one cannot strand its job.
                task_id=f"{message['message']}.{message['sent']}",
                queue=message["queue"],
                ignore_result=True,
                confirm_timeout=_TIMEOUT_SECONDS,
            )
    except Exception as error:
        log("the broker took no message", logging.WARNING, cause=type(error).__name__)
